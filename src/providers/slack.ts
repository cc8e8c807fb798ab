import type { EventFacts, Headers } from "../model/event.js";
import { isForm } from "../model/json/body.js";
import { dig, textAt } from "../model/json/values.js";
import { Refusal } from "../model/refusal.js";
import { KIB } from "../model/units.js";
import { NO_FACTS, notAnEvent, readObject } from "./payload.js";
import {
  hmac,
  malformedHeader,
  missingHeader,
  type Provider,
  readTime,
  refusing,
  type Signature,
  soleSecret,
  WHOLE_SECONDS,
} from "./provider.js";

const ADVICE = `Use the "Signing Secret" on the Slack app's Basic Information page, not its client secret or verification token.`;

function readSignature(headers: Headers): Signature | Refusal {
  const header = headers["x-slack-signature"];
  const time = headers["x-slack-request-timestamp"];
  if (!header) return missingHeader("X-Slack-Signature", "Slack");
  if (!time) return missingHeader("X-Slack-Request-Timestamp", "Slack");
  const candidate = /^v0=(.+)$/.exec(header)?.[1];
  if (candidate === undefined) return malformedHeader("X-Slack-Signature", "v0=<hex>");
  if (!WHOLE_SECONDS.test(time)) return malformedHeader("X-Slack-Request-Timestamp", "<seconds>");
  return { prefix: `v0:${time}:`, candidates: [candidate], timestamp: Number(time) };
}

function digest(secret: string, prefix: string, body: Uint8Array): string {
  return hmac(secret, prefix, body, "hex");
}

/** Events, interactions and commands each write a reference in their own way. */
function reference(holder: unknown, kind: string): string | null {
  return textAt(holder, kind) ?? textAt(holder, kind, "id") ?? textAt(holder, `${kind}_id`);
}

function describe(body: Buffer, headers: Headers): EventFacts | Refusal {
  const request = readObject(body, headers);
  if (request instanceof Refusal) return request;
  const event = dig(request, "event") ?? request;
  const eventType = textAt(event, "type") ?? (textAt(request, "command") && "slash_command");
  if (!eventType) return notAnEvent("Slack", '"type" or "command"');
  return {
    ...NO_FACTS,
    providerId: textAt(request, "event_id"),
    eventType,
    occurredAt: readTime(Number(textAt(event, "event_ts") ?? request.event_time ?? Number.NaN)),
    objectId: reference(event, "channel") ?? reference(dig(event, "item"), "channel"),
    customerId: reference(event, "user"),
    account: reference(request, "team"),
  };
}

export const slack: Provider = {
  title: "Slack",
  maxBody: "10MiB",
  responseDeadline: "3s",
  signatureHeader: "x-slack-signature",
  secretAdvice: ADVICE,
  readSignature,
  digest,
  describe,
  // X-Slack-Retry-Num is not forwarded: handlers drop a request that has it as a duplicate.
  sign: (secrets, { timestamp, body }) => ({
    "x-slack-request-timestamp": String(timestamp),
    "x-slack-signature": `v0=${digest(soleSecret(secrets), `v0:${timestamp}:`, body)}`,
  }),
  ping: (id) => ({ body: { type: "url_verification", token: "", challenge: id } }),
  isUrlCheck: (body, headers) =>
    isForm(headers) && body.length < KIB && /^([^{]*&)?ssl_check=1(&|$)/.test(body.toString()),
  handshake(body, { eventType }) {
    if (eventType !== "url_verification") return undefined;
    return { challenge: textAt(readObject(body), "challenge") };
  },
  // Slack takes the response to a command or an interaction as a reply to the person who made it.
  wantsEmptyResponse: (headers) => isForm(headers) && /^Slackbot/.test(headers["user-agent"] ?? ""),
  secretProblem: refusing(ADVICE, [[/^(xox[a-z]|xapp)[-.]/, "an access token"]]),
};
