#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { HookledgerError } from "../model/errors.js";
import { printable } from "../model/text.js";
import { VERSION } from "../runtime/version.js";
import { addClientCommands } from "./commands/all.js";
import { addServeCommand } from "./serve-command.js";

const EXAMPLES = `
Examples:
  STRIPE_WEBHOOK_SECRET=whsec_… hookledger serve --forward-to localhost:4242/webhook
  hookledger dlq list
  hookledger help destinations`;

// Compose files and CI systems set a variable to nothing where they mean to leave it out.
for (const [name, value] of Object.entries(process.env)) {
  if (/^(HOOKLEDGER|STRIPE)_/.test(name) && value?.trim() === "") delete process.env[name];
}
// A reader such as `head` may leave early.
process.stdout.on("error", () => {});

const program = new Command("hookledger")
  .description("A webhook gateway that accounts for every event.")
  .version(VERSION)
  .addHelpText("after", EXAMPLES)
  .showHelpAfterError("(add --help for usage and examples)")
  .exitOverride();
addServeCommand(program);
addClientCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (error instanceof HookledgerError) {
    process.stderr.write(`error: ${printable(error.message)}\n`);
    process.exitCode = 1;
  } else throw error;
}
