import { request } from "node:http";
import { request as requestTls } from "node:https";
import { json } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import { createCertificate } from "../support/certificates.js";
import { bodyOf, SECRET, signature, snapshotEvent, thinEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { LIVE, verified } from "./fixtures.js";

const ROUTE = "/sources/stripe/listen";
const requestOf = ({ body, headers }) => ({ body: Buffer.from(body, "base64"), headers });

test("a poll returns signed events and twins, live ones only if asked, and makes no delivery", async () => {
  const gateway = await startGateway();
  await gateway.send();
  const { secret, cursor } = await gateway.ok("POST", ROUTE);
  expect(secret).not.toBe(SECRET);
  const waiting = gateway.ok("GET", `${ROUTE}?cursor=${cursor}`);
  const [snapshot, thin, live] = [snapshotEvent(), thinEvent(), snapshotEvent(LIVE)];
  for (const event of [snapshot, thin, live]) await gateway.send(event);

  const { body, headers } = requestOf((await waiting).data[0].forms[0]);
  expect(body.toString()).toBe(bodyOf(snapshot));
  expect(new Webhook(secret).verify(body, headers)).toMatchObject({ id: snapshot.id });

  async function heard(query) {
    const page = await gateway.ok("GET", `${ROUTE}?cursor=${cursor}&count=true&${query}`);
    expect(page.behind).toBe(page.data.length);
    const events = page.data.flatMap(({ forms }) =>
      forms.map((it) => verified(requestOf(it), secret)),
    );
    return events.map((event) =>
      event.snapshot_event ? `twin ${event.snapshot_event}` : event.id,
    );
  }
  expect(await heard("")).toEqual([snapshot.id]);
  expect(await heard("live=true")).toEqual([snapshot.id, live.id]);
  expect(await heard("events=&thinEvents=*")).toEqual([`twin ${snapshot.id}`, thin.id]);
  expect(await heard("events=invoice.*,charge.failed")).toEqual([]);
  expect(await gateway.list("/deliveries")).toEqual([]);
});

test("the secret lasts as long as its source, and listening needs the scope write", async () => {
  const gateway = await startGateway();
  const route = "/sources/own/listen";
  const settings = { provider: "none", ingestToken: "token-0123456789abcdef" };
  await gateway.ok("PUT", "/sources/own", settings);
  const { secret, cursor } = await gateway.ok("POST", route);
  expect((await gateway.ok("POST", route)).secret).toBe(secret);
  expect((await gateway.ok("POST", ROUTE)).secret).not.toBe(secret);

  const bytes = Buffer.from([0xff, 0x00, 0xfe]);
  await gateway.post("/in/own", bytes, {
    authorization: `Bearer ${settings.ingestToken}`,
    "content-type": "application/octet-stream",
    "stripe-signature": "t=1,v1=forged",
  });
  const { data } = await gateway.ok("GET", `${route}?cursor=${cursor}`);
  expect(requestOf(data[0].forms[0]).body).toEqual(bytes);
  expect(data[0].forms[0].headers).not.toHaveProperty("stripe-signature");

  const { key } = await gateway.ok("POST", "/keys", { scope: "read" });
  const status = async (...args) => (await gateway.api("GET", ...args)).status;
  expect(await status(`${route}?cursor=${cursor}`, undefined, { key })).toBe(403);
  expect(await status(`${route}?cursor=nonsense`)).toBe(400);
  await gateway.ok("DELETE", "/sources/own");
  expect(await status(`${route}?cursor=${cursor}`)).toBe(404);
  await gateway.ok("PUT", "/sources/own", settings);
  expect(await status(`${route}?cursor=${cursor}`)).toBe(409);
  expect((await gateway.ok("POST", route)).secret).not.toBe(secret);
});

test.each(["http", "https"])(
  "over %s, an event that offers an upgrade to h2c is taken",
  async (scheme) => {
    const tls = scheme === "https" ? await createCertificate() : undefined;
    const plain = await startGateway();
    await plain.stop();
    const gateway = await startGateway({ database: plain.database, server: { tls } });
    const body = bodyOf(snapshotEvent({ object: { description: "é".repeat(100_000) } }));
    const headers = {
      connection: "Upgrade, HTTP2-Settings",
      upgrade: "h2c",
      "http2-settings": "AAMAAABkAAQAAP__",
      "stripe-signature": signature(body),
    };
    for (const duplicate of [false, true]) {
      const response = await new Promise((resolve, reject) => {
        const options = { method: "POST", headers, rejectUnauthorized: false };
        (tls ? requestTls : request)(`${gateway.url}/in/stripe`, options, resolve)
          .on("error", reject)
          .end(body);
      });
      expect(await json(response)).toMatchObject({ duplicate });
    }
  },
);
