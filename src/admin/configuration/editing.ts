import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { conflict, invalid } from "../../model/errors.js";
import { dig, isObject, type JsonObject } from "../../model/json/values.js";
import type { Caller } from "../../model/settings/access.js";
import { name } from "../../model/settings/validation.js";
import type { Draft } from "../../store/catalog/catalog.js";
import type { ResourceKind } from "../../store/tables.js";
import type { ConfigurationContext } from "../context.js";
import type { ConfiguredKey } from "./pins.js";

/** One caller's edit, under way. */
export interface Editing {
  admin: ConfigurationContext;
  draft: Draft;
  caller: Caller;
}

export function edit<Result>(
  admin: ConfigurationContext,
  caller: Caller,
  change: (editing: Editing) => Result,
): Promise<Result> {
  return admin.catalog.edit((draft) => change({ admin, draft, caller }));
}

export const change = z.object({
  kind: z.enum(["source", "destination"]),
  name: z.string(),
  action: z.enum(["create", "update", "delete", "none"]),
  /** Names only, since a value may be a secret. */
  fields: z.array(z.string()),
});
export type Change = z.infer<typeof change>;

export interface SaveOptions {
  /** Set when rolling a secret: how long the old secrets keep working. */
  overlapMs?: number;
  /** Set at startup: the fields that the config file sets. */
  fileFields?: string[];
  disabledByItself?: boolean;
}

/** Read-only fields that a response has beside the settings. They are ignored in a request. */
export const shownFields = {
  name: z.string(),
  setBy: z.record(z.string(), z.string()).describe("The flag, variable or file that sets a field"),
  overlapEndsAt: z.string().nullable().describe("When a rolled secret stops working"),
  warnings: z.array(z.string()).describe("What is valid, but may not do what it seems to"),
  createdAt: z.string(),
  updatedAt: z.string(),
};

export function settingsIn(input: unknown, ignored: string[]): JsonObject {
  if (!isObject(input)) throw invalid("Send the settings as a JSON object.");
  return Object.fromEntries(Object.entries(input).filter(([key]) => !ignored.includes(key)));
}

const MOST_A_PROJECT = 1000;

export function checkName(text: string): void {
  const problem = name.safeParse(text).error?.issues[0]?.message;
  if (problem !== undefined) throw invalid(`name: ${problem}`, "name");
}

export function checkRoom(
  { admin, draft }: Editing,
  { kind, projectId }: { kind: ResourceKind; projectId: number },
): void {
  const writes = draft.writes.filter((write) => write.kind === kind);
  const added = writes.filter((write) => write.id === null).length;
  if (admin.catalog.list(kind, projectId).length + added < MOST_A_PROJECT) return;
  throw conflict(
    "limit_reached",
    `A project may have ${MOST_A_PROJECT} ${kind}s. Delete one, or use another project.`,
  );
}

/** Checks that the change is allowed, and puts it in the audit list. */
export function review(
  editing: Editing,
  key: ConfiguredKey,
  [before, after]: [JsonObject | undefined, JsonObject],
  options: SaveOptions,
): Change {
  const { admin, draft, caller } = editing;
  const { kind, name } = key;
  if (before === undefined) {
    checkName(name);
    checkRoom(editing, key);
    draft.record(caller, `${kind}.create`, name);
    return { kind, name, action: "create", fields: [] };
  }
  const fields = Object.keys({ ...before, ...after }).filter(
    (field) => !isDeepStrictEqual(before[field] ?? null, after[field] ?? null),
  );
  // Re-enabling after an automatic disable restores the declared status, so a pinned status allows
  // it.
  const reviving = before.status === "disabled" && options.disabledByItself;
  const pinnable = reviving ? fields.filter((field) => field !== "status") : fields;
  const isNewKey = dig(before, "reconcile", "apiKey") !== dig(after, "reconcile", "apiKey");
  admin.pins.checkChange(key, isNewKey ? [...pinnable, "reconcile.apiKey"] : pinnable);
  // A roll to the secret in use changes no field, but still cuts an earlier overlap short.
  const action = options.overlapMs === undefined ? "update" : "roll_secret";
  if (fields.length === 0 && action === "update") return { kind, name, action: "none", fields };
  draft.record(caller, `${kind}.${action}`, name, fields.join(", "));
  return { kind, name, action: "update", fields };
}

export function remove(
  { admin, draft, caller }: Editing,
  kind: ConfiguredKey["kind"],
  name: string,
): Change {
  const key = { kind, projectId: caller.project.id, name };
  admin.catalog.get(kind, key.projectId, name);
  admin.pins.checkDelete(key);
  draft.write(key, null, kind === "source" ? {} : { rules: null });
  if (kind === "source" && draft.has("listener", key.projectId, name)) {
    draft.write({ ...key, kind: "listener" }, null);
  }
  draft.record(caller, `${kind}.delete`, name);
  return { kind, name, action: "delete", fields: [] };
}
