/** The API version of each source's latest webhook. It is kept apart from the events, so that pruning does not forget it. */

import { readState, writeState } from "../cluster/states.js";
import type { Tx } from "../engine.js";

function stateName(sourceId: number): string {
  return `api-version/${sourceId}`;
}

export function readSeenVersion(tx: Tx, sourceId: number): Promise<string | undefined> {
  return readState(tx, stateName(sourceId));
}

export function writeSeenVersion(
  tx: Tx,
  projectId: number,
  sourceId: number,
  version: string,
): Promise<void> {
  return writeState(tx, projectId, stateName(sourceId), version);
}
