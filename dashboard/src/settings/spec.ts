import type { ReactNode } from "react";
import { parseExact } from "../../../src/model/json/exact.js";
import { ApiError } from "../api/client.js";
import { isObject, valueAt } from "../json.js";

/** Each field's text, by its path. */
export type Values = Record<string, string>;
export type Settings = Record<string, unknown>;

export interface ControlProps {
  value: string;
  values: Values;
  onChange: (value: string) => void;
}

/** The field at `path` has one of these values, or else any value. */
export interface Condition {
  path: string;
  isOneOf?: string[];
}

export interface FieldSpec {
  /** Where it is in the API's object, with dots. */
  path: string;
  label: string;
  /** Text, unless it says otherwise. */
  kind?: "secret" | "secrets" | "number" | "list" | "json" | "code" | "check";
  options?: Record<string, string>;
  help?: string;
  placeholder?: string;
  required?: boolean;
  /** Its text while the setting has no saved value. */
  initial?: string;
  /** Sent for an empty field, where leaving it out would keep the old value. */
  empty?: unknown;
  /** The path of a block of secrets that holds it. Left out, the block would be kept, so it is sent as null. */
  secretBlock?: string;
  /** Unless all of these hold, the field is hidden, and left out of the settings. */
  when: Condition[];
  control?: (props: ControlProps) => ReactNode;
}

export interface Section {
  title: string;
  isFolded?: boolean;
  fields: FieldSpec[];
  footer?: (values: Values) => ReactNode;
}

export function listIn(text: string): string[] {
  return text
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
}

export function applies({ when }: FieldSpec, values: Values): boolean {
  return when.every(({ path, isOneOf }) => {
    const value = values[path] ?? "";
    return isOneOf?.includes(value) ?? value !== "";
  });
}

export function textOf(
  { path, kind, options, initial = "" }: FieldSpec,
  saved: object | undefined,
): string {
  const value = valueAt(saved, path.split("."));
  // Where "not set" is one of the choices, it is what was saved.
  if (value === undefined || value === null) return saved && options?.[""] ? "" : initial;
  if (kind === "json") return Object.keys(value).length === 0 ? "" : JSON.stringify(value, null, 2);
  return Array.isArray(value) ? value.join(", ") : String(value);
}

/** Parses JSON. A number past 2^53 becomes text, which is how a filter holds one exactly. */
export function jsonIn(text: string, path: string): unknown {
  try {
    return parseExact(text, String);
  } catch (error) {
    throw new ApiError(400, `${path}: This is not valid JSON. ${(error as Error).message}`, path);
  }
}

function readField({ kind, path, empty }: FieldSpec, text: string): unknown {
  if (kind === "check") return text === "true";
  if (text.trim() === "") return empty;
  if (kind === "list" || kind === "secrets") return listIn(text);
  if (kind === "json") return jsonIn(text, path);
  return kind === "number" ? Number(text) : text.trim();
}

/** Sets the value at a path. `undefined` removes the field, and any block that this leaves empty. */
function withValue(
  settings: unknown,
  [key = "", ...rest]: string[],
  value: unknown,
): Settings | undefined {
  const { [key]: old, ...others } = isObject(settings) ? settings : {};
  const next = rest.length === 0 ? value : withValue(old, rest, value);
  if (next !== undefined) return { ...others, [key]: next };
  return Object.keys(others).length > 0 ? others : undefined;
}

/** What the form has no field for stays as it was saved. */
export function settingsOf(
  fields: FieldSpec[],
  values: Values,
  saved: object | undefined,
): Settings {
  let settings: Settings | undefined = { ...saved };
  for (const field of fields) {
    const value = applies(field, values) ? readField(field, values[field.path] ?? "") : undefined;
    settings = withValue(settings, field.path.split("."), value);
  }
  for (const field of fields) {
    const block = applies(field, values) && field.secretBlock?.split(".");
    if (block) settings = withValue(settings, block, valueAt(settings, block) ?? null);
  }
  return settings ?? {};
}
