import type jsonata from "jsonata";
import type { Headers } from "../../model/event.js";
import { parseBody } from "../../model/json/body.js";
import { MIB } from "../../model/units.js";
import { describeFault, TRANSFORM_LIMITS } from "./language.js";
import { compileExact, holdsLarge, INEXACT, MARK, unmarked } from "./large-numbers.js";

export interface Task {
  source: string;
  body: Uint8Array;
  headers: Headers;
}

export type Outcome = { output: Uint8Array } | { problem: string };

const MOST_COMPILED = 200;
const compiled = new Map<string, jsonata.Expression>();

function expressionFor(source: string): jsonata.Expression {
  let expression = compiled.get(source);
  if (expression === undefined) {
    expression = compileExact(source);
    if (compiled.size >= MOST_COMPILED) compiled.clear();
    compiled.set(source, expression);
  }
  return expression;
}

function dataOnly(_key: string, value: unknown): unknown {
  // A lambda is an object that can be applied.
  const isLambda = typeof (value as { apply?: unknown } | null)?.apply === "function";
  if (isLambda) throw new Error("Its result holds a function");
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
    const text = unmarked(JSON.stringify(result, dataOnly));
    if (text.includes(MARK)) return { problem: `${INEXACT}.` };
    const output = Buffer.from(text);
    if (output.length <= TRANSFORM_LIMITS.outputBytes) return { output };
    return { problem: `Its result is over ${TRANSFORM_LIMITS.outputBytes / MIB} MiB.` };
  } catch (fault) {
    const problem = describeFault(source, fault).replaceAll(MARK, "");
    const { value, value2 } = fault as { value?: unknown; value2?: unknown };
    return { problem: holdsLarge([value, value2]) ? `${problem} ${INEXACT}.` : problem };
  }
}
