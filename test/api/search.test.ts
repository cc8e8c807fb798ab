import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { OneAtATime } from "../../src/runtime/one-at-a-time.js";
import { startRelay } from "../delivery/fixtures.js";
import { runJob } from "../recovery/scene.js";
import { newEvent } from "../store/fixtures.js";
import { API_KEY } from "../support/client.js";
import { startGateway } from "../support/gateway.js";

import { gate } from "../support/receiver.js";

test("a search finds text among more events than one step reads, in lists, exports and jobs", async () => {
  const { gateway } = await startRelay(undefined, { status: "paused" });
  const { store, catalog } = gateway.core.admin;
  const [{ id: destinationId, projectId: project_id }] = catalog.all("destination");
  const events = Array.from({ length: 1300 }, (_item, index) =>
    newEvent({
      project_id,
      received_at: Date.now() - 5000 + (index >> 3),
      body: JSON.stringify({ note: index % 300 === 0 ? "Zoë's needle" : "zoë's hay" }),
      deliveries: [{ destination: "app", destinationId }],
    }),
  );
  for (const event of events) event.headers = '{"x-note":"Zoë"}';
  await store.events.insertEvents(events, null);
  const needles = events.filter((_event, index) => index % 300 === 0).map(({ row }) => row.id);
  const q = "Zoë";

  for (const [list, field] of [
    ["events", "id"],
    ["deliveries", "eventId"],
  ]) {
    const pages = [];
    let cursor = "";
    do {
      const page = await gateway.ok("GET", `/${list}?q=${encodeURIComponent(q)}&limit=2${cursor}`);
      pages.push(page.data.map((item) => item[field]));
      cursor = page.nextCursor && `&cursor=${page.nextCursor}`;
    } while (cursor);
    expect(pages.flat()).toEqual(needles.toReversed());
    expect(pages.map(({ length }) => length)).toEqual([2, 2, 1]);
    expect(await gateway.list(`/${list}?q=nowhere`)).toEqual([]);
  }
  const exported = (await gateway.api("GET", `/events/export?q=${encodeURIComponent(q)}`)).text;
  expect(
    exported
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).id),
  ).toEqual(needles);
  await gateway.destination("late", { url: "http://127.0.0.1:9/", status: "paused" });
  const total = async (request) => (await runJob(gateway, request)).total;
  expect(await total({ action: "discard", filter: { q: "nowhere" } })).toBe(0);
  expect(await total({ action: "discard", filter: { q } })).toBe(5);
  expect(await total({ action: "backfill", destination: "late", filter: { q } })).toBe(5);
});

test("a search ends when its caller leaves", async () => {
  const gateway = await startGateway();
  const { history } = gateway.core.admin.store;
  const next = { found: [], next: [1, 1] };
  const steps = vi.spyOn(history, "searchStep").mockImplementation(() => sleep(1, next));
  const caller = new AbortController();
  const headers = { authorization: `Bearer ${API_KEY}` };
  const asking = fetch(`${gateway.url}/api/v1/events?q=x`, { headers, signal: caller.signal });
  await expect.poll(() => steps.mock.calls.length).toBeGreaterThan(2);
  caller.abort();
  await expect(asking).rejects.toThrow();

  function madeSinceLastLook() {
    const { length } = steps.mock.calls;
    steps.mockClear();
    return length;
  }
  await expect.poll(madeSinceLastLook, { interval: 300 }).toBe(0);
  expect(gateway.logs.filter(({ level }) => level === "error")).toEqual([]);
});

test("searches take one reader between them, and one that is abandoned while it waits never runs", async () => {
  const gateway = await startGateway();
  const { history } = gateway.core.admin.store;
  const slow = gate({ found: [], next: null });
  const steps = vi.spyOn(history, "searchStep").mockImplementation(() => slow.passed);
  const scans = vi.spyOn(history, "scanEvents");
  const first = gateway.list("/events?q=first");
  await expect.poll(() => steps.mock.calls).toHaveLength(1);
  const asked = vi.spyOn(OneAtATime.prototype, "run");
  onTestFinished(() => asked.mockRestore());
  const callers = new AbortController();
  const options = { headers: { authorization: `Bearer ${API_KEY}` }, signal: callers.signal };
  const abandoned = ["q=x", "q=y", "q=z", "provider.eventType=*rare"].map((query) =>
    fetch(`${gateway.url}/api/v1/events?${query}`, options).catch(() => {}),
  );
  await expect.poll(() => asked.mock.calls).toHaveLength(4);

  expect(await gateway.list("/events")).toEqual([]);
  callers.abort();
  await Promise.all(abandoned);
  await expect.poll(() => asked.mock.calls.every(([signal]) => signal.aborted)).toBe(true);
  slow.open();
  await first;
  await gateway.list("/events?origin=received");
  expect([steps.mock.calls.length, scans.mock.calls.length]).toEqual([1, 1]);
});

test("a search that takes too long says how to narrow it", async () => {
  const gateway = await startGateway();
  vi.spyOn(gateway.core.admin.store.history, "searchStep").mockImplementation(async () => {
    gateway.clock.advance("1m");
    return { found: [], next: [1, 1] };
  });
  const { error } = (await gateway.api("GET", "/events?q=x")).body;
  expect(error).toMatchObject({
    code: "search_too_slow",
    message: expect.stringContaining('"since"'),
  });
});
