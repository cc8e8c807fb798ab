import type { Command } from "commander";
import type { StoreStatus } from "../../model/records/store.js";
import { KEY_WARNING, storeNotices } from "../../model/store-notices.js";
import type { Lines } from "../output.js";
import { progress } from "../output.js";
import type { StoreFlags } from "../serve-command.js";
import { storeOptions } from "../serve-command.js";
import { addCommand, addGroup, addLocalCommand } from "./frame.js";

function upgradeLines(upgraded: boolean): Lines {
  if (!upgraded) return ["The store already has format 2. Nothing was changed."];
  return [
    "The store now has format 2. A node of an older release can no longer use it: it refuses webhooks with 503, delivers nothing, and does not start.",
    KEY_WARNING,
    'The nodes encrypt the stored events in the background. "hookledger status" shows how far they are.',
  ];
}

export function addStoreCommands(program: Command): void {
  const group = addGroup(program, "store", {
    description: "check the store, and see or upgrade its format",
    examples: ["store check", "store status", "store upgrade"],
  });
  addLocalCommand<StoreFlags>(group, {
    usage: "check",
    description:
      "read the whole store for damage, also while it runs; exits with 1 if there is any",
    options: storeOptions().filter((option) => option.name() !== "data"),
    examples: ["store check --data /var/lib/hookledger"],
    run: async ({ flags }) => (await import("../maintenance/check.js")).check(flags, process.env),
  });
  addCommand(group, {
    usage: "status",
    description: "show the store's format, and how far its conversion is",
    examples: ["store status --json"],
    async run({ api, show }) {
      const status = await api.json<StoreStatus>("GET", "/store", { has: "format" });
      show(status, () => [`Store format ${status.format}.`, ...storeNotices(status)]);
    },
  });
  addLocalCommand<StoreFlags>(group, {
    usage: "upgrade",
    description: "move a PostgreSQL store to format 2, once every node runs this release",
    options: storeOptions().filter((option) => option.name() !== "data"),
    examples: ["store upgrade", "store upgrade --database postgres://hookledger@localhost/shop"],
    async run({ connect, flags: { database: url, databaseSchema: schema }, command, show }) {
      const typed = (name: string): boolean => command.getOptionValueSource(name) === "cli";
      // A gateway that is named outright wins over a database that is only in the environment.
      const isDirect = url !== undefined && (typed("database") || !typed("url"));
      progress("Waiting for the nodes' transactions to end…");
      const upgrading: Promise<{ upgraded: boolean }> = isDirect
        ? import("../../store/maintenance/upgrade.js").then(({ upgradePostgres }) =>
            upgradePostgres({ url, schema }),
          )
        : connect().then((api) =>
            api.json("POST", "/store/upgrade", { has: "upgraded", slow: true }),
          );
      const result = await upgrading.finally(() => progress(""));
      show(result, () => upgradeLines(result.upgraded));
    },
  });
}
