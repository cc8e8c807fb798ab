import { invalid, messageOf } from "../model/errors.js";
import { parseExact, toBigInt } from "../model/json/exact.js";
import { isTooDeep, MAX_DEPTH } from "../model/json/values.js";

/** Whatever its content type, since curl's default is a form. An empty body is `{}`. */
export function readJson(body: unknown, exactNumbers = false): unknown {
  if (!Buffer.isBuffer(body) || body.length === 0) return {};
  if (isTooDeep(body)) throw invalid(`The body nests more than ${MAX_DEPTH} levels deep.`);
  try {
    return parseExact(new TextDecoder().decode(body), exactNumbers ? toBigInt : String);
  } catch (error) {
    // The parser's own message quotes the body, which may hold a secret.
    const position = /at position \d+/.exec(messageOf(error));
    throw invalid(`The body is not valid JSON${position ? ` (${position[0]})` : ""}.`);
  }
}
