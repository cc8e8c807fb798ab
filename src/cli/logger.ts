import { pino } from "pino";
import { printable } from "../model/text.js";
import type { Log } from "../runtime/log.js";

export const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;
export const LOG_FORMATS = ["pretty", "json"] as const;

const COLOURS: Record<string, number> = { debug: 90, info: 32, warn: 33, error: 31 };

/** One line for a person: the time, the level, the message, and then the fields. */
function prettyLine(json: string, colour: boolean): string {
  const { time, level, msg, ...fields } = JSON.parse(json);
  const paint = (code: number | undefined, text: string): string =>
    colour ? `\u001b[${code}m${text}\u001b[0m` : text;
  const pairs = Object.entries(fields)
    .filter(([, value]) => value !== null)
    .map(([name, value]) => {
      const text = typeof value === "string" && /^\S+$/.test(value) ? value : JSON.stringify(value);
      return ` ${paint(90, `${name}=`)}${printable(text)}`;
    });
  const clock = paint(90, new Date(time).toTimeString().slice(0, 8));
  return `${clock} ${paint(COLOURS[level], level.toUpperCase().padEnd(5))} ${msg}${pairs.join("")}\n`;
}

export function createLog(
  level: (typeof LOG_LEVELS)[number],
  format: (typeof LOG_FORMATS)[number],
): Log {
  const colour = process.stderr.isTTY && !process.env.NO_COLOR;
  // A log that cannot be written, on a full disk or a closed pipe, must not stop the gateway.
  process.stderr.on("error", () => {});
  const write = (line: string): void => {
    process.stderr.write(format === "json" ? line : prettyLine(line, colour));
  };
  const formatters = { level: (label: string) => ({ level: label }) };
  return pino(
    { level, base: null, timestamp: pino.stdTimeFunctions.isoTime, formatters },
    { write },
  );
}
