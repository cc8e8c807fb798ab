import { ping } from "../../admin/deliveries/ping.js";
import { fields } from "../../model/settings/validation.js";
import { thinPing } from "../../providers/stripe/ping.js";
import {
  createEndpoint,
  deleteEndpoint,
  findEndpoint,
  listEndpoints,
  toMetadataPatch,
  updateEndpoint,
} from "./endpoints.js";
import {
  checkThinTypes,
  creation,
  include,
  OBJECT,
  show,
  toSettings,
  update,
} from "./event-destination.js";
import { v2List, v2PageFields, v2Step } from "./paging.js";
import { type StripeRoute, stripeRoute } from "./route.js";

const PATH = "/v2/core/event_destinations";
const NOTHING = fields({});

export const eventDestinationRoutes: StripeRoute[] = [
  stripeRoute({
    method: "POST",
    path: PATH,
    scope: "admin",
    params: creation,
    handle: async (call) =>
      show(call, await createEndpoint(call, "ed", toSettings(call.params)), call.params.include),
  }),
  stripeRoute({
    method: "GET",
    path: PATH,
    scope: "read",
    params: fields({ ...v2PageFields, include }),
    async handle(call) {
      const step = v2Step(call.params);
      const found = await listEndpoints(call, step);
      return v2List(call, step, found, (one) => show(call, one, call.params.include));
    },
  }),
  stripeRoute({
    method: "GET",
    path: `${PATH}/{id}`,
    scope: "read",
    params: fields({ include }),
    handle: async (call) => show(call, await findEndpoint(call, call.id), call.params.include),
  }),
  stripeRoute({
    method: "POST",
    path: `${PATH}/{id}`,
    scope: "admin",
    params: update,
    async handle(call) {
      const { params } = call;
      const { payload, eventTypes } = (await findEndpoint(call, call.id)).document.settings;
      const added = params.enabled_events?.filter((type) => !eventTypes.includes(type)) ?? [];
      if (payload === "thin") checkThinTypes(added);
      const updated = await updateEndpoint(call, {
        label: params.name,
        url: params.webhook_endpoint?.url,
        eventTypes: params.enabled_events,
        description: params.description,
        metadata: params.metadata && toMetadataPatch(params.metadata),
      });
      return show(call, updated, params.include);
    },
  }),
  stripeRoute({
    method: "DELETE",
    path: `${PATH}/{id}`,
    scope: "admin",
    params: NOTHING,
    async handle(call) {
      await deleteEndpoint(call);
      return { id: call.id, object: OBJECT };
    },
  }),
  ...["enable", "disable"].map((verb) =>
    stripeRoute({
      method: "POST",
      path: `${PATH}/{id}/${verb}`,
      scope: "write",
      params: NOTHING,
      handle: async (call) => show(call, await updateEndpoint(call, { status: `${verb}d` })),
    }),
  ),
  stripeRoute({
    method: "POST",
    path: `${PATH}/{id}/ping`,
    scope: "write",
    params: NOTHING,
    async handle(call) {
      const attempt = await ping(call.admin, await findEndpoint(call, call.id));
      return { ...thinPing(call.id, Date.parse(attempt.at)), hookledger_attempt: attempt };
    },
  }),
];
