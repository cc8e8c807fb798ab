/** Reads a settings schema as plain data, from which masking, defaults, the config file's types and the forms follow. */

import type { z } from "zod";
import type { JsonObject } from "../json/values.js";
import { isObject } from "../json/values.js";

/** How a form shows a setting, where its type does not say. */
interface FormMeta {
  help?: string;
  /** Left out, it is the setting's default. */
  placeholder?: string;
  /** The label of each choice. The key "" stands for leaving the setting out. */
  labels?: Record<string, string>;
  multiline?: boolean;
  /** It applies only while the named setting beside it has one of these values, or else any value. */
  onlyWhen?: { setting: string; isOneOf?: string[] };
  /** The schema lets it be left out, but it is required wherever `onlyWhen` holds. */
  required?: boolean;
  /** What an empty field sends, where leaving the setting out would mean something else. */
  whenEmpty?: unknown;
}

/** What a schema says of a setting beyond its type, through zod's `.meta()`. */
export interface SettingMeta extends FormMeta {
  /** Its label in a form. */
  title?: string;
  /** For the OpenAPI document. A form shows `help` instead. */
  description?: string;
  /** True for a secret, which no response shows. The word is JSON Schema's. */
  writeOnly?: boolean;
}

/** Metadata is copied into the OpenAPI document, where a keyword of our own must start with "x-". */
const FORM_KEYWORD = "x-form";

export function labelled<Schema extends z.ZodType>(schema: Schema, meta: SettingMeta): Schema {
  const { title, description, writeOnly, ...form } = meta;
  const keywords = Object.entries({
    title,
    description,
    writeOnly,
    [FORM_KEYWORD]: Object.keys(form).length > 0 ? form : undefined,
  });
  return schema.meta(Object.fromEntries(keywords.filter(([, value]) => value !== undefined)));
}

export interface Setting {
  type: "string" | "number" | "boolean" | "array" | "record" | "object" | "union" | "unknown";
  meta: SettingMeta;
  required: boolean;
  nullable?: boolean;
  default?: unknown;
  /** The values that a string may have, where they are fixed. */
  choices?: string[];
  /** Of an object. */
  fields?: Record<string, Setting>;
  /** Of an array or a record. */
  items?: Setting;
  /** Of a union. Where they are objects, the field `discriminator` tells them apart. */
  variants?: Setting[];
  discriminator?: string | undefined;
}

function describeType(schema: z.ZodType): Omit<Setting, "meta"> & { meta?: SettingMeta } {
  const { def } = (schema as unknown as z.core.$ZodTypes)._zod;
  const required = true;
  switch (def.type) {
    case "optional":
      return { ...describeSetting(def.innerType), required: false };
    case "nullable":
      return { ...describeSetting(def.innerType), nullable: true };
    case "default":
      return { ...describeSetting(def.innerType), required: false, default: def.defaultValue };
    case "pipe":
      return describeSetting(def.in);
    case "object":
      return { type: "object", required, fields: describeFields(def.shape) };
    case "array":
      return { type: "array", required, items: describeSetting(def.element) };
    case "record":
      return { type: "record", required, items: describeSetting(def.valueType) };
    case "union": {
      const { discriminator } = def as { discriminator?: string };
      return { type: "union", required, discriminator, variants: def.options.map(describeSetting) };
    }
    case "enum":
      return { type: "string", required, choices: Object.values(def.entries).map(String) };
    case "literal":
      return { type: "string", required, choices: def.values.map(String) };
    case "string":
    case "number":
    case "boolean":
      return { type: def.type, required };
    default:
      return { type: "unknown", required };
  }
}

export function describeSetting(schema: z.core.$ZodType): Setting {
  const described = describeType(schema as z.ZodType);
  const { [FORM_KEYWORD]: form, ...keywords } = (schema as z.ZodType).meta() ?? {};
  return { ...described, meta: { ...described.meta, ...keywords, ...(form as FormMeta) } };
}

export function describeFields(shape: z.ZodRawShape): Record<string, Setting> {
  const entries = Object.entries(shape);
  return Object.fromEntries(entries.map(([name, schema]) => [name, describeSetting(schema)]));
}

/** The fields of an object, or of the union's variant that `value` is. */
export function fieldsFor(setting: Setting, value: JsonObject): Record<string, Setting> {
  const { fields, variants, discriminator = "" } = setting;
  const chosen = variants?.find((variant) =>
    variant.fields?.[discriminator]?.choices?.includes(String(value[discriminator])),
  );
  return fields ?? chosen?.fields ?? {};
}

/** The setting at a path of field names, list indexes and record keys. Any variant of a union may hold it. */
export function settingAt(setting: Setting, [key, ...rest]: string[]): Setting | undefined {
  if (key === undefined) return setting;
  const holder = (setting.variants ?? [setting]).find(({ fields }) =>
    Object.hasOwn(fields ?? {}, key),
  );
  const inner = holder?.fields?.[key] ?? setting.items;
  return inner && settingAt(inner, rest);
}

/** Fills in what is missing and checks nothing, so that a stricter rule never refuses what was stored. */
export function withDefaults(setting: Setting, value: unknown): unknown {
  if (value === undefined) return structuredClone(setting.default);
  if (!isObject(value)) return value;
  const filled = { ...value };
  for (const [name, field] of Object.entries(fieldsFor(setting, value))) {
    const inner = withDefaults(field, value[name]);
    if (inner !== undefined) filled[name] = inner;
  }
  return filled;
}
