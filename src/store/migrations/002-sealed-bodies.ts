import type { ColumnTypes } from "./column-types.js";

/**
 * The tables that format 1 knows under another name. Without them a format-1 node can read neither
 * its configuration nor any body, output or attempt, and so has nothing to sign.
 */
const RENAMED = Object.entries({
  meta: "counters",
  bodies: "plain_bodies",
  snapshots: "plain_outputs",
  attempts: "plain_attempts",
});

/** A format-1 node notices none of this. Only the queue is read, for its new index, so it is quick at any size of history. */
function additions({ key, int, bytes, clustered, wideRows }: ColumnTypes): string {
  return `
create table event_bodies (
  event_seq ${int} primary key,
  project_id ${int} not null,
  sealed ${bytes} not null
) ${wideRows};

create table transform_outputs (
  delivery_seq ${int} primary key,
  project_id ${int} not null,
  sealed ${bytes} not null
) ${wideRows};

create table delivery_attempts (
  delivery_seq ${int} not null,
  number integer not null,
  project_id ${int} not null,
  at ${int} not null,
  url text,
  duration_ms integer not null,
  response_status integer,
  error text,
  sealed ${bytes},
  node_id ${int},
  fetched_at ${int},
  primary key (delivery_seq, number)
) ${clustered};

alter table deliveries add column destination_id ${int};
create index resources_history on resources (project_id, name);

alter table queue add column claim ${int} not null default 0;
alter table queue add column started_at ${int};
alter table queue add column interruptions integer not null default 0;
alter table queue add column brought_forward_at ${int};
alter table queue add column demoted smallint not null default 0;
create index queue_claimable on queue (destination_id, demoted, due_at, delivery_seq)
  where state = 'ready' and owner is null;

alter table queue add column postponements integer not null default 0;
alter table queue add column postponed_for text;
alter table marks add column fetched_at ${int};

-- The ids, and the keyed hashes of email addresses, that an event names.
create table links (
  project_id ${int} not null,
  link text not null,
  event_seq ${int} not null,
  is_owner smallint not null,
  primary key (project_id, link, event_seq)
) ${clustered};
create index links_event on links (event_seq);

alter table health add column pattern text;

alter table nodes add column syncs_asked ${int};
alter table nodes add column syncs_done ${int};

create table backlog_tasks (
  destination_id ${int} not null,
  task text not null,
  project_id ${int} not null,
  revision ${int} not null,
  terms text not null,
  position ${int},
  primary key (destination_id, task)
);

-- The rest is reserved, as is node_id above. Nothing uses it yet.

-- The leases of pulling workers.
alter table queue add column receipt text;
alter table queue add column lease_expires_at ${int};

-- What each node is.
alter table nodes add column name text;
alter table nodes add column roles text;

alter table events add column amount ${int};
alter table events add column currency text;
alter table events add column traceparent text;
alter table events add column body_pruned smallint not null default 0;
alter table deliveries add column job_seq ${int};
alter table audit add column actor_name text;
alter table incidents add column resolution text;

-- Requests whose signature failed.
create table quarantine (
  seq ${key},
  project_id ${int} not null,
  source_id ${int} not null,
  at ${int} not null,
  digest text not null,
  has_known_secret smallint not null,
  size integer not null,
  sealed ${bytes} not null
) ${wideRows};
create index quarantine_source on quarantine (source_id, has_known_secret, seq);

-- The application's rows that a job compares with the provider's.
create table job_rows (
  job_seq ${int} not null,
  digest text not null,
  project_id ${int} not null,
  is_matched smallint not null default 0,
  sealed ${bytes} not null,
  primary key (job_seq, digest)
) ${clustered};

-- Who is signed in to the dashboard.
create table sessions (
  digest text primary key,
  project_id ${int} not null,
  expires_at ${int} not null,
  sealed ${bytes} not null
);
`;
}

export const VIEWS: string[] = RENAMED.map(([, name]) => name);

/** What only format-1 nodes need: the old names, and the index that they claim by. */
const REMOVALS = `drop index queue_due;
${RENAMED.map(([old, name]) => `alter table ${old} rename to ${name};\n`).join("")}`;

/** The whole migration, for a store that no other node can be using. */
export function sealedBodies(types: ColumnTypes): string {
  return `${additions(types)}\n${REMOVALS}`;
}

/** Its first half on a shared store. Views lend the tables their new names, so both releases can work. */
export function prepareBesideOldNodes(types: ColumnTypes): string {
  const views = RENAMED.map(([old, name]) => `create view ${name} as select * from ${old};\n`);
  return `${additions(types)}\n${views.join("")}`;
}

/**
 * Its second half, which shuts format-1 nodes out. The triggers refuse their writes to the tables
 * that keep their names. Every node turns bitmap scans off in order to write, and only a newer one
 * also names its format, so a person with psql is not refused.
 */
export function shutOutOldNodes(tables: string[]): string {
  const triggers = tables.map(
    (table) => `create trigger format_2 before insert or update or delete on ${table}
  for each statement when (current_setting('enable_bitmapscan') = 'off'
    and coalesce(current_setting('hookledger.format', true), '') = '')
  execute function refuse_old_node();\n`,
  );
  return `
create function refuse_old_node() returns trigger language plpgsql as $$ begin
  raise object_not_in_prerequisite_state
    using message = 'It was upgraded to format 2, which this node cannot use. Upgrade this node';
end $$;
${triggers.join("")}
drop view ${VIEWS.join(", ")};
${REMOVALS}`;
}

/** The tables of format 1, in the order in which a transaction usually reaches them. */
export const FORMAT_1_TABLES: string[] =
  `migrations meta queue seen events bodies deliveries attempts snapshots marks spends
  resources routing_rules states turns nodes shares health jobs job_steps idempotency stats incidents
  alerts probes rejections audit`.split(/\s+/);
