import { expect, test } from "vitest";
import { SECRET, snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";

const APP = { url: "http://127.0.0.1:9/hook", sources: ["stripe"] };

test("PUT creates a source with defaults, and shows only a secret that it generated", async () => {
  const gateway = await startGateway();
  const made = await gateway.api("PUT", "/sources/shop", { provider: "stripe" });
  expect(made).toMatchObject({
    status: 201,
    body: { name: "shop", tolerance: "5m", maxBody: "10MiB", ingestPath: "/in/shop" },
  });
  const again = await gateway.api("PUT", "/sources/shop", { provider: "stripe" });
  expect([again.status, again.body.secret]).toEqual([200, undefined]);
  const sent = await gateway.send(snapshotEvent(), { source: "shop", secret: made.body.secret });
  expect(sent.status).toBe(200);
  const given = await gateway.api("PUT", "/sources/own", { provider: "stripe", secrets: [SECRET] });
  expect(given.text).not.toContain(SECRET);
});

test("PUT resets what is left out, but keeps the secret, the headers and the status", async () => {
  const gateway = await startGateway();
  const { url, received } = await startReceiver();
  const first = { url, timeout: "5s", status: "paused", headers: { "x-key": "k1" } };
  const { secret } = await gateway.destination("app", first);
  expect(await gateway.destination("app", { url })).toMatchObject({
    timeout: "30s",
    status: "paused",
  });
  expect((await gateway.ok("GET", "/destinations/app/secret")).secret).toBe(secret);
  await gateway.ok("POST", "/destinations/app/ping");
  expect((await received())[0].headers["x-key"]).toBe("k1");
});

test("what GET returns can be PUT back, and changes nothing", async () => {
  const gateway = await startGateway();
  await gateway.destination("app", { ...APP, headers: { "x-key": "k1" } });
  await gateway.ok("PATCH", "/sources/stripe", { ingestToken: "tok" });
  const audit = await gateway.list("/audit");
  for (const path of ["/sources/stripe", "/destinations/app"]) {
    const shown = await gateway.ok("GET", path);
    expect(await gateway.ok("PUT", path, shown)).toEqual(shown);
  }
  expect(await gateway.list("/audit")).toEqual(audit);
});

test("PATCH merges objects, replaces lists and retry, and resets on null", async () => {
  const gateway = await startGateway();
  await gateway.destination("app", {
    ...APP,
    timeout: "5s",
    concurrency: 3,
    eventTypes: ["a", "b"],
    metadata: { kept: "1", gone: "2" },
    headers: { "x-kept": "1", "x-gone": "2" },
  });
  const patched = await gateway.ok("PATCH", "/destinations/app", {
    timeout: null,
    eventTypes: ["c"],
    retry: { delays: ["1s"] },
    metadata: { gone: null, added: "3" },
    headers: { "x-gone": null },
  });
  expect(patched).toMatchObject({ timeout: "30s", concurrency: 3, eventTypes: ["c"] });
  expect(patched.retry).toEqual({ delays: ["1s"] });
  expect(patched.metadata).toEqual({ kept: "1", added: "3" });
  expect(patched.headers).toEqual({ "x-kept": "[hidden]" });
  expect((await gateway.ok("PATCH", "/destinations/app", { headers: null })).headers).toEqual({});
});

test("an ingest token outlasts a PUT, and goes with a null that is spelt right", async () => {
  const gateway = await startGateway();
  await gateway.ok("PATCH", "/sources/stripe", { ingestToken: "tok" });
  await gateway.ok("PUT", "/sources/stripe", { provider: "stripe" });
  const misspelt = await gateway.api("PATCH", "/sources/stripe", { ingestTokn: null });
  expect(misspelt.body.error.message).toContain('Did you mean "ingestToken"?');
  expect((await gateway.send()).status).toBe(401);
  await gateway.ok("PATCH", "/sources/stripe", { ingestToken: null });
  expect((await gateway.send()).status).toBe(200);
});

test("patches that arrive together all take effect", async () => {
  const gateway = await startGateway();
  await gateway.destination("app", APP);
  const keys = [..."abcdefgh"];
  const patch = (key) => gateway.ok("PATCH", "/destinations/app", { metadata: { [key]: "1" } });
  await Promise.all(keys.map(patch));
  const { metadata } = await gateway.ok("GET", "/destinations/app");
  expect(Object.keys(metadata).sort()).toEqual(keys);
});

test("a deleted source refuses events, and keeps its history", async () => {
  const gateway = await startGateway();
  await gateway.send();
  await gateway.ok("DELETE", "/sources/stripe");
  expect((await gateway.send()).status).toBe(404);
  for (const [method, body] of [["GET"], ["PATCH", {}], ["DELETE"]]) {
    expect((await gateway.api(method, "/sources/stripe", body)).status).toBe(404);
  }
  expect(await gateway.list("/events?source=stripe")).toHaveLength(1);
});

test("a bad setting is refused with its field and the fix, and nothing is saved", async () => {
  const gateway = await startGateway();
  const valid = { sources: { provider: "stripe" }, destinations: APP };
  for (const [kind, given, param, advice] of [
    ["sources", { provider: undefined }, "provider", '"stripe"'],
    ["sources", { provider: "strpe" }, "provider", 'Did you mean "stripe"?'],
    ["sources", { secret: SECRET }, "secret", 'Did you mean "secrets"?'],
    ["sources", { secrets: [] }, "secrets", "at least one"],
    ["sources", { secrets: ["[hidden]"] }, "secrets.0", "Leave this field out"],
    ["sources", { tolerance: 300 }, "tolerance", "with a unit"],
    ["sources", { tolerance: "0s" }, "tolerance", "from 1s"],
    ["sources", { maxBody: "1GiB" }, "maxBody", "100MiB"],
    ["sources", { allowIps: [] }, "allowIps", "refuse everyone"],
    ["sources", { allowIps: ["10.0.0.0/33"] }, "allowIps.0", "CIDR"],
    ["sources", { ingestToken: "a b" }, "ingestToken", "no spaces"],
    ["destinations", { url: undefined }, "url", "required"],
    ["destinations", { url: "ftp://127.0.0.1/" }, "url", "http or https"],
    ["destinations", { url: "http://a:b@127.0.0.1/" }, "url", "credentials"],
    ["destinations", { sources: ["strip"] }, "sources.0", 'Did you mean "stripe"?'],
    ["destinations", { secret: "[hidden]" }, "secret", "Leave this field out"],
    ["destinations", { headers: { "Webhook-Id": "1" } }, "headers.Webhook-Id", "itself"],
    ["destinations", { headers: { a: "1\r\nb: 2" } }, "headers.a", "one line"],
    ["destinations", { headers: { "X-Key": "1", "x-key": "2" } }, "headers", "only in case"],
    ["destinations", { retry: { preset: "live", delays: [] } }, "retry", "either"],
    ["destinations", { concurrency: "8" }, "concurrency", "found string"],
  ]) {
    const response = await gateway.api("PUT", `/${kind}/x`, { ...valid[kind], ...given });
    expect(response).toMatchObject({
      status: 400,
      body: { error: { code: "invalid_request", param, message: expect.stringContaining(advice) } },
    });
    expect((await gateway.api("GET", `/${kind}/x`)).status).toBe(404);
  }
  const named = await gateway.api("PUT", "/sources/My%20Shop", valid.sources);
  expect(named.body.error.param).toBe("name");
});
