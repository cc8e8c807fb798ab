import { expect, test } from "vitest";
import { routes } from "../../src/server/routes/all.js";
import { SECRET, snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";

const keyOf = async (gateway, scope) => (await gateway.ok("POST", "/keys", { scope })).key;

test("every route refuses a missing or unknown key", async () => {
  const gateway = await startGateway();
  for (const { method, path } of routes) {
    for (const key of [null, "sk_hl_unknown"]) {
      const response = await gateway.api(method, path.replace(/\{\w+\}/g, "x"), undefined, { key });
      expect(response.status, `${method} ${path}`).toBe(401);
      expect(response.headers.get("www-authenticate")).toBe("Bearer");
    }
  }
});

test("a read key changes nothing, on any route", async () => {
  const gateway = await startGateway();
  const key = await keyOf(gateway, "read");
  for (const { method, path } of routes.filter((route) => route.method !== "GET")) {
    const response = await gateway.api(method, path.replace(/\{\w+\}/g, "stripe"), {}, { key });
    expect(response.status, `${method} ${path}`).toBe(403);
  }
});

test("read sees history, write also pauses and pings, and the rest needs admin", async () => {
  const gateway = await startGateway();
  const { url } = await startReceiver();
  await gateway.destination("app", { url });
  const keys = [await keyOf(gateway, "read"), await keyOf(gateway, "write")];
  for (const [method, path, body, expected] of [
    ["GET", "/events", undefined, [200, 200]],
    ["GET", "/rejections", undefined, [200, 200]],
    ["GET", "/destinations/app", undefined, [200, 200]],
    ["POST", "/destinations/app/ping", {}, [403, 200]],
    ["POST", "/deliveries/dlv_none/retry", {}, [403, 404]],
    ["PATCH", "/destinations/app", { status: "paused" }, [403, 200]],
    ["PATCH", "/destinations/app", { status: "enabled", url }, [403, 403]],
    ["PUT", "/destinations/app", { url, sources: ["stripe"] }, [403, 403]],
    ["DELETE", "/destinations/app", undefined, [403, 403]],
    ["PATCH", "/sources/stripe", { tolerance: "1h" }, [403, 403]],
    ["GET", "/sources/stripe/secret", undefined, [403, 403]],
    ["GET", "/destinations/app/secret", undefined, [403, 403]],
    ["POST", "/sources/stripe/roll-secret", { overlap: "0s" }, [403, 403]],
    ["POST", "/apply", {}, [403, 403]],
    ["POST", "/keys", { scope: "admin" }, [403, 403]],
    ["GET", "/keys", undefined, [403, 403]],
    ["GET", "/audit", undefined, [403, 403]],
    ["GET", "/projects", undefined, [403, 403]],
  ]) {
    const responses = await Promise.all(
      keys.map((key) => gateway.api(method, path, body, { key })),
    );
    expect(
      responses.map(({ status }) => status),
      `${method} ${path}`,
    ).toEqual(expected);
  }
});

test("a key is shown once, and stops working when revoked", async () => {
  const gateway = await startGateway();
  const made = await gateway.api("POST", "/keys", { scope: "read", name: "reports" });
  const { key, ...listed } = made.body;
  expect(made.status).toBe(201);
  expect(key).toMatch(/^sk_hl_\w{32}$/);
  expect(await gateway.list("/keys")).toEqual([listed]);
  expect((await gateway.api("GET", "/events", undefined, { key })).status).toBe(200);
  await gateway.ok("DELETE", `/keys/${listed.id}`);
  expect((await gateway.api("GET", "/events", undefined, { key })).status).toBe(401);
});

test("a project sees and touches nothing of another", async () => {
  const gateway = await startGateway();
  const { url } = await startReceiver();
  await gateway.destination("app", { url, status: "paused" });
  const event = snapshotEvent();
  const { body } = await gateway.send(event);
  await gateway.post("/in/stripe", "{}");
  const [delivery] = await gateway.deliveries("");
  const ownKey = await gateway.ok("POST", "/keys", { scope: "read" });
  const { key } = await gateway.ok("PUT", "/projects/acme");
  const acme = (method, path, given = undefined) => gateway.api(method, path, given, { key });

  for (const path of [
    "/sources",
    "/destinations",
    "/rejections",
    "/events",
    `/events?provider.sourceId=${event.id}`,
    "/deliveries",
    `/deliveries?eventId=${body.id}`,
  ]) {
    expect((await acme("GET", path)).body.data, path).toEqual([]);
  }
  for (const [method, path] of [
    ["GET", `/events/${body.id}`],
    ["GET", `/events/${event.id}/body`],
    ["GET", `/deliveries/${delivery.id}`],
    ["POST", `/deliveries/${delivery.id}/retry`],
    ["POST", `/deliveries/${delivery.id}/discard`],
    ["GET", "/sources/stripe/secret"],
    ["POST", "/destinations/app/ping"],
    ["DELETE", "/destinations/app"],
    ["DELETE", `/keys/${ownKey.id}`],
  ]) {
    expect((await acme(method, path)).status, `${method} ${path}`).toBe(404);
  }
  for (const [method, path, given] of [
    ["GET", "/projects"],
    ["GET", "/projects/default"],
    ["PUT", "/projects/more"],
    ["DELETE", "/projects/acme"],
    ["GET", "/keys?project=default"],
    ["POST", "/keys", { scope: "admin", project: "default" }],
    ["DELETE", `/keys/${ownKey.id}?project=default`],
  ]) {
    expect((await acme(method, path, given)).status, `${method} ${path}`).toBe(403);
  }
  expect((await acme("GET", "/audit")).body.data).toMatchObject([{ action: "key.create" }]);
  expect((await acme("PUT", "/destinations/app", { url, sources: ["stripe"] })).status).toBe(400);

  const source = await acme("PUT", "/sources/stripe", { provider: "stripe", secrets: [SECRET] });
  expect(source.body.ingestPath).toBe("/in/acme/stripe");
  expect((await gateway.send(event, { source: "acme/stripe" })).body.duplicate).toBe(false);
  expect((await acme("GET", "/deliveries")).body.data).toEqual([]);
  expect(await gateway.list("/deliveries")).toMatchObject([{ status: "pending" }]);
  expect(await gateway.list("/events")).toHaveLength(1);
});

test("an emptied project is deleted with its keys, and its name starts afresh", async () => {
  const gateway = await startGateway();
  const { key } = await gateway.ok("PUT", "/projects/acme");
  const changed = await gateway.api("PUT", "/projects/acme", { description: "Acme" });
  expect([changed.status, changed.body.key]).toEqual([200, undefined]);
  await gateway.ok("PUT", "/sources/stripe", { provider: "stripe", secrets: [SECRET] }, { key });
  expect((await gateway.send(snapshotEvent(), { source: "acme/stripe" })).status).toBe(200);

  const refusal = async (name) =>
    (await gateway.api("DELETE", `/projects/${name}`)).body.error.code;
  expect(await refusal("acme")).toBe("project_in_use");
  expect(await refusal("default")).toBe("default_project");
  await gateway.ok("DELETE", "/sources/stripe", undefined, { key });
  await gateway.ok("DELETE", "/projects/acme");

  const again = await gateway.ok("PUT", "/projects/acme");
  expect((await gateway.api("GET", "/events", undefined, { key })).status).toBe(401);
  expect((await gateway.ok("GET", "/events", undefined, { key: again.key })).data).toEqual([]);
});
