import {
  EVENT_COLUMNS,
  type EventRow,
  type Inserted,
  type NewDelivery,
  type SealedEvent,
} from "../events/types.js";
import type { Query } from "./transaction.js";
import { unnest } from "./unnest.js";

/** Bodies travel joined in one binary parameter: in an array they would be sent as hex. */
type WithOffset = SealedEvent & { offset: number };

function joinBodies(events: SealedEvent[]): { withOffsets: WithOffset[]; bytes: Buffer } {
  // SQL's `substring` counts from 1.
  let end = 1;
  const withOffsets = events.map((event) => {
    const offset = end;
    end += event.sealed?.length ?? 0;
    return { ...event, offset };
  });
  return { withOffsets, bytes: Buffer.concat(events.flatMap(({ sealed }) => sealed ?? [])) };
}

const NUMERIC = new Set<keyof EventRow>([
  "project_id",
  "received_at",
  "verified",
  "occurred_at",
  "livemode",
  "size",
  "revision",
]);

const BODY = "substring($1::bytea from i.body_at for i.body_size)";

const arriving = unnest<WithOffset>(2, {
  ...Object.fromEntries(
    EVENT_COLUMNS.map((column) => [
      column,
      [NUMERIC.has(column) ? "bigint" : "text", ({ row }: WithOffset) => row[column]],
    ]),
  ),
  body_at: ["integer", (event) => event.offset],
  body_size: ["integer", (event) => event.sealed?.length],
});

const routed = unnest<[eventId: string, delivery: NewDelivery]>(arriving.next, {
  event_id: ["text", ([eventId]) => eventId],
  id: ["text", ([, delivery]) => delivery.id],
  destination: ["text", ([, delivery]) => delivery.destination],
  destination_id: ["bigint", ([, delivery]) => delivery.destinationId],
  due_at: ["bigint", ([, delivery]) => delivery.dueAt],
  owner: ["bigint", ([, delivery]) => delivery.owner],
  twin: ["smallint", ([, delivery]) => delivery.twin],
  order_key: ["text", ([, delivery]) => delivery.orderKey],
  order_at: ["bigint", ([, delivery]) => delivery.orderAt],
});

// Ids are noted in sorted order, so that two nodes with overlapping batches cannot deadlock.
const INSERT = `
  with arriving as (${arriving.table}), routed as (${routed.table}),
  noted as (
    insert into seen (project_id, provider_id, source, event_id, seen_at)
    select project_id, provider_id, source, id, received_at from arriving
    where provider_id is not null
    order by project_id, provider_id collate "C", source collate "C", ord
    on conflict do nothing returning event_id
  ), e as (
    insert into events (${EVENT_COLUMNS.join(", ")})
    select ${EVENT_COLUMNS.join(", ")} from arriving
    where provider_id is null or id in (select event_id from noted) order by ord
    returning seq, id, project_id, received_at
  ), b as (
    insert into event_bodies (event_seq, project_id, sealed)
    select e.seq, e.project_id, ${BODY} from e join arriving i using (id)
  where i.body_size is not null
  ), d as (
    insert into deliveries (id, project_id, event_seq, destination, destination_id, status,
    created_at, twin)
    select r.id, e.project_id, e.seq, r.destination, r.destination_id, 'pending', e.received_at, r.twin
    from routed r join e on e.id = r.event_id order by r.ord
    returning seq, id, project_id, created_at
  ), q as (
    insert into queue (delivery_seq, project_id, destination_id, due_at, owner,
      order_key, order_at, firm, started_at)
    select d.seq, d.project_id, r.destination_id, r.due_at, r.owner,
      r.order_key, r.order_at, (r.due_at > d.created_at)::integer,
      case when r.owner is not null then d.created_at end
    from d join routed r using (id)
  )
  select id, seq from e union all select id, seq from d`;

const copies = unnest<SealedEvent>(1, {
  project_id: ["bigint", ({ row }) => row.project_id],
  provider_id: ["text", ({ row }) => row.provider_id],
  source: ["text", ({ row }) => row.source],
});

// A statement of its own, since only a new one sees a first event that another node just committed.
const FIND_FIRST = `
select s.event_id from (${copies.table}) c join seen s using (project_id, provider_id, source)
order by c.ord`;

async function findFirst(query: Query, events: SealedEvent[]): Promise<Map<SealedEvent, string>> {
  if (events.length === 0) return new Map();
  const { rows } = await query<{ event_id: string }>(FIND_FIRST, copies.values(events));
  if (rows.length !== events.length) throw new Error("A copy's first event was pruned meanwhile.");
  return new Map(rows.map((row, index) => [events[index] as SealedEvent, row.event_id]));
}

export async function insertEvents(query: Query, events: SealedEvent[]): Promise<Inserted[]> {
  const { withOffsets, bytes } = joinBodies(events);
  const deliveries = events.flatMap(({ row, deliveries }) =>
    deliveries.map((delivery): [string, NewDelivery] => [row.id, delivery]),
  );
  const values = [bytes, ...arriving.values(withOffsets), ...routed.values(deliveries)];
  const { rows } = await query<{ id: string; seq: number }>(INSERT, values, "insert events");
  const seqs = new Map(rows.map(({ id, seq }) => [id, seq]));
  const firstIds = await findFirst(
    query,
    events.filter(({ row }) => !seqs.has(row.id)),
  );
  return events.map((event) => {
    const eventSeq = seqs.get(event.row.id);
    if (eventSeq === undefined) return { duplicate: true, id: firstIds.get(event) as string };
    const deliverySeqs = event.deliveries.map(({ id }) => seqs.get(id) as number);
    return { duplicate: false, eventSeq, deliverySeqs };
  });
}
