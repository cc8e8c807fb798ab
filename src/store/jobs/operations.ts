import { LONG_DEADLINE_MS, primary, searchPool } from "../operation.js";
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
import { stepJob } from "./steps.js";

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
};
