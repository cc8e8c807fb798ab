import { expect } from "vitest";
import { HOUR } from "../../src/model/units.js";
import { gate, startReceiver } from "../support/receiver.js";
import { newSchema } from "../support/store.js";
import { PATIENTLY, rowsOf, startNode, testTogether } from "./fixtures.js";

/** A node in the middle of an attempt, and a second node that started after it. */
async function startAttempt({ status = 200, settings = {}, offBy = 0 } = {}) {
  const database = newSchema();
  const { passed, open } = gate(status);
  const receiver = await startReceiver(() => passed);
  const holder = await startNode(database, { offBy });
  await holder.destination("app", { url: receiver.url, timeout: "2m", ...settings });
  await holder.send();
  await receiver.received();
  receiver.respond = () => 200;
  const other = await startNode(database, { offBy: -offBy });
  return { database, receiver, holder, other, respondFirst: open };
}

async function killed() {
  const { receiver, holder, other } = await startAttempt({
    settings: { concurrency: 1 },
    offBy: HOUR,
  });
  await holder.send();

  holder.child.kill("SIGKILL");

  await expect.poll(() => receiver.requests.length, PATIENTLY).toBe(3);
  const [first, second] = await other.deliveries("status=delivered", 2);
  const ids = receiver.requests.map(({ headers }) => headers["webhook-id"]);
  expect(ids).toEqual([first.id, first.id, second.id]);
  expect(other.stderr).toContain("Took over");
}

async function frozen() {
  const { receiver, holder, other, respondFirst } = await startAttempt({
    status: 500,
    settings: { retry: { delays: [] } },
  });
  holder.child.kill("SIGSTOP");
  respondFirst();
  await expect.poll(() => receiver.requests.length, PATIENTLY).toBe(2);
  const delivered = await other.attempted(2);
  expect(delivered).toMatchObject({
    status: "delivered",
    attempts: [{ error: "interrupted" }, { error: null }],
  });
  other.child.kill("SIGTERM");
  await other.exited;

  holder.child.kill("SIGCONT");

  await expect.poll(() => holder.stderr).toContain("taken for dead");
  await holder.send();
  await holder.deliveries("status=delivered", 2);
  expect(await holder.ok("GET", `/deliveries/${delivered.id}`)).toEqual(delivered);
  expect(receiver.requests).toHaveLength(3);
}

async function slow() {
  const { database, receiver, other, respondFirst } = await startAttempt({ offBy: -HOUR });
  const [{ owner }] = await rowsOf(database, "queue");
  const expiry = async () =>
    Number((await rowsOf(database, "nodes")).find(({ id }) => id === owner).expires_at);

  await expect.poll(expiry, PATIENTLY).toBeGreaterThan((await expiry()) + 11_000);
  respondFirst();

  expect((await other.attempted()).status).toBe("delivered");
  expect(receiver.requests).toHaveLength(1);
}

testTogether("work moves from a node that stopped, and only from one", {
  "after kill -9, a node two hours behind takes the deliveries and the slot": killed,
  "a frozen node that wakes cannot overwrite the newer result, and rejoins": frozen,
  "a slow attempt outlasts its lease, beside a node two hours ahead": slow,
});
