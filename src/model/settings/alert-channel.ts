import { z } from "zod";
import { incidentKind } from "../records/incident.js";
import { HIDDEN } from "../secrets.js";
import { labelled, type SettingMeta } from "./describe.js";
import { customHeaders, description } from "./destination.js";
import type { Resource } from "./resource.js";
import { secret } from "./secret.js";
import { httpUrl } from "./url.js";
import { fields } from "./validation.js";

const mailAddress = z
  .string()
  .trim()
  .max(254)
  .regex(z.regexes.html5Email, 'Give one bare address, such as "ops@example.com".');

const HOST_ADVICE = 'Give a host name or an IP address alone, such as "smtp.example.com".';

const smtpSettings = fields({
  host: labelled(
    z
      .string()
      .trim()
      .max(253)
      .refine(
        (host) => /^[\w-]+(\.[\w-]+)*\.?$/.test(host) || z.ipv6().safeParse(host).success,
        HOST_ADVICE,
      ),
    { title: "SMTP server", placeholder: "smtp.example.com" },
  ),
  port: labelled(z.int().min(1).max(65_535).default(587), { title: "Port" }),
  security: labelled(
    z
      .enum(["auto", "tls", "starttls", "none"])
      .default("auto")
      .describe("`auto` is `tls` on port 465, and otherwise STARTTLS, optional only on loopback"),
    {
      title: "Security",
      labels: {
        auto: "TLS on port 465, otherwise STARTTLS",
        tls: "TLS",
        starttls: "STARTTLS",
        none: "None",
      },
    },
  ),
  user: labelled(z.string().trim().min(1).max(320).nullable().default(null), { title: "User" }),
  password: labelled(z.string().min(1).max(4096).nullable().default(null), {
    title: "Password",
    writeOnly: true,
    onlyWhen: { setting: "user" },
    whenEmpty: HIDDEN,
  }),
});
export type SmtpSettings = z.output<typeof smtpSettings>;

const channelKind = z.enum(["email", "slack", "webhook"]);

function ofKind(...kinds: z.output<typeof channelKind>[]): SettingMeta {
  return { onlyWhen: { setting: "kind", isOneOf: kinds } };
}

export const channelSettings = fields({
  kind: labelled(channelKind, {
    title: "Kind",
    labels: { email: "Email", slack: "Slack", webhook: "Signed webhook" },
  }),
  to: labelled(z.array(mailAddress).min(1, "Name at least one address.").max(50).optional(), {
    ...ofKind("email"),
    required: true,
    title: "To",
    help: "With commas between.",
  }),
  from: labelled(mailAddress.optional(), {
    ...ofKind("email"),
    required: true,
    title: "From",
    placeholder: "hookledger@example.com",
  }),
  smtp: labelled(smtpSettings.optional(), { ...ofKind("email"), required: true }),
  url: labelled(httpUrl.optional().describe("Slack's is a secret, and is never shown"), {
    ...ofKind("slack", "webhook"),
    required: true,
    title: "URL",
    help: "For Slack, an incoming webhook's URL, which is not shown again.",
  }),
  secret: labelled(secret.optional(), {
    ...ofKind("webhook"),
    writeOnly: true,
    title: "Signing secret",
    help: "Empty keeps the one it has, or generates one.",
  }),
  headers: labelled(customHeaders.optional(), ofKind("webhook")),
  incidents: labelled(
    z.array(incidentKind).max(100).default([]).describe("The kinds to send; empty is all"),
    { title: "Incidents", help: "With none picked, it sends all." },
  ),
  description,
  status: z.enum(["enabled", "paused"]).default("enabled"),
});

type Given = z.output<typeof channelSettings>;
type Having<Field extends keyof Given> = { [Name in Field]: NonNullable<Given[Name]> };

export type ChannelSettings = Having<"incidents" | "description" | "status"> &
  (
    | ({ kind: "email" } & Having<"to" | "from" | "smtp">)
    | ({ kind: "slack" } & Having<"url">)
    | ({ kind: "webhook" } & Having<"url" | "secret" | "headers">)
  );

export type AlertChannel = Resource<{ settings: ChannelSettings }>;

/** How one try to send an alert ended. */
export const sendingRecord = z.object({
  ok: z.boolean(),
  at: z.string(),
  durationMs: z.number(),
  error: z.string().nullable().describe("The cause and the fix; also a recipient that was refused"),
});
export type SendingRecord = z.infer<typeof sendingRecord>;
