import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Command } from "commander";
import { expect, test } from "vitest";
import { ApiClient } from "../../src/cli/api-client.js";
import { addClientCommands } from "../../src/cli/commands/all.js";
import { findConnection } from "../../src/cli/connection.js";
import { bytesFor } from "../../src/cli/output.js";
import { listen } from "../../src/server/listen.js";
import { DataFolder } from "../../src/setup/data-folder.js";
import { createCertificate } from "../support/certificates.js";
import { API_KEY } from "../support/client.js";
import { scratchFolder } from "../support/folder.js";
import { startGateway } from "../support/gateway.js";
import { runCli, startServe } from "../support/process.js";
import { startReceiver } from "../support/receiver.js";

function listSources(url, key = API_KEY) {
  const api = new ApiClient({ url, key, keyLocation: "the test" });
  return api.json("GET", "/sources", { has: "nextCursor" });
}

test("a command finds the URL and the key in the data folder of a real serve", async () => {
  const serve = await startServe(["--admin-port", "0"], { env: {} });
  const found = await runCli(["sources"], { cwd: serve.cwd });
  expect(found).toMatchObject({ code: 0, stdout: expect.stringContaining("/in/stripe") });

  const data = ["--data", join(serve.cwd, ".hookledger")];
  const publicPort = await runCli(["sources", "list", ...data, "--url", serve.url]);
  expect(publicPort).toMatchObject({ code: 1, stderr: expect.stringContaining("--admin-port") });

  serve.child.kill("SIGTERM");
  await serve.exited;
  const stopped = await runCli(["sources", ...data, "--json"]);
  expect(stopped).toEqual({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining(`No gateway is running at ${serve.adminUrl}`),
  });
});

test("the folder's key is only for the folder's URL and for loopback", async () => {
  const folder = new DataFolder(scratchFolder());
  const find = (url, key = undefined) => findConnection({ url, key }, folder);
  await expect(find(undefined)).rejects.toThrow(/no API key.*HOOKLEDGER_API_KEY/);
  folder.write("api-key", "kept");
  expect((await find(undefined)).url).toBe("http://127.0.0.1:8484");

  folder.write("url", "https://own.invalid");
  for (const url of [undefined, "https://own.invalid/api/v1/", "localhost:1", "[::1]:1"]) {
    expect((await find(url)).key).toBe("kept");
  }
  for (const url of ["own.invalid", "https://own.invalid:1", "127.0.0.1.invalid"]) {
    await expect(find(url)).rejects.toThrow("is not sent to");
  }
  expect(await find("other.invalid", ' "given"\n')).toMatchObject({
    url: "http://other.invalid",
    key: "given",
  });
});

test("a response that is not a gateway's is named as such", async () => {
  const receiver = await startReceiver();
  for (const response of [
    { status: 200, body: "<html>" },
    { status: 200, body: '{"ok":true}' },
    { status: 404, body: '{"error":"no"}' },
    { status: 302, headers: { location: receiver.url } },
  ]) {
    receiver.respond = () => response;
    await expect(listSources(receiver.url)).rejects.toThrow("not as Hookledger does");
  }
  expect(receiver.requests).toHaveLength(4);
});

test("a wrong key, a wrong scheme and an untrusted certificate each name the fix", async () => {
  const { url, core } = await startGateway();
  await expect(listSources(url, "wrong")).rejects.toThrow("the key from the test");
  await expect(listSources(url.replace("http", "https"))).rejects.toThrow("use http://");

  const tls = await createCertificate();
  const secure = await listen(core, { host: "127.0.0.1", port: 0, tls });
  try {
    await expect(listSources(secure.url)).rejects.toThrow("NODE_EXTRA_CA_CERTS");
    await expect(listSources(secure.url.replace("https", "http"))).rejects.toThrow("use https://");
    const ca = join(scratchFolder(), "ca.pem");
    writeFileSync(ca, tls.cert);
    const env = { NODE_EXTRA_CA_CERTS: ca, HOOKLEDGER_API_KEY: API_KEY };
    expect((await runCli(["sources", "--url", secure.url], { env })).code).toBe(0);
  } finally {
    await secure.close();
  }
});

test("a terminal gets a body's layout, but none of its control characters", () => {
  const bytes = Buffer.from("a\n\tb\u001b[2J\r\u009b");
  expect(bytesFor({ isTTY: true }, bytes)).toBe("a\n\tb\\u001b[2J\\u000d\\u009b\n");
});

test("every command's help has examples, and they use only flags that exist", () => {
  const program = new Command("hookledger");
  addClientCommands(program);
  for (const command of program.commands.flatMap((group) => [group, ...group.commands])) {
    let help = "";
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    const [, examples] = help.split("\nExamples:\n");
    expect(examples, command.name()).toMatch(/^ {2}hookledger /);
    const flags = [command, ...command.commands].flatMap((it) => it.options.map((o) => o.long));
    for (const flag of examples.match(/--[a-z-]+/g) ?? []) expect(flags).toContain(flag);
  }
});

test("--help loads no heavy package", async () => {
  const folder = scratchFolder();
  const url = (name) => pathToFileURL(join(folder, name)).href;
  const hook = `import { writeSync } from "node:fs";
    export function resolve(name, context, next) {
      if (!/^(\\.|node:|file:)/.test(name)) writeSync(2, name + "\\n");
      return next(name, context);
    }`;
  writeFileSync(join(folder, "hook.mjs"), hook);
  const register = `import { register } from "node:module"; register("${url("hook.mjs")}");`;
  writeFileSync(join(folder, "register.mjs"), register);
  const run = await runCli(["--help"], {
    node: ["--no-warnings", "--import", url("register.mjs")],
  });
  const packages = new Set(run.stderr.trim().split("\n"));
  expect([...packages].sort()).toEqual(["commander", "fastest-levenshtein"]);
});
