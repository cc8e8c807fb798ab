import { z } from "zod";
import { invalid } from "../../model/errors.js";
import { isObject, type JsonObject } from "../../model/json/values.js";
import { HIDDEN, newSecret } from "../../model/secrets.js";
import {
  type AlertChannel,
  type ChannelSettings,
  channelSettings,
  type SmtpSettings,
  sendingRecord,
} from "../../model/settings/alert-channel.js";
import { parse } from "../../model/settings/validation.js";
import { timestamp } from "../../model/units.js";
import { smtpRefusal } from "../../net/smtp.js";
import { settingsIn } from "../configuration/editing.js";
import type { AlertingContext } from "../context.js";
import { checkUrl, hiddenHeaders, keptHeaders } from "./editing.js";

const extras = {
  name: z.string(),
  pending: z.int().describe("Alerts that wait to be sent"),
  lastAttempt: sendingRecord.nullable(),
  createdAt: z.string(),
  updatedAt: z.string(),
};

export const channelView = z.object({
  ...channelSettings.shape,
  ...extras,
  url: z.string().optional().describe("Slack's is hidden"),
  secret: z.string().optional().describe("Only in the response that generated it"),
});
export type ChannelView = z.infer<typeof channelView>;

const OWN_FIELDS = {
  email: ["to", "from", "smtp"],
  slack: ["url"],
  webhook: ["url", "secret", "headers"],
} as const;

export function maskChannel(settings: ChannelSettings): z.output<typeof channelSettings> {
  switch (settings.kind) {
    case "email":
      return {
        ...settings,
        smtp: { ...settings.smtp, password: settings.smtp.password && HIDDEN },
      };
    case "slack":
      return { ...settings, url: HIDDEN };
    case "webhook": {
      const { secret: _secret, ...rest } = settings;
      return { ...rest, headers: hiddenHeaders(settings.headers) };
    }
  }
}

export async function showChannels(
  { store }: AlertingContext,
  channels: AlertChannel[],
): Promise<ChannelView[]> {
  const states = await store.monitoring.readChannelStates(channels.map(({ id }) => id));
  return channels.map(({ name, document, createdAt, updatedAt }, index) => ({
    name,
    ...maskChannel(document.settings),
    pending: states[index]?.pending ?? 0,
    lastAttempt: states[index]?.lastAttempt ?? null,
    createdAt: timestamp(createdAt),
    updatedAt: timestamp(updatedAt),
  }));
}

function withKeptSecrets(given: JsonObject, before: ChannelSettings | undefined): JsonObject {
  if (given.kind === "slack" && before?.kind === "slack") {
    return { ...given, url: (given.url ?? HIDDEN) === HIDDEN ? before.url : given.url };
  }
  if (given.kind === "email" && isObject(given.smtp) && given.smtp.password === undefined) {
    const keeps = given.smtp.user && before?.kind === "email";
    return { ...given, smtp: { ...given.smtp, password: keeps ? HIDDEN : null } };
  }
  if (given.kind !== "webhook") return given;
  const old = before?.kind === "webhook" ? before : undefined;
  const secret = given.secret ?? old?.secret ?? newSecret();
  return { ...given, secret, headers: keptHeaders(given, old) };
}

/**
 * A stored password is kept only while the server is unchanged, so that an edit cannot send it to
 * another host.
 */
function completeSmtp(
  admin: AlertingContext,
  smtp: SmtpSettings,
  before?: SmtpSettings,
): SmtpSettings {
  const isSameServer =
    smtp.host === before?.host && smtp.port === before.port && smtp.security === before.security;
  const refusal = !isSameServer && smtpRefusal(admin.guard, smtp);
  if (refusal) throw invalid(`smtp.host: ${refusal}`, "smtp.host");
  if (smtp.password === HIDDEN && smtp.user !== null && before?.password && !isSameServer) {
    const problem = 'A new "host", "port" or "security" needs the password again.';
    throw invalid(`smtp.password: ${problem}`, "smtp.password");
  }
  const password = smtp.password === HIDDEN ? smtp.user && before?.password : smtp.password;
  if (Boolean(smtp.user) !== Boolean(password)) {
    const missing = smtp.user ? "smtp.password" : "smtp.user";
    throw invalid(`${missing}: Give both "user" and "password", or neither.`, missing);
  }
  return { ...smtp, password: password ?? null };
}

/** A secret or the status, if left out, is kept. */
export function completeChannel(
  admin: AlertingContext,
  input: unknown,
  before: ChannelSettings | undefined,
): ChannelSettings {
  const given = withKeptSecrets(settingsIn(input, Object.keys(extras)), before);
  const parsed = parse(channelSettings, { ...given, status: given.status ?? before?.status });
  const own: readonly string[] = OWN_FIELDS[parsed.kind];
  for (const field of Object.values(OWN_FIELDS).flat()) {
    if (own.includes(field) === (parsed[field] !== undefined)) continue;
    const problem = own.includes(field)
      ? "This field is required."
      : `The kind "${parsed.kind}" has no such field. Remove it.`;
    throw invalid(`${field}: ${problem}`, field);
  }
  const settings = parsed as ChannelSettings;
  if (settings.kind !== "email") {
    checkUrl(admin, settings.url, before?.kind === "email" ? undefined : before?.url);
    return settings;
  }
  const old = before?.kind === "email" ? before.smtp : undefined;
  return { ...settings, smtp: completeSmtp(admin, settings.smtp, old) };
}
