import { type Command, Option } from "commander";
import type { z } from "zod";
import type { keyView } from "../../admin/access/keys.js";
import { time } from "../layout.js";
import { note } from "../output.js";
import { addCommand, addGroup, path, wrongUsage } from "./frame.js";
import { addList } from "./parts/listing.js";

type KeyView = z.infer<typeof keyView>;

function projectOption(): Option {
  return new Option("--project <name>", 'another project, for an admin key of "default"');
}

export function addKeyCommands(program: Command): void {
  const group = addGroup(program, "keys", {
    description: "manage API keys",
    examples: ["keys", "keys create --scope read --name support"],
  });
  addList<KeyView>(group, {
    path: "/keys",
    plural: "keys",
    description: "list the keys",
    examples: ["keys list --project staging"],
    filters: { project: projectOption() },
    columns: {
      ID: (key) => key.id,
      SCOPE: (key) => key.scope,
      "ENDS IN": (key) => key.last4,
      CREATED: (key) => time(key.createdAt),
      NAME: (key) => key.name,
    },
  });
  addCommand<{ scope: string; name?: string; project?: string }>(group, {
    usage: "create",
    description: "create a key, and print it this once",
    options: [
      new Option("--scope <scope>", "what it may do")
        .choices(["read", "write", "admin"])
        .makeOptionMandatory(),
      new Option("--name <text>", "what it is for"),
      projectOption(),
    ],
    examples: ["keys create --scope read --name support"],
    async run({ api, flags: { scope, name, project }, show }) {
      const body = { scope, name, project };
      const made = await api.json<Required<KeyView>>("POST", "/keys", { body, has: "key" });
      show(made, () => [made.key]);
      note(`Created the ${scope} key ${made.id}. Keep it now: it is not shown again.`);
    },
  });
  addCommand<{ project?: string }>(group, {
    usage: "revoke <id>",
    description: "revoke a key, by its id",
    options: [projectOption()],
    examples: ["keys revoke key_…"],
    async run({ api, args: [id], flags: { project }, command, show }) {
      // Caught here, because the API's error for an unknown id would print the secret key.
      if (id?.startsWith("sk_")) {
        wrongUsage(command, 'give the id (key_…), not the key. "hookledger keys" lists the ids.');
      }
      const response = await api.json<{ deleted: true }>("DELETE", path`/keys/${id}`, {
        query: { project },
        has: "deleted",
      });
      show(response, () => [`Revoked ${id}.`]);
    },
  });
}
