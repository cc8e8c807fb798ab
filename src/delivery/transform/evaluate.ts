/**
 * JSONata has only doubles. A number past 2^53 therefore travels through it as marked text: it can
 * be copied, compared for equality and turned into text, and any arithmetic on it is an error.
 */
import type jsonata from "jsonata";
import { parseBody } from "../../model/body.js";
import type { Headers } from "../../model/event.js";
import { randomToken } from "../../model/ids.js";
import { MIB } from "../../model/units.js";
import { compile, describeFault, TRANSFORM_LIMITS } from "./language.js";

export interface Task {
  source: string;
  body: Uint8Array;
  headers: Headers;
}

export type Outcome = { output: Uint8Array } | { problem: string };

/** Random, so that no body can pass its own text off as a number. */
const MARK = `large${randomToken().slice(0, 12)}:`;
const MARKED = new RegExp(`"${MARK}(-?\\d[\\d.eE+-]*)"`, "g");
const INEXACT =
  "A whole number past 2^53 can be copied, or made text with $string(), but not calculated with.";

function toText(value: unknown, pretty?: boolean): string | undefined {
  if (typeof value === "string") return value.startsWith(MARK) ? value.slice(MARK.length) : value;
  if (typeof value === "function") return "";
  // As JSONata's own $string does, this hides the noise in a sum such as 0.1 + 0.2.
  const rounded = (_key: string, item: unknown): unknown =>
    typeof item === "number" && !Number.isInteger(item) ? Number(item.toPrecision(15)) : item;
  return JSON.stringify(value, rounded, pretty ? 2 : 0)?.replace(MARKED, "$1");
}

type Node = Record<string, unknown>;

function asText(operand: unknown, position: unknown): Node {
  const procedure = { type: "variable", value: "string", position };
  return { type: "function", value: "(", position, arguments: [operand], procedure };
}

/** Marks the expression's own large numbers, and makes `&` go through `$string`. */
function adapt(tree: unknown, source: string, seen = new Set<unknown>()): void {
  if (typeof tree !== "object" || tree === null || seen.has(tree)) return;
  seen.add(tree);
  const node = tree as Node;
  for (const child of Object.values(node)) adapt(child, source, seen);
  if (node.type === "binary" && node.value === "&") {
    node.lhs = asText(node.lhs, node.position);
    node.rhs = asText(node.rhs, node.position);
  } else if (node.type === "number" && Math.abs(Number(node.value)) > Number.MAX_SAFE_INTEGER) {
    const written = /\d[\d.]*([eE][+-]?\d+)?$/.exec(source.slice(0, Number(node.position)))?.[0];
    Object.assign(node, {
      type: "string",
      value: `${MARK}${Number(node.value) < 0 ? "-" : ""}${written}`,
    });
  }
}

const MOST_COMPILED = 200;
const compiled = new Map<string, jsonata.Expression>();

function expressionFor(source: string): jsonata.Expression {
  let expression = compiled.get(source);
  if (expression === undefined) {
    expression = compile(source);
    adapt(expression.ast(), source);
    expression.registerFunction("string", toText, "<x-b?:s>");
    if (compiled.size >= MOST_COMPILED) compiled.clear();
    compiled.set(source, expression);
  }
  return expression;
}

function exactOnly(_key: string, value: unknown): unknown {
  if (typeof value === "number" && !(Math.abs(value) <= Number.MAX_SAFE_INTEGER)) {
    throw new Error("It calculated a number past 2^53, which cannot be exact");
  }
  const isFunction = typeof value === "object" && value !== null && "_jsonata_lambda" in value;
  if (isFunction || typeof value === "function") throw new Error("Its result holds a function");
  return value;
}

export async function evaluate({ source, body, headers }: Task): Promise<Outcome> {
  const input = parseBody(body, headers, (written) => `${MARK}${written}`);
  if (input === undefined) return { problem: "The event's body is neither JSON nor a form." };
  try {
    const result: unknown = await expressionFor(source).evaluate(input);
    if (result === undefined) {
      return { problem: "It gave no result for this event. To leave events out, use a filter." };
    }
    const text = JSON.stringify(result, exactOnly).replace(MARKED, "$1");
    if (text.includes(MARK)) return { problem: INEXACT };
    const output = Buffer.from(text);
    if (output.length <= TRANSFORM_LIMITS.outputBytes) return { output };
    return { problem: `Its result is over ${TRANSFORM_LIMITS.outputBytes / MIB} MiB.` };
  } catch (fault) {
    const problem = describeFault(source, fault).replaceAll(MARK, "");
    const { value, value2 } = fault as { value?: unknown; value2?: unknown };
    const isMarked = [value, value2]
      .flat()
      .some((item) => typeof item === "string" && item.startsWith(MARK));
    return { problem: isMarked ? `${problem} ${INEXACT}` : problem };
  }
}
