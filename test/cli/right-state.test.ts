import { expect, test } from "vitest";
import { serveObjects } from "../delivery/latest-fixtures.js";
import { subscriptionEvent } from "../delivery/partitions.js";
import { snapshotEvent } from "../support/events.js";
import { runCli, SERVE_ENV, startServe } from "../support/process.js";
import { startReceiver } from "../support/receiver.js";

test("--answer-after, wait and --latest work from the command line", async () => {
  const receiver = await startReceiver();
  const type = "checkout.session.completed";
  const gateway = await startServe(["--forward-to", receiver.url, "--answer-after", type]);
  const cli = (line) => runCli([...line.split(" "), "--url", gateway.url], { env: SERVE_ENV });
  const api = await serveObjects(gateway);
  api.put("sub_1", { status: "canceled" });

  const answered = await gateway.send(snapshotEvent({ type, object: { id: "cs_1" } }));
  const [handled, unhandled, updated, alone] = await Promise.all([
    cli(`wait cs_1 --type ${type}`),
    cli("wait cs_2 --timeout 0s"),
    cli("destinations update default --latest *.updated,invoice.paid --read-budget 7 --hold 0s"),
    runCli(["serve", "--answer-after", type]),
  ]);
  await gateway.send(subscriptionEvent("sub_1", "updated", 0, { status: "active" }));

  expect(answered.body.handled).toBe(true);
  expect(handled).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`has handled ${type}`),
  });
  expect(unhandled).toMatchObject({ code: 1, stdout: expect.stringContaining("No such event") });
  expect(updated.stdout).toMatch(/\nWarning: latest: .*"invoice.paid"/);
  expect(alone).toMatchObject({ code: 2, stderr: expect.stringContaining("needs --forward-to") });
  expect((await receiver.received(2))[1].json.data.object.status).toBe("canceled");
  expect((await cli("destinations latest default")).stdout).toContain("1 of 7 fetches");
});
