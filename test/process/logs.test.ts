import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { API_KEY } from "../support/client.js";
import { SECRET } from "../support/events.js";
import { SERVE_ENV, startServe } from "../support/process.js";
import { startReceiver } from "../support/receiver.js";
import { stop } from "./fixtures.js";

async function logOfAFailure(args) {
  const receiver = await startReceiver(() => 500);
  const gateway = await startServe(["--forward-to", receiver.url, ...args]);
  await gateway.send();
  const { id } = await gateway.attempted();
  await stop(gateway);
  return { id, lines: gateway.stderr.trimEnd().split("\n") };
}

test("away from a terminal, each log line is JSON", async () => {
  const { id, lines } = await logOfAFailure([]);
  const entries = lines.map((line) => JSON.parse(line));
  expect(entries.map((entry) => entry.level)).toEqual(["info", "warn", "info", "info"]);
  expect(entries[1]).toMatchObject({
    time: expect.stringMatching(/^\d{4}-.*Z$/),
    delivery: id,
    destination: "default",
    error: "server_error",
  });
});

test("the pretty format is one plain line an entry, from the chosen level up", async () => {
  const { id, lines } = await logOfAFailure(["--log-format", "pretty", "--log-level", "warn"]);
  expect(lines).toEqual([
    expect.stringMatching(`^\\d\\d:\\d\\d:\\d\\d WARN  Attempt failed; will retry delivery=${id} `),
  ]);
});

test("a closed log does not stop deliveries", async () => {
  const receiver = await startReceiver();
  const gateway = await startServe(["--forward-to", receiver.url, "--log-level", "debug"]);
  gateway.child.stderr.destroy();
  for (const count of [1, 2, 3]) {
    await gateway.send();
    await gateway.deliveries("status=delivered", count);
  }
  await stop(gateway);
});

test("no secret is in the output or in the store's files", async () => {
  const encryptionKey = "5a".repeat(32);
  const env = { ...SERVE_ENV, HOOKLEDGER_ENCRYPTION_KEY: encryptionKey };
  const gateway = await startServe(["--log-level", "debug"], { env });
  const receiver = await startReceiver(() => (receiver.requests.length === 1 ? 401 : 200));
  const [header, token, cookie] = ["header-value-1234", "ingest-token-0123456789", "cookie-5678"];
  await gateway.ok("PATCH", "/sources/stripe", { ingestToken: token });
  const { secret } = await gateway.destination("app", {
    url: receiver.url,
    headers: { authorization: header },
    retry: { delays: ["0s"] },
  });
  const rolled = await gateway.ok("POST", "/destinations/app/roll-secret", { overlap: "1h" });
  const { key } = await gateway.ok("POST", "/keys", { name: "reader", scope: "read" });
  const headers = { authorization: `Bearer ${token}`, cookie };
  await gateway.send(undefined, { headers, secret: "whsec_wrong" });
  const event = await gateway.send(undefined, { headers });
  await gateway.attempted(2);
  await expect.poll(() => gateway.list("/rejections")).toHaveLength(1);
  // A kill leaves the write-ahead log, which holds every version of a row.
  await stop(gateway, "SIGKILL");

  const folder = join(gateway.cwd, ".hookledger");
  const stored = readdirSync(folder).map((file) => readFileSync(join(folder, file), "latin1"));
  const everything = [gateway.stdout, gateway.stderr, ...stored].join();
  expect(gateway.stderr).toContain(event.body.id);
  expect(stored.join().includes(event.body.id)).toBe(true);
  const secrets = [
    SECRET,
    API_KEY,
    encryptionKey,
    secret,
    rolled.secret,
    key,
    header,
    token,
    cookie,
  ];
  expect(secrets.filter((each) => everything.includes(each))).toEqual([]);
});
