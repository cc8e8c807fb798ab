import type { Tx } from "../engine.js";
import { primary } from "../operation.js";
import { readFetchProblems, reportFetch } from "./fetch-problems.js";
import { endLeaderLeases, takeLeaderLease } from "./leaders.js";
import { haveSynced, joinNode, removeNodes, renewNode, requestSyncs } from "./leases.js";
import { countReads, spendRead } from "./reads.js";
import { allocateSlots } from "./slots.js";
import { readState, readStates, writeState } from "./states.js";

export const cluster = {
  joinNode: primary(joinNode),
  renewNode: primary(renewNode),
  removeNodes: {
    ...primary(removeNodes),
    // A start must not fail because a held delivery's record cannot be written.
    despiteDamage: [(tx: Tx, which: "all" | number) => removeNodes(tx, which, false)],
  },
  requestSyncs: primary(requestSyncs),
  haveSynced: primary(haveSynced),
  allocateSlots: primary(allocateSlots),
  takeLeaderLease: primary(takeLeaderLease),
  endLeaderLeases: primary(endLeaderLeases),
  readState: primary(readState),
  readStates: primary(readStates),
  writeState: primary(writeState),
  countReads: primary(countReads),
  spendRead: primary(spendRead),
  readFetchProblems: primary(readFetchProblems),
  reportFetch: primary(reportFetch),
};
