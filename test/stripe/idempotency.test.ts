import { expect, test, vi } from "vitest";
import { storeUnavailable } from "../../src/model/errors.js";
import { startWithSdk } from "./fixtures.js";

test("a try that failed after its commit is not made twice, and its response is kept sealed", async () => {
  const { gateway, stripe } = await startWithSdk();
  const saveKeyResponse = vi.spyOn(gateway.core.admin.store.stripeApi, "saveKeyResponse");
  const options = { idempotencyKey: "k" };
  const create = () =>
    stripe.webhookEndpoints.create({ url: "http://127.0.0.1:9/", enabled_events: ["*"] }, options);
  // A refusal does not use the key up.
  await expect(stripe.webhookEndpoints.update("we_none", {}, options)).rejects.toThrow("No such");
  saveKeyResponse.mockRejectedValueOnce(storeUnavailable("it is a test"));
  await expect(create()).rejects.toMatchObject({ statusCode: 503, type: "StripeAPIError" });

  const { id, secret } = await create();
  expect((await gateway.list("/destinations")).map(({ name }) => name)).toEqual([id]);
  const [, kept] = saveKeyResponse.mock.lastCall;
  expect(kept.length).toBeGreaterThan(secret.length);
  expect(kept.includes(secret)).toBe(false);
});
