/**
 * JSONata has only doubles. A number past 2^53 therefore travels through it as marked text: it can
 * be copied, compared for equality and turned into text. Any other use of it is an error.
 */
import type jsonata from "jsonata";
import { randomToken } from "../../model/ids.js";
import { compile } from "./language.js";

/** Random, so that no body can pass its own text off as a number. */
export const MARK = `large${randomToken().slice(0, 12)}:`;
/** A value in JSON, never a key. */
const MARKED = new RegExp(`"${MARK}(-?\\d[\\d.eE+-]*)"(?!:)`, "g");
export const INEXACT =
  "A whole number past 2^53 can only be copied, tested for equality, or made text with $string()";

/** Whether it is a large number, or a list with one in it. */
export function holdsLarge(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(holdsLarge);
  return typeof value === "string" && value.startsWith(MARK);
}

export function unmarked(json: string): string {
  return json.replace(MARKED, "$1");
}

function toText(value: unknown, pretty?: boolean): string | undefined {
  if (typeof value === "string") return value.startsWith(MARK) ? value.slice(MARK.length) : value;
  if (value === undefined) return undefined;
  if (typeof value === "function") return "";
  // As JSONata's own $string does, this hides the noise in a sum such as 0.1 + 0.2.
  const rounded = (_key: string, item: unknown): unknown =>
    typeof item === "number" && !Number.isInteger(item) ? Number(item.toPrecision(15)) : item;
  return unmarked(JSON.stringify(value, rounded, pretty ? 2 : 0));
}

// Otherwise `$map` would pass each index as `pretty`.
Object.defineProperty(toText, "length", { value: 1 });

/** Replaces JSONata's `$clone`, which `~> |…|…|` calls, and which rounds every number to 15 digits. */
function clone(value: unknown): unknown {
  return value === undefined ? undefined : JSON.parse(JSON.stringify(value));
}

type Implementation = (this: unknown, ...args: unknown[]) => unknown;
interface BuiltIn {
  implementation: Implementation;
}

/** The built-in functions that would read a marked number as text. */
const READS_TEXT = [
  ...["length", "substring", "substringBefore", "substringAfter", "uppercase", "lowercase"],
  ...["trim", "pad", "contains", "split", "join", "match", "replace", "eval", "toMillis"],
  ...["base64encode", "base64decode", "encodeUrl", "encodeUrlComponent", "decodeUrl"],
  ...["decodeUrlComponent", "parseInteger", "error"],
];

/** Wraps a built-in. `instead` runs first, and the built-in runs only if that returns undefined. */
async function amended(name: string, instead: (args: unknown[]) => unknown): Promise<BuiltIn> {
  const builtIn: BuiltIn = await compile(`$${name}`).evaluate({});
  const original = builtIn.implementation;
  const implementation: Implementation = function (...args) {
    return instead(args) ?? original.apply(this, args);
  };
  // JSONata reads a function's length and its source to learn its parameters.
  Object.defineProperty(implementation, "length", { value: original.length });
  implementation.toString = () => original.toString();
  return { ...builtIn, implementation };
}

function refuseLarge(value: unknown, position?: unknown): undefined {
  if (holdsLarge(value)) throw Object.assign(new Error(INEXACT), { position });
}

const AMENDED = new Map<string, BuiltIn>();
for (const name of READS_TEXT) AMENDED.set(name, await amended(name, refuseLarge));
AMENDED.set("sort", await amended("sort", ([list, by]) => (by ? undefined : refuseLarge(list))));
AMENDED.set(
  "type",
  await amended("type", ([value]) =>
    typeof value === "string" && holdsLarge(value) ? "number" : undefined,
  ),
);

type Node = Record<string, unknown>;

/** No expression can spell this name, so none can rebind it. */
const AS_TEXT = "as text";

function asText(operand: unknown, position: unknown): Node {
  const procedure = { type: "variable", value: AS_TEXT, position };
  return { type: "function", value: "(", position, arguments: [operand], procedure };
}

function nodesOf(tree: unknown, found = new Set<Node>()): Set<Node> {
  if (typeof tree !== "object" || tree === null || found.has(tree as Node)) return found;
  found.add(tree as Node);
  for (const child of Object.values(tree)) nodesOf(child, found);
  return found;
}

/** The parts of a node that a large number must not reach, since it would act as text there: operands of a comparison or a sort, and object keys. */
function textOperands(node: Node): unknown[] {
  if (node.type === "binary" && /^[<>]=?$/.test(String(node.value))) return [node.lhs, node.rhs];
  if (node.type === "sort") return (node.terms as Node[]).map((term) => term.expression);
  const own = node.type === "unary" && node.value === "{" ? node.lhs : [];
  const pairs = [own, (node.group as Node | undefined)?.lhs ?? []].flat() as unknown[][];
  return pairs.map(([key]) => key);
}

function markLiteral(node: Node, source: string): void {
  const written = /\d[\d.]*([eE][+-]?\d+)?$/.exec(source.slice(0, Number(node.position)))?.[0];
  const sign = Number(node.value) < 0 ? "-" : "";
  Object.assign(node, { type: "string", value: `${MARK}${sign}${written}` });
}

function isInexact(value: unknown): boolean {
  return typeof value === "number" && !(Math.abs(value) <= Number.MAX_SAFE_INTEGER);
}

/** Compiles an expression that keeps large numbers exact, or fails at the step that would not. */
export function compileExact(source: string): jsonata.Expression {
  const expression = compile(source);
  const positions = new Map<unknown, unknown>();
  for (const node of nodesOf(expression.ast())) {
    for (const operand of textOperands(node)) {
      positions.set(operand, (node.group as Node | undefined)?.position ?? node.position);
    }
    if (node.type === "binary" && node.value === "&") {
      node.lhs = asText(node.lhs, node.position);
      node.rhs = asText(node.rhs, node.position);
    } else if (node.type === "number" && isInexact(node.value)) markLiteral(node, source);
  }
  function afterStep(node: Node, _input: unknown, _environment: unknown, result: unknown): void {
    if (positions.has(node)) refuseLarge(result, positions.get(node));
    if (!isInexact(result)) return;
    const message = Number.isFinite(result)
      ? "It calculated a number past 2^53, which cannot be exact"
      : "It calculated a number that is not finite, as a division by zero does";
    throw Object.assign(new Error(message), { position: node.position });
  }
  for (const [name, builtIn] of AMENDED) expression.assign(name, builtIn);
  for (const name of ["string", AS_TEXT]) expression.registerFunction(name, toText, "<x-b?:s>");
  expression.registerFunction("clone", clone, "<(oa)-:o>");
  expression.assign(Symbol.for("jsonata.__evaluate_exit") as unknown as string, afterStep);
  return expression;
}
