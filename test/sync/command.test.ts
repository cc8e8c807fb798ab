import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ended } from "../recovery/scene.js";
import { startSyncScene } from "../recovery/sync-scene.js";
import { API_KEY } from "../support/client.js";
import { scratchFolder } from "../support/folder.js";
import { runCli, startServe } from "../support/process.js";
import { gate, startReceiver } from "../support/receiver.js";
import { READ_KEY } from "../support/stripe-api.js";
import { addSubscriptions, startStripeObjects } from "../support/stripe-objects.js";

test("sync prints every difference, asks before it sends, and names what is wrong with a file", async () => {
  const { stripe, gateway, handled, stored } = await startSyncScene();
  const lines = addSubscriptions(stripe, 1100).map(({ id }) => `${id};ACTIVE;f;01.01.2027;7`);
  lines[5] = "sub_5;cancelled\u001b[2J;t;01.01.2027;7";
  const header = "\ufeffID;Status;Cancel At Period End;Current Period End;user_id";
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "app.csv"), [header, ...lines.slice(1)].join("\r\n"));
  const env = { HOOKLEDGER_URL: gateway.url, HOOKLEDGER_API_KEY: API_KEY };
  const run = (line, input = "") => runCli(line.split(" "), { env, cwd, input });
  const sync = "sync subscriptions --ignore user_id --destination app --against";

  const [declined, cutShort] = await Promise.all([
    run(`${sync} app.csv --send`, "n\n"),
    run(`${sync} - --send --yes`, [header, ...lines, "sub_x;act"].join("\n")),
  ]);
  expect(cutShort.stderr).toContain("Standard input: Line 1102 has 2 values");
  expect(declined.stdout).toContain(
    "sub_5  cancel_at_period_end: false at Stripe, t here; status: active at Stripe, cancelled\\u001b[2J here\nsub_0  active at Stripe, missing here\n",
  );
  expect(declined.stdout).toMatch(/^Agreeing +1,098$/m);
  expect(declined.stderr).toContain('Send 2 events to "app"? [y/N]');
  expect([declined.code, cutShort.code, await gateway.list("/events")]).toEqual([1, 1, []]);
  await stored(2);

  const [, id] = /jobs send (\w+)/.exec(declined.stderr);
  const sent = JSON.parse((await run(`jobs send ${id} --json`, "y\n")).stdout);
  expect(sent.result).toMatchObject({ differing: 1, missingInApp: 1, sent: 2 });
  expect(sent.differences.map((one) => one.id)).toEqual(["sub_5", "sub_0"]);
  expect(await handled(2)).toHaveLength(2);
});

test("an import that is killed goes on at the next start, and makes each event once", async () => {
  const [stripe, receiver, first] = await Promise.all([
    startStripeObjects(),
    startReceiver(),
    startServe(),
  ]);
  addSubscriptions(stripe, 150);
  const reconcile = { apiKey: READ_KEY, apiBase: stripe.url, types: ["invoice.paid"] };
  await first.ok("PATCH", "/sources/stripe", { reconcile });
  await first.destination("app", { url: receiver.url, concurrency: 8 });
  const { passed, open } = gate();
  receiver.respond = () => (receiver.requests.length > 30 ? passed : 200);
  const request = { object: "subscription", destination: "app", send: true };
  const job = await first.ok("POST", "/sources/stripe/sync", request);
  await receiver.received(31);
  first.child.kill("SIGKILL");
  await first.exited;
  open();
  expect(receiver.requests.length).toBeLessThan(150);

  const second = await startServe([], { cwd: first.cwd });
  expect((await ended(second, job)).result).toMatchObject({ listed: 150, sent: 150 });
  await second.deliveries("status=delivered", 150);
  expect(await second.list("/events?limit=1000")).toHaveLength(150);
  expect(new Set(receiver.requests.map(({ json }) => json.data.object.id)).size).toBe(150);
});
