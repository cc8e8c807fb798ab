import { Webhook } from "standardwebhooks";
import { describe, expect, inject, test } from "vitest";
import { HOUR } from "../../src/model/units.js";
import { SCHEMA_VERSION } from "../../src/store/migrations/migrate.js";
import { API_KEY } from "../support/client.js";
import { snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";
import { emptyStore } from "./dump.js";
import { clockFrom, convert, frozenVersions, networkTo, readFrozen, schemaText } from "./frozen.js";

const engine = inject("engine");

test("the current schema version has a frozen store", () => {
  expect(frozenVersions(), 'Run "npm run freeze-store"').toContain(SCHEMA_VERSION);
});

// A store of format 1 is read both as it was found and after its upgrade has converted every row.
const STORES = [...frozenVersions().map((version) => [version, "as it is"]), [1, "converted"]];

describe.for(STORES)("a store of schema version %i, %s", ([version, state]) => {
  const read = (file: string): string => readFrozen(version, engine, file);
  const [facts, ...responses] = read("expected.jsonl")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

  /** At the moment of the freeze, whatever today's date, so that nothing in it has expired. */
  async function open() {
    const database = emptyStore(engine);
    await database.load(`${read("schema.sql")}\n${read("rows.sql")}`);
    const receiver = await startReceiver(({ path }) => ({
      body: /^\/v[12]\//.test(path) ? '{"data":[]}' : "",
    }));
    const options = { database, clock: clockFrom(facts.at), network: networkTo(receiver) };
    const gateway = await startGateway({ ...options, started: false });
    if (state === "converted") await convert(gateway);
    return { gateway, receiver };
  }

  test("was made by migrations that have not changed", () => {
    const advice =
      'A released migration is never edited: add another. For an unreleased one, run "npm run freeze-store"';
    expect(schemaText(version, engine), advice).toBe(read("schema.sql"));
  });

  test("reads back whole, and remembers its keys and what it has seen", async () => {
    const { gateway } = await open();
    for (const [key, path, response] of responses) {
      expect.soft(await gateway.api("GET", path, undefined, { key }), path).toMatchObject(response);
    }
    const kinds = async (path, field) =>
      new Set((await gateway.list(path)).map((one) => one[field]));
    expect(await kinds("/deliveries", "status")).toEqual(
      new Set(["pending", "delivered", "failed", "skipped", "discarded"]),
    );
    expect(await kinds("/events", "origin")).toEqual(
      new Set(["received", "recovered", "triggered", "published"]),
    );
    expect(await kinds("/jobs", "status")).toEqual(new Set(["running", "done", "cancelled"]));
    expect(await kinds("/incidents", "status")).toEqual(new Set(["open", "resolved"]));

    const statusWith = async (key, path) =>
      (await gateway.api("GET", path, undefined, { key })).status;
    expect(await statusWith(facts.keys.read, "/events")).toBe(200);
    expect(await statusWith(facts.keys.read, "/keys")).toBe(403);
    expect(await statusWith(facts.keys.revoked, "/events")).toBe(401);
    expect((await gateway.ok("POST", "/sources/stripe/listen")).secret).toBe(facts.listener.secret);

    // The first one's event was pruned before the freeze.
    for (const { event, source, id } of facts.copies) {
      expect((await gateway.send(event, { source })).body).toEqual({ id, duplicate: true });
    }
    const headers = { "idempotency-key": "frozen" };
    for (const { path, body, id } of facts.repeats) {
      expect((await gateway.ok("POST", path, body, { headers })).id).toBe(id);
    }
    const repeated = await fetch(`${gateway.url}/v1/webhook_endpoints/well`, {
      method: "POST",
      headers: { ...headers, authorization: `Bearer ${API_KEY}` },
      body: "description=Frozen",
    });
    expect(repeated.headers.get("idempotent-replayed")).toBe("true");
    expect(await repeated.json()).toMatchObject({ id: "well", description: "Frozen" });
  });

  test("finishes its pending work, in order and under the same ids", async () => {
    const { gateway, receiver } = await open();
    const pending = await gateway.list("/deliveries?status=pending");
    const [job] = await gateway.list("/jobs?status=running");
    const { pending: alerts } = await gateway.ok("GET", "/alert-channels/hook");
    const [dead] = await gateway.list("/deliveries?status=failed&destination=dead");
    gateway.clock.advance(2 * HOUR);
    await gateway.core.start();
    for (const name of ["paused", "keyed"])
      await gateway.ok("PATCH", `/destinations/${name}`, { status: "enabled" });
    await gateway.ok("POST", `/deliveries/${dead.id}/retry`);
    await gateway.send(snapshotEvent({ id: "evt_fifo_4", type: "fifo.paid" }));
    await expect
      .poll(() => gateway.ok("GET", `/jobs/${job.id}`))
      .toMatchObject({ status: "done", done: 1 });
    await gateway.deliveries("status=pending", 0);

    const to = (name: string) => receiver.requests.filter(({ path }) => path === `/${name}`);
    const idsAt = (name: string) => to(name).map(({ json }) => json.id);
    for (const { id, destination, provider } of [...pending, dead]) {
      const sent = to(destination).filter(({ headers }) => headers["webhook-id"] === id);
      // It is older than an event that was delivered before the freeze.
      expect(sent, provider.sourceId).toHaveLength(provider.sourceId === "evt_keyed_late" ? 0 : 1);
      for (const { body, headers } of sent) {
        const at = new Date(headers["webhook-timestamp"] * 1000);
        const signature = new Webhook(facts.secrets[destination]).sign(id, at, body);
        expect(headers["webhook-signature"].split(" ")).toContain(signature);
      }
    }
    expect(idsAt("fifo")).toEqual([1, 2, 3, 4].map((place) => `evt_fifo_${place}`));
    expect(idsAt("keyed")).toEqual(["evt_keyed_1", "evt_keyed_2"]);
    expect(idsAt("well")).toEqual(["evt_well"]);
    expect(idsAt("hanging")).toEqual(["evt_hanging"]);
    expect(to("retrying")).toMatchObject([
      {
        json: { first: "evt_retrying" },
        headers: { "hookledger-attempt": "2", "x-token": "kept-token" },
      },
    ]);
    expect(alerts).toBeGreaterThan(0);
    const earlier = () =>
      to("alerts").filter(
        ({ json }) => Date.parse(json.incident.resolvedAt ?? json.incident.openedAt) <= facts.at,
      );
    await expect.poll(() => earlier().length).toBe(alerts);
  });
});
