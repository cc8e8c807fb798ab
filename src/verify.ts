/** `hookledger/verify`: every provider's signature, with no database and no server. */
import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { Headers as HeaderMap } from "./model/event.js";
import { asBuffer } from "./model/json/values.js";
import { Refusal, type RejectionCode } from "./model/refusal.js";
import { secret } from "./model/settings/secret.js";
import { duration, fields, parse } from "./model/settings/validation.js";
import { millis, timestamp } from "./model/units.js";
import { hmacScheme } from "./providers/hmac-scheme.js";
import { providerFor } from "./providers/registry.js";
import { providerName } from "./providers/source.js";
import { describeEvent, verifySignature } from "./providers/verify.js";

const signedProvider = providerName.exclude(["none"]);

interface Common {
  provider: z.infer<typeof signedProvider>;
  /** With several, `verify` takes any, and `sign` uses all that the format has room for. */
  secret: string | string[];
  /** The bytes as they were sent. A string is taken as UTF-8. */
  body: Uint8Array | ArrayBuffer | string;
  /** For the provider `hmac`, as in a source. */
  hmac?: z.input<typeof hmacScheme>;
  /** By default, now. */
  now?: Date;
}

type GivenHeaders = Headers | Record<string, string | string[] | undefined>;

export interface VerifyOptions extends Common {
  headers: GivenHeaders;
  /** By default, "5m". */
  tolerance?: string;
}

export interface SignOptions extends Common {
  /** For the formats that sign an id. By default, a random one. */
  id?: string;
  /** Event headers that belong with the signature, such as `x-github-event`. */
  headers?: GivenHeaders;
}

export interface Verified {
  /** The provider's own id, by which to know a copy. */
  id: string | null;
  type: string;
  occurredAt: string | null;
  objectId: string | null;
  customerId: string | null;
  account: string | null;
  livemode: boolean | null;
}

/** Its message is for you, not for the sender. */
export class VerificationError extends Error {
  override readonly name = "VerificationError";

  constructor(
    readonly code: RejectionCode,
    message: string,
  ) {
    super(message);
  }
}

const common = {
  provider: signedProvider,
  secret: z.preprocess((given) => [given].flat(), z.array(secret).min(1)),
  body: z
    .union([z.string(), z.instanceof(Uint8Array), z.instanceof(ArrayBuffer)], {
      error:
        "Give the raw bytes. A body that was parsed cannot be verified: read it before any body parser does.",
    })
    .transform((body) =>
      typeof body === "string" ? Buffer.from(body) : asBuffer(new Uint8Array(body)),
    ),
  hmac: hmacScheme.optional(),
  now: z.date().default(() => new Date()),
};
const headers = z.custom<GivenHeaders>(
  (given) => typeof given === "object" && given !== null,
  "Give the headers.",
);
const verifying = fields({ ...common, headers, tolerance: duration("1s", "7d").default("5m") });
const signing = fields({
  ...common,
  headers: headers.default({}),
  id: z.string().default(randomUUID),
});

function lowered(given: GivenHeaders): HeaderMap {
  const entries = Symbol.iterator in given ? [...given] : Object.entries(given);
  return Object.fromEntries(
    entries.flatMap(([name, value]) =>
      value === undefined ? [] : [[name.toLowerCase(), String(value)]],
    ),
  );
}

/** Returns what the request says of itself, or throws a `VerificationError`. */
export function verify(options: VerifyOptions): Verified {
  const given = parse(verifying, options);
  const provider = providerFor(given.provider, given.hmac);
  const request = { headers: lowered(given.headers), body: given.body, secrets: given.secret };
  const refusal = verifySignature(provider, {
    ...request,
    toleranceMs: millis(given.tolerance),
    now: given.now.getTime(),
    diagnose: () =>
      `The signature matches no secret, or the body was changed. ${provider.secretAdvice}`,
  });
  const facts = refusal ?? describeEvent(provider, request.body, request.headers);
  if (facts instanceof Refusal) {
    const { code, diagnosis } = facts;
    throw new VerificationError(code, typeof diagnosis === "string" ? diagnosis : diagnosis());
  }
  const { providerId: id, eventType: type, objectId, customerId, account, livemode } = facts;
  return {
    id,
    type,
    occurredAt: timestamp(facts.occurredAt),
    objectId,
    customerId,
    account,
    livemode,
  };
}

/** The headers with which the provider would send this body. */
export function sign(options: SignOptions): Record<string, string> {
  const {
    provider,
    hmac,
    secret: secrets,
    body,
    id,
    now,
    headers: given,
  } = parse(signing, options);
  const message = {
    id,
    timestamp: Math.floor(now.getTime() / 1000),
    body,
    received: lowered(given),
  };
  return providerFor(provider, hmac).sign(secrets, message);
}
