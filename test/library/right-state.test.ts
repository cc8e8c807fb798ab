import { expect, test } from "vitest";
import { serveObjects, thinOf } from "../delivery/latest-fixtures.js";
import { newLibrary, onPostgres } from "./fixtures.js";

test("a transactional handler gets a thin event's object, and waitFor sees its commit", async () => {
  const { hookledger, handle, operator } = newLibrary(onPostgres());
  const seen = [];
  hookledger.on(
    "customer.subscription.updated",
    (event, { latest }) => void seen.push([event.type, event.data.object.status, latest]),
    {
      name: "plans",
      transaction: true,
      latest: { types: ["*"] },
      ordering: { mode: "key", hold: "0s" },
    },
  );
  const admin = await operator();
  (await serveObjects(admin)).put("sub_1", { status: "active" });
  const waiting = hookledger.waitFor({ objectId: "sub_1", destination: "plans", timeout: "1m" });

  await handle(thinOf("sub_1", "updated"));

  expect(await waiting).toMatchObject({ handled: true, delivery: { latest: true } });
  const { attempts } = await admin.attempted();
  expect(seen).toEqual([["customer.subscription.updated", "active", attempts[0].fetchedAt]]);
  await expect(hookledger.waitFor({ objectId: "sub_1", destination: "plan" })).rejects.toThrow(
    '"plans"',
  );
});
