-- Migration 1

create table meta (name text primary key, value integer not null, padding blob);
insert into meta (name, value) values ('revision', 0), ('probe', 0);

create table resources (
  id integer primary key autoincrement,
  project_id integer not null,
  kind text not null,
  name text not null,
  revision integer not null,
  sealed blob,
  created_at integer not null,
  updated_at integer not null
);
create unique index resources_name on resources (kind, project_id, name) where sealed is not null;
create index resources_revision on resources (revision);

create table routing_rules (
  project_id integer not null,
  destination text not null,
  revision integer not null,
  rules text,
  primary key (project_id, destination, revision)
);

create table events (
  seq integer primary key autoincrement,
  id text not null unique,
  project_id integer not null,
  source text not null,
  origin text not null,
  received_at integer not null,
  provider text not null,
  event_type text not null,
  provider_id text,
  verified smallint not null,
  api_version text,
  occurred_at integer,
  object_id text,
  customer_id text,
  account text,
  livemode smallint,
  request_id text,
  idempotency_key text,
  payload text,
  twin_of text,
  size integer not null,
  revision integer not null,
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
  event_seq integer primary key,
  project_id integer not null,
  headers text not null,
  body blob not null
) ;

create table seen (
  project_id integer not null,
  provider_id text not null,
  source text not null,
  event_id text not null,
  seen_at integer not null,
  primary key (project_id, provider_id, source)
) without rowid;
create index seen_time on seen (seen_at);

create table deliveries (
  seq integer primary key autoincrement,
  id text not null unique,
  project_id integer not null,
  event_seq integer not null,
  destination text not null,
  status text not null,
  error text,
  response_status integer,
  attempt_count integer not null default 0,
  replay_of text,
  stale smallint not null default 0,
  content smallint not null default 0,
  twin smallint not null default 0,
  created_at integer not null,
  finished_at integer
);
create index deliveries_event on deliveries (event_seq);
create index deliveries_project on deliveries (project_id, seq);
create index deliveries_destination on deliveries (project_id, destination, seq);
create index deliveries_undelivered on deliveries (project_id, status, seq) where status <> 'delivered';

create table snapshots (
  delivery_seq integer primary key,
  project_id integer not null,
  body blob not null
) ;

create table attempts (
  delivery_seq integer not null,
  number integer not null,
  project_id integer not null,
  at integer not null,
  url text,
  duration_ms integer not null,
  response_status integer,
  response_body text,
  error text,
  hint text,
  primary key (delivery_seq, number)
) without rowid;

create table queue (
  delivery_seq integer primary key,
  project_id integer not null,
  destination_id integer not null,
  state text not null default 'ready',
  due_at integer not null,
  owner integer,
  attempt_count integer not null default 0,
  retries integer not null default 0,
  expires_at integer,
  order_key text,
  order_at integer,
  order_tie smallint not null default 1000,
  firm smallint not null default 0,
  manual smallint not null default 0,
  job_seq integer
) ;
create index queue_due on queue (destination_id, due_at, delivery_seq) where state = 'ready' and owner is null;
create index queue_owned on queue (owner) where owner is not null;
create index queue_order on queue (destination_id, order_key, order_at, order_tie, delivery_seq) where order_key is not null;
create index queue_busy on queue (destination_id, order_key) where owner is not null and order_key is not null;
create index queue_expiry on queue (destination_id, expires_at) where expires_at is not null;
create index queue_job on queue (job_seq, destination_id, state) where job_seq is not null;

create table marks (
  object_id text not null,
  source text not null,
  destination_id integer not null,
  project_id integer not null,
  at integer not null,
  event_seq integer not null,
  primary key (object_id, source, destination_id)
) without rowid;

create table spends (
  seq integer primary key autoincrement,
  project_id integer not null,
  destination_id integer not null,
  at integer not null,
  count integer not null
) ;
create index spends_time on spends (destination_id, at);

create table states (name text primary key, project_id integer not null, value text not null);

create table turns (name text primary key, holder text not null, expires_at integer not null);

create table nodes (id integer primary key autoincrement, expires_at integer not null);

create table shares (
  id integer primary key autoincrement,
  project_id integer not null,
  destination_id integer not null,
  node_id integer not null,
  slots integer not null,
  unique (destination_id, node_id)
);

create table health (
  destination_id integer primary key,
  project_id integer not null,
  failing_since integer not null,
  failed_deliveries text not null
);

create table jobs (
  seq integer primary key autoincrement,
  id text not null unique,
  project_id integer not null,
  action text not null,
  request text not null,
  idempotency_key text,
  status text not null,
  total integer not null,
  done integer not null default 0,
  dry_run smallint not null,
  affected integer not null default 0,
  result text,
  error text,
  created_at integer not null,
  finished_at integer,
  unique (project_id, idempotency_key)
);
create index jobs_running on jobs (seq) where status = 'running';
create index jobs_project on jobs (project_id, seq);

create table job_steps (
  job_seq integer not null,
  destination text not null,
  position integer not null,
  project_id integer not null,
  items text not null,
  primary key (job_seq, destination, position)
);

create table idempotency (
  project_id integer not null,
  name text not null,
  fingerprint text not null,
  token text not null,
  answer blob,
  held_until integer not null,
  expires_at integer not null,
  primary key (project_id, name)
);
create index idempotency_expiry on idempotency (expires_at);

create table stats (
  project_id integer not null,
  span integer not null,
  scope text not null,
  name text not null,
  at integer not null,
  tally text not null,
  primary key (project_id, span, scope, name, at)
);
create index stats_time on stats (span, at);

create table incidents (
  seq integer primary key autoincrement,
  id text not null unique,
  project_id integer not null,
  kind text not null,
  subject text not null,
  subject_kind text not null,
  is_warning smallint not null,
  summary text not null,
  impact text not null,
  advice text not null,
  since integer not null,
  opened_at integer not null,
  clear_since integer,
  resolved_at integer
);
create unique index incidents_open on incidents (project_id, kind, subject) where resolved_at is null;
create index incidents_project on incidents (project_id, seq);
create index incidents_resolved on incidents (resolved_at);

create table alerts (
  seq integer primary key autoincrement,
  project_id integer not null,
  channel_id integer not null,
  alert text not null,
  attempts integer not null default 0,
  error text,
  created_at integer not null,
  due_at integer not null
);
create index alerts_channel on alerts (channel_id, seq);

create table probes (
  seq integer primary key autoincrement,
  project_id integer not null,
  monitor_id integer not null,
  at integer not null,
  probe text not null
);
create index probes_monitor on probes (monitor_id, seq);
create index probes_at on probes (at);

create table rejections (
  seq integer primary key autoincrement,
  id text not null,
  project_id integer not null,
  at integer not null,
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
  seq integer primary key autoincrement,
  id text not null,
  project_id integer not null,
  at integer not null,
  actor text not null,
  action text not null,
  subject text not null,
  detail text
);
create index audit_project on audit (project_id, seq);

-- Migration 2

create table event_bodies (
  event_seq integer primary key,
  project_id integer not null,
  sealed blob not null
) ;

create table transform_outputs (
  delivery_seq integer primary key,
  project_id integer not null,
  sealed blob not null
) ;

create table delivery_attempts (
  delivery_seq integer not null,
  number integer not null,
  project_id integer not null,
  at integer not null,
  url text,
  duration_ms integer not null,
  response_status integer,
  error text,
  sealed blob,
  node_id integer,
  fetched_at integer,
  primary key (delivery_seq, number)
) without rowid;

alter table deliveries add column destination_id integer;
create index resources_history on resources (project_id, name);

alter table queue add column claim integer not null default 0;
alter table queue add column started_at integer;
alter table queue add column interruptions integer not null default 0;
alter table queue add column brought_forward_at integer;
alter table queue add column demoted smallint not null default 0;
create index queue_claimable on queue (destination_id, demoted, due_at, delivery_seq)
  where state = 'ready' and owner is null;

alter table queue add column postponements integer not null default 0;
alter table queue add column postponed_for text;
alter table marks add column fetched_at integer;

-- The ids, and the keyed hashes of email addresses, that an event names.
create table links (
  project_id integer not null,
  link text not null,
  event_seq integer not null,
  is_owner smallint not null,
  primary key (project_id, link, event_seq)
) without rowid;
create index links_event on links (event_seq);

alter table health add column pattern text;

alter table nodes add column syncs_asked integer;
alter table nodes add column syncs_done integer;

create table backlog_tasks (
  destination_id integer not null,
  task text not null,
  project_id integer not null,
  revision integer not null,
  terms text not null,
  position integer,
  primary key (destination_id, task)
);

-- The rest is reserved, as is node_id above. Nothing uses it yet.

-- The leases of pulling workers.
alter table queue add column receipt text;
alter table queue add column lease_expires_at integer;

-- What each node is.
alter table nodes add column name text;
alter table nodes add column roles text;

alter table events add column amount integer;
alter table events add column currency text;
alter table events add column traceparent text;
alter table events add column body_pruned smallint not null default 0;
alter table deliveries add column job_seq integer;
alter table audit add column actor_name text;
alter table incidents add column resolution text;

-- Requests whose signature failed.
create table quarantine (
  seq integer primary key autoincrement,
  project_id integer not null,
  source_id integer not null,
  at integer not null,
  digest text not null,
  has_known_secret smallint not null,
  size integer not null,
  sealed blob not null
) ;
create index quarantine_source on quarantine (source_id, has_known_secret, seq);

-- The application's rows that a job compares with the provider's.
create table job_rows (
  job_seq integer not null,
  digest text not null,
  project_id integer not null,
  is_matched smallint not null default 0,
  sealed blob not null,
  primary key (job_seq, digest)
) without rowid;

-- Who is signed in to the dashboard.
create table sessions (
  digest text primary key,
  project_id integer not null,
  expires_at integer not null,
  sealed blob not null
);

drop index queue_due;
alter table meta rename to counters;
alter table bodies rename to plain_bodies;
alter table snapshots rename to plain_outputs;
alter table attempts rename to plain_attempts;
