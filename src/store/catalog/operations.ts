import { LONG_DEADLINE_MS, primary } from "../operation.js";
import { readResources, readSealedRows, writeResources } from "./resources.js";

export const catalog = {
  readResources: primary(readResources),
  readSealedRows: primary(readSealedRows),
  writeResources: primary(writeResources, LONG_DEADLINE_MS),
};
