import { expect, test } from "vitest";
import { parseTrustedProxies } from "../../src/server/client-address.js";
import { snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { diagnosisOf } from "./refusal.js";

const sendWith = (gateway, headers) => gateway.send(snapshotEvent(), { headers });

test("an ingest token is needed as well as the signature, and is not stored", async () => {
  const gateway = await startGateway();
  await gateway.ok("PATCH", "/sources/stripe", { ingestToken: "tok_right" });
  const refused = (response) => diagnosisOf(gateway, response, 401, "invalid_token");

  const bare = await gateway.send();
  expect(bare.headers.get("www-authenticate")).toBe("Bearer");
  expect(await refused(bare)).toContain("Stripe cannot send one");
  const wrong = await sendWith(gateway, { authorization: "Bearer tok_wrong" });
  expect(await refused(wrong)).not.toMatch(/tok_(wrong|right)/);

  const authorization = "bearer tok_right";
  expect((await gateway.post("/in/stripe", "{}", { authorization })).status).toBe(400);
  const { body } = await sendWith(gateway, { authorization, cookie: "a=b", "x-trace": "kept" });
  const { headers } = await gateway.ok("GET", `/events/${body.id}`);
  expect(headers["x-trace"]).toBe("kept");
  for (const name of ["authorization", "cookie", "stripe-signature"]) {
    expect(headers).not.toHaveProperty(name);
  }
});

test("the address list is matched against the peer, and X-Forwarded-For is not believed", async () => {
  const gateway = await startGateway();
  await gateway.ok("PATCH", "/sources/stripe", { allowIps: ["stripe"] });
  const refused = (response) => diagnosisOf(gateway, response, 403, "address_not_allowed");
  expect(await refused(await gateway.send())).toContain("came from 127.0.0.1");
  const claimed = await sendWith(gateway, { "x-forwarded-for": "3.18.12.63" });
  expect(await refused(claimed)).toContain("--trust-proxy");

  await gateway.ok("PATCH", "/sources/stripe", { allowIps: ["stripe", "127.0.0.0/8"] });
  expect((await gateway.send()).status).toBe(200);
});

test("X-Forwarded-For is believed as far as trusted proxies vouch for it", async () => {
  const trustedProxies = parseTrustedProxies(["loopback", "10.0.0.0/8"]);
  const gateway = await startGateway({ server: { trustedProxies } });
  await gateway.ok("PATCH", "/sources/stripe", { allowIps: ["stripe", "2001:db8::/32"] });
  for (const [hops, status] of [
    ["3.18.12.63", 200],
    ["3.18.12.63:4711", 200],
    ["::ffff:3.18.12.63", 200],
    ["[2001:db8::7]:443", 200],
    ["198.51.100.1, 3.18.12.63, 10.1.2.3", 200],
    ["3.18.12.63, 198.51.100.1", 403],
    ["3.18.12.63, unknown", 403],
    ["", 403],
  ]) {
    expect((await sendWith(gateway, { "x-forwarded-for": hops })).status, hops).toBe(status);
  }
});

test("a trusted proxy that is no address is refused by name", () => {
  expect(() => parseTrustedProxies(["nginx"])).toThrow('--trust-proxy: "nginx" is not an address');
});

test("a source is reached with its project, a final slash or a query", async () => {
  const gateway = await startGateway();
  for (const source of ["default/stripe", "stripe/", "stripe?from=test"]) {
    expect((await gateway.send(snapshotEvent(), { source })).status).toBe(200);
  }
  for (const source of ["", "default/stripe/more", "%00", "constructor"]) {
    expect((await gateway.send(snapshotEvent(), { source })).status).toBe(404);
  }
});
