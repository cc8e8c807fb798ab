import type { AttemptResult } from "../../model/records/attempt.js";
import type { Alert } from "../../model/records/incident.js";
import type { ChannelSettings } from "../../model/settings/alert-channel.js";
import { SECOND } from "../../model/units.js";
import type { HttpTransport } from "../../net/http.js";
import type { SendMail } from "../../net/smtp.js";
import { signStandard } from "../../providers/standard-signature.js";
import { VERSION } from "../../runtime/version.js";
import { slackMessage, wordsOf } from "./messages.js";

export const SEND_TIMEOUT_MS = 20 * SECOND;

export interface Sent {
  ok: boolean;
  error: string | null;
  retryAfter?: string | undefined;
}

export interface Ways {
  http: HttpTransport;
  mail: SendMail;
}

/** The response's body and Location are left out: either may quote a secret URL or header. */
function problemOf(result: AttemptResult, kind: "slack" | "webhook", url: string): string | null {
  const { error, hint, responseStatus, responseBody } = result;
  if (error === null || responseStatus === null) return hint;
  const summary = `${new URL(url).host} returned ${responseStatus}`;
  if (error === "redirect") return `${summary}, and redirects are not followed. Use the final URL.`;
  if (responseStatus === 429) return `${summary}: it is limiting requests.`;
  if (error === "server_error") return `${summary}. The fault is on its side.`;
  if (kind === "webhook") return `${summary}. Check the channel's URL, secret and headers.`;
  const code = /^[a-z]+(_[a-z]+)+$/.test(responseBody ?? "") ? ` (${responseBody})` : "";
  return `${summary}${code}. Check that the incoming webhook and its channel still exist in Slack.`;
}

/** One try. Never rejects. */
export async function sendAlert(
  { http, mail }: Ways,
  channel: ChannelSettings,
  alert: Alert,
  { now, signal }: { now: number; signal: AbortSignal },
): Promise<Sent> {
  if (channel.kind === "email") {
    const { from, to, smtp } = channel;
    const { title: subject, text } = wordsOf(alert);
    // The same on every try, so that a mailbox can drop a copy.
    const messageId = `<${alert.id}@${from.split("@")[1]}>`;
    return mail(smtp, { from, to, subject, text, messageId }, signal);
  }
  const { kind, url } = channel;
  const body = Buffer.from(JSON.stringify(kind === "slack" ? slackMessage(alert) : alert));
  const headers: Record<string, string> = {
    "content-type": "application/json; charset=utf-8",
    "user-agent": `Hookledger/${VERSION}`,
  };
  if (channel.kind === "webhook") {
    for (const [name, value] of Object.entries(channel.headers))
      headers[name.toLowerCase()] = value;
    const message = { id: alert.id, timestamp: Math.floor(now / SECOND), body, received: {} };
    Object.assign(headers, signStandard([channel.secret], message));
  }
  const result = await http.send({ url, headers, body, timeoutMs: SEND_TIMEOUT_MS, signal });
  const { retryAfter } = result;
  return { ok: result.error === null, error: problemOf(result, kind, url), retryAfter };
}
