import { counted, figure } from "../../model/text.js";
import { DataFolder } from "../../setup/data-folder.js";
import type { Environment } from "../../setup/environment.js";
import { Keyring } from "../../store/catalog/keyring.js";
import { checkPostgres, checkSqlite } from "../../store/maintenance/check.js";
import { cannotMaintain, explained } from "../../store/maintenance/task.js";
import { type Lines, print, printJson } from "../output.js";
import type { StoreFlags } from "../serve-command.js";
import { withSteps } from "./steps.js";

const MOST_LISTED = 20;

function listed(title: string, items: string[]): Lines {
  if (items.length === 0) return [];
  const more =
    items.length > MOST_LISTED
      ? [`and ${figure(items.length - MOST_LISTED)} more; --json lists all`]
      : [];
  return [`${title}:`, ...[...items.slice(0, MOST_LISTED), ...more].map((item) => `  ${item}`)];
}

/** Exits with 1 if anything is damaged. */
export async function check(
  flags: StoreFlags & { json?: boolean },
  env: Environment,
): Promise<void> {
  const { database: url, databaseSchema: schema } = flags;
  const folder = new DataFolder(flags.data);
  const given = env.HOOKLEDGER_ENCRYPTION_KEY;
  const key = given ?? (url === undefined ? folder.read("encryption-key") : undefined);
  if (key === undefined) {
    throw cannotMaintain(
      "The check opens every body, so it needs the key. Set HOOKLEDGER_ENCRYPTION_KEY, or give the gateway's folder as --data.",
    );
  }
  const keyring = new Keyring(
    key,
    given ? "HOOKLEDGER_ENCRYPTION_KEY" : folder.pathOf("encryption-key"),
  );
  const checked = await withSteps((report) =>
    url === undefined
      ? checkSqlite(folder.database, keyring, report)
      : checkPostgres({ url, schema }, keyring, report),
  ).catch((error) => {
    throw explained(error, (cause) => `The check did not finish: ${cause}.`);
  });
  const problems = [
    ...listed("The file is damaged", checked.fileProblems),
    ...listed("Events whose bodies are damaged", checked.damagedEvents),
    ...listed("Deliveries whose transformed bodies are damaged", checked.damagedDeliveries),
  ];
  if (problems.length > 0) process.exitCode = 1;
  if (flags.json) return printJson(checked);
  const scope = `${url === undefined ? "Checked the file's pages, and opened" : "Opened"} the bodies of ${counted(checked.events, "event")}.`;
  const verdict =
    problems.length === 0
      ? "No damage was found."
      : 'See "A damaged body" in the manual\'s troubleshooting page.';
  print([scope, ...problems, verdict]);
}
