import { expect, test } from "vitest";
import { connect, createSession } from "../listen/fixtures.js";
import { snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";

test("a Stripe CLI session made on one node is served by another, and ends when the first revokes its key", async () => {
  const first = await startGateway();
  const second = await startGateway({ database: first.database });
  const { id, key } = await first.ok("POST", "/keys", { scope: "write" });
  const client = connect(second, await createSession(first, key));
  const event = snapshotEvent();
  await first.send(event);
  await expect.poll(() => client.ids).toEqual([event.id]);
  await first.ok("DELETE", `/keys/${id}`);
  await client.closed;
});
