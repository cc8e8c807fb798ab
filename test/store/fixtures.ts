import { onTestFinished } from "vitest";
import { newId } from "../../src/model/ids.js";
import { EVENT_COLUMNS } from "../../src/store/events/types.js";
import { newDatabase, testKeyring } from "../support/store.js";

export const PROJECT = 1;
export const DESTINATION = 7;

export async function openStore() {
  const store = await (await newDatabase()).open();
  onTestFinished(() => store.close());
  await store.unlock(testKeyring());
  return store;
}

export function newEvent({ body = "{}", deliveries = [{}], ...row } = {}) {
  return {
    row: {
      ...Object.fromEntries(EVENT_COLUMNS.map((column) => [column, null])),
      id: newId("ev"),
      project_id: PROJECT,
      source: "stripe",
      origin: "received",
      received_at: 1000,
      provider: "stripe",
      event_type: "invoice.paid",
      provider_id: newId("evt"),
      verified: 1,
      revision: 0,
      size: body.length,
      ...row,
    },
    headers: "{}",
    body: Buffer.from(body),
    deliveries: deliveries.map((delivery) => ({
      id: newId("dlv"),
      destination: "shop",
      destinationId: DESTINATION,
      dueAt: 1000,
      owner: null,
      twin: 0,
      orderKey: null,
      orderAt: null,
      ...delivery,
    })),
  };
}

let claims = 0;

export async function claim(store, owner, request = {}) {
  const base = {
    destinationId: DESTINATION,
    owner,
    claim: ++claims,
    now: 1_000_000,
    limit: 100,
    mostDemoted: 100,
    demotedFirst: false,
  };
  return (await store.queue.claim([{ ...base, ...request }]))[0].claimed;
}

export function settlement({ seq, owner, claim, destinationId, attemptCount }, result = {}) {
  return {
    ...{ seq, owner, claim, destinationId, attemptCount },
    ...{ status: "delivered", dueAt: null, retries: 0, expiresAt: null },
    ...{ at: 2000, url: "http://127.0.0.1/", durationMs: 5, responseStatus: 200 },
    ...{
      responseBody: "",
      error: null,
      hint: null,
      firm: false,
      blocks: false,
      sentOriginal: true,
    },
    ...result,
  };
}

export const RETRY = { status: "pending", dueAt: 3000, error: "server_error", responseStatus: 500 };
