import { expect, test } from "vitest";
import { bodyOf, SECRET, signature, snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { diagnosisOf } from "./refusal.js";

const OTHER = "whsec_another0secret0another0secret00";

const mismatch = (gateway, response) => diagnosisOf(gateway, response, 400, "signature_mismatch");

test("names an expired secret, and when it expired", async () => {
  const gateway = await startGateway();
  await gateway.ok("POST", "/sources/stripe/roll-secret", { overlap: "1h" });
  const { overlapEndsAt } = await gateway.ok("GET", "/sources/stripe");
  gateway.clock.advance("61m");
  const diagnosis = await mismatch(gateway, await gateway.send());
  expect(diagnosis).toContain(`old secret of this source, which expired at ${overlapEndsAt}`);
  expect(diagnosis).not.toContain(SECRET);
});

test("names the source whose secret was used", async () => {
  const gateway = await startGateway();
  await gateway.ok("PUT", "/sources/connect", { provider: "stripe", secrets: [OTHER] });
  const response = await gateway.send(snapshotEvent(), { secret: OTHER });
  expect(await mismatch(gateway, response)).toContain('another source, "connect"');
});

test("does not try the secrets of another project", async () => {
  const gateway = await startGateway();
  const { key } = await gateway.ok("PUT", "/projects/acme");
  await gateway.ok("PUT", "/sources/connect", { provider: "stripe", secrets: [OTHER] }, { key });
  const response = await gateway.send(snapshotEvent(), { secret: OTHER });
  expect(await mismatch(gateway, response)).toContain("matches none of this source's secrets");
});

const pretty = bodyOf(snapshotEvent({ object: { description: "café" } }));
const compact = JSON.stringify(JSON.parse(pretty));

test("tells how a body changed on the way", async () => {
  const gateway = await startGateway();
  for (const [expected, signed, sent] of [
    ["white space or a byte-order mark was added", pretty, `${pretty}\n`],
    ["white space or a byte-order mark was added", pretty, `\ufeff${pretty}`],
    ["its final newline was removed", `${pretty}\n`, pretty],
    ["its line endings were changed", pretty, pretty.replaceAll("\n", "\r\n")],
    ["its JSON was parsed and written again", pretty, compact],
    ["its JSON was parsed and written again", compact, pretty],
    ["its character encoding was changed", pretty, Buffer.from(pretty).toString("latin1")],
    ["The body is empty", pretty, ""],
    ["probably rewritten", pretty, compact.replace("é", "\\u00e9").replace("cus_1", "cus_2")],
  ]) {
    const response = await gateway.post("/in/stripe", sent, {
      "stripe-signature": signature(signed),
    });
    expect(await mismatch(gateway, response)).toContain(expected);
    expect(await gateway.list("/events")).toEqual([]);
  }
});

test("suggests the source or project that a mistyped URL meant", async () => {
  const gateway = await startGateway();
  const unknown = async (source) =>
    diagnosisOf(gateway, await gateway.send(snapshotEvent(), { source }), 404, "unknown_source");
  expect(await unknown("strpe")).toContain('no source "strpe". Did you mean "stripe"?');
  expect(await unknown("defalt/stripe")).toContain('no project "defalt". Did you mean "default"?');
});

test("explains a GET as a likely redirect", async () => {
  const gateway = await startGateway();
  const response = await fetch(`${gateway.url}/in/stripe`);
  const refusal = { status: response.status, body: await response.json() };
  expect(response.headers.get("allow")).toBe("POST");
  expect(await diagnosisOf(gateway, refusal, 405, "method_not_allowed")).toContain("redirect");
});

test("lists rejections by source and code, with who sent them", async () => {
  const gateway = await startGateway();
  await gateway.post("/in/stripe", "{}", { "user-agent": "curl/8" });
  await gateway.post("/in/nowhere", "{}");
  await gateway.send(snapshotEvent(), { secret: OTHER });
  expect(await gateway.list("/rejections?source=stripe")).toHaveLength(2);
  expect(await gateway.list("/rejections?code=missing_signature")).toMatchObject([
    { source: "stripe", address: "127.0.0.1", userAgent: "curl/8", omitted: 0 },
  ]);
});

test("under a flood keeps a sample, counts the rest, and still keeps other causes", async () => {
  const gateway = await startGateway();
  const kept = () => gateway.list("/rejections?limit=1000&code=missing_signature");
  let sent = 0;
  async function flood(count) {
    sent += count;
    await Promise.all(Array.from({ length: count }, () => gateway.post("/in/stripe", "{}")));
  }
  for (let round = 0; round < 6; round++) await flood(50);
  await mismatch(gateway, await gateway.send(snapshotEvent(), { secret: OTHER }));
  await expect
    .poll(async () => {
      await flood(1);
      return (await kept()).reduce((sum, row) => sum + 1 + row.omitted, 0) - sent;
    })
    .toBe(0);
  expect((await kept()).length).toBeLessThan(sent);
});
