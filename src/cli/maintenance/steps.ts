import { figure } from "../../model/text.js";
import { SECOND } from "../../model/units.js";
import type { Report } from "../../store/maintenance/task.js";
import { note, progress } from "../output.js";

const LOG_EVERY_MS = 5 * SECOND;

/** Shows the work's steps on stderr: one changing line on a terminal, and a line at a time in a log. */
export async function withSteps<Result>(
  work: (report: Report) => Promise<Result>,
): Promise<Result> {
  let logged = { step: "", at: 0 };
  function report(step: string, done?: number, total = 0): void {
    const line = done === undefined ? step : `${step}: ${figure(done)} of ${figure(total)}`;
    progress(line);
    if (process.stderr.isTTY) return;
    const at = performance.now();
    if (step === logged.step && done !== total && at - logged.at < LOG_EVERY_MS) return;
    logged = { step, at };
    note(line);
  }
  try {
    return await work(report);
  } finally {
    progress("");
  }
}
