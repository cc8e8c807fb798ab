import { writeFileSync } from "node:fs";
import { join } from "node:path";
import pg from "pg";
import { afterEach, expect, test, vi } from "vitest";
import { createHookledger } from "../../src/index.js";
import { scratchFolder } from "../support/folder.js";
import { newLibrary, onPostgres, webhook } from "./fixtures.js";

afterEach(() => vi.unstubAllEnvs());

const handler = () => {};
const on = (...args) => createHookledger().on(...args);

test.each([
  [() => createHookledger({ secrets: "x" }), 'secrets: Unknown field. Did you mean "secret"?'],
  [() => createHookledger({ database: new pg.Client() }), "A single Client will not do"],
  [() => createHookledger({ retention: 30 }), "retention: Give a duration with a unit"],
  [() => createHookledger({ log: { warn() {} } }), "log: Give a logger"],
  [() => on("invoice.paid"), "Give an event type and a function"],
  [() => on([], handler), "Give an event type and a function"],
  [() => on("*", handler, { concurency: 1 }), 'Did you mean "concurrency"?'],
  [() => on("*", handler, { timeout: 5000 }), "timeout: Give a duration with a unit"],
  [() => on("*", handler, { url: "http://localhost" }), "url: Unknown field"],
  [() => on("*", handler).on("*", handler), 'Two handlers are named "all"'],
  [() => createHookledger().node({ sorce: "x" }), 'Did you mean "source"?'],
  [() => createHookledger().fastify(), 'path: Give a path that starts with "/"'],
  [() => createHookledger().admin.node("admin"), 'Give a path that starts with "/"'],
])("a mistake is thrown where it is made: %#", (mistake, message) => {
  expect(mistake).toThrow(message);
});

function aFile() {
  const file = join(scratchFolder(), "file");
  writeFileSync(file, "");
  return file;
}

test.each([
  [() => ({ data: join(aFile(), "data") }), 'Choose another with the option "data"'],
  [() => ({ ...onPostgres(), database: "app.db" }), 'use the option "data"'],
  [() => ({ database: "postgres://" }), 'the option "encryptionKey" or HOOKLEDGER_ENCRYPTION_KEY'],
  [() => ({ encryptionKey: "short" }), 'The encryption key in the option "encryptionKey" must'],
  [() => ({ apiKey: "short" }), 'The option "apiKey" must be 8 or more'],
  [() => ({ secret: "[hidden]" }), 'The option "secret": '],
  [() => ({ trustProxy: ["nginx"] }), 'The option "trustProxy": "nginx" is not an address'],
  [
    () => ({
      allowNetworks: ["public"],
      destinations: { app: { url: "http://127.0.0.1:1/", sources: ["stripe"] } },
    }),
    'which the option "allowNetworks" leaves out',
  ],
])("a failed start names the option, and no flag: %#", async (options, message) => {
  const error = await newLibrary(options()).hookledger.start().catch(String);
  expect(error).toContain(message);
  expect(error).not.toMatch(/ --\w/);
});

test("a variable stands in for an option, and is then the one named", async () => {
  vi.stubEnv("HOOKLEDGER_ENCRYPTION_KEY", "short");
  await expect(newLibrary().hookledger.start()).rejects.toThrow(
    "in HOOKLEDGER_ENCRYPTION_KEY must",
  );
});

test("a transaction needs PostgreSQL", async () => {
  const { hookledger } = newLibrary();
  hookledger.on("*", handler, { transaction: true });
  await expect(hookledger.start()).rejects.toThrow('Set the option "database"');
});

test("a start that failed gets a 503, and tried again at the next request", async () => {
  const holder = newLibrary();
  await holder.hookledger.start();
  expect(() => holder.hookledger.on("*", handler)).toThrow("before Hookledger starts");

  const { hookledger, logs } = newLibrary({ data: holder.data });
  const refused = await hookledger.fetch()(webhook());
  expect([refused.status, refused.headers.get("retry-after")]).toEqual([503, "5"]);
  expect(logs[0].cause).toContain('choose another folder with the option "data"');
  await holder.hookledger.close();
  expect((await hookledger.fetch()(webhook())).status).toBe(200);
  await hookledger.close();
  expect((await hookledger.fetch()(webhook())).status).toBe(503);
});

test("a missing secret and a missing key are pointed out", async () => {
  const { operator, logs } = newLibrary({ ...onPostgres(), secret: "", apiKey: undefined });
  expect((await (await operator()).api("GET", "/events")).status).toBe(401);
  expect(logs.map(({ message }) => message)).toEqual([
    expect.stringContaining('Set the option "secret"'),
    expect.stringContaining('Set the option "apiKey"'),
  ]);
});
