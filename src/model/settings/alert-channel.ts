import { z } from "zod";
import { incidentKind } from "../records/incident.js";
import { customHeaders } from "./destination.js";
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
  host: z
    .string()
    .trim()
    .max(253)
    .refine(
      (host) => /^[\w-]+(\.[\w-]+)*\.?$/.test(host) || z.ipv6().safeParse(host).success,
      HOST_ADVICE,
    ),
  port: z.int().min(1).max(65_535).default(587),
  security: z
    .enum(["auto", "tls", "starttls", "none"])
    .default("auto")
    .describe("`auto` is `tls` on port 465, and otherwise STARTTLS, optional only on loopback"),
  user: z.string().trim().min(1).max(320).nullable().default(null),
  password: z.string().min(1).max(4096).nullable().default(null),
});
export type SmtpSettings = z.output<typeof smtpSettings>;

const channelKind = z.enum(["email", "slack", "webhook"]);

export const channelSettings = fields({
  kind: channelKind,
  to: z.array(mailAddress).min(1, "Name at least one address.").max(50).optional(),
  from: mailAddress.optional(),
  smtp: smtpSettings.optional(),
  url: httpUrl.optional().describe("Slack's is a secret, and is never shown"),
  secret: secret.optional(),
  headers: customHeaders.optional(),
  incidents: z.array(incidentKind).max(100).default([]).describe("The kinds to send; empty is all"),
  description: z.string().max(1000).default(""),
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
