/** A claim's cost is taken from the engine's own count of rows, or its plan, and never from a clock. */

import { join } from "node:path";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { Vault } from "../../src/store/bodies/vault.js";
import { listDeliveries } from "../../src/store/history/deliveries.js";
import { findHandled } from "../../src/store/history/handled.js";
import { postgresTx } from "../../src/store/postgres/engine.js";
import { queryOn, setUp } from "../../src/store/postgres/transaction.js";
import { hurry } from "../../src/store/queue/awaited.js";
import { claim } from "../../src/store/queue/claims.js";
import { openWriter } from "../../src/store/sqlite/connection.js";
import { sqliteTx } from "../../src/store/sqlite/engine.js";
import { openSqlite } from "../../src/store/sqlite/open.js";
import { many } from "../delivery/partitions.js";
import { DESTINATION, newEvent, PROJECT } from "../store/fixtures.js";
import { scratchFolder } from "../support/folder.js";
import { newSchema, testKeyring } from "../support/store.js";

const BY_KEY = { mode: "key", key: "customer", hold: "0s", onStale: "deliver", onFailure: "block" };
const request = (ordering, limit = 10) => ({
  ...{ projectId: PROJECT, destinationId: DESTINATION },
  ...{ owner: 1, claim: 1, limit, mostDemoted: limit, demotedFirst: false, now: 1e6, ordering },
});

/** Ten deliveries an event, which fills the queue sooner. */
async function enqueue(store, count, delivery = (_index) => ({})) {
  const event = (outer) => newEvent({ deliveries: many(10, (at) => delivery(outer * 10 + at)) });
  const events = many(count / 10, event);
  while (events.length > 0) await store.events.insertEvents(events.splice(0, 100), null, []);
}

const ownKey = (index) => ({ orderKey: `cus_${index}`, orderAt: index });

/** One customer's partition, behind a head that waits for its retry; then ten other customers. */
async function blockLine(store, length) {
  const isOrdered = (index) => ({ orderKey: "cus_bad", orderAt: index, dueAt: index ? 1000 : 2e6 });
  await enqueue(store, length, isOrdered);
  while ((await store.queue.claim([request(BY_KEY, 500)]))[0].more);
  await enqueue(store, 10, (index) => ({ ...ownKey(index), dueAt: 2000 }));
}

const BACKLOGS = [
  ["pending deliveries", undefined, enqueue],
  ["pending keys", BY_KEY, (store, count) => enqueue(store, count, ownKey)],
  ["events behind a failing customer", BY_KEY, blockLine],
];

const ROWS_READ = `
  select sum(case relkind when 'i' then pg_stat_get_xact_tuples_fetched(oid)
    else pg_stat_get_xact_tuples_returned(oid) end)::integer as count
  from pg_class where relnamespace = $1::regnamespace`;

async function rowsReadByClaim(fill, count, ordering) {
  const { url, schema, open } = newSchema();
  const store = await open();
  onTestFinished(() => store.close());
  await store.unlock(testKeyring());
  await fill(store, count);
  const client = new pg.Client(url);
  await client.connect();
  try {
    await client.query(
      `begin; ${setUp("local", schema, { deadlineMs: 30_000, silenceMs: 30_000 })}`,
    );
    const [{ claimed }] = await claim(
      postgresTx(queryOn(client), schema, new Vault(testKeyring())),
      [request(ordering)],
    );
    expect(claimed).toHaveLength(10);
    return (await client.query(ROWS_READ, [schema])).rows[0].count;
  } finally {
    await client.end();
  }
}

test.each(BACKLOGS)(
  "on PostgreSQL, a claim reads no more rows with 10,000 %s than with 1,000",
  { timeout: 120_000 },
  async (_name, ordering, fill) => {
    const few = await rowsReadByClaim(fill, 1000, ordering);
    expect(few).toSatisfy((count) => count >= 10 && count < 1000);
    expect(await rowsReadByClaim(fill, 10_000, ordering)).toBeLessThanOrEqual(few * 1.1);
  },
);

/** The connection, with each statement's plan added to `steps` as it runs. */
function explaining(connection, steps) {
  function prepare(text) {
    const statement = connection.prepare(text);
    const planned =
      (method) =>
      (...values) => {
        const plan = connection.prepare(`explain query plan ${text}`).all(...values);
        steps.push(...plan.map(({ detail }) => detail));
        return statement[method](...values);
      };
    return {
      reader: statement.reader,
      all: planned("all"),
      get: planned("get"),
      run: planned("run"),
    };
  }
  return { ...connection, prepare };
}

async function explained(fill) {
  const file = join(scratchFolder(), "hookledger.db");
  const store = await openSqlite(file);
  await store.unlock(testKeyring());
  await fill(store).finally(() => store.close());
  const steps = [];
  const connection = explaining(openWriter(file), steps);
  onTestFinished(connection.close);
  return { tx: sqliteTx(connection, new Vault(testKeyring())), steps };
}

/** One row, one key's partition, one object's high-water mark, what is in flight, or the front of what is ready. */
const NARROW =
  /rowid=\?|order_key=\?|object_id=\?|queue_busy \(destination_id=\?|queue_claimable \(destination_id=\? AND demoted=\? AND due_at<\?\)/;

test.each(BACKLOGS)(
  "on SQLite, a claim among %s neither scans nor sorts",
  async (_name, ordering, fill) => {
    const { tx, steps } = await explained((store) => fill(store, 1000));

    const [{ claimed }] = await claim(tx, [request(ordering)]);

    expect(claimed).toHaveLength(10);
    const reads = steps.filter((step) =>
      /^(SCAN|SEARCH|USE TEMP)(?! json_each| candidates| backlog_tasks USING INDEX| resources USING INDEX)/.test(
        step,
      ),
    );
    expect(reads).not.toEqual([]);
    expect(reads.filter((step) => !NARROW.test(step))).toEqual([]);
  },
);

test.each([{}, { status: "delivered" }, { status: "failed" }, { destination: "app" }])(
  "on SQLite, the newest deliveries of %j are found with no sort",
  async (filter) => {
    const { tx, steps } = await explained(async () => {});
    await listDeliveries(tx, PROJECT, { ...filter, limit: 10 });
    expect(steps[0]).toMatch(/^SEARCH d USING INDEX/);
    expect(steps.filter((step) => step.startsWith("USE TEMP"))).toEqual([]);
  },
);

test("on SQLite, what looks at one object's events goes by that object", async () => {
  const event = (rest, orderKey = "sub_1") =>
    newEvent({
      ...{ object_id: "sub_1", occurred_at: 1000, payload: "snapshot", ...rest },
      deliveries: [{ orderKey, orderAt: 1000 }],
    });
  const events = [
    event({
      event_type: "a.updated",
      body: '{"data":{"object":{},"previous_attributes":{"a":1}}}',
    }),
    event({ event_type: "a.paid" }),
    event({ object_id: "sub_2", origin: "synced" }, "sub_2"),
  ];
  const { tx, steps } = await explained((store) => store.events.insertEvents(events, null, []));
  const where = { projectId: PROJECT, destinationId: DESTINATION };

  await hurry(tx, [{ ...where, eventId: events[0].row.id }], 0);
  const [{ claimed }] = await claim(tx, [{ ...request(BY_KEY), latestTypes: ["*"] }]);
  await findHandled(tx, [{ ...where, objectId: "sub_1", types: ["*"] }]);

  expect(claimed).toHaveLength(2);
  const wide =
    /^SCAN (e|d|q|m|s|own|events|deliveries|queue)\b|^SEARCH \w+ USING .*\(project_id=\?\)/;
  expect(steps.filter((step) => wide.test(step))).toEqual([]);
  expect(steps.join()).toMatch(/events_object.*events_twin/);
});
