import { expect, test } from "vitest";
import { NO_RETRY, startRelay } from "../delivery/fixtures.js";
import { API_KEY } from "../support/client.js";
import { snapshotEvent } from "../support/events.js";
import { gate } from "../support/receiver.js";
import { attemptsMade, openAfter, sendMany } from "./watching.js";

async function scrape(url: string, key: string): Promise<Record<string, number>> {
  const response = await fetch(`${url}/metrics`, { headers: { authorization: `Bearer ${key}` } });
  expect(response.headers.get("content-type")).toContain("text/plain; version=0.0.4");
  const samples = (await response.text()).split("\n").filter((line) => /^\w/.test(line));
  const values = Object.fromEntries(
    samples.map((line) => line.split(" ")).map(([name, value]) => [name, Number(value)]),
  );
  expect(Object.keys(values)).toHaveLength(samples.length);
  return values;
}

test("/metrics shows a key its own project, under labels that no sender chooses", async () => {
  const slow = gate();
  const { gateway, receiver } = await startRelay(() => slow.passed, { retry: NO_RETRY });
  const before = await scrape(gateway.url, API_KEY);
  await sendMany(gateway, 2);
  await receiver.received(2);
  gateway.clock.advance("20s");
  slow.open();
  await attemptsMade(gateway, 2);
  receiver.respond = () => 500;
  await gateway.send(snapshotEvent({ type: "invented.type" }));
  await sendMany(gateway, 1, { source: "invented" });
  await sendMany(gateway, 1, { secret: "whsec_wrong" });
  await attemptsMade(gateway, 3);
  await openAfter(gateway);

  const after = await scrape(gateway.url, API_KEY);
  expect(Object.keys(after)).toEqual(Object.keys(before));
  const app = 'destination="app",project="default"';
  const bucket = (le: string) =>
    `hookledger_attempt_duration_seconds_bucket{destination="app",le="${le}",project="default"}`;
  expect(after).toMatchObject({
    'hookledger_events_total{source="stripe",project="default"}': 3,
    'hookledger_bad_signatures_total{source="stripe",project="default"}': 1,
    [`hookledger_first_attempts_total{${app}}`]: 3,
    [`hookledger_first_attempt_successes_total{${app}}`]: 2,
    [`hookledger_failed_deliveries_total{${app}}`]: 1,
    [bucket("16.384")]: 1,
    [bucket("65.536")]: 3,
    [bucket("+Inf")]: 3,
    [`hookledger_delivery_latency_seconds_count{${app}}`]: 2,
    [`hookledger_backlog{${app}}`]: 0,
    [`hookledger_dead_letters{${app}}`]: 1,
    'hookledger_open_incidents{kind="dead_letters",project="default"}': 1,
  });
  expect(after[`hookledger_attempt_duration_seconds_sum{${app}}`]).toBeGreaterThanOrEqual(40);
  expect(after['process_resident_memory_bytes{project="default"}']).toBeGreaterThan(0);

  expect((await fetch(`${gateway.url}/metrics`)).status).toBe(401);
  await gateway.ok("PUT", "/projects/other", {});
  const { key } = await gateway.ok("POST", "/keys", { scope: "read", project: "other" });
  const others = await scrape(gateway.url, key);
  expect(Object.keys(others).filter((name) => /default|"app"|^process/.test(name))).toEqual([]);
  expect(new Set(Object.values(others))).toEqual(new Set([0]));
});
