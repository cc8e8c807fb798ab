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

/**
 * Why this platform cannot cap a process, or undefined if it can. Where it has the means and they
 * fail, this throws, so that the run does not pass without the fault.
 */
export async function whyNoCap(pid: number): Promise<string | undefined> {
  if (process.platform !== "linux") return "it needs Linux";
  try {
    await capFiles(pid, "unlimited");
    return undefined;
  } catch (error) {
    const { code, path } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" && path === "prlimit") return "it needs prlimit, from util-linux";
    throw error;
  }
}
