import { z } from "zod";
import { resendEvent } from "../../admin/deliveries/resend-event.js";
import { invalid } from "../../model/errors.js";
import type { Position } from "../../model/paging.js";
import { fields, time, wholeNumber } from "../../model/settings/validation.js";
import { readPingId, thinPing } from "../../providers/stripe/ping.js";
import { snapshotOf, snapshotTypes } from "../../providers/stripe/thin-twin.js";
import { findEndpoint } from "./endpoints.js";
import { expand, formBoolean, formList } from "./form.js";
import { v1List, v1PageFields, v1Step, v2List, v2PageFields, v2Step } from "./paging.js";
import { SOURCE, type StripeCall, type StripeRoute, stripeRoute } from "./route.js";
import { asSnapshot, asThin, lookUp, readEvent } from "./stored-event.js";

const text = z.string().min(1).max(255);
const types = formList(z.array(text).min(1).max(20, "Give at most 20 types.")).optional();

type Bounds = Partial<Record<"gt" | "gte" | "lt" | "lte", number | undefined>>;

function bounds(moment: z.ZodType<number>): z.ZodType<Bounds> {
  const bound = moment.optional();
  return fields({ gt: bound, gte: bound, lt: bound, lte: bound });
}

/** In milliseconds, both inclusive. `unit` is what one step of the bounds is worth. */
function spanOf({ gt, gte, lt, lte }: Bounds = {}, unit: number): [number, number] {
  const since = Math.max(gte ?? 0, (gt ?? -1) + 1) * unit;
  const until = (Math.min(lte ?? Infinity, (lt ?? Infinity) - 1) + 1) * unit - 1;
  return [since, Math.min(until, Number.MAX_SAFE_INTEGER)];
}

const createdInSeconds = z.preprocess(
  (given) => (typeof given === "string" ? { gte: given, lte: given } : given),
  bounds(wholeNumber(0, 999_999_999_999)),
);

const retry = fields({
  webhook_endpoint: text.optional(),
  account: text.optional(),
  for_stripecli: formBoolean.optional(),
  expand,
});

function readRetried(call: StripeCall<z.output<typeof retry>>): ReturnType<typeof readEvent> {
  return readEvent(call, { account: call.params.account ?? call.account ?? undefined });
}

export const eventRoutes: StripeRoute[] = [
  stripeRoute({
    method: "GET",
    path: "/v1/events",
    scope: "read",
    params: fields({
      ...v1PageFields,
      created: createdInSeconds.optional(),
      type: text.optional(),
      types,
      delivery_success: formBoolean.optional(),
    }),
    async handle(call) {
      const { admin, caller, params, account } = call;
      if (params.type && params.types) throw invalid("Give type or types, not both.", "types");
      const wanted = params.type === undefined ? params.types : [params.type];
      const locate = async (id: string): Promise<Position | null> =>
        (await lookUp(call, id))?.position ?? null;
      const found = await admin.store.stripeApi.listStripeEvents(
        caller.project.id,
        {
          source: SOURCE,
          account,
          as: "snapshot",
          types: wanted && { snapshot: wanted, thin: [] },
          created: spanOf(params.created, 1000),
          delivered: params.delivery_success,
        },
        await v1Step(params, "event", locate),
      );
      return v1List("/v1/events", found, asSnapshot);
    },
  }),
  stripeRoute({
    method: "GET",
    path: "/v1/events/{id}",
    scope: "read",
    params: fields({ expand }),
    handle: async (call) =>
      (await readEvent(call, { as: "snapshot", account: call.account })).shown,
  }),
  stripeRoute({
    method: "POST",
    path: "/v1/events/{id}/retry",
    scope: "write",
    params: retry,
    async handle(call) {
      const { admin, caller, params } = call;
      const { event } = await readRetried(call);
      const destination = params.webhook_endpoint;
      if (destination !== undefined) await findEndpoint(call, destination, "webhook_endpoint");
      if (destination === undefined && params.for_stripecli) {
        const source = { projectId: caller.project.id, source: event.source };
        await admin.store.listeners.resendToListeners(source, event.id);
      } else {
        const id = snapshotOf(call.id) === undefined ? event.id : call.id;
        await resendEvent(admin, caller, { id, destination });
      }
      return (await readRetried(call)).shown;
    },
    // The response is not stored, because that copy of the event would outlive its customer's
    // erasure.
    repeat: async (call) => (await readRetried(call)).shown,
  }),
  stripeRoute({
    method: "GET",
    path: "/v2/core/events",
    scope: "read",
    params: fields({
      ...v2PageFields,
      created: bounds(time.transform((written) => Date.parse(written))).optional(),
      types,
      object_id: text.optional(),
    }),
    async handle(call) {
      const { admin, caller, params, account } = call;
      const step = v2Step(params);
      const found = await admin.store.stripeApi.listStripeEvents(
        caller.project.id,
        {
          source: SOURCE,
          account,
          as: "thin",
          types: params.types && { thin: params.types, snapshot: snapshotTypes(params.types) },
          created: spanOf(params.created, 1),
          objectId: params.object_id,
        },
        step,
      );
      return v2List(call, step, found, asThin);
    },
  }),
  stripeRoute({
    method: "GET",
    path: "/v2/core/events/{id}",
    scope: "read",
    params: fields({}),
    async handle(call) {
      const { admin, caller, account } = call;
      const ping = readPingId(call.id);
      if (ping && admin.catalog.find("destination", caller.project.id, ping.destination)) {
        return thinPing(ping.destination, ping.at);
      }
      return (await readEvent(call, { as: "thin", account })).shown;
    },
  }),
];
