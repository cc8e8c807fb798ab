import { createKey } from "../admin/access/keys.js";
import { localCaller } from "../admin/configuration/startup.js";
import type { Gateway } from "../gateway.js";
import { cannotStart } from "../model/errors.js";
import { cleanSecret } from "../model/secrets.js";
import type { DataFolder } from "./data-folder.js";
import type { Environment } from "./environment.js";

export function givenApiKey(env: Environment): string | undefined {
  if (env.HOOKLEDGER_API_KEY === undefined) return undefined;
  const key = cleanSecret(env.HOOKLEDGER_API_KEY);
  if (/^[!-~]{8,}$/.test(key)) return key;
  throw cannotStart(
    "HOOKLEDGER_API_KEY must be 8 or more ASCII characters with no spaces. Make one with: echo sk_hl_$(openssl rand -hex 24)",
  );
}

/** Whoever can read the data folder can read the store, so a missing or revoked key is replaced. */
export async function keepLocalKey(gateway: Gateway, folder: DataFolder): Promise<string> {
  if (gateway.authenticator.identify(folder.read("api-key") ?? "") === undefined) {
    const { store, catalog } = gateway.admin;
    const caller = localCaller(gateway.admin);
    // Nodes come and go, and each would leave an admin key behind.
    if (store.shared && catalog.list("key", caller.project.id).length > 0) {
      return "made by an earlier start; or set HOOKLEDGER_API_KEY";
    }
    const request = { project: caller.project, name: "local", scope: "admin" as const };
    folder.write("api-key", (await createKey(gateway.admin, caller, request)).key);
  }
  return `in ${folder.pathOf("api-key")}`;
}
