import { z } from "zod";
import { CREDENTIAL_HEADER, type Headers, type ProviderRecord, providerRecord } from "./event.js";
import { dig } from "./json.js";
import { didYouMean } from "./text.js";

/** What a path can reach. `body` is parsed only if one does. */
export interface Readable {
  readonly provider: ProviderRecord;
  readonly headers: Headers;
  readonly body: unknown;
}

/** `a.b[0].c` and `a.b.0.c` are the same. */
export function stepsOf(path: string): string[] {
  return path.replace(/\[(\d+)\]/g, ".$1").split(".");
}

function pathProblem(path: string): string | undefined {
  const [root = "", ...rest] = stepsOf(path);
  if (!["provider", "body", "headers"].includes(root) || rest.length === 0) {
    return 'Start the path with "provider.", "body." or "headers.", as in "body.data.object.amount".';
  }
  if (rest.includes("")) return "The path has an empty step. Remove the extra dot.";
  const known = Object.keys(providerRecord.shape);
  const field = rest.join(".");
  if (root === "headers" && CREDENTIAL_HEADER.test(field.toLowerCase())) {
    return "A header with this name may hold a credential, so it is never kept. Use another field.";
  }
  if (root !== "provider" || known.includes(field)) return undefined;
  return `Unknown provider field.${didYouMean(field, known) || ` The fields are: ${known.join(", ")}.`}`;
}

export function pathOr(...words: string[]): z.ZodString {
  return z
    .string()
    .max(500)
    .trim()
    .superRefine((text, context) => {
      const problem = words.includes(text) ? undefined : pathProblem(text);
      if (problem === undefined) return;
      const others = words.length > 0 ? ` Or give "${words.join('" or "')}".` : "";
      context.addIssue(`${problem}${others}`);
    });
}

export function readPath(event: Readable, path: string): unknown {
  const [root, ...rest] = stepsOf(path);
  if (root === "headers") return dig(event.headers, rest.join(".").toLowerCase());
  return dig(root === "provider" ? event.provider : event.body, ...rest);
}
