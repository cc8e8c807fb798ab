import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { startGateway } from "../support/gateway.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

test.for(["stripe", "standard"])("the %s handler for Node takes only its secret", async (style) => {
  const [gateway, port] = [await startGateway(), await freePort()];
  const url = `http://127.0.0.1:${port}/webhook`;
  const { secret } = await gateway.destination("right", { url });
  await gateway.destination("wrong", { url });
  const code = readFileSync(`dashboard/src/handlers/${style}/node.txt`, "utf8");
  const handler = spawn(process.execPath, ["--input-type=module", "--eval", code], {
    env: { WEBHOOK_SECRET: secret, PORT: String(port) },
    stdio: "ignore",
  });
  onTestFinished(() => handler.kill());
  const ping = async (name) =>
    (await gateway.ok("POST", `/destinations/${name}/ping`)).responseStatus;
  await expect.poll(() => ping("right")).toBe(200);
  expect(await ping("wrong")).toBe(400);
});
