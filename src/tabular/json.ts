/** Reads a JSON list of objects, or JSON Lines, one object at a time. */

import { parseExact } from "../model/json/exact.js";
import type { JsonObject } from "../model/json/values.js";
import { FileFault } from "./text.js";

const LONGEST_OBJECT = 16_000_000;

/** Not the model's `isObject`, whose module needs Node's Buffer and so does not load in a browser. */
function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** An export tool may wrap the rows, as in {"rows": […]}. A row itself has an id. */
function unwrapped(object: JsonObject, isIdColumn: (name: string) => boolean): JsonObject[] {
  if (Object.keys(object).some(isIdColumn)) return [object];
  const lists = Object.values(object).filter(Array.isArray);
  const [list] = lists;
  return list !== undefined && lists.length === 1 && list.every(isObject) ? list : [object];
}

function parseObject(text: string, line: number): JsonObject {
  try {
    return parseExact(text, String) as JsonObject;
  } catch {
    throw new FileFault(`The object that starts on line ${line} is not valid JSON.`);
  }
}

export async function* jsonRows(
  texts: AsyncIterable<string>,
  isIdColumn: (name: string) => boolean,
): AsyncGenerator<JsonObject> {
  let [line, startLine, depth] = [1, 1, 0];
  let [inList, inString, isEscaped, inRemark] = [false, false, false, false];
  /** The part of the current object that earlier chunks held. */
  let begun = "";
  for await (const text of texts) {
    let start = 0;
    for (let index = 0; index < text.length; index++) {
      const character = text.charAt(index);
      if (character === "\n") line++;
      if (inRemark) {
        inRemark = character !== "\n";
      } else if (inString) {
        inString = isEscaped || character !== '"';
        isEscaped = !isEscaped && character === "\\";
      } else if (character === "{") {
        if (depth++ === 0) [start, startLine] = [index, line];
      } else if (depth > 0) {
        inString = character === '"';
        if (character !== "}" || --depth > 0) continue;
        const object = parseObject(begun + text.slice(start, index + 1), startLine);
        begun = "";
        yield* inList ? [object] : unwrapped(object, isIdColumn);
      } else if (character === (inList ? "]" : "[")) {
        inList = !inList;
      } else if ("#/`".includes(character)) {
        inRemark = true;
      } else if (!/[\s,]/.test(character)) {
        throw new FileFault(
          `Line ${line} holds something other than an object. Each row is one, such as {"id": "sub_…"}.`,
        );
      }
    }
    if (depth > 0) begun += text.slice(start);
    if (begun.length > LONGEST_OBJECT) {
      throw new FileFault(
        `The object that starts on line ${startLine} is too long. Export a plain list, or JSON Lines.`,
      );
    }
  }
  if (depth > 0 || inList) {
    const what = depth > 0 ? `the object that starts on line ${startLine}` : "its list";
    throw new FileFault(`The file ends inside ${what}, so it was cut short. Export it again.`);
  }
}
