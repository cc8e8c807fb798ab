/** A v2 event destination, to and from a destination's settings. */

import { z } from "zod";
import { kinds } from "../../destinations/registry.js";
import { ownSettings } from "../../destinations/settings.js";
import { invalid } from "../../model/errors.js";
import type { JsonObject } from "../../model/json/values.js";
import type { Destination, DestinationSettings } from "../../model/settings/destination.js";
import { httpUrl } from "../../model/settings/url.js";
import { fields } from "../../model/settings/validation.js";
import { quoted } from "../../model/text.js";
import { timestamp } from "../../model/units.js";
import { twinType } from "../../providers/stripe/thin-twin.js";
import { enabledEvents, isLive, metadataChanges, statusOf, toMetadata } from "./endpoints.js";
import { formList } from "./form.js";
import type { StripeCall } from "./route.js";

export const OBJECT = "v2.core.event_destination";
const URL_FIELD = "webhook_endpoint.url";
const SECRET_FIELD = "webhook_endpoint.signing_secret";

/** Stripe's names for the kinds that it has too. Any other goes by its own. */
const TYPES: Record<string, string> = {
  http: "webhook_endpoint",
  eventbridge: "amazon_eventbridge",
};
const EVENTS_FROM = { self: ["@self"], accounts: ["@accounts"], all: ["@self", "@accounts"] };

export const include = formList(z.array(z.enum([URL_FIELD]))).default([]);

const changeable = {
  name: z.string().min(1).max(250),
  enabled_events: enabledEvents,
  description: z.string().max(1000).optional(),
  metadata: metadataChanges.optional(),
  webhook_endpoint: fields({ url: httpUrl }).optional(),
};

export const update = fields({ ...z.object(changeable).partial().shape, include });

export const creation = fields({
  ...changeable,
  type: z.enum(["webhook_endpoint", "amazon_eventbridge"]),
  event_payload: z.enum(["snapshot", "thin"]),
  events_from: z
    .array(z.enum(["@self", "@accounts", "self", "other_accounts"]))
    .min(1, 'Give "@self", "@accounts" or both.')
    .default(["@self"]),
  snapshot_api_version: z.string().trim().min(1).max(100).optional(),
  status: z.enum(["enabled", "disabled"]).optional(),
  amazon_eventbridge: fields({
    aws_account_id: z.string().regex(/^\d{12}$/, "An AWS account's id is 12 digits."),
    aws_region: z.string().regex(/^[a-z0-9-]{1,64}$/, 'Give an AWS region, such as "us-east-1".'),
  }).optional(),
  include: formList(z.array(z.enum([URL_FIELD, SECRET_FIELD]))).default([]),
});
type Creation = z.output<typeof creation>;

/** Refuses a snapshot event type on a thin destination, where it would never match. */
export function checkThinTypes(types: string[]): void {
  const wrong = types.find((type) => !/^v\d+\./.test(type));
  if (wrong === undefined) return;
  throw invalid(
    `enabled_events: A thin event's type starts with "v1." or "v2.". For ${quoted(wrong)}, give ${quoted(twinType(wrong))}.`,
    "enabled_events",
  );
}

function transportOf(params: Creation): JsonObject {
  const { type, webhook_endpoint, amazon_eventbridge } = params;
  if (params[type] === undefined) throw invalid(`${type}: This field is required.`, type);
  if (webhook_endpoint && amazon_eventbridge) {
    throw invalid(`Give only the block that "type" names, ${type}.`, "type");
  }
  if (amazon_eventbridge === undefined) return { url: webhook_endpoint?.url };
  const { aws_account_id: account, aws_region: region } = amazon_eventbridge;
  const bus = `arn:aws:events:${region}:${account}:event-bus/default`;
  return { kind: "eventbridge", eventbridge: { region, bus } };
}

function eventsFrom(given: Creation["events_from"]): DestinationSettings["eventsFrom"] {
  const own = given.filter((entry) => entry.endsWith("self")).length;
  if (own === 0) return "accounts";
  return own === given.length ? "self" : "all";
}

export function toSettings(params: Creation): JsonObject {
  const isThin = params.event_payload === "thin";
  if (isThin) checkThinTypes(params.enabled_events);
  if (isThin && params.snapshot_api_version !== undefined) {
    const param = "snapshot_api_version";
    throw invalid(`${param}: Thin events have no version. Leave it out.`, param);
  }
  return {
    ...transportOf(params),
    label: params.name,
    eventTypes: params.enabled_events,
    eventsFrom: eventsFrom(params.events_from),
    payload: params.event_payload,
    deriveThin: isThin,
    apiVersion: params.snapshot_api_version,
    description: params.description,
    metadata: toMetadata(params.metadata),
    status: params.status,
  };
}

function showTransport(settings: DestinationSettings, asked: string[]): object {
  const { secret } = settings;
  const { url } = ownSettings(kinds.http, settings);
  const { eventbridge } = ownSettings(kinds.eventbridge, settings);
  if (eventbridge) {
    const amazon_eventbridge = {
      aws_account_id: /:(\d{12}):/.exec(eventbridge.bus)?.[1] ?? "",
      aws_event_source_arn: eventbridge.bus,
      aws_event_source_status: "unknown",
    };
    return { amazon_eventbridge };
  }
  const webhook_endpoint = {
    signing_secret: asked.includes(SECRET_FIELD) ? secret : null,
    url: asked.includes(URL_FIELD) ? url : null,
  };
  return url ? { webhook_endpoint } : {};
}

export function show(call: StripeCall, destination: Destination, asked: string[] = []): object {
  const { settings, disabledReason } = destination.document;
  const status = statusOf(settings);
  const reason = disabledReason === null ? "user" : "delivery_failures";
  return {
    id: destination.name,
    object: OBJECT,
    created: timestamp(destination.createdAt),
    description: settings.description,
    enabled_events: settings.eventTypes,
    event_payload: settings.payload === "thin" ? "thin" : "snapshot",
    events_from: EVENTS_FROM[settings.eventsFrom],
    livemode: isLive(call, settings),
    metadata: settings.metadata,
    name: settings.label || destination.name,
    snapshot_api_version: settings.apiVersion,
    status,
    status_details: status === "disabled" ? { disabled: { reason } } : null,
    type: TYPES[settings.kind] ?? settings.kind,
    updated: timestamp(destination.updatedAt),
    ...showTransport(settings, asked),
  };
}
