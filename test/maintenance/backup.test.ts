import {
  closeSync,
  copyFileSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { expect, onTestFinished, test } from "vitest";
import { backUp } from "../../src/store/maintenance/backup.js";
import { snapshotEvent } from "../support/events.js";
import { scratchFolder } from "../support/folder.js";
import { startGateway } from "../support/gateway.js";
import { runCli } from "../support/process.js";
import { startReceiver } from "../support/receiver.js";
import { ENCRYPTION_KEY, sqliteAt } from "../support/store.js";
import { startOnFolder } from "./fixtures.js";

test("a backup taken under load is restored, and delivers every event acknowledged before it", async () => {
  const { folder, gateway } = await startOnFolder();
  const receiver = await startReceiver();
  await gateway.destination("app", { url: receiver.url, status: "paused" });
  const acknowledged = [];
  let loading = true;
  async function load() {
    while (loading && acknowledged.length < 5000) {
      const event = snapshotEvent();
      expect((await gateway.send(event)).status).toBe(200);
      acknowledged.push(event.id);
    }
  }
  const senders = [load(), load()];
  await expect.poll(() => acknowledged.length).toBeGreaterThan(20);
  const before = [...acknowledged];
  const copies = join(scratchFolder(), "today");
  const run = await runCli(["backup", `${copies}/`, "--data", folder.path]);
  loading = false;
  await Promise.all(senders);
  await gateway.stop();

  expect(run).toMatchObject({ code: 0, stderr: expect.stringMatching(/pages: ([\d,]+) of \1\n/) });
  expect(run.stdout).toMatch(/encryption key is not included[\s\S]*To restore/);
  expect(run.stdout).not.toContain(ENCRYPTION_KEY);
  expect(acknowledged.length).toBeGreaterThan(before.length);
  expect(readdirSync(copies)).toEqual(["hookledger.db"]);
  expect(statSync(join(copies, "hookledger.db")).mode & 0o777).toBe(0o600);

  const file = join(scratchFolder(), "hookledger.db");
  copyFileSync(join(copies, "hookledger.db"), file);
  const restored = await startGateway({ database: sqliteAt(file) });
  await restored.ok("PATCH", "/destinations/app", { status: "enabled" });
  const events = Number(/Events: ([\d,]+)/.exec(run.stdout)[1].replaceAll(",", ""));
  await receiver.received(events);
  expect(new Set(receiver.ids()).size).toBe(events);
  expect(receiver.ids()).toEqual(expect.arrayContaining(before));
});

test("a commit between every two steps neither restarts the copy nor enters it", async () => {
  const { folder, gateway } = await startOnFolder();
  await gateway.stop();
  const writer = new Database(folder.database);
  onTestFinished(() => void writer.close());
  writer.exec("update counters set value = 0, padding = zeroblob(15000000) where name = 'probe'");
  writer.exec("create table ticks (tick)");
  const copy = join(scratchFolder(), "copy.db");
  let steps = 0;
  await backUp(folder.database, copy, () => {
    if (++steps > 20) throw new Error("the copy keeps restarting");
    writer.exec("insert into ticks values (1)");
  });
  expect(steps).toBeGreaterThan(3);
  const reader = new Database(copy, { readonly: true });
  onTestFinished(() => void reader.close());
  expect(reader.prepare("select * from ticks").all()).toEqual([]);
});

test("a file is never overwritten, even one that appears during the copy", async () => {
  const { folder } = await startOnFolder();
  const copies = scratchFolder();
  const file = join(copies, "copy.db");
  const appear = () => writeFileSync(file, "mine");
  await expect(backUp(folder.database, file, appear)).rejects.toThrow(/never overwrites/);
  await expect(backUp(folder.database, file, () => {})).rejects.toThrow(/never overwrites/);
  expect(readFileSync(file, "utf8")).toBe("mine");
  expect(readdirSync(copies)).toEqual(["copy.db"]);
});

test("a copy that fails its check is not kept", async () => {
  const { folder, gateway } = await startOnFolder();
  await gateway.send();
  await gateway.stop();
  const database = new Database(folder.database);
  const root = "select rootpage from sqlite_schema where name = 'events_type'";
  const size = database.pragma("page_size", { simple: true });
  const offset = (database.prepare(root).pluck().get() - 1) * size;
  database.close();
  const descriptor = openSync(folder.database, "r+");
  writeSync(descriptor, Buffer.alloc(size), 0, size, offset);
  closeSync(descriptor);

  const copies = scratchFolder();
  const backup = backUp(folder.database, join(copies, "copy.db"), () => {});
  await expect(backup).rejects.toThrow(/damaged|malformed/);
  expect(readdirSync(copies)).toEqual([]);
});

test.each([
  [[], /no SQLite store at .*--data/],
  [["--database", "postgres://user:hunter2@127.0.0.1/db"], /pg_dump/],
])("with %j it says what to do, and writes nothing", async (flags, advice) => {
  const cwd = scratchFolder();
  const run = await runCli(["backup", "copy.db", ...flags], { cwd });
  expect(run).toMatchObject({ code: 1, stderr: expect.stringMatching(advice) });
  expect(run.stderr).not.toContain("hunter2");
  expect(readdirSync(cwd)).toEqual([]);
});
