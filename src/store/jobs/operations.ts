import { deleteRows, eraseFindings, findRows, listUnmatched } from "../bodies/job-rows.js";
import { LONG_DEADLINE_MS, primary, readPool, searchPool } from "../operation.js";
import {
  cancelJob,
  createBulkJob,
  createJob,
  findRepeatedJob,
  getJob,
  listJobs,
  runningJobs,
  updateJob,
} from "./jobs.js";
import { selectBackfill, selectDeliveries } from "./selection.js";
import { countUntried, stepJob } from "./steps.js";
import {
  addSyncRows,
  closeDifferences,
  createSync,
  findDifferences,
  getSync,
  listDifferences,
  listLeftovers,
  readSync,
  saveSyncStep,
} from "./sync.js";

export const jobs = {
  selectDeliveries: searchPool(selectDeliveries),
  selectBackfill: searchPool(selectBackfill),
  findRepeatedJob: primary(findRepeatedJob),
  createJob: primary(createJob),
  createBulkJob: primary(createBulkJob, LONG_DEADLINE_MS),
  stepJob: primary(stepJob),
  updateJob: primary(updateJob),
  cancelJob: primary(cancelJob),
  getJob: primary(getJob),
  listJobs: primary(listJobs),
  runningJobs: primary(runningJobs),
  countUntried: primary(countUntried),
  createSync: primary(createSync),
  getSync: primary(getSync),
  readSync: primary(readSync),
  addSyncRows: primary(addSyncRows),
  saveSyncStep: primary(saveSyncStep),
  findRows: readPool(findRows),
  listUnmatched: readPool(listUnmatched),
  findDifferences: readPool(findDifferences),
  listDifferences: readPool(listDifferences),
  closeDifferences: primary(closeDifferences),
  listLeftovers: primary(listLeftovers),
  deleteRows: primary(deleteRows),
  eraseFindings: primary(eraseFindings, LONG_DEADLINE_MS),
};
