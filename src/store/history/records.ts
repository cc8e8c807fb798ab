import type { Selectable } from "kysely";
import type { EventRecord, ProviderRecord } from "../../model/records/event.js";
import { timestamp } from "../../model/units.js";
import { fromFlag, type Tables } from "../tables.js";

export type StoredEvent = Selectable<Tables["events"]>;

export const PROVIDER_COLUMNS = [
  "e.provider",
  "e.event_type",
  "e.provider_id",
  "e.verified",
  "e.api_version",
  "e.occurred_at",
] as const;

type ProviderColumns = Pick<
  StoredEvent,
  "provider" | "event_type" | "provider_id" | "verified" | "api_version" | "occurred_at"
>;

export function toProviderRecord(row: ProviderColumns): ProviderRecord {
  return {
    name: row.provider,
    eventType: row.event_type,
    sourceId: row.provider_id,
    verified: row.verified === 1,
    apiVersion: row.api_version,
    occurredAt: timestamp(row.occurred_at),
  };
}

export function toEventRecord(row: StoredEvent): EventRecord {
  return {
    id: row.id,
    source: row.source,
    origin: row.origin,
    receivedAt: timestamp(row.received_at),
    duplicates: row.duplicates,
    duplicateBodyDiffers: row.copy_differs === 1,
    objectId: row.object_id,
    customerId: row.customer_id,
    account: row.account,
    livemode: fromFlag(row.livemode),
    requestId: row.request_id,
    idempotencyKey: row.idempotency_key,
    payload: row.payload,
    size: row.size,
    withheld: row.withheld,
    duplicateOf: row.duplicate_of,
    expectedApiVersion: row.expected_version,
    erased: row.erased === 1,
    provider: toProviderRecord(row),
  };
}
