/** Turns a described schema into the fields of a form. */

import type { Setting } from "../api/types.js";
import { valueAt } from "../json.js";
import type { Condition, FieldSpec } from "./spec.js";

/** What a setting takes from the blocks that hold it. */
interface Scope {
  keys: string[];
  when: Condition[];
  /** The default of the block that holds it may set it. */
  inherited?: unknown;
  isSecret?: boolean;
  secretBlock?: string;
  /** It is in a block that may be left out, so it is not required and starts empty. */
  isOptional?: boolean;
}

function kindOf({ type, items, meta }: Setting, isSecret?: boolean): FieldSpec["kind"] {
  if (type === "boolean") return "check";
  if (type === "number") return "number";
  if (type === "string" && meta.multiline) return "code";
  if (type === "string") return isSecret ? "secret" : undefined;
  const isList = type === "array" && (items?.type === "string" || items?.type === "union");
  if (isList) return isSecret ? "secrets" : "list";
  return "json";
}

/** The default comes first, since a select with no value shows its first option. */
function optionsOf(
  setting: Setting,
  choices: string[],
  mayBeUnset: boolean,
): Record<string, string> {
  const { labels = {} } = setting.meta;
  const first = setting.default ?? (mayBeUnset && !("" in labels) ? "" : []);
  const values = [first, Object.keys(labels), choices].flat().map(String);
  return Object.fromEntries(values.map((value) => [value, labels[value] ?? (value || "Not set")]));
}

function fieldOf(setting: Setting, scope: Scope): FieldSpec {
  const { meta, choices } = setting;
  const { keys, when, isSecret, secretBlock, isOptional } = scope;
  const kind = kindOf(setting, isSecret);
  const required = (meta.required ?? setting.required) && !isOptional;
  const fallback = scope.inherited ?? setting.default ?? undefined;
  const fallbackText = kind === "json" ? "" : [fallback].flat().join(", ");
  const field: FieldSpec = {
    path: keys.join("."),
    label: meta.title ?? keys.at(-1) ?? "",
    kind,
    help: meta.help,
    placeholder: meta.placeholder ?? (fallbackText || undefined),
    required,
    // A secret that is left out is kept, so only null removes one.
    empty: meta.whenEmpty ?? (meta.writeOnly && setting.nullable ? null : undefined),
    secretBlock,
    when,
  };
  if (kind === "check") return { ...field, initial: fallbackText };
  if (choices === undefined) return field;
  const options = optionsOf(setting, choices, !required && setting.default == null);
  const initial = isOptional ? "" : fallbackText || (required ? Object.keys(options)[0] : "");
  return { ...field, options, initial };
}

function blockFields(block: Setting, scope: Scope): FieldSpec[] {
  const { keys, inherited } = scope;
  const entries = Object.entries(block.fields ?? {});
  const fallback = inherited ?? block.default;
  const mayBeLeftOut = !(block.meta.required ?? block.required) && !fallback;
  // Such a block is turned on by filling in what it requires. Its other fields appear only then.
  const switches = entries
    .filter(([, { required, fields }]) => mayBeLeftOut && required && !fields)
    .map(([name]) => ({ path: [...keys, name].join(".") }));
  return entries.flatMap(([name, setting]) =>
    fieldsOf(setting, {
      ...scope,
      keys: [...keys, name],
      when: setting.required ? scope.when : [...scope.when, ...switches],
      inherited: valueAt(fallback, [name]),
      secretBlock: block.meta.writeOnly && block.nullable ? keys.join(".") : scope.secretBlock,
      isOptional: scope.isOptional || mayBeLeftOut,
    }),
  );
}

/** A discriminated union as one block: a choice of variant, and fields that depend on that choice. */
function asBlock(union: Setting, discriminator: string): Setting {
  const choices: string[] = [];
  const fields = new Map<string, Setting>();
  for (const variant of union.variants ?? []) {
    const { [discriminator]: tag, ...own } = variant.fields ?? {};
    choices.push(...(tag?.choices ?? []));
    for (const [name, setting] of Object.entries(own)) {
      const shared = fields.get(name);
      const isOneOf = [...(shared?.meta.onlyWhen?.isOneOf ?? []), ...(tag?.choices ?? [])];
      // A field that variants share comes after their own, and has a default only if they agree.
      fields.delete(name);
      fields.set(name, {
        ...setting,
        default: shared && shared.default !== setting.default ? undefined : setting.default,
        meta: { ...setting.meta, onlyWhen: { setting: discriminator, isOneOf } },
      });
    }
  }
  const { title, help, labels } = union.meta;
  const choice: Setting = {
    type: "string",
    required: true,
    choices,
    meta: { title, help, labels },
  };
  return { ...union, fields: { [discriminator]: choice, ...Object.fromEntries(fields) } };
}

export function fieldsOf(setting: Setting, outer: Scope = { keys: [], when: [] }): FieldSpec[] {
  const { onlyWhen, writeOnly } = setting.meta;
  const scope = { ...outer, isSecret: outer.isSecret || writeOnly };
  if (onlyWhen) {
    const path = outer.keys.with(-1, onlyWhen.setting).join(".");
    scope.when = [...outer.when, { path, isOneOf: onlyWhen.isOneOf }];
  }
  if (setting.discriminator) return blockFields(asBlock(setting, setting.discriminator), scope);
  return setting.fields ? blockFields(setting, scope) : [fieldOf(setting, scope)];
}
