import { listHeld, release } from "../cluster/leases.js";
import { primary } from "../operation.js";
import { discardAbandoned, discardDelivery, replayDelivery, retryDelivery } from "./actions.js";
import { bringForward, expireOverdue, promoteFresh } from "./breaker.js";
import { claim, hasWork, readRateUsage, settle, surveyQueue } from "./claims.js";
import { addFirstDelivery } from "./first-delivery.js";
import { reportHealth } from "./health.js";

export const queue = {
  surveyQueue: primary(surveyQueue),
  claim: primary(claim),
  settle: primary(settle),
  release: primary(release),
  listHeld: primary(listHeld),
  hasWork: primary(hasWork),
  readRateUsage: primary(readRateUsage),
  reportHealth: primary(reportHealth),
  bringForward: primary(bringForward),
  promoteFresh: primary(promoteFresh),
  expireOverdue: primary(expireOverdue),
  retryDelivery: primary(retryDelivery),
  replayDelivery: primary(replayDelivery),
  discardDelivery: primary(discardDelivery),
  discardAbandoned: primary(discardAbandoned),
  addFirstDelivery: primary(addFirstDelivery),
};
