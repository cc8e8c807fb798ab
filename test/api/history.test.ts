import { expect, test } from "vitest";
import { SECRET, snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";

const providerIds = (records) => records.map(({ provider }) => provider.sourceId).join("");

async function allPages(gateway, path, betweenPages = async () => {}) {
  const ids = [];
  let page = await gateway.ok("GET", `${path}?limit=2`);
  for (;;) {
    ids.push(...page.data.map((record) => record.id ?? record.name));
    if (page.nextCursor === null) return ids;
    await betweenPages();
    page = await gateway.ok("GET", `${path}?limit=2&cursor=${page.nextCursor}`);
  }
}

test("events and deliveries take the same filters", async () => {
  const gateway = await startGateway();
  const { url } = await startReceiver();
  await gateway.ok("PUT", "/sources/connect", { provider: "stripe", secrets: [SECRET] });
  await gateway.destination("app", { url, sources: ["stripe", "connect"] });
  const object = { id: "in_1", customer: "cus_2", note: "100% Größe" };
  await gateway.send(snapshotEvent({ id: "a", type: "invoice.paid", object }));
  gateway.clock.advance("1h");
  await gateway.send(snapshotEvent({ id: "b", type: "invoice_x", request: { id: "req_b" } }));
  gateway.clock.advance("1h");
  await gateway.send(snapshotEvent({ id: "c", account: "acct_1" }), { source: "connect" });
  const { receivedAt } = await gateway.ok("GET", "/events/b");
  const inParis = new Date(Date.parse(receivedAt) + 3_600_000).toISOString().replace("Z", "+01:00");

  for (const [filter, expected] of [
    [{}, "cba"],
    [{ source: "connect" }, "c"],
    [{ "provider.sourceId": "b" }, "b"],
    [{ "provider.eventType": "invoice.paid" }, "a"],
    [{ "provider.eventType": "invoice" }, ""],
    [{ "provider.eventType": "invoice*" }, "ba"],
    [{ "provider.eventType": "invoice_*" }, "b"],
    [{ "provider.eventType": "INVOICE*" }, ""],
    [{ "provider.verified": "true" }, "cba"],
    [{ "provider.verified": "false" }, ""],
    [{ objectId: "in_1" }, "a"],
    [{ customerId: "cus_1" }, "cb"],
    [{ customerId: "cus_1", source: "stripe" }, "b"],
    [{ account: "acct_1" }, "c"],
    [{ requestId: "req_b" }, "b"],
    [{ origin: "received" }, "cba"],
    [{ origin: "recovered" }, ""],
    [{ since: receivedAt }, "cb"],
    [{ until: inParis }, "ba"],
    [{ q: "% Größe" }, "a"],
    [{ q: "größe" }, ""],
    [{ q: "%" }, "a"],
    [{ q: "' or 1=1 --" }, ""],
    [{ q: "\0", source: "\0" }, ""],
  ]) {
    for (const list of ["events", "deliveries"]) {
      const path = `/${list}?${new URLSearchParams(filter)}`;
      expect(providerIds(await gateway.list(path)), path).toBe(expected);
    }
  }
});

test("deliveries are filtered by destination, event and outcome", async () => {
  const gateway = await startGateway();
  const { url } = await startReceiver(({ json }) => (json.id === "a" ? 200 : 503));
  await gateway.destination("app", { url, retry: { delays: [] } });
  await gateway.destination("held", { url, status: "paused", eventTypes: ["held"] });
  const { body } = await gateway.send(snapshotEvent({ id: "a" }));
  await gateway.send(snapshotEvent({ id: "b", type: "held" }));
  await gateway.deliveries("status=delivered");
  await gateway.deliveries("status=failed");
  for (const [query, expected] of [
    ["destination=app", "ba"],
    [`eventId=${body.id}`, "a"],
    ["eventId=b", "bb"],
    ["status=pending", "b"],
    ["status=pending&destination=app", ""],
    ["error=server_error", "b"],
    ["responseStatus=200", "a"],
  ]) {
    expect(providerIds(await gateway.list(`/deliveries?${query}`)), query).toBe(expected);
  }
});

test("every list pages newest first, without a gap or a repeat", async () => {
  const gateway = await startGateway();
  const { url } = await startReceiver();
  for (const name of "abcde") {
    await gateway.destination(name, { url, status: "paused" });
    await gateway.ok("POST", "/keys", { scope: "read" });
    await gateway.ok("PUT", `/projects/${name}`);
    await gateway.post("/in/stripe", "{}");
  }
  await Promise.all([1, 2, 3, 4].map(() => gateway.send()));
  expect(await allPages(gateway, "/destinations")).toEqual([..."edcba"]);
  for (const path of ["/events", "/deliveries", "/keys", "/projects", "/audit", "/rejections"]) {
    const whole = (await gateway.list(`${path}?limit=1000`)).map(
      (record) => record.id ?? record.name,
    );
    expect(whole.length).toBeGreaterThan(2);
    expect(await allPages(gateway, path, () => gateway.send()), path).toEqual(whole);
  }
});

test("a bad query is refused with its field and the fix", async () => {
  const gateway = await startGateway();
  for (const [query, advice] of [
    ["limit=0", "from 1 to 1000"],
    ["limit=1001", "from 1 to 1000"],
    ["limit=ten", "from 1 to 1000"],
    ["responseStatus=5xx", "from 100 to 999"],
    ["cursor=nonsense", "nextCursor"],
    ["since=yesterday", "RFC 3339"],
    ["status=faild", 'Did you mean "failed"?'],
    ["customerID=cus_1", 'Did you mean "customerId"?'],
    ["provider.verified=perhaps", "true or false"],
    ["source=a&source=b", "found array"],
  ]) {
    expect(await gateway.api("GET", `/deliveries?${query}`)).toMatchObject({
      status: 400,
      body: { error: { param: query.split("=")[0], message: expect.stringContaining(advice) } },
    });
  }
});
