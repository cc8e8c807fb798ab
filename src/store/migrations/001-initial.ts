import type { ColumnTypes } from "./column-types.js";

/** Times are milliseconds since the epoch, and flags are 0 or 1, on both engines. */
export function initial(types: ColumnTypes): string {
  const { key, int, bytes, clustered, wideRows, shortLived, hasStatistics } = types;
  return `
create table meta (name text primary key, value ${int} not null, padding ${bytes});
insert into meta (name, value) values ('revision', 0), ('probe', 0);

create table resources (
  id ${key},
  project_id ${int} not null,
  kind text not null,
  name text not null,
  revision ${int} not null,
  sealed ${bytes},
  created_at ${int} not null,
  updated_at ${int} not null
);
create unique index resources_name on resources (kind, project_id, name) where sealed is not null;
create index resources_revision on resources (revision);

create table routing_rules (
  project_id ${int} not null,
  destination text not null,
  revision ${int} not null,
  rules text,
  primary key (project_id, destination, revision)
);

create table events (
  seq ${key},
  id text not null unique,
  project_id ${int} not null,
  source text not null,
  origin text not null,
  received_at ${int} not null,
  provider text not null,
  event_type text not null,
  provider_id text,
  verified smallint not null,
  api_version text,
  occurred_at ${int},
  object_id text,
  customer_id text,
  account text,
  livemode smallint,
  request_id text,
  idempotency_key text,
  payload text,
  twin_of text,
  size integer not null,
  revision ${int} not null,
  withheld text,
  duplicate_of text,
  expected_version text,
  erased smallint not null default 0,
  duplicates integer not null default 0,
  copy_differs smallint not null default 0
);
create index events_time on events (project_id, received_at, seq);
create index events_type on events (project_id, event_type, received_at, seq);
create index events_object on events (project_id, object_id, received_at) where object_id is not null;
create index events_customer on events (project_id, customer_id, received_at) where customer_id is not null;
create index events_account on events (project_id, account, received_at) where account is not null;
create index events_created on events (project_id, coalesce(occurred_at, received_at), seq) where payload is not null;
create index events_twin on events (project_id, twin_of) where twin_of is not null;
create index events_request on events (project_id, request_id, received_at) where request_id is not null;

create table bodies (
  event_seq ${int} primary key,
  project_id ${int} not null,
  headers text not null,
  body ${bytes} not null
) ${wideRows};

create table seen (
  project_id ${int} not null,
  provider_id text not null,
  source text not null,
  event_id text not null,
  seen_at ${int} not null,
  primary key (project_id, provider_id, source)
) ${clustered};
create index seen_time on seen (seen_at);

create table deliveries (
  seq ${key},
  id text not null unique,
  project_id ${int} not null,
  event_seq ${int} not null,
  destination text not null,
  status text not null,
  error text,
  response_status integer,
  attempt_count integer not null default 0,
  replay_of text,
  stale smallint not null default 0,
  content smallint not null default 0,
  twin smallint not null default 0,
  created_at ${int} not null,
  finished_at ${int}
);
create index deliveries_event on deliveries (event_seq);
${hasStatistics ? "" : "create index deliveries_project on deliveries (project_id, seq);"}
create index deliveries_destination on deliveries (project_id, destination, seq);
create index deliveries_undelivered on deliveries (project_id, status, seq) where status <> 'delivered';

create table snapshots (
  delivery_seq ${int} primary key,
  project_id ${int} not null,
  body ${bytes} not null
) ${wideRows};

create table attempts (
  delivery_seq ${int} not null,
  number integer not null,
  project_id ${int} not null,
  at ${int} not null,
  url text,
  duration_ms integer not null,
  response_status integer,
  response_body text,
  error text,
  hint text,
  primary key (delivery_seq, number)
) ${clustered};

create table queue (
  delivery_seq ${int} primary key,
  project_id ${int} not null,
  destination_id ${int} not null,
  state text not null default 'ready',
  due_at ${int} not null,
  owner ${int},
  attempt_count integer not null default 0,
  retries integer not null default 0,
  expires_at ${int},
  order_key text,
  order_at ${int},
  order_tie smallint not null default 1000,
  firm smallint not null default 0,
  manual smallint not null default 0,
  job_seq ${int}
) ${shortLived};
create index queue_due on queue (destination_id, due_at, delivery_seq) where state = 'ready' and owner is null;
create index queue_owned on queue (owner) where owner is not null;
create index queue_order on queue (destination_id, order_key, order_at, order_tie, delivery_seq) where order_key is not null;
create index queue_busy on queue (destination_id, order_key) where owner is not null and order_key is not null;
create index queue_expiry on queue (destination_id, expires_at) where expires_at is not null;
create index queue_job on queue (job_seq, destination_id, state) where job_seq is not null;

create table marks (
  object_id text not null,
  source text not null,
  destination_id ${int} not null,
  project_id ${int} not null,
  at ${int} not null,
  event_seq ${int} not null,
  primary key (object_id, source, destination_id)
) ${clustered};

create table spends (
  seq ${key},
  project_id ${int} not null,
  destination_id ${int} not null,
  at ${int} not null,
  count integer not null
) ${shortLived};
create index spends_time on spends (destination_id, at);

create table states (name text primary key, project_id ${int} not null, value text not null);

create table turns (name text primary key, holder text not null, expires_at ${int} not null);

create table nodes (id ${key}, expires_at ${int} not null);

create table shares (
  id ${key},
  project_id ${int} not null,
  destination_id ${int} not null,
  node_id ${int} not null,
  slots integer not null,
  unique (destination_id, node_id)
);

create table health (
  destination_id ${int} primary key,
  project_id ${int} not null,
  failing_since ${int} not null,
  failed_deliveries text not null
);

create table jobs (
  seq ${key},
  id text not null unique,
  project_id ${int} not null,
  action text not null,
  request text not null,
  idempotency_key text,
  status text not null,
  total ${int} not null,
  done ${int} not null default 0,
  dry_run smallint not null,
  affected ${int} not null default 0,
  result text,
  error text,
  created_at ${int} not null,
  finished_at ${int},
  unique (project_id, idempotency_key)
);
create index jobs_running on jobs (seq) where status = 'running';
create index jobs_project on jobs (project_id, seq);

create table job_steps (
  job_seq ${int} not null,
  destination text not null,
  position integer not null,
  project_id ${int} not null,
  items text not null,
  primary key (job_seq, destination, position)
);

create table idempotency (
  project_id ${int} not null,
  name text not null,
  fingerprint text not null,
  token text not null,
  answer ${bytes},
  held_until ${int} not null,
  expires_at ${int} not null,
  primary key (project_id, name)
);
create index idempotency_expiry on idempotency (expires_at);

create table stats (
  project_id ${int} not null,
  span ${int} not null,
  scope text not null,
  name text not null,
  at ${int} not null,
  tally text not null,
  primary key (project_id, span, scope, name, at)
);
create index stats_time on stats (span, at);

create table incidents (
  seq ${key},
  id text not null unique,
  project_id ${int} not null,
  kind text not null,
  subject text not null,
  subject_kind text not null,
  is_warning smallint not null,
  summary text not null,
  impact text not null,
  advice text not null,
  since ${int} not null,
  opened_at ${int} not null,
  clear_since ${int},
  resolved_at ${int}
);
create unique index incidents_open on incidents (project_id, kind, subject) where resolved_at is null;
create index incidents_project on incidents (project_id, seq);
create index incidents_resolved on incidents (resolved_at);

create table alerts (
  seq ${key},
  project_id ${int} not null,
  channel_id ${int} not null,
  alert text not null,
  attempts integer not null default 0,
  error text,
  created_at ${int} not null,
  due_at ${int} not null
);
create index alerts_channel on alerts (channel_id, seq);

create table probes (
  seq ${key},
  project_id ${int} not null,
  monitor_id ${int} not null,
  at ${int} not null,
  probe text not null
);
create index probes_monitor on probes (monitor_id, seq);
create index probes_at on probes (at);

create table rejections (
  seq ${key},
  id text not null,
  project_id ${int} not null,
  at ${int} not null,
  source text not null,
  bucket text not null,
  status integer not null,
  code text not null,
  diagnosis text not null,
  address text,
  user_agent text,
  omitted integer not null
);
create index rejections_bucket on rejections (project_id, bucket, seq);

create table audit (
  seq ${key},
  id text not null,
  project_id ${int} not null,
  at ${int} not null,
  actor text not null,
  action text not null,
  subject text not null,
  detail text
);
create index audit_project on audit (project_id, seq);
`;
}
