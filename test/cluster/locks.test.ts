import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { Vault } from "../../src/store/bodies/vault.js";
import { postgresTx } from "../../src/store/postgres/engine.js";
import { queryOn, setUp } from "../../src/store/postgres/transaction.js";
import { lockDestinations } from "../../src/store/queue/locks.js";
import { byKey, many } from "../delivery/partitions.js";
import { startGateway } from "../support/gateway.js";
import { runSql } from "../support/postgres-server.js";
import { startReceiver } from "../support/receiver.js";

/** Holds a destination's lock in a transaction of its own, as a step of other work would. */
async function holdLock({ database, core }, name) {
  const client = new pg.Client(database.url);
  onTestFinished(() => client.end());
  await client.connect();
  await client.query(
    `begin; ${setUp("local", database.schema, { deadlineMs: 60_000, silenceMs: 60_000 })}`,
  );
  const { id } = core.admin.catalog.all("destination").find((one) => one.name === name);
  await lockDestinations(postgresTx(queryOn(client), database.schema, new Vault()), [id]);
  const waiters = "select 1 from pg_stat_activity where $1 = any(pg_blocking_pids(pid))";
  return { client, waiters: () => runSql(database.url, waiters, [client.processID]) };
}

test("while one destination is locked, events come in, and another's order is kept and changed", async () => {
  const [gateway, receiver] = [await startGateway(), await startReceiver()];
  await gateway.destination("busy", { url: receiver.url, status: "paused", ...byKey() });
  await gateway.destination("other", { url: receiver.url, ordering: { mode: "fifo" } });
  const { client } = await holdLock(gateway, "busy");

  await Promise.all(many(5, () => gateway.send()));
  await gateway.ok("PATCH", "/destinations/other", byKey());
  await gateway.send();

  const [first] = await gateway.deliveries("destination=other&status=delivered", 6);
  await gateway.ok("POST", `/deliveries/${first.id}/replay`);
  await gateway.deliveries("destination=other&status=delivered", 7);
  await client.query("commit");
});

test("a takeover locks the destination before its rows, as a retry does", async () => {
  const gateway = await startGateway({ started: false });
  await gateway.destination("app", {
    url: (await startReceiver()).url,
    ordering: { mode: "fifo" },
  });
  await gateway.send();
  await gateway.database.sql("update queue set owner = 999");
  const { client, waiters } = await holdLock(gateway, "app");

  const takeover = gateway.core.admin.store.cluster.removeNodes("expired");
  await expect.poll(waiters).toHaveLength(1);

  expect((await client.query("select 1 from queue for update nowait")).rows).toHaveLength(1);
  await client.query("commit");
  expect(await takeover).toBe(1);
});
