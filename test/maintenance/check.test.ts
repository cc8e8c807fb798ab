import { closeSync, openSync, truncateSync, writeSync } from "node:fs";
import { expect, test } from "vitest";
import { snapshotEvent } from "../support/events.js";
import { runCli } from "../support/process.js";
import { startReceiver } from "../support/receiver.js";
import { ENCRYPTION_KEY, newSchema } from "../support/store.js";
import { startOn, startOnFolder } from "./fixtures.js";

/** Overwrites one page in the middle of a table, and returns how many rows it held. */
async function damageOnePage({ sql, file }, table = "event_bodies") {
  const pages = await sql(
    "select pageno, ncell, pgsize from dbstat where name = $1 and pagetype = 'leaf' order by path",
    [table],
  );
  const { pageno, ncell, pgsize } = pages[1];
  const descriptor = openSync(file, "r+");
  writeSync(descriptor, Buffer.alloc(pgsize, 0xff), 0, pgsize, (pageno - 1) * pgsize);
  closeSync(descriptor);
  return ncell;
}

test("one damaged page makes dead letters of its own events, and the rest flows", async () => {
  const { folder, gateway } = await startOnFolder();
  const receiver = await startReceiver();
  const common = { url: receiver.url, status: "paused" };
  await gateway.destination("plain", { ...common, eventTypes: ["first"] });
  await gateway.destination("keyed", {
    ...common,
    eventTypes: ["first"],
    ordering: { mode: "key", hold: "0s" },
  });
  await gateway.destination("other", { ...common, eventTypes: ["second"] });
  const object = { id: "in_1" };
  for (const type of ["first", "second"]) {
    for (let count = 0; count < 60; count++) await gateway.send(snapshotEvent({ type, object }));
  }
  const check = (...more) => runCli(["store", "check", "--data", folder.path, ...more]);
  expect(await check()).toMatchObject({ code: 0, stdout: expect.stringContaining("120 events") });
  await gateway.stop();
  const lost = await damageOnePage(gateway.database);

  const later = await startOn(gateway.database);
  for (const name of ["plain", "keyed", "other"])
    await later.ok("PATCH", `/destinations/${name}`, { status: "enabled" });
  const dead = await later.deliveries("status=failed&error=damaged", 2 * lost);
  await later.deliveries("status=delivered", 180 - 2 * lost);
  expect((await later.send(snapshotEvent({ type: "second" }))).status).toBe(200);
  await later.deliveries("destination=other&status=delivered", 61);
  expect(await later.list("/events?q=first&limit=1000")).toHaveLength(60 - lost);
  await later.core.watch.look();
  const summaries = (await later.list("/incidents?status=open&kind=dead_letters")).map(
    ({ summary }) => summary,
  );
  expect(summaries).toEqual([
    expect.stringContaining("damaged"),
    expect.stringContaining("damaged"),
  ]);

  const found = await check("--json");
  const { fileProblems, damagedEvents } = JSON.parse(found.stdout);
  expect(found.code).toBe(1);
  expect(fileProblems).not.toEqual([]);
  expect(new Set(damagedEvents)).toEqual(new Set(dead.map(({ eventId }) => eventId)));
});

test("pruning goes past a damaged page, and keeps only the events on it and beside it", async () => {
  const { gateway } = await startOnFolder();
  for (let count = 0; count < 300; count++) await gateway.send();
  await gateway.stop();
  const lost = await damageOnePage(gateway.database);

  gateway.clock.advance("31d");
  const later = await startOn(gateway.database, { clock: gateway.clock });
  await expect.poll(() => later.logs.map(({ message }) => message)).toContain("Pruned old events");
  const kept = await later.list("/events?limit=1000");
  expect(kept.length).toBeGreaterThanOrEqual(lost);
  expect(kept.length).toBeLessThanOrEqual(3 * lost);
  expect((await later.send()).status).toBe(200);
});

test("an erasure erases all but what lies on a damaged page, and names that each time", async () => {
  const { folder, gateway } = await startOnFolder();
  await gateway.destination("app", { url: (await startReceiver()).url, status: "paused" });
  for (let count = 0; count < 100; count++) await gateway.send();
  await gateway.send(snapshotEvent({ object: { customer: "cus_2" } }));
  await gateway.stop();
  const lost = await damageOnePage(gateway.database);
  const check = await runCli(["store", "check", "--json", "--data", folder.path]);
  const { damagedEvents } = JSON.parse(check.stdout);

  const later = await startOn(gateway.database);
  for (const _time of ["first", "again"]) {
    const { status, body } = await later.api("POST", "/customers/cus_1/erase");
    expect([status, body.error.code]).toEqual([409, "damaged"]);
    expect(body.error.message).toContain(`the bodies of ${lost} events`);
    expect(body.error.message.match(/ev_\w+/g)).toEqual(damagedEvents.slice(0, 10));
  }
  await later.deliveries("status=discarded", 100);
  expect(await later.ok("POST", "/customers/cus_2/erase")).toEqual({ events: 1, discarded: 1 });
  const holding =
    "select 1 from event_bodies where event_seq = $1 and sealed != zeroblob(length(sealed))";
  for (const { seq, id } of await later.database.sql("select seq, id from events")) {
    expect(await later.ok("GET", `/events/${id}`)).toMatchObject({ erased: true });
    if (!damagedEvents.includes(id)) expect(await later.database.sql(holding, [seq])).toEqual([]);
  }
});

test("a store that was cut to nothing does not pass for a new one", async () => {
  const { folder, gateway } = await startOnFolder();
  await gateway.stop();
  truncateSync(folder.database);
  for (const command of [
    ["serve", "--port", "0"],
    ["store", "check"],
    ["backup", "copy.db"],
  ]) {
    const run = await runCli([...command, "--data", folder.path]);
    expect(run, command[0]).toMatchObject({ code: 1, stderr: expect.stringContaining("empty") });
  }
});

test("on PostgreSQL the check names what was altered, and refuses a wrong key", async () => {
  const database = newSchema();
  const gateway = await startOn(database);
  await gateway.destination("app", { url: (await startReceiver()).url, transform: "{'id': id}" });
  for (let count = 0; count < 3; count++) await gateway.send();
  const [first, second] = await gateway.deliveries("status=delivered", 3);
  const check = (key = ENCRYPTION_KEY) =>
    runCli(["store", "check", ...database.flags], { env: { HOOKLEDGER_ENCRYPTION_KEY: key } });
  expect(await check()).toMatchObject({ code: 0, stdout: expect.stringContaining("No damage") });

  await database.sql("update event_bodies set sealed = 'x' where event_seq = 1");
  await database.sql("update transform_outputs set sealed = 'x' where delivery_seq = 2");
  const { code, stdout } = await check();
  expect([code, stdout.match(/(ev|dlv)_\w+/g)]).toEqual([1, [first.eventId, second.id]]);
  expect((await check("08".repeat(32))).stderr).toContain("is not the one");
});

test.for(["deliveries", "events"])(
  "a damaged page of %s holds up only its own, opens an incident, and lets the gateway start",
  async (table) => {
    const { gateway } = await startOnFolder();
    const receiver = await startReceiver();
    const common = { url: receiver.url, status: "paused" };
    await gateway.destination("hurt", { ...common, eventTypes: ["first"] });
    await gateway.destination("other", { ...common, eventTypes: ["second"] });
    for (const [type, count] of [
      ["first", 150],
      ["second", 10],
    ]) {
      await Promise.all(Array.from({ length: count }, () => gateway.send(snapshotEvent({ type }))));
    }
    await gateway.stop();
    // As after a crash, so that the start has attempts to record on that page.
    await gateway.database.sql("update queue set owner = 1, started_at = 1");
    const lost = await damageOnePage(gateway.database, table);

    const later = await startOn(gateway.database);
    for (const name of ["hurt", "other"])
      await later.ok("PATCH", `/destinations/${name}`, { status: "enabled" });

    await receiver.received(160 - lost);
    await later.send(snapshotEvent({ type: "first" }));
    expect(await receiver.received(161 - lost)).toHaveLength(161 - lost);
    const incidents = (one) =>
      one.core.watch.look().then(() => one.list("/incidents?status=open&kind=store_damaged"));
    expect(await incidents(later)).toHaveLength(1);
    await later.stop();
    expect(await incidents(await startOn(gateway.database))).toHaveLength(1);
  },
);
