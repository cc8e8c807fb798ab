import type { JsonObject } from "./values.js";

/** Only a run of 16 digits or an exponent can make a whole number that a double cannot hold. */
const MAY_BE_LARGE = /\d{16}|\d[eE]\+?\d+([\s,\]}]|$)/;

function endOfString(json: string, opening: number): number {
  let index = opening + 1;
  while (json[index] !== '"') index += json[index] === "\\" ? 2 : 1;
  return index + 1;
}

/** Valid JSON, with quotes around each number past 2^53. */
function withLargeQuoted(json: string): string {
  const token = /"|-?\d[\d.eE+-]*/g;
  let quoted = "";
  let copied = 0;
  for (let found = token.exec(json); found !== null; found = token.exec(json)) {
    const [written] = found;
    if (written === '"') token.lastIndex = endOfString(json, found.index);
    else if (Math.abs(Number(written)) > Number.MAX_SAFE_INTEGER) {
      quoted += `${json.slice(copied, found.index)}"${written}"`;
      copied = token.lastIndex;
    }
  }
  return quoted + json.slice(copied);
}

type Large = (written: string) => unknown;

/**
 * Merges two parses of one text. Where `rounded` has a number and `quoted` has a string, the number
 * lost precision, and `large` rebuilds it from the digits.
 */
function restore(rounded: unknown, quoted: unknown, large: Large): unknown {
  if (typeof rounded === "number" && typeof quoted === "string") return large(quoted);
  if (typeof rounded !== "object" || rounded === null) return rounded;
  const parts = rounded as JsonObject;
  for (const key of Array.isArray(rounded) ? rounded.keys() : Object.keys(rounded)) {
    parts[key] = restore(parts[key], (quoted as JsonObject)[key], large);
  }
  return parts;
}

/**
 * Like `JSON.parse`, but a whole number past 2^53 is given to `large` as it was written. Intake runs
 * this on the event loop, where lossless-json took 2.4 s for 20 MB; two native parses are faster.
 */
export function parseExact(text: string, large: Large): unknown {
  const rounded: unknown = JSON.parse(text);
  const quoted = MAY_BE_LARGE.test(text) ? withLargeQuoted(text) : text;
  return quoted.length === text.length ? rounded : restore(rounded, JSON.parse(quoted), large);
}

const WHOLE = /^-?\d{1,400}$/;

export function toBigInt(written: string): bigint | number {
  return WHOLE.test(written) ? BigInt(written) : Number(written);
}

export function isWholeNumber(text: string): boolean {
  return WHOLE.test(text);
}
