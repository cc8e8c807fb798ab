import { HookledgerError } from "../../model/errors.js";
import { type JsonObject, mergePatch } from "../../model/json/values.js";
import { type Caller, DEFAULT_PROJECT } from "../../model/settings/access.js";
import { NO_PROJECT } from "../../store/catalog/resource-key.js";
import type { ConfigurationContext } from "../context.js";
import { type Kind, save, within } from "./changes.js";
import { type Change, edit } from "./editing.js";
import { destinationWarnings, sourceWarnings } from "./warnings.js";

/** Fields that a flag, a variable or the config file sets. A later one wins over an earlier one. */
export interface Declaration {
  kind: Kind;
  name: string;
  /** `reconcile.apiKey` sets that alone, and leaves the rest of its block editable. */
  fields: JsonObject;
  setBy: string;
  /** For a config file: the file and line of a field, by its path from the top. */
  locate?: (param: string) => string;
}

/** The gateway itself, acting in the default project. */
export function localCaller({ catalog }: ConfigurationContext): Caller {
  const project = catalog.get("project", NO_PROJECT, DEFAULT_PROJECT);
  return { project, scope: "admin", actor: "startup" };
}

/** Values that clear these fields. Leaving one out of a save would keep its stored value. */
const CLEARED: JsonObject = { headers: {}, ingestToken: null, status: "enabled" };

/** What a resource starts from when nothing is stored. */
function basis(kind: Kind, name: string): JsonObject {
  return kind === "source" && name === "stripe" ? { provider: "stripe" } : {};
}

function withDeclared(settings: JsonObject, { fields }: Declaration): JsonObject {
  const merged = { ...settings };
  for (const [path, value] of Object.entries(fields)) {
    const [field = "", part] = path === "reconcile.apiKey" ? path.split(".") : [path];
    merged[field] = part === undefined ? value : mergePatch(merged[field], { [part]: value });
  }
  return merged;
}

function pointAtOrigin(error: unknown, group: Declaration[]): unknown {
  if (!(error instanceof HookledgerError) || error.param === undefined) return error;
  const path = error.param.split(".").slice(2);
  const sets = ({ fields }: Declaration): boolean =>
    Object.hasOwn(fields, path[0] ?? "") || Object.hasOwn(fields, path.join("."));
  const origin = group.findLast(sets) ?? group[0];
  if (origin === undefined) return error;
  const where = origin.locate?.(error.param) ?? origin.setBy;
  return new HookledgerError(error.status, error.code, `${where}: ${error.message}`, error.param);
}

function groupByResource(declarations: Declaration[]): [Kind, string, Declaration[]][] {
  const groups = new Map<string, [Kind, string, Declaration[]]>();
  groups.set("source/stripe", ["source", "stripe", []]);
  for (const declaration of declarations) {
    const { kind, name } = declaration;
    const group = groups.get(`${kind}/${name}`) ?? [kind, name, []];
    group[2].push(declaration);
    groups.set(`${kind}/${name}`, group);
  }
  // Sources first: a destination names them.
  return [...groups.values()].sort(([a], [b]) => Number(b === "source") - Number(a === "source"));
}

function logWarnings({ catalog, log }: ConfigurationContext): void {
  for (const source of catalog.all("source")) {
    for (const warning of sourceWarnings(catalog, source))
      log.warn({ source: source.name, warning }, "A setting has a warning");
  }
  for (const destination of catalog.all("destination")) {
    for (const warning of destinationWarnings(catalog, destination))
      log.warn({ destination: destination.name, warning }, "A setting has a warning");
  }
}

/**
 * Creates the default project and the source `stripe` if missing, then applies and pins what is
 * declared.
 */
export async function applyDeclarations(
  admin: ConfigurationContext,
  declared: Declaration[],
): Promise<Change[]> {
  const { catalog, pins } = admin;
  await catalog.edit((draft) => {
    if (draft.has("project", NO_PROJECT, DEFAULT_PROJECT)) return;
    draft.write(
      { kind: "project", projectId: NO_PROJECT, name: DEFAULT_PROJECT },
      { description: "" },
    );
  });
  const caller = localCaller(admin);
  const projectId = caller.project.id;
  const groups = groupByResource(declared);

  const changes = await edit(admin, caller, (editing) =>
    groups.map(([kind, name, group]) => {
      const stored = catalog.find(kind, projectId, name)?.document;
      const file = group.find(({ locate }) => locate !== undefined);
      const settings: JsonObject = { ...stored?.settings };
      for (const field of file === undefined ? [] : (stored?.fileFields ?? [])) {
        if (Object.hasOwn(CLEARED, field)) settings[field] = CLEARED[field];
        else delete settings[field];
      }
      const input = group.reduce(withDeclared, { ...basis(kind, name), ...settings });
      const options = file === undefined ? {} : { fileFields: Object.keys(file.fields) };
      try {
        return within(kind, name, () => save[kind](editing, name, input, options));
      } catch (error) {
        throw pointAtOrigin(error, group);
      }
    }),
  );
  for (const [kind, name, group] of groups) {
    const setBy = group.flatMap(({ fields, setBy }) => Object.keys(fields).map((f) => [f, setBy]));
    pins.set({ kind, projectId, name }, Object.fromEntries(setBy));
  }
  logWarnings(admin);
  return changes;
}
