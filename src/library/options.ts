/** Options are checked when they are given, so that a mistake stops the application at once, and not its first webhook. */
import { z } from "zod";
import { handlerSettings } from "../destinations/handler/settings.js";
import type { JsonObject } from "../model/json/values.js";
import { ROLES } from "../model/roles.js";
import { duration, fields, name } from "../model/settings/validation.js";
import type { HandlerOptions, HookledgerOptions } from "./types.js";

const text = z.string().optional();
const texts = z.array(z.string()).optional();
const named = z.record(z.string(), z.record(z.string(), z.unknown())).optional();

function withMethods(methods: string[], advice: string): z.ZodType {
  const isFit = (value: unknown): boolean =>
    methods.every((method) => typeof (value as JsonObject | null)?.[method] === "function");
  return z.custom(isFit, advice);
}

const DATABASE_ADVICE = "Give a PostgreSQL URL, or a Pool of pg. A single Client will not do.";
const pool = z.custom((value) => Boolean(value) && "totalCount" in Object(value), DATABASE_ADVICE);

export const hookledgerOptions = fields({
  secret: z
    .union([z.string(), z.array(z.string())], "Give a signing secret, or a list of them.")
    .optional(),
  database: z.union([z.string(), pool], DATABASE_ADVICE).optional(),
  databaseSchema: text,
  data: text,
  encryptionKey: text,
  apiKey: text,
  stripeApiKey: text,
  stripe: withMethods(
    ["parseEventNotificationWithoutVerification"],
    "Give a client of stripe 23 or newer.",
  ).optional(),
  sources: named,
  destinations: named,
  retention: duration("1s", "36500d").optional(),
  roles: z.array(z.enum(ROLES)).min(1).optional(),
  allowNetworks: texts,
  trustProxy: texts,
  log: withMethods(
    ["debug", "info", "warn", "error"],
    "Give a logger with debug, info, warn and error, such as pino's.",
  ).optional(),
} satisfies Record<keyof HookledgerOptions, z.ZodType>);

export const handlerOptions = fields({
  name: name.optional(),
  source: name.optional(),
  transaction: z.boolean().optional(),
  ...handlerSettings.shape,
} satisfies Record<keyof HandlerOptions, z.ZodType>);

export const receiverOptions = fields({ source: name.default("stripe") });

export const fetchOptions = receiverOptions.extend({
  address: z
    .custom<(request: Request) => string | undefined>(
      (value) => typeof value === "function",
      "Give a function that returns a request's address.",
    )
    .optional(),
});

const PATH_ADVICE = 'Give a path that starts with "/", such as "/hookledger".';
export const mountPath = z.string(PATH_ADVICE).startsWith("/", PATH_ADVICE);

export const fastifyOptions = receiverOptions.extend({ path: mountPath });

export const drainOptions = fields({ timeout: duration("0s", "1d").default("30s") });
