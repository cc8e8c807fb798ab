import { primary } from "../operation.js";
import { discardAbandoned, discardDelivery, replayDelivery, retryDelivery } from "./actions.js";
import { hurry } from "./awaited.js";
import { listTasks, stepTask } from "./backlog-tasks.js";
import { claim, settle } from "./claims.js";
import { expireOverdue } from "./expiry.js";
import { addFirstDelivery } from "./first-delivery.js";
import { reportHealth } from "./health.js";
import { listHeld, listRecalled, markStarted, release } from "./held.js";
import { readRateUsage } from "./rate-usage.js";
import { hasWork, surveyQueue } from "./survey.js";

export const queue = {
  surveyQueue: primary(surveyQueue),
  claim: primary(claim),
  markStarted: primary(markStarted),
  settle: primary(settle),
  release: primary(release),
  listHeld: primary(listHeld),
  listRecalled: primary(listRecalled),
  hurry: primary(hurry),
  hasWork: primary(hasWork),
  readRateUsage: primary(readRateUsage),
  reportHealth: primary(reportHealth),
  expireOverdue: primary(expireOverdue),
  listTasks: primary(listTasks),
  stepTask: primary(stepTask),
  retryDelivery: primary(retryDelivery),
  replayDelivery: primary(replayDelivery),
  discardDelivery: primary(discardDelivery),
  discardAbandoned: primary(discardAbandoned),
  addFirstDelivery: primary(addFirstDelivery),
};
