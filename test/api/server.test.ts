import { expect, test } from "vitest";
import { z } from "zod";
import { API_KEY } from "../support/client.js";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";

async function raw(gateway, method, path, body = undefined, headers = {}) {
  const response = await fetch(`${gateway.adminUrl}/api/v1${path}`, {
    method,
    body,
    headers: { authorization: `Bearer ${API_KEY}`, ...headers },
  });
  return { status: response.status, body: await response.json() };
}

test("a body is read as JSON whatever its content type, with or without a BOM", async () => {
  const gateway = await startGateway();
  for (const type of ["application/x-www-form-urlencoded", "application/merge-patch+json"]) {
    const body = `\ufeff{"description":"${type}"}`;
    const response = await raw(gateway, "PATCH", "/sources/stripe", body, { "content-type": type });
    expect(response.body.description).toBe(type);
  }
});

test("every mistake is reported in the one error shape", async () => {
  const gateway = await startGateway();
  for (const [method, path, body, status, message] of [
    ["PUT", "/sources/a", "{", 400, "not valid JSON"],
    ["PUT", "/sources/a", "[]", 400, "JSON object"],
    ["PATCH", "/sources/stripe", "null", 400, "JSON object"],
    ["PATCH", "/sources/stripe", "[".repeat(10_000), 400, "256 levels"],
    ["PATCH", "/sources/stripe", '{"__proto__":{"a":1}}', 400, "Unknown field"],
    ["GET", "/sources/strpe", undefined, 404, 'Did you mean "stripe"?'],
    ["GET", "/evnts", undefined, 404, 'Did you mean "/api/v1/events"?'],
    ["GET", "/events/%00", undefined, 404, "\\u0000"],
    ["GET", "/deliveries/%00", undefined, 404, "\\u0000"],
    ["GET", "/events/%zz", undefined, 400, "url"],
  ]) {
    expect(await raw(gateway, method, path, body), `${method} ${path}`).toMatchObject({
      status,
      body: { error: { code: expect.any(String), message: expect.stringContaining(message) } },
    });
  }
  expect(gateway.logs.filter(({ level }) => level === "error")).toEqual([]);
});

test("with an admin port, the public port serves only ingest and the health checks", async () => {
  const gateway = await startGateway({ server: { adminPort: 0 } });
  const headers = { authorization: `Bearer ${API_KEY}` };
  const status = async (base, path) => (await fetch(`${base}${path}`, { headers })).status;
  for (const [path, onPublic] of [
    ["/healthz", 200],
    ["/readyz", 200],
    ["/openapi.json", 404],
    ["/api/v1/events", 404],
  ]) {
    expect(await status(gateway.url, path), path).toBe(onPublic);
    expect(await status(gateway.adminUrl, path), path).toBe(200);
  }
  expect((await gateway.send()).status).toBe(200);
});

test("/openapi.json needs no key, and real responses fit its schemas", async () => {
  const gateway = await startGateway();
  await gateway.destination("app", { url: (await startReceiver()).url });
  await gateway.ok("POST", "/keys", { scope: "read" });
  await gateway.post("/in/stripe", "{}");
  const { body } = await gateway.send();
  const delivery = await gateway.attempted();
  const { openapi, paths } = await (await fetch(`${gateway.url}/openapi.json`)).json();
  expect(openapi).toBe("3.1.0");

  const lists = "sources destinations events deliveries rejections audit keys projects".split(" ");
  for (const [path, id] of [
    ...lists.map((list) => [`/${list}`]),
    ["/events/{id}", body.id],
    ["/deliveries/{id}", delivery.id],
    ["/sources/{name}/secret", "stripe"],
  ]) {
    const { schema } = paths[`/api/v1${path}`].get.responses[200].content["application/json"];
    const response = await gateway.ok("GET", path.replace(/\{\w+\}/, id));
    expect(z.fromJSONSchema(schema).safeParse(response).error, path).toBeUndefined();
    expect(z.fromJSONSchema(schema).safeParse({}).success, path).toBe(false);
  }
  const { content } = paths["/api/v1/destinations/{name}"].put.requestBody;
  expect(content["application/json"].schema.required).toEqual(["sources"]);
  const ids = Object.values(paths)
    .flatMap(Object.values)
    .flatMap((it) => it.operationId ?? []);
  expect(new Set(ids).size).toBe(ids.length);
});
