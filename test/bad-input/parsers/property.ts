import fc from "fast-check";
import { expect, test } from "vitest";
import { HookledgerError } from "../../../src/model/errors.js";

/** Set by `npm run fuzz`, which shares its time among the lines that start with `property(`. */
const FUZZ_MS = Number(process.env.FUZZ_MS ?? 0);

const SETTINGS =
  FUZZ_MS > 0
    ? { seed: Number(process.env.FUZZ_SEED), numRuns: 1e9, interruptAfterTimeLimit: FUZZ_MS }
    : { seed: 1, numRuns: 100 };

/** A test that `holds` for every record drawn from `arbitraries`. */
export function property(name, arbitraries, holds) {
  test(name, { timeout: 120_000 + FUZZ_MS }, async ({ annotate }) => {
    const cases = fc.asyncProperty(fc.record(arbitraries), async (drawn) => holds(drawn));
    const run = await fc.check(cases, SETTINGS);
    if (run.failed) throw new Error(fc.defaultReportMessage(run), { cause: run.errorInstance });
    if (FUZZ_MS > 0) await annotate(`${run.numRuns} cases`);
  });
}

/** Text made mostly of a grammar's own pieces, which gets further into a parser than noise does. */
export function soup(pieces, maxLength = 10) {
  const piece = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...pieces) },
    fc.string({ unit: "binary", maxLength: 2 }),
    fc.constantFrom(" ", "\n", "\0", "\ud800", "__proto__", "constructor"),
  );
  return fc.array(piece, { maxLength, size: "max" }).map((parts) => parts.join(""));
}

/** Up to three positions, each with a length to cut and something to put there. */
export function edits(pieces) {
  return fc.array(fc.tuple(fc.nat(), fc.nat(4), soup(pieces, 2)), { maxLength: 3 });
}

export function edited(text, changes) {
  return changes.reduce((current, [place, cut, added]) => {
    const at = place % (current.length + 1);
    return current.slice(0, at) + added + current.slice(at + cut);
  }, text);
}

/** Bad input may end only in a 400 of ours, whose message is safe to print. */
export async function outcomeOf(work) {
  try {
    return { value: await work() };
  } catch (error) {
    if (!(error instanceof HookledgerError)) throw error;
    expect(error.status).toBe(400);
    expect(error.message).toMatch(/^\P{Cc}{10,2000}$/u);
    return { refusal: error.message };
  }
}

/** JSON as a request would carry it. */
export const json = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value)));
