import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";
import { createHookledger } from "../../src/index.js";
import { API_KEY, clientFor } from "../support/client.js";
import { bodyOf, SECRET, signature, snapshotEvent } from "../support/events.js";
import { scratchFolder } from "../support/folder.js";
import { newSchema } from "../support/store.js";

const ENCRYPTION_KEY = "07".repeat(32);

export function onPostgres() {
  const { url, schema } = newSchema();
  return { database: url, databaseSchema: schema, encryptionKey: ENCRYPTION_KEY };
}

export function webhook(event = snapshotEvent(), url = "http://app.test/stripe") {
  const body = bodyOf(event);
  const headers = { "content-type": "application/json", "stripe-signature": signature(body) };
  return new Request(url, { method: "POST", body, headers });
}

export async function serveOnLoopback(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A library that has not started, so that the test can register its handlers. */
export function newLibrary(options = {}) {
  const logs = [];
  const keep = (fields, message) => logs.push({ message, ...fields });
  const log = { debug() {}, info() {}, warn: keep, error: keep };
  const data = scratchFolder();
  const defaults = { secret: SECRET, apiKey: API_KEY, data, log };
  const hookledger = createHookledger({ ...defaults, ...options });
  onTestFinished(hookledger.close);
  return {
    hookledger,
    logs,
    data,
    /** Receives the events in turn, and waits for their handlers. */
    async handle(...events) {
      for (const event of events) {
        const response = await hookledger.fetch()(webhook(event));
        if (response.status !== 200) throw new Error(`${response.status}: ${JSON.stringify(logs)}`);
      }
      if (!(await hookledger.drain({ timeout: "20s" }))) throw new Error("It did not drain.");
    },
    async operator() {
      const url = await serveOnLoopback(hookledger.admin.node("/hookledger"));
      return clientFor({ url: `${url}/hookledger` });
    },
  };
}
