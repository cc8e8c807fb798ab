import { expect, test } from "vitest";
import { SUBSCRIPTIONS, serveObjects } from "../delivery/latest-fixtures.js";
import { byKey, many, subscriptionEvent } from "../delivery/partitions.js";
import { snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";
import { startPair } from "./fixtures.js";

test("a node that only ingests holds its answer, and a wait, until another node has delivered", async () => {
  const ingest = await startGateway({ roles: ["ingest"] });
  await startGateway({ database: ingest.database, roles: ["deliver"] });
  const receiver = await startReceiver();
  await ingest.destination("app", { url: receiver.url, ...byKey({ hold: "1h" }) });
  await ingest.ok("PATCH", "/sources/stripe", {
    answerAfter: { types: ["*"], destination: "app" },
  });
  const waiting = ingest.ok("GET", "/wait?objectId=cs_1&destination=app&timeout=1m");

  const { body } = await ingest.send(snapshotEvent({ object: { id: "cs_1" } }));

  expect([body.handled, receiver.requests.length]).toEqual([true, 1]);
  expect(await waiting).toMatchObject({ handled: true, delivery: { eventId: body.id } });
});

test("two nodes share one budget, and no object's state goes backwards", async () => {
  const nodes = await startPair();
  const rows = new Map();
  const backwards = [];
  const receiver = await startReceiver(({ json, headers }) => {
    const { id, n } = json.data.object;
    if (headers["hookledger-stale"]) return 200;
    if (n < rows.get(id)) backwards.push(json);
    rows.set(id, n);
    return 200;
  });
  const api = await serveObjects(nodes[0]);
  const latest = { ...SUBSCRIPTIONS, readBudget: 25 };
  await nodes[0].destination("app", { url: receiver.url, latest, ...byKey() });
  const ids = many(10, (index) => `sub_${index}`);

  for (let n = 1; n <= 12; n++) {
    const created = Math.floor(Date.now() / 1000);
    await Promise.all(
      ids.map((id, index) => {
        api.put(id, { n });
        const event = subscriptionEvent(id, "updated", 0, { n }, { n: n - 1 });
        return nodes[(n + index) % 2].send({ ...event, created });
      }),
    );
    if (n % 3 === 0) await receiver.received(10 * n);
  }

  await nodes[1].deliveries("status=delivered", 120);
  expect([api.fetches.length, backwards]).toEqual([25, []]);
  expect([...rows.values()]).toEqual(ids.map(() => 12));
});
