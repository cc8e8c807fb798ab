import { isDeepStrictEqual } from "node:util";
import { conflict } from "../../model/errors.js";
import type { JsonObject } from "../../model/json/values.js";
import { isObject } from "../../model/json/values.js";
import type { Setting } from "../../model/settings/describe.js";
import { fieldsFor } from "../../model/settings/describe.js";
import { quoted } from "../../model/text.js";
import type { ResourceKind } from "../tables.js";

/**
 * Until `store upgrade`, format-1 nodes read and rewrite the same settings. They refuse a field that
 * they do not know, and would show a new kind's password, so nothing newer may be stored.
 */

/** Every setting of format 1, with the values of those that have a fixed choice. It never changes. */
const KNOWN: Partial<Record<ResourceKind, string>> = {
  "alert-channel": `
    description from headers
    incidents=backlog|certificate_expiring|dead_letters|destination_disabled|destination_failing|events_missed|hidden_retries|monitor_down|provider_endpoint_disabled|reconcile_failing|signature_failures|slow_handler|source_silent
    kind=email|slack|webhook secret smtp smtp.host smtp.password smtp.port
    smtp.security=auto|none|starttls|tls smtp.user status=enabled|paused to url`,
  destination: `
    apiVersion breaker concurrency deriveThin description eventTypes eventbridge eventbridge.bus
    eventbridge.credentials eventbridge.credentials.accessKeyId
    eventbridge.credentials.secretAccessKey eventbridge.credentials.sessionToken
    eventbridge.endpoint eventbridge.region eventbridge.source eventsFrom=accounts|all|self
    fallback filter headers kind=eventbridge|handler|http label metadata mode=any|live|test
    ordering ordering.hold ordering.key ordering.mode=fifo|key|none
    ordering.onFailure=block|continue ordering.onStale=deliver|skip payload=both|snapshot|thin
    rateLimit rateLimit.count rateLimit.per retry retry.delays retry.preset=auto|live|sandbox
    secret signWith=own|source sources status=disabled|enabled|paused timeout transform url`,
  monitor: `
    certificateWarning description every expect headers method=GET|HEAD|POST
    status=enabled|paused timeout url`,
  source: `
    allowIps description duplicateObjects duplicateObjects.types duplicateObjects.window
    expectEvery hmac hmac.algorithm=sha1|sha256|sha512 hmac.customerId
    hmac.encoding=base64|base64url|hex hmac.header hmac.id hmac.objectId hmac.occurredAt
    hmac.prefix hmac.signed hmac.timestampFormat=milliseconds|rfc3339|seconds
    hmac.timestampHeader hmac.type ingestToken maxBody mode=any|live|test
    provider=clerk|github|hmac|none|paddle|resend|shopify|slack|standard-webhooks|stripe publish
    reconcile reconcile.accounts reconcile.apiBase reconcile.apiKey reconcile.endpointId
    reconcile.every reconcile.grace reconcile.readBudget reconcile.types secrets tolerance`,
};

type Known = Map<string, string[] | undefined>;

function parseKnown(text: string): Known {
  const entries = text
    .trim()
    .split(/\s+/)
    .map((entry) => entry.split("="));
  return new Map(entries.map(([path = "", choices]) => [path, choices?.split("|")]));
}

function refuse(path: string, what: string): never {
  throw conflict(
    "store_upgrade_needed",
    `${path}: ${what} needs store format 2, and this store keeps format 1 for older nodes. Once every node runs this release, run: hookledger store upgrade`,
    path,
  );
}

function keepKnown(known: Known, setting: Setting, value: unknown, path: string): unknown {
  const choices = known.get(path);
  const newer = choices && [value ?? []].flat().find((one) => !choices.includes(String(one)));
  if (newer) refuse(path, quoted(String(newer)));
  if (!isObject(value) || setting.type === "record") return value;
  const fields = fieldsFor(setting, value);
  const kept: JsonObject = {};
  for (const [name, inner] of Object.entries(value)) {
    const field = fields[name];
    const innerPath = path === "" ? name : `${path}.${name}`;
    if (field !== undefined && known.has(innerPath)) {
      kept[name] = keepKnown(known, field, inner, innerPath);
    } else if (!isDeepStrictEqual(inner ?? null, field?.default ?? null)) {
      refuse(innerPath, "This setting");
    }
  }
  return kept;
}

/** Leaves out each newer setting that has its default, which reading restores, and refuses any other. */
export function asFormat1(kind: ResourceKind, schema: Setting, settings: unknown): unknown {
  return keepKnown(parseKnown(KNOWN[kind] ?? ""), schema, settings, "");
}
