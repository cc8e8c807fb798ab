import { existsSync, readFileSync } from "node:fs";
import { createSecureContext } from "node:tls";
import type { Declaration } from "../admin/configuration/startup.js";
import { localCaller } from "../admin/configuration/startup.js";
import { readStoreStatus } from "../admin/store.js";
import type { Gateway } from "../gateway.js";
import { createGateway } from "../gateway.js";
import { cannotStart, messageOf } from "../model/errors.js";
import { parseTrustedProxies } from "../server/client-address.js";
import type { ListenOptions } from "../server/listen.js";
import { listen } from "../server/listen.js";
import { givenApiKey, keepLocalKey } from "../setup/api-key.js";
import { DataFolder } from "../setup/data-folder.js";
import type { Environment } from "../setup/environment.js";
import { openStore } from "../setup/open-store.js";
import { banner, secretNotice } from "./banner.js";
import { declarationsOf } from "./declarations.js";
import { createLog } from "./logger.js";
import type { ServeFlags } from "./serve-command.js";

function readTls({ tlsCert, tlsKey }: ServeFlags): ListenOptions["tls"] {
  if (tlsCert === undefined || tlsKey === undefined) return undefined;
  try {
    const tls = { cert: readFileSync(tlsCert), key: readFileSync(tlsKey) };
    createSecureContext(tls);
    return tls;
  } catch (error) {
    throw cannotStart(
      `Cannot use --tls-cert and --tls-key: ${messageOf(error)}. Give a certificate and its own private key, both as PEM, with no passphrase.`,
    );
  }
}

function generatedSecret({ admin, applied }: Gateway, declared: Declaration[]): string | undefined {
  const isStripe = (it: { kind: string; name: string }): boolean =>
    it.kind === "source" && it.name === "stripe";
  if (applied.find(isStripe)?.action !== "create") return undefined;
  if (declared.some((declaration) => isStripe(declaration) && declaration.fields.secrets)) return;
  const source = admin.catalog.get("source", localCaller(admin).project.id, "stripe");
  return source.document.settings.secrets[0];
}

function commandsFor(env: Environment): { cli: string; serve: string } {
  if (env.npm_lifecycle_event === "start") return { cli: "npx hookledger", serve: "npm start --" };
  const cli = env.npm_command === "exec" ? "npx hookledger" : "hookledger";
  return { cli, serve: `${cli} serve` };
}

/** Resolves at the first signal. npm passes on one that the terminal also sent, so repeats are ignored. */
function stopSignal(): Promise<string> {
  return new Promise((resolve) => {
    for (const signal of ["SIGTERM", "SIGINT"]) process.on(signal, () => resolve(signal));
  });
}

export async function serve(flags: ServeFlags, env: Environment): Promise<void> {
  const stopped = stopSignal();
  const log = createLog(
    flags.logLevel,
    flags.logFormat ?? (process.stderr.isTTY ? "pretty" : "json"),
  );
  const trustedProxies = parseTrustedProxies(flags.trustProxy ?? []);
  const tls = readTls(flags);
  const apiKey = givenApiKey(env);
  const declarations = await declarationsOf(flags, env);
  const folder = new DataFolder(flags.data);
  const gateway = await createGateway({
    ...(await openStore(flags, env)),
    declarations,
    roles: flags.roles,
    retention: flags.retention,
    apiKey,
    allowNetworks: flags.allowNetworks,
    network: { env },
    log,
  });
  let unshown = generatedSecret(gateway, declarations);
  try {
    const keyLocation = apiKey ? "from HOOKLEDGER_API_KEY" : await keepLocalKey(gateway, folder);
    const server = await listen(gateway, { ...flags, tls, trustedProxies });
    try {
      // Read before the start, since a small store is converted at once and its notice must still show.
      const store = await readStoreStatus(gateway.admin, localCaller(gateway.admin));
      await gateway.start();
      if (existsSync(folder.path) && !folder.writeUrl(server.adminUrl)) {
        log.warn({}, "The disk is too full to note the gateway's URL. Give commands --url");
      }
      process.stdout.write(
        banner({
          gateway,
          server,
          keyLocation,
          store,
          generatedSecret: unshown,
          ...commandsFor(env),
        }),
      );
      unshown = undefined;
      log.info({ url: server.url, adminUrl: server.adminUrl }, "Listening");
      log.info({ signal: await stopped }, "Stopping; attempts in flight will finish first");
    } finally {
      await server.close();
    }
  } finally {
    // The start failed after the secret was stored, and no later start will show it.
    if (unshown !== undefined) process.stdout.write(secretNotice(unshown));
    await gateway.close();
  }
  log.info({}, "Stopped");
}
