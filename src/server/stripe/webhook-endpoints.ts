import { z } from "zod";
import { kinds } from "../../destinations/registry.js";
import { ownSettings } from "../../destinations/settings.js";
import type { Destination } from "../../model/settings/destination.js";
import { httpUrl } from "../../model/settings/url.js";
import { fields } from "../../model/settings/validation.js";
import { checkScope } from "../route.js";
import {
  createEndpoint,
  deleteEndpoint,
  enabledEvents,
  findEndpoint,
  isLive,
  listEndpoints,
  metadataChanges,
  statusOf,
  toMetadata,
  toMetadataPatch,
  updateEndpoint,
} from "./endpoints.js";
import { expand, formBoolean, formList } from "./form.js";
import { v1List, v1PageFields, v1Step } from "./paging.js";
import { type StripeCall, type StripeRoute, stripeRoute } from "./route.js";

const PATH = "/v1/webhook_endpoints";

/** The official CLI knows a Connect endpoint by its having an application. */
const CONNECT_APPLICATION = "ca_hookledger";

const description = z.string().max(1000).optional();
/** Empty, it removes every key. */
const metadata = z.preprocess((given) => (given === "" ? null : given), metadataChanges.nullish());

function show(call: StripeCall, { name, createdAt, document: { settings } }: Destination): object {
  return {
    id: name,
    object: "webhook_endpoint",
    api_version: settings.apiVersion,
    application: settings.eventsFrom === "accounts" ? CONNECT_APPLICATION : null,
    created: Math.floor(createdAt / 1000),
    description: settings.description || null,
    enabled_events: settings.eventTypes,
    livemode: isLive(call, settings),
    metadata: settings.metadata,
    status: statusOf(settings),
    url: ownSettings(kinds.http, settings).url,
  };
}

export const webhookEndpointRoutes: StripeRoute[] = [
  stripeRoute({
    method: "POST",
    path: PATH,
    scope: "admin",
    params: fields({
      url: httpUrl,
      enabled_events: formList(enabledEvents),
      api_version: z.string().trim().min(1).max(100).optional(),
      connect: formBoolean.optional(),
      description,
      metadata,
      expand,
    }),
    async handle(call) {
      const { params } = call;
      const made = await createEndpoint(call, "we", {
        url: params.url,
        eventTypes: params.enabled_events,
        eventsFrom: params.connect ? "accounts" : "self",
        apiVersion: params.api_version,
        description: params.description,
        metadata: toMetadata(params.metadata ?? {}),
      });
      return { ...show(call, made), secret: made.document.settings.secret };
    },
  }),
  stripeRoute({
    method: "GET",
    path: PATH,
    scope: "read",
    params: fields(v1PageFields),
    async handle(call) {
      const step = await v1Step(call.params, "endpoint", async (name) => {
        const id = await call.admin.store.stripeApi.findDestinationId(call.caller.project.id, name);
        return id === null ? null : [0, id];
      });
      // v1 cannot say that an endpoint is thin, so a client would send it snapshots.
      const found = await listEndpoints(
        call,
        step,
        ({ kind, payload }) => kind === "http" && payload !== "thin",
      );
      return v1List(PATH, found, (endpoint) => show(call, endpoint));
    },
  }),
  stripeRoute({
    method: "GET",
    path: `${PATH}/{id}`,
    scope: "read",
    params: fields({ expand }),
    handle: async (call) => show(call, await findEndpoint(call, call.id)),
  }),
  stripeRoute({
    method: "POST",
    path: `${PATH}/{id}`,
    scope: "write",
    params: fields({
      url: httpUrl.optional(),
      enabled_events: formList(enabledEvents).optional(),
      disabled: formBoolean.optional(),
      description,
      metadata,
      expand,
    }),
    async handle(call) {
      const { disabled, expand: _expand, ...rest } = call.params;
      if (Object.keys(rest).length > 0) checkScope(call.caller, "admin");
      const updated = await updateEndpoint(call, {
        url: rest.url,
        eventTypes: rest.enabled_events,
        description: rest.description,
        metadata: rest.metadata && toMetadataPatch(rest.metadata),
        ...(disabled !== undefined && { status: disabled ? "disabled" : "enabled" }),
      });
      return show(call, updated);
    },
  }),
  stripeRoute({
    method: "DELETE",
    path: `${PATH}/{id}`,
    scope: "admin",
    params: fields({}),
    async handle(call) {
      await deleteEndpoint(call);
      return { id: call.id, object: "webhook_endpoint", deleted: true };
    },
  }),
];
