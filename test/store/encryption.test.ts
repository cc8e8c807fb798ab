import { describe, expect, test } from "vitest";
import { NO_RETRY, setStatus, startRelay } from "../delivery/fixtures.js";
import { API_KEY } from "../support/client.js";
import { bodyOf, snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { runCli } from "../support/process.js";
import { storedBytes } from "../support/store.js";

const noted = (note, fields = {}) => snapshotEvent({ object: { note }, ...fields });

test("no body, header, transform output, response or hint is stored in the clear", async () => {
  const settings = { transform: "{'out': $uppercase(data.object.note)}", retry: NO_RETRY };
  const { gateway } = await startRelay(() => ({ status: 500, body: "response-text" }), settings);
  const event = noted("body-text");
  await gateway.send(event, { headers: { "x-note": "header-text" } });
  const { id, attempts } = await gateway.attempted();

  expect(attempts).toMatchObject([{ responseBody: "response-text", hint: expect.any(String) }]);
  expect(await gateway.ok("GET", `/deliveries/${id}/body`)).toEqual({ out: "BODY-TEXT" });
  expect((await gateway.ok("GET", `/events/${event.id}`)).headers["x-note"]).toBe("header-text");
  const stored = await storedBytes(gateway.database);
  const texts = [
    event.id,
    "body-text",
    "header-text",
    "BODY-TEXT",
    "response-text",
    attempts[0].hint,
  ];
  expect(texts.filter((text) => stored.includes(text))).toEqual([event.id]);
});

async function flipByte({ sql }, table, key) {
  const [row] = await sql(`select ${key}, sealed from ${table} order by 1 limit 1`);
  row.sealed[20] ^= 1;
  await sql(`update ${table} set sealed = $1 where ${key} = $2`, [row.sealed, row[key]]);
}

const FORGED = Buffer.from(bodyOf(noted("forged")));

const ALTERATIONS = {
  "a changed byte": (database) => flipByte(database, "event_bodies", "event_seq"),
  "plain text in its place": ({ sql }) =>
    sql("update event_bodies set sealed = $1 where event_seq = 1", [FORGED]),
  "another event's body": ({ sql }) =>
    sql(
      "update event_bodies set sealed = (select sealed from event_bodies where event_seq = 2) where event_seq = 1",
    ),
  "a row that poses as format 1's": async ({ sql }) => {
    await sql("insert into plain_bodies values (1, 1, '{}', $1)", [FORGED]);
    await sql("delete from event_bodies where event_seq = 1");
  },
};

describe.for(Object.entries(ALTERATIONS))("a body with %s", ([, alter]) => {
  test.for([10, 100_000])("of %i bytes is a dead letter, and leaves by no way", async (size) => {
    const { gateway, receiver } = await startRelay(undefined, {
      status: "paused",
      ordering: { mode: "key", hold: "0s" },
    });
    const { cursor } = await gateway.ok("POST", "/sources/stripe/listen");
    const [bad, good] = [noted("x".repeat(size)), noted("x")];
    for (const event of [bad, good]) await gateway.send(event);
    await alter(gateway.database);
    await setStatus(gateway, "enabled");

    const [dead] = await gateway.deliveries("status=failed");
    expect(dead).toMatchObject({
      error: "damaged",
      attemptCount: 1,
      provider: { sourceId: bad.id },
    });
    await gateway.ok("POST", `/deliveries/${dead.id}/replay`);
    await gateway.deliveries("error=damaged", 2);
    await gateway.deliveries("status=delivered");
    expect(receiver.ids()).toEqual([good.id]);

    expect((await gateway.api("GET", `/events/${bad.id}/body`)).body.error.code).toBe("damaged");
    expect((await gateway.ok("GET", `/events/${bad.id}`)).damaged).toBe(true);
    const heard = await gateway.ok("GET", `/sources/stripe/listen?cursor=${cursor}`);
    expect(heard.damaged).toEqual([dead.eventId]);
    expect(heard.data.map(({ forms }) => forms[0].id)).toEqual([good.id]);
    const exported = (await gateway.api("GET", "/events/export")).text
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(exported).toMatchObject([
      { body: null, damaged: true },
      { body: bodyOf(good).toString() },
    ]);
    const asStripe = (path) =>
      fetch(`${gateway.url}/v1/${path}`, { headers: { authorization: `Bearer ${API_KEY}` } });
    expect((await (await asStripe(`events/${bad.id}`)).json()).error.message).toContain("damaged");
    expect((await (await asStripe("events")).json()).data).toMatchObject([{ id: good.id }]);
  });
});

test("a damaged newest state is not replaced by an older one, and an export warns of it", async () => {
  const gateway = await startGateway();
  const object = { id: "in_1", object: "invoice" };
  for (const created of [2000, 1000]) await gateway.send(snapshotEvent({ created, object }));
  await flipByte(gateway.database, "event_bodies", "event_seq");

  const headers = { authorization: `Bearer ${API_KEY}` };
  expect(await (await fetch(`${gateway.url}/v1/invoices/in_1`, { headers })).text()).toContain(
    "damaged",
  );
  const run = await runCli(["events", "export", "--url", gateway.url], {
    env: { HOOKLEDGER_API_KEY: API_KEY },
  });
  expect(run.stderr).toContain("1 of the bodies is damaged");
});

test("an altered output is not sent, and the current transform makes it again", async () => {
  const { gateway, receiver } = await startRelay(() => 500, {
    transform: "{'id': id}",
    retry: NO_RETRY,
  });
  await gateway.send();
  const { id } = await gateway.attempted();
  await flipByte(gateway.database, "transform_outputs", "delivery_seq");
  await flipByte(gateway.database, "delivery_attempts", "delivery_seq");
  receiver.respond = () => 200;

  await gateway.ok("POST", `/deliveries/${id}/retry`);
  const { error, attempts } = await gateway.attempted(2);
  expect(error).toBe("damaged");
  expect(attempts[0]).toMatchObject({
    responseStatus: 500,
    hint: expect.stringContaining("damaged"),
  });
  expect(receiver.requests).toHaveLength(1);
  await gateway.ok("POST", `/deliveries/${id}/retry`, { payload: "current" });
  expect((await gateway.attempted(3)).status).toBe("delivered");
});

test("a store that has lost its data keys does not start with new ones", async () => {
  const gateway = await startGateway();
  await gateway.send();
  await gateway.stop();
  await gateway.database.sql("delete from resources where kind = 'data-keys'");
  await expect(startGateway({ database: gateway.database })).rejects.toThrow(/data keys are gone/);
});
