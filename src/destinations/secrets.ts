/** Masks, keeps and checks the settings that a kind declares as `hidden`. */

import { isDeepStrictEqual } from "node:util";
import { invalid } from "../model/errors.js";
import type { JsonObject } from "../model/json/values.js";
import { dig, isObject } from "../model/json/values.js";
import { HIDDEN } from "../model/secrets.js";
import type { Setting } from "../model/settings/describe.js";
import { describeFields } from "../model/settings/describe.js";
import { derived } from "../model/settings/resource.js";
import type { DestinationKind } from "./kind.js";

type Path = string[];

function holdsSecret({ meta, fields = {}, items, variants = [] }: Setting): boolean {
  const inner = [...Object.values(fields), ...variants, ...(items ? [items] : [])];
  return meta.writeOnly === true || inner.some(holdsSecret);
}

function secretsUnder(fields: Record<string, Setting>, parent: Path): Path[] {
  return Object.entries(fields).flatMap(([name, setting]) => {
    const path = [...parent, name];
    if (setting.meta.writeOnly) return [path];
    if (setting.fields !== undefined) return secretsUnder(setting.fields, path);
    if (holdsSecret(setting)) {
      throw new Error(
        `A secret inside the list, map or union "${path.join(".")}" cannot be masked alone. Wrap all of it in hidden(), or move the secret out.`,
      );
    }
    if (setting.meta.writeOnly === false) return [];
    throw new Error(`Wrap the setting "${path.join(".")}" in shown() or hidden().`);
  });
}

export const secretPaths = derived((kind: DestinationKind) =>
  secretsUnder(describeFields(kind.settings), []),
);

/** Replaces the value at `path`, if the object that would hold it is there. */
function replaceAt(
  root: unknown,
  [key = "", ...rest]: Path,
  replace: (old: unknown) => unknown,
): unknown {
  if (!isObject(root)) return root;
  if (rest.length === 0) return { ...root, [key]: replace(root[key]) };
  return isObject(root[key]) ? { ...root, [key]: replaceAt(root[key], rest, replace) } : root;
}

/** Replaces each of the kind's secrets. */
export function mapSecrets<Settings extends object>(
  kind: DestinationKind,
  settings: Settings,
  replace: (secret: unknown, path: Path) => unknown,
): Settings {
  let result: unknown = settings;
  for (const path of secretPaths(kind))
    result = replaceAt(result, path, (old) => replace(old, path));
  return result as Settings;
}

function masked(secret: unknown): unknown {
  if (secret === null || secret === undefined) return secret;
  if (!isObject(secret)) return HIDDEN;
  const parts = Object.entries(secret).filter(([, part]) => part !== null);
  return Object.fromEntries(parts.map(([name, part]) => [name, masked(part)]));
}

export function maskSecrets<Settings extends object>(
  kind: DestinationKind,
  settings: Settings,
): Settings {
  return mapSecrets(kind, settings, masked);
}

function textsIn(secret: unknown): string[] {
  if (typeof secret === "string") return [secret];
  return typeof secret === "object" ? Object.values(secret ?? {}).flatMap(textsIn) : [];
}

export function secretValues(kind: DestinationKind, settings: object): string[] {
  return secretPaths(kind).flatMap((path) => textsIn(dig(settings, ...path)));
}

function unmasked(given: unknown, stored: unknown): unknown {
  if (given === HIDDEN) return stored;
  if (!isObject(given)) return given;
  const parts = Object.entries(given);
  return Object.fromEntries(parts.map(([name, part]) => [name, unmasked(part, dig(stored, name))]));
}

/** A secret that is left out, or sent back masked, keeps its stored value. */
export function withKeptSecrets(
  kind: DestinationKind,
  given: JsonObject,
  before: object | undefined,
): JsonObject {
  return mapSecrets(kind, given, (secret, path) => {
    const stored = dig(before, ...path);
    return secret === undefined ? stored : unmasked(secret, stored);
  });
}

/** Refuses to keep a secret for a new recipient, or an admin key could read it by naming its own server. */
export function checkKeptSecrets(
  kind: DestinationKind,
  given: JsonObject,
  [before, after]: [object | undefined, object],
): void {
  const moved = kind.secretsGoTo
    .map((path) => path.split("."))
    .find((path) => !isDeepStrictEqual(dig(before, ...path), dig(after, ...path)));
  const kept = secretPaths(kind).find((path) => {
    const secret = dig(given, ...path);
    const isStored = textsIn(dig(before, ...path)).length > 0;
    return isStored && (secret === undefined || textsIn(secret).includes(HIDDEN));
  });
  if (moved === undefined || kept === undefined) return;
  const param = kept.join(".");
  throw invalid(`${param}: A new "${moved.at(-1)}" needs the ${kept.at(-1)} again.`, param);
}

/** Throws at a declaration that would show a secret, or let it follow a destination to a new recipient. */
export function checkDeclaration(kind: DestinationKind): void {
  if (secretPaths(kind).length > 0 && kind.secretsGoTo.length === 0) {
    throw new Error(
      `${kind.title} has secrets. Name the settings that say who gets them in secretsGoTo.`,
    );
  }
  for (const path of kind.secretsGoTo) {
    let fields: Record<string, Setting> | undefined = describeFields(kind.settings);
    for (const name of path.split(".")) {
      if (fields?.[name] === undefined)
        throw new Error(`secretsGoTo names "${path}", which is no setting of ${kind.title}.`);
      fields = fields[name].fields;
    }
  }
}
