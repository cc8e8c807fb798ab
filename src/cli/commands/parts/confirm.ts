import { createInterface } from "node:readline";
import { note } from "../../output.js";

/** End of input with no reply, as in a script, counts as no. */
export async function confirmed(question: string): Promise<boolean> {
  note(`${question} [y/N]`);
  const lines = createInterface({ input: process.stdin });
  try {
    const { value = "" } = await lines[Symbol.asyncIterator]().next();
    return /^y(es)?$/i.test(value.trim());
  } finally {
    lines.close();
  }
}
