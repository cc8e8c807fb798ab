import { type Command, Option } from "commander";
import type { z } from "zod";
import type { previewResult } from "../../admin/deliveries/preview.js";
import type { Lines } from "../output.js";
import { addCommand, wrongUsage } from "./frame.js";
import { type RuleFlags, ruleOptions, rulesFrom } from "./parts/rule-input.js";

type Preview = z.infer<typeof previewResult>;

function describe({ filter, transform }: Preview): Lines {
  const lines: string[] = [];
  if (filter !== null) {
    lines.push(filter.matches ? "The filter matches." : "The filter does not match.");
    lines.push(...filter.because.map((part) => `  ${part}`));
  }
  if (transform !== null)
    lines.push(transform.output ?? `The transform failed. ${transform.error}`);
  return lines;
}

export function addPreviewCommand(program: Command): void {
  addCommand<RuleFlags & { source?: string }>(program, {
    usage: "preview <event>",
    description:
      "try a filter or a transform on a stored event; exits with 1 if the transform fails",
    options: [
      ...ruleOptions(),
      new Option("--source <name>", "needed if two sources hold the provider's id"),
    ],
    examples: [
      `preview evt_… --filter '{"path":"body.data.object.amount","op":"gte","value":10000}'`,
      "preview evt_… --transform-file slack.jsonata",
    ],
    async run({ api, args: [eventId], flags, command, show }) {
      const rules = await rulesFrom(command, flags);
      if (rules.filter === undefined && rules.transform === undefined) {
        wrongUsage(command, "give --filter, --transform, or both.");
      }
      const body = { eventId, source: flags.source, ...rules };
      const response = await api.json<Preview>("POST", "/preview", { body, has: "transform" });
      show(response, () => describe(response));
      if (response.transform?.error) process.exitCode = 1;
    },
  });
}
