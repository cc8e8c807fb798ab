import type { Alert } from "../../model/records/incident.js";
import type { SendingRecord } from "../../model/settings/alert-channel.js";
import { readStates, writeState } from "../cluster/states.js";
import type { Tx } from "../engine.js";

export interface ClaimedAlert {
  seq: number;
  projectId: number;
  channelId: number;
  alert: Alert;
  /** Counts this one, and is the fencing token. */
  attempts: number;
  createdAt: number;
}

/**
 * Takes each channel's oldest alert if it is due, so that "resolved" never overtakes "opened".
 * One whose node dies falls due again after `leaseMs`.
 */
export async function claimAlerts(
  { db, engine }: Tx,
  channelIds: number[],
  now: number,
  leaseMs: number,
): Promise<ClaimedAlert[]> {
  const heads = db
    .selectFrom("alerts")
    .select((eb) => eb.fn.min("seq").as("seq"))
    .where(engine.among("channel_id", channelIds))
    .groupBy("channel_id");
  const rows = await db
    .updateTable("alerts")
    .set((eb) => ({ attempts: eb("attempts", "+", 1), error: null, due_at: now + leaseMs }))
    .where("seq", "in", heads)
    .where("due_at", "<=", now)
    .returningAll()
    .execute();
  return rows.map((row) => ({
    seq: row.seq,
    projectId: row.project_id,
    channelId: row.channel_id,
    alert: JSON.parse(row.alert),
    attempts: row.attempts,
    createdAt: row.created_at,
  }));
}

export function recordSending(
  tx: Tx,
  { projectId, channelId }: Pick<ClaimedAlert, "projectId" | "channelId">,
  sending: SendingRecord,
): Promise<void> {
  return writeState(tx, projectId, `channel/${channelId}`, JSON.stringify(sending));
}

/** With no `retryAt`, the alert is done with. */
export async function settleAlert(
  tx: Tx,
  claimed: ClaimedAlert,
  sending: SendingRecord,
  retryAt: number | null,
): Promise<void> {
  if (retryAt === null) await tx.db.deleteFrom("alerts").where("seq", "=", claimed.seq).execute();
  else {
    await tx.db
      .updateTable("alerts")
      .set({ error: sending.error, due_at: retryAt })
      .where("seq", "=", claimed.seq)
      .where("attempts", "=", claimed.attempts)
      .execute();
  }
  await recordSending(tx, claimed, sending);
}

/** Ends a back-off. An alert in flight has no error, so its lease stands. */
export async function hastenAlerts({ db }: Tx, channelId: number, now: number): Promise<void> {
  await db
    .updateTable("alerts")
    .set({ due_at: now })
    .where("channel_id", "=", channelId)
    .where("error", "is not", null)
    .execute();
}

export interface ChannelState {
  pending: number;
  lastAttempt: SendingRecord | null;
}

export async function readChannelStates(tx: Tx, ids: number[]): Promise<ChannelState[]> {
  const rows = await tx.db
    .selectFrom("alerts")
    .select(["channel_id", (eb) => eb.fn.countAll<number>().as("pending")])
    .where(tx.engine.among("channel_id", ids))
    .groupBy("channel_id")
    .execute();
  const pending = new Map(rows.map((row) => [row.channel_id, row.pending]));
  const last = await readStates(
    tx,
    ids.map((id) => `channel/${id}`),
  );
  return ids.map((id, index) => ({
    pending: pending.get(id) ?? 0,
    lastAttempt: JSON.parse(last[index] ?? "null"),
  }));
}
