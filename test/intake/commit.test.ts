import { expect, test, vi } from "vitest";
import { storeUnavailable } from "../../src/model/errors.js";
import { snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { gate, startReceiver } from "../support/receiver.js";

/** Runs `before` ahead of each real commit of events. */
function beforeCommit({ core }, before) {
  const { store } = core.admin;
  const { insertEvents } = store.events;
  return vi.spyOn(store.events, "insertEvents").mockImplementation(async (events, revision) => {
    await before(events);
    return insertEvents(events, revision);
  });
}

const readiness = async (gateway) => (await fetch(`${gateway.url}/readyz`)).status;

test("responds only after the commit, and commits together what arrived meanwhile", async () => {
  const gateway = await startGateway();
  const disk = gate();
  const commits = beforeCommit(gateway, () => disk.passed);
  const arrivals = vi.spyOn(gateway.core.intake, "receive");
  const acknowledged = vi.fn();
  const sending = Array.from({ length: 10 }, () => gateway.send().then(acknowledged));
  await expect
    .poll(() => arrivals.mock.calls.filter(([r]) => r.stream.readableEnded))
    .toHaveLength(10);
  expect(await gateway.list("/events")).toEqual([]);
  expect(acknowledged).not.toHaveBeenCalled();

  disk.open();
  await Promise.all(sending);
  expect(await gateway.list("/events")).toHaveLength(10);
  expect(commits.mock.calls.length).toBeLessThanOrEqual(2);
});

test("a store that cannot commit means 503 and not ready, until it can", async () => {
  const gateway = await startGateway();
  const receiver = await startReceiver();
  await gateway.destination("app", { url: receiver.url, concurrency: 1 });
  expect(await readiness(gateway)).toBe(200);
  const failure = storeUnavailable("the disk is full.");
  const writeChecks = vi
    .spyOn(gateway.core.admin.store.events, "checkWrite")
    .mockRejectedValue(failure);
  const commits = beforeCommit(gateway, () => Promise.reject(failure));

  const event = snapshotEvent();
  const response = await gateway.send(event);
  expect(response).toMatchObject({ status: 503, body: { error: { code: "store_unavailable" } } });
  expect(response.headers.get("retry-after")).toBe("5");
  expect(response.text).not.toContain("disk");
  expect(JSON.stringify(gateway.logs)).toContain("the disk is full");
  expect(await readiness(gateway)).toBe(503);
  expect((await fetch(`${gateway.url}/healthz`)).status).toBe(200);

  commits.mockRestore();
  writeChecks.mockRestore();
  expect((await gateway.send(event)).body.duplicate).toBe(false);
  await gateway.deliveries("status=delivered");
  expect(receiver.ids()).toEqual([event.id]);
  await expect.poll(() => readiness(gateway)).toBe(200);
});

test("readiness finds a failing store with no event to show it", async () => {
  const gateway = await startGateway();
  vi.spyOn(gateway.core.admin.store.events, "checkWrite").mockRejectedValue(
    storeUnavailable("gone."),
  );
  expect(await readiness(gateway)).toBe(503);
});

test("a row that the store refuses fails alone", async () => {
  const gateway = await startGateway();
  beforeCommit(gateway, (events) => {
    if (events.some(({ row }) => row.provider_id === "evt_7")) throw new Error("A bad row");
  });
  const ids = Array.from({ length: 20 }, (_, index) => `evt_${index}`);
  const responses = await Promise.all(ids.map((id) => gateway.send(snapshotEvent({ id }))));
  expect(responses.map(({ status }) => status)).toEqual(
    ids.map((id) => (id === "evt_7" ? 503 : 200)),
  );
  expect(await gateway.list("/events")).toHaveLength(19);
});
