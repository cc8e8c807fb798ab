import { MINUTE } from "../../model/units.js";
import { LONG_DEADLINE_MS, primary, readPool } from "../operation.js";
import {
  clearPlainTables,
  convertStep,
  emptyLog,
  endConversion,
  readConversion,
} from "./conversion.js";
import { readBody } from "./event-bodies.js";
import { findLastFetch, findOutput, replaceOutput, saveOutputs } from "./outputs.js";
import { unlock } from "./vault.js";

export const bodies = {
  unlock: primary(unlock),
  readBody: primary(readBody),
  findOutput: primary(findOutput),
  saveOutputs: primary(saveOutputs),
  findLastFetch: primary(findLastFetch),
  replaceOutput: primary(replaceOutput),
  readConversion: readPool(readConversion),
  convertStep: primary(convertStep, LONG_DEADLINE_MS),
  clearPlainTables: primary(clearPlainTables, 5 * MINUTE),
  emptyLog: { ...primary(emptyLog), outsideTransaction: true },
  endConversion: primary(endConversion),
};
