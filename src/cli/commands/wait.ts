import { type Command, Option } from "commander";
import type { WaitResult } from "../../model/records/wait.js";
import { progress } from "../output.js";
import { addCommand } from "./frame.js";

function describe(
  objectId: string,
  destination: string,
  { handled, delivery }: WaitResult,
): string {
  if (delivery === null) return `No such event of ${objectId} has come for "${destination}".`;
  const { id, status, provider } = delivery;
  return handled
    ? `"${destination}" has handled ${provider.eventType} for ${objectId} (${id}).`
    : `"${destination}" has not handled ${provider.eventType} for ${objectId}: ${id} is ${status}.`;
}

export function addWaitCommand(program: Command): void {
  addCommand<{ destination: string; account?: string; type?: string; timeout?: string }>(program, {
    usage: "wait <object-id>",
    description: "wait until an event of an object has been handled; exits with 1 if it is not",
    options: [
      new Option("--destination <name>", "by this destination").default("default"),
      new Option("--account <id>", "only this connected account's object"),
      new Option("--type <pattern>", "only an event of this type; * matches anything"),
      new Option("--timeout <duration>", "for at most this long, up to 1m (default: 10s)"),
    ],
    examples: ["wait cs_… --type checkout.session.completed"],
    async run({
      api,
      args: [objectId = ""],
      flags: { destination, account, type, timeout },
      show,
    }) {
      progress("Waiting for the handler…");
      const query = { objectId, destination, account, type, timeout };
      const result = await api
        .json<WaitResult>("GET", "/wait", { query, has: "handled", slow: true })
        .finally(() => progress(""));
      show(result, () => [describe(objectId, destination, result)]);
      if (!result.handled) process.exitCode = 1;
    },
  });
}
