/** What every destination kind must do, tried through a real gateway. See `harness.ts`. */

import { existsSync } from "node:fs";
import { connect } from "node:net";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { kindFor, kinds } from "../../src/destinations/registry.js";
import { mapSecrets, secretPaths, secretValues } from "../../src/destinations/secrets.js";
import { ownSettings } from "../../src/destinations/settings.js";
import { dig } from "../../src/model/json/values.js";
import { bodyOf, snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { gate } from "../support/receiver.js";
import type { StartHarness } from "./harness.js";

const PATH = "/destinations/target";
const HEADER_SECRET = "header-secret-0123";
const SIGNING_SECRET = "whsec_c2lnbmluZy1zZWNyZXQtMDEyMzQ1Njc4OQ==";

async function harnessOf(name: string): Promise<StartHarness> {
  const file = new URL(`./${name}/harness.ts`, import.meta.url);
  if (existsSync(file)) return (await import(file.href)).startHarness;
  throw new Error(
    `The kind "${name}" has no harness. Add test/destinations/${name}/harness.ts, which exports "startHarness" as test/destinations/harness.ts describes.`,
  );
}

/** A network in which `private.test` has a private address, and only loopback is ever dialled. */
function loopbackNetwork() {
  const dialled = [];
  const sockets = [];
  return {
    dialled,
    sockets,
    lookup: async (host) => [host === "private.test" ? "10.0.0.1" : "127.0.0.1"],
    connect(addresses, port) {
      dialled.push(...addresses);
      sockets.push(connect(port, "127.0.0.1"));
      return sockets.at(-1);
    },
  };
}

/** Records each sender that the kind opens: its requests, and how many were in flight at each close. */
function watchSenders(kind) {
  const senders = [];
  const { open } = kind;
  const spy = vi.spyOn(kind, "open").mockImplementation((settings, context) => {
    const sender = open(settings, context);
    const seen = { requests: [], inFlightAtClose: [] };
    let inFlight = 0;
    senders.push(seen);
    return {
      send(request) {
        seen.requests.push(request);
        inFlight++;
        return sender.send(request).finally(() => inFlight--);
      },
      close() {
        seen.inFlightAtClose.push(inFlight);
        return sender.close();
      },
    };
  });
  onTestFinished(() => spy.mockRestore());
  return senders;
}

/** A gateway with the destination `target`, which sends to the kind's stand-in. */
async function startScene(name: string, common = {}, host = "first.test") {
  const standIn = { bodies: [], respond: async () => {} };
  const startHarness = await harnessOf(name);
  const harness = await startHarness(async (body) => {
    standIn.bodies.push(body);
    await standIn.respond();
  });
  const senders = watchSenders(kindFor(name));
  const network = loopbackNetwork();
  const gateway = await startGateway({ ...harness.gateway, network, allowNetworks: ["loopback"] });
  const settingsFor = (to) => ({
    kind: name,
    sources: ["stripe"],
    ...harness.settingsFor?.(to),
    ...common,
  });
  await gateway.ok("PUT", PATH, settingsFor(host));
  return {
    gateway,
    standIn,
    senders,
    network,
    settingsFor,
    /** Makes the stand-in hold every message until the returned function is called. */
    hold() {
      const { passed, open } = gate();
      standIn.respond = () => passed;
      onTestFinished(open);
      return open;
    },
    arrived: (count) => expect.poll(() => standIn.bodies.length).toBe(count),
  };
}

describe.each(Object.keys(kinds))("the kind %s", (name) => {
  const kind = kindFor(name);
  const hasSettings = Object.keys(kind.settings).length > 0;
  const hasSecrets = secretPaths(kind).length > 0;

  test("delivers the same bytes", async () => {
    const { gateway, standIn } = await startScene(name);
    const body = `${bodyOf(snapshotEvent({ note: "é😀" })).replace("{", '{ "n":\t1.50e0,')}\n`;
    await gateway.send(body);
    await gateway.deliveries("status=delivered");
    expect(standIn.bodies).toEqual([Buffer.from(body)]);
  });

  test("records a failure with its cause, and retries it", async () => {
    const { gateway, standIn } = await startScene(name, { retry: { delays: ["10ms"] } });
    standIn.respond = vi.fn().mockRejectedValueOnce(new Error("Out of order"));
    await gateway.send();
    const { status, attempts } = await gateway.attempted(2);
    expect(status).toBe("delivered");
    expect(attempts.toSorted((a, b) => a.number - b.number)).toMatchObject([
      { error: expect.any(String), hint: expect.stringMatching(/\w/) },
      { error: null },
    ]);
    expect(standIn.bodies).toHaveLength(2);
  });

  test("gives up at the timeout", async () => {
    const { gateway, hold } = await startScene(name, { timeout: "200ms", retry: { delays: [] } });
    hold();
    await gateway.send();
    const { attempts } = await gateway.attempted();
    expect(attempts).toMatchObject([{ error: "timeout", hint: expect.stringMatching(/\w/) }]);
  });

  test("ends a request when its signal aborts, and starts none after that", async () => {
    const { gateway, senders, standIn, hold, arrived } = await startScene(name, { timeout: "15m" });
    await gateway.send();
    await gateway.deliveries("status=delivered");
    const [{ destination, message, signal }] = senders[0].requests;
    expect(signal).toBeInstanceOf(AbortSignal);

    hold();
    const lease = new AbortController();
    const send = () =>
      gateway.core.admin.executor.send(destination, "stripe", message, { signal: lease.signal });
    const sending = send();
    await arrived(2);
    lease.abort(new Error("The lease was lost."));
    expect(await sending).toMatchObject({ error: expect.any(String) });
    expect(await send()).toMatchObject({ error: expect.any(String) });
    expect(standIn.bodies).toHaveLength(2);
  });

  test("takes a ping, which is not stored", async () => {
    const { gateway, standIn } = await startScene(name);
    const { address } = await gateway.ok("GET", PATH);
    expect(await gateway.ok("POST", `${PATH}/ping`)).toMatchObject({ error: null, url: address });
    expect(standIn.bodies).toHaveLength(address === null ? 0 : 1);
    expect(await gateway.list("/deliveries")).toEqual([]);
  });

  test.runIf(hasSettings)("connects to no address that the guard refuses", async () => {
    const { gateway, standIn, network } = await startScene(
      name,
      { retry: { delays: [] } },
      "private.test",
    );
    await gateway.send();
    expect((await gateway.attempted()).attempts).toMatchObject([{ error: "blocked_address" }]);
    expect([network.dialled, standIn.bodies]).toEqual([[], []]);
  });

  test("shows no secret, even one that the receiver quotes", async () => {
    const common = {
      secret: SIGNING_SECRET,
      headers: { "x-token": HEADER_SECRET },
      retry: { delays: [] },
    };
    const { gateway, standIn, settingsFor } = await startScene(name, common);
    const settings = settingsFor("first.test");
    const unset = secretPaths(kind).filter((path) => !dig(settings, ...path));
    expect(unset, "The harness must set every secret").toEqual([]);
    const sent = [HEADER_SECRET, ...secretValues(kind, settings)];
    standIn.respond = () => Promise.reject(new Error(`Refused ${sent.join(" and ")}`));
    await gateway.send();
    const delivery = await gateway.attempted();
    expect(JSON.stringify(delivery.attempts)).toContain("Refused [hidden]");

    const lists = ["/destinations", "/deliveries", "/incidents", "/stats/dead-letters", "/audit"];
    const shown = JSON.stringify([
      delivery,
      await gateway.ok("POST", `${PATH}/ping`),
      await gateway.ok("PUT", PATH, settingsFor("second.test")),
      await gateway.ok("PATCH", PATH, { description: "Edited" }),
      (await gateway.api("PUT", PATH, { ...settings, timeout: "soon" })).text,
      await gateway.ok("PUT", `${PATH}-copy`, { ...settings, secret: undefined }),
      await Promise.all([PATH, ...lists].map((path) => gateway.ok("GET", path))),
      gateway.logs,
    ]);
    expect([SIGNING_SECRET, ...sent].filter((secret) => shown.includes(secret))).toEqual([]);
  });

  describe.runIf(hasSecrets).each([
    ["left out", () => undefined],
    ["sent back masked", (shown, path) => dig(shown, ...path)],
  ])("a secret that is %s", (_how, replacement) => {
    async function saveFor(host) {
      const { gateway, settingsFor, senders } = await startScene(name);
      const shown = await gateway.ok("GET", PATH);
      const given = mapSecrets(kind, settingsFor(host), (_secret, path) =>
        replacement(shown, path),
      );
      const response = await gateway.api("PUT", PATH, { ...given, description: "Edited" });
      await gateway.ok("POST", `${PATH}/ping`);
      const { settings } = senders[0].requests[0].destination.document;
      expect(ownSettings(kind, settings)).toMatchObject(
        ownSettings(kind, settingsFor("first.test")),
      );
      return response;
    }

    test("is kept", async () => {
      expect(await saveFor("first.test")).toMatchObject({
        status: 200,
        body: { description: "Edited" },
      });
    });

    test("is refused for a new recipient", async () => {
      const { status, body } = await saveFor("second.test");
      expect([status, body.error.message]).toEqual([
        400,
        expect.stringMatching(/needs the .* again/),
      ]);
    });
  });

  test.each([
    [{ mode: "none" }, null],
    [{ mode: "fifo" }, ""],
    [{ mode: "key", hold: "0s" }, expect.stringContaining("pi_ordered")],
  ])("is given the order key under %j", async (ordering, orderKey) => {
    const { gateway, senders } = await startScene(name, { ordering });
    await gateway.send(snapshotEvent({ object: { id: "pi_ordered" } }));
    await gateway.deliveries("status=delivered");
    expect(senders[0].requests.map((request) => request.orderKey)).toEqual([orderKey]);
  });

  test("is opened once, whatever common setting changes, and is closed at a stop", async () => {
    const { gateway, network, senders, hold, arrived } = await startScene(name);
    await gateway.send();
    await gateway.deliveries("status=delivered");
    await gateway.ok("PATCH", PATH, { timeout: "1m" });
    const release = hold();
    await gateway.send();
    await arrived(2);
    const stopping = gateway.stop();
    await expect.poll(() => gateway.api("GET", PATH).catch(() => "refused")).toBe("refused");
    release();
    await stopping;
    await expect.poll(() => network.sockets.filter(({ destroyed }) => !destroyed)).toHaveLength(0);
    expect(senders.map(({ inFlightAtClose }) => inFlightAtClose)).toEqual([[0]]);
  });

  test.runIf(hasSettings)("is closed after its own settings change, once it is idle", async () => {
    const { gateway, senders, settingsFor, hold, arrived } = await startScene(name);
    const release = hold();
    await gateway.send();
    await arrived(1);
    await gateway.ok("PUT", PATH, settingsFor("second.test"));
    await gateway.send();
    await arrived(2);
    release();
    await gateway.deliveries("status=delivered", 2);
    expect(senders.map(({ inFlightAtClose }) => inFlightAtClose)).toEqual([[0], []]);
  });

  test("is closed after a delete, once it is idle", async () => {
    const { gateway, senders, hold, arrived } = await startScene(name);
    const release = hold();
    await gateway.send();
    await arrived(1);
    await gateway.ok("DELETE", PATH);
    release();
    await expect.poll(() => senders[0].inFlightAtClose).toEqual([0]);
  });

  test("would be refused with a field that is neither shown nor hidden", () => {
    const settings = { ...kind.settings, extra: z.object({ token: z.string() }) };
    expect(() => secretPaths({ ...kind, settings })).toThrow('Wrap the setting "extra.token"');
  });
});
