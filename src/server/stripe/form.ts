/** Stripe's v1 bodies and all its queries are forms, in which every value is text. */
import { z } from "zod";
import { invalid } from "../../model/errors.js";
import { isObject, type JsonObject } from "../../model/json/values.js";

const MOST_FIELDS = 2000;

/** `a[0]` makes an object and not a list, since it may be a metadata key. `formList` reads it. */
export async function readForm(text: string): Promise<JsonObject> {
  if (text === "") return {};
  if (text.startsWith("{")) throw invalid("/v1 takes a form, such as a=1&b[0]=2, and not JSON.");
  const { default: qs } = await import("qs");
  try {
    return qs.parse(text, {
      parseArrays: false,
      allowPrototypes: true,
      arrayLimit: MOST_FIELDS,
      parameterLimit: MOST_FIELDS,
      throwOnLimitExceeded: true,
    });
  } catch {
    throw invalid(`The form has over ${MOST_FIELDS} fields. Send fewer.`);
  }
}

function toList(given: unknown): unknown {
  if (typeof given === "string") return given === "" ? [] : [given];
  const isIndexed = isObject(given) && Object.keys(given).every((key) => /^\d+$/.test(key));
  return isIndexed ? Object.values(given).flat() : given;
}

/** Takes `a[0]=x`, `a[]=x` and `a=x`, and JSON's own lists. */
export function formList<List extends z.ZodArray>(list: List): z.ZodType<z.output<List>> {
  return z.preprocess(toList, list);
}

export const formBoolean = z
  .enum(["true", "false", "True", "False"], { error: 'Give "true" or "false".' })
  .transform((text) => text.toLowerCase() === "true");

/** Nothing here refers to another object by id, so there is nothing to expand. */
export const expand = formList(z.array(z.string())).optional();
