import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { pipeline, Readable } from "node:stream";
import { createGzip } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { KIB, MIB } from "../../src/model/units.js";
import { many } from "../delivery/partitions.js";
import { signature, snapshotEvent } from "../support/events.js";
import { startServe } from "../support/process.js";
import { gate, startReceiver } from "../support/receiver.js";
import { READ_KEY } from "../support/stripe-api.js";
import { startUpload } from "../support/upload.js";

const REPORTER = new URL("report-memory.js", import.meta.url).href;
const SLOW = { timeout: 120_000 };
const ORDINARY = "payment_intent.succeeded";

/** A real `serve` that dies if its heap passes 96 MiB, with one healthy destination. */
async function startCapped() {
  const node = ["--max-old-space-size=96", "--expose-gc", "--import", REPORTER];
  const serve = await startServe([], { node });
  const healthy = await startReceiver();
  await serve.destination("healthy", { url: healthy.url, eventTypes: [ORDINARY] });
  const reports = () => [...serve.stderr.matchAll(/in use: (\d+)\n/g)];
  return Object.assign(serve, {
    async relaysAnEvent() {
      const event = snapshotEvent();
      expect((await serve.send(event)).status).toBe(200);
      await expect.poll(healthy.ids).toContain(event.id);
    },
    async mibInUse() {
      const { length } = reports();
      serve.child.kill("SIGUSR2");
      await expect.poll(reports).toHaveLength(length + 1);
      return Number(reports().at(-1)[1]) / MIB;
    },
  });
}

/** Writes `text`, and returns the status line that has come by the time the server hangs up. */
function sendRaw(url, text) {
  const socket = connect(Number(new URL(url).port), "127.0.0.1");
  onTestFinished(() => void socket.destroy());
  let received = "";
  socket.on("data", (chunk) => (received += chunk)).on("error", () => {});
  socket.write(text);
  return new Promise((resolve) => socket.on("close", () => resolve(received.split("\r\n")[0])));
}

/** 2,000 forged requests, pipelined over 20 connections. */
function flood(url) {
  const request = (path, connection) =>
    `POST /in/${path} HTTP/1.1\r\nhost: a\r\nconnection: ${connection}\r\nstripe-signature: ${signature("other")}\r\ncontent-length: 4096\r\n\r\n${"x".repeat(4096)}`;
  const run = many(99, (index) => request(index % 2 ? `made-up-${index}` : "stripe", "keep-alive"));
  return Promise.all(many(20, () => sendRaw(url, run.join("") + request("stripe", "close"))));
}

function stall(url, count, size) {
  const filler = Buffer.alloc(size - 1);
  const refused = [];
  const uploads = many(count, () => startUpload(`${url}/in/stripe`, { "content-length": size }));
  for (const { stream, response } of uploads) {
    stream.write(filler);
    response.then(({ status }) => refused.push(status));
  }
  return refused;
}

test("events flow through slow, forged, oversized and deep requests", SLOW, async () => {
  const serve = await startCapped();
  const idle = await serve.mibInUse();
  const unfinished = many(200, () => sendRaw(serve.url, "POST /in/stripe HTTP/1.1\r\nhost: a\r\n"));

  const [forged] = await Promise.all([flood(serve.url), serve.relaysAnEvent()]);
  expect(new Set(forged)).toEqual(new Set(["HTTP/1.1 400 Bad Request"]));
  expect((await serve.list("/rejections?limit=1000")).length).toBeLessThan(1000);

  const longHeader = `POST /in/stripe HTTP/1.1\r\nx: ${"x".repeat(16 * KIB)}\r\n\r\n`;
  expect(await sendRaw(serve.url, longHeader)).toContain("431");
  const declared = `POST /in/stripe HTTP/1.1\r\nhost: a\r\ncontent-length: ${2 ** 40}\r\n\r\n`;
  const oversized = sendRaw(serve.url, declared);
  const endless = startUpload(`${serve.url}/in/stripe`);
  pipeline(
    Readable.from(many(64, () => MIB)).map((size) => Buffer.alloc(size)),
    endless.stream,
    () => {},
  );
  expect((await endless.response).status).toBe(413);
  expect(await oversized).toContain("413");

  const deep = "[".repeat(4 * MIB);
  expect((await serve.send(deep)).body.error.code).toBe("too_deep");
  expect((await serve.send(deep, { secret: "whsec_b" })).body.error.code).toBe(
    "signature_mismatch",
  );
  expect((await serve.mibInUse()) - idle).toBeLessThan(20);

  const refused = stall(serve.url, 40, 8 * MIB);
  await expect.poll(() => refused.length).toBeGreaterThanOrEqual(40 - 128 / 8);
  expect(refused).toContain(503);
  await serve.relaysAnEvent();
  expect((await serve.mibInUse()) - idle).toBeLessThan(128 + 32);

  expect(new Set(await Promise.all(unfinished))).toEqual(new Set(["HTTP/1.1 408 Request Timeout"]));
  await serve.relaysAnEvent();
});

/** Responds with 1 GiB, zipped where the caller allows it, or at `/drip` one byte and then nothing. */
async function startBadServer() {
  const filler = Buffer.alloc(MIB, " ");
  const server = createServer((request, response) => {
    request.resume();
    if (request.url === "/drip") return void response.writeHead(500).write("a");
    const zip = request.headers["accept-encoding"]?.includes("gzip") ? [createGzip()] : [];
    response.writeHead(200, zip.length > 0 ? { "content-encoding": "gzip" } : {});
    pipeline([Readable.from(many(1024, () => filler)), ...zip, response], () => {});
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test("events flow, and memory holds, beside huge, slow and missing responses", SLOW, async () => {
  const serve = await startCapped();
  const bad = await startBadServer();
  const oneTry = { retry: { delays: [] }, eventTypes: [ORDINARY] };
  await serve.destination("huge", { ...oneTry, url: `${bad}/huge` });
  await serve.destination("drip", { ...oneTry, url: `${bad}/drip`, timeout: "300ms" });
  const hanging = await startReceiver(() => gate().passed);
  await serve.destination("hanging", { url: hanging.url, timeout: "5m", concurrency: 4 });
  await serve.relaysAnEvent();
  await serve.deliveries("destination=drip&status=failed");
  await serve.deliveries("destination=huge&status=delivered");
  const { attempts } = await serve.attempted(1, "destination=huge");
  expect(attempts[0].responseBody).toHaveLength(4 * KIB);
  const before = await serve.mibInUse();

  // 30 MiB of bodies that are small enough to be handed to a lane in memory.
  const object = { description: "x".repeat(60 * KIB) };
  for (let round = 0; round < 16; round++) {
    await Promise.all(many(32, () => serve.send(snapshotEvent({ type: "backlog", object }))));
  }
  await serve.deliveries("destination=hanging&status=pending", 513);
  await serve.relaysAnEvent();
  expect(hanging.requests).toHaveLength(4);
  expect((await serve.mibInUse()) - before).toBeLessThan(15);

  const { error } = (
    await serve.api("POST", "/sources/stripe/connect", {
      url: "https://example.com",
      apiKey: READ_KEY,
      apiBase: bad,
    })
  ).body;
  expect(error.message).toContain("over 32 MiB");
  await serve.relaysAnEvent();
});
