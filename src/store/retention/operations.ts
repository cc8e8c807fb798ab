import { primary } from "../operation.js";
import { eraseAndVerify, eraseNearDamage, passOverEvent } from "./damage.js";
import { projectIds, pruneEvents, pruneJobs, pruneSeen } from "./prune.js";

/** For an operation whose last parameter, which its callers leave out, is the most events to take. */
function withLimit(args: unknown[], most: number): unknown[] {
  return [...args, most];
}

export const retention = {
  projectIds: primary(projectIds),
  pruneEvents: {
    ...primary(pruneEvents),
    withLimit,
    mayLeaveBytes: true,
    despiteDamage: [passOverEvent],
  },
  pruneSeen: primary(pruneSeen),
  pruneJobs: primary(pruneJobs),
  eraseCustomer: {
    ...primary(eraseAndVerify),
    withLimit,
    despiteDamage: [eraseNearDamage("blank"), eraseNearDamage("leave")],
  },
};
