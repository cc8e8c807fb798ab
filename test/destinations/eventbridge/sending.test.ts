import { createHash, createHmac } from "node:crypto";
import Stripe from "stripe";
import { expect, test } from "vitest";
import { toEntry } from "../../../src/destinations/eventbridge/entry.js";
import { openSender } from "../../../src/destinations/eventbridge/sender.js";
import { bodyOf, snapshotEvent } from "../../support/events.js";
import { gate } from "../../support/receiver.js";
import { CREDENTIALS, putEvents, reply, startWithBus } from "./stand-in.js";

const marked = (mark, size = 0) => ({ ...snapshotEvent(), mark, padding: "x".repeat(size) });

/** Signature Version 4, of the request as it arrived. */
function signatureOf({ path, headers, body }) {
  const hash = (data) => createHash("sha256").update(data).digest("hex");
  const mac = (key, data) => createHmac("sha256", key).update(data).digest();
  const [, scope, names] = /Credential=\w+\/(.+?), SignedHeaders=(.+?),/.exec(
    headers.authorization,
  );
  const lines = names.split(";").map((name) => `${name}:${headers[name]}`);
  const request = ["POST", path, "", ...lines, "", names, hash(body)].join("\n");
  const key = scope.split("/").reduce(mac, `AWS4${CREDENTIALS.secretAccessKey}`);
  const text = ["AWS4-HMAC-SHA256", headers["x-amz-date"], scope, hash(request)].join("\n");
  return `${scope.slice(9)} ${mac(key, text).toString("hex")}`;
}

async function sendTogether({ gateway, patch }, events) {
  await patch({ status: "paused" });
  for (const event of events) await gateway.send(event);
  await patch({ status: "enabled" });
}

test("an event arrives signed and unchanged, Stripe's SDK unwraps it, and it can be sent again", async () => {
  const { gateway, aws, entries } = await startWithBus({ payload: "both", deriveThin: true });
  const event = marked("é😀");
  await gateway.send(event);
  const [delivery] = await gateway.deliveries("status=delivered", 2);
  const [request] = aws.requests;
  expect(request.headers["x-amz-target"]).toBe("AWSEvents.PutEvents");
  expect(signatureOf(request)).toBe(
    `eu-west-1/events/aws4_request ${request.headers.authorization.slice(-64)}`,
  );
  const ofType = (type) => entries().filter(({ DetailType }) => DetailType === type);
  const [entry] = ofType(event.type);
  expect(ofType(`v1.${event.type}`)).toHaveLength(1);
  expect(entry).toMatchObject({
    EventBusName: "payments",
    Source: "hookledger",
    Detail: String(bodyOf(event)),
  });
  expect(entry.Resources).toContain(`hookledger:event:${delivery.eventId}`);
  const envelope = JSON.stringify({ source: entry.Source, detail: JSON.parse(entry.Detail) });
  expect(Stripe.webhooks.constructEventWithoutVerification(envelope).id).toBe(event.id);

  await gateway.ok("POST", `/deliveries/${delivery.id}/replay`, {});
  await gateway.deliveries("status=delivered", 3);
  expect(entries()[2].Resources).toContain(`hookledger:replay-of:${delivery.id}`);
});

test("a backlog goes in tens, a large event goes alone, and one too large fails at once", async () => {
  const bus = await startWithBus();
  const { gateway, aws } = bus;
  await sendTogether(
    bus,
    Array.from({ length: 25 }, () => marked("small")),
  );
  await gateway.deliveries("status=delivered", 25);
  expect(Math.max(...aws.requests.map(({ json }) => json.Entries.length))).toBe(10);
  expect(new Set(bus.entries().map(({ Detail }) => Detail)).size).toBe(25);

  aws.requests.length = 0;
  await sendTogether(
    bus,
    [1, 700_000, 700_000, 1_048_576].map((size) => marked("", size)),
  );
  await gateway.deliveries("status=delivered", 28);
  expect(aws.requests.map(({ json }) => json.Entries.length)).toEqual([1, 1, 1]);
  const failed = await gateway.attempted(1, "status=failed");
  expect(failed.attempts[0].hint).toContain("takes less than 1048576");
});

test("a refused entry fails alone, and is retried on the destination's schedule", async () => {
  const bus = await startWithBus({ retry: { delays: ["1h"] } });
  const { gateway, aws } = bus;
  aws.respond = putEvents(({ mark }) => mark);
  await sendTogether(
    bus,
    ["", "ThrottlingException", "MalformedDetail", ""].map((code) => marked(code)),
  );
  await gateway.deliveries("status=delivered", 2);
  const dead = await gateway.attempted(1, "status=failed");
  const waiting = await gateway.attempted(1, "status=pending");
  expect(dead.attempts[0]).toMatchObject({
    error: "client_error",
    responseBody: "MalformedDetail: Refused.",
  });
  expect(waiting.attempts[0]).toMatchObject({
    error: "server_error",
    hint: expect.stringContaining("quota"),
  });

  aws.respond = putEvents();
  gateway.clock.advance("2h");
  await gateway.ok("POST", `/deliveries/${dead.id}/retry`);
  await gateway.deliveries("status=delivered", 4);
  expect(bus.entries()).toHaveLength(6);
  expect(
    bus
      .entries()
      .filter(({ Resources }) => Resources.includes(`hookledger:delivery:${waiting.id}`)),
  ).toHaveLength(2);
});

test("an entry that makes AWS refuse a whole call does not hold back the others", async () => {
  const bus = await startWithBus({ retry: { delays: [] } });
  bus.aws.respond = (request) =>
    request.body.includes("poison")
      ? reply(400, { __type: "ValidationException", message: "No." })
      : putEvents()(request);
  await sendTogether(bus, [marked("a"), marked("poison"), marked("b")]);
  await bus.gateway.deliveries("status=delivered", 2);
  await bus.gateway.deliveries("status=failed", 1);
  expect(bus.aws.requests.map(({ json }) => json.Entries.length)).toEqual([3, 1, 1, 1]);
});

test("a failed call is made once, says why, and shows no credential", async () => {
  const { aws, ping, patch } = await startWithBus();
  const quoting = {
    __type: "InvalidSignatureException",
    message: Object.values(CREDENTIALS).join(),
  };
  for (const [response, error, hint] of [
    [reply(400, quoting), "client_error", "Check the credentials"],
    [reply(400, { __type: "AccessDeniedException" }), "client_error", "events:PutEvents"],
    [reply(500, { __type: "InternalException" }), "server_error", "AWS's side"],
    [reply(200, {}), "server_error", "did not say"],
    [reply(200, { Entries: [{ EventId: "a" }, { EventId: "b" }] }), "server_error", "did not say"],
    [{ status: 200, body: "<html>" }, "server_error", "not in AWS's format"],
    [{ status: 302, headers: { location: aws.url } }, "redirect", "302"],
  ]) {
    aws.requests.length = 0;
    aws.respond = () => response;
    const attempt = await ping();
    expect(attempt).toMatchObject({ error, hint: expect.stringContaining(hint) });
    expect(JSON.stringify(attempt)).not.toMatch(/dummy/i);
    expect(aws.requests).toHaveLength(1);
  }
  aws.respond = () => gate().passed;
  await patch({ timeout: "50ms" });
  expect((await ping()).error).toBe("timeout");
  aws.close();
  await patch({ timeout: "10s" });
  expect((await ping()).error).toBe("connect");
});

test("without the SDK, an attempt says what to install", async () => {
  const missing = () =>
    Promise.reject(Object.assign(new Error(), { code: "ERR_MODULE_NOT_FOUND" }));
  const sender = openSender({ region: "us-east-1", bus: "b", source: "s" }, {}, missing);
  const result = await sender.send({ message: { body: Buffer.from("{}") }, timeoutMs: 5000 });
  expect(result.hint).toContain("npm install @aws-sdk/client-eventbridge");
});

test.each(["a=1", "[1]", "", '{"a":"\xff"}'])("the body %j can never be sent", (text) => {
  const message = { body: Buffer.from(text, "latin1") };
  expect(toEntry({ bus: "b", source: "s" }, message)).toMatchObject({ final: true });
});
