import { z } from "zod";
import { invalid } from "../errors.js";
import { didYouMean, printable, quoted } from "../text.js";
import { bytes, millis, parseDuration, parseSize } from "../units.js";

/** An object that refuses an unknown field, and suggests the nearest known one. */
export function fields<Shape extends z.ZodRawShape>(
  shape: Shape,
): ReturnType<typeof z.strictObject<Shape>> {
  const known = Object.keys(shape);
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== "unrecognized_keys") return undefined;
      const advice = didYouMean(issue.keys[0] ?? "", known);
      return `Unknown field.${advice || ` The fields are: ${known.join(", ") || "none"}.`}`;
    },
  });
}

export const name = z
  .string()
  .regex(/^[a-z0-9_-]{1,64}$/, 'A name is 1 to 64 lower-case letters, digits, "-" and "_".');

/**
 * Catches two types written as one item, which would match nothing. A space alone does not show
 * that, since some senders' types contain spaces.
 */
function isOneType(text: string): boolean {
  return !text.includes(",") && text.split(/\s+/).filter((word) => word.includes(".")).length < 2;
}

const typePattern = z
  .string()
  .trim()
  .min(1)
  .max(255)
  .refine(
    isOneType,
    'Make each event type an item of its own, as in ["invoice.paid", "charge.*"].',
  );

export const typePatterns = z.array(typePattern).max(1000);

const DURATION_ADVICE = 'Give a duration with a unit, such as "250ms", "5s" or "3d".';

export function duration(min: string, max: string): z.ZodString {
  return z.string({ error: DURATION_ADVICE }).superRefine((text, context) => {
    const value = parseDuration(text);
    if (value === undefined) context.addIssue(DURATION_ADVICE);
    else if (value < millis(min) || value > millis(max)) {
      context.addIssue(`Give a duration from ${min} to ${max}.`);
    }
  });
}

const SIZE_ADVICE = 'Give a size with a unit, such as "512KiB" or "10MiB".';

export function size(min: string, max: string): z.ZodString {
  return z.string({ error: SIZE_ADVICE }).superRefine((text, context) => {
    const value = parseSize(text);
    if (value === undefined) context.addIssue(SIZE_ADVICE);
    else if (value < bytes(min) || value > bytes(max)) {
      context.addIssue(`Give a size from ${min} to ${max}.`);
    }
  });
}

/** From a query string, where every value is text. */
export function wholeNumber(min: number, max: number): z.ZodCoercedNumber {
  const error = `Give a whole number from ${min} to ${max}.`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
}

export const time = z.iso.datetime({
  offset: true,
  error: 'Give an RFC 3339 time, such as "2026-01-31T09:00:00Z".',
});

function typeAdvice(expected: string, input: unknown): string {
  if (input === null) return " Give a value, or leave it out.";
  if (expected === "boolean") return " Write true or false, with no quotes.";
  if (expected === "string" && typeof input === "number") return " Put it in double quotes.";
  if (typeof input !== "string") return "";
  if (expected === "number") return " Write only digits, with no quotes.";
  return expected === "array" ? " Put it in a list, as in [a, b]." : "";
}

const explain: z.core.$ZodErrorMap = (issue) => {
  if (issue.code === "invalid_type") {
    if (issue.input === undefined) return "This field is required.";
    const found = Array.isArray(issue.input) ? "array" : typeof issue.input;
    const expected = issue.expected === "record" ? "object" : issue.expected;
    return `Expected ${expected}, but found ${issue.input === null ? "null" : found}.${typeAdvice(expected, issue.input)}`;
  }
  if (issue.code === "invalid_value") {
    const allowed = issue.values.map(String);
    const advice = typeof issue.input === "string" ? didYouMean(issue.input, allowed) : "";
    return `Give one of ${allowed.map(quoted).join(", ")}.${advice}`;
  }
  if (issue.code === "invalid_key") return issue.issues[0]?.message;
  return undefined;
};

export interface Problem {
  path: PropertyKey[];
  message: string;
}

/** The value, or the problem most worth fixing first: a misspelt field explains a missing one. */
export function check<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): { value: z.output<Schema> } | Problem {
  const result = schema.safeParse(input, { error: explain });
  if (result.success) return { value: result.data };
  const { issues } = result.error;
  const misspelt = issues.find((issue) => issue.code === "unrecognized_keys");
  const issue = misspelt ?? issues[0];
  const path = [issue?.path ?? [], misspelt?.keys[0] ?? []].flat();
  return { path, message: issue?.message ?? "Invalid input." };
}

export function parse<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  at?: string,
): z.output<Schema> {
  const result = check(schema, input);
  if ("value" in result) return result.value;
  const { message } = result;
  const param = printable([at ?? [], result.path].flat().join(".").slice(0, 300));
  throw param === "" ? invalid(message) : invalid(`${param}: ${message}`, param);
}
