import { primary, readPool } from "../operation.js";
import { addCliSession, readCliSession, saveCliSession } from "./cli-sessions.js";
import { resendToListeners } from "./resends.js";
import { countTail, readTail, tailEnd } from "./tail.js";

export const listeners = {
  tailEnd: readPool(tailEnd),
  readTail: readPool(readTail),
  countTail: readPool(countTail),
  resendToListeners: primary(resendToListeners),
  readCliSession: primary(readCliSession),
  saveCliSession: primary(saveCliSession),
  addCliSession: primary(addCliSession),
};
