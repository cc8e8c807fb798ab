// Starts the application and `hookledger serve --forward-to …`, with one secret for both.
import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { app } from "./app.js";

process.env.STRIPE_WEBHOOK_SECRET ??= `whsec_${randomBytes(24).toString("hex")}`;

const server = app.listen(0, "127.0.0.1");
await once(server, "listening");
const handler = `http://127.0.0.1:${(server.address() as AddressInfo).port}/webhook`;

const command = new URL("dist/cli/main.js", import.meta.resolve("hookledger/package.json"));
const args = [fileURLToPath(command), "serve", "--forward-to", handler];
const gateway = spawn(process.execPath, args, { stdio: "inherit" });
// Ctrl-C reaches the gateway by itself. The application stays up until the gateway has finished.
process.on("SIGINT", () => {});
process.on("SIGTERM", () => gateway.kill());

[process.exitCode] = await once(gateway, "exit");
server.close();
