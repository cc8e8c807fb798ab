import { type Command, Option } from "commander";
import type { z } from "zod";
import type { sourceView } from "../../admin/configuration/sources.js";
import { list } from "../serve-command.js";
import { addGroup } from "./frame.js";
import { addEditing, addSecretCommands, type Editable } from "./parts/editing.js";
import { addList } from "./parts/listing.js";
import { addDelete, addGet } from "./parts/records.js";
import { groupOf, names, secretFrom } from "./parts/settings-input.js";

interface SourceFlags {
  provider?: string;
  secret?: string[];
  tolerance?: string;
  maxBody?: string;
  ingestToken?: string;
  allowIps?: string[];
  mode?: string;
  duplicateObjects?: string[];
  duplicateWindow?: string;
  answerAfter?: string[];
  answerDestination?: string;
  answerTimeout?: string;
  description?: string;
}

const SOURCE: Editable<SourceFlags> = {
  kind: "source",
  sample: "shop",
  defaults: { provider: "stripe" },
  options: () => [
    new Option("--provider <name>", "who sends the events (a new source: stripe)"),
    new Option("--secret <secrets>", "signing secrets, comma-separated; - reads stdin").argParser(
      names,
    ),
    new Option("--tolerance <duration>", "how far a signature's time may be from now"),
    new Option("--max-body <size>", "the largest body to take, such as 10MiB"),
    new Option("--ingest-token <token>", "also require this bearer token; - reads stdin"),
    new Option("--allow-ips <list>", 'take only these CIDRs, or "stripe"').argParser(names),
    new Option("--mode <mode>", "pass on any events, or only live or test ones"),
    new Option("--duplicate-objects <types>", "pass these types on once an object").argParser(
      names,
    ),
    new Option("--duplicate-window <duration>", "within how long (a new rule: 1h)"),
    new Option("--answer-after <types>", "hold their 200 until they are handled").argParser(names),
    new Option("--answer-destination <name>", "by this destination"),
    new Option("--answer-timeout <duration>", "for at most this long (a new rule: 8s)"),
    new Option("--description <text>", "a note for people"),
  ],
  async fields({ provider, secret, tolerance, maxBody, allowIps, description, ...flags }, command) {
    const secrets: string[] = [];
    for (const given of secret ?? []) secrets.push(...list(await secretFrom(command, given)));
    const ingestToken = await secretFrom(command, flags.ingestToken);
    const plain = { provider, tolerance, maxBody, allowIps, description };
    const duplicateObjects = groupOf({
      types: flags.duplicateObjects,
      window: flags.duplicateWindow,
    });
    return {
      ...plain,
      mode: flags.mode,
      duplicateObjects,
      answerAfter: groupOf({
        types: flags.answerAfter,
        destination: flags.answerDestination,
        timeout: flags.answerTimeout,
      }),
      ingestToken,
      secrets: secret && secrets,
    };
  },
  examples: {
    create: ["sources create shop --secret - < secret.txt", "sources create shop --file shop.json"],
    update: ["sources update shop --allow-ips stripe", "sources update shop --set allowIps=null"],
  },
};

export function addSourceCommands(program: Command): void {
  const group = addGroup(program, "sources", {
    description: "manage where events come from",
    examples: ["sources", "sources create shop --secret - < secret.txt"],
  });
  addList<z.infer<typeof sourceView>>(group, {
    path: "/sources",
    plural: "sources",
    description: "list the sources",
    examples: ["sources list --json"],
    columns: {
      NAME: (source) => source.name,
      PROVIDER: (source) => source.provider,
      "INGEST PATH": (source) => source.ingestPath,
      SECRETS: (source) => source.secretCount,
      DESCRIPTION: (source) => source.description,
    },
    below: (source) => source.warnings ?? [],
  });
  addGet(group, SOURCE);
  addEditing(group, SOURCE);
  addDelete(group, SOURCE, "delete a source, and keep its history");
  addSecretCommands(group, SOURCE);
}
