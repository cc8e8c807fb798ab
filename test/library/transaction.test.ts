import { once } from "node:events";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { snapshotEvent } from "../support/events.js";
import { newLibrary, onPostgres, webhook } from "./fixtures.js";

/** The application's own pool, whose search path leads to a table `writes`. */
async function application(max = 6) {
  const place = onPostgres();
  const schema = `${place.databaseSchema}_app`;
  const options = `-c search_path=${schema}`;
  const pool = new pg.Pool({ connectionString: place.database, max, options });
  await pool.query(`create schema ${schema}; create table writes (who text, attempt int)`);
  onTestFinished(async () => {
    await pool.query(`drop schema ${schema} cascade`);
    await pool.end();
  });
  const writes = async () => (await pool.query("select * from writes order by 1, 2")).rows;
  return { ...newLibrary({ ...place, database: pool }), place, pool, schema, writes };
}

const write = (db, who, attempt) => db.query("insert into writes values ($1, $2)", [who, attempt]);

test("only the attempt that succeeds leaves its writes, however the others fail", async () => {
  const { hookledger, handle, operator, writes } = await application();
  const firstAttempts = {
    throws: () => Promise.reject(new Error("After the write")),
    swallows: (db) => db.query("select 1 / 0").catch(() => {}),
    commits: (db) => db.query({ text: " COMMIT" }),
    "is-cut": (db) => db.query("select pg_terminate_backend(pg_backend_pid())"),
    defers: (db) =>
      db.query(`create table twice (n int unique deferrable initially deferred);
        insert into twice values (1), (1)`),
  };
  for (const [name, first] of Object.entries(firstAttempts)) {
    async function handler(_event, { db, attempt }) {
      await write(db, name, attempt);
      if (attempt === 1) await first(db);
    }
    hookledger.on("*", handler, { name, transaction: true, retry: { delays: ["0s"] } });
  }
  await handle(snapshotEvent());

  const names = Object.keys(firstAttempts).sort();
  expect(await writes()).toEqual(names.map((who) => ({ who, attempt: 2 })));
  const admin = await operator();
  const hint = async (name) => (await admin.attempted(2, `destination=${name}`)).attempts[0].hint;
  expect(await hint("swallows")).toContain("only inside a savepoint");
  expect(await hint("commits")).toContain("already in a transaction");
  expect(await hint("defers")).toContain("duplicate key");
  await admin.deliveries("status=delivered", names.length);
});

test("a handler that outlives its timeout commits nothing", async () => {
  const { hookledger, writes } = await application();
  const late = [];
  async function handler(_event, { db, signal }) {
    await write(db, "early", 1).catch(() => {});
    if (!signal.aborted) await once(signal, "abort");
    late.push(await write(db, "late", 1).catch(String));
  }
  const retry = { delays: Array(1000).fill("0s") };
  hookledger.on("*", handler, { transaction: true, timeout: "200ms", retry, breaker: false });
  await hookledger.fetch()(webhook());
  await expect.poll(() => late[0]).toContain("transaction has ended");
  await hookledger.close();
  expect(await writes()).toEqual([]);
});

test("a handler that slips a commit through is not run again, and savepoints work", async () => {
  const { hookledger, handle, operator, writes } = await application();
  const options = { transaction: true, retry: { delays: ["0s"] } };
  for (const name of ["returns", "throws"]) {
    async function handler(_event, { db, attempt }) {
      await db.query(`insert into writes values ('${name}', ${attempt}); commit`);
      if (name === "throws") throw new Error("After the commit");
    }
    hookledger.on("*", handler, { name, ...options });
  }
  async function careful(_event, { db, attempt }) {
    await db.query("savepoint mine");
    await db.query("select 1 / 0").catch(() => db.query("rollback to savepoint mine"));
    await write(db, "careful", attempt);
    db.release();
  }
  hookledger.on("*", careful, { name: "careful", ...options });
  await handle(snapshotEvent());

  expect(await writes()).toEqual(
    ["careful", "returns", "throws"].map((who) => ({ who, attempt: 1 })),
  );
  const admin = await operator();
  await admin.deliveries("status=failed", 2);
  const { attempts } = await admin.attempted(1, "destination=throws");
  expect(attempts[0].hint).toContain("may have been committed");
});

test("a node that was taken for dead cannot commit what another has handled", async () => {
  const { hookledger, place, pool, writes } = await application();
  const gate = new EventTarget();
  const running = once(gate, "running");
  async function slow(_event, { db }) {
    await write(db, "slow", 1);
    const opened = once(gate, "open");
    gate.dispatchEvent(new Event("running"));
    await opened;
  }
  hookledger.on("*", slow, { transaction: true });
  await hookledger.fetch()(webhook());
  await running;

  // The delivery changes hands behind the node's back, before its next renewal can tell it.
  await pool.query(`update ${place.databaseSchema}.queue set owner = owner + 1000`);
  gate.dispatchEvent(new Event("open"));
  await hookledger.close();
  expect(await writes()).toEqual([]);

  await pool.query(`update ${place.databaseSchema}.queue set owner = null`);
  const other = newLibrary({ ...place, database: pool });
  other.hookledger.on("*", (_event, { db }) => write(db, "other", 1), { transaction: true });
  await other.handle();
  expect(await writes()).toEqual([{ who: "other", attempt: 1 }]);
});

test("a pool of two serves a burst, and is left open and as it was", async () => {
  const { hookledger, handle, pool, schema, writes } = await application(2);
  hookledger.on("*", (event, { db }) => write(db, event.id, 1), { transaction: true });
  const burst = Array.from({ length: 60 }, () => hookledger.fetch()(webhook()));
  expect(new Set((await Promise.all(burst)).map(({ status }) => status))).toEqual(new Set([200]));
  await handle();
  await hookledger.close();

  expect(await writes()).toHaveLength(60);
  expect([pool.idleCount, pool.waitingCount]).toEqual([pool.totalCount, 0]);
  const settings = `select current_setting('search_path') as path,
    current_setting('statement_timeout') as timeout, 1::int8 as large`;
  for (const { rows } of await Promise.all([pool.query(settings), pool.query(settings)])) {
    expect(rows).toEqual([{ path: schema, timeout: "0", large: "1" }]);
  }
});
