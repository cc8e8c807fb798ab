/** What a sync keeps in the store, so that any node can go on from its last step. */

import type { Difference, SyncResult } from "./records/sync.js";

/** Whole seconds since the epoch, both included. A date with no time of day covers a day. */
export type TimeSpan = [first: number, last: number];

export interface Cell {
  field: string;
  value: unknown;
  /** What the value means, in a field that holds a time. */
  span?: TimeSpan;
}

/** One of the application's rows. It is stored encrypted. */
export interface AppRow {
  id: string;
  cells: Cell[];
}

/** In the order in which they are sent. A `lapsed` subscription has not ended, but gives no access. */
export const STANDINGS = ["ended", "lapsed", "live"] as const;
export type Standing = (typeof STANDINGS)[number];

/** A difference as it is stored, encrypted. */
export interface Finding extends Difference {
  /** Erasing this customer deletes the finding. */
  customerId: string | null;
  standing: Standing;
  /** False for an object that only a read by its id finds. */
  isListed: boolean;
}

/** One pass over objects. A job is a queue of these. */
export type Pass =
  | { task: "compare"; list: string }
  | { task: "lookUp" }
  | { task: "conclude" }
  | { task: "sendList"; list: string; standing: Standing }
  | { task: "sendEach"; standing: Standing; onlyUnlisted: boolean }
  | { task: "awaitQueue" };

export interface FieldCounts {
  field: string;
  compared: number;
  /** Rows in which either side has a value other than nothing or zero. */
  filled: number;
  differing: number;
}

export interface Checkpoint {
  /** Counts the saves. A save holds only if no other came since the state was read. */
  step: number;
  savedAt: number;
  sourceId: number;
  destinationId: number | null;
  /** The API key's mode at the start. */
  livemode: boolean | null;
  /** The job that made the comparison. It owns the findings, and its id is part of each event's. */
  comparison: { seq: number; id: string };
  passes: Pass[];
  /** Where the first pass has come to: the last few ids of a list, or the last key of stored rows. */
  after: string[];
  /** The rows that have an id, each id counted once. */
  distinctRows: number;
  rowsWithoutId: number;
  /** What a whole listing cost, in reads. */
  pages: number;
  lookUps: number;
  notLookedUp: number;
  /** Ended objects that the application lacks. They are reported, and not sent. */
  endedAndMissing: number;
  fieldCounts: FieldCounts[];
  /** `toSend`, split by the object's standing and by whether a list has it. */
  planned: Record<Standing, { listed: number; unlisted: number }>;
  /** Set while the provider cannot be reached. */
  outage: { tries: number; retryAt: number; warning: string } | null;
}

export interface SyncState {
  result: SyncResult;
  checkpoint: Checkpoint;
}
