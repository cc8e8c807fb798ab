import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { API_KEY } from "../support/client.js";
import { snapshotEvent } from "../support/events.js";
import { scratchFolder } from "../support/folder.js";
import { startGateway } from "../support/gateway.js";
import { runCli } from "../support/process.js";

const LARGE = '{"path":"body.data.object.amount","op":"gte","value":10000}';

async function start() {
  const gateway = await startGateway();
  const cwd = scratchFolder();
  const env = { HOOKLEDGER_URL: gateway.adminUrl, HOOKLEDGER_API_KEY: API_KEY };
  const cli = (line, input = undefined) => runCli(line.split(" "), { cwd, env, input });
  writeFileSync(join(cwd, "t.jsonata"), "\ufeff{\r\n  'cents': data.object.amount\r\n}\r\n");
  await gateway.send(snapshotEvent({ id: "evt_1", object: { amount: 500 } }));
  return { gateway, cli };
}

test("preview tries a filter and a transform, and sends nothing", async () => {
  const { gateway, cli } = await start();
  expect(
    await cli("preview evt_1 --filter-file - --transform-file t.jsonata", LARGE),
  ).toMatchObject({
    code: 0,
    stdout:
      'The filter does not match.\n  body.data.object.amount is 500, which fails gte 10000\n{"cents":500}\n',
  });
  const failed = await cli("preview evt_1 --transform type+1");
  expect(failed).toMatchObject({ code: 1, stdout: expect.stringContaining("at position 5") });
  const broken = await cli("preview evt_1 --filter amount>5");
  expect(broken).toMatchObject({ code: 1, stderr: expect.stringContaining("not a JSON object") });
  expect((await cli("preview evt_1")).code).toBe(2);
  expect(await gateway.list("/deliveries")).toEqual([]);
});

test("flags set routing, order and rate, and why explains the result", async () => {
  const { gateway, cli } = await start();
  const rules = `--filter ${LARGE} --transform-file t.jsonata --events-from self --mode test`;
  const pace = "--rate-limit 100/s --order-key customer --no-breaker --fallback";
  await cli(`destinations create big --to 127.0.0.1:1 ${rules} ${pace}`);
  await cli("destinations update big --hold 5s --rate-limit 9/10m");
  expect(await gateway.ok("GET", "/destinations/big")).toMatchObject({
    filter: JSON.parse(LARGE),
    transform: "{\n  'cents': data.object.amount\n}",
    ...{ eventsFrom: "self", mode: "test", fallback: true, breaker: false },
    rateLimit: { count: 9, per: "10m" },
    ordering: { mode: "key", key: "customer", hold: "5s" },
  });
  await cli("sources update stripe --mode test --duplicate-objects a.*,b --duplicate-window 2h");
  expect(await gateway.ok("GET", "/sources/stripe")).toMatchObject({
    mode: "test",
    duplicateObjects: { types: ["a.*", "b"], window: "2h" },
  });
  await gateway.send(snapshotEvent({ id: "evt_2", object: { amount: 500 } }));
  expect((await cli("events why evt_2 --destination big")).stdout).toBe(
    [
      "DESTINATION  ROUTED  REASON  DELIVERIES",
      "big          no      filter  -",
      "  Its filter did not match: body.data.object.amount is 500, which fails gte 10000.\n",
    ].join("\n"),
  );
});
