import { expect, test } from "vitest";
import { NO_RETRY, setStatus, startRelay } from "../delivery/fixtures.js";
import { API_KEY } from "../support/client.js";
import { runCli } from "../support/process.js";
import { runJob } from "./scene.js";

const remake = async (gateway, settings) => {
  await gateway.ok("DELETE", "/destinations/app");
  await gateway.destination("app", settings);
};

test.for([false, true])(
  "a new destination with an old name starts empty, and a backfill takes everything (fallback: %s)",
  async (fallback) => {
    const { gateway, receiver } = await startRelay(undefined, { fallback });
    for (let count = 0; count < 28; count++) await gateway.send();
    // Some figures are stored by now, and some are still in the node's memory.
    await gateway.ok("GET", "/stats");
    const [first] = await gateway.deliveries("status=delivered", 28);
    await setStatus(gateway, "paused");
    for (let count = 0; count < 3; count++) await gateway.send();
    await remake(gateway, { url: receiver.url, fallback });

    expect(await gateway.list("/deliveries?destination=app&destinationDeleted=false")).toEqual([]);
    const history = await gateway.deliveries("destination=app", 31);
    expect(history.every(({ destinationDeleted }) => destinationDeleted)).toBe(true);
    expect((await gateway.ok("GET", "/stats?destination=app")).totals.delivered).toBe(0);
    expect((await gateway.ok("GET", "/stats")).totals.delivered).toBe(28);
    expect(await gateway.list(`/events/${first.eventId}/routing`)).toMatchObject([
      { destination: "app", destinationDeleted: true },
    ]);

    const metrics = await fetch(`${gateway.url}/metrics`, {
      headers: { authorization: `Bearer ${API_KEY}` },
    });
    expect(await metrics.text()).toContain(
      'hookledger_delivered_total{destination="app",project="default"} 0',
    );
    const timeline = await runCli(["timeline", first.eventId, "--url", gateway.url], {
      env: { HOOKLEDGER_API_KEY: API_KEY },
    });
    expect(timeline.stdout).toContain("to app (deleted)");

    const backfill = { action: "backfill", filter: { destination: "app" } };
    expect(await runJob(gateway, backfill)).toMatchObject({ total: 31, result: { affected: 31 } });
    await gateway.deliveries("destinationDeleted=false&status=delivered", 31);
    expect((await gateway.ok("GET", "/stats?destination=app")).totals.delivered).toBe(31);
    expect((await runJob(gateway, backfill)).total).toBe(0);
  },
);

test("an old dead letter is not the new destination's, until a person retries it", async () => {
  const { gateway, receiver } = await startRelay(() => 500, { retry: NO_RETRY });
  await gateway.send();
  const dead = await gateway.attempted();
  receiver.respond = () => 200;
  await remake(gateway, { url: receiver.url });

  const { backlog, totals } = await gateway.ok("GET", "/stats?destination=app");
  expect([backlog.deadLetters, totals.attempts]).toEqual([0, 0]);
  expect(await gateway.list("/stats/dead-letters")).toMatchObject([{ destinationDeleted: true }]);
  await gateway.core.watch.look();
  expect(await gateway.list("/incidents?kind=dead_letters&subject=app%20(deleted)")).toHaveLength(
    1,
  );
  const resent = await gateway.api("POST", `/events/${dead.eventId}/resend`, {});
  expect(resent.body.error.code).toBe("never_sent");

  await gateway.ok("POST", `/deliveries/${dead.id}/retry`);
  expect(await gateway.attempted(2)).toMatchObject({
    status: "delivered",
    destinationDeleted: false,
  });
});
