import type { Command } from "commander";
import { DEFAULT_DATA } from "../../setup/data-folder.js";
import { wrongUsage } from "../commands/frame.js";
import { flag, type StoreFlags, storeOptions } from "../serve-command.js";

const BACKUP_HELP = `
The gateway may keep running. DEST is a new file, or a folder to write hookledger.db in.
The encryption key is not in the copy, and a restore needs it. For PostgreSQL, use pg_dump.

Examples:
  hookledger backup backups/hookledger-$(date +%F).db
  hookledger backup /mnt/backups/today/ --data /var/lib/hookledger`;

const MIGRATE_HELP = `
Stop the gateway first. The database must have no Hookledger data yet. The SQLite store is kept.

Examples:
  hookledger migrate-store --data .hookledger --database postgres://hookledger@localhost/shop`;

const ROTATE_HELP = `
Stop a gateway on SQLite first. With a key file, this makes the new key and replaces the old one:
keep a copy of that if earlier backups need it. Otherwise give HOOKLEDGER_ENCRYPTION_KEY=NEW,OLD.
Nodes on PostgreSQL may keep running: first restart each with OLD,NEW, and then each with NEW,OLD.

Examples:
  hookledger rotate-key
  HOOKLEDGER_ENCRYPTION_KEY="$NEW,$OLD" hookledger rotate-key --database postgres://localhost/shop`;

function addBackupCommand(program: Command): void {
  const command = program
    .command("backup <dest>")
    .description("copy a SQLite store, also while it runs")
    .addHelpText("after", BACKUP_HELP);
  for (const option of storeOptions()) command.addOption(option.hideHelp(option.name() !== "data"));
  command.action(async (destination: string, flags: StoreFlags) => {
    if (destination.trim() === "") wrongUsage(command, "DEST is empty. Give a file or a folder.");
    const typed = (name: string): boolean => command.getOptionValueSource(name) === "cli";
    // A folder that is named outright wins over a database that is only in the environment.
    const database = typed("data") && !typed("database") ? undefined : flags.database;
    const { backup } = await import("./backup.js");
    await backup(destination, { ...flags, database }, process.env);
  });
}

function addMigrateCommand(program: Command): void {
  const command: Command = program
    .command("migrate-store")
    .description("move a stopped SQLite store into PostgreSQL")
    .addHelpText("after", MIGRATE_HELP)
    .addOption(flag("--from, --data <folder>", "the SQLite store's folder").default(DEFAULT_DATA))
    .addOption(flag("--to, --database <url>", "where to move it: postgres://…"))
    .addOption(flag("--database-schema <name>", 'the schema to fill (default: "hookledger")'));
  command.action(async ({ data, database, databaseSchema }: StoreFlags) => {
    if (database === undefined) wrongUsage(command, "say where to, with --database postgres://…");
    const { migrateStore } = await import("./migrate-store.js");
    await migrateStore(data, { url: database, schema: databaseSchema }, process.env);
  });
}

function addRotateCommand(program: Command): void {
  const command = program
    .command("rotate-key")
    .description("re-encrypt the secrets under a new encryption key")
    .addHelpText("after", ROTATE_HELP);
  for (const option of storeOptions()) command.addOption(option);
  command.action(async (flags: StoreFlags) => {
    const { rotateKey } = await import("./rotate-key.js");
    await rotateKey(flags, process.env);
  });
}

/** The commands that work on the store itself, and not through a gateway. */
export function addMaintenanceCommands(program: Command): void {
  addBackupCommand(program);
  addMigrateCommand(program);
  addRotateCommand(program);
}
