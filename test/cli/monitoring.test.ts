import { expect, test } from "vitest";
import { NO_RETRY, startRelay } from "../delivery/fixtures.js";
import { attemptsMade, sendMany } from "../monitor/watching.js";
import { API_KEY } from "../support/client.js";
import { runCli } from "../support/process.js";

test("status, incidents and stats show the trouble and the figures", async () => {
  const { gateway, receiver } = await startRelay(() => 422, { retry: NO_RETRY });
  const env = { HOOKLEDGER_URL: gateway.adminUrl, HOOKLEDGER_API_KEY: API_KEY };
  const cli = (line: string) => runCli(line.split(" "), { env });
  await gateway.send();
  await attemptsMade(gateway, 1);
  receiver.respond = () => 200;
  await sendMany(gateway, 2);
  await attemptsMade(gateway, 3);
  await expect.poll(() => gateway.list("/incidents")).toHaveLength(1);
  const [{ id }] = await gateway.list("/incidents");

  const [status, list, totals, byType, wrong] = await Promise.all([
    cli("status --check"),
    cli("incidents --status open"),
    cli("stats --destination app --since 1d"),
    cli("stats --by type"),
    cli("stats --by type --source stripe"),
  ]);
  expect(status.code).toBe(1);
  expect(status.stdout).toContain("hookledger dlq retry --destination app");
  expect(status.stdout).toMatch(/^stripe +3 +0 +0$/m);
  expect(status.stdout).toMatch(/^app +enabled +2 +1 +0 +66\.6% +\S+ +0 +- +1$/m);
  expect(list.stdout).toMatch(new RegExp(`^${id} +open +dead_letters +app `, "m"));
  expect(totals.stdout).toMatch(/^First-attempt success +66\.6%$/m);
  expect(byType.stdout).toMatch(/^payment_intent\.succeeded +3 +0 +0 +2 +1 /m);
  expect(wrong).toMatchObject({ code: 2, stderr: expect.stringContaining("only one of") });
});
