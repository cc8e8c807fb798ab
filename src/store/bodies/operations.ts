import { primary } from "../operation.js";
import { readBody } from "./bodies.js";
import { findOutput, saveOutputs } from "./outputs.js";

export const bodies = {
  readBody: primary(readBody),
  findOutput: primary(findOutput),
  saveOutputs: primary(saveOutputs),
};
