import { printable } from "../model/text.js";
import { type Log, silentLog } from "../runtime/log.js";

function write(fields: object, message: string): void {
  console.error("%s", printable(`hookledger: ${message} ${JSON.stringify(fields)}`));
}

export const consoleLog: Log = { ...silentLog, warn: write, error: write };
