import { z } from "zod";
import { activeSecrets } from "../model/secrets.js";
import { labelled, type SettingMeta } from "../model/settings/describe.js";
import { description, mode } from "../model/settings/destination.js";
import type { Configured, Resource } from "../model/settings/resource.js";
import { secret } from "../model/settings/secret.js";
import { duration, fields, name, size, typePatterns } from "../model/settings/validation.js";
import { millis, SECOND } from "../model/units.js";
import { hmacScheme } from "./hmac-scheme.js";
import type { ProviderName } from "./registry.js";
import { providers } from "./registry.js";
import { reconcileSettings } from "./stripe/reconcile-settings.js";

export const providerName = z.enum(Object.keys(providers) as ProviderName[]);

type Capability = "signed" | "withScheme" | "samples" | "reconciliation" | "sync" | "envelope";
export type ProviderDescription = { title: string } & Record<Capability, boolean>;

/** A provider as plain data, which the dashboard is built with. */
export function describeProvider(of: ProviderName): ProviderDescription {
  const provider = providers[of];
  return {
    title: provider.title,
    signed: provider.signatureHeader !== null,
    withScheme: provider.withScheme !== undefined,
    samples: provider.samples !== undefined,
    reconciliation: provider.reconciliation !== undefined,
    sync: provider.sync !== undefined,
    envelope: provider.envelope !== undefined,
  };
}

function needs(capability: Capability): SettingMeta {
  const isOneOf = providerName.options.filter((one) => describeProvider(one)[capability]);
  return { onlyWhen: { setting: "provider", isOneOf } };
}

const titles = Object.entries(providers).map(([key, { title }]) => [key, title]);

export const sourceSettings = fields({
  provider: labelled(providerName, { title: "Provider", labels: Object.fromEntries(titles) }),
  secrets: labelled(z.array(secret).max(10).optional(), {
    ...needs("signed"),
    writeOnly: true,
    title: "Signing secret",
    help: "From the provider. Leave it empty to generate one.",
  }),
  hmac: labelled(hmacScheme.nullish(), needs("withScheme")),
  tolerance: labelled(duration("1s", "7d").default("5m"), { title: "Clock tolerance" }),
  maxBody: labelled(size("1B", "100MiB").optional(), {
    title: "Largest body",
    placeholder: "10MiB",
  }),
  ingestToken: labelled(
    secret.regex(/^[!-~]+$/, "A token is ASCII text with no spaces.").nullish(),
    {
      title: "Ingest token",
      writeOnly: true,
      help: "If set, senders must also send it as a bearer token. Stripe cannot.",
    },
  ),
  allowIps: labelled(
    z
      .array(z.string().max(64))
      .min(1, "An empty list would refuse everyone. Leave it out to allow any address.")
      .max(1000)
      .nullish(),
    { title: "Allowed addresses", help: 'CIDRs, or "stripe". Empty allows any.' },
  ),
  mode: labelled(mode.default("any"), { title: "Deliver" }),
  duplicateObjects: fields({
    types: labelled(typePatterns.min(1, "Name at least one event type."), {
      title: "Deliver once for each object",
      help: "Types for which two ids can be one occurrence.",
    }),
    window: labelled(duration("1s", "30d").default("1h"), { title: "Within" }),
  }).nullish(),
  answerAfter: fields({
    types: labelled(typePatterns.min(1, "Name at least one event type."), {
      title: "Answer only once handled",
      placeholder: "checkout.session.completed",
      help: "These types are stored first, as ever. Their 200 then waits for the handler.",
    }),
    destination: labelled(name, { title: "Handled by", placeholder: "A destination's name" }),
    timeout: labelled(duration("1ms", "1m").default("8s"), { title: "Wait at most" }),
  }).nullish(),
  reconcile: labelled(reconcileSettings.nullish(), needs("reconciliation")),
  publish: labelled(z.boolean().default(false), {
    ...needs("envelope"),
    title: "Allow publishing",
    help: "A write key may add events of its own.",
  }),
  expectEvery: labelled(duration("1s", "90d").nullish(), {
    title: "Expect an event every",
    help: "Such as 6h. A longer silence is an incident.",
  }),
  description,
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

/** How long `answerAfter` may hold a response. It ends a second before the provider gives up. */
export function longestHoldMs({ provider }: SourceSettings): number {
  return millis(providers[provider].responseDeadline ?? "10s") - SECOND;
}

export function sourceSecrets({ document }: Source, now: number): string[] {
  return activeSecrets(document.settings.secrets, document.retired, now);
}
