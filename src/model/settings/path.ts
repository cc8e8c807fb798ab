import { z } from "zod";
import { CREDENTIAL_HEADER } from "../event.js";
import { providerRecord } from "../records/event.js";
import { stepsOf } from "../rules/paths.js";
import { didYouMean } from "../text.js";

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
