import { once } from "node:events";
import { createServer } from "node:https";
import { expect, inject, onTestFinished, test } from "vitest";
import { millis } from "../../src/model/units.js";
import { createCertificate } from "../support/certificates.js";
import { startGateway } from "../support/gateway.js";
import { gate, startReceiver } from "../support/receiver.js";

/** Time passes only by `advance`, so that a slow machine adds no probe. */
async function start(options = {}) {
  let now = Date.now();
  // The extra second covers the gateway's corrections by the store's clock.
  const clock = { now: () => now, advance: (by) => (now += millis(by) + 1000) };
  const gateway = await startGateway({ clock, ...options });
  await gateway.core.watch.routine.stop();
  return gateway;
}

const probes = (gateway) => gateway.list("/monitors/app/probes");

async function probed(gateway, count) {
  const read = () => {
    gateway.core.admin.prober.routine.soon();
    return probes(gateway);
  };
  await expect.poll(read).toHaveLength(count);
  return gateway.ok("GET", "/monitors/app");
}

/** Lets `time` pass, and returns the monitor after the one probe that falls due. */
async function after(gateway, time) {
  const count = (await probes(gateway)).length;
  gateway.clock.advance(time);
  return probed(gateway, count + 1);
}

async function openIncidents(gateway) {
  await gateway.core.watch.look();
  return gateway.list("/incidents?status=open");
}

test("three failures in a row are an outage, and two successes end it", async () => {
  const gateway = await start();
  const app = await startReceiver(() => 400);
  const settings = { url: `${app.url}?token=t0ken`, every: "1h", headers: { "X-Key": "k3y" } };
  const created = await gateway.api("PUT", "/monitors/app", settings);
  expect(created).toMatchObject({ status: 201, body: { headers: { "X-Key": "[hidden]" } } });
  expect(await probed(gateway, 1)).toMatchObject({
    health: "up",
    certificate: null,
    lastProbe: { ok: true, responseStatus: 400, durationMs: expect.any(Number) },
  });
  expect(app.requests[0].headers["x-key"]).toBe("k3y");

  const run = async (...steps) => {
    const healths = [];
    for (const [time, status] of steps) {
      app.respond = () => status;
      healths.push((await after(gateway, time)).health);
    }
    return healths.join(" ");
  };
  expect(await run(["1h", 503], ["5s", 503], ["5s", 200])).toBe("up up up");
  expect(await openIncidents(gateway)).toEqual([]);
  expect(await run(["1h", 503], ["5s", 404], ["5s", 503])).toBe("up up down");
  const incidents = await openIncidents(gateway);
  const since = (await probes(gateway))[2].at;
  expect(incidents).toMatchObject([{ kind: "monitor_down", subject: "app", since }]);
  expect(incidents[0].advice).toContain("returned 503");
  expect(JSON.stringify(incidents)).not.toContain("t0ken");
  expect(await run(["1h", 200], ["5s", 503], ["1h", 200], ["5s", 200])).toBe("down down down up");
  await gateway.core.watch.look();
  gateway.clock.advance("11s");
  expect(await openIncidents(gateway)).toEqual([]);
  expect(await gateway.list("/incidents")).toHaveLength(1);
});

test("an edit is probed at once, and bad settings are refused", async () => {
  const gateway = await start();
  const app = await startReceiver();
  await gateway.ok("PUT", "/monitors/app", { url: app.url, method: "GET", expect: [204] });
  expect((await probed(gateway, 1)).lastProbe).toMatchObject({ error: "unexpected_status" });
  app.respond = () => gate().passed;
  await gateway.ok("PATCH", "/monitors/app", { timeout: "20ms" });
  expect((await probed(gateway, 2)).lastProbe).toMatchObject({ ok: false, error: "timeout" });
  expect(await after(gateway, "5s")).toMatchObject({ health: "down" });
  const paused = await gateway.ok("PATCH", "/monitors/app", { status: "paused" });
  expect(paused.health).toBe("unknown");
  gateway.clock.advance("1h");
  expect(await openIncidents(gateway)).toEqual([]);
  expect(await probes(gateway)).toHaveLength(3);

  for (const [changes, param] of [
    [{ every: 60 }, "every"],
    [{ expect: ["ok"] }, "expect.0"],
    [{ url: "ftp://localhost/" }, "url"],
    [{ headers: { a: "b\r\nc: d" } }, "headers.a"],
  ]) {
    const { body } = await gateway.api("PATCH", "/monitors/app", changes);
    expect(body.error).toMatchObject({ param });
  }
});

test("--allow-networks holds for monitors and channels", async () => {
  const gateway = await start({ allowNetworks: ["public"] });
  const { url } = await startReceiver();
  const smtp = { host: "127.0.0.1", port: Number(new URL(url).port) };
  for (const [path, settings] of [
    ["/monitors/app", { url }],
    ["/alert-channels/a", { kind: "slack", url }],
    ["/alert-channels/a", { kind: "email", to: ["a@example.com"], from: "a@example.com", smtp }],
  ]) {
    const { body } = await gateway.api("PUT", path, settings);
    expect(body.error.message).toContain("--allow-networks");
  }
});

test("a certificate near its end is an incident, through an outage, until it is renewed", async () => {
  const [old, fresh] = await Promise.all([
    createCertificate(),
    createCertificate({ days: 90, name: "renewed" }),
  ]);
  const server = createServer(old, (_request, response) => response.end());
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const gateway = await start({ network: { ca: `${old.cert}\n${fresh.cert}` } });
  const host = `127.0.0.1:${server.address().port}`;
  await gateway.ok("PUT", "/monitors/app", { url: `https://${host}/hook` });
  const { certificate } = await probed(gateway, 1);
  expect(certificate).toMatchObject({ host, issuer: "localhost" });
  const summary = expect.stringContaining(`expires on ${certificate.expiresAt.slice(0, 10)}`);
  expect(await openIncidents(gateway)).toMatchObject([{ kind: "certificate_expiring", summary }]);

  server.setSecureContext(await createCertificate({ expired: true }));
  expect(await after(gateway, "2d")).toMatchObject({ certificate, lastProbe: { error: "tls" } });
  expect((await openIncidents(gateway))[0].summary).toContain("expired on");
  server.setSecureContext(fresh);
  await after(gateway, "5s");
  await gateway.core.watch.look();
  gateway.clock.advance("11s");
  expect(await openIncidents(gateway)).toEqual([]);
});

test.runIf(inject("engine") === "postgres")("one node probes, and another takes over", async () => {
  const first = await start();
  const app = await startReceiver();
  await first.ok("PUT", "/monitors/app", { url: app.url });
  await probed(first, 1);
  const second = await start({ database: first.database, clock: first.clock });
  first.clock.advance("1m");
  await Promise.all([probed(first, 2), probed(second, 2)]);
  await first.stop();
  expect(await after(second, "1m")).toMatchObject({ health: "up" });
  expect(app.requests).toHaveLength(3);
});
