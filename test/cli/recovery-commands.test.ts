import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { sendEach, startScene } from "../recovery/scene.js";
import { API_KEY } from "../support/client.js";
import { scratchFolder } from "../support/folder.js";
import { runCli } from "../support/process.js";

function cliFor(url) {
  const cwd = scratchFolder();
  const env = { HOOKLEDGER_URL: url, HOOKLEDGER_API_KEY: API_KEY };
  const cli = (line, input = undefined) => runCli(line.split(" "), { cwd, env, input });
  async function ok(line, input = undefined) {
    const run = await cli(line, input);
    expect(run.code, run.stderr).toBe(0);
    return run.stdout;
  }
  return { cli, ok, cwd };
}

test("dead letters are counted, retried and replayed, and the timeline tells it", async () => {
  const { gateway, receiver } = await startScene({ responseStatus: 500 });
  const { cli, ok } = cliFor(gateway.url);
  const sent = await sendEach(gateway, 3);
  const [first] = await gateway.deliveries("status=failed", 3);
  receiver.respond = () => 200;

  for (const line of ["dlq discard", `dlq discard ${first.id} --dry-run`, "jobs discard"]) {
    expect((await cli(line)).code).toBe(2);
  }
  expect(await ok("dlq discard --response-status 500 --dry-run")).toMatch(/^3 would be discarded/);
  expect(await ok(`deliveries replay ${first.id} --current`)).toMatch(/is replayed as dlv_/);
  const retried = await cli("dlq retry --all");
  expect(retried.stdout).toMatch(/is done: 2 of 2 queued for another try/);
  expect(retried.stderr).toMatch(/retry \[=+\] 100% 2\/2/);
  await gateway.deliveries("status=delivered", 3);

  const timeline = await ok("timeline cus_1");
  expect(timeline.match(/evt_\w+/g)).toEqual(sent);
  expect(timeline.match(/attempt \d/g)).toHaveLength(6);
  expect(timeline).toContain(`delivered, a replay of ${first.id}`);
  expect((await cli("timeline cus_none")).code).toBe(1);
});

test("a job is detached, cancelled and watched, and a delivery says what it waits for", async () => {
  const { gateway } = await startScene({
    responseStatus: 500,
    settings: { ordering: { mode: "fifo" } },
  });
  const { cli, ok } = cliFor(gateway.url);
  await sendEach(gateway, 8);
  const [dead] = await gateway.deliveries("status=failed");
  const [next] = await gateway.deliveries("status=pending", 7);
  expect(await ok(`deliveries get ${next.id}`)).toContain(`Waiting: The dead letter ${dead.id}`);

  const start = "jobs replay --status pending --detach --idempotency-key k";
  const id = (await ok(start)).trim();
  expect((await ok(start)).trim()).toBe(id);
  expect(await ok(`jobs cancel ${id}`)).toMatch(/cancelled: 4 of 7 .* 3 left as they were/);
  const watched = await cli(`jobs watch ${id} --json`);
  expect([watched.code, JSON.parse(watched.stdout).status]).toEqual([1, "cancelled"]);
  expect(await ok("jobs")).toMatch(/replay +cancelled +4 +7/);
});

test("events are exported to stdout or a new file, and erased only on a yes", async () => {
  const { gateway } = await startScene();
  const { cli, ok, cwd } = cliFor(gateway.url);
  await sendEach(gateway, 2);
  await gateway.deliveries("status=delivered", 2);
  const { text } = await gateway.api("GET", "/events/export");
  expect(await ok("events export")).toBe(text);
  await ok("events export --since 1h -o all.jsonl");
  expect((await cli("events export -o all.jsonl")).stderr).toContain("already exists");
  expect(readFileSync(join(cwd, "all.jsonl"), "utf8")).toBe(text);

  for (const input of ["", "n\n"]) expect((await cli("customers erase cus_1", input)).code).toBe(1);
  expect(await ok("customers erase cus_1", "y\n")).toContain("Events erased: 2.");
  expect(JSON.parse(await ok("customers erase cus_1 --yes --json")).events).toBe(0);
});

test("an export that is cut short fails, and leaves no file", async () => {
  const server = createServer((_request, response) => {
    response.writeHead(200, { "content-type": "application/x-ndjson" });
    response.write("{}\n", () => response.destroy());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const { cli, cwd } = cliFor(`http://127.0.0.1:${server.address().port}`);
  for (const line of ["events export", "events export -o cut.jsonl"]) {
    expect(await cli(line)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("broke off"),
    });
  }
  expect(existsSync(join(cwd, "cut.jsonl"))).toBe(false);
});
