import { isDeepStrictEqual } from "node:util";
import { invalid } from "../../model/errors.js";
import { isObject, type JsonObject } from "../../model/json/values.js";
import { HIDDEN } from "../../model/secrets.js";
import type { Caller } from "../../model/settings/access.js";
import type { Resources } from "../../store/catalog/catalog.js";
import { checkName, checkRoom, edit } from "../configuration/editing.js";
import type { AlertingContext } from "../context.js";

// What alert channels and monitors share. Their secrets can never be read back.

export type AlertingKind = "alert-channel" | "monitor";
type SettingsOf<Kind extends AlertingKind> = Resources[Kind]["document"]["settings"];

/** Creates or replaces, and returns whether it created. */
export function saveAlerting<Kind extends AlertingKind>(
  admin: AlertingContext,
  caller: Caller,
  [kind, name]: [Kind, string],
  make: (before: SettingsOf<Kind> | undefined) => SettingsOf<Kind>,
): Promise<boolean> {
  return edit(admin, caller, (editing) => {
    const key = { kind, projectId: caller.project.id, name };
    const before = admin.catalog.find(kind, key.projectId, name)?.document.settings;
    if (before === undefined) {
      checkName(name);
      checkRoom(editing, key);
    }
    const settings = make(before);
    const [old, next]: JsonObject[] = [{ ...before }, { ...settings }];
    const changed = Object.keys({ ...old, ...next }).filter(
      (field) => !isDeepStrictEqual(old?.[field], next?.[field]),
    );
    if (changed.length === 0) return false;
    editing.draft.write(key, { settings } as Resources[Kind]["document"]);
    if (before === undefined) editing.draft.record(caller, `${kind}.create`, name);
    else editing.draft.record(caller, `${kind}.update`, name, changed.join(", "));
    return before === undefined;
  });
}

export function deleteAlerting(
  admin: AlertingContext,
  caller: Caller,
  [kind, name]: [AlertingKind, string],
): Promise<void> {
  return edit(admin, caller, ({ draft }) => {
    const { projectId } = admin.catalog.get(kind, caller.project.id, name);
    draft.write({ kind, projectId, name }, null);
    draft.record(caller, `${kind}.delete`, name);
  });
}

export function hiddenHeaders(headers: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.keys(headers).map((header) => [header, HIDDEN]));
}

/**
 * A stored header value is kept only while the host is unchanged, so that an edit cannot send it to
 * another host.
 */
export function keptHeaders(
  given: JsonObject,
  before: { url: string; headers: Record<string, string> } | undefined,
): unknown {
  const headers = given.headers ?? hiddenHeaders(before?.headers ?? {});
  if (!isObject(headers)) return headers;
  const origin = URL.parse(String(given.url))?.origin;
  const isMoved = before && origin !== undefined && origin !== new URL(before.url).origin;
  const entries = Object.entries(headers).map(([name, value]) => {
    if (value !== HIDDEN) return [name, value];
    if (!isMoved) return [name, before?.headers[name]];
    throw invalid("headers: A new host needs the headers' values again.", "headers");
  });
  return Object.fromEntries(entries);
}

export function checkUrl(
  { guard }: AlertingContext,
  url: string,
  before: string | undefined,
): void {
  const refusal = url !== before && guard.urlRefusal(new URL(url));
  if (refusal) throw invalid(`url: ${refusal}`, "url");
}
