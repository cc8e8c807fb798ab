import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { freePort } from "../bench/child.js";
import { startPostgres } from "../test/support/postgres-server.js";
import { Ledger } from "./ledger.js";
import { Link } from "./link.js";
import { GatewayNode } from "./node.js";
import { Random } from "./random.js";
import { Receiver } from "./receiver.js";
import { Sender } from "./sender.js";

export type Engine = "sqlite" | "postgres";

const NODES: Record<Engine, number> = { sqlite: 1, postgres: 3 };
const MAIN = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));
const SABOTAGE = new URL("sabotage.js", import.meta.url).href;

/** More retries than any fault can use up, so a dead letter is always the gateway's doing. */
const DESTINATION = {
  sources: ["stripe"],
  timeout: "2s",
  concurrency: 96,
  retry: { delays: Array.from({ length: 1000 }, () => "1s") },
};

export interface Database {
  url: string;
  port: number;
  process: { pid: number };
  start(): Promise<void>;
  stop(): Promise<void>;
  remove(): Promise<void>;
}

export interface Rig {
  ledger: Ledger;
  sender: Sender;
  receiver: Receiver;
  receiverLink: Link;
  nodes: GatewayNode[];
  database: Database | undefined;
  /** One for each node, on PostgreSQL. */
  databaseLinks: Link[];
  apiKey: string;
}

interface RigPlan {
  engine: Engine;
  seed: number;
  sabotage: boolean;
  signal: AbortSignal;
  fail(error: Error): void;
  /** Takes each part's clean-up as soon as the part exists. */
  defer(cleanUp: () => unknown): void;
}

function newSecret(): string {
  return `whsec_${randomBytes(24).toString("base64")}`;
}

/** Sender → nodes → link → receiver, with a link from each node to PostgreSQL. All on loopback. */
export async function startRig(plan: RigPlan): Promise<Rig> {
  const { engine, seed, signal, fail, defer } = plan;
  const folder = mkdtempSync(join(tmpdir(), "hookledger-chaos-"));
  defer(() => rmSync(folder, { recursive: true, force: true }));

  async function linkTo(port: number): Promise<Link> {
    const link = await new Link(port).listen();
    defer(() => link.close());
    return link;
  }

  const ledger = new Ledger();
  const secret = newSecret();
  const receiver = new Receiver(ledger, secret, new Random(seed, "receiver"));
  defer(() => receiver.close());
  const receiverLink = await linkTo(await receiver.listen());
  const config = join(folder, "hookledger.json");
  const destination = { ...DESTINATION, url: `http://127.0.0.1:${receiverLink.port}/`, secret };
  writeFileSync(config, JSON.stringify({ destinations: { chaos: destination } }));

  // Half-open connections keep their slots for a while.
  const server: unknown =
    engine === "postgres" ? await startPostgres({ max_connections: 200 }) : undefined;
  const database = server as Database | undefined;
  defer(() => database?.remove());

  const env = {
    STRIPE_WEBHOOK_SECRET: newSecret(),
    HOOKLEDGER_API_KEY: `sk_hl_${randomBytes(24).toString("hex")}`,
    HOOKLEDGER_ENCRYPTION_KEY: randomBytes(32).toString("hex"),
  };
  const nodes: GatewayNode[] = [];
  const databaseLinks: Link[] = [];
  const urls: URL[] = [];
  for (let number = 1; number <= NODES[engine]; number++) {
    const args = [...(plan.sabotage ? ["--import", SABOTAGE] : []), MAIN, "serve"];
    if (database !== undefined) {
      const link = await linkTo(database.port);
      databaseLinks.push(link);
      args.push("--database", `postgres://postgres@127.0.0.1:${link.port}/postgres`);
    }
    const port = await freePort();
    args.push("--port", `${port}`, "--data", join(folder, `node-${number}`), "--config", config);
    args.push("--allow-networks", "loopback");
    const node = new GatewayNode({ name: `node ${number}`, args, env, signal, fail });
    defer(() => node.kill());
    await node.start();
    nodes.push(node);
    urls.push(new URL(`http://127.0.0.1:${port}/in/stripe`));
  }

  const random = new Random(seed, "sender");
  const sender = new Sender({ urls, secret: env.STRIPE_WEBHOOK_SECRET, ledger, random, fail });
  defer(() => sender.close());
  const apiKey = env.HOOKLEDGER_API_KEY;
  return { ledger, sender, receiver, receiverLink, nodes, database, databaseLinks, apiKey };
}
