import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { Vault } from "../../src/store/bodies/vault.js";
import { writeResources } from "../../src/store/catalog/resources.js";
import { postgresTx } from "../../src/store/postgres/engine.js";
import { queryOn, setUp } from "../../src/store/postgres/transaction.js";
import { DESTINATION, newEvent, PROJECT } from "../store/fixtures.js";
import { runSql } from "../support/postgres-server.js";
import { newSchema } from "../support/store.js";

test("an event routed during a change of ordering waits for it, and is routed again", async () => {
  const { url, schema, open } = newSchema();
  const store = await open();
  const editor = new pg.Client(url);
  onTestFinished(() => editor.end().then(store.close));
  await editor.connect();
  await editor.query(`begin; ${setUp("local", schema, { deadlineMs: 60_000, silenceMs: 60_000 })}`);
  const ordering = { mode: "fifo", onFailure: "block" };
  const write = { id: DESTINATION, projectId: PROJECT, kind: "destination", name: "app", ordering };
  const writes = [{ ...write, sealed: Buffer.from("settings") }];
  await writeResources(postgresTx(queryOn(editor), schema, new Vault()), {
    basedOn: 0,
    now: 1,
    writes,
    audit: [],
  });

  let result = "none yet";
  const inserting = store.events
    .insertEvents([newEvent()], { revision: 0, voidedBy: "ordering" }, [])
    .then((stored) => (result = stored));
  const waiters = "select 1 from pg_stat_activity where $1 = any(pg_blocking_pids(pid))";
  await expect
    .poll(async () => result !== "none yet" || (await runSql(url, waiters, [editor.processID]))[0])
    .toBeDefined();
  await editor.query("commit");

  expect(await inserting).toBeNull();
});
