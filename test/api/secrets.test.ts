import { expect, test } from "vitest";
import { Keyring } from "../../src/store/catalog/keyring.js";
import { API_KEY } from "../support/client.js";
import { SECRET, snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";

const NEW = "whsec_another0secret0another0secret00";
const ROLL = "/sources/stripe/roll-secret";

const statusWith = async (gateway, secret) =>
  (await gateway.send(snapshotEvent(), { secret })).status;

test("a secret pasted with a newline, spaces or quotes is trimmed", async () => {
  const gateway = await startGateway();
  for (const pasted of [
    `${NEW}\n`,
    `  ${NEW}\r\n`,
    `"${NEW}"`,
    `'${NEW}' `,
    `“${NEW}”`,
    `\ufeff${NEW}\u200b`,
  ]) {
    await gateway.ok("PATCH", "/sources/stripe", { secrets: [pasted] });
    expect(await statusWith(gateway, NEW), JSON.stringify(pasted)).toBe(200);
  }
});

test("the wrong kind of secret is refused by name, and not repeated", async () => {
  const gateway = await startGateway();
  for (const [pasted, name] of [
    ["sk_test_dummy", "a secret API key"],
    ['"rk_test_dummy"', "a restricted API key"],
    ["pk_test_dummy", "a publishable API key"],
    ["we_dummy", "an endpoint's id"],
    ["whsec_dummy...", "not one whole signing secret"],
    ["whsec_dummy,whsec_dummy", "not one whole signing secret"],
    [" \n", "blank"],
  ]) {
    const saved = await gateway.api("PATCH", "/sources/stripe", { secrets: [pasted] });
    const rolled = await gateway.api("POST", ROLL, { secret: pasted, overlap: "0s" });
    for (const { status, text } of [saved, rolled]) {
      expect([status, text]).toEqual([400, expect.stringContaining(name)]);
      expect(text).not.toContain("dummy");
    }
  }
  const settings = { url: "http://127.0.0.1:9/", sources: ["stripe"], secret: "sk_test_dummy" };
  expect((await gateway.api("PUT", "/destinations/app", settings)).text).toContain("API key");
  expect(await statusWith(gateway, SECRET)).toBe(200);
});

test("a rolled secret works until its overlap ends, also across a restart", async () => {
  const before = await startGateway();
  const { secret } = await before.ok("POST", ROLL, { overlap: "24h" });
  await before.stop();
  const gateway = await startGateway({ database: before.database });
  gateway.clock.advance("23h");
  expect([await statusWith(gateway, SECRET), await statusWith(gateway, secret)]).toEqual([
    200, 200,
  ]);
  expect((await gateway.ok("GET", "/sources/stripe/secret")).secrets).toEqual([secret, SECRET]);

  gateway.clock.advance("1h");
  expect([await statusWith(gateway, SECRET), await statusWith(gateway, secret)]).toEqual([
    400, 200,
  ]);
  expect((await gateway.ok("GET", "/sources/stripe")).overlapEndsAt).toBeNull();
});

test.each([
  ["a new secret", undefined],
  ["the secret in use", NEW],
])("a roll to %s with no overlap ends an earlier overlap", async (_name, given) => {
  const gateway = await startGateway();
  await gateway.ok("POST", ROLL, { secret: NEW, overlap: "24h" });
  const { secret } = await gateway.ok("POST", ROLL, { secret: given, overlap: "0s" });
  expect((await gateway.ok("GET", "/sources/stripe/secret")).secrets).toEqual([secret]);
  expect([await statusWith(gateway, SECRET), await statusWith(gateway, secret)]).toEqual([
    400, 200,
  ]);
});

test("a roll needs an overlap of at most 24 hours", async () => {
  const gateway = await startGateway();
  for (const overlap of [undefined, "25h", 60]) {
    expect((await gateway.api("POST", ROLL, { overlap })).body.error.param).toBe("overlap");
  }
});

test("no secret is in a list, a log, an error or a stored row", async () => {
  const gateway = await startGateway();
  const { url } = await startReceiver(() => 500);
  await gateway.ok("PATCH", "/sources/stripe", { ingestToken: "tok_private" });
  const made = await gateway.destination("app", { url, headers: { "x-key": "header_private" } });
  const rolled = await gateway.ok("POST", "/destinations/app/roll-secret", { overlap: "1h" });
  const { key } = await gateway.ok("POST", "/keys", { scope: "read" });
  const headers = { authorization: "Bearer tok_private" };
  await gateway.send(snapshotEvent(), { headers, secret: NEW });
  const { body } = await gateway.send(snapshotEvent(), { headers });
  const delivery = await gateway.attempted();

  const seen = [JSON.stringify([gateway.logs, delivery])];
  for (const path of [
    "sources",
    "destinations",
    "keys",
    "audit",
    "rejections",
    `events/${body.id}`,
  ]) {
    seen.push(JSON.stringify(await gateway.ok("GET", `/${path}`)));
  }
  const broken = await fetch(`${gateway.url}/api/v1/sources/stripe`, {
    method: "PATCH",
    headers: { authorization: `Bearer ${API_KEY}` },
    body: `{"secrets": [${SECRET}]}`,
  });
  expect(broken.status).toBe(400);
  seen.push(await broken.text());
  const { rows } = await gateway.core.admin.store.catalog.readResources(-1);
  expect(rows.map(({ kind }) => kind).sort()).toEqual([
    "data-keys",
    "destination",
    "key",
    "project",
    "source",
  ]);
  seen.push(...rows.map(({ sealed }) => Buffer.from(sealed).toString("latin1")));

  const secrets = [
    SECRET,
    made.secret,
    rolled.secret,
    key,
    API_KEY,
    "tok_private",
    "header_private",
  ];
  for (const secret of secrets) expect(seen.join()).not.toContain(secret.slice(0, 10));
});

test("a wrong encryption key stops the start, and harms nothing", async () => {
  const { database, stop } = await startGateway();
  await stop();
  const keyring = new Keyring("08".repeat(32), "HOOKLEDGER_ENCRYPTION_KEY");
  await expect(startGateway({ database, keyring })).rejects.toThrow(
    "The encryption key in HOOKLEDGER_ENCRYPTION_KEY is not the one",
  );
  expect(await statusWith(await startGateway({ database }), SECRET)).toBe(200);
});

test("the audit list says who changed what, and who saw a secret", async () => {
  const gateway = await startGateway();
  const { id, key } = await gateway.ok("POST", "/keys", { scope: "admin" });
  const call = (method, path, body = undefined) => gateway.api(method, path, body, { key });
  await call("PUT", "/sources/shop", { provider: "stripe" });
  await call("PATCH", "/sources/shop", { tolerance: "1m" });
  await call("PATCH", "/sources/shop", { tolerance: "refused" });
  await call("POST", "/sources/shop/roll-secret", { overlap: "0s" });
  expect((await call("GET", "/sources/shop/secret")).headers.get("cache-control")).toBe("no-store");
  await call("DELETE", "/sources/shop");
  const byKey = { actor: id, subject: "shop" };
  expect((await gateway.list("/audit?limit=6")).reverse()).toMatchObject([
    { action: "key.create", actor: "HOOKLEDGER_API_KEY", subject: id },
    { action: "source.create", ...byKey },
    { action: "source.update", ...byKey, detail: "tolerance" },
    { action: "source.roll_secret", ...byKey },
    { action: "source.reveal_secret", ...byKey },
    { action: "source.delete", ...byKey },
  ]);
});
