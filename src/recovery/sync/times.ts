/** Reads a time as a database, a spreadsheet or an ORM writes it. */

import type { SyncTerms } from "../../model/records/sync.js";
import type { TimeSpan } from "../../model/sync-state.js";

export type TimeOptions = Pick<SyncTerms, "dateOrder" | "timeZone">;

/** Why a value cannot be read, as the rest of a sentence that starts with the value. */
export class Unreadable {
  constructor(readonly cause: string) {}
}

const NOT_A_TIME = new Unreadable(
  'is not a time. Write it as "2026-01-31 09:00:00", or as seconds since the epoch.',
);
const DAY_SECONDS = 86_400;
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const CLOCK =
  /(?:T|,?\s+(?:at\s+)?)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*([ap]\.?m\.?)?\s*(.*)$/i;
const OFFSET = /^(?:Z|UTC|GMT)?\s*(?:([+-])(\d\d?):?(\d\d)?)?(?:\s*(?:UTC|\(.*\)|\[.*\]))?$/i;

function fromEpoch(text: string): TimeSpan | Unreadable {
  if (/e/i.test(text)) {
    return new Unreadable(
      "was rounded by a spreadsheet. Format the column as a whole number, and export it again.",
    );
  }
  let number = Number(text.replace(",", "."));
  if (number > 0 && number < 1e8) {
    return new Unreadable(
      "is too small for seconds since the epoch, and may be a spreadsheet's day number. Export the column as dates.",
    );
  }
  // Milliseconds, microseconds or nanoseconds. As seconds it would lie past the year 5000.
  while (number >= 1e11) number /= 1000;
  return [Math.floor(number), Math.floor(number)];
}

type CalendarDate = [year: number, month: number, day: number];

function fullYear(written: string): number {
  return written.length === 2 ? 2000 + Number(written) : Number(written);
}

function withMonthName(text: string): CalendarDate | Unreadable {
  const words = text.toLowerCase().match(/[a-z]{3,}/g) ?? [];
  const month = MONTHS.findIndex((name) => words.some((word) => word.startsWith(name))) + 1;
  const [first, second, ...rest] = text.match(/\d+/g) ?? [];
  if (month === 0 || !first || !second || rest.length > 0) return NOT_A_TIME;
  return first.length === 4
    ? [Number(first), month, Number(second)]
    : [fullYear(second), month, Number(first)];
}

function readDate(text: string, order: TimeOptions["dateOrder"]): CalendarDate | Unreadable {
  if (/[a-z]/i.test(text)) return withMonthName(text);
  const parts = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?$/.exec(text);
  if (parts === null) return NOT_A_TIME;
  const [, start = "", separator, middle, end = ""] = parts;
  const [first, second] = [Number(start), Number(middle)];
  if (start.length === 4) return [first, second, Number(end)];
  // No country writes the month first with dots.
  const isDayFirst = order ? order === "dmy" : separator === "." || first > 12;
  if (!order && !isDayFirst && second <= 12 && first !== second) {
    return new Unreadable(
      'could have the day or the month first. Say which with --date-order dmy or mdy ("dateOrder").',
    );
  }
  return isDayFirst ? [fullYear(end), second, first] : [fullYear(end), first, second];
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** In seconds, east of UTC. */
function offsetAt(timeZone: string, seconds: number): number {
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  if (formats.size < 100) formats.set(timeZone, format);
  return readOffset(format.format(seconds * 1000).replace(/^.*GMT/, "")) ?? 0;
}

function readOffset(text: string): number | undefined {
  const parts = OFFSET.exec(text);
  if (parts === null) return undefined;
  const [, sign, hours = "0", minutes = "0"] = parts;
  return (sign === "-" ? -60 : 60) * (Number(hours) * 60 + Number(minutes));
}

/** The moments at which the zone's clocks showed this time: two in the hour that is repeated. */
function inZone(wallClock: number, timeZone: string | undefined): number[] {
  if (timeZone === undefined) return [wallClock];
  const offsets = [-DAY_SECONDS, DAY_SECONDS].map((apart) => offsetAt(timeZone, wallClock + apart));
  const moments = offsets.map((offset) => wallClock - offset);
  const real = moments.filter((moment) => moment + offsetAt(timeZone, moment) === wallClock);
  return real.length > 0 ? real : moments;
}

export function readTime(value: unknown, options: TimeOptions): TimeSpan | Unreadable {
  if (typeof value !== "string" && typeof value !== "number") return NOT_A_TIME;
  const text = String(value).normalize("NFKC").replace(/\s+/g, " ").trim();
  if (text.length > 100) return NOT_A_TIME;
  if (/^\d{1,3}([,.' ])\d{3}(\1\d{3})+$/.test(text)) return fromEpoch(text.replace(/\D/g, ""));
  if (/^\d+([.,]\d+)?(e\+?\d+)?$/i.test(text)) return fromEpoch(text);

  const clock = CLOCK.exec(text);
  const date = readDate(text.slice(0, clock?.index), options.dateOrder);
  if (date instanceof Unreadable) return date;
  const [year, month, day] = date;
  const midnight = new Date(Date.UTC(year, month - 1, day));
  if (year < 1000 || midnight.getUTCMonth() !== month - 1) return NOT_A_TIME;

  const [, hour = "0", minute = "0", second, half, zone = ""] = clock ?? [];
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  if (hours > 23 || Number(minute) > 59 || Number(second ?? 0) > 59) return NOT_A_TIME;
  const first =
    midnight.getTime() / 1000 + hours * 3600 + Number(minute) * 60 + Number(second ?? 0);
  let length = 1;
  if (second === undefined) length = clock === null ? DAY_SECONDS : 60;
  const last = first + length - 1;

  if (zone === "") {
    const { timeZone } = options;
    return [Math.min(...inZone(first, timeZone)), Math.max(...inZone(last, timeZone))];
  }
  const offset = readOffset(zone);
  if (offset !== undefined) return [first - offset, last - offset];
  return new Unreadable(
    'names its time zone by letters that several zones share. Export it with an offset, such as "+01:00".',
  );
}
