import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { Agent, fetch as fetchWith } from "undici";
import { expect, onTestFinished, test } from "vitest";
import { createCertificate } from "../support/certificates.js";
import { bodyOf, signature, snapshotEvent } from "../support/events.js";
import { scratchFolder } from "../support/folder.js";
import { runCli, SERVE_ENV, spawnCli, startServe } from "../support/process.js";
import { startReceiver } from "../support/receiver.js";
import { refusedStart, stop } from "./fixtures.js";

const inData = ({ cwd }, file = "") => join(cwd, ".hookledger", file);
const shownSecret = ({ stdout }) => /Secret +(whsec_\S+)/.exec(stdout)?.[1];

test("a plain start makes its keys, says where things are, and shows the secret once", async () => {
  const first = await startServe([], { env: {} });
  const key = readFileSync(inData(first, "api-key"), "utf8").trim();

  expect(first.stdout).toContain(`${first.url}/in/stripe`);
  expect(first.stdout).toContain(inData(first, "hookledger.db"));
  expect(first.stdout).toContain(inData(first, "api-key"));
  expect(first.stdout).toMatch(/Next, .*\n.*--forward-to/);
  expect(key).toMatch(/^sk_hl_/);
  expect(first.stdout + first.stderr).not.toContain(key);
  expect(statSync(inData(first)).mode & 0o777).toBe(0o700);
  for (const file of ["api-key", "encryption-key", "hookledger.db", "hookledger.db-wal"]) {
    expect(statSync(inData(first, file)).mode & 0o777, file).toBe(0o600);
  }
  await stop(first);

  const second = await startServe([], { env: {}, cwd: first.cwd });
  expect(shownSecret(second)).toBeUndefined();
  expect((await second.send(undefined, { secret: shownSecret(first) })).status).toBe(200);
  expect((await second.api("GET", "/events", undefined, { key })).body.data).toHaveLength(1);
});

test("a port in use is named, and the secret generated before that is not lost", async () => {
  const { port } = new URL((await startReceiver()).url);
  const cwd = scratchFolder();

  const refused = await runCli(["serve", "--port", port], { cwd });

  expect(refused.code).toBe(1);
  expect(refused.stderr).toContain(`port ${port} of 127.0.0.1: it is in use`);
  const next = await startServe([], { env: {}, cwd });
  const secret = shownSecret(refused) ?? "never shown";
  expect((await next.send(undefined, { secret })).status).toBe(200);
});

test("a second serve on the same store is refused, and the first is unharmed", async () => {
  const receiver = await startReceiver();
  const first = await startServe(["--forward-to", receiver.url]);

  const message = await refusedStart([], { cwd: first.cwd });

  expect(message).toContain(`(process ${first.child.pid}) is already using`);
  expect(readFileSync(inData(first, "url"), "utf8").trim()).toBe(first.adminUrl);
  await first.send();
  await first.deliveries("status=delivered");
});

test("a wrong, malformed or missing encryption key stops the start, and changes nothing", async () => {
  const first = await startServe();
  await stop(first);
  const { cwd } = first;
  const keyFile = inData(first, "encryption-key");
  const original = readFileSync(keyFile, "utf8");
  const using = (key) => ({ cwd, env: { ...SERVE_ENV, HOOKLEDGER_ENCRYPTION_KEY: key } });

  expect(await refusedStart([], using("ab".repeat(32)))).toContain("is not the one");
  expect(await refusedStart([], using("hunter2"))).toContain("must be 32 bytes");
  rmSync(keyFile);
  expect(await refusedStart([], { cwd })).toContain("there is no encryption key");
  expect(existsSync(keyFile)).toBe(false);

  const restored = await startServe([], using(original));
  expect((await restored.send()).status).toBe(200);
});

test("a store from a newer version is refused", async () => {
  const first = await startServe();
  await stop(first);
  new Database(inData(first, "hookledger.db")).exec("insert into migrations values (999)").close();

  expect(await refusedStart([], { cwd: first.cwd })).toMatch(/version 999.*Upgrade Hookledger/);
});

test("--tls-cert and --tls-key serve HTTPS, and must belong together", async () => {
  const cwd = scratchFolder();
  const { cert, key } = await createCertificate();
  writeFileSync(join(cwd, "cert.pem"), cert);
  writeFileSync(join(cwd, "key.pem"), key);
  writeFileSync(join(cwd, "other.pem"), (await createCertificate()).key);
  const withKey = (file) => ["--tls-cert", "cert.pem", "--tls-key", file];
  expect(await refusedStart(withKey("other.pem"), { cwd })).toContain("its own private key");

  const { url } = await startServe(withKey("key.pem"), { cwd });

  const dispatcher = new Agent({ connect: { ca: cert } });
  onTestFinished(() => dispatcher.destroy());
  const body = bodyOf(snapshotEvent());
  const request = { method: "POST", body, headers: { "stripe-signature": signature(body) } };
  expect(url).toMatch(/^https:/);
  expect((await fetchWith(`${url}/in/stripe`, { ...request, dispatcher })).status).toBe(200);
});

test("--admin-port keeps all but ingest and the health checks off the public port", async () => {
  const gateway = await startServe(["--admin-port", "0"]);
  const statusesAt = (base) => {
    const headers = { authorization: `Bearer ${SERVE_ENV.HOOKLEDGER_API_KEY}` };
    const paths = ["/healthz", "/readyz", "/api/v1/events", "/openapi.json"];
    return Promise.all(paths.map(async (path) => (await fetch(base + path, { headers })).status));
  };

  expect((await gateway.send()).status).toBe(200);
  expect(await statusesAt(gateway.url)).toEqual([200, 200, 404, 404]);
  expect(await statusesAt(gateway.adminUrl)).toEqual([200, 200, 200, 200]);
});

test("variables stand in for flags, a flag wins, and a blank variable is unset", async () => {
  const receiver = await startReceiver();
  const env = {
    ...SERVE_ENV,
    HOOKLEDGER_PORT: new URL(receiver.url).port,
    HOOKLEDGER_ADMIN_PORT: "0",
    HOOKLEDGER_DATA: "elsewhere",
    HOOKLEDGER_FORWARD_TO: receiver.url,
    HOOKLEDGER_CONFIG: "",
    HOOKLEDGER_ENCRYPTION_KEY: " ",
  };
  const gateway = await startServe([], { env });

  await gateway.send();

  await gateway.deliveries("status=delivered");
  expect(gateway.adminUrl).not.toBe(gateway.url);
  expect(existsSync(join(gateway.cwd, "elsewhere", "hookledger.db"))).toBe(true);
});

test("PORT sets the port", async () => {
  const { port } = new URL((await startReceiver()).url);
  const run = spawnCli(["serve"], { env: { PORT: port } });
  await expect.poll(() => run.stderr).toContain(`Cannot listen on port ${port}`);
});

test.each([
  [["--port", "http"], "0 to 65535"],
  [["--port", "0", "--tls-cert", "cert.pem"], "go together"],
])("%j is wrong usage", async (args, message) => {
  expect(await runCli(["serve", ...args])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});

test("--allow-networks applies to --forward-to", async () => {
  const { url } = await startReceiver();
  const message = await refusedStart(["--allow-networks", "public", "--forward-to", url]);
  expect(message).toMatch(/--forward-to.*loopback address/);
});
