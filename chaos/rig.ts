import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { freePort } from "../bench/child.js";
import { startPostgres } from "../test/support/postgres-server.js";
import { Admin } from "./admin.js";
import { configure } from "./configure.js";
import { Ledger } from "./ledger.js";
import { Link } from "./link.js";
import { GatewayNode } from "./node.js";
import { Random } from "./random.js";
import { Receiver } from "./receiver.js";
import { preloadFlags, type Sabotage } from "./sabotage/kinds.js";
import { newSecret } from "./secrets.js";
import { Sender } from "./sender.js";
import type { StreamName } from "./streams.js";
import { Watermark } from "./watermark.js";

export type Engine = "sqlite" | "postgres";

const NODES: Record<Engine, number> = { sqlite: 1, postgres: 3 };
const MAIN = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));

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
  admin: Admin;
  /** An admin key for each project. */
  projectKeys: string[];
  urlOf(stream: StreamName, version: number): string;
}

interface RigPlan {
  engine: Engine;
  seed: number;
  sabotage: Sabotage[];
  signal: AbortSignal;
  fail(error: Error): void;
  /** Takes each part's clean-up as soon as the part exists. */
  defer(cleanUp: () => unknown): void;
}

/** Sender → nodes → link → receiver, with a link from each node to PostgreSQL. All on loopback. */
export async function startRig(plan: RigPlan): Promise<Rig> {
  const { engine, seed, sabotage, signal, fail, defer } = plan;
  const folder = mkdtempSync(join(tmpdir(), "hookledger-chaos-"));
  defer(() => rmSync(folder, { recursive: true, force: true }));

  async function linkTo(port: number): Promise<Link> {
    const link = await new Link(port).listen();
    defer(() => link.close());
    return link;
  }

  const ledger = new Ledger();
  const watermark = new Watermark();
  const receiver = new Receiver(ledger, watermark, new Random(seed, "receiver"));
  defer(() => receiver.close());
  const receiverLink = await linkTo(await receiver.listen());
  watermark.follow(() => receiverLink.connections + receiver.connections).catch(fail);
  defer(() => watermark.stop());
  const urlOf: Rig["urlOf"] = (stream, version) =>
    `http://127.0.0.1:${receiverLink.port}/${stream}/${version}`;

  // Half-open connections keep their slots for a while.
  const server: unknown =
    engine === "postgres" ? await startPostgres({ max_connections: 200 }) : undefined;
  const database = server as Database | undefined;
  defer(() => database?.remove());

  const key = `sk_hl_${randomBytes(24).toString("hex")}`;
  const env = {
    HOOKLEDGER_API_KEY: key,
    HOOKLEDGER_ENCRYPTION_KEY: randomBytes(32).toString("hex"),
  };
  const nodes: GatewayNode[] = [];
  const databaseLinks: Link[] = [];
  const origins: string[] = [];

  async function addNode(): Promise<void> {
    const number = nodes.length + 1;
    const args = [...preloadFlags(sabotage), MAIN, "serve"];
    if (database !== undefined) {
      const link = await linkTo(database.port);
      databaseLinks.push(link);
      args.push("--database", `postgres://postgres@127.0.0.1:${link.port}/postgres`);
    }
    const port = await freePort();
    args.push("--port", `${port}`, "--data", join(folder, `node-${number}`));
    args.push("--allow-networks", "loopback");
    const node = new GatewayNode({ name: `node ${number}`, args, env, signal, fail });
    defer(() => node.kill());
    await node.start();
    nodes.push(node);
    origins.push(`http://127.0.0.1:${port}`);
  }

  // The other nodes start after the streams exist, so that all begin with the same settings.
  await addNode();
  const admin = new Admin({ origins, key, signal, random: new Random(seed, "admin") });
  const secret = newSecret();
  const secondKey = await configure(admin, { receiver, sourceSecret: secret, sabotage, urlOf });
  while (nodes.length < NODES[engine]) await addNode();

  const random = new Random(seed, "sender");
  const sender = new Sender({ origins, secret, ledger, random, signal, fail });
  defer(() => sender.close());
  const parts = { ledger, sender, receiver, receiverLink, nodes, database, databaseLinks };
  return { ...parts, admin, projectKeys: [key, secondKey], urlOf };
}
