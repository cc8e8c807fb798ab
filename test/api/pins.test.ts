import { expect, test } from "vitest";
import { SECRET } from "../support/events.js";
import { startGateway } from "../support/gateway.js";

const URL = "http://127.0.0.1:9/hook";
const APP = { url: URL, sources: ["stripe"] };

const variable = {
  kind: "source",
  name: "stripe",
  fields: { secrets: [SECRET] },
  setBy: "STRIPE_WEBHOOK_SECRET",
};
const flag = (fields) => ({ kind: "destination", name: "app", fields, setBy: "--forward-to" });
const file = (fields) => ({
  ...flag(fields),
  setBy: "--config a.yaml",
  locate: (param) => `a.yaml (${param})`,
});

async function restart({ database, stop }, declarations) {
  await stop();
  return startGateway({ database, declarations });
}

test("a field set at start is a 409 that names where, and other fields stay editable", async () => {
  const gateway = await startGateway({ declarations: [flag(APP), variable] });
  const moved = { ...APP, url: `${URL}2` };
  for (const [method, path, body, setBy] of [
    ["PATCH", "/sources/stripe", { secrets: ["whsec_other"] }, variable.setBy],
    ["POST", "/sources/stripe/roll-secret", { overlap: "1h" }, "list the old and the new"],
    ["DELETE", "/sources/stripe", undefined, variable.setBy],
    ["PUT", "/destinations/app", moved, "--forward-to"],
    ["POST", "/apply", { destinations: { app: moved } }, "--forward-to"],
    ["DELETE", "/destinations/app", undefined, "--forward-to"],
  ]) {
    expect(await gateway.api(method, path, body)).toMatchObject({
      status: 409,
      body: { error: { code: "set_at_start", message: expect.stringContaining(setBy) } },
    });
  }
  expect(await gateway.destination("app", { ...APP, timeout: "5s" })).toMatchObject({
    timeout: "5s",
    setBy: { url: "--forward-to", sources: "--forward-to" },
  });
  expect((await gateway.ok("POST", "/apply", { prune: true })).changes).toEqual([]);
  await gateway.ok("PATCH", "/destinations/app", { status: "paused" });
  expect((await gateway.send()).status).toBe(200);
});

test("each start applies its fields and keeps edits; without the flag they are free", async () => {
  const first = await startGateway({ declarations: [flag(APP)] });
  await first.ok("PATCH", "/destinations/app", { timeout: "5s", status: "paused" });
  const second = await restart(first, [flag({ ...APP, url: `${URL}2` })]);
  const kept = { url: `${URL}2`, timeout: "5s", status: "paused" };
  expect(await second.ok("GET", "/destinations/app")).toMatchObject(kept);
  const third = await restart(second, []);
  expect(await third.ok("GET", "/destinations/app")).toMatchObject(kept);
  expect((await third.ok("PATCH", "/destinations/app", { url: URL })).setBy).toEqual({});
});

test("a flag wins over the file, and a field that leaves the file is reset", async () => {
  const declarations = [file({ ...APP, timeout: "5s" }), flag({ url: `${URL}2` })];
  const first = await startGateway({ declarations });
  expect(await first.ok("PATCH", "/destinations/app", { concurrency: 3 })).toMatchObject({
    url: `${URL}2`,
    setBy: { url: "--forward-to", timeout: "--config a.yaml" },
  });
  const second = await restart(first, [file(APP)]);
  const shown = await second.ok("GET", "/destinations/app");
  expect(shown).toMatchObject({ url: URL, timeout: "30s", concurrency: 3 });
});

test("a bad field stops the start, and names where it was set", async () => {
  await expect(startGateway({ declarations: [file({ ...APP, timeout: 5 })] })).rejects.toThrow(
    /^a\.yaml \(destinations\.app\.timeout\): .*with a unit/,
  );
  const pasted = { ...variable, fields: { secrets: ["sk_test_dummy"] } };
  await expect(startGateway({ declarations: [pasted] })).rejects.toThrow(
    /^STRIPE_WEBHOOK_SECRET: .*a secret API key/,
  );
});
