import { type Command, Option } from "commander";
import type { z } from "zod";
import type { projectView } from "../../admin/access/projects.js";
import { details, time } from "../layout.js";
import { addCommand, addGroup } from "./frame.js";
import { addList } from "./parts/listing.js";
import { addDelete, addGet, type Named, pathOf, refuseExisting } from "./parts/records.js";

type ProjectView = z.infer<typeof projectView>;

const PROJECT: Named = { kind: "project", sample: "staging" };

export function addProjectCommands(program: Command): void {
  const group = addGroup(program, "projects", {
    description: "manage projects, each with its own keys and history",
    examples: ["projects", "projects create staging"],
  });
  addList<ProjectView>(group, {
    path: "/projects",
    plural: "projects",
    description: "list the projects",
    examples: ["projects list --json"],
    columns: {
      NAME: (project) => project.name,
      CREATED: (project) => time(project.createdAt),
      DESCRIPTION: (project) => project.description,
    },
  });
  addGet(group, PROJECT);
  addCommand<{ description?: string }>(group, {
    usage: "create <name>",
    description: "create a project, and print its first admin key this once",
    options: [new Option("--description <text>", "a note for people")],
    examples: ["projects create staging --description 'Sandbox events'"],
    async run({ api, args: [name], flags: { description }, show }) {
      await refuseExisting(api, PROJECT, name);
      const made = await api.json<ProjectView>("PUT", pathOf(PROJECT, name), {
        body: { description },
        has: "name",
      });
      show(made, () => [
        `Created the project "${made.name}".`,
        "",
        ...details(made),
        "",
        "Keep the key now: it is not shown again. To work in the project, put it in HOOKLEDGER_API_KEY.",
      ]);
    },
  });
  addDelete(group, PROJECT, "delete a project that has no sources or destinations, and its keys");
}
