import { type ReadsByDay, readsIn30Days, withOneMoreRead } from "../../model/rules/reads.js";
import type { Tx } from "../engine.js";
import { readState, writeState } from "./states.js";

/** One reader of a provider's API, whose reads all nodes count together. */
export interface ReadAccount {
  projectId: number;
  /** Such as "latest/12", for the destination with that id. */
  name: string;
}

function stateName({ name }: ReadAccount): string {
  return `reads/${name}`;
}

async function readsOf(tx: Tx, account: ReadAccount): Promise<ReadsByDay> {
  return JSON.parse((await readState(tx, stateName(account))) ?? "{}");
}

export async function countReads(tx: Tx, account: ReadAccount, now: number): Promise<number> {
  return readsIn30Days(await readsOf(tx, account), now);
}

/** Counts a read before it is made. Returns false, and counts nothing, if the last 30 days have used up `budget`. */
export async function spendRead(
  tx: Tx,
  account: ReadAccount,
  budget: number,
  now: number,
): Promise<boolean> {
  await tx.engine.lock(stateName(account));
  const reads = await readsOf(tx, account);
  if (readsIn30Days(reads, now) >= budget) return false;
  const counted = JSON.stringify(withOneMoreRead(reads, now));
  await writeState(tx, account.projectId, stateName(account), counted);
  return true;
}
