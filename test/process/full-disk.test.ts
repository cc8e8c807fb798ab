import { randomBytes } from "node:crypto";
import { join } from "node:path";
import Database from "better-sqlite3";
import { describe, expect, onTestFinished, test } from "vitest";
import { KIB, MIB } from "../../src/model/units.js";
import { API_KEY } from "../support/client.js";
import { snapshotEvent } from "../support/events.js";
import { scratchFolder } from "../support/folder.js";
import { runCli, SERVE_ENV, startServe } from "../support/process.js";
import { startReceiver } from "../support/receiver.js";
import { canMakeSmallDisk, smallDisk } from "../support/small-disk.js";
import { sqliteAt } from "../support/store.js";
import { stop } from "./fixtures.js";

const RESERVE = "hookledger.db.reserve";

function serveOn(disk, ...args) {
  return startServe(["--data", disk.path, ...args], { env: { ...SERVE_ENV, ...disk.env } });
}

function runOn(disk, ...args) {
  const env = { HOOKLEDGER_API_KEY: API_KEY, ...disk.env };
  return runCli([...args, "--data", disk.path], { env });
}

/** Its text is random, so that it takes about `size` bytes in the store too. */
function eventOf(size, customer = "cus_1") {
  return snapshotEvent({ object: { customer, text: randomBytes(size).toString("base64") } });
}

/** Sends up to `most` events, until one is refused. Returns the ids of those that got a 200. */
async function sendEvents(gateway, most, size) {
  const ids = [];
  for (let sent = 0; sent < most; sent += 4) {
    const responses = await Promise.all([1, 2, 3, 4].map(() => gateway.send(eventOf(size))));
    ids.push(...responses.filter(({ status }) => status === 200).map(({ body }) => body.id));
    const refused = responses.filter(({ status }) => status !== 200);
    for (const { status } of refused) expect(status).toBe(503);
    if (refused.length > 0) break;
  }
  return ids;
}

const readiness = async ({ url }) => (await fetch(`${url}/readyz`)).status;

async function storedIds(gateway) {
  return (await gateway.list("/events?limit=1000")).map(({ id }) => id).sort();
}

async function expectRefusing(gateway) {
  expect(await readiness(gateway)).toBe(503);
  expect((await gateway.send()).status).toBe(503);
}

async function expectAccepting(gateway) {
  await expect.poll(() => readiness(gateway)).toBe(200);
  expect((await gateway.send(eventOf(20 * KIB))).status).toBe(200);
}

/** These write and sync the most, so only `.ci/run` asks for them. */
const thorough = test.runIf(process.env.TEST_THOROUGH);

describe.runIf(canMakeSmallDisk)("a full disk", () => {
  thorough(
    "that events filled restarts, delivers, prunes itself free and takes events again",
    async () => {
      const disk = smallDisk(24 * MIB);
      const receiver = await startReceiver();
      const first = await serveOn(disk);
      await first.destination("app", { url: receiver.url, status: "paused" });
      const ids = await sendEvents(first, 1000, 40 * KIB);
      expect(ids.length * 40 * KIB).toBeGreaterThan(16 * MIB);
      await expectRefusing(first);
      await stop(first, "SIGKILL");

      const second = await serveOn(disk);
      await expectRefusing(second);
      expect(await storedIds(second)).toEqual(ids.toSorted());
      expect((await fetch(second.adminUrl)).status).toBe(200);
      await second.ok("PATCH", "/destinations/app", { status: "enabled" });
      await second.deliveries("status=delivered", ids.length);
      await stop(second);

      const third = await serveOn(disk, "--retention", "1s");
      await expect.poll(() => storedIds(third)).toEqual([]);
      await expectAccepting(third);
      await stop(third);
      expect(disk.sizeOf(RESERVE)).toBe(3 * MIB);
    },
  );

  test.each(["SIGTERM", "SIGKILL"])(
    "that another program keeps full restarts after %s, erases, discards and prunes",
    async (signal) => {
      const disk = smallDisk(64 * MIB);
      const first = await serveOn(disk);
      await first.destination("app", { url: (await startReceiver()).url, status: "paused" });
      const ids = await sendEvents(first, 160, 40 * KIB);
      ids.push((await first.send(eventOf(KIB, "cus_gone"))).body.id);
      disk.fill();
      const filling = setInterval(() => disk.fill(), 50);
      onTestFinished(() => clearInterval(filling));
      expect((await first.send()).status).toBe(503);
      await stop(first, signal);
      disk.fill();

      const second = await serveOn(disk, "--retention", "1s");
      await expectRefusing(second);
      expect(await storedIds(second)).toEqual(ids.toSorted());
      expect(await second.ok("POST", "/customers/cus_gone/erase")).toMatchObject({ events: 1 });
      await second.ok("POST", "/jobs", { action: "discard", filter: { status: "pending" } });
      await expect.poll(() => storedIds(second)).toEqual([]);
      await expectAccepting(second);

      clearInterval(filling);
      disk.unfill();
      await expect.poll(() => disk.sizeOf(RESERVE)).toBe(8 * MIB);
      expect(await runOn(disk, "store", "check")).toMatchObject({ code: 0 });
    },
  );

  test("erases more than the reserve holds, and the room goes to new events", async () => {
    const disk = smallDisk(16 * MIB);
    const gateway = await serveOn(disk);
    const ids = await sendEvents(gateway, 1000, 100 * KIB);
    disk.fill();
    await expectRefusing(gateway);
    const erased = await gateway.ok("POST", "/customers/cus_1/erase");
    expect(erased).toMatchObject({ events: ids.length });
    await expectAccepting(gateway);
  });

  thorough("refuses an event that is larger than the room, and takes the next", async () => {
    const disk = smallDisk(32 * MIB);
    const gateway = await serveOn(disk);
    await gateway.ok("PATCH", "/sources/stripe", { maxBody: "20MiB" });
    await sendEvents(gateway, 60, 40 * KIB);
    disk.fill(5 * MIB);
    expect((await gateway.send(eventOf(8 * MIB))).status).toBe(503);
    // On a busy machine the large one may still be holding up the writer.
    await expect.poll(async () => (await gateway.send()).status).toBe(200);
    await expect.poll(() => disk.sizeOf(RESERVE)).toBe(4 * MIB);
  });

  thorough("prunes an event that is larger than the reserve", async () => {
    const disk = smallDisk(24 * MIB);
    const first = await serveOn(disk);
    await first.ok("PATCH", "/sources/stripe", { maxBody: "20MiB" });
    expect((await first.send(eventOf(4 * MIB))).status).toBe(200);
    await stop(first);
    disk.fill();

    const second = await serveOn(disk, "--retention", "1s");
    await expect.poll(() => storedIds(second)).toEqual([]);
    await expectAccepting(second);
  });

  thorough("keeps its reserve from events while a long read holds the log", async () => {
    const disk = smallDisk(32 * MIB);
    const first = await serveOn(disk);
    const ids = await sendEvents(first, 60, 40 * KIB);
    const backup = new Database(join(disk.path, "hookledger.db"), { readonly: true });
    onTestFinished(() => void backup.close());
    backup.exec("begin; select count(*) from events");
    ids.push(...(await sendEvents(first, 1000, 40 * KIB)));
    expect(disk.sizeOf(RESERVE)).toBeGreaterThanOrEqual(4 * MIB);
    backup.close();
    await expectAccepting(first);
    await stop(first, "SIGKILL");
    disk.fill();

    const second = await serveOn(disk);
    expect(await storedIds(second)).toEqual(expect.arrayContaining(ids));
    expect(await runOn(disk, "store", "check")).toMatchObject({ code: 0 });
  });

  thorough("starts after a crash that left thousands of deliveries claimed", async () => {
    const disk = smallDisk(64 * MIB);
    const receiver = await startReceiver();
    const first = await serveOn(disk);
    for (let count = 0; count < 20; count++) {
      await first.destination(`app-${count}`, { url: receiver.url, status: "paused" });
    }
    await sendEvents(first, 200, KIB);
    await stop(first);
    const store = sqliteAt(join(disk.path, "hookledger.db"));
    await store.sql("update queue set owner = 1, started_at = 1");
    disk.fill();

    const second = await serveOn(disk);
    await expectRefusing(second);
    expect(await store.sql("select count(*) as rows, count(owner) as claimed from queue")).toEqual([
      { rows: 4000, claimed: 0 },
    ]);
    expect(await store.sql("select count(*) as rows from delivery_attempts")).toEqual([
      { rows: 4000 },
    ]);
  });

  thorough("leaves room to prune after failing attempts have taken their share", async () => {
    const disk = smallDisk(16 * MIB);
    const receiver = await startReceiver(() => ({
      status: 500,
      body: randomBytes(3 * KIB).toString("base64"),
    }));
    const first = await serveOn(disk);
    const retry = { delays: Array(20).fill("100ms") };
    const settings = { url: receiver.url, status: "paused", retry, breaker: false };
    for (const name of ["a", "b", "c", "d"]) await first.destination(name, settings);
    await sendEvents(first, 1000, 40 * KIB);
    disk.fill();
    for (const name of ["a", "b", "c", "d"])
      await first.ok("PATCH", `/destinations/${name}`, { status: "enabled" });
    await expect.poll(() => first.stderr).toMatch(/kept for pruning.*Delivery is held up/);
    await stop(first, "SIGKILL");
    expect(await runOn(disk, "store", "check")).toMatchObject({ code: 0 });

    const second = await serveOn(disk, "--retention", "1s");
    await second.ok("POST", "/jobs", { action: "discard", filter: { status: "pending" } });
    await expect.poll(() => storedIds(second)).toEqual([]);
    await expectAccepting(second);
  });

  test("can be checked and backed up to another disk, with the gateway stopped", async () => {
    const disk = smallDisk(16 * MIB);
    const gateway = await serveOn(disk);
    await sendEvents(gateway, 8, KIB);
    await stop(gateway);
    disk.fill();
    expect(await runOn(disk, "store", "check")).toMatchObject({ code: 0 });
    disk.fill();
    const backup = await runOn(disk, "backup", join(scratchFolder(), "copy.db"));
    expect(backup).toMatchObject({ code: 0, stdout: expect.stringContaining("Events: 8.") });
  });

  test("is announced by an incident beforehand, which escalates and resolves", async () => {
    const disk = smallDisk(64 * MIB);
    const alerts = await startReceiver();
    const gateway = await serveOn(disk, "--forward-to", (await startReceiver()).url);
    await gateway.ok("PUT", "/alert-channels/ops", { kind: "webhook", url: alerts.url });
    const heard = () => alerts.requests.map(({ body }) => JSON.parse(body));
    async function metric(name) {
      const headers = { authorization: `Bearer ${API_KEY}` };
      const text = await (await fetch(`${gateway.adminUrl}/metrics`, { headers })).text();
      return Number(text.match(new RegExp(`^hookledger_${name}.* (\\d+)$`, "m"))[1]);
    }
    expect(await metric("store_room_bytes")).toBeGreaterThan(50 * MIB);

    disk.fill(4 * MIB);
    await expect.poll(heard).toHaveLength(1);
    expect(heard()[0].incident).toMatchObject({
      kind: "disk_space_low",
      subjectKind: "store",
      summary: expect.stringMatching(/room for [23](\.\d)? MiB more/),
      advice: expect.stringContaining("--retention"),
    });
    expect((await gateway.send()).status).toBe(200);
    expect(await metric('open_incidents{kind="disk_space_low"')).toBe(1);
    const [{ name }] = await gateway.list("/destinations");
    const doctor = await runOn(disk, "doctor", "--destination", name);
    expect(doctor.stdout).toMatch(/^WARN +disk +.*room for/m);

    disk.fill();
    await expect.poll(heard).toHaveLength(2);
    expect(heard()[1].incident.summary).toContain("is full");
    expect(await metric("store_room_bytes")).toBe(0);

    disk.unfill();
    await expect
      .poll(() => heard().map(({ type }) => type))
      .toEqual(["incident.opened", "incident.escalated", "incident.resolved"]);
  });
});
