import { readState, writeState } from "../cluster/states.js";
import type { Tx } from "../engine.js";
import type { SourceName } from "../events/received.js";

const MOST_KEPT = 100;

/** An event that a source's listeners are to get again, on whichever node they read. */
interface Resend {
  number: number;
  eventId: string;
}

function stateName({ projectId, source }: SourceName): string {
  return `resends/${projectId}/${source}`;
}

export async function readResends(tx: Tx, source: SourceName): Promise<Resend[]> {
  return JSON.parse((await readState(tx, stateName(source))) ?? "[]");
}

export async function resendToListeners(
  tx: Tx,
  source: SourceName,
  eventId: string,
): Promise<void> {
  await tx.engine.lock(stateName(source));
  const resends = await readResends(tx, source);
  resends.push({ number: (resends.at(-1)?.number ?? 0) + 1, eventId });
  const kept = JSON.stringify(resends.slice(-MOST_KEPT));
  await writeState(tx, source.projectId, stateName(source), kept);
}
