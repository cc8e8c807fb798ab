import { expect, test, vi } from "vitest";
import { API_KEY } from "../../support/client.js";
import { SECRET } from "../../support/events.js";
import { startGateway } from "../../support/gateway.js";
import { runCli } from "../../support/process.js";
import { startReceiver } from "../../support/receiver.js";
import { CREDENTIALS, putEvents, startWithBus } from "./stand-in.js";

test("credentials are never shown, and are kept only for the same endpoint", async () => {
  const { gateway, aws, block, patch, ping } = await startWithBus();
  const shown = await gateway.ok("GET", "/destinations/bus");
  const put = (eventbridge) => gateway.api("PUT", "/destinations/bus", { ...shown, eventbridge });
  const kept = [
    await put(shown.eventbridge),
    await put({ ...block, credentials: undefined }),
    await patch({ eventbridge: { bus: "other" } }),
    await patch({ timeout: "9s" }),
  ];
  expect(kept.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
  const seen = [
    kept,
    await gateway.list("/destinations"),
    await gateway.list("/audit"),
    gateway.logs,
  ];
  expect(JSON.stringify(seen)).not.toMatch(/dummy/i);
  await ping();
  expect(aws.requests[0].headers["x-amz-security-token"]).toBe(CREDENTIALS.sessionToken);

  const other = await startReceiver(putEvents());
  const endpoint = other.url;
  for (const refused of [
    await put({ ...shown.eventbridge, endpoint }),
    await put({ ...block, endpoint, credentials: undefined }),
    await patch({ eventbridge: { endpoint } }),
    await patch({ eventbridge: { endpoint, credentials: null } }),
    await patch({ eventbridge: { endpoint, credentials: { accessKeyId: "A" } } }),
  ]) {
    expect(refused.body.error?.param).toMatch(/^eventbridge\.credentials/);
  }
  await patch({
    eventbridge: { endpoint, credentials: { accessKeyId: "A", secretAccessKey: "b-2" } },
  });
  expect((await ping()).error).toBeNull();
  expect(other.requests[0].headers).not.toHaveProperty("x-amz-security-token");
  expect((await patch({ eventbridge: { source: "aws.partner/stripe.com" } })).status).toBe(400);
});

test("only the default project may use the machine's identity", async () => {
  const { gateway, aws, patch, ping } = await startWithBus();
  await patch({ eventbridge: { endpoint: null, credentials: null } });
  expect((await ping()).hint).toContain("no AWS credentials");
  vi.stubEnv("AWS_ACCESS_KEY_ID", "DUMMYMACHINE");
  vi.stubEnv("AWS_SECRET_ACCESS_KEY", "dummy");
  expect((await ping()).error).toBeNull();
  expect(aws.requests[0].headers.authorization).toContain("DUMMYMACHINE/");

  const { key } = await gateway.ok("PUT", "/projects/tenant", {});
  await gateway.ok("PUT", "/sources/s", { provider: "stripe", secrets: [SECRET] }, { key });
  const settings = { kind: "eventbridge", sources: ["s"], eventbridge: { region: "us-east-1" } };
  const refused = await gateway.api("PUT", "/destinations/d", settings, { key });
  expect(refused.body.error.message).toContain('Only the project "default"');
});

test("an endpoint obeys the address guard, when saved and when used, and the proxy", async () => {
  const { gateway, aws, block } = await startWithBus();
  const { database } = gateway;
  await gateway.stop();

  const narrow = await startGateway({ database, allowNetworks: ["private"] });
  expect((await narrow.ok("POST", "/destinations/bus/ping")).error).toBe("blocked_address");
  const settings = { kind: "eventbridge", sources: ["stripe"], eventbridge: block };
  const refused = await narrow.api("PUT", "/destinations/second", settings);
  expect(refused.body.error.param).toBe("eventbridge.endpoint");
  await narrow.stop();

  const proxy = await startReceiver(putEvents());
  const network = { env: { HTTP_PROXY: new URL(proxy.url).origin } };
  const proxied = await startGateway({ database, network });
  expect((await proxied.ok("POST", "/destinations/bus/ping")).error).toBeNull();
  expect(proxy.requests[0].path).toBe(`${block.endpoint}/`);
  expect(aws.requests).toEqual([]);
});

test("the command line makes one with no --to", async () => {
  const { gateway, block } = await startWithBus();
  const env = { HOOKLEDGER_URL: gateway.adminUrl, HOOKLEDGER_API_KEY: API_KEY };
  const input = JSON.stringify({ kind: "eventbridge", eventbridge: block });
  const run = await runCli(["destinations", "create", "second", "--file", "-"], { env, input });
  expect(run).toMatchObject({ code: 0, stdout: expect.not.stringMatching(/dummy/i) });
});
