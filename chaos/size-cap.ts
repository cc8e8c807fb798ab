import { execFile } from "node:child_process";
import { statSync } from "node:fs";
import { promisify } from "node:util";

const run = promisify(execFile);

/** Sets the soft RLIMIT_FSIZE of a child: the kernel refuses its writes past that offset. */
export async function capFiles(pid: number, bytes: number | "unlimited"): Promise<void> {
  // A process's own user may set its limits, where root in a container often may not.
  const { uid, gid } = statSync(`/proc/${pid}`);
  const owner = process.getuid?.() === 0 ? { uid, gid } : {};
  await run("prlimit", ["--pid", `${pid}`, `--fsize=${bytes}:`], { cwd: "/", ...owner });
}

/** Why this machine cannot cap that process, or undefined if it can. */
export async function whyNoCap(pid: number): Promise<string | undefined> {
  try {
    await capFiles(pid, "unlimited");
    return undefined;
  } catch (error) {
    return `it needs Linux, and prlimit from util-linux (${String(error).trim()})`;
  }
}
