import { createRequire } from "node:module";
import type jsonata from "jsonata";
import { printable } from "../../model/text.js";
import { MIB, SECOND } from "../../model/units.js";

export const TRANSFORM_LIMITS = { timeMs: 2 * SECOND, memoryMib: 256, outputBytes: 25 * MIB };

/** Loaded on use: most gateways have no transform. */
export function compile(source: string): jsonata.Expression {
  const parse: typeof jsonata = createRequire(import.meta.url)("jsonata");
  return parse(source, { timeout: TRANSFORM_LIMITS.timeMs, stack: 1000, sequence: 1_000_000 });
}

/** JSONata throws plain objects, whose `position` is the end of the token at fault. */
export function describeFault(source: string, fault: unknown): string {
  const { message, position, code } = fault as Partial<jsonata.JsonataError>;
  const text = printable(String(message ?? fault).slice(0, 500));
  const what = code === undefined ? text : `${text} (${code})`;
  if (position === undefined) return `${what}.`;
  const lines = source.slice(0, position).split("\n");
  const location =
    lines.length > 1 ? ` (line ${lines.length}, column ${lines.at(-1)?.length})` : "";
  return `${what}, at position ${position}${location}.`;
}

export function syntaxProblem(source: string): string | undefined {
  try {
    compile(source);
    return undefined;
  } catch (fault) {
    return describeFault(source, fault);
  }
}
