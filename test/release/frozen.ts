/** What the writer of a frozen store and its readers agree on. Old stores depend on each value. */

import { readdirSync, readFileSync } from "node:fs";
import { connect } from "node:net";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import type { HttpOptions } from "../../src/net/http.js";
import { Converter } from "../../src/recovery/converter.js";
import { LeaderLeases } from "../../src/runtime/leader-leases.js";
import { MIGRATIONS } from "../../src/store/migrations/migrate.js";
import { postgresTx } from "../../src/store/postgres/engine.js";
import { sqliteEngine } from "../../src/store/sqlite/engine.js";

export type EngineName = "sqlite" | "postgres";

/** The address in the stored settings. `networkTo` leads it to the test's own receiver. */
export const HANDLER = "http://handler.test";

export function networkTo({ url }: { url: string }): Omit<HttpOptions, "guard"> {
  const { hostname, port } = new URL(url);
  return { lookup: async () => [hostname], connect: () => connect(Number(port), hostname) };
}

/** Runs with real time from `start`, and can jump. */
export function clockFrom(start: number) {
  let offset = start - Date.now();
  return {
    now: () => Date.now() + offset,
    advance(ms: number) {
      offset += ms;
    },
  };
}

const STORES = new URL("stores/", import.meta.url);

export function folderOf(version: number, engine: EngineName): string {
  return fileURLToPath(new URL(`${version}/${engine}`, STORES));
}

export function frozenVersions(): number[] {
  return readdirSync(STORES).map(Number).filter(Number.isInteger);
}

export function readFrozen(version: number, engine: EngineName, file: string): string {
  return readFileSync(`${folderOf(version, engine)}/${file}`, "utf8").replaceAll("\r\n", "\n");
}

/** What the migrations up to `version` run today. An engine names its types without a connection. */
export function schemaText(version: number, engine: EngineName): string {
  const { types } = engine === "sqlite" ? sqliteEngine(null) : postgresTx(null, "unused").engine;
  const texts = MIGRATIONS.slice(0, version).map((migration) => migration(types));
  return texts.map((text, index) => `-- Migration ${index + 1}\n${text}`).join("\n");
}

/** Upgrades and converts the store of a gateway that has not started, and so does nothing else. */
export async function convert({ ok, core }) {
  // Not through the API, whose audit row the frozen list lacks.
  await core.admin.store.migrations.upgrade();
  await core.admin.catalog.refresh();
  const leaders = new LeaderLeases(core.admin.store.cluster);
  const { routine } = new Converter({ ...core.admin, leaders });
  routine.start();
  await expect.poll(() => ok("GET", "/store")).toMatchObject({ format: 2, conversion: null });
  await routine.stop();
}
