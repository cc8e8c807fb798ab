import { primary } from "../operation.js";
import { eraseCustomer } from "./erase.js";
import { projectIds, pruneEvents, pruneJobs, pruneSeen } from "./prune.js";

export const retention = {
  projectIds: primary(projectIds),
  pruneEvents: primary(pruneEvents),
  pruneSeen: primary(pruneSeen),
  pruneJobs: primary(pruneJobs),
  eraseCustomer: primary(eraseCustomer),
};
