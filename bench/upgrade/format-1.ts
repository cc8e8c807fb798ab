/** A store as format 1 left it: delivered events of about 3 KB, each with one attempt. */

import { Keyring } from "../../src/store/catalog/keyring.js";
import type { Tx } from "../../src/store/engine.js";
import { initial } from "../../src/store/migrations/001-initial.js";
import { ENCRYPTION_KEY } from "../contenders.js";
import { signedEvents } from "../events.js";

/** Text that every body has, and that every response has. */
export const PLAIN_TEXTS = ["@example.com", '{"received":true}'];

/** This many events are made, and the database repeats their bodies under new ids. */
export const DIFFERENT_EVENTS = 1000;

function repeated(copies: number, now: number): string {
  return `
  create table copies as with recursive n(i) as (select 0 union all select i + 1 from n where i < ${copies - 1})
    select i * ${DIFFERENT_EVENTS} + k as seq, k from n cross join samples order by 1;
  insert into events (id, project_id, source, origin, received_at, provider, event_type, provider_id,
      verified, occurred_at, object_id, customer_id, payload, size, revision)
    select 'ev_00' || (10000000 + seq), 1, 'stripe', 'received', ${now - copies * DIFFERENT_EVENTS} + seq, 'stripe',
      'invoice.paid', 'evt_' || seq, 1, ${now}, 'in_' || k, 'cus_' || k, 'snapshot', length(body), 1
    from copies join samples using (k) order by seq;
  insert into bodies select seq, 1, '{"content-type":"application/json; charset=utf-8"}', body
    from copies join samples using (k) order by seq;
  insert into seen select 1, provider_id, source, id, received_at from events order by provider_id;
  insert into deliveries (id, project_id, event_seq, destination, status, response_status, attempt_count,
      content, created_at, finished_at)
    select 'dlv_00' || (10000000 + seq), 1, seq, 'old', 'delivered', 200, 1, 1, received_at, received_at
    from events order by seq;
  insert into attempts (delivery_seq, number, project_id, at, url, duration_ms, response_status, response_body)
    select seq, 1, 1, created_at, 'http://localhost:4242/webhook', 1, 200, '${PLAIN_TEXTS[1]}'
    from deliveries order by seq;
  drop table copies;
  drop table samples;`;
}

export async function fillFormat1({ engine }: Tx, events: number): Promise<void> {
  const now = Date.now();
  await engine.prepareSchema();
  await engine.script(`${initial(engine.types)}
    create table migrations (version integer primary key);
    insert into migrations values (1);
    update meta set value = 1 where name = 'revision';
    create table samples (k integer primary key, body ${engine.types.bytes});`);
  const sealed = new Keyring(ENCRYPTION_KEY, "").seal('{"description":""}', "project/0/default");
  const row = { revision: 1, created_at: 0, updated_at: 0 };
  await engine.insertMany("resources", [
    { ...row, project_id: 0, kind: "project", name: "default", sealed },
    { ...row, project_id: 1, kind: "destination", name: "old", sealed: null },
  ]);
  const samples = signedEvents(DIFFERENT_EVENTS, new URL("http://localhost/"), "unused");
  await engine.insertMany(
    "samples" as never,
    samples.map(({ body }, index) => ({ k: index + 1, body })) as never,
  );
  await engine.script(repeated(Math.ceil(events / DIFFERENT_EVENTS), now));
}
