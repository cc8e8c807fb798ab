import { primary } from "../operation.js";
import { endLeaderLeases, takeLeaderLease } from "./leaders.js";
import { joinNode, removeNodes, renewNode } from "./leases.js";
import { allocateSlots } from "./slots.js";
import { readState, readStates, writeState } from "./states.js";

export const cluster = {
  joinNode: primary(joinNode),
  renewNode: primary(renewNode),
  removeNodes: primary(removeNodes),
  allocateSlots: primary(allocateSlots),
  takeLeaderLease: primary(takeLeaderLease),
  endLeaderLeases: primary(endLeaderLeases),
  readState: primary(readState),
  readStates: primary(readStates),
  writeState: primary(writeState),
};
