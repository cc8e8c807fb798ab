/** From store format 1 to 2. `test/cluster/old-nodes.test.ts` does the same beside real older nodes. */

import { dirname } from "node:path";
import { describe, expect, inject, test } from "vitest";
import { z } from "zod";
import { destinationSettings } from "../../src/destinations/settings.js";
import { describeSetting } from "../../src/model/settings/describe.js";
import { asFormat1 } from "../../src/store/catalog/format-1-settings.js";
import { runJob } from "../recovery/scene.js";
import { API_KEY } from "../support/client.js";
import { bodyOf, snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { runSql } from "../support/postgres-server.js";
import { runCli } from "../support/process.js";
import { startReceiver } from "../support/receiver.js";
import { ENCRYPTION_KEY, newSchema, storedBytes } from "../support/store.js";
import { emptyStore } from "./dump.js";
import { clockFrom, convert, networkTo, readFrozen } from "./frozen.js";

const engine = inject("engine");
const read = (file) => readFrozen(1, engine, file);
const facts = JSON.parse(read("expected.jsonl").split("\n")[0]);

/** A body, a header, a transform's output and a response, as the frozen store has them. */
const PLAIN = ["Zoë's ☃", '"content-type"', '{"first":"evt_retrying"}', "It's down"];

async function openFormat1({ edit = "", ...given } = {}) {
  const database = emptyStore(engine);
  await database.load(
    `${engine === "sqlite" ? "pragma secure_delete = on;" : ""}${read("schema.sql")}\n${read("rows.sql")}\n${edit}`,
  );
  const receiver = await startReceiver(({ path }) => ({
    body: /^\/v[12]\//.test(path) ? '{"data":[]}' : "response-text",
  }));
  const options = { database, clock: clockFrom(facts.at), network: networkTo(receiver) };
  return {
    gateway: await startGateway({ ...options, started: false, ...given }),
    options,
    receiver,
  };
}

async function plainIn(database, texts = PLAIN) {
  const stored = await storedBytes(database);
  return texts.filter((text) => stored.includes(text));
}

test("a running gateway converts the store, says so, and leaves no plain text", async () => {
  const { gateway } = await openFormat1();
  expect(await plainIn(gateway.database)).toEqual(PLAIN);
  const { upgraded, ...before } = await gateway.ok("POST", "/store/upgrade");
  expect(upgraded).toBe(engine === "postgres");
  expect(before).toMatchObject({
    format: 2,
    upgradeNeeded: false,
    conversion: { percent: 0, done: 0 },
  });
  expect(
    (await gateway.ok("GET", "/store", undefined, { key: facts.keys.acme })).conversion,
  ).toEqual({ percent: 0 });
  expect((await gateway.api("POST", "/store/upgrade", {}, { key: facts.keys.acme })).status).toBe(
    403,
  );

  await gateway.core.start();
  await expect.poll(async () => (await gateway.ok("GET", "/store")).conversion).toBeNull();
  expect(await plainIn(gateway.database)).toEqual([]);
  expect(
    await gateway.database.sql("select id from deliveries where destination_id is null"),
  ).toEqual([]);
  expect(
    gateway.logs.filter(({ message }) => message.includes("Losing the encryption key")),
  ).toHaveLength(1);
});

/** Events after the frozen store's, more than one step converts, with many attempts on the first's delivery. */
const MANY = `
  create table n as with recursive n(i) as (select 1001 union all select i + 1 from n where i < 3500) select i from n;
  insert into events (seq, id, project_id, source, origin, received_at, provider, event_type, verified, size, revision)
    select i, 'ev_' || i, project_id, source, origin, received_at, provider, 'many', 1, size, revision
    from n, events where provider_id = 'evt_retrying' and i <= 1500;
  insert into bodies select i, project_id, headers, body from n, bodies
    where i <= 1500 and event_seq = (select seq from events where provider_id = 'evt_retrying');
  insert into deliveries (seq, id, project_id, event_seq, destination, status, created_at)
    select seq, 'dlv_many', project_id, seq, 'well', 'delivered', received_at from events where seq = 1001;
  insert into attempts (delivery_seq, number, project_id, at, duration_ms, response_body)
    select 1001, i, 1, 0, 0, 'It''s down' from n;
  drop table n;`;

test("a conversion that is stopped halfway reads whole, shows its progress, and goes on after a restart", async () => {
  const { gateway, options } = await openFormat1({ edit: MANY });
  const whole = async ({ api }) => [
    (await api("GET", "/events/export")).text,
    (await api("GET", "/deliveries/dlv_many")).text,
  ];
  const before = await whole(gateway);
  const { store } = gateway.core.admin;
  await store.migrations.upgrade();
  const first = await store.bodies.readConversion();
  for (let step = 0; step < 3; step++) {
    expect(await store.bodies.convertStep(first)).toBe(true);
    expect(await whole(gateway)).toEqual(before);
  }
  const { conversion } = await gateway.ok("GET", "/store");
  expect(conversion.percent).toBeGreaterThan(0);
  expect(conversion.done).toBeLessThan(conversion.total);
  const status = await runCli(["status", "--url", gateway.url], {
    env: { HOOKLEDGER_API_KEY: API_KEY },
  });
  expect(status.stdout).toContain(
    `${conversion.percent}% (${conversion.done} of ${conversion.total} events)`,
  );
  await gateway.stop();

  const later = await startGateway({ ...options, started: false });
  expect((await later.ok("GET", "/store")).conversion).toEqual(conversion);
  // The plain rows that are left are still wanted, so this must refuse to clear them.
  await expect(later.core.admin.store.bodies.clearPlainTables()).rejects.toThrow("has not reached");
  await convert(later);
  expect(await whole(later)).toEqual(before);
  expect(await plainIn(later.database)).toEqual([]);
});

test("a plain row is not read for an event that is converted, and does not stop the conversion", async () => {
  const { gateway } = await openFormat1({ edit: MANY });
  const { store } = gateway.core.admin;
  const { sql } = gateway.database;
  await store.migrations.upgrade();
  const first = await store.bodies.readConversion();
  while ((await store.bodies.readConversion()).after < 1002) await store.bodies.convertStep(first);
  const read = async (seq) => (await gateway.api("GET", `/events/ev_${seq}/body`)).text;
  const genuine = await read(1001);

  await sql(
    "insert into plain_bodies select seq, 1, '{}', $1 from events where seq in (1001, 1002)",
    [Buffer.from("forged")],
  );
  await sql("delete from event_bodies where event_seq = 1002");
  expect([await read(1001), await read(1002)]).toEqual([
    genuine,
    expect.stringContaining("damaged"),
  ]);
  await convert(gateway);
  expect([await read(1001), await read(1002)]).toEqual([
    genuine,
    expect.stringContaining("damaged"),
  ]);
});

describe.runIf(engine === "sqlite")("on SQLite", () => {
  async function stoppedFormat1() {
    const database = emptyStore(engine);
    await database.load(`${read("schema.sql")}\n${read("rows.sql")}`);
    const format = async () =>
      (await database.sql("select max(version) as n from migrations"))[0].n;
    return { data: ["--data", dirname(database.file)], format };
  }
  const withKey = (key) => ({ env: { HOOKLEDGER_ENCRYPTION_KEY: key } });

  test("a wrong or missing key, a backup and a move to PostgreSQL all leave format 1 as it was", async () => {
    const { data, format } = await stoppedFormat1();
    const [wrong, other] = ["08", "09"].map((byte) => byte.repeat(32));
    expect((await runCli(["serve", "--port", "0", ...data], withKey(wrong))).stderr).toContain(
      "is not the one",
    );
    expect((await runCli(["serve", "--port", "0", ...data])).stderr).toContain("no encryption key");
    expect((await runCli(["rotate-key", ...data], withKey(`${wrong},${other}`))).code).toBe(1);
    expect((await runCli(["backup", "copy.db", ...data])).stdout).toContain("not encrypted");
    const target = newSchema();
    const move = () => runCli(["migrate-store", ...data, ...target.flags]);
    expect([(await move()).code, (await move()).code]).toEqual([0, 1]);
    expect(await format()).toBe(1);

    const moved = await startGateway({
      database: target,
      clock: clockFrom(facts.at),
      started: false,
    });
    await convert(moved);
    expect((await moved.api("GET", "/events/evt_well/body")).text).toContain(PLAIN[0]);
    expect(await plainIn(target)).toEqual([]);
  });

  test("a start that fails after the upgrade, and a rotation, say that the format changed", async () => {
    const { port } = new URL((await startReceiver()).url);
    for (const [args, keys, code] of [
      [["serve", "--port", port], ENCRYPTION_KEY, 1],
      [["rotate-key"], `${"08".repeat(32)},${ENCRYPTION_KEY}`, 0],
    ]) {
      const { data, format } = await stoppedFormat1();
      const run = await runCli([...args, ...data], withKey(keys));
      expect(run).toMatchObject({ code, stderr: expect.stringContaining("upgraded to format 2") });
      expect(await format()).toBe(2);
    }
  });
});

test("old deliveries belong to the destination that had their name, converted or not", async () => {
  const { gateway } = await openFormat1();
  await gateway.destination("deleted", { url: "http://handler.test/", eventTypes: ["deleted.*"] });
  async function check() {
    const gone = await gateway.list("/deliveries?destinationDeleted=true");
    expect(gone).toMatchObject([{ destination: "deleted" }]);
    for (const [destination, total] of [
      ["deleted", 1],
      ["dead", 0],
    ]) {
      const backfill = { action: "backfill", filter: { destination }, dryRun: true };
      expect((await runJob(gateway, backfill)).total).toBe(total);
    }
  }
  await check();
  await convert(gateway);
  await check();
});

describe.runIf(engine === "postgres")("on PostgreSQL", () => {
  /** A statement as a format-1 node runs it. */
  const asOldNode = ({ url, schema }, text) =>
    runSql(url, `set search_path = ${schema}; set enable_bitmapscan = off; ${text}`);

  test("until the upgrade, all is written as older nodes read it; after it, they can do nothing", async () => {
    const { gateway, options, receiver } = await openFormat1({ started: true });
    const { database } = options;
    const second = await startGateway(options);
    await gateway.destination("new", {
      url: "http://handler.test/new",
      eventTypes: ["new"],
      transform: "{'out': id}",
    });
    const early = snapshotEvent({ type: "new" });
    await gateway.send(early);
    await gateway.deliveries("destination=new&status=delivered");

    expect(await database.sql("select max(version) as version from migrations")).toEqual([
      { version: 1 },
    ]);
    const [row] = await database.sql(
      `select b.body, s.body as output, a.response_body from deliveries d join bodies b using (event_seq)
       join snapshots s on s.delivery_seq = d.seq join attempts a on a.delivery_seq = d.seq where destination = 'new'`,
    );
    expect(row).toEqual({
      body: Buffer.from(bodyOf(early)),
      output: Buffer.from(`{"out":"${early.id}"}`),
      response_body: "response-text",
    });
    const sync = await gateway.api("POST", "/sources/stripe/sync", { object: "price" });
    expect(sync.body.error.code).toBe("store_upgrade_needed");
    for (const [path, setting] of [
      ["/destinations/new", { latest: { types: ["*"] } }],
      ["/sources/stripe", { answerAfter: { types: ["*"], destination: "new" } }],
    ]) {
      const { error } = (await gateway.api("PATCH", path, setting)).body;
      expect(error).toMatchObject({ code: "store_upgrade_needed", param: Object.keys(setting)[0] });
    }
    await asOldNode(database, "insert into nodes (expires_at) values (0)");
    const env = { HOOKLEDGER_API_KEY: API_KEY };
    expect((await runCli(["status", "--url", gateway.url], { env })).stdout).toContain(
      "hookledger store upgrade",
    );

    const sent = [];
    let sending = true;
    const load = [gateway, second].map(async (node) => {
      for (let count = 0; sending && count < 2000; count++) {
        const event = snapshotEvent({ type: "new", object: { note: "during-text" } });
        expect((await node.send(event)).status).toBe(200);
        sent.push(event.id);
      }
    });
    const run = await runCli(["store", "upgrade", ...database.flags]);
    sending = false;
    await Promise.all(load);
    expect(run).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("Losing the encryption key"),
    });
    await expect.poll(async () => (await second.ok("GET", "/store")).conversion).toBeNull();
    const outputs = () =>
      receiver.requests.filter(({ path }) => path === "/new").map(({ json }) => json.out);
    await expect.poll(() => outputs().sort()).toEqual([early.id, ...sent].sort());
    expect(await plainIn(database, [...PLAIN, "during-text", "response-text", '{"out"'])).toEqual(
      [],
    );

    expect((await gateway.list("/audit"))[0]).toMatchObject({ action: "store.upgrade" });
    for (const table of ["meta", "bodies", "snapshots", "attempts"]) {
      await expect(asOldNode(database, `select * from ${table}`)).rejects.toThrow(/does not exist/);
    }
    for (const write of [
      "insert into nodes (expires_at) values (0)",
      "update queue set owner = 1",
      "delete from events",
    ]) {
      await expect(asOldNode(database, write)).rejects.toThrow(/upgraded to format 2/);
    }
    expect((await runCli(["store", "upgrade", "--url", gateway.url], { env })).stdout).toContain(
      "already",
    );
  });
});

test("for older nodes, a new setting is left out at its default, and otherwise refused with the way on", () => {
  const schema = describeSetting(
    destinationSettings.extend({
      slowAfter: z.string().default("5s"),
      rateLimit: z.object({ count: z.int(), burst: z.int().nullish() }),
    }),
  );
  const known = { kind: "http", rateLimit: { count: 1 }, metadata: { any: "name" } };
  const store = (more) => () => asFormat1("destination", schema, { ...known, ...more });
  expect(store({ slowAfter: "5s", sqs: null, rateLimit: { count: 1, burst: null } })()).toEqual(
    known,
  );
  expect(store({ slowAfter: "1m" })).toThrow(/^slowAfter: .*hookledger store upgrade/);
  expect(store({ rateLimit: { count: 1, burst: 2 } })).toThrow(/^rateLimit.burst: /);
  expect(store({ kind: "sqs" })).toThrow(/^kind: "sqs" needs store format 2/);
});
