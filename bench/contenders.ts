import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { startPostgres } from "../test/support/postgres-server.js";
import { type Child, freePort, startNode } from "./child.js";
import { type Server, startRedis } from "./redis.js";

export interface Stage {
  /** An empty folder, removed after the run. */
  folder: string;
  /** Signs what the contender receives. */
  secret: string;
  forwardTo: string;
  profile?: string | undefined;
  signal: AbortSignal;
  fail(error: Error): void;
}

export interface Running extends Child {
  ingestUrl: URL;
  /** Its database, if that is another process. */
  server?: Server;
}

export interface Contender {
  name: string;
  /** The contender that its rate is set against. */
  against?: string;
  /** Spreads the load over this many event types. */
  types?: number;
  start(stage: Stage): Promise<Running>;
}

/** Hookledger's default for a destination. */
const CONCURRENCY = 32;
const MANY = 500;

type Destinations = Record<string, object>;

export const ONE: Destinations = { bench: {} };
const BY_KEY: Destinations = { bench: { ordering: { mode: "key", key: "object", hold: "0s" } } };
const SPREAD: Destinations = Object.fromEntries(
  Array.from({ length: MANY }, (_item, n) => [`bench-${n}`, { eventTypes: [`invoice.kind_${n}`] }]),
);

export const CONTENDERS: Contender[] = [
  { name: "storeless", start: (stage) => startPeer(stage, "storeless") },
  {
    name: "bullmq",
    against: "storeless",
    start: async (stage) =>
      beside(await startRedis(stage.folder), (REDIS_URL) =>
        startPeer(stage, "bullmq", { REDIS_URL }),
      ),
  },
  { name: "sqlite", against: "bullmq", start: (stage) => startHookledger(stage, ONE) },
  { name: "sqlite-key-order", against: "sqlite", start: (stage) => startHookledger(stage, BY_KEY) },
  {
    name: "sqlite-500",
    against: "sqlite",
    types: MANY,
    start: (stage) => startHookledger(stage, SPREAD),
  },
  {
    name: "graphile",
    against: "storeless",
    start: async (stage) =>
      beside(await startPostgres(), (DATABASE_URL) =>
        startPeer(stage, "graphile", { DATABASE_URL }),
      ),
  },
  { name: "postgres", against: "graphile", start: (stage) => startOnPostgres(stage, ONE) },
  {
    name: "postgres-key-order",
    against: "postgres",
    start: (stage) => startOnPostgres(stage, BY_KEY),
  },
  {
    name: "postgres-500",
    against: "postgres",
    types: MANY,
    start: (stage) => startOnPostgres(stage, SPREAD),
  },
];

async function startPeer(
  stage: Stage,
  name: string,
  env: Record<string, string> = {},
): Promise<Running> {
  const port = await freePort();
  const program = fileURLToPath(new URL(`peers/${name}.js`, import.meta.url));
  return startGateway(stage, port, [program, `${port}`, stage.forwardTo, `${CONCURRENCY}`], env);
}

/** A server of its own lives as long as the contender. Memory is the contender's alone. */
export async function beside(
  server: Server,
  start: (url: string) => Promise<Running>,
): Promise<Running> {
  try {
    const running = await start(server.url);
    return { ...running, server, stop: () => running.stop().finally(server.remove) };
  } catch (error) {
    await server.remove();
    throw error;
  }
}

async function startOnPostgres(stage: Stage, destinations: Destinations): Promise<Running> {
  return beside(await startPostgres(), (url) =>
    startHookledger(stage, destinations, { HOOKLEDGER_DATABASE: url }),
  );
}

export const API_KEY = `sk_hl_${randomBytes(24).toString("hex")}`;
export const ENCRYPTION_KEY = randomBytes(32).toString("hex");

export async function startHookledger(
  stage: Stage,
  wanted: Destinations,
  env: Record<string, string> = {},
): Promise<Running> {
  const port = await freePort();
  const program = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));
  const config = join(stage.folder, "hookledger.json");
  const common = { url: stage.forwardTo, sources: ["stripe"] };
  const destinations = Object.entries(wanted).map(([name, own]) => [name, { ...common, ...own }]);
  writeFileSync(config, JSON.stringify({ destinations: Object.fromEntries(destinations) }));
  const flags = ["--data", join(stage.folder, "data"), "--port", `${port}`, "--config", config];
  return startGateway(stage, port, [program, "serve", ...flags], {
    HOOKLEDGER_API_KEY: API_KEY,
    HOOKLEDGER_ENCRYPTION_KEY: ENCRYPTION_KEY,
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
