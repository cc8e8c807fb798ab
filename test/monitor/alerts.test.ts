import { Webhook } from "standardwebhooks";
import { expect, inject, test } from "vitest";
import { startGateway } from "../support/gateway.js";
import { gate, startReceiver } from "../support/receiver.js";
import { LOGIN, startSmtp } from "../support/smtp.js";

/** Opens `source_silent`, with no traffic to wait for. */
async function fallSilent(gateway) {
  await gateway.ok("PATCH", "/sources/stripe", { expectEvery: "1m" });
  gateway.clock.advance("61s");
  await gateway.core.watch.look();
  gateway.core.admin.alerter.routine.soon();
}

async function recover(gateway) {
  await gateway.ok("PATCH", "/sources/stripe", { expectEvery: null });
  await gateway.core.watch.look();
  gateway.clock.advance("11s");
  await gateway.core.watch.look();
  gateway.core.admin.alerter.routine.soon();
}

/** The test looks for incidents itself, so that no round straddles a jump of the clock. */
async function start(options = {}) {
  const gateway = await startGateway(options);
  await gateway.core.watch.routine.stop();
  return gateway;
}

const channelOf = (gateway, name) => () => gateway.ok("GET", `/alert-channels/${name}`);

test("each channel is told once when an incident opens, and once when it resolves", async () => {
  const gateway = await start();
  const [smtp, slack, hook, others] = await Promise.all([
    startSmtp(),
    ...[1, 2, 3].map(() => startReceiver()),
  ]);
  const put = (name, body, options = {}) =>
    gateway.ok("PUT", `/alert-channels/${name}`, body, options);
  await put("mail", smtp.channel(LOGIN));
  await put("slack", { kind: "slack", url: slack.url });
  const { secret } = await put("hook", { kind: "webhook", url: hook.url, headers: { "X-K": "v" } });
  await put("picky", { kind: "webhook", url: others.url, incidents: ["backlog"] });
  await put("paused", { kind: "webhook", url: others.url, status: "paused" });
  const { key } = await gateway.ok("PUT", "/projects/other", {});
  await put("foreign", { kind: "webhook", url: others.url }, { key });

  await fallSilent(gateway);
  await recover(gateway);
  const [incident] = await gateway.list("/incidents");
  const [opened, resolved] = await smtp.received(2);
  expect(opened).toMatchObject({ to: ["ops@example.com"], user: LOGIN.user });
  expect(opened.head).toContain("Subject: [Hookledger] Incident: source_silent (source stripe)");
  expect(opened.body).toContain(`What to do: ${incident.advice}`);
  expect(resolved.head).toContain("Subject: [Hookledger] Resolved: source_silent");
  expect((await slack.received(2))[0].json.text).toContain(incident.impact);
  const [first, second] = await hook.received(2);
  expect(first).toMatchObject({ headers: { "x-k": "v" }, json: { type: "incident.opened" } });
  expect(new Webhook(secret).verify(second.body, second.headers)).toEqual({
    id: second.headers["webhook-id"],
    type: "incident.resolved",
    project: "default",
    incident,
  });
  const pending = async () => (await gateway.list("/alert-channels")).map((one) => one.pending);
  await expect.poll(pending).toEqual([0, 0, 0, 0, 0]);
  const counts = [smtp.mails, slack.requests, hook.requests, others.requests].map((a) => a.length);
  expect(counts).toEqual([2, 2, 2, 0]);
});

test("failed alerts wait in order through a restart, and hold up no other channel", async () => {
  const first = await start();
  const smtp = await startSmtp();
  smtp.failing = true;
  const hook = await startReceiver();
  await first.ok("PUT", "/alert-channels/mail", smtp.channel());
  await first.ok("PUT", "/alert-channels/hook", { kind: "webhook", url: hook.url });
  await fallSilent(first);
  await recover(first);
  await hook.received(2);
  await expect.poll(channelOf(first, "mail")).toMatchObject({
    pending: 2,
    lastAttempt: { ok: false, error: expect.stringContaining("451 Try later") },
  });
  await first.stop();

  smtp.failing = false;
  first.clock.advance("5m");
  const second = await start({ database: first.database, clock: first.clock });
  await expect.poll(channelOf(second, "mail")).toMatchObject({ pending: 0 });
  const subjects = smtp.mails.map(({ head }) => /Subject: \S+ (\w+)/.exec(head)[1]);
  expect(subjects).toEqual(["Incident", "Resolved"]);
  expect(hook.requests).toHaveLength(2);
});

test("Retry-After is kept, a fixed channel is tried at once, and three days end it", async () => {
  const gateway = await start();
  const { store, clock, alerter, catalog } = gateway.core.admin;
  const hook = await startReceiver(() => ({ status: 429, headers: { "retry-after": "600" } }));
  await gateway.ok("PUT", "/alert-channels/hook", { kind: "webhook", url: hook.url });
  const channel = channelOf(gateway, "hook");
  await fallSilent(gateway);
  await expect.poll(channel).toMatchObject({ pending: 1, lastAttempt: { ok: false } });
  const ids = catalog.all("alert-channel").map(({ id }) => id);
  expect(await store.monitoring.claimAlerts(ids, clock.now() + 500_000, 1)).toEqual([]);

  await gateway.ok("PATCH", "/alert-channels/hook", { url: `${hook.url}/fixed` });
  const [one, two] = await hook.received(2);
  expect(two).toMatchObject({ path: "/hook/fixed", json: one.json });
  gateway.clock.advance("3d");
  alerter.routine.soon();
  await expect.poll(channel).toMatchObject({ pending: 0, lastAttempt: { ok: false } });
  await expect.poll(() => gateway.logs.map((one) => one.message)).toContain("Gave up on an alert");
});

test("of racing claims one wins, and a dead node's alert is taken over", async () => {
  const gateway = await start();
  const { store, clock, alerter, catalog } = gateway.core.admin;
  const hook = await startReceiver();
  await gateway.ok("PUT", "/alert-channels/hook", { kind: "webhook", url: hook.url });
  await alerter.routine.stop();
  await fallSilent(gateway);
  const ids = catalog.all("alert-channel").map(({ id }) => id);
  const racing = Array.from({ length: 8 }, () =>
    store.monitoring.claimAlerts(ids, clock.now(), 30_000),
  );
  const claimed = (await Promise.all(racing)).flat();
  expect(claimed).toHaveLength(1);
  gateway.clock.advance("31s");
  alerter.routine.start();
  expect((await hook.received())[0].json).toEqual(claimed[0].alert);
});

test.runIf(inject("engine") === "postgres")("two nodes send an alert once", async () => {
  const first = await start();
  const held = gate();
  const hook = await startReceiver(() => held.passed);
  await first.ok("PUT", "/alert-channels/hook", { kind: "webhook", url: hook.url });
  await first.core.watch.look();
  const second = await start({ database: first.database, clock: first.clock });
  await fallSilent(first);
  await hook.received();
  for (const { core } of [first, second]) {
    await core.watch.look();
    await core.admin.alerter.retryNow(core.admin.catalog.all("alert-channel")[0]);
  }
  held.open();
  await expect.poll(channelOf(second, "hook")).toMatchObject({ pending: 0 });
  expect(hook.requests).toHaveLength(1);
});

test("deleting a project takes its channels and monitors, and pruning what they left", async () => {
  const gateway = await start();
  const { store, catalog, clock, prober, alerter } = gateway.core.admin;
  const hook = await startReceiver(() => 500);
  const { key } = await gateway.ok("PUT", "/projects/shop", {});
  await gateway.ok("PUT", "/alert-channels/a", { kind: "webhook", url: hook.url }, { key });
  await gateway.ok("PUT", "/sources/quiet", { provider: "stripe", expectEvery: "1m" }, { key });
  await gateway.ok("PUT", "/monitors/m", { url: hook.url }, { key });
  await fallSilent(gateway);
  const [[channel], [monitor]] = [catalog.all("alert-channel"), catalog.all("monitor")];
  const left = async () => ({
    ...(await store.monitoring.readChannelStates([channel.id]))[0],
    probed: (await store.monitoring.readMonitorStates([monitor.id]))[0] !== undefined,
    hasProbes: (await store.monitoring.listProbes(monitor.id, { limit: 1 })).data.length > 0,
  });
  const kept = { pending: 1, lastAttempt: { ok: false }, probed: true, hasProbes: true };
  await expect.poll(left).toMatchObject(kept);
  await store.monitoring.pruneAlerting(0);
  expect(await left()).toMatchObject(kept);

  await gateway.ok("DELETE", "/sources/quiet", undefined, { key });
  await gateway.ok("DELETE", "/projects/shop");
  expect(catalog.list("alert-channel", channel.projectId)).toEqual([]);
  expect(catalog.list("monitor", channel.projectId)).toEqual([]);
  await Promise.all([prober.stop(), alerter.stop()]);
  await store.monitoring.pruneAlerting(clock.now() + 1000);
  expect(await left()).toEqual({ pending: 0, lastAttempt: null, probed: false, hasProbes: false });
});

test("secrets are never shown, are kept when left out, and follow no new host", async () => {
  const gateway = await start();
  const smtp = await startSmtp();
  const hook = await startReceiver(({ path }) => ({ status: 404, body: `Cannot POST ${path}` }));
  const call = (method, name, body = undefined) =>
    gateway.api(method, `/alert-channels/${name}`, body);
  const headers = { Authorization: "Bearer header-token" };
  expect((await call("PUT", "mail", smtp.channel(LOGIN))).status).toBe(201);
  await call("PUT", "slack", { kind: "slack", url: `${hook.url}/slack-token` });
  const { secret } = (await call("PUT", "hook", { kind: "webhook", url: hook.url, headers })).body;
  const seen = [];
  for (const name of ["mail", "slack", "hook"]) {
    const again = await call("PUT", name, (await call("GET", name)).body);
    const patched = await call("PATCH", name, { description: "ours" });
    expect([again.status, patched.status]).toEqual([200, 200]);
    seen.push(again.text, patched.text, (await call("POST", `${name}/test`)).text);
  }
  expect(smtp.mails).toMatchObject([{ user: LOGIN.user }]);
  const [toSlack, toHook] = hook.requests;
  expect(toSlack.path).toBe("/hook/slack-token");
  expect(toHook.headers.authorization).toBe(headers.Authorization);
  expect(new Webhook(secret).verify(toHook.body, toHook.headers).type).toBe("test");
  seen.push(await gateway.list("/alert-channels"), await gateway.list("/audit"), gateway.logs);
  for (const hidden of [LOGIN.password, "slack-token", "header-token", secret]) {
    expect(JSON.stringify(seen)).not.toContain(hidden);
  }

  for (const [name, changes, param] of [
    ["mail", { smtp: { host: "localhost" } }, "smtp.password"],
    ["mail", { smtp: { security: "none" } }, "smtp.password"],
    ["mail", { smtp: { host: "smtp://localhost:25" } }, "smtp.host"],
    ["mail", { to: ["a@example.com\r\nBcc: b@example.com"] }, "to.0"],
    ["mail", { from: "a@example.com, b@example.com" }, "from"],
    ["mail", { from: null }, "from"],
    ["mail", { url: hook.url }, "url"],
    ["hook", { url: hook.url.replace("127.0.0.1", "localhost") }, "headers"],
    ["hook", { incidents: ["backlogs"] }, "incidents.0"],
    ["hook", { incidnets: null }, "incidnets"],
  ]) {
    expect((await call("PATCH", name, changes)).body.error).toMatchObject({ param });
  }
  const anonymous = await call("PATCH", "mail", { smtp: { user: null } });
  expect(anonymous.body.smtp).toMatchObject({ user: null, password: null });
  expect((await call("PATCH", "hook", { headers: null })).body.headers).toEqual({});
  expect((await call("DELETE", "hook")).status).toBe(200);
  expect((await call("PATCH", "hook", {})).status).toBe(404);
});
