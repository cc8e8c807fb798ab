/** Whether the application's value says the same as the provider's, and each of them in words. */

import { isObject } from "../../model/json/values.js";
import { looseGet, looseName } from "../../model/names.js";
import type { Cell } from "../../model/sync-state.js";
import type { FieldForm } from "../../providers/sync.js";

const NULL = /^(|null|\(null\)|<null>|\[null\]|\\N|nil|none|nan|n\/a|#n\/a)$/i;
/** With the words that Excel writes in the commonest languages. */
const TRUE = /^(t|true|1|y|yes|on|wahr|vrai|verdadero|verdadeiro|vero|waar)$/i;
const FALSE = /^(f|false|0|n|no|off|falsch|faux|falso|onwaar)$/i;
const LONGEST_SHOWN = 120;

export function isNothing(value: unknown): boolean {
  return typeof value === "string" ? NULL.test(value.trim()) : (value ?? null) === null;
}

/** Without the differences that nobody can see, such as a no-break space. */
function tidy(value: unknown): string {
  return String(value).normalize("NFKC").replace(/\r\n?/g, "\n").trim();
}

/** A field of whole numbers has no decimals, so there "1.500" and "1,500" both mean 1500. */
function readNumber(text: string, isWhole: boolean): number {
  const grouped = /^-?[1-9]\d{0,2}([,.'’\s])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/.exec(text);
  const digits = grouped?.[1] && isWhole ? text.replaceAll(grouped[1], "") : text;
  return /^[-+]?\d*[.,]?\d+(e[-+]?\d+)?$/i.test(digits)
    ? Number(digits.replace(",", "."))
    : Number.NaN;
}

/** JSON, or a PostgreSQL array of simple items. */
function readStructure(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const items = /^\{(.*)\}$/s.exec(text)?.[1]?.split(",");
    return items?.map((item) => item.replace(/^"(.*)"$/s, "$1"));
  }
}

function isEmpty(structure: unknown): boolean {
  return typeof structure === "object" && Object.keys(structure ?? {}).length === 0;
}

function sameStructure(theirs: object, here: unknown, form: FieldForm): boolean {
  if (typeof here === "string" && tidy(here) === looseGet(theirs, "id")) return true;
  const ours = typeof here === "string" ? readStructure(here) : here;
  if (isEmpty(ours)) return isEmpty(theirs);
  if (Array.isArray(theirs)) {
    if (!Array.isArray(ours) || ours.length !== theirs.length) return false;
    return theirs.every((item, index) => same(item, ours[index], "plain"));
  }
  if (!isObject(ours)) return false;
  const keys = [...Object.keys(ours), ...(form === "map" ? Object.keys(theirs) : [])];
  return keys.every((key) => same(looseGet(theirs, key), looseGet(ours, key), "plain"));
}

function same(theirs: unknown, here: unknown, form: FieldForm): boolean {
  if (isNothing(here)) return isNothing(theirs) || isEmpty(theirs);
  if ((theirs ?? null) === null) return isEmpty(here) || here === "{}" || here === "[]";
  if (typeof theirs === "object") return sameStructure(theirs as object, here, form);
  if (typeof here === "object") return false;
  const text = tidy(here);
  if (typeof theirs === "boolean") return (theirs ? TRUE : FALSE).test(text);
  if (typeof theirs === "number") return readNumber(text, Number.isInteger(theirs)) === theirs;
  if (form === "word") return looseName(text.replace(/\.$/, "")) === looseName(tidy(theirs));
  if (form === "email") return text.toLowerCase() === tidy(theirs).toLowerCase();
  return text === tidy(theirs);
}

export function agrees(theirs: unknown, { value, span }: Cell, form: FieldForm): boolean {
  if (span === undefined) return same(theirs, value, form);
  // Some applications store 0 for no time.
  const seconds = theirs ?? 0;
  return typeof seconds === "number" && seconds >= span[0] && seconds <= span[1];
}

export function inWords(value: unknown, form: FieldForm): string {
  if ((value ?? "") === "") return "empty";
  if (form === "time" && typeof value === "number" && Math.abs(value) < 1e11)
    return new Date(value * 1000).toISOString().replace(".000", "");
  const text = typeof value === "object" ? JSON.stringify(value) : String(value);
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}
