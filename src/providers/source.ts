import { z } from "zod";
import { activeSecrets } from "../model/secrets.js";
import { mode } from "../model/settings/destination.js";
import type { Configured, Resource } from "../model/settings/resource.js";
import { secret } from "../model/settings/secret.js";
import { duration, fields, size, typePatterns } from "../model/settings/validation.js";
import { hmacScheme } from "./hmac-scheme.js";
import type { ProviderName } from "./registry.js";
import { providers } from "./registry.js";
import { reconcileSettings } from "./stripe/reconcile-settings.js";

export const providerName = z.enum(Object.keys(providers) as ProviderName[]);

export const sourceSettings = fields({
  provider: providerName,
  secrets: z.array(secret).max(10).optional(),
  hmac: hmacScheme.nullish(),
  tolerance: duration("1s", "7d").default("5m"),
  maxBody: size("1B", "100MiB").optional(),
  ingestToken: secret.regex(/^[!-~]+$/, "A token is ASCII text with no spaces.").nullish(),
  allowIps: z
    .array(z.string().max(64))
    .min(1, "An empty list would refuse everyone. Leave it out to allow any address.")
    .max(1000)
    .nullish(),
  mode: mode.default("any"),
  duplicateObjects: fields({
    types: typePatterns.min(1, "Name at least one event type."),
    window: duration("1s", "30d").default("1h"),
  }).nullish(),
  reconcile: reconcileSettings.nullish(),
  publish: z.boolean().default(false),
  expectEvery: duration("1s", "90d").nullish(),
  description: z.string().max(1000).default(""),
});

export type SourceSettings = z.output<typeof sourceSettings> & {
  secrets: string[];
  maxBody: string;
};

export interface SourceDocument extends Configured<SourceSettings> {
  /** When `reconcile` was set. */
  reconcileSince: number | null;
}

export type Source = Resource<SourceDocument>;

export function sourceSecrets({ document }: Source, now: number): string[] {
  return activeSecrets(document.settings.secrets, document.retired, now);
}
