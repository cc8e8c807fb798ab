import pg from "pg";
import { expect, inject, onTestFinished, test } from "vitest";
import { Transactor } from "../../src/store/postgres/transaction.js";

const USUAL = { deadlineMs: 300, silenceMs: 3000 };
const LONGER = { deadlineMs: 20_000, silenceMs: 3000 };

function oneConnection() {
  const pool = new pg.Pool({ connectionString: inject("postgresUrl"), max: 1 });
  onTestFinished(() => pool.end());
  return pool;
}

async function leftBehind(pool, usual) {
  const transactor = new Transactor(pool, "somewhere", undefined, usual);
  await transactor.run(LONGER, (query) => query("select $1::integer", [1], "kept"));
  const { rows } = await pool.query(`select current_setting('search_path') = 'somewhere' as path,
    (select count(*)::integer from pg_prepared_statements) as plans`);
  return rows[0];
}

test("settings and plans stay on a connection that is ours alone", async () => {
  expect(await leftBehind(oneConnection(), USUAL)).toEqual({ path: true, plans: 1 });
});

test("nothing stays on the application's own connection", async () => {
  expect(await leftBehind(oneConnection(), undefined)).toEqual({ path: false, plans: 0 });
});

test("nothing stays on a connection whose process id is made up, as a pooler's is", async () => {
  const pool = oneConnection().on("connect", (client) => client.processID++);
  expect(await leftBehind(pool, USUAL)).toEqual({ path: false, plans: 0 });
});

test("a transaction with longer limits outlasts the connection's usual ones", async () => {
  const transactor = new Transactor(oneConnection(), "somewhere", undefined, USUAL);
  const { rowCount } = await transactor.run(LONGER, (query) => query("select pg_sleep(0.5)"));
  expect(rowCount).toBe(1);
});
