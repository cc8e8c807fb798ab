import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { API_KEY } from "../support/client.js";
import { SECRET, snapshotEvent } from "../support/events.js";
import { scratchFolder } from "../support/folder.js";
import { startGateway } from "../support/gateway.js";
import { runCli } from "../support/process.js";
import { startReceiver } from "../support/receiver.js";

const HOSTILE = "a\u001b[2J\u009b\u202eb";
const ESCAPED = "a\\u001b[2J\\u009b\\u202eb";

async function start() {
  const gateway = await startGateway();
  const cwd = scratchFolder();
  const env = { HOOKLEDGER_URL: gateway.adminUrl, HOOKLEDGER_API_KEY: API_KEY };
  const cli = (line, input = undefined) => runCli(line.split(" "), { cwd, env, input });
  async function ok(line, input = undefined) {
    const run = await cli(line, input);
    expect(run.code, run.stderr).toBe(0);
    return run.stdout;
  }
  const write = (name, text) => writeFileSync(join(cwd, name), text);
  return { gateway, cli, ok, write };
}

test("a destination is made from a file, flags and --set, and is never replaced", async () => {
  const { gateway, cli, ok, write } = await start();
  write("d.json", '\ufeff{"timeout":"9s","concurrency":2,"metadata":{"a":"1"}}');
  const flags = "--concurrency 3 --retry 1s,2s --header X-Key:abc --set metadata.b=two --secret -";
  const created = await ok(
    `destinations create d --to 127.0.0.1:1/x --file d.json ${flags}`,
    SECRET,
  );
  expect(created).not.toContain(SECRET);
  expect(await ok("destinations secret d")).toBe(`${SECRET}\n`);

  const again = await cli("destinations create d --to 127.0.0.1:2");
  expect(again).toMatchObject({ code: 1, stderr: expect.stringContaining("already exists") });
  expect(await gateway.ok("GET", "/destinations/d")).toMatchObject({
    url: "http://127.0.0.1:1/x",
    timeout: "9s",
    concurrency: 3,
    retry: { delays: ["1s", "2s"] },
    headers: { "X-Key": "[hidden]" },
    metadata: { a: "1", b: "two" },
  });

  const updated = await ok("destinations update d --retry sandbox --set metadata.a=null --json");
  const stored = await gateway.ok("GET", "/destinations/d");
  expect(JSON.parse(updated)).toEqual(stored);
  expect([stored.retry, stored.metadata]).toEqual([{ preset: "sandbox" }, { b: "two" }]);

  await ok("destinations pause d");
  expect(await ok("destinations")).toMatch(/^d +paused +stripe +\* +http/m);
  await ok("destinations delete d");
  expect(await gateway.list("/destinations")).toEqual([]);
});

test("a source takes its secret from stdin, and rolls it with an overlap", async () => {
  const { gateway, ok } = await start();
  await ok("sources create shop --secret -", `${SECRET}\r\n`);
  const secret = (await ok("sources roll-secret shop --overlap 1h")).trim();
  expect(secret).not.toBe(SECRET);
  for (const signer of [SECRET, secret]) {
    expect((await gateway.send(undefined, { source: "shop", secret: signer })).status).toBe(200);
  }
  expect(await ok("audit")).toMatch(/source\.roll_secret +shop/);
});

test("rolling a destination's secret says when that secret signs nothing", async () => {
  const { gateway, cli } = await start();
  await gateway.destination("app", { url: "http://127.0.0.1:1/", signWith: "source" });
  const { stderr } = await cli("destinations roll-secret app --overlap 0s");
  expect(stderr).toContain("signs with its source's secret");
  expect(stderr).not.toContain("no longer works");
});

test("a failing handler shows in ping and in dead letters, which can be retried", async () => {
  const { gateway, cli, ok } = await start();
  const receiver = await startReceiver(() => ({ status: 500, body: HOSTILE }));
  await gateway.destination("d", { url: receiver.url, retry: { delays: [] } });
  const ping = await cli("destinations ping d");
  expect(ping.code).toBe(1);
  expect(ping.stdout).toMatch(/failed: 500 server_error.*\nResponse: .*\nHint: \w/);

  await gateway.send();
  await gateway.send();
  const [first, second] = await gateway.deliveries("status=failed", 2);
  expect(await ok("dlq")).toMatch(new RegExp(`${second.id} .*500 server_error\n${first.id}`));
  expect(await ok(`dlq inspect ${first.id}`)).toContain(`  Response: ${ESCAPED}\n  Hint: `);

  receiver.respond = () => 200;
  const retried = await cli(`dlq retry dlv_none ${first.id}`);
  expect(retried).toMatchObject({ code: 1, stderr: expect.stringContaining("dlv_none") });
  expect((await gateway.deliveries("status=delivered"))[0].id).toBe(first.id);
  expect(JSON.parse(await ok(`dlq discard ${second.id} --json`)).status).toBe("discarded");
  expect(await ok("dlq list")).toBe("No dead letters.\n");
});

test("a pending delivery shows its next try, and a rejection its diagnosis", async () => {
  const { gateway, ok } = await start();
  const receiver = await startReceiver(() => 503);
  await gateway.destination("d", { url: receiver.url, retry: { delays: ["2h"] } });
  await gateway.send();
  const { id } = await gateway.attempted();
  expect(await ok(`deliveries get ${id}`)).toMatch(/Next try: \S+Z \(in (2h|1h 59m)/);

  await gateway.send(undefined, { secret: "whsec_wrong" });
  const [{ diagnosis }] = await gateway.list("/rejections");
  expect(await ok("rejections --code signature_mismatch")).toContain(`\n  ${diagnosis}\n`);
});

test("events are filtered, paged and escaped, and a body is piped exactly", async () => {
  const { gateway, cli, ok } = await start();
  const body = `${JSON.stringify(snapshotEvent({ id: "evt_odd", type: HOSTILE }))}\r\n`;
  await gateway.send(snapshotEvent({ type: "invoice.paid" }));
  await gateway.send(body);

  const page = await cli("events --limit 1 --since 2h");
  const [heading, row] = page.stdout.split("\n");
  expect(row).toContain(ESCAPED);
  expect(row.indexOf("evt_odd")).toBe(heading.indexOf("PROVIDER ID"));
  const cursor = /--cursor ([\w-]+)/.exec(page.stderr)[1];
  expect(await ok(`events list --cursor ${cursor}`)).toMatch(/^ID.*\n.*invoice\.paid.*\n$/);

  const all = await ok("events list --all --limit 1 --json");
  expect(all).toContain(ESCAPED);
  expect(JSON.parse(all)).toEqual(await gateway.ok("GET", "/events"));
  expect(await ok("events list --type invoice.* --until 1h")).toBe("No events match.\n");
  expect(await ok("events body evt_odd")).toBe(body);
});

test("a project and its keys are made and removed", async () => {
  const { gateway, cli, ok } = await start();
  expect(await ok("projects create staging")).toMatch(/^key +sk_hl_/m);
  const made = await cli("keys create --scope read --project staging");
  const key = made.stdout.trim();
  const status = async () => (await gateway.api("GET", "/events", undefined, { key })).status;
  expect(await status()).toBe(200);
  await ok(`keys revoke ${/key_\w+/.exec(made.stderr)[0]} --project staging`);
  expect(await status()).toBe(401);
  await ok("projects delete staging");
  expect(await gateway.list("/projects")).toHaveLength(1);
});

test("apply plans, applies and prunes, and names the line at fault", async () => {
  const { gateway, cli, ok, write } = await start();
  const names = async () => (await gateway.list("/destinations")).map(({ name }) => name);
  await gateway.destination("old", { url: "http://127.0.0.1:1" });
  const config = "destinations:\n  new:\n    url: http://127.0.0.1:1\n    sources: [stripe]\n";
  write("hookledger.yaml", config);
  write("bad.yaml", `${config}    timout: 5s\n`);
  write("empty.yaml", "# nothing\n");

  const bad = await cli("apply -f bad.yaml");
  expect(bad.code).toBe(1);
  expect(bad.stderr).toMatch(/^error: bad\.yaml:5: destinations\.new\.timout: .*"timeout"/);
  const empty = await cli("apply empty.yaml --prune");
  expect(empty).toMatchObject({ code: 1, stderr: expect.stringContaining("would delete them") });
  expect(await ok("apply --dry-run --prune")).toMatch(/Would delete .*"old".*\nWould create/);
  expect(await names()).toEqual(["old"]);

  expect(await ok("apply --prune")).toContain("hookledger destinations secret new");
  expect(await names()).toEqual(["new"]);
});

test("wrong usage exits with 2, and repeats no secret", async () => {
  const { cli } = await start();
  for (const [line, message] of [
    ["dlq retyr", 'Did you mean "retry"?'],
    ["events --since 5", "such as 2h"],
    ["sources delete ", "is empty"],
    ["destinations create d", "needs --to"],
    [`destinations update d --header ${SECRET}`, '"Name: value"'],
  ]) {
    const run = await cli(line);
    expect(run).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
    expect(run.stderr).not.toContain(SECRET);
  }
});
