import { type Command, Option } from "commander";
import type { JsonObject } from "../../../model/json/values.js";
import { parseDuration } from "../../../model/units.js";
import { details } from "../../layout.js";
import type { Lines } from "../../output.js";
import { note } from "../../output.js";
import { addCommand, type Run, wrongUsage } from "../frame.js";
import { aKind, type Named, pathOf, refuseExisting } from "./records.js";
import { secretFrom, settingsFrom, settingsOptions } from "./settings-input.js";

// The commands that the kinds of configuration share.

export interface Editable<Flags> extends Named {
  options(): Option[];
  /** The fields that those options stand for. */
  fields(flags: Flags, command: Command): Promise<JsonObject>;
  /** What `create` sends for a field that the API requires and the user left out. */
  defaults: JsonObject;
  /** From each field that `create` cannot do without to its flag. */
  required?: Record<string, string>;
  examples: { create: string[]; update: string[] };
}

interface Saved {
  name: string;
  secret?: string;
  signWith?: string;
  warnings?: string[];
}

/** The record, and below it what the gateway warns of. */
function describeSaved({ warnings = [], ...record }: Saved): Lines {
  return [...details(record), ...warnings.flatMap((warning) => ["", `Warning: ${warning}`])];
}

export function addEditing<Flags>(group: Command, editable: Editable<Flags>): void {
  const { kind, examples } = editable;
  async function given({ flags, command }: Run<Flags>): Promise<JsonObject> {
    return settingsFrom(command, await editable.fields(flags, command));
  }

  addCommand<Flags>(group, {
    usage: "create <name>",
    description: `create ${aKind(editable)}; one that exists is never replaced`,
    options: [...editable.options(), ...settingsOptions()],
    examples: examples.create,
    async run(run) {
      const { api, args, command, show } = run;
      const body = { ...editable.defaults, ...(await given(run)) };
      for (const [field, flag] of Object.entries(editable.required ?? {})) {
        // Another kind has required fields of its own, which the API checks.
        if (body[field] === undefined && body.kind === undefined) {
          wrongUsage(command, `${aKind(editable)} needs ${flag}.`);
        }
      }
      await refuseExisting(api, editable, args[0]);
      const saved = await api.json<Saved>("PUT", pathOf(editable, args[0]), { body, has: "name" });
      const { secret, ...record } = saved;
      // A secret that the user gave is not echoed.
      const shown = secret === undefined || "secret" in body ? record : saved;
      show(saved, () => [`Created the ${kind} "${saved.name}".`, "", ...describeSaved(shown)]);
    },
  });

  addCommand<Flags>(group, {
    usage: "update <name>",
    description: `change the given fields of ${aKind(editable)}, and keep the rest`,
    options: [...editable.options(), ...settingsOptions()],
    examples: examples.update,
    async run(run) {
      const { api, args, command, show } = run;
      const body = await given(run);
      if (Object.keys(body).length === 0) wrongUsage(command, "give a field to change.");
      const target = pathOf(editable, args[0]);
      const saved = await api.json<Saved>("PATCH", target, { body, has: "name" });
      show(saved, () => [`Updated the ${kind} "${saved.name}".`, "", ...describeSaved(saved)]);
    },
  });
}

export function addSecretCommands(group: Command, named: Named): void {
  const { kind, sample } = named;
  addCommand(group, {
    usage: "secret <name>",
    description: "print the active secrets, newest first; the audit list records it",
    examples: [`${kind}s secret ${sample}`],
    async run({ api, args: [name], show }) {
      const target = `${pathOf(named, name)}/secret`;
      const response = await api.json<{ secrets: string[] }>("GET", target, { has: "secrets" });
      show(response, () => response.secrets);
    },
  });

  addCommand<{ secret?: string; overlap: string }>(group, {
    usage: "roll-secret <name>",
    description: "replace the secret, and print the new one if it is generated",
    options: [
      new Option("--secret <secret>", "the new secret; - reads stdin (default: generated)"),
      new Option("--overlap <duration>", "how long the old one works, 0s to 24h").default("24h"),
    ],
    examples: [
      `${kind}s roll-secret ${sample} --secret - < new-secret.txt`,
      `${kind}s roll-secret ${sample} --overlap 0s`,
    ],
    async run({ api, args: [name], flags: { overlap, secret }, command, show }) {
      const body = { overlap, secret: await secretFrom(command, secret) };
      const { signWith } = await api.json<Saved>("GET", pathOf(named, name), {
        has: "name",
      });
      const target = `${pathOf(named, name)}/roll-secret`;
      const response = await api.json<{ secret: string }>("POST", target, { body, has: "secret" });
      show(response, () => (secret === undefined ? [response.secret] : []));
      if (signWith === "source") {
        note(
          `Rolled, but "${name}" signs with its source's secret, so its handler sees no change. Roll the source's secret, or switch to this one with --sign-with own.`,
        );
        return;
      }
      const fate = parseDuration(overlap) === 0 ? "no longer works" : `works for ${overlap} more`;
      note(`Rolled the secret of the ${kind} "${name}". The old one ${fate}.`);
    },
  });
}
