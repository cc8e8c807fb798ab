import { expect, test } from "vitest";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";
import { byKey, idsOf, sendAll, subscriptionEvent } from "./partitions.js";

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
