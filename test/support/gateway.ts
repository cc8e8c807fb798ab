import { onTestFinished } from "vitest";
import { createGateway } from "../../src/gateway.js";
import { millis } from "../../src/model/units.js";
import { listen } from "../../src/server/listen.js";
import { API_KEY, clientFor } from "./client.js";
import { SECRET } from "./events.js";
import { newDatabase, testKeyring } from "./store.js";

/** Runs with real time, and can jump. */
export function testClock() {
  let offset = 0;
  return {
    now: () => Date.now() + offset,
    advance(by) {
      offset += typeof by === "string" ? millis(by) : by;
    },
  };
}

/** Stands still between its jumps. */
export function stoppedClock() {
  let time = Date.now();
  return {
    now: () => time,
    advance(by) {
      time += typeof by === "string" ? millis(by) : by;
    },
  };
}

/**
 * A whole gateway in this process, on a loopback port, with the source `stripe` set to SECRET.
 * Pass an earlier one's `database` and `clock` to restart it. With `started: false` it only serves requests.
 */
export async function startGateway({
  database,
  clock = testClock(),
  server,
  started = true,
  ...options
} = {}) {
  const fresh = database === undefined;
  database ??= await newDatabase();
  const logs = [];
  const keep = (level) => (fields, message) => logs.push({ level, message, ...fields });
  const log = { debug() {}, info: keep("info"), warn: keep("warn"), error: keep("error") };
  const core = await createGateway({
    store: await database.open(),
    keyring: testKeyring(),
    apiKey: API_KEY,
    clock,
    log,
    ...options,
  });
  const listening = await listen(core, { host: "127.0.0.1", port: 0, ...server });
  if (started) await core.start();
  async function stop() {
    await listening.close();
    await core.close();
  }
  onTestFinished(stop);
  const client = clientFor({ ...listening, now: clock.now });
  if (fresh && options.declarations === undefined) {
    await client.ok("PATCH", "/sources/stripe", { secrets: [SECRET] });
  }
  return { ...client, core, clock, database, logs, stop };
}
