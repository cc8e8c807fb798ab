/** What needs a server to itself: its users, its settings, its files and its life. */

import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { statSync } from "node:fs";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { KIB, MIB } from "../../src/model/units.js";
import { openPostgres } from "../../src/store/postgres/open.js";
import { newEvent } from "../store/fixtures.js";
import { snapshotEvent } from "../support/events.js";
import { runSql, startPostgres } from "../support/postgres-server.js";
import { gate, startReceiver } from "../support/receiver.js";
import { testKeyring } from "../support/store.js";
import {
  expectRecovery,
  expectRefusing,
  PATIENTLY,
  readiness,
  SLOW,
  startAt,
  startNode,
} from "./fixtures.js";
import { startProxy } from "./proxy.js";

let server = null;
beforeAll(async () => {
  server = await startPostgres();
});
afterAll(() => server.remove());

const run = (text) => runSql(server.url, text);
const urlOf = (user) => server.url.replace("postgres@", `${user}:hunter2@`);

async function startRelay(schema, url = server.url) {
  const gateway = await startAt(url, { open: () => openPostgres(url, schema) });
  const receiver = await startReceiver();
  await gateway.destination("app", { url: receiver.url });
  await gateway.send();
  await gateway.deliveries("status=delivered");
  return { gateway, receiver };
}

test("its tables stand in a schema of their own, beside the user's of the same names", async () => {
  const theirs = ["events", "migrations", "queue"];
  for (const table of theirs) await run(`create table public.${table} as select 999 as version`);

  await startRelay(undefined);

  expect(await run("select from hookledger.events")).toHaveLength(1);
  const inPublic = await run(
    "select relname from pg_class where relnamespace = 'public'::regnamespace",
  );
  expect(inPublic.map(({ relname }) => relname).sort()).toEqual(theirs);
  for (const table of theirs)
    expect(await run(`table public.${table}`)).toEqual([{ version: 999 }]);
});

test("a user who may not create schemas is told so, and works in one made for it", async () => {
  await run("create user modest");
  const refused = openPostgres(urlOf("modest"), "granted");
  await expect(refused).rejects.toThrow("create schema granted authorization");
  await expect(refused).rejects.not.toThrow("hunter2");

  await run("create schema granted authorization modest");

  const { receiver } = await startRelay("granted", urlOf("modest"));
  expect(receiver.requests).toHaveLength(1);
});

test("through a crash of the database, a node loses, repeats and leaks nothing", SLOW, async () => {
  const flags = ["--database", urlOf("postgres"), "--database-schema", "crash"];
  const node = await startNode({ flags }, { args: ["--log-level", "debug"] });
  const { passed, open } = gate();
  const receiver = await startReceiver(() => passed);
  await node.destination("app", { url: receiver.url });
  await node.send();
  await receiver.received();

  await server.stop();
  open();
  const event = await expectRefusing(node).finally(server.start);

  await expectRecovery(node, receiver, event);
  await node.deliveries("status=delivered", 2);
  expect(receiver.requests).toHaveLength(2);
  expect(node.stderr).toContain("ECONNREFUSED");
  expect(node.stdout + node.stderr).not.toContain("hunter2");
});

test("a read-only database gives a 503 until it can be written", SLOW, async () => {
  const { gateway, receiver } = await startRelay("read_only");
  async function setReadOnly(value) {
    await run(`alter system set default_transaction_read_only = ${value}`);
    await run("select pg_reload_conf()");
  }

  await setReadOnly("on");
  await expect.poll(() => readiness(gateway)).toBe(503);
  const event = await expectRefusing(gateway);
  expect(await gateway.list("/events")).toHaveLength(1);

  await setReadOnly("off");
  await expectRecovery(gateway, receiver, event);
});

test("a node that goes quiet in the middle of a statement loses its locks", SLOW, async () => {
  const proxy = await startProxy(server.url);
  const [quiet, other] = [await openPostgres(proxy.url, "q"), await openPostgres(server.url, "q")];
  onTestFinished(() => Promise.all([quiet.close(), other.close()]));
  for (const store of [quiet, other]) await store.unlock(testKeyring());
  const copyOf = (id) => newEvent({ provider_id: id });
  await other.events.insertEvents([copyOf("old")], null);
  const stalled = gate();
  proxy.intercept = (chunk, link) => {
    if (!chunk.includes('set "duplicates" = ')) return chunk;
    link.silent = true;
    stalled.open();
    return chunk.subarray(0, -40);
  };

  const inserting = quiet.events.insertEvents([copyOf("new"), copyOf("old")], null).catch(String);
  await stalled.passed;

  // A try that times out may commit all the same, so the table says whose copy was stored.
  const retried = copyOf("new");
  await expect.poll(() => other.events.insertEvents([retried], null), PATIENTLY).toHaveLength(1);
  const stored = await run("select id from q.events where provider_id = 'new'");
  expect(stored).toEqual([{ id: retried.row.id }]);
  expect(await inserting).toContain("unavailable");
});

/** New connections inherit the cap. One under a WAL segment's 16 MiB would crash the server. */
function capFiles(size) {
  const { uid, gid } = statSync(server.data);
  execFileSync("prlimit", [`--pid=${server.process.pid}`, `--fsize=${size}:`], { uid, gid });
}

test.runIf(process.platform === "linux")("a full database gives a 503", SLOW, async () => {
  capFiles(16 * MIB);
  const { gateway, receiver } = await startRelay("capped");
  const large = () =>
    snapshotEvent({ object: { note: randomBytes(700 * KIB).toString("base64") } });
  let stored = 1;
  while (stored < 40 && (await gateway.send(large())).status === 200) stored++;

  const event = await expectRefusing(gateway, large());
  expect(gateway.logs.map(({ cause }) => cause).join()).toContain("could not extend file");
  await gateway.deliveries("status=delivered", stored);

  capFiles("unlimited");
  await expectRecovery(gateway, receiver, event);
});
