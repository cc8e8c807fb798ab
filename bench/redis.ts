import { spawn } from "node:child_process";
import { once } from "node:events";
import { freePort } from "./child.js";

export interface Server {
  url: string;
  process: { pid?: number | undefined } | undefined;
  remove(): Promise<void>;
}

/** With every write synced before its reply, so that a peer's 200 means what ours does. */
export async function startRedis(folder: string): Promise<Server> {
  const port = await freePort();
  const settings = {
    bind: "127.0.0.1",
    port,
    dir: folder,
    save: "",
    appendonly: "yes",
    appendfsync: "always",
  };
  const flags = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]);
  const child = spawn("redis-server", flags, { stdio: ["ignore", "pipe", "inherit"] });
  await new Promise<void>((resolve, reject) => {
    child.stdout.on("data", (text) => String(text).includes("Ready to accept") && resolve());
    child.on("exit", (code) => reject(new Error(`redis-server ended with ${code}.`)));
    child.on("error", () =>
      reject(new Error("Install redis-server, or leave bullmq out with --only.")),
    );
  });
  return {
    url: `redis://127.0.0.1:${port}`,
    process: child,
    async remove() {
      if (child.kill("SIGTERM")) await once(child, "exit");
    },
  };
}
