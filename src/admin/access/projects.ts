import { z } from "zod";
import { conflict, HookledgerError } from "../../model/errors.js";
import { type Caller, DEFAULT_PROJECT, type Project } from "../../model/settings/access.js";
import { timestamp } from "../../model/units.js";
import { NO_PROJECT } from "../../store/catalog/resource-key.js";
import { checkName } from "../configuration/editing.js";
import type { AdminContext } from "../context.js";

export const projectView = z.object({
  name: z.string(),
  description: z.string(),
  createdAt: z.string(),
  key: z
    .string()
    .optional()
    .describe("An admin key, only in the response that creates the project"),
});

export function showProject({ name, document, createdAt }: Project): z.infer<typeof projectView> {
  return { name, description: document.description, createdAt: timestamp(createdAt) };
}

export function checkManagesProjects(caller: Caller): void {
  if (caller.project.name === DEFAULT_PROJECT && caller.scope === "admin") return;
  const message = `Only an admin key of the project "${DEFAULT_PROJECT}" manages other projects.`;
  throw new HookledgerError(403, "forbidden", message);
}

/** The caller's own project, or another that it may manage. */
export function projectFor(
  { catalog }: AdminContext,
  caller: Caller,
  name: string | undefined,
): Project {
  if (name === undefined || name === caller.project.name) return caller.project;
  checkManagesProjects(caller);
  return catalog.get("project", NO_PROJECT, name);
}

/** Returns whether it was created. */
export function saveProject(
  { catalog }: AdminContext,
  caller: Caller,
  name: string,
  document: Project["document"],
): Promise<boolean> {
  checkName(name);
  return catalog.edit((draft) => {
    const created = !draft.has("project", NO_PROJECT, name);
    draft.write({ kind: "project", projectId: NO_PROJECT, name }, document);
    draft.record(caller, created ? "project.create" : "project.update", name);
    return created;
  });
}

/** Its keys, channels and monitors go with it. A new project of the same name sees none of its history. */
export function deleteProject(
  { catalog }: AdminContext,
  caller: Caller,
  name: string,
): Promise<void> {
  return catalog.edit((draft) => {
    const projectId = catalog.get("project", NO_PROJECT, name).id;
    if (name === DEFAULT_PROJECT) {
      throw conflict("default_project", `The project "${DEFAULT_PROJECT}" always exists.`);
    }
    if (catalog.list("source", projectId).length + catalog.list("destination", projectId).length) {
      throw conflict("project_in_use", `Delete the sources and destinations of "${name}" first.`);
    }
    for (const kind of ["key", "alert-channel", "monitor"] as const) {
      for (const own of catalog.names(kind, projectId)) {
        draft.write({ kind, projectId, name: own }, null);
      }
    }
    draft.write({ kind: "project", projectId: NO_PROJECT, name }, null);
    draft.record(caller, "project.delete", name);
  });
}
