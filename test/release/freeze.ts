/** `npm run freeze-store`: writes the frozen stores of the current schema version. */
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { expect, inject, test } from "vitest";
import { SCHEMA_VERSION } from "../../src/store/migrations/migrate.js";
import { API_KEY } from "../support/client.js";
import { emptyStore } from "./dump.js";
import { folderOf, schemaText } from "./frozen.js";
import { tellStory } from "./story.js";

const LISTS = [
  "sources",
  "destinations",
  "events",
  "jobs",
  "keys",
  "projects",
  "incidents",
  "alert-channels",
  "monitors",
  "monitors/site/probes",
  "rejections",
  "audit",
  "stats/dead-letters",
];

function git(...args: string[]): string {
  return spawnSync("git", args, { encoding: "utf8" }).stdout?.trim() ?? "";
}

function releasesWith(folder: string): string {
  const commit = git("log", "-1", "--format=%H", "--", folder);
  return commit && git("tag", "--contains", commit);
}

/** What the API says of the store, as `[key, path, response]`. */
async function responsesOf(gateway, keys): Promise<[string, string, unknown][]> {
  const paths = LISTS.map((list) => `/${list}${list.includes("stats") ? "" : "?limit=1000"}`);
  for (const { id } of await gateway.list("/deliveries?limit=1000"))
    paths.push(`/deliveries/${id}`);
  for (const id of ["well", "thin", "erased"])
    paths.push(`/events/evt_${id}/body`, `/events/evt_${id}/routing`);
  const [fetched] = await gateway.list("/deliveries?destination=latest");
  const sync = (await gateway.list("/jobs")).find(({ action }) => action === "sync");
  paths.push("/events/evt_well", `/deliveries/${fetched.id}/body`, `/jobs/${sync.id}/differences`);
  const until = new Date(gateway.clock.now()).toISOString();
  const since = new Date(gateway.clock.now() - 480_000).toISOString();
  paths.push(`/stats?since=${since}&until=${until}`);
  const asked = [
    ...paths.map((path) => [API_KEY, path]),
    [keys.acme, "/events"],
    [keys.acme, "/sources"],
  ];
  const responses = [];
  for (const [key, path] of asked) {
    const { status, body, text } = await gateway.api("GET", path, undefined, { key });
    responses.push([
      key,
      path,
      status === 200 ? (path.endsWith("/body") ? { text } : { body }) : { status },
    ]);
  }
  return responses;
}

/** Leaves out the backlog's age, which goes on growing, and the attempts of the delivery that an opening interrupts. */
function lasting(name: string, value) {
  if (name === "ageMs") return undefined;
  if (value?.destination !== "hanging" || value.attempts === undefined) return value;
  return { ...value, attempts: undefined, attemptCount: undefined, error: undefined };
}

test("freeze a store", { timeout: 120_000 }, async () => {
  const engine = inject("engine");
  const folder = folderOf(SCHEMA_VERSION, engine);
  expect(releasesWith(folder), "This schema version is released. Add a migration").toBe("");
  const store = emptyStore(engine);
  const { gateway, facts, release } = await tellStory(store);
  try {
    const rows = await store.dump();
    const responses = await responsesOf(gateway, facts.keys);
    const lines = [{ ...facts, at: gateway.clock.now() }, ...responses].map((line) =>
      JSON.stringify(line, lasting),
    );
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/schema.sql`, schemaText(SCHEMA_VERSION, engine));
    writeFileSync(`${folder}/rows.sql`, rows);
    writeFileSync(`${folder}/expected.jsonl`, `${lines.join("\n")}\n`);
  } finally {
    release();
  }
});
