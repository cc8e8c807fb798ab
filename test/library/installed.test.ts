import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { onPostgres } from "./fixtures.js";
import { DEPENDENCIES, installWith, runNode } from "./installed.js";

async function output(folder, script, type = "module") {
  const { code, stdout, stderr } = await runNode(folder, [`--input-type=${type}`, "-e", script]);
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** Enough to check options and signatures: no database, server, HTTP client or SDK. */
const LIGHT = ["zod", "fastest-levenshtein", "ipaddr.js", "lossless-json", "typeid-js"];

test("importing and setting up loads no engine, and starts and writes nothing", async () => {
  const folder = installWith(LIGHT);
  const script = `
    const library = require("hookledger");
    const hookledger = library.createHookledger().on("*", () => {});
    hookledger.node(), hookledger.fetch(), hookledger.admin.node("/admin");
    const handles = process.getActiveResourcesInfo();
    const names = [library, require("hookledger/verify")].map(Object.keys);
    console.log(JSON.stringify({ handles, names }));`;
  expect(await output(folder, script, "commonjs")).toEqual({
    handles: [],
    names: [
      ["PermanentFailure", "RetryLater", "createHookledger"],
      ["VerificationError", "sign", "verify"],
    ],
  });
  expect(readdirSync(folder)).toEqual(["node_modules"]);
});

/** Handles an event and serves the admin, then closes. The process must end by itself. */
const wholeLife = (options) => `
  import { createHookledger } from "hookledger";
  import { sign } from "hookledger/verify";
  const [secret, apiKey] = ["whsec_test", "sk_hl_0123456789"];
  const seen = [];
  const hookledger = createHookledger({ secret, apiKey, ...${JSON.stringify(options)} })
    .on("invoice.paid", (event) => seen.push(event.id), { transaction: ${"database" in options} })
    .on("invoice.*", () => Promise.reject(new Error("Later")), { retry: { delays: ["1h"] } });
  await hookledger.start();
  const fetchEngine = globalThis[Symbol.for("undici.globalDispatcher.1")];
  const body = JSON.stringify({ id: "evt_1", object: "event", type: "invoice.paid", created: 1, data: { object: {} } });
  const headers = sign({ provider: "stripe", secret, body });
  await hookledger.fetch()(new Request("http://app.test/", { method: "POST", body, headers }));
  await hookledger.drain();
  const admin = (path) => hookledger.admin.fetch("/a")(
    new Request("http://app.test/a" + path, { headers: { authorization: "Bearer " + apiKey } }));
  const { data } = await (await admin("/api/v1/deliveries")).json();
  const page = await (await admin("/")).text();
  await hookledger.close();
  await new Promise((resolve) => setImmediate(resolve));
  const handles = process.getActiveResourcesInfo().filter((kind) => /TCP|Timeout|Port|Process/.test(kind));
  console.log(JSON.stringify({
    seen, handles, statuses: data.map(({ status }) => status).sort(), page: page.includes("<script"),
    fetchReplaced: fetchEngine instanceof (await import("undici")).Agent,
  }));`;

const LIVED = {
  seen: ["evt_1"],
  handles: [],
  statuses: ["delivered", "pending"],
  page: true,
  fetchReplaced: false,
};

test("on SQLite, close leaves no handle, and the global fetch is left alone", async () => {
  const folder = installWith([...DEPENDENCIES, "better-sqlite3"]);
  expect(await output(folder, wholeLife({}))).toEqual(LIVED);
});

test("without better-sqlite3, PostgreSQL works and SQLite says what it needs", async () => {
  const folder = installWith(DEPENDENCIES);
  expect(await output(folder, wholeLife(onPostgres()))).toEqual(LIVED);
  const script = `import { createHookledger } from "hookledger";
    console.log(JSON.stringify(await createHookledger().start().catch(String)));`;
  expect(await output(folder, script)).toContain("SQLite needs the package better-sqlite3");
});
