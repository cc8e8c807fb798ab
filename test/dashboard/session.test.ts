import { describe, expect, test } from "vitest";
import { parseNetwork } from "../../src/model/rules/networks.js";
import { API_KEY } from "../support/client.js";
import { snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";

const FROM_DASHBOARD = { "hookledger-dashboard": "1" };

function signIn(gateway, key = API_KEY, headers = {}) {
  return gateway.api(
    "POST",
    "/session",
    { key },
    { key: null, headers: { ...FROM_DASHBOARD, ...headers } },
  );
}

/** Calls the API as a browser would that has signed in with the key. */
async function sessionOf(gateway, key = API_KEY) {
  const [cookie] = (await signIn(gateway, key)).headers.get("set-cookie").split(";");
  const call = (method, path, body = undefined, headers = FROM_DASHBOARD) =>
    gateway.api(method, path, body, { key: null, headers: { cookie, ...headers } });
  return Object.assign(call, { cookie });
}

describe("the cookie", () => {
  test("is HttpOnly, same-site and free of the key, and is Secure behind TLS", async () => {
    const gateway = await startGateway();
    const response = await signIn(gateway);
    expect(response.body).toMatchObject({ project: "default", scope: "admin" });
    const cookie = response.headers.get("set-cookie");
    expect(cookie).toMatch(
      /^hookledger_session_\d+=[\w-]+; Max-Age=604800; HttpOnly; SameSite=Strict$/,
    );
    const token = /=([\w-]+)/.exec(cookie)[1];
    expect(cookie + Buffer.from(token, "base64url") + response.text).not.toContain(API_KEY);
    const secure = await signIn(gateway, API_KEY, { "x-forwarded-proto": "https" });
    expect(secure.headers.get("set-cookie")).toMatch(/; Secure$/);
  });

  test("has its key's scope, and ends when the key is revoked", async () => {
    const gateway = await startGateway();
    const { id, key } = await gateway.ok("POST", "/keys", { scope: "read" });
    const call = await sessionOf(gateway, key);
    expect((await call("GET", "/events")).status).toBe(200);
    expect((await call("GET", "/sources/stripe/secret")).status).toBe(403);
    await gateway.ok("DELETE", `/keys/${id}`);
    expect((await call("GET", "/events")).body.error).toMatchObject({
      code: "unauthorized",
      message: "The session has ended. Sign in again.",
    });
  });

  test("lasts seven days, cannot be altered, and is cleared by signing out", async () => {
    const gateway = await startGateway();
    const call = await sessionOf(gateway);
    const altered = call.cookie.replace(/=./, (start) => (start === "=A" ? "=B" : "=A"));
    const headers = { ...FROM_DASHBOARD, cookie: altered };
    expect((await call("GET", "/session", undefined, headers)).status).toBe(401);
    expect((await call("DELETE", "/session")).headers.get("set-cookie")).toContain("=; Max-Age=0;");
    gateway.clock.advance("167h");
    expect((await call("GET", "/session")).status).toBe(200);
    gateway.clock.advance("1h");
    expect((await call("GET", "/session")).status).toBe(401);
  });
});

test("another site can neither use a session nor open one", async () => {
  const gateway = await startGateway();
  const call = await sessionOf(gateway);
  const forgeries = [
    {},
    { ...FROM_DASHBOARD, "sec-fetch-site": "cross-site" },
    { ...FROM_DASHBOARD, "sec-fetch-site": "same-site" },
  ];
  for (const headers of forgeries) {
    expect((await call("DELETE", "/sources/stripe", undefined, headers)).status).toBe(403);
    expect((await call("GET", "/sources/stripe/secret", undefined, headers)).status).toBe(403);
    expect((await call("POST", "/session", { key: API_KEY }, headers)).status).toBe(403);
    expect((await call("DELETE", "/session", undefined, headers)).status).toBe(403);
  }
  expect((await call("GET", "/sources/stripe")).status).toBe(200);
  const preflight = await call("OPTIONS", "/sources/stripe", undefined, {
    origin: "https://elsewhere.example",
    "access-control-request-method": "DELETE",
    "access-control-request-headers": "hookledger-dashboard",
  });
  expect([...preflight.headers.keys()].join()).not.toContain("access-control");
});

test("ten wrong keys stop an address for a minute, and no other", async () => {
  const gateway = await startGateway({ server: { trustedProxies: [parseNetwork("127.0.0.1")] } });
  const from = async (address, key) =>
    (await signIn(gateway, key, { "x-forwarded-for": address })).status;
  for (let tries = 0; tries < 10; tries++) expect(await from("192.0.2.1", "wrong")).toBe(401);
  expect(await from("192.0.2.1", API_KEY)).toBe(429);
  expect(await from("192.0.2.2", API_KEY)).toBe(200);
  gateway.clock.advance("1m");
  expect(await from("192.0.2.1", API_KEY)).toBe(200);
});

test("the page allows only its own files, and a stored body is never a page", async () => {
  const gateway = await startGateway();
  const page = await fetch(gateway.url);
  expect(page.headers.get("content-security-policy").split("; ")).toEqual([
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self'",
    "font-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ]);
  const links = [...(await page.text()).matchAll(/(?:src|href)="([^"]*)"/g)].map(([, url]) => url);
  expect(links).toHaveLength(3);
  for (const link of links) {
    expect(link).toMatch(/^\.\/assets\//);
    const file = await fetch(new URL(link, gateway.url));
    await file.arrayBuffer();
    expect([file.status, file.headers.get("x-content-type-options")]).toEqual([200, "nosniff"]);
  }
  for (const path of ["..%2Findex.html", "missing.js"])
    expect((await fetch(`${gateway.url}/assets/${path}`)).status).toBe(404);

  const sent = await gateway.send(snapshotEvent(), { headers: { "content-type": "text/html" } });
  const body = await gateway.api("GET", `/events/${sent.body.id}/body`);
  expect(body.headers.get("content-security-policy")).toContain("sandbox");
});
