import { type Command, Option } from "commander";
import { invalid } from "../../../model/errors.js";
import type { JsonObject } from "../../../model/json/values.js";
import { jsonObjectIn, readInput } from "./settings-input.js";

// The flags for a filter and a transform, which `preview` and `destinations` share.

export interface RuleFlags {
  filter?: string;
  filterFile?: string;
  transform?: string;
  transformFile?: string;
}

export function ruleOptions(): Option[] {
  return [
    new Option("--filter <json>", "a condition on the event, as JSON"),
    new Option("--filter-file <file>", "the same from a file; - reads stdin").conflicts("filter"),
    new Option("--transform <jsonata>", "a JSONata expression that makes the body to send"),
    new Option("--transform-file <file>", "the same from a file; - reads stdin").conflicts(
      "transform",
    ),
  ];
}

function parseFilter(json: string): JsonObject {
  const parsed = jsonObjectIn(json);
  if ("fields" in parsed) return parsed.fields;
  throw invalid(
    `The filter is not a JSON object${parsed.position}. Give one such as {"path":"body.data.object.amount","op":"gte","value":10000}.`,
  );
}

export async function rulesFrom(
  command: Command,
  { filter, filterFile, transform, transformFile }: RuleFlags,
): Promise<{ filter: JsonObject | undefined; transform: string | undefined }> {
  const json = filterFile === undefined ? filter : await readInput(command, filterFile);
  return {
    filter: json === undefined ? undefined : parseFilter(json),
    transform: transformFile === undefined ? transform : await readInput(command, transformFile),
  };
}
