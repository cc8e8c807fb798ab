import { z } from "zod";
import { pathOr } from "./path.js";
import { check, fields, type Problem } from "./validation.js";

const operator = z.enum([
  ...(["eq", "ne", "gt", "gte", "lt", "lte"] as const),
  ...(["in", "contains", "startsWith", "endsWith", "exists"] as const),
]);
export type Operator = z.infer<typeof operator>;

type Comparison = { path: string; op: Operator; value?: unknown };
export type Filter = { all: Filter[] } | { any: Filter[] } | { not: Filter } | Comparison;

const DEEPEST = 16;
const MOST_NODES = 500;
/** A number such as "10,000" would be read as text, and so would match no comparison with a number. */
const GROUPED_DIGITS = /^-?\d{1,3}([,_'\s]\d{3}){1,6}(\.\d+)?$/;

const children = z.array(z.unknown()).min(1, "List at least one condition.").optional();
const node = fields({
  all: children,
  any: children,
  not: z.unknown().optional(),
  path: pathOr().optional(),
  op: operator.optional(),
  value: z.unknown().optional(),
});

function scalarProblem(value: unknown): string | undefined {
  if (typeof value === "number" && !(Math.abs(value) <= Number.MAX_SAFE_INTEGER)) {
    return "Write a number past 2^53 in quotes, so that it stays exact.";
  }
  const isScalar = value === null || ["string", "number", "boolean"].includes(typeof value);
  return isScalar ? undefined : "Give text, a number, true, false or null.";
}

function valueProblem(op: Operator, value: unknown): string | undefined {
  if (op === "exists") {
    return value === undefined || typeof value === "boolean" ? undefined : "Give true or false.";
  }
  if (op === "in") {
    if (!Array.isArray(value) || value.length > 10_000)
      return "Give a list of up to 10,000 values.";
    return value.map(scalarProblem).find((problem) => problem !== undefined);
  }
  if (op.endsWith("With") && typeof value !== "string") return "Give text.";
  if (/^[gl]te?$/.test(op) && typeof value !== "number") {
    if (typeof value !== "string") return "Give a number or text.";
    if (GROUPED_DIGITS.test(value)) return "Write the number with no separators, as in 10000.";
  }
  return scalarProblem(value);
}

function filterProblem(
  input: unknown,
  depth: number,
  seen: { nodes: number },
): Problem | undefined {
  if (depth > DEEPEST || ++seen.nodes > MOST_NODES) {
    const message = `A filter may nest ${DEEPEST} deep, and have ${MOST_NODES} conditions. Use "in" for a long list.`;
    return { path: [], message };
  }
  const result = check(node, input);
  if (!("value" in result)) return result;
  const { all, any, not, path, op, value } = result.value;
  const forms = [all, any, not, path ?? op ?? value].filter((form) => form !== undefined);
  if (forms.length !== 1) {
    const message = 'Give one of "all", "any", "not", or a comparison: "path", "op" and "value".';
    return { path: [], message };
  }
  const nested = not === undefined ? (all ?? any) : [not];
  for (const [index, child] of nested?.entries() ?? []) {
    const problem = filterProblem(child, depth + 1, seen);
    const location = not === undefined ? [all ? "all" : "any", index] : ["not"];
    if (problem !== undefined) return { ...problem, path: [...location, ...problem.path] };
  }
  if (nested !== undefined) return undefined;
  if (path === undefined || op === undefined) {
    return { path: [path === undefined ? "path" : "op"], message: "This field is required." };
  }
  const message = valueProblem(op, value);
  return message === undefined ? undefined : { path: ["value"], message };
}

export const filter = z
  .record(z.string(), z.unknown())
  .superRefine((input, context) => {
    const problem = filterProblem(input, 1, { nodes: 0 });
    if (problem !== undefined) context.addIssue({ code: "custom", ...problem });
  })
  .describe(
    "{all: […]}, {any: […]}, {not: …} or {path, op, value}",
  ) as z.ZodType as z.ZodType<Filter>;
