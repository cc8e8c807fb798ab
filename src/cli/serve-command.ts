import { type Command, InvalidArgumentError, Option } from "commander";
import { ROLES, type Role } from "../model/roles.js";
import { parseDuration, SECOND } from "../model/units.js";
import { DEFAULT_DATA } from "../setup/data-folder.js";
import type { LOG_FORMATS, LOG_LEVELS } from "./logger.js";

export interface StoreFlags {
  data: string;
  database?: string;
  databaseSchema?: string;
}

export interface ServeFlags extends StoreFlags {
  host: string;
  port: number;
  adminPort?: number;
  roles?: Role[];
  retention?: string;
  config?: string;
  forwardTo?: string;
  forwardThinTo?: string;
  answerAfter?: string[];
  tlsCert?: string;
  tlsKey?: string;
  trustProxy?: string[];
  allowNetworks?: string[];
  logLevel: (typeof LOG_LEVELS)[number];
  logFormat?: (typeof LOG_FORMATS)[number];
}

/** A flag that its variable can set too: `--admin-port` is HOOKLEDGER_ADMIN_PORT. */
export function flag(syntax: string, description: string): Option {
  const option = new Option(syntax, description);
  return option.env(`HOOKLEDGER_${option.name().toUpperCase().replaceAll("-", "_")}`);
}

function port(text: string): number {
  if (/^\d{1,5}$/.test(text.trim()) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("A port is a number from 0 to 65535.");
}

export function list(text: string): string[] {
  return text.split(/[\s,]+/).filter((entry) => entry !== "");
}

function roles(text: string): Role[] {
  const given = list(text);
  const known = ROLES.filter((role) => given.includes(role));
  if (known.length > 0 && known.length === new Set(given).size) return known;
  throw new InvalidArgumentError('Give "ingest", "deliver", or both.');
}

function retention(text: string): string {
  if ((parseDuration(text) ?? 0) >= SECOND) return text;
  throw new InvalidArgumentError('Give a duration of at least 1s, with a unit, such as "30d".');
}

export function storeOptions(): Option[] {
  return [
    flag("--data <folder>", "where the SQLite store and the keys are kept").default(DEFAULT_DATA),
    flag("--database <url>", "keep everything in PostgreSQL: postgres://…"),
    flag("--database-schema <name>", 'the schema for the tables (default: "hookledger")'),
  ];
}

const HELP = `
Variables:
  STRIPE_WEBHOOK_SECRET       secrets of the source "stripe", comma-separated
  HOOKLEDGER_API_KEY          an admin key to accept; otherwise one is kept in the data folder
  HOOKLEDGER_ENCRYPTION_KEY   32 bytes, base64 or hex; required with PostgreSQL
  HOOKLEDGER_STRIPE_API_KEY   a key that may read events; turns on reconciliation

Examples:
  STRIPE_WEBHOOK_SECRET=whsec_… hookledger serve --forward-to localhost:4242/webhook
  hookledger serve --config hookledger.yaml --host 0.0.0.0 --admin-port 8485`;

export function addServeCommand(program: Command): void {
  const options = [
    flag("--host <address>", "the address to listen on").default("127.0.0.1"),
    flag("--port <number>", "the port to listen on; PORT sets it too")
      .argParser(port)
      .default(8484),
    flag("--admin-port <number>", "keep all but ingest off the public port").argParser(port),
    ...storeOptions(),
    flag("--roles <list>", "what this node does: ingest, deliver, or both").argParser(roles),
    flag("--retention <duration>", "how long finished events are kept (default: 30d)").argParser(
      retention,
    ),
    flag("--config <file>", "sources and destinations to apply at each start"),
    flag(
      "--forward-to <url>",
      "deliver Stripe's snapshot events there, signed with the same secret",
    ),
    flag("--forward-thin-to <url>", "the same, for thin events"),
    flag(
      "--answer-after <types>",
      "hold the 200 for these types until --forward-to has handled them",
    ).argParser(list),
    flag("--tls-cert <file>", "serve HTTPS with this certificate chain (PEM)"),
    flag("--tls-key <file>", "the certificate's private key (PEM)"),
    flag("--trust-proxy <cidrs>", "believe X-Forwarded-For from these addresses").argParser(list),
    flag("--allow-networks <list>", "deliver only to: public, private, loopback, CIDRs").argParser(
      list,
    ),
    flag("--log-level <level>", "debug logs every delivery")
      .choices(["debug", "info", "warn", "error", "silent"])
      .default("info"),
    flag("--log-format <format>", "pretty on a terminal, otherwise json").choices([
      "pretty",
      "json",
    ]),
  ];
  const command = program
    .command("serve")
    .description("run the gateway")
    .addHelpText("after", HELP);
  for (const option of options) command.addOption(option);
  command.action(async (flags: ServeFlags) => {
    if (process.env.PORT && command.getOptionValueSource("port") === "default") {
      try {
        flags.port = port(process.env.PORT);
      } catch {
        command.error("error: PORT must be a number from 0 to 65535.");
      }
    }
    if ((flags.tlsCert === undefined) !== (flags.tlsKey === undefined)) {
      command.error("error: --tls-cert and --tls-key go together. Give both.");
    }
    if (flags.answerAfter?.length && flags.forwardTo === undefined) {
      command.error(
        'error: --answer-after needs --forward-to. For another destination, set the source\'s "answerAfter".',
      );
    }
    const { serve } = await import("./serve.js");
    await serve(flags, process.env);
  });
}
