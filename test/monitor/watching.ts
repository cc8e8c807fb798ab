import { expect } from "vitest";
import type { IncidentRecord } from "../../src/model/records/incident.js";
import { snapshotEvent } from "../support/events.js";
import type { startGateway } from "../support/gateway.js";

export type TestGateway = Awaited<ReturnType<typeof startGateway>>;

export async function sendMany(gateway: TestGateway, count: number, options = {}): Promise<void> {
  await Promise.all(Array.from({ length: count }, () => gateway.send(snapshotEvent(), options)));
}

/** Jumps to the start of a minute, so that what follows is counted in one. */
export async function nextMinute({ core, clock }: TestGateway): Promise<void> {
  await core.admin.recorder.flush();
  clock.advance(61_000 - (clock.now() % 60_000));
}

/** Lets time pass, runs one round of the watch, and returns the kinds that are open. */
export async function openAfter(gateway: TestGateway, duration = "0s"): Promise<string[]> {
  await gateway.core.watch.routine.stop();
  await gateway.core.admin.recorder.flush();
  gateway.clock.advance(duration);
  await gateway.core.watch.look();
  const open: IncidentRecord[] = await gateway.list("/incidents?status=open");
  return open.map(({ kind }) => kind).sort();
}

/** Expects this kind, and no other, to be open once the time has passed. */
export async function opens(
  gateway: TestGateway,
  kind: string,
  duration = "0s",
): Promise<IncidentRecord> {
  expect(await openAfter(gateway, duration)).toEqual([kind]);
  return (await gateway.list("/incidents?status=open"))[0];
}

/** Expects the condition to be gone once the time has passed, and the calm to resolve it. */
export async function resolves(gateway: TestGateway, duration = "0s"): Promise<void> {
  await openAfter(gateway, duration);
  expect(await openAfter(gateway, "10s")).toEqual([]);
}

/** Waits until the store's run of failures counts this many deliveries. */
export async function failingRun({ core }: TestGateway, deliveries: number): Promise<void> {
  const counted = async (): Promise<number> =>
    (await core.admin.store.queue.surveyQueue(0)).failing[0]?.deliveries ?? 0;
  await expect.poll(counted).toBe(deliveries);
}

/** Waits until the project has had this many attempts, and their results are stored. */
export async function attemptsMade(gateway: TestGateway, count: number): Promise<void> {
  async function made(): Promise<number> {
    const all: { attemptCount: number }[] = await gateway.list("/deliveries?limit=1000");
    return all.reduce((sum, { attemptCount }) => sum + attemptCount, 0);
  }
  await expect.poll(made).toBe(count);
}

export const failFirst = ({ headers }: { headers: Record<string, string> }): number =>
  headers["hookledger-attempt"] === "1" ? 500 : 200;
