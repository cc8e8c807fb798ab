export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const KIB = 1024;
export const MIB = 1024 * KIB;

const DURATION_UNITS = new Map([
  ["d", DAY],
  ["h", HOUR],
  ["m", MINUTE],
  ["s", SECOND],
  ["ms", 1],
]);

const SIZE_UNITS = new Map([
  ["b", 1],
  ["kb", 1e3],
  ["mb", 1e6],
  ["gb", 1e9],
  ["kib", KIB],
  ["mib", MIB],
  ["gib", 1024 * MIB],
]);

function parseQuantity(text: string, units: Map<string, number>): number | undefined {
  const [, amount, unit] = /^(\d{1,12}(?:\.\d{1,6})?) ?([a-z]{1,3})$/.exec(text.trim()) ?? [];
  const factor = units.get(unit ?? "");
  return factor === undefined ? undefined : Math.round(Number(amount) * factor);
}

/** Milliseconds, or undefined for anything but a number with a unit. */
export function parseDuration(text: string): number | undefined {
  return parseQuantity(text, DURATION_UNITS);
}

/** Bytes, or undefined for anything but a number with a unit. */
export function parseSize(text: string): number | undefined {
  return parseQuantity(text.toLowerCase(), SIZE_UNITS);
}

/** For a duration that a schema has already accepted. */
export function millis(duration: string): number {
  const value = parseDuration(duration);
  if (value === undefined) throw new Error(`Not a duration: ${duration}`);
  return value;
}

/** For a size that a schema has already accepted. */
export function bytes(size: string): number {
  const value = parseSize(size);
  if (value === undefined) throw new Error(`Not a size: ${size}`);
  return value;
}

/** The two largest units, for people to read: "2h 5m". */
export function formatDuration(ms: number): string {
  if (ms < SECOND) return `${Math.round(ms)}ms`;
  const parts: string[] = [];
  let rest = Math.round(ms / SECOND) * SECOND;
  for (const [unit, size] of DURATION_UNITS) {
    const count = Math.floor(rest / size);
    rest -= count * size;
    if (count > 0) parts.push(`${count}${unit}`);
  }
  return parts.slice(0, 2).join(" ");
}

export function timestamp(ms: number): string;
export function timestamp(ms: number | null): string | null;
export function timestamp(ms: number | null): string | null {
  return ms === null ? null : new Date(ms).toISOString();
}

/** To the minute, for people to read. */
export function formatMinute(ms: number): string {
  return `${timestamp(ms).slice(0, 16).replace("T", " ")} UTC`;
}
