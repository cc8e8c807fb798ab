import { InvalidArgumentError } from "commander";
import { messageOf } from "../src/model/errors.js";

export function countUpTo(most: number): (text: string) => number {
  return (text) => {
    const count = Number(text);
    if (Number.isInteger(count) && count >= 1 && count <= most) return count;
    throw new InvalidArgumentError(`Give a whole number from 1 to ${most}.`);
  };
}

export function someOf(known: string[]): (text: string) => string[] {
  return (text) => {
    const names = text.split(",").map((name) => name.trim());
    if (names.every((name) => known.includes(name))) return names;
    throw new InvalidArgumentError(`Choose from ${known.join(", ")}.`);
  };
}

/** A signal ends the work through its own clean-up, so that no server or folder is left. */
export async function runToEnd(work: (interrupted: AbortSignal) => Promise<void>): Promise<void> {
  const interruption = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => interruption.abort(new Error(`stopped by ${signal}`)));
  }
  try {
    await work(interruption.signal);
  } catch (error) {
    console.error(`The benchmark failed: ${messageOf(error)}`);
    process.exitCode = 1;
  }
}

export function rounded(_key: string, value: unknown): unknown {
  return typeof value === "number" ? Number(value.toPrecision(3)) : value;
}
