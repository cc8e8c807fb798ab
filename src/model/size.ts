import { KIB } from "./units.js";

const UNITS = ["KiB", "MiB", "GiB", "TiB"];

/** For people to read, and rounded down, so that it never promises room that is not there: "3.7 MiB". */
export function formatSize(bytes: number): string {
  const index = Math.max(
    0,
    UNITS.findLastIndex((_, power) => bytes >= KIB ** (power + 1)),
  );
  const amount = bytes / KIB ** (index + 1);
  return `${amount < 10 ? Math.floor(amount * 10) / 10 : Math.floor(amount)} ${UNITS[index]}`;
}
