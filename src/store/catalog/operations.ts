import { LONG_DEADLINE_MS, primary } from "../operation.js";
import { readResources, writeResources } from "./resources.js";

export const catalog = {
  readResources: primary(readResources),
  writeResources: primary(writeResources, LONG_DEADLINE_MS),
};
