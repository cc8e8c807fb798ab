import type { z } from "zod";
import { destinationSettings } from "../../destinations/settings.js";
import { cannotStart } from "../../model/errors.js";
import type { JsonObject } from "../../model/json/values.js";
import { dig } from "../../model/json/values.js";
import { channelSettings } from "../../model/settings/alert-channel.js";
import { describeSetting, withDefaults } from "../../model/settings/describe.js";
import { monitorSettings } from "../../model/settings/monitor.js";
import { derived } from "../../model/settings/resource.js";
import { sourceSettings } from "../../providers/source.js";
import type { ResourceKind } from "../tables.js";
import { asFormat1 } from "./format-1-settings.js";
import type { ResourceKey } from "./resource-key.js";

/** How a resource's document is written to its row, and read back in today's shape. */

/** Turns a document of one version into the next. */
export type Upgrade = (document: JsonObject, kind: ResourceKind) => JsonObject;

/**
 * Documents are encrypted, so no migration can rewrite them. A setting that is renamed, or changes
 * its meaning, gets an entry here instead. A new setting with a default needs none.
 */
const UPGRADES: Upgrade[] = [];

const SCHEMAS: Partial<Record<ResourceKind, z.ZodType>> = {
  source: sourceSettings,
  destination: destinationSettings,
  "alert-channel": channelSettings,
  monitor: monitorSettings,
};

const describe = derived(describeSetting);

export function writeDocument(document: object, upgrades = UPGRADES): string {
  return JSON.stringify({ ...document, version: upgrades.length + 1 });
}

export function readDocument(
  { kind, name }: ResourceKey,
  text: string,
  upgrades = UPGRADES,
): JsonObject {
  // A document from store format 1 has no version, and is of the first.
  const { version = 1, ...stored } = JSON.parse(text);
  if (version > upgrades.length + 1) {
    throw cannotStart(
      `The ${kind} "${name}" was saved by a newer Hookledger, in version ${version} of its settings. Upgrade this node. Nothing was changed.`,
    );
  }
  const document = upgrades
    .slice(version - 1)
    .reduce<JsonObject>((older, upgrade) => upgrade(older, kind), stored);
  const schema = SCHEMAS[kind];
  if (schema === undefined) return document;
  return { ...document, settings: withDefaults(describe(schema), document.settings) };
}

/** The same document, as a node of store format 1 can read it. */
export function forOldNodes(kind: ResourceKind, document: object): object {
  const schema = SCHEMAS[kind];
  if (schema === undefined) return document;
  return { ...document, settings: asFormat1(kind, describe(schema), dig(document, "settings")) };
}
