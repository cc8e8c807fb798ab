import { expect } from "vitest";
import { snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";

/** A gateway whose destination `app` gives up after one attempt. */
export async function startScene({ responseStatus = 200, settings = {}, ...options } = {}) {
  const gateway = await startGateway(options);
  const receiver = await startReceiver(() => responseStatus);
  const plain = { url: receiver.url, retry: { delays: [] }, breaker: false };
  await gateway.destination("app", { ...plain, ...settings });
  return { gateway, receiver };
}

/** Sends events one after another, and returns the provider's ids. */
export async function sendEach(gateway, count, fields = {}) {
  const events = Array.from({ length: count }, () => snapshotEvent(fields));
  for (const event of events) expect((await gateway.send(event)).status).toBe(200);
  return events.map(({ id }) => id);
}

export async function sendMany(gateway, count) {
  const senders = Array.from({ length: count / 10 }, () => sendEach(gateway, 10));
  return (await Promise.all(senders)).flat();
}

export async function ended(gateway, { id }) {
  const read = () => gateway.ok("GET", `/jobs/${id}`);
  await expect.poll(async () => (await read()).status).not.toBe("running");
  return read();
}

export async function runJob(gateway, request) {
  return ended(gateway, await gateway.ok("POST", "/jobs", request));
}
