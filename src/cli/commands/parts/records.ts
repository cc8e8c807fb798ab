import type { Command } from "commander";
import { conflict, hasCode } from "../../../model/errors.js";
import type { ApiClient } from "../../api-client.js";
import { details } from "../../layout.js";
import { addCommand, path } from "../frame.js";

/** Something that the API keeps under a name, at `/{kind}s/{name}`. */
export interface Named {
  kind: string;
  /** A name for the examples. */
  sample: string;
}

export function aKind({ kind }: Named): string {
  return `${/^[aeiou]/.test(kind) ? "an" : "a"} ${kind}`;
}

export function pathOf({ kind }: Named, name: string | undefined): string {
  return path`/${kind}s/${name}`;
}

/** PUT replaces, so `create` looks first. Of two that run at the same instant, the later wins. */
export async function refuseExisting(api: ApiClient, named: Named, name = ""): Promise<void> {
  try {
    await api.json<{ name: string }>("GET", pathOf(named, name), { has: "name" });
  } catch (error) {
    if (hasCode(error, "not_found")) return;
    throw error;
  }
  const message = `The ${named.kind} "${name}" already exists, and is left as it is. See it with: hookledger ${named.kind}s get ${name}`;
  throw conflict("already_exists", message);
}

export function addGet(group: Command, named: Named): void {
  addCommand(group, {
    usage: "get <name>",
    description: `show ${aKind(named)}`,
    examples: [`${named.kind}s get ${named.sample}`],
    async run({ api, args: [name], show }) {
      const record = await api.json<{ name: string }>("GET", pathOf(named, name), { has: "name" });
      show(record, () => details(record));
    },
  });
}

export function addDelete(group: Command, named: Named, description: string): void {
  addCommand(group, {
    usage: "delete <name>",
    description,
    examples: [`${named.kind}s delete ${named.sample}`],
    async run({ api, args: [name], show }) {
      const response = await api.json<{ deleted: true }>("DELETE", pathOf(named, name), {
        has: "deleted",
        slow: true,
      });
      show(response, () => [`Deleted the ${named.kind} "${name}".`]);
    },
  });
}
