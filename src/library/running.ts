import type { IncomingMessage, ServerResponse } from "node:http";
import type { Declaration } from "../admin/configuration/startup.js";
import { localCaller } from "../admin/configuration/startup.js";
import { waitFor } from "../admin/deliveries/wait.js";
import { createGateway, type Gateway } from "../gateway.js";
import { cannotStart } from "../model/errors.js";
import type { WaitRequest, WaitResult } from "../model/records/wait.js";
import { DEFAULT_PROJECT } from "../model/settings/access.js";
import type { Destination } from "../model/settings/destination.js";
import { parseTrustedProxies } from "../server/client-address.js";
import type { MountedAdmin } from "../server/mounted-admin.js";
import { receiveFetch, receiveNode } from "../server/mounted-ingest.js";
import { givenApiKey, keepLocalKey } from "../setup/api-key.js";
import { DataFolder, DEFAULT_DATA } from "../setup/data-folder.js";
import { declaredBy } from "../setup/environment.js";
import { openStore } from "../setup/open-store.js";
import { consoleLog } from "./console-log.js";
import type { HandlerList, Registered } from "./handler-list.js";
import { readEvent } from "./read-event.js";
import type { HookledgerOptions } from "./types.js";
import { reworded, type Variables, variablesOf } from "./variables.js";
import { warnOfGeneratedSecret, warnOfNoKey, warnOfStrays } from "./warnings.js";

export interface Running {
  receiveNode(source: string, request: IncomingMessage, response: ServerResponse): Promise<void>;
  receiveFetch(source: string, request: Request, address: string | undefined): Promise<Response>;
  admin(): Promise<MountedAdmin>;
  waitFor(request: WaitRequest): Promise<WaitResult>;
  drain(timeoutMs: number): Promise<boolean>;
  close(): Promise<void>;
}

function declaredIn(options: HookledgerOptions, { env, reword }: Variables): Declaration[] {
  const fromOptions = (["source", "destination"] as const).flatMap((kind) => {
    const origin = { setBy: `the option "${kind}s"`, locate: () => "createHookledger()" };
    const given = Object.entries(options[`${kind}s`] ?? {});
    return given.map(([name, fields]) => ({ kind, name, fields, ...origin }));
  });
  const fromVariables = declaredBy(env).map((declaration) => ({
    ...declaration,
    setBy: reword(declaration.setBy),
  }));
  return [...fromOptions, ...fromVariables];
}

async function startGateway(
  options: HookledgerOptions,
  handlers: HandlerList,
  variables: Variables,
): Promise<Gateway> {
  const { database, databaseSchema, data = DEFAULT_DATA, log = consoleLog } = options;
  const [transactional] = [...handlers].find(([, { transaction }]) => transaction) ?? [];
  if (transactional !== undefined && database === undefined) {
    throw cannotStart(
      `The handler "${transactional}" has "transaction", which needs PostgreSQL. Set the option "database".`,
    );
  }
  const { env } = variables;
  const apiKey = givenApiKey(env);
  const declarations = [
    ...declaredIn(options, variables),
    ...[...handlers.values()].map(({ declaration }) => declaration),
  ];
  const opened = await openStore({ data, database, databaseSchema }, env);

  function handlerOf({ projectId, name }: Destination): Registered | undefined {
    const isOwn = gateway.admin.catalog.byId("project", projectId)?.name === DEFAULT_PROJECT;
    return isOwn ? handlers.get(name) : undefined;
  }
  const { roles, retention, allowNetworks } = options;
  const settings = { roles, retention, allowNetworks, apiKey, log, declarations };
  const gateway = await createGateway({
    ...opened,
    ...settings,
    network: { env },
    handlers: { find: handlerOf, readEvent: (message) => readEvent(options, message) },
  });
  try {
    if (apiKey === undefined && database === undefined) {
      await keepLocalKey(gateway, new DataFolder(data));
    }
    warnOfStrays(gateway, handlers);
    warnOfGeneratedSecret(gateway, declarations);
    await gateway.start();
    return gateway;
  } catch (error) {
    await gateway.close();
    throw error;
  }
}

export async function startRunning(
  options: HookledgerOptions,
  handlers: HandlerList,
): Promise<Running> {
  const variables = variablesOf(options);
  try {
    const trustedProxies = parseTrustedProxies(options.trustProxy ?? []);
    const gateway = await startGateway(options, handlers, variables);
    const project = DEFAULT_PROJECT;

    let admin: Promise<MountedAdmin> | undefined;
    async function loadAdmin(): Promise<MountedAdmin> {
      if (variables.env.HOOKLEDGER_API_KEY === undefined) warnOfNoKey(gateway);
      const { mountAdmin } = await import("../server/mounted-admin.js");
      return mountAdmin(gateway, trustedProxies);
    }
    return {
      receiveNode: (source, request, response) =>
        receiveNode(gateway, { project, source, trustedProxies }, request, response),
      receiveFetch: (source, request, address) =>
        receiveFetch(gateway, { project, source, address }, request),
      admin: () => (admin ??= loadAdmin()),
      waitFor: (request) => waitFor(gateway.admin, localCaller(gateway.admin), request),
      drain: gateway.drain,
      close: gateway.close,
    };
  } catch (error) {
    throw reworded(error, variables);
  }
}
