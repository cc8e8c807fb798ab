import { CREDENTIAL_HEADER, type EventFacts, type Headers, indexable } from "../model/event.js";
import { newId } from "../model/ids.js";
import type { Origin } from "../model/records/event.js";
import { matchesAny } from "../model/rules/patterns.js";
import { suitsMode } from "../model/rules/routing.js";
import { millis } from "../model/units.js";
import type { Source } from "../providers/source.js";
import type { EventRow } from "../store/events/types.js";
import { toFlag } from "../store/tables.js";

/** An event that has passed every check, and is ready to be stored. */
export interface Arrival {
  source: Source;
  origin: Origin;
  verified: boolean;
  facts: EventFacts;
  headers: Headers;
  body: Buffer;
  expectedVersion?: string | undefined;
  /** For an event that a job makes for one destination. No other is offered it. */
  only?: { destinationId: number; jobSeq: number };
}

export function toEventRow(
  { source, origin, verified, facts, body, expectedVersion }: Arrival,
  now: number,
  revision: number,
): EventRow {
  return {
    id: newId("ev"),
    project_id: source.projectId,
    source: source.name,
    origin,
    received_at: now,
    provider: source.document.settings.provider,
    event_type: indexable(facts.eventType),
    provider_id: indexable(facts.providerId),
    verified: toFlag(verified),
    api_version: indexable(facts.apiVersion),
    occurred_at: facts.occurredAt,
    object_id: indexable(facts.objectId),
    customer_id: indexable(facts.customerId),
    account: indexable(facts.account),
    livemode: toFlag(facts.livemode),
    request_id: indexable(facts.requestId),
    idempotency_key: indexable(facts.idempotencyKey),
    payload: facts.payload,
    twin_of: indexable(facts.twinOf),
    size: body.length,
    revision,
    withheld: suitsMode(source.document.settings.mode, facts.livemode) ? null : "mode",
    duplicate_of: null,
    expected_version: expectedVersion ?? null,
  };
}

/** The start of the `duplicateObjects` window for this event, or undefined if that setting does not cover it. */
export function sameObjectSince({ document }: Source, row: EventRow): number | undefined {
  const rule = document.settings.duplicateObjects;
  if (!rule || row.object_id === null || row.withheld !== null) return undefined;
  if (row.origin === "synced") return undefined;
  return matchesAny(rule.types, row.event_type) ? row.received_at - millis(rule.window) : undefined;
}

export function withoutCredentials(headers: Headers, signatureHeader?: string): Headers {
  const kept: Headers = {};
  for (const name in headers) {
    if (name !== signatureHeader && !CREDENTIAL_HEADER.test(name))
      kept[name] = headers[name] as string;
  }
  return kept;
}
