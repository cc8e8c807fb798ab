import { setTimeout as sleep } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { storeUnavailable } from "../../src/model/errors.js";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";
import { SURVEY_MS } from "./fixtures.js";
import { byKey, idsOf, many, sendAll, subscriptionEvent, T } from "./partitions.js";

const NONE = { ordering: { mode: "none" } };
const FIFO = { ordering: { mode: "fifo" } };

test.for([
  ["none to key", NONE, byKey(), "sub_1", [2, 1, 0]],
  ["fifo to a path", FIFO, byKey({ key: "body.data.object.status" }), "active", [2, 1, 0]],
  ["key to fifo", byKey(), FIFO, null, [0, 1, 2]],
  ["key to none", byKey(), NONE, null, [0, 1, 2]],
])("a backlog follows a change from %s", async ([_name, from, to, orderKey, order]) => {
  const [gateway, receiver] = [await startGateway(), await startReceiver()];
  await gateway.destination("app", {
    url: receiver.url,
    status: "paused",
    concurrency: 1,
    ...from,
  });
  const newestFirst = [3, 2, 1].map((second) =>
    subscriptionEvent("sub_1", "updated", second, { status: "active" }),
  );
  const ids = idsOf(await sendAll(gateway, newestFirst));

  await gateway.ok("PATCH", "/destinations/app", to);
  expect(await gateway.list("/deliveries")).toMatchObject(ids.map(() => ({ orderKey })));
  await gateway.ok("PATCH", "/destinations/app", { status: "enabled" });

  await gateway.deliveries("status=delivered", 3);
  expect(receiver.ids()).toEqual(order.map((index) => ids[index]));
});

test("a long backlog is rekeyed in steps, sends nothing meanwhile, and is finished after a restart", async () => {
  const [gateway, receiver] = [await startGateway(), await startReceiver()];
  await gateway.destination("app", { url: receiver.url, status: "paused" });
  // Each subscription's newer event arrives in the first step's part, and its older one in the last's.
  for (const second of [2, 1]) {
    const events = many(300, (index) => subscriptionEvent(`sub_${index}`, "updated", second));
    while (events.length > 0)
      await Promise.all(events.splice(0, 100).map((event) => gateway.send(event)));
  }
  const { queue } = gateway.core.admin.store;
  const { stepTask } = queue;
  vi.spyOn(queue, "stepTask")
    .mockRejectedValue(storeUnavailable("the test took it away."))
    .mockImplementationOnce(stepTask);

  await gateway.api("PATCH", "/destinations/app", { status: "enabled", ...byKey() });

  const keyed = () => gateway.database.sql("select 1 from queue where order_key is not null");
  await expect.poll(keyed).toHaveLength(500);
  await sleep(2 * SURVEY_MS);
  expect(receiver.requests).toEqual([]);
  const [{ id }] = await gateway.list("/deliveries?limit=1");
  expect((await gateway.ok("GET", `/deliveries/${id}`)).waitingFor).toContain("new ordering");
  await gateway.stop();
  await startGateway({ database: gateway.database });
  const seen = new Map();
  for (const { json } of await receiver.received(600)) {
    seen.set(json.data.object.id, [...(seen.get(json.data.object.id) ?? []), json.created - T]);
  }
  expect([...seen.values()]).toEqual(many(300, () => [1, 2]));
});
