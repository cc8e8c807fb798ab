import { KIB } from "../src/model/units.js";
import { runSql } from "../test/support/postgres-server.js";
import type { Effect } from "./ledger.js";
import type { Link } from "./link.js";
import type { GatewayNode } from "./node.js";
import type { Database, Rig } from "./rig.js";
import type { Target } from "./sender.js";
import { capFiles, whyNoCap } from "./size-cap.js";

/** One fault applied to one part of the rig. A part has at most one fault at a time. */
export interface Strike {
  part: object;
  where: string;
  begin(): unknown;
  /** Counts the traffic that the fault disrupts. If it never rises, the fault is made again. */
  harm(): number;
  end(): unknown;
}

export interface FaultKind {
  name: string;
  effect: Effect;
  /** The shortest and the longest that it lasts, in milliseconds. */
  lasts: [number, number];
  /** Left out of most rounds, to save time. */
  rare?: boolean;
  /** Why this machine cannot inject the fault, if it cannot. */
  impossible?: string | undefined;
  strikes: Strike[];
}

const SHORT: [number, number] = [300, 1200];
/** A lease is 9 s, and another node looks for expired ones every 1.5 s. */
const PAST_THE_LEASE: [number, number] = [11_000, 13_000];
/**
 * Both engines write into log files that already exist, so the cap must be below their size for a
 * write to fail.
 */
const CAP_BYTES = 100 * KIB + 1;

function onNodes(rig: Rig, make: (node: GatewayNode, target: Target) => Action): Strike[] {
  return rig.nodes.map((node, index) => ({
    part: node,
    where: `node ${index + 1}`,
    ...make(node, rig.sender.targets[index] as Target),
  }));
}

type Action = Omit<Strike, "part" | "where">;

function kill(node: GatewayNode, target: Target): Action {
  return { begin: () => node.kill(), harm: () => target.broken, end: () => node.start() };
}

function freeze(node: GatewayNode, target: Target): Action {
  let frozen = false;
  return {
    begin() {
      node.freeze();
      frozen = true;
    },
    harm: () => (frozen ? target.inFlight + target.broken : target.broken),
    end() {
      node.thaw();
      frozen = false;
    },
  };
}

function capSqlite(node: GatewayNode, target: Target): Action {
  return {
    begin: () => capFiles(node.pid, CAP_BYTES),
    harm: () => target.unavailable,
    end: () => capFiles(node.pid, "unlimited"),
  };
}

async function capPostgres(database: Database): Promise<void> {
  const rows: unknown[] = await runSql(database.url, "select pid from pg_stat_activity");
  const children = rows as { pid: number }[];
  await capFiles(database.process.pid, CAP_BYTES);
  // Some of these processes have exited by now, including the one that listed them.
  await Promise.allSettled(children.map(({ pid }) => capFiles(pid, CAP_BYTES)));
}

/**
 * A link is the same part as its node, so their faults never overlap: a frozen node sends nothing
 * for a link fault to disrupt.
 */
function linkFaults(
  to: "database" | "receiver",
  links: Link[],
  owners: GatewayNode[] = [],
): FaultKind[] {
  const strikes = (begin: (link: Link) => void): Strike[] =>
    links.map((link, index) => ({
      part: owners[index] ?? link,
      where: owners.length === 0 ? "all nodes" : `node ${index + 1}`,
      begin: () => begin(link),
      harm: () => link.harmed,
      end: () => link.restore(),
    }));
  const effect = to === "database" ? "store" : "link";
  return [
    {
      name: `cut connections to the ${to}`,
      effect,
      lasts: SHORT,
      strikes: strikes((it) => it.cut()),
    },
    {
      name: `half-open connections to the ${to}`,
      effect,
      lasts: SHORT,
      strikes: strikes((it) => it.silence()),
    },
  ];
}

async function storeFaults(rig: Rig): Promise<FaultKind[]> {
  const { database, sender } = rig;
  const impossible = await whyNoCap((database?.process ?? (rig.nodes[0] as GatewayNode)).pid);
  const full = {
    name: "store at its size cap",
    effect: "store" as const,
    lasts: SHORT,
    impossible,
  };
  if (database === undefined) return [{ ...full, strikes: onNodes(rig, capSqlite) }];

  const common = {
    part: database,
    where: "all nodes",
    harm: () => sender.total("unavailable"),
    // PostgreSQL panics when it cannot write its log, so the cap too ends with a restart.
    async end() {
      await database.stop();
      await database.start();
    },
  };
  return [
    { ...full, strikes: [{ ...common, begin: () => capPostgres(database) }] },
    {
      name: "crashed database",
      effect: "store",
      lasts: SHORT,
      strikes: [{ ...common, begin: () => database.stop() }],
    },
    ...linkFaults("database", rig.databaseLinks, rig.nodes),
  ];
}

export async function faultKinds(rig: Rig): Promise<FaultKind[]> {
  const { receiver } = rig;
  const flap: Strike = {
    part: receiver,
    where: "all nodes",
    begin: () => receiver.flap(),
    harm: () => receiver.refused,
    end: () => receiver.steady(),
  };
  return [
    { name: "kill -9", effect: "crash", lasts: [50, 500], strikes: onNodes(rig, kill) },
    { name: "short freeze", effect: "freeze", lasts: SHORT, strikes: onNodes(rig, freeze) },
    {
      name: "freeze past the lease",
      effect: "freeze",
      lasts: PAST_THE_LEASE,
      rare: true,
      strikes: onNodes(rig, freeze),
    },
    ...(await storeFaults(rig)),
    ...linkFaults("receiver", [rig.receiverLink]),
    { name: "flapping receiver", effect: "refusal", lasts: [600, 1500], strikes: [flap] },
  ];
}
