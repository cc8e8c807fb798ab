import { createHmac } from "node:crypto";
import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import { MIB } from "../../src/model/units.js";
import { diagnosisOf } from "../intake/refusal.js";
import { startGateway } from "../support/gateway.js";
import { startUpload } from "../support/upload.js";
import { connect, FORM_TYPE, JSON_TYPE, SECRET, secretOf } from "./fixtures.js";
import { senders } from "./senders.js";

const form = (fields) => new URLSearchParams(fields).toString();
const eventOf = (gateway, response) => gateway.ok("GET", `/events/${response.body.id}`);

test("GitHub: a form is verified as sent, and read from its payload", async () => {
  const gateway = await startGateway();
  const filter = { path: "body.issue.id", op: "eq", value: 7 };
  const { send, request, post, relayed } = await connect(gateway, "github", {}, { filter });
  const body = form({ payload: JSON.stringify(senders.github.event()) });
  const event = await eventOf(gateway, await send("d1", { body, headers: FORM_TYPE }));
  expect(event).toMatchObject({ objectId: "7", provider: { eventType: "issues.opened" } });
  const got = await relayed(1);
  expect(got).toMatchObject({ body, headers: FORM_TYPE });
  expect(got.headers["x-hub-signature"]).toBe(
    `sha1=${createHmac("sha1", SECRET).update(body).digest("hex")}`,
  );
  await senders.github.check(got, SECRET);

  const deep = form({ payload: "[".repeat(300) });
  await diagnosisOf(gateway, await send("d2", { body: deep, headers: FORM_TYPE }), 400, "too_deep");
  const untyped = await send("d3", { headers: { "x-github-event": "" } });
  expect(await diagnosisOf(gateway, untyped, 400, "invalid_payload")).toMatch(/X-GitHub-Event/);
  const unsigned = await post({ body: "{}", headers: JSON_TYPE });
  expect(await diagnosisOf(gateway, unsigned, 400, "missing_signature")).toMatch(/has a secret/);
  const { headers } = await request("d4");
  const astray = await gateway.post("/in/stripe", "{}", headers);
  expect(await diagnosisOf(gateway, astray, 400, "missing_signature")).toMatch(/is "github"/);
});

test("GitHub: 25 MiB gets through, and one more byte, chunked, is a recorded 413", async () => {
  const gateway = await startGateway();
  const { send, request, receiver } = await connect(gateway, "github");
  const body = `{"pad":"${"x".repeat(25 * MIB - 10)}"}`;
  expect((await eventOf(gateway, await send("big", { body }))).size).toBe(25 * MIB);
  expect((await receiver.received())[0].body.equals(Buffer.from(body))).toBe(true);
  const over = await request("over", { body: `${body} ` });
  const { stream, response } = startUpload(`${gateway.url}/in/github`, over.headers);
  stream.write(over.body);
  stream.end();
  await diagnosisOf(gateway, await response, 413, "body_too_large");
});

test("Shopify: ids past 2^53 stay exact, and XML is an event too", async () => {
  const gateway = await startGateway();
  const id = "1152921506151679042";
  const filter = { path: "body.id", op: "eq", value: id };
  const { send, relayed } = await connect(gateway, "shopify", {}, { filter });
  await send("w0", { body: '{"id":1152921506151679043}' });
  const body = `{"id":${id},"customer":{"id":9007199254740993},"__proto__":{"a":"\\u0000"}}`;
  const event = await eventOf(gateway, await send("w1", { body }));
  expect(event).toMatchObject({ objectId: id, customerId: "9007199254740993" });
  expect(await gateway.list(`/events?objectId=${id}`)).toHaveLength(1);
  expect((await gateway.deliveries("status=delivered"))[0].eventId).toBe(event.id);
  expect((await relayed(1)).body).toBe(body);

  const xml = await send("w2", { body: "<order/>", headers: { "content-type": "text/xml" } });
  expect((await eventOf(gateway, xml)).provider.eventType).toBe("orders/create");
});

test("Paddle and Standard Webhooks: any of several signatures may match", async () => {
  const gateway = await startGateway();
  for (const [name, wrong, joint] of [
    ["paddle", `h1=${"0".repeat(64)}`, ";"],
    ["standard-webhooks", "v1a,AAAA v1,AAAA", " "],
  ]) {
    const { request, post } = await connect(gateway, name);
    const { body, headers } = await request("evt_1");
    const { header } = senders[name];
    for (const parts of [
      [wrong, headers[header]],
      [headers[header], wrong],
    ]) {
      const response = await post({ body, headers: { ...headers, [header]: parts.join(joint) } });
      expect(response.status).toBe(200);
    }
  }
});

test("Standard Webhooks: any bytes pass, and only the signed id counts", async () => {
  const gateway = await startGateway();
  const { request, post, receiver } = await connect(gateway, "standard-webhooks");
  const { headers } = await request("msg_1");
  const body = Buffer.from([0xff, 0x00, 0xfe]);
  const signature = createHmac("sha256", Buffer.from(SECRET.slice(6), "base64"))
    .update(`msg_1.${headers["webhook-timestamp"]}.`)
    .update(body)
    .digest("base64");
  headers["webhook-signature"] = `v1,${signature}`;
  expect((await eventOf(gateway, await post({ body, headers }))).provider.eventType).toBe(
    "unknown",
  );
  expect((await receiver.received())[0].body).toEqual(body);
  expect((await post({ body, headers: { ...headers, "svix-id": "msg_2" } })).status).toBe(400);
  const v1a = await post({ body, headers: { ...headers, "webhook-signature": "v1a,AAAA" } });
  expect(await diagnosisOf(gateway, v1a, 400, "malformed_signature")).toMatch(/asymmetric/);
});

test("Slack: the handshake and ssl_check get a response and are not stored; forms are events", async () => {
  const gateway = await startGateway();
  const { send, post, relayed } = await connect(gateway, "slack");
  const body = JSON.stringify({ type: "url_verification", challenge: "c-1" });
  expect(await send("", { body })).toMatchObject({ status: 200, text: '{"challenge":"c-1"}' });
  expect((await send("", { body, secret: secretOf("other") })).status).toBe(400);
  const probe = await post({ body: "token=t&ssl_check=1", headers: FORM_TYPE });
  expect(probe).toMatchObject({ status: 200, text: "" });
  expect(await gateway.list("/events")).toEqual([]);

  const command = form({ command: "/ship", text: "&ssl_check=1", team_id: "T1", user_id: "U1" });
  const fromSlack = { ...FORM_TYPE, "user-agent": "Slackbot 1.0", "x-slack-retry-num": "1" };
  for (const count of [1, 2]) {
    const response = await send("", { body: command, headers: fromSlack });
    expect(response).toMatchObject({ status: 200, text: "" });
    const got = await relayed(count);
    expect(got).toMatchObject({ body: command, headers: FORM_TYPE });
    expect(got.headers["x-slack-retry-num"]).toBeUndefined();
    senders.slack.check(got, SECRET);
  }
  expect((await gateway.list("/events"))[0]).toMatchObject({
    account: "T1",
    customerId: "U1",
    provider: { eventType: "slash_command", sourceId: null },
  });

  const payload = JSON.stringify({ type: "block_actions", channel: { id: "C2" } });
  const action = await send("", { body: form({ payload }), headers: FORM_TYPE });
  expect(await eventOf(gateway, action)).toMatchObject({
    objectId: "C2",
    provider: { eventType: "block_actions" },
  });
});

test("none: needs its token, is never verified, and gets no provider's signature", async () => {
  const gateway = await startGateway();
  const settings = { secrets: undefined, ingestToken: "tok" };
  const { post, relayed } = await connect(gateway, "none", settings, { secret: SECRET });
  const body = '{"id":"same","type":"thing.made"}';
  await diagnosisOf(gateway, await post({ body, headers: {} }), 401, "invalid_token");
  const borrowed = { "stripe-signature": "t=1,v1=a", "x-github-event": "push", "svix-id": "m" };
  const send = (more) => post({ body, headers: { authorization: "Bearer tok", ...more } });
  expect((await eventOf(gateway, await send(borrowed))).provider).toMatchObject({
    name: "none",
    eventType: "thing.made",
    sourceId: null,
    verified: false,
  });
  const { headers } = await relayed(1);
  const signing = Object.keys(headers).filter((name) => /sign|github|svix|auth/.test(name));
  expect(signing).toEqual(["webhook-signature"]);
  new Webhook(SECRET).verify(body, headers);

  const keyed = { "idempotency-key": "k" };
  const responses = [await send(), await send(keyed), await send(keyed)];
  expect(responses.map((response) => response.body.duplicate)).toEqual([false, false, true]);
  const removal = await gateway.api("PATCH", "/sources/none", { ingestToken: null });
  expect(removal.body.error.param).toBe("ingestToken");

  // An event that was never verified does not gain a signature when its source gains a provider.
  await gateway.ok("PATCH", "/sources/none", { provider: "github", secrets: [SECRET] });
  const [delivery] = await gateway.deliveries("status=delivered", 3);
  await gateway.ok("POST", `/deliveries/${delivery.id}/replay`, {});
  expect((await relayed(4)).headers["x-hub-signature-256"]).toBeUndefined();
});

test("hmac: defaults, other algorithms and clocks, and advice from a signature's length", async () => {
  const gateway = await startGateway();
  const { post, relayed } = await connect(gateway, "hmac");
  const body = '{"id":1,"type":"a"}';
  const mac = (algorithm, text, encoding) =>
    createHmac(algorithm, SECRET).update(text).digest(encoding);
  const plain = (value) => post({ body, headers: { "x-signature": value } });
  const event = await eventOf(gateway, await plain(mac("sha256", body, "hex").toUpperCase()));
  expect(event.provider).toMatchObject({ eventType: "a", sourceId: null, verified: true });
  expect((await relayed(1)).headers["x-signature"]).toBe(mac("sha256", body, "hex"));
  for (const [value, advice] of [
    [mac("sha512", body, "base64"), /fits sha512 in base64/],
    [`sha256=${mac("sha256", body, "hex")}`, /hmac.prefix/],
  ]) {
    expect(await diagnosisOf(gateway, await plain(value), 400, "signature_mismatch")).toMatch(
      advice,
    );
  }

  for (const [index, [timestampFormat, time, shape]] of [
    ["milliseconds", String(Date.now()), /^\d{13}$/],
    ["rfc3339", new Date().toISOString(), /^\d{4}-.*Z$/],
  ].entries()) {
    const hmac = {
      ...{ header: "x-proof", algorithm: "sha512", encoding: "base64url", id: "headers.x-id" },
      ...{ timestampHeader: "x-time", timestampFormat, signed: "{id}|{timestamp}|{body}" },
    };
    await gateway.ok("PATCH", "/sources/hmac", { hmac });
    const proof = (at) => mac("sha512", `m${index}|${at}|${body}`, "base64url");
    const headers = { "x-id": `m${index}`, "x-time": time, "x-proof": proof(time) };
    expect((await post({ body, headers })).body.duplicate).toBe(false);
    expect((await post({ body, headers: { ...headers, "x-id": "other" } })).status).toBe(400);
    const got = (await relayed(2 + index)).headers;
    expect(got["x-time"]).toMatch(shape);
    expect(got["x-proof"]).toBe(proof(got["x-time"]));
  }
});

test("a setting that cannot work is refused by name", async () => {
  const gateway = await startGateway();
  const hmac = (block) => ({ provider: "hmac", hmac: block });
  const secret = (provider, value) => [{ provider, secrets: [value] }, "secrets.0"];
  for (const [settings, param] of [
    [{ provider: "none" }, "ingestToken"],
    [{ provider: "none", ingestToken: "t", secrets: ["s"] }, "secrets"],
    [{ provider: "github", hmac: {} }, "hmac"],
    [hmac({ heder: "x" }), "hmac.heder"],
    [hmac({ header: "hookledger-origin" }), "hmac.header"],
    [hmac({ id: "event_id" }), "hmac.id"],
    [hmac({ type: "headers.hookledger-stale" }), "hmac.type"],
    [hmac({ signed: "{timestamp}" }), "hmac.signed"],
    [hmac({ signed: "{timestamp}.{body}" }), "hmac.timestampHeader"],
    [hmac({ signed: "{body}", timestampHeader: "x-time" }), "hmac.signed"],
    [hmac({ signed: "{id}{body}", id: "body.id" }), "hmac.id"],
    secret("github", `ghp_${"a".repeat(36)}`),
    secret("paddle", "pdl_sdbx_apikey_dummy"),
    secret("shopify", "shpat_dummy"),
    secret("slack", "xoxb-dummy"),
    secret("clerk", "sk_test_dummy"),
    secret("resend", "re_dummy"),
    secret("standard-webhooks", "whpk_dummy"),
  ]) {
    const { status, body } = await gateway.api("PUT", "/sources/bad", settings);
    expect([status, body.error?.param]).toEqual([400, param]);
  }
});
