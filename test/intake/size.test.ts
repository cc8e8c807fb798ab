import { expect, test } from "vitest";
import { MIB } from "../../src/model/units.js";
import { signature } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { startUpload } from "../support/upload.js";
import { diagnosisOf } from "./refusal.js";

const eventOfSize = (size) => `${`{"id":"evt_${size}","type":"a","x":"`.padEnd(size - 2, "x")}"}`;

function sendChunked(gateway, body, chunkSize) {
  const headers = { "stripe-signature": signature(body) };
  const { stream, response } = startUpload(`${gateway.url}/in/stripe`, headers);
  for (let at = 0; at < body.length; at += chunkSize) stream.write(body.slice(at, at + chunkSize));
  stream.end();
  return response;
}

test("takes 10 MiB in chunks, and refuses and records one byte more", async () => {
  const gateway = await startGateway();
  expect((await sendChunked(gateway, eventOfSize(10 * MIB), MIB)).status).toBe(200);
  const response = await sendChunked(gateway, eventOfSize(10 * MIB + 1), MIB);
  expect(await diagnosisOf(gateway, response, 413, "body_too_large")).toContain("10485760 bytes");
  expect(await gateway.list("/events")).toMatchObject([{ size: 10 * MIB }]);
});

test("joins a body that arrives a byte at a time", async () => {
  const gateway = await startGateway();
  const body = eventOfSize(1000);
  const response = await sendChunked(gateway, body, 1);
  expect((await gateway.api("GET", `/events/${response.body.id}/body`)).text).toBe(body);
});

test("refuses a declared size over maxBody before the body is sent", async () => {
  const gateway = await startGateway();
  await gateway.ok("PATCH", "/sources/stripe", { maxBody: "1KiB" });
  const { stream, response } = startUpload(`${gateway.url}/in/stripe`, { "content-length": 1025 });
  stream.flushHeaders();
  expect(await diagnosisOf(gateway, await response, 413, "body_too_large")).toContain("1025 bytes");
  expect((await gateway.send(eventOfSize(1024))).status).toBe(200);
});

test("records a sender that hangs up half way", async () => {
  const gateway = await startGateway();
  const headers = { "content-length": 100, expect: "100-continue" };
  const { stream } = startUpload(`${gateway.url}/in/stripe`, headers);
  stream.on("continue", () => stream.write("{", () => stream.destroy()));
  await expect
    .poll(() => gateway.list("/rejections"))
    .toMatchObject([{ code: "upload_timeout", diagnosis: expect.stringContaining("hung up") }]);
});

test("large unverified uploads are turned away before they crowd out ordinary events", async () => {
  const gateway = await startGateway();
  await gateway.ok("PATCH", "/sources/stripe", { maxBody: "100MiB" });
  const filler = Buffer.alloc(65 * MIB);
  const uploads = [1, 2].map(() => startUpload(`${gateway.url}/in/stripe`));
  for (const { stream } of uploads) stream.write(filler);
  const response = await Promise.race(uploads.map((upload) => upload.response));
  expect(response.headers["retry-after"]).toBe("5");
  expect(await diagnosisOf(gateway, response, 503, "overloaded")).toContain("in memory");
  expect((await gateway.send()).status).toBe(200);
});
