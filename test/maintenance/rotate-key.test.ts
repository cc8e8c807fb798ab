import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { keyNumberOf } from "../../src/store/bodies/encoding.js";
import { Keyring, newEncryptionKey } from "../../src/store/catalog/keyring.js";
import { checkKeyring, reEncrypt } from "../../src/store/maintenance/re-encrypt.js";
import { withStoppedSqlite } from "../../src/store/maintenance/stopped-sqlite.js";
import { withPostgres } from "../../src/store/maintenance/with-postgres.js";
import { acceptedBy, BOTH } from "../delivery/fixtures.js";
import { snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { runCli } from "../support/process.js";
import { startReceiver } from "../support/receiver.js";
import { newSchema, ENCRYPTION_KEY as OLD } from "../support/store.js";
import { startOn, startOnFolder } from "./fixtures.js";

const NEW = newEncryptionKey();
const KEYS = { env: { HOOKLEDGER_ENCRYPTION_KEY: `${NEW},${OLD}` } };
const ring = (keys) => new Keyring(keys, "the test");

/** Returns a check that a gateway still verifies, signs and authenticates as this one does. */
async function addSecrets(gateway) {
  const receiver = await startReceiver();
  const { secret } = await gateway.destination("app", { url: receiver.url });
  const early = snapshotEvent();
  await gateway.send(early);
  await gateway.deliveries("status=delivered");
  const { key } = await gateway.ok("POST", "/keys", { name: "ci", scope: "admin" });
  const pager = await startReceiver();
  await gateway.ok("PUT", "/alert-channels/ops", { kind: "slack", url: pager.url });
  await gateway.ok("PUT", "/monitors/app", { url: pager.url, status: "paused" });
  return async (later) => {
    expect((await later.ok("POST", "/alert-channels/ops/test")).ok).toBe(true);
    expect((await later.ok("GET", "/monitors/app")).url).toBe(pager.url);
    expect(await later.ok("GET", `/events/${early.id}/body`)).toEqual(early);
    const count = receiver.requests.length + 1;
    expect((await later.send()).status).toBe(200);
    expect(acceptedBy((await receiver.received(count)).at(-1), secret)).toEqual(BOTH);
    expect((await later.api("GET", "/events", undefined, { key })).status).toBe(200);
  };
}

function addProjects(gateway, count) {
  return gateway.core.admin.catalog.edit((draft) => {
    for (let index = 0; index < count; index++) {
      draft.write({ kind: "project", projectId: 0, name: `p${index}` }, { description: "" });
    }
  });
}

const restart = ({ database }, keys) => startGateway({ database, keyring: ring(keys) });

test("the key file gets a new key, and nothing that the old one opens stays on disk", async () => {
  const { folder, gateway } = await startOnFolder();
  const stillWorks = await addSecrets(gateway);
  await addProjects(gateway, 300);
  await gateway.core.admin.catalog.edit((draft) => {
    for (let index = 0; index < 300; index++) {
      draft.write({ kind: "project", projectId: 0, name: `p${index}` }, null);
    }
  });
  const early = await runCli(["rotate-key", "--data", folder.path]);
  expect(early).toMatchObject({ code: 1, stderr: expect.stringContaining("Stop it") });
  expect(folder.read("encryption-key")).toBe(OLD);
  await gateway.stop();

  // Every value starts with the id of its key.
  const oldId = ring(OLD).seal("", "").subarray(0, 8);
  const filesWithOld = () =>
    readdirSync(folder.path).filter((name) =>
      readFileSync(join(folder.path, name)).includes(oldId),
    );
  expect(filesWithOld()).toEqual(["hookledger.db"]);
  const run = await runCli(["rotate-key", "--data", folder.path]);
  const key = folder.read("encryption-key");
  expect(run.code).toBe(0);
  expect(key).toMatch(/^[^,]{44}$/);
  expect(run.stdout + run.stderr).not.toContain(key);
  expect(filesWithOld()).toEqual([]);
  await expect(restart(gateway, OLD)).rejects.toThrow(/is not the one/);
  await stillWorks(await restart(gateway, key));
});

test("killed at each change of the key file, it loses nothing, and the next run finishes", async () => {
  const { folder, gateway } = await startOnFolder();
  const stillWorks = await addSecrets(gateway);
  await gateway.stop();
  const args = ["rotate-key", "--data", folder.path];
  const node = ["--import", new URL("kill-at-rename.js", import.meta.url).href];
  for (const KILL_AT of ["before 1", "after 1", "after 2", "before 2"]) {
    expect((await runCli(args, { node, env: { KILL_AT } })).code).toBeNull();
    const keyring = ring(folder.read("encryption-key"));
    await withStoppedSqlite(folder.database, ({ transact }) => checkKeyring(transact, keyring));
  }
  expect((await runCli(args)).code).toBe(0);
  expect(folder.read("encryption-key")).not.toContain(",");
  await stillWorks(await restart(gateway, folder.read("encryption-key")));
});

test("a key file that does not open the store is left as it is", async () => {
  const { folder, gateway } = await startOnFolder();
  await gateway.stop();
  folder.write("encryption-key", NEW);
  const run = await runCli(["rotate-key", "--data", folder.path]);
  expect(run).toMatchObject({ code: 1, stderr: expect.stringContaining("is not the one") });
  expect(folder.read("encryption-key")).toBe(NEW);
});

async function onSqlite() {
  const { folder, gateway } = await startOnFolder();
  const within = (work) => withStoppedSqlite(folder.database, ({ transact }) => work(transact));
  return { gateway, flags: ["--data", folder.path], within };
}

async function onPostgres() {
  const schema = newSchema();
  const within = (work) =>
    withPostgres(schema, ({ transact }) => work((inside) => transact(10_000, inside)));
  return { gateway: await startOn(schema), flags: schema.flags, within };
}

describe.each([
  ["SQLite", onSqlite],
  ["PostgreSQL", onPostgres],
])("with NEW,OLD on %s", (_engine, start) => {
  test("a rotation that stopped halfway loses nothing, and the next finishes it", async () => {
    const { gateway, flags, within } = await start();
    const stillWorks = await addSecrets(gateway);
    await addProjects(gateway, 150);
    await gateway.stop();
    const stop = () => {
      throw new Error("stopped");
    };
    const halfway = within((transact) => reEncrypt(transact, ring(`${NEW},${OLD}`), stop));
    await expect(halfway).rejects.toThrow("stopped");
    await expect(restart(gateway, NEW)).rejects.toThrow(/is not the one/);

    const one = await runCli(["rotate-key", ...flags], { env: { HOOKLEDGER_ENCRYPTION_KEY: NEW } });
    expect(one).toMatchObject({ code: 1, stderr: expect.stringContaining("NEW,OLD") });
    const run = await runCli(["rotate-key", ...flags], KEYS);
    expect(run).toMatchObject({ code: 0, stdout: expect.stringContaining("re-encrypted: 57.") });
    await stillWorks(await restart(gateway, NEW));
  });
});

test("a node on PostgreSQL keeps working, and its edit during the rotation is kept", async () => {
  const { gateway, within } = await onPostgres();
  const stillWorks = await addSecrets(gateway);
  await gateway.stop();
  const node = await restart(gateway, `${NEW},${OLD}`);
  let transactions = 0;
  const editAfterReading = (transact) => async (work) => {
    if (++transactions === 2) await node.ok("PATCH", "/destinations/app", { timeout: "7s" });
    return transact(work);
  };
  await within((transact) =>
    reEncrypt(editAfterReading(transact), ring(`${NEW},${OLD}`), () => {}),
  );
  await stillWorks(node);
  await node.deliveries("status=delivered", 2);
  await node.stop();

  const later = await restart(gateway, NEW);
  expect(await later.ok("GET", "/destinations/app")).toMatchObject({ timeout: "7s" });
  await stillWorks(later);
});

test("a rotation rewrites no body, and later bodies get a data key that the old key never opened", async () => {
  const { gateway, flags } = await onPostgres();
  const sealed = async () =>
    (await gateway.database.sql("select sealed from event_bodies order by event_seq")).map(
      (row) => row.sealed,
    );
  await gateway.send();
  await gateway.stop();
  const [before] = await sealed();
  expect((await runCli(["rotate-key", ...flags], KEYS)).code).toBe(0);
  await (await restart(gateway, NEW)).send();

  const [first, second] = await sealed();
  expect(first).toEqual(before);
  expect([first, second].map(keyNumberOf)).toEqual([0, 1]);
});

test("a schema with no store is not taken for a finished rotation", async () => {
  const run = await runCli(["rotate-key", ...newSchema().flags], KEYS);
  expect(run).toMatchObject({ code: 1, stderr: expect.stringContaining("There is no store in") });
});
