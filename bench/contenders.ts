import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { startPostgres } from "../test/support/postgres-server.js";
import { type Child, freePort, startNode } from "./child.js";

export interface Stage {
  /** An empty folder, removed after the run. */
  folder: string;
  /** Signs what the contender receives. */
  secret: string;
  forwardTo: string;
  signal: AbortSignal;
  fail(error: Error): void;
}

export interface Running extends Child {
  ingestUrl: URL;
}

export interface Contender {
  name: string;
  /** The contender that differs from this one only in keeping no order. */
  unordered?: string;
  start(stage: Stage): Promise<Running>;
}

/** The contender whose rate the others are set against. */
export const BASELINE = "storeless";

/** Hookledger's default for a destination. */
const CONCURRENCY = 32;

const BY_KEY = { ordering: { mode: "key", key: "object", hold: "0s" } };

export const CONTENDERS: Contender[] = [
  { name: BASELINE, start: startStoreless },
  { name: "hookledger", start: (stage) => startHookledger(stage, {}) },
  { name: "key-order", unordered: "hookledger", start: (stage) => startHookledger(stage, BY_KEY) },
  { name: "postgres", start: (stage) => startOnPostgres(stage, {}) },
  {
    name: "postgres-key-order",
    unordered: "postgres",
    start: (stage) => startOnPostgres(stage, BY_KEY),
  },
];

async function startStoreless(stage: Stage): Promise<Running> {
  const port = await freePort();
  const program = fileURLToPath(new URL("storeless-relay.js", import.meta.url));
  return startGateway(stage, port, [program, `${port}`, stage.forwardTo, `${CONCURRENCY}`]);
}

/** On a server of its own, with the default durability. Peak memory is the gateway's alone. */
async function startOnPostgres(stage: Stage, fields: Record<string, unknown>): Promise<Running> {
  const server = await startPostgres();
  const env = {
    HOOKLEDGER_DATABASE: server.url,
    HOOKLEDGER_ENCRYPTION_KEY: randomBytes(32).toString("hex"),
  };
  try {
    const running = await startHookledger(stage, fields, env);
    return { ...running, stop: () => running.stop().finally(server.remove) };
  } catch (error) {
    await server.remove();
    throw error;
  }
}

async function startHookledger(
  stage: Stage,
  fields: Record<string, unknown>,
  env: Record<string, string> = {},
): Promise<Running> {
  const port = await freePort();
  const program = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));
  const config = join(stage.folder, "hookledger.json");
  const destination = { url: stage.forwardTo, sources: ["stripe"], ...fields };
  writeFileSync(config, JSON.stringify({ destinations: { bench: destination } }));
  const flags = ["--data", join(stage.folder, "data"), "--port", `${port}`, "--config", config];
  return startGateway(stage, port, [program, "serve", ...flags], {
    HOOKLEDGER_API_KEY: `sk_hl_${randomBytes(24).toString("hex")}`,
    ...env,
  });
}

async function startGateway(
  stage: Stage,
  port: number,
  args: string[],
  env: Record<string, string> = {},
): Promise<Running> {
  const origin = `http://127.0.0.1:${port}`;
  const child = await startNode({
    ...stage,
    args,
    env: { STRIPE_WEBHOOK_SECRET: stage.secret, ...env },
    readyUrl: new URL("/readyz", origin),
  });
  return { ...child, ingestUrl: new URL("/in/stripe", origin) };
}
