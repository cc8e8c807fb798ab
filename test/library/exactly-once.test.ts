import { fork } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { openPostgres } from "../../src/store/postgres/open.js";
import { SECRET, snapshotEvent } from "../support/events.js";
import { runSql } from "../support/postgres-server.js";
import { onPostgres, webhook } from "./fixtures.js";

const NODE = new URL("./counting-node.js", import.meta.url);
const EVENTS = 500;
const SENDERS = 8;
/** For each of two places, the run of its handler in which each node dies. The last lives on. */
const LIVES = [
  [30, 70, null],
  [50, 20, null],
];

test("a counter comes out exact, with nodes killed under load", { timeout: 180_000 }, async () => {
  const options = { ...onPostgres(), secret: SECRET };
  const { database, databaseSchema: schema } = options;
  const store = await openPostgres(database, schema);
  onTestFinished(store.close);
  const sql = (text) => runSql(database, text.replaceAll("$", schema));
  await sql(`create sequence $.test_runs; create table $.test_handled (id text);
    create table $.test_counter as select 0 as n`);
  const ended = new AbortController();
  onTestFinished(() => ended.abort());

  const urls = [];
  let deaths = 0;
  async function keepRunning(lives, place) {
    for (const dieAt of lives) {
      ended.signal.throwIfAborted();
      const node = fork(NODE, [JSON.stringify({ options, dieAt })], { silent: true, execArgv: [] });
      const exited = once(node, "exit");
      node.stderr.resume();
      node.once("message", (url) => (urls[place] = url));
      onTestFinished(() => node.kill("SIGKILL") && exited);
      if (dieAt === null) return;
      expect(await exited).toEqual([null, "SIGKILL"]);
      deaths++;
      // Every lease ends at once. The test saves the wait, and the living node is fenced mid-work.
      await store.cluster.removeNodes("all");
    }
  }

  /** As Stripe does: until it gets a 200. */
  async function send(event, place) {
    for (;;) {
      const request = urls[place] && webhook(event, urls[place]);
      const response = request && (await fetch(request).catch(() => undefined));
      await response?.text().catch(() => {});
      if (response?.ok) return;
      await sleep(50, undefined, { signal: ended.signal });
    }
  }
  const sent = [];
  async function sender(_unused, index) {
    while (!ended.signal.aborted && (deaths < 4 || sent.length < EVENTS)) {
      const event = snapshotEvent();
      const number = sent.push(event.id);
      await send(event, index % 2);
      if (number % 10 === 0) await send(event, (index + 1) % 2);
      if (number > EVENTS) await sleep(100);
    }
  }
  await Promise.all([...LIVES.map(keepRunning), ...Array.from({ length: SENDERS }, sender)]);

  const unfinished = () => sql("select status from $.deliveries where status <> 'delivered'");
  await expect.poll(unfinished, { timeout: 90_000, interval: 200 }).toEqual([]);
  const [totals] = await sql(`select n, (select last_value::int from $.test_runs) as runs,
    (select array_agg(id) from $.test_handled) as ids from $.test_counter`);
  expect(totals.n).toBe(sent.length);
  expect(totals.ids.sort()).toEqual(sent.sort());
  expect(totals.runs).toBeGreaterThanOrEqual(sent.length + deaths);
});
