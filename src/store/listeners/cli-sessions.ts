import { readState, writeState } from "../cluster/states.js";
import type { Tx } from "../engine.js";

const PREFIX = "stripe-cli/";
const MOST_A_PROJECT = 100;

/** A run of the official Stripe CLI. It outlives its sockets, so that any node can resume it. */
export interface CliSession {
  /** A hash of the id that the CLI holds. */
  name: string;
  projectId: number;
  /** The source's listener, whose secret the CLI printed when it started. */
  listenerId: number;
  features: string[];
  cursor: string;
  usedAt: number;
}

export async function readCliSession(tx: Tx, name: string): Promise<CliSession | undefined> {
  const value = await readState(tx, PREFIX + name);
  return value === undefined ? undefined : JSON.parse(value);
}

export function saveCliSession(tx: Tx, session: CliSession): Promise<void> {
  return writeState(tx, session.projectId, PREFIX + session.name, JSON.stringify(session));
}

/** The CLI never says that it has ended, so a new session pushes out the longest unused. */
export async function addCliSession(tx: Tx, session: CliSession): Promise<void> {
  const rows = await tx.db
    .selectFrom("states")
    .select("value")
    .where("project_id", "=", session.projectId)
    .where("name", "like", `${PREFIX}%`)
    .execute();
  const others = rows.map(({ value }): CliSession => JSON.parse(value));
  for (const { name } of others.sort((a, b) => b.usedAt - a.usedAt).slice(MOST_A_PROJECT - 1)) {
    await tx.db
      .deleteFrom("states")
      .where("name", "=", PREFIX + name)
      .execute();
  }
  await saveCliSession(tx, session);
}
