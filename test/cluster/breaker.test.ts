import { expect, test } from "vitest";
import { many } from "../delivery/partitions.js";
import { snapshotEvent } from "../support/events.js";
import { startGateway, stoppedClock } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";

const ofCustomer = (customer) => snapshotEvent({ object: { customer } });

test("one customer's pile keeps no other waiting, whichever of three nodes takes their events in", async () => {
  // The clock stands still, so no scheduled trial ever comes to help.
  const clock = stoppedClock();
  const a = await startGateway({ clock });
  const { database } = a;
  const b = await startGateway({ database, clock });
  const ingest = await startGateway({ database, clock, roles: ["ingest"] });
  const receiver = await startReceiver(({ json }) =>
    json.data.object.customer === "cus_bad" ? 500 : 200,
  );
  await a.destination("app", { url: receiver.url, retry: { delays: ["1h", "1h"] } });
  await Promise.all(many(200, () => a.send(ofCustomer("cus_bad"))));
  for (const { logs } of [a, b]) {
    await expect
      .poll(() => logs.some(({ message }) => message.includes("breaker is open")))
      .toBe(true);
  }

  for (const [index, node] of [ingest, b, a, ingest, b, a].entries()) {
    // Events are told apart by when they fell due.
    clock.advance(10);
    await node.send(ofCustomer(`cus_${index}`));
    await a.deliveries("status=delivered", index + 1);
  }

  const attempts = (await a.deliveries("status=pending&error=server_error", 200)).map(
    (one) => one.attemptCount,
  );
  expect(Math.max(...attempts)).toBeLessThanOrEqual(2);
});
