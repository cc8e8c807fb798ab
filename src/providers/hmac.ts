import { createHmac } from "node:crypto";
import type { EventFacts, Headers } from "../model/event.js";
import { Refusal } from "../model/refusal.js";
import { stepsOf } from "../model/rules/paths.js";
import { createdFirst } from "./created-first.js";
import type { HmacScheme } from "./hmac-scheme.js";
import { idAt, NO_FACTS, readPayload } from "./payload.js";
import {
  malformedHeader,
  missingHeader,
  type Outgoing,
  PING_TYPE,
  type Provider,
  readTime,
  type Signature,
  soleSecret,
  WHOLE_SECONDS,
} from "./provider.js";

const SENDER = `the sender that this source's "hmac" block describes`;

/** The header that a path reads, if it reads one. */
export function headerIn(path: string | undefined): string | undefined {
  return path?.startsWith("headers.") ? path.slice("headers.".length).toLowerCase() : undefined;
}

function signedPrefix(scheme: HmacScheme, time: string, id: string): string {
  const template = scheme.signed ?? (scheme.timestampHeader ? "{timestamp}.{body}" : "{body}");
  return template
    .slice(0, -"{body}".length)
    .replace(/\{(timestamp|id)\}/g, (field) => (field === "{id}" ? id : time));
}

function signedIdHeader({ signed, id }: HmacScheme): string | undefined {
  return signed?.includes("{id}") ? headerIn(id) : undefined;
}

function digest(scheme: HmacScheme, secret: string, prefix: string, body: Uint8Array): string {
  return createHmac(scheme.algorithm, secret).update(prefix).update(body).digest(scheme.encoding);
}

function readSeconds({ timestampFormat }: HmacScheme, time: string): number {
  const isNumber = WHOLE_SECONDS.test(time);
  if (timestampFormat === "rfc3339") return isNumber ? Number.NaN : Date.parse(time) / 1000;
  if (!isNumber) return Number.NaN;
  return timestampFormat === "seconds" ? Number(time) : Number(time) / 1000;
}

function writeSeconds({ timestampFormat }: HmacScheme, seconds: number): string {
  if (timestampFormat === "rfc3339") return new Date(seconds * 1000).toISOString();
  return String(timestampFormat === "seconds" ? seconds : seconds * 1000);
}

function readSignature(scheme: HmacScheme, headers: Headers): Signature | Refusal {
  const { header, prefix, encoding, timestampHeader } = scheme;
  const idHeader = signedIdHeader(scheme);
  const absent = [header, timestampHeader, idHeader].find((name) => name && !idAt(headers, name));
  if (absent !== undefined) return missingHeader(absent, SENDER);
  const value = headers[header] ?? "";
  if (!value.startsWith(prefix)) return malformedHeader(header, `${prefix}<${encoding}>`);
  const time = headers[timestampHeader ?? ""] ?? "";
  const timestamp = timestampHeader ? Math.floor(readSeconds(scheme, time)) : null;
  if (timestampHeader && Number.isNaN(timestamp)) {
    return malformedHeader(timestampHeader, `<${scheme.timestampFormat}>`);
  }
  let candidate = value.slice(prefix.length);
  if (encoding === "hex") candidate = candidate.toLowerCase();
  if (encoding === "base64url") candidate = candidate.replace(/={1,2}$/, "");
  const id = headers[idHeader ?? ""] ?? "";
  return { prefix: signedPrefix(scheme, time, id), candidates: [candidate], timestamp };
}

const DIGEST_BYTES = { sha1: 20, sha256: 32, sha512: 64 };
const ENCODINGS = ["hex", "base64", "base64url"] as const;

/** Each algorithm and encoding gives a length of its own, which tells what the sender used. */
function signatureProblem(scheme: HmacScheme, [candidate = ""]: string[]): string | undefined {
  const fits = (size: number, encoding: HmacScheme["encoding"]): boolean =>
    Buffer.alloc(size).toString(encoding).length === candidate.length;
  if (fits(DIGEST_BYTES[scheme.algorithm], scheme.encoding)) return undefined;
  const problem = `The signature is not as long as ${scheme.algorithm} in ${scheme.encoding}.`;
  for (const [algorithm, size] of Object.entries(DIGEST_BYTES)) {
    const encoding = ENCODINGS.find((other) => fits(size, other));
    if (encoding === undefined) continue;
    return `${problem} It fits ${algorithm} in ${encoding}: check "hmac.algorithm" and "hmac.encoding".`;
  }
  return `${problem} If text such as "sha256=" comes before it, set "hmac.prefix".`;
}

function describe(scheme: HmacScheme, body: Buffer, headers: Headers): EventFacts | Refusal {
  const event = readPayload(body, headers);
  if (event instanceof Refusal) return event;
  function read(path: string | undefined): string | null {
    if (path === undefined) return null;
    const header = headerIn(path);
    return header ? idAt(headers, header) : idAt({ body: event }, ...stepsOf(path));
  }
  const time = read(scheme.occurredAt);
  return {
    ...NO_FACTS,
    providerId: read(scheme.id),
    eventType: read(scheme.type) ?? NO_FACTS.eventType,
    occurredAt: time === null ? null : readAnyTime(time),
    objectId: read(scheme.objectId),
    customerId: read(scheme.customerId),
  };
}

/** As seconds, a number past 10^11 would be after the year 5000, so it is milliseconds. */
function readAnyTime(time: string): number | null {
  const number = Number(time);
  if (Number.isNaN(number)) return readTime(time);
  return readTime(number > 1e11 ? number / 1000 : number);
}

function sign(scheme: HmacScheme, secrets: string[], message: Outgoing): Headers {
  const headers: Headers = {};
  const { id, type, objectId, customerId, occurredAt } = scheme;
  for (const name of [id, type, objectId, customerId, occurredAt].map(headerIn)) {
    const value = name && idAt(message.received, name);
    if (name && value) headers[name] = value;
  }
  const time = writeSeconds(scheme, message.timestamp);
  if (scheme.timestampHeader) headers[scheme.timestampHeader] = time;
  const idHeader = signedIdHeader(scheme);
  if (idHeader) headers[idHeader] ??= message.id;
  const prefix = signedPrefix(scheme, time, headers[idHeader ?? ""] ?? "");
  const signature = digest(scheme, soleSecret(secrets), prefix, message.body);
  return { ...headers, [scheme.header]: `${scheme.prefix}${signature}` };
}

/** What applies to a source that has no `hmac` block, and to each field that a block leaves out. */
export const DEFAULT_SCHEME = {
  header: "x-signature",
  algorithm: "sha256",
  encoding: "hex",
  prefix: "",
  timestampFormat: "seconds",
  type: "body.type",
} as const;

export function hmacProvider(scheme: HmacScheme): Provider {
  return {
    title: "Custom HMAC",
    maxBody: "10MiB",
    signatureHeader: scheme.header,
    secretAdvice: `Compare the source's secret with the sender's, and "hmac.signed" with what the sender says it signs.`,
    readSignature: (headers) => readSignature(scheme, headers),
    digest: (secret, prefix, body) => digest(scheme, secret, prefix, body),
    describe: (body, headers) => describe(scheme, body, headers),
    sign: (secrets, message) => sign(scheme, secrets, message),
    signatureProblem: ({ candidates }) => signatureProblem(scheme, candidates),
    sendsOwnHeaders: true,
    withScheme: hmacProvider,
    order: createdFirst,
    ping(id) {
      const headers: Headers = {};
      const [idHeader, typeHeader] = [headerIn(scheme.id), headerIn(scheme.type)];
      if (idHeader) headers[idHeader] = id;
      if (typeHeader) headers[typeHeader] = PING_TYPE;
      return { headers, body: { id, type: PING_TYPE } };
    },
  };
}
