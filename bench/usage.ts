import { readFileSync } from "node:fs";

/** Linux counts processor time in hundredths of a second. */
const TICK_MS = 10;

function readProc(path: string): string | undefined {
  try {
    return readFileSync(`/proc/${path}`, "utf8");
  } catch {
    return undefined;
  }
}

/** Null where there is no /proc. */
export function rssMiB(pid: number, when: "now" | "peak"): number | null {
  const line = when === "peak" ? /^VmHWM:\s*(\d+)/m : /^VmRSS:\s*(\d+)/m;
  const kiB = line.exec(readProc(`${pid}/status`) ?? "")?.[1];
  return kiB === undefined ? null : Number(kiB) / 1024;
}

/** The processor time of a process and its children, living or ended. Zero where there is no /proc. */
export function cpuMs(pid: number | undefined): number {
  const afterName = readProc(`${pid}/stat`)?.split(") ").at(-1) ?? "";
  const ticks = afterName.split(" ").slice(11, 15).map(Number);
  const children = readProc(`${pid}/task/${pid}/children`)?.match(/\d+/g) ?? [];
  const parts = [...ticks.map((count) => count * TICK_MS), ...children.map(Number).map(cpuMs)];
  return parts.reduce((sum, ms) => sum + ms, 0);
}
