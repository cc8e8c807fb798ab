import { expect, test } from "vitest";
import { SCHEMA_VERSION } from "../../src/store/migrations/migrate.js";
import { openPostgres } from "../../src/store/postgres/open.js";
import { refusedStart } from "../process/fixtures.js";
import { startGateway } from "../support/gateway.js";
import { freePort, runSql } from "../support/postgres-server.js";
import { SERVE_ENV } from "../support/process.js";
import { newSchema } from "../support/store.js";
import { NODE_ENV, rowsOf } from "./fixtures.js";

test("nodes that start at once on an empty database migrate once, and agree", async () => {
  const database = newSchema();

  const nodes = await Promise.all([1, 2, 3, 4].map(() => startGateway({ database })));

  expect(await rowsOf(database, "migrations")).toHaveLength(SCHEMA_VERSION);
  const kinds = (await rowsOf(database, "resources")).map(({ kind }) => kind);
  expect(kinds.sort()).toEqual(["data-keys", "project", "source"]);
  const sources = await Promise.all(nodes.map((node) => node.list("/sources")));
  for (const listed of sources) expect(listed).toEqual(sources[0]);
});

test("a newer schema is refused, and left as it is", async () => {
  const database = newSchema();
  await (await database.open()).close();
  await runSql(database.url, `insert into ${database.schema}.migrations values (999)`);

  await expect(database.open()).rejects.toThrow(/schema version 999.*Upgrade Hookledger/);
  expect(await rowsOf(database, "migrations")).toHaveLength(SCHEMA_VERSION + 1);
});

test("with no encryption key, the start is refused before anything is made", async () => {
  const { flags, url, schema } = newSchema();

  expect(await refusedStart(flags, { env: SERVE_ENV })).toContain("HOOKLEDGER_ENCRYPTION_KEY");
  expect(await runSql(url, "select from pg_namespace where nspname = $1", [schema])).toEqual([]);
});

test("a database that is not there is named, without its password", async () => {
  const place = `127.0.0.1:${await freePort()}/shop`;
  const flags = ["--database", `postgres://app:hunter2@${place}`];

  const message = await refusedStart(flags, { env: NODE_ENV });

  expect(message).toContain(place);
  expect(message).toContain("ECONNREFUSED");
  expect(message).not.toContain("hunter2");
});

test.each([
  ["another scheme", "mysql://app:hunter2@127.0.0.1:PORT/shop", "must be a URL"],
  ["a slash", "postgres://app:x/hunter2@127.0.0.1:PORT/shop", "percent-encode"],
  ["a slash after digits", "postgres://127.0.0.1:PORT/hunter2@127.0.0.1/shop", "percent-encode"],
  ["a hash after digits", "postgres://127.0.0.1:PORT#hunter2@127.0.0.1/shop", "percent-encode"],
  ["a question mark", "postgres://127.0.0.1:PORT?hunter2@127.0.0.1/shop", "percent-encode"],
  ["a query", "postgres://127.0.0.1:PORT/shop?user=a@b&password=hunter2", "ECONNREFUSED"],
])("a password is not repeated from a URL with %s", async (_name, url, advice) => {
  const opening = openPostgres(url.replace("PORT", `${await freePort()}`));

  await expect(opening).rejects.toThrow(advice);
  await expect(opening).rejects.not.toThrow("hunter2");
});
