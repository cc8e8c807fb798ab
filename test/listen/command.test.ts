import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { join } from "node:path";
import { sign, verify } from "@octokit/webhooks-methods";
import { expect, onTestFinished, test, vi } from "vitest";
import { createCertificate } from "../support/certificates.js";
import { API_KEY } from "../support/client.js";
import { bodyOf, snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { runCli, spawnCli } from "../support/process.js";
import { startReceiver } from "../support/receiver.js";
import { LIVE, secretIn, verified } from "./fixtures.js";

vi.setConfig({ testTimeout: 90_000 });

const envOf = ({ adminUrl }) => ({ HOOKLEDGER_URL: adminUrl, HOOKLEDGER_API_KEY: API_KEY });
const said = (run, text) => expect.poll(() => run.stdout + run.stderr).toContain(text);

async function startListen(gateway, args, cwd = undefined) {
  const run = spawnCli(["listen", ...args], { env: envOf(gateway), cwd });
  await said(run, "Ready!");
  return Object.assign(run, { secret: secretIn(run.stderr) });
}

async function quit(run) {
  run.child.kill("SIGINT");
  expect(await run.exited).toBe(0);
}

test("it sends each kind of event to its own URL, with a line for each event and response", async () => {
  const gateway = await startGateway();
  const receiver = await startReceiver(({ path }) => (path.endsWith("connect") ? 500 : 200));
  const { url } = receiver;
  const run = await startListen(gateway, [
    ...["--forward-to", url.replace("http://", ""), "--forward-connect-to", `${url}/connect`],
    ...["--forward-thin-to", `${url}/thin`, "--thin-events", "v1.invoice.paid"],
    ...["--events", "payment_intent.*,charge.failed", "--headers", "X-A: 1, 2, X-B: b:c"],
  ]);
  const [own, connected] = [snapshotEvent(), snapshotEvent({ account: "acct_\u001b[2J" })];
  const invoice = snapshotEvent({ type: "invoice.paid" });
  for (const event of [snapshotEvent(LIVE), own, invoice, connected]) await gateway.send(event);

  await said(run, `<-- [500] POST ${url}/connect [${connected.id}]`);
  expect(receiver.requests.map((it) => [it.path, verified(it, run.secret).type])).toEqual([
    ["/hook", own.type],
    ["/hook/thin", "v1.invoice.paid"],
    ["/hook/connect", connected.type],
  ]);
  expect(receiver.requests[0].body.toString()).toBe(bodyOf(own));
  expect(receiver.requests[0].headers).toMatchObject({ "x-a": "1, 2", "x-b": "b:c" });
  expect(run.stdout.trim().split("\n")).toHaveLength(6);
  expect(run.stdout).toContain(`--> payment_intent.succeeded [${own.id}]`);
  expect(run.stdout).not.toContain("\u001b");
  const printed = await runCli(["listen", "--print-secret"], { env: envOf(gateway) });
  expect(printed).toMatchObject({ code: 0, stdout: `${run.secret}\n` });
  await quit(run);
});

test("it catches up after a disconnect and after its own restart, unless told --from-now", async () => {
  const first = await startGateway();
  const receiver = await startReceiver();
  const args = ["--forward-to", receiver.url];
  const events = Array.from({ length: 26 }, () => snapshotEvent());
  const run = await startListen(first, args);
  await first.stop();
  await said(run, "Disconnected");
  const { database } = first;
  const elsewhere = await startGateway({ database });
  await elsewhere.send(events[0]);
  await elsewhere.stop();
  const port = Number(new URL(first.url).port);
  const gateway = await startGateway({ database, server: { port } });
  await said(run, "Catching up on 1 event.");
  await said(run, "<-- [200]");
  await quit(run);

  for (const event of events.slice(1, 24)) await gateway.send(event);
  const second = await startListen(gateway, args, run.cwd);
  await said(second, `[200] POST ${receiver.url} [${events[23].id}]`);
  expect(second.stderr).toContain("Catching up on 23 events.");
  await quit(second);

  await gateway.send(events[24]);
  const folder = join(run.cwd, ".hookledger");
  writeFileSync(
    join(
      folder,
      readdirSync(folder).find((it) => it.startsWith("listen-")),
    ),
    "?",
  );
  const damaged = await runCli(["listen", ...args], { env: envOf(gateway), cwd: run.cwd });
  expect(damaged).toMatchObject({ code: 1, stderr: expect.stringContaining("is damaged") });
  await startListen(gateway, [...args, "--from-now"], run.cwd);
  await gateway.send(events[25]);
  await receiver.received(25);
  expect(receiver.ids()).toEqual(events.toSpliced(24, 1).map(({ id }) => id));
});

test("it waits for a handler that is not running, and prints live bodies as JSON if asked", async () => {
  const gateway = await startGateway();
  const stopped = await startReceiver();
  stopped.close();
  const run = await startListen(gateway, ["-f", stopped.url, "--live", "--print-json"]);
  const body = bodyOf(snapshotEvent({ ...LIVE, object: { amount: 7 } }));
  await gateway.send(body.replace('"amount": 7', '"amount": 9007199254740993'));
  await said(run, "Nothing is listening");
  const server = createServer((_request, response) => response.writeHead(204).end());
  await once(server.listen(Number(new URL(stopped.url).port), "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  await said(run, "<-- [204]");
  expect(JSON.parse(run.stdout).livemode).toBe(true);
  expect(run.stdout).toContain("9007199254740993");
  await quit(run);
});

test("it serves another provider, on the destinations' paths, and checks TLS unless told not to", async () => {
  const gateway = await startGateway();
  await gateway.ok("PUT", "/sources/github", { provider: "github", secrets: ["theirs"] });
  for (const type of ["push", "issues"]) {
    const url = `http://127.0.0.1:9/on/${type}`;
    await gateway.destination(type, {
      url,
      sources: ["github"],
      eventTypes: [type],
      status: "paused",
    });
  }
  const requests = [];
  const server = createTlsServer(await createCertificate(), (request, response) => {
    requests.push(request);
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const base = `https://127.0.0.1:${server.address().port}`;
  const args = ["--source", "github", "--load-from-webhooks-api", "--forward-to", base];
  const strict = await startListen(gateway, args);
  const lax = await startListen(gateway, [...args, "--skip-verify"]);
  const body = '{"ref":"main"}';
  await gateway.post("/in/github", body, {
    "content-type": "application/json",
    "x-github-event": "push",
    "x-github-delivery": "1",
    "x-hub-signature-256": await sign("theirs", body),
  });
  await said(strict, "add --skip-verify");
  await said(lax, "<-- [200]");
  expect(requests.map(({ url }) => url)).toEqual(["/on/push"]);
  expect(await verify(lax.secret, body, requests[0].headers["x-hub-signature-256"])).toBe(true);
  await Promise.all([quit(strict), quit(lax)]);
});

test("it ends when its key is revoked", async () => {
  const gateway = await startGateway();
  const { id, key } = await gateway.ok("POST", "/keys", { scope: "write" });
  const run = spawnCli(["listen"], { env: { ...envOf(gateway), HOOKLEDGER_API_KEY: key } });
  await said(run, "Ready!");
  await gateway.ok("DELETE", `/keys/${id}`);
  await gateway.send();
  expect(await run.exited).toBe(1);
  expect(run.stderr).toContain("was revoked");
});

test("bad input names its fix", async () => {
  const env = envOf(await startGateway());
  for (const [args, code, advice] of [
    [["--forward-to", "ftp://127.0.0.1"], 2, "localhost:4242/webhook"],
    [["--headers", "Stripe-Signature: x"], 2, "sets this header itself"],
    [["--load-from-webhooks-api"], 2, "needs --forward-to"],
    [["--source", "strip"], 1, 'Did you mean "stripe"?'],
  ]) {
    const stderr = expect.stringContaining(advice);
    expect(await runCli(["listen", ...args], { env })).toMatchObject({ code, stderr });
  }
});
