import type { Headers } from "../event.js";
import { dig } from "../json/values.js";
import type { ProviderRecord } from "../records/event.js";

/** The parts of an event that a path can read. `body` is parsed only when a path reads it. */
export interface Readable {
  readonly provider: ProviderRecord;
  readonly headers: Headers;
  readonly body: unknown;
}

/** `a.b[0].c` and `a.b.0.c` are the same. */
export function stepsOf(path: string): string[] {
  return path.replace(/\[(\d+)\]/g, ".$1").split(".");
}

export function readPath(event: Readable, path: string): unknown {
  const [root, ...rest] = stepsOf(path);
  if (root === "headers") return dig(event.headers, rest.join(".").toLowerCase());
  return dig(root === "provider" ? event.provider : event.body, ...rest);
}
