import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { API_KEY } from "../support/client.js";
import { bodyOf, snapshotEvent, thinEvent } from "../support/events.js";
import { scratchFolder } from "../support/folder.js";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";
import { connect, createSession, LIVE, secretIn, verified } from "./fixtures.js";

vi.setConfig({ testTimeout: 90_000 });

function binary() {
  const manifest = `@stripe/cli-${process.platform}-${process.arch}/package.json`;
  return join(dirname(createRequire(import.meta.url).resolve(manifest)), "bin", "stripe");
}

/** The official CLI tries outside hosts by itself, so it gets a proxy that refuses them all. */
async function spawnStripe(gateway, args) {
  const proxy = createServer((_request, response) => response.writeHead(403).end());
  proxy.on("connect", (_request, socket) =>
    socket.on("error", () => {}).end("HTTP/1.1 403 Forbidden\r\n\r\n"),
  );
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const refusing = `http://127.0.0.1:${proxy.address().port}`;
  const home = scratchFolder();
  const child = spawn(binary(), [...args, "--api-base", gateway.adminUrl], {
    cwd: home,
    stdio: ["ignore", "pipe", "pipe"],
    env: {
      HOME: home,
      STRIPE_API_KEY: API_KEY,
      STRIPE_CLI_TELEMETRY_OPTOUT: "1",
      DO_NOT_TRACK: "1",
      STRIPE_NO_AUTO_UPDATE: "1",
      HTTPS_PROXY: refusing,
      HTTP_PROXY: refusing,
    },
  });
  const run = { output: "", exited: once(child, "close").then(([code]) => code) };
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (more) => (run.output += more));
  }
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await run.exited;
    proxy.close().closeAllConnections();
  });
  return run;
}

async function stripeListen(gateway, args) {
  const receiver = await startReceiver();
  const run = await spawnStripe(gateway, ["listen", "--skip-update", "-f", receiver.url, ...args]);
  await expect.poll(() => run.output, { timeout: 40_000 }).toContain("whsec_");
  const secret = secretIn(run.output);
  const events = async (count) =>
    (await receiver.received(count)).map((it) => verified(it, secret));
  return { receiver, secret, events };
}

test("the official CLI forwards snapshots or thin events, each once, and never a live one", async () => {
  const gateway = await startGateway({ server: { adminPort: 0 } });
  const plain = await stripeListen(gateway, ["--all-snapshot"]);
  const latest = await stripeListen(gateway, ["--all-snapshot", "--latest"]);
  const thin = await stripeListen(gateway, ["--all-thin"]);
  const [first, native, last] = [
    snapshotEvent(),
    thinEvent(),
    snapshotEvent({ object: { name: "é" } }),
  ];
  for (const event of [snapshotEvent(LIVE), thinEvent(LIVE), first, native])
    await gateway.send(event);
  await plain.events(1);
  await gateway.send(last);

  const ids = (events) => events.map((event) => event.snapshot_event ?? event.id).sort();
  expect(ids(await plain.events(2))).toEqual(ids([first, last]));
  expect(ids(await latest.events(2))).toEqual(ids([first, last]));
  const thinEvents = await thin.events(3);
  expect(ids(thinEvents)).toEqual(ids([first, native, last]));
  expect(thinEvents.map(({ object }) => object)).toEqual(Array(3).fill("v2.core.event"));
  expect(plain.receiver.requests[1].body.toString()).toBe(bodyOf(last));
  expect(plain.secret).toBe((await gateway.ok("POST", "/sources/stripe/listen")).secret);
  expect(gateway.logs.filter(({ level }) => level !== "info")).toEqual([]);
});

test("its events resend reaches a connected CLI, but not with a live event, or else the endpoint named", async () => {
  const gateway = await startGateway();
  const [live, event] = [snapshotEvent(LIVE), snapshotEvent()];
  for (const earlier of [live, event]) await gateway.send(earlier);
  const endpoint = await startReceiver();
  await gateway.destination("we_shop", { url: endpoint.url });
  const listening = await stripeListen(gateway, ["--all-snapshot"]);
  async function resend(...args) {
    const run = await spawnStripe(gateway, ["events", "resend", ...args]);
    expect(await run.exited, run.output).toBe(0);
  }
  await resend(live.id);
  await resend(event.id);
  expect((await listening.events(1)).map(({ id }) => id)).toEqual([event.id]);
  expect(await gateway.list("/deliveries")).toEqual([]);

  await resend(event.id, "--webhook-endpoint=we_shop");
  await endpoint.received(1);
  expect([endpoint.ids(), listening.receiver.ids()]).toEqual([[event.id], [event.id]]);
});

test("a session resumes after a restart with what it missed, and ends with its key", async () => {
  const first = await startGateway();
  const { id, key } = await first.ok("POST", "/keys", { scope: "write" });
  const session = await createSession(first, key);
  const [seen, missed] = [snapshotEvent(), snapshotEvent()];
  await first.send(seen);
  const before = connect(first, session);
  // The second ping follows the saving of the cursor.
  await once(before.socket, "ping");
  await once(before.socket, "ping");
  await first.stop();
  await before.closed;

  const second = await startGateway({ database: first.database });
  await second.send(missed);
  const after = connect(second, session);
  await expect.poll(() => [before.ids, after.ids]).toEqual([[seen.id], [missed.id]]);

  await second.ok("DELETE", `/keys/${id}`);
  await second.send();
  await after.closed;
  expect(after.ids).toEqual([missed.id]);
  const unknown = '{"error":{"message":"Unknown WebSocket ID."}}';
  expect(await connect(second, session).refusal).toBe(unknown);
  expect(await connect(second, { ...session, websocket_id: "ws_1" }).refusal).toBe(unknown);
  expect((await createSession(second, key)).status).toBe(401);

  const reader = await second.ok("POST", "/keys", { scope: "read" });
  expect((await createSession(second, reader.key)).status).toBe(403);
  expect((await createSession(second, API_KEY, "request_logs")).status).toBe(400);
  const unused = await createSession(second, API_KEY);
  second.clock.advance("25h");
  expect(await connect(second, unused).refusal).toBe(unknown);
});
