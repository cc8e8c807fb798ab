import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { openPostgres } from "../../src/store/postgres/open.js";
import { SECRET, snapshotEvent } from "../support/events.js";
import { scratchFolder } from "../support/folder.js";
import { newLibrary, onPostgres, webhook } from "./fixtures.js";

const NODE = fileURLToPath(new URL("./exiting-node.js", import.meta.url));

async function openIngest(options) {
  const library = newLibrary({ ...options, roles: ["ingest"] });
  for (const name of ["fulfil", "analytics"]) {
    library.hookledger.on("payment_intent.succeeded", () => {}, { name, retry: { delays: [] } });
  }
  await library.hookledger.start();
  return library;
}

async function runOnce(options) {
  const node = spawn(process.execPath, [NODE, JSON.stringify(options)], { stdio: "ignore" });
  onTestFinished(() => void node.kill("SIGKILL"));
  const [code] = await once(node, "exit");
  if (options.database !== undefined) {
    // The test saves the wait for the lease to run out.
    const store = await openPostgres(options.database, options.databaseSchema);
    await store.cluster.removeNodes("all").finally(store.close);
  }
  return code;
}

test.for([
  ["SQLite", () => ({})],
  ["PostgreSQL", onPostgres],
])(
  "on %s, an event that ends the process becomes a dead letter, and takes no other with it",
  async ([_engine, store]) => {
    const options = { ...store(), secret: SECRET, data: scratchFolder() };
    const { hookledger } = await openIngest(options);
    for (const customer of ["cus_1", "cus_2", "cus_3", "cus_fatal", "cus_4", "cus_5"]) {
      await hookledger.fetch()(webhook(snapshotEvent({ object: { customer } })));
    }
    await hookledger.close();

    const codes = [];
    while (codes.at(-1) !== 0 && codes.length < 10) codes.push(await runOnce(options));

    expect(codes).toEqual([9, 9, 9, 9, 9, 0]);
    const operator = await (await openIngest(options)).operator();
    const [{ id }] = await operator.deliveries(
      "status=failed&destination=fulfil&customerId=cus_fatal",
    );
    const { attempts } = await operator.ok("GET", `/deliveries/${id}`);
    expect(attempts.map(({ error }) => error)).toEqual(Array(6).fill("interrupted"));
    expect(attempts[0].hint).toContain("uses no retry");
    expect(attempts[5].hint).toContain("probably ends the process");
    // They have no retries, so they used none.
    for (const { attemptCount } of await operator.deliveries("status=delivered", 11)) {
      expect(attemptCount).toBeLessThanOrEqual(3);
    }
  },
);
