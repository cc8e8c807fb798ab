import type { IncomingMessage, ServerResponse } from "node:http";
import { z } from "zod";
import { type Declaration, localCaller } from "../admin/startup.js";
import { createGateway, type Gateway } from "../gateway.js";
import { DEFAULT_PROJECT } from "../model/access.js";
import type { Destination } from "../model/destination.js";
import { cannotStart } from "../model/errors.js";
import type { JsonObject } from "../model/json.js";
import { ROLES } from "../model/roles.js";
import { millis } from "../model/units.js";
import { duration, fields, parse } from "../model/validation.js";
import { parseTrustedProxies } from "../server/client-address.js";
import type { MountedAdmin } from "../server/mounted-admin.js";
import { givenApiKey, keepLocalKey } from "../setup/api-key.js";
import { DataFolder, DEFAULT_DATA } from "../setup/data-folder.js";
import { declaredBy, type Environment } from "../setup/environment.js";
import { openStore } from "../setup/open-store.js";
import { consoleLog } from "./console-log.js";
import { handlerCarrier } from "./handler-carrier.js";
import type { HandlerList, Registered } from "./handler-list.js";
import { readEvent } from "./read-event.js";
import { receiveFetch, receiveNode } from "./receiving.js";
import type { HookledgerOptions } from "./types.js";

export interface Running {
  receiveNode(source: string, request: IncomingMessage, response: ServerResponse): Promise<void>;
  receiveFetch(source: string, request: Request, address: string | undefined): Promise<Response>;
  admin(): Promise<MountedAdmin>;
  drain(timeout: string): Promise<boolean>;
  close(): Promise<void>;
}

const text = z.string().optional();
const texts = z.array(z.string()).optional();
const named = z.record(z.string(), z.record(z.string(), z.unknown())).optional();

function withMethod(method: string, advice: string): z.ZodType {
  return z.custom((value) => typeof (value as JsonObject | null)?.[method] === "function", advice);
}

const optionsSchema = fields({
  secret: z.union([z.string(), z.array(z.string())]).optional(),
  database: z
    .union([z.string(), withMethod("connect", "Give a PostgreSQL URL, or a Pool of pg.")])
    .optional(),
  databaseSchema: text,
  data: text,
  encryptionKey: text,
  apiKey: text,
  stripeApiKey: text,
  stripe: withMethod(
    "parseEventNotificationWithoutVerification",
    "Give a client of stripe 23 or newer.",
  ).optional(),
  sources: named,
  destinations: named,
  retention: duration("1s", "36500d").optional(),
  roles: z.array(z.enum(ROLES)).min(1).optional(),
  allowNetworks: texts,
  trustProxy: texts,
  log: withMethod(
    "warn",
    "Give a logger with debug, info, warn and error, such as pino's.",
  ).optional(),
} satisfies Record<keyof HookledgerOptions, z.ZodType>);

/** Each option stands for the variable that it replaces. */
function environmentOf(options: HookledgerOptions): Environment {
  const given = {
    STRIPE_WEBHOOK_SECRET: options.secret && [options.secret].flat().join(),
    HOOKLEDGER_ENCRYPTION_KEY: options.encryptionKey,
    HOOKLEDGER_API_KEY: options.apiKey,
    HOOKLEDGER_STRIPE_API_KEY: options.stripeApiKey,
  };
  const chosen = Object.entries(given).map(([name, value]) => [
    name,
    value || process.env[name]?.trim() || undefined,
  ]);
  return { ...process.env, ...Object.fromEntries(chosen) };
}

function declaredIn(options: HookledgerOptions): Declaration[] {
  const setBy = "the options of createHookledger()";
  return (["source", "destination"] as const).flatMap((kind) =>
    Object.entries(options[`${kind}s`] ?? {}).map(([name, fields]) => ({
      kind,
      name,
      fields,
      setBy,
      locate: () => setBy,
    })),
  );
}

function warnOfStrays({ admin, roles }: Gateway, handlers: HandlerList): void {
  const strays = admin.catalog
    .list("destination", localCaller(admin).project.id)
    .filter(({ name, document }) => document.settings.kind === "handler" && !handlers.has(name));
  if (strays.length === 0 || !roles.includes("deliver")) return;
  admin.log.warn(
    { handlers: strays.map(({ name }) => name) },
    "These handlers are not registered here, and their events wait for a node that has them. Delete the destination of one that is gone for good",
  );
}

export async function startRunning(
  options: HookledgerOptions,
  handlers: HandlerList,
): Promise<Running> {
  parse(optionsSchema, options);
  const { database, databaseSchema, data = DEFAULT_DATA, log = consoleLog } = options;
  const [transactional] = [...handlers].find(([, { transaction }]) => transaction) ?? [];
  if (transactional !== undefined && database === undefined) {
    throw cannotStart(
      `The handler "${transactional}" has "transaction", which needs PostgreSQL. Give "database".`,
    );
  }
  const env = environmentOf(options);
  const apiKey = givenApiKey(env);
  const trustedProxies = parseTrustedProxies(options.trustProxy ?? []);
  const declarations = [
    ...declaredIn(options),
    ...declaredBy(env),
    ...[...handlers.values()].map(({ declaration }) => declaration),
  ];
  const opened = await openStore({ data, database, databaseSchema }, env);

  function handlerOf({ projectId, name }: Destination): Registered | undefined {
    const isOwn = gateway.admin.catalog.byId("project", projectId)?.name === DEFAULT_PROJECT;
    return isOwn ? handlers.get(name) : undefined;
  }
  const { transactions } = opened.store;
  const handler = handlerCarrier({
    handlerOf,
    transactions,
    readEvent: (parcel) => readEvent(options, parcel),
  });
  const { roles, retention, allowNetworks } = options;
  const settings = { roles, retention, allowNetworks, apiKey, log, declarations };
  const gateway = await createGateway({
    ...opened,
    ...settings,
    network: { env },
    carriers: { handler },
  });
  try {
    if (apiKey === undefined && database === undefined)
      await keepLocalKey(gateway, new DataFolder(data));
    warnOfStrays(gateway, handlers);
    await gateway.start();
  } catch (error) {
    await gateway.close();
    throw error;
  }

  let admin: Promise<MountedAdmin> | undefined;
  return {
    receiveNode: (source, request, response) =>
      receiveNode(gateway, { source, trustedProxies }, request, response),
    receiveFetch: (source, request, address) => receiveFetch(gateway, { source, address }, request),
    admin() {
      admin ??= import("../server/mounted-admin.js").then(({ mountAdmin }) =>
        mountAdmin(gateway, { trustedProxies }),
      );
      return admin;
    },
    drain: (timeout) => gateway.drain(millis(parse(duration("0s", "1d"), timeout, "timeout"))),
    close: gateway.close,
  };
}
