import { randomBytes } from "node:crypto";
import Database from "better-sqlite3";
import { expect, onTestFinished, test } from "vitest";
import { batchesOf, listTables } from "../../src/store/maintenance/sqlite-tables.js";
import { withPostgres } from "../../src/store/maintenance/with-postgres.js";
import { NO_RETRY } from "../delivery/fixtures.js";
import { bodyOf, snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { runCli } from "../support/process.js";
import { startReceiver } from "../support/receiver.js";
import { ENCRYPTION_KEY, newSchema } from "../support/store.js";
import { startOn, startOnFolder } from "./fixtures.js";

const move = (folder, target) => runCli(["migrate-store", "--data", folder.path, ...target.flags]);

function onPostgres(target, text) {
  const select = async (_tx, query) => (await query(text)).rows;
  return withPostgres(target, ({ transact }) => transact(10_000, select));
}

function onSqlite(folder, statements) {
  new Database(folder.database).exec(statements).close();
}

async function history(gateway) {
  const whole = async (path) => {
    const rows = await gateway.list(path);
    return Promise.all(rows.map(({ id }) => gateway.ok("GET", `${path}/${id}`)));
  };
  const lists = [
    "/sources",
    "/destinations",
    "/keys",
    "/audit",
    "/rejections",
    "/alert-channels",
    "/monitors",
    "/monitors/app/probes",
  ].map(gateway.list);
  return Promise.all([whole("/events"), whole("/deliveries"), ...lists]);
}

test("history, pending work, dedupe ids, secrets and API keys all move", async () => {
  const { folder, gateway } = await startOnFolder();
  await gateway.send(snapshotEvent({ type: "matched.by.none" }));
  await gateway.send(snapshotEvent(), { secret: "whsec_wrong" });
  const good = await startReceiver();
  const bad = await startReceiver(() => ({ status: 500, body: "a\0b\uffff0" }));
  await gateway.destination("good", { url: good.url });
  await gateway.destination("dead", { url: bad.url, retry: NO_RETRY });
  const { secret } = await gateway.destination("later", {
    url: bad.url,
    retry: { delays: ["1h"] },
  });
  const { key } = await gateway.ok("POST", "/keys", { name: "ci", scope: "admin" });
  const events = [snapshotEvent(), snapshotEvent({ padding: "é".repeat(200_000) })];
  for (const event of [...events, events[0]]) await gateway.send(event);
  await gateway.deliveries("status=delivered", 2);
  const [dead] = await gateway.deliveries("status=failed", 2);
  await gateway.ok("POST", `/deliveries/${dead.id}/discard`);
  const waiting = () => gateway.deliveries("status=pending", 2);
  await expect.poll(waiting).toMatchObject([{ attemptCount: 1 }, { attemptCount: 1 }]);
  const pending = await waiting();
  const pager = await startReceiver();
  await gateway.ok("PUT", "/alert-channels/ops", {
    kind: "slack",
    url: pager.url,
    incidents: ["monitor_down"],
  });
  await gateway.ok("POST", "/alert-channels/ops/test");
  await gateway.ok("PUT", "/monitors/app", { url: pager.url, every: "1d" });
  await expect.poll(() => gateway.list("/monitors/app/probes")).toHaveLength(1);
  const before = await history(gateway);
  expect(JSON.stringify(before)).toContain("a\\u0000b\uffff0");
  await gateway.stop();
  // As a killed gateway and deleted rows would leave it.
  onSqlite(
    folder,
    `insert into nodes (id, expires_at) values (77, 9000000000000); update queue set owner = 77;
     update sqlite_sequence set seq = 5000 where name = 'events'`,
  );

  const target = newSchema();
  const aliases = ["--from", folder.path, "--to", target.url, "--database-schema", target.schema];
  const run = await runCli(["migrate-store", ...aliases]);
  expect(run).toMatchObject({ code: 0, stderr: expect.stringContaining("Copying events: 3 of 3") });
  expect(run.stdout).toMatch(/ 6 {2}deliveries/);
  expect(run.stdout).toContain(`contents of ${folder.pathOf("encryption-key")}`);
  expect(run.stdout).not.toContain(ENCRYPTION_KEY);

  const moved = await startGateway({ database: target, clock: gateway.clock });
  expect(await history(moved)).toEqual(before);
  expect((await moved.api("GET", "/events", undefined, { key })).status).toBe(200);

  bad.respond = () => 200;
  moved.clock.advance("2h");
  await moved.deliveries("status=delivered", 4);
  for (const [index, { id }] of pending.entries()) {
    const requests = bad.requests.filter(({ headers }) => headers["webhook-id"] === id);
    expect(requests.map(({ body }) => String(body))).toEqual(Array(2).fill(bodyOf(events[index])));
  }

  expect((await moved.send(events[1])).body.id).toBe(pending[1].eventId);
  await moved.send();
  const seqs = await onPostgres(target, "select seq from events order by seq");
  expect(seqs.map(({ seq }) => seq)).toEqual([1, 2, 3, 5001]);
  expect(await moved.ok("GET", "/destinations/later/secret")).toMatchObject({ secret });
});

test("a running gateway, and a target with data, are refused", async () => {
  const { folder, gateway } = await startOnFolder();
  await gateway.send();
  const target = newSchema();
  const early = await move(folder, target);
  expect(early).toMatchObject({ code: 1, stderr: expect.stringMatching(/is using .* Stop it/) });

  await gateway.stop();
  const node = await startOn(target);
  const run = await move(folder, target);
  expect(run).toMatchObject({ code: 1, stderr: expect.stringContaining("already has data") });
  expect(await node.list("/events")).toEqual([]);
});

test("a count that differs undoes the move, and a table added later moves too", async () => {
  const { folder, gateway } = await startOnFolder();
  await gateway.send();
  await gateway.stop();
  const target = newSchema();
  await (await target.open()).close();
  const table = 'create table later ("order" bigint, note text)';
  onSqlite(folder, `${table}; insert into later values (9007199254740993, 'a' || char(0) || 'b')`);
  await onPostgres(target, table);
  await onPostgres(target, "create rule lose as on insert to seen do instead nothing");

  const run = await move(folder, target);
  expect(run).toMatchObject({ code: 1, stderr: expect.stringMatching(/seen has 1 .* but 0/) });
  expect(await onPostgres(target, "select seq from events")).toEqual([]);

  await onPostgres(target, "drop rule lose on seen");
  expect((await move(folder, target)).code).toBe(0);
  expect(await onPostgres(target, 'select "order"::text, note from later')).toEqual([
    { order: "9007199254740993", note: "a\0b" },
  ]);
});

test("a batch is bounded by its values and by its bytes", () => {
  const database = new Database(":memory:");
  onTestFinished(() => void database.close());
  database.exec(`
    create table large (id integer primary key autoincrement, body);
    create table many as
      with recursive n(i) as (select 1 union all select i + 1 from n where i < 25000) select i, -i from n`);
  const insert = database.prepare("insert into large (body) values (?)");
  for (let row = 0; row < 5; row++) insert.run(randomBytes(3_000_000));
  const sizes = listTables(database).map((table) =>
    [...batchesOf(database, table)].map((batch) => batch.length),
  );
  expect(sizes).toEqual([
    [2, 2, 1],
    [10_000, 10_000, 5000],
  ]);
});
