import type { z } from "zod";
import { signingSecrets } from "../../delivery/signing.js";
import { kindFor } from "../../destinations/registry.js";
import { mapSecrets } from "../../destinations/secrets.js";
import { destinationSettings } from "../../destinations/settings.js";
import { HookledgerError, invalid } from "../../model/errors.js";
import { dig, isObject, type JsonObject, mergePatch } from "../../model/json/values.js";
import { newSecret } from "../../model/secrets.js";
import type { Caller } from "../../model/settings/access.js";
import type { Destination } from "../../model/settings/destination.js";
import type { rollRequest } from "../../model/settings/secret.js";
import { parse } from "../../model/settings/validation.js";
import { millis } from "../../model/units.js";
import { sourceSecrets, sourceSettings } from "../../providers/source.js";
import type { Catalog } from "../../store/catalog/catalog.js";
import { audit } from "../audit.js";
import type { ConfigurationContext } from "../context.js";
import { saveDestination } from "./destinations.js";
import { type Change, edit, remove } from "./editing.js";
import type { ConfiguredKey } from "./pins.js";
import { saveSource } from "./sources.js";

export type Kind = ConfiguredKey["kind"];

export const save = { source: saveSource, destination: saveDestination };

const SCHEMAS = { source: sourceSettings, destination: destinationSettings };

/**
 * A patch that clears `retry` or `ordering` where needed. Their subfields exclude one another, so
 * merging old and new could be invalid.
 */
function replacesWhole(settings: JsonObject, patch: JsonObject): JsonObject {
  const whole = Object.keys(patch.retry ?? {}).length > 0 ? ["retry"] : [];
  const mode = dig(patch, "ordering", "mode");
  if (mode !== undefined && mode !== dig(settings, "ordering", "mode")) whole.push("ordering");
  return Object.fromEntries(whole.map((field) => [field, null]));
}

export function patch(
  admin: ConfigurationContext,
  caller: Caller,
  [kind, name]: [Kind, string],
  changes: unknown,
): Promise<Change> {
  if (!isObject(changes)) throw invalid("Send the patch as a JSON object.");
  // To `save`, a field that is left out means "keep it". In a patch, null means "remove it".
  const removed: JsonObject = {};
  if (changes.ingestToken === null) removed.ingestToken = null;
  if (changes.reconcile === null) removed.reconcile = null;
  if (changes.headers === null) removed.headers = {};
  // A merge patch silently drops a null for an unknown field. Keep it, so that validation names it.
  for (const [field, value] of Object.entries(changes)) {
    if (value === null && !Object.hasOwn(SCHEMAS[kind].shape, field)) removed[field] = null;
  }
  return edit(admin, caller, (editing) => {
    const { settings } = admin.catalog.get(kind, caller.project.id, name).document;
    let merged = mergePatch(
      mergePatch(settings, replacesWhole(settings, changes)),
      changes,
    ) as JsonObject;
    if (isObject(merged.reconcile) && dig(changes, "reconcile", "apiKey") === undefined) {
      merged.reconcile = { ...merged.reconcile, apiKey: undefined };
    }
    if (kind === "destination") {
      // A secret is replaced whole or not at all, so that no stored part of it can reach a new recipient.
      const own = kindFor(parse(destinationSettings.shape.kind, merged.kind, "kind"));
      merged = mapSecrets(own, merged, (_stored, path) => dig(changes, ...path));
    }
    // Inside a filter, null is a value to compare with.
    if (isObject(changes.filter)) merged.filter = changes.filter;
    return save[kind](editing, name, { ...merged, ...removed });
  });
}

export async function rollSecret(
  admin: ConfigurationContext,
  caller: Caller,
  [kind, name]: [Kind, string],
  request: z.output<typeof rollRequest>,
): Promise<string> {
  const secret = request.secret ?? newSecret();
  await edit(admin, caller, (editing) => {
    const { settings } = admin.catalog.get(kind, caller.project.id, name).document;
    const rolled = kind === "source" ? { secrets: [secret] } : { secret };
    save[kind](editing, name, { ...settings, ...rolled }, { overlapMs: millis(request.overlap) });
  });
  return secret;
}

/** What a handler must verify with, which under `signWith: "source"` is not the destination's own. */
function handlerSecrets(catalog: Catalog, destination: Destination, now: number): string[] {
  const secrets = destination.document.settings.sources.flatMap((name) =>
    signingSecrets(destination, catalog.find("source", destination.projectId, name), now),
  );
  return [...new Set(secrets)];
}

/** Returns the secrets, newest first. The audit entry is committed before they are revealed. */
export async function revealSecrets(
  admin: ConfigurationContext,
  caller: Caller,
  [kind, name]: [Kind, string],
): Promise<string[]> {
  const { catalog } = admin;
  const { project } = caller;
  const at = admin.clock.now();
  const secrets =
    kind === "source"
      ? sourceSecrets(catalog.get(kind, project.id, name), at)
      : handlerSecrets(catalog, catalog.get(kind, project.id, name), at);
  await audit(admin, caller, `${kind}.reveal_secret`, name);
  return secrets;
}

const DISCARDS_A_STEP = 1000;

/** In steps, so that a long backlog does not hold up ingest. */
export async function discardAbandoned({ store, clock }: ConfigurationContext): Promise<void> {
  while (await store.queue.discardAbandoned(DISCARDS_A_STEP, clock.now()));
}

export async function deleteOne(
  admin: ConfigurationContext,
  caller: Caller,
  [kind, name]: [Kind, string],
): Promise<void> {
  await edit(admin, caller, (editing) => remove(editing, kind, name));
  if (kind === "destination") await discardAbandoned(admin);
}

/** Runs `work`, and makes its error name the field from the top of a config file. */
export function within<Result>(kind: Kind, name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof HookledgerError)) throw error;
    const { status, code, message, param } = error;
    const key = `${kind}s.${name}`;
    if (param === undefined) throw new HookledgerError(status, code, `${key}: ${message}`, key);
    throw new HookledgerError(status, code, `${key}.${message}`, `${key}.${param}`);
  }
}

export interface Application {
  sources: Record<string, unknown>;
  destinations: Record<string, unknown>;
  dryRun: boolean;
  prune: boolean;
}

/** Makes the project match a config file: all of it, or on any error none of it. */
export async function apply(
  admin: ConfigurationContext,
  caller: Caller,
  wanted: Application,
): Promise<Change[]> {
  const projectId = caller.project.id;
  const changes = await edit(admin, caller, (editing) => {
    const made: Change[] = [];
    for (const kind of ["source", "destination"] as const) {
      const listed = wanted[`${kind}s`];
      for (const name of wanted.prune ? admin.catalog.names(kind, projectId) : []) {
        const pinned = Object.keys(admin.pins.of({ kind, projectId, name })).length > 0;
        const builtIn = kind === "source" && name === "stripe" && caller.project.name === "default";
        if (Object.hasOwn(listed, name) || pinned || builtIn) continue;
        made.push(remove(editing, kind, name));
      }
      for (const [name, settings] of Object.entries(listed)) {
        made.push(within(kind, name, () => save[kind](editing, name, settings)));
      }
    }
    if (wanted.dryRun) editing.draft.writes.length = 0;
    return made;
  });
  if (wanted.prune && !wanted.dryRun) await discardAbandoned(admin);
  return changes;
}
