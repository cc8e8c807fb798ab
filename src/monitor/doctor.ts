import type { Headers } from "../model/event.js";
import { newId } from "../model/ids.js";
import type { AttemptResult } from "../model/records/attempt.js";
import { Refusal } from "../model/refusal.js";
import { newSecret } from "../model/secrets.js";
import { HOUR, SECOND } from "../model/units.js";
import type { HttpRequest, HttpTransport } from "../net/http.js";
import { type PingFormat, pingIn } from "../providers/ping.js";
import { providerFor } from "../providers/registry.js";
import { signStandard } from "../providers/standard-signature.js";
import type { Clock } from "../runtime/clock.js";
import { VERSION } from "../runtime/version.js";
import {
  type Check,
  fail,
  judgeCsrf,
  judgeReach,
  judgeRedirect,
  judgeRefusal,
  judgeRoute,
  judgeSpeed,
  judgeTls,
  judgeVersion,
  pass,
  skip,
  type Verdict,
} from "./doctor-findings.js";

export interface DoctorTarget extends PingFormat {
  url: string;
  /** Empty if none is known. */
  secrets: string[];
  /** In lower case. */
  headers: Headers;
  timeoutMs: number;
  /** The API version that real events will have, where that is known. */
  webhookVersion?: string | null | undefined;
}

export type DoctorFinding = Verdict & { check: Check };

interface Variation {
  secrets?: string[];
  ageMs?: number;
  payload?: PingFormat["payload"];
  apiVersion?: string;
  /** Makes the body what a handler gets by parsing it and writing it out again. */
  compact?: boolean;
}

const SLOW_MS = 3 * SECOND;
const EXACT_VERSION = " If it uses an old or a preview SDK for Go or .NET, give its --api-version.";
const UNVERIFIED = "Anyone can forge an event. Verify the signature before anything else.";

/** Checks a handler with harmless pings, each with an id of its own so that none counts as a copy. */
export class Doctor {
  #lastPingAt = 0;
  /** A version that the handler was found to take. Later pings use it, so that only their signature can be at fault. */
  #acceptedVersion: string | undefined;

  constructor(
    private readonly http: HttpTransport,
    private readonly clock: Clock,
    private readonly target: DoctorTarget,
  ) {}

  /** Ends at a failure that would make the later checks meaningless. */
  async *examine(): AsyncGenerator<DoctorFinding> {
    const { url, secrets, timeoutMs } = this.target;
    let wasSent = false;
    const first = await this.http.inspect({
      ...this.#ping({ secrets: secrets.length > 0 ? secrets : [newSecret()] }),
      beforeSend: () => {
        wasSent = true;
        return true;
      },
    });
    const { result } = first;
    const approach: [Check, Verdict][] = [
      ["reachable", judgeReach(first, wasSent, new URL(url))],
      ["tls", judgeTls(first, this.clock.now())],
      ["speed", judgeSpeed(first, Math.min(SLOW_MS, timeoutMs / 2))],
      ["redirect", judgeRedirect(result)],
      ["route", judgeRoute(result)],
      ["csrf", judgeCsrf(result)],
    ];
    for (const [check, verdict] of approach) {
      yield { check, ...verdict };
      if (verdict.status === "fail") return;
    }
    yield* this.#signatures(result);
  }

  async *#signatures(first: AttemptResult): AsyncGenerator<DoctorFinding> {
    const hasSecret = this.target.secrets.length > 0;
    const noSecret = skip("Give --secret or --destination to check this.");
    const good = hasSecret ? await this.#good(first) : noSecret;
    yield { check: "good_signature", ...good };
    if (good.status === "fail") return;

    const forged = hasSecret ? await this.#send({ secrets: [newSecret()] }) : first;
    yield { check: "bad_signature", ...judgeRefusal(forged, "a wrong signature", UNVERIFIED) };
    const unsigned = await this.#send({ secrets: [] });
    yield { check: "no_signature", ...judgeRefusal(unsigned, "an unsigned request", UNVERIFIED) };
    yield { check: "old_signature", ...(hasSecret ? await this.#old() : noSecret) };
  }

  /** After a refusal, tries the mistakes that look like a wrong secret. */
  async #good(first: AttemptResult): Promise<Verdict> {
    const { error, responseStatus, responseBody } = first;
    if (error === null) {
      const refusal = await this.#refusesWebhooks();
      return refusal ?? pass(`It accepts a good signature with ${responseStatus}.`);
    }
    const refused = `It returned ${responseStatus} to a good signature`;
    if (providerFor(this.target.provider).twins !== undefined) {
      if ((await this.#send({ compact: true })).error === null) {
        return fail(
          `${refused}, but accepts compact JSON. It parses the body before it verifies: verify the raw bytes, as with express.raw().`,
        );
      }
      const payload = this.target.payload === "thin" ? "snapshot" : "thin";
      const other = await this.#send({ payload });
      if (other.error === null || (payload === "snapshot" && (await this.#otherVersion(other)))) {
        return fail(
          `${refused}, but accepts a ${payload} event. If that is intended, pass --payload ${payload}, and set the same on its destination.`,
        );
      }
    }
    const byVersion = this.target.payload === "snapshot" && (await this.#otherVersion(first));
    if (byVersion) return byVersion;
    const advice =
      error === "server_error"
        ? "See its logs: it must return 2xx to an event type that it does not know."
        : "Check that it has this secret, verifies the raw body, returns 2xx to an unknown event type, and needs no login or --header.";
    const mayBeVersion = this.target.payload === "snapshot" && !this.target.apiVersion;
    const version = mayBeVersion && providerFor(this.target.provider).versions ? EXACT_VERSION : "";
    return fail(`${refused}. ${advice}${version}${this.#quote(responseBody ?? "")}`);
  }

  /** The first ping has the destination's version, which real events may not. */
  async #refusesWebhooks(): Promise<Verdict | undefined> {
    const { apiVersion, webhookVersion, payload } = this.target;
    if (!apiVersion || !webhookVersion || webhookVersion === apiVersion || payload === "thin")
      return;
    const { error } = await this.#send({ apiVersion: webhookVersion });
    return error === null ? undefined : judgeVersion(webhookVersion, apiVersion, true);
  }

  /** Looks for an API version in which the handler takes the snapshot that it refused. */
  async #otherVersion({ responseBody }: AttemptResult): Promise<Verdict | undefined> {
    const { versions } = providerFor(this.target.provider);
    if (versions === undefined) return undefined;
    const refused = this.target.apiVersion ?? versions.fallback;
    for (const apiVersion of versions.alternatives(refused, responseBody)) {
      if ((await this.#send({ payload: "snapshot", apiVersion })).error !== null) continue;
      this.#acceptedVersion = apiVersion;
      return judgeVersion(refused, apiVersion, refused === this.target.apiVersion);
    }
    return undefined;
  }

  async #old(): Promise<Verdict> {
    const request = this.#ping({ ageMs: HOUR });
    const provider = providerFor(this.target.provider, this.target.hmac);
    const signature = provider.readSignature(request.headers);
    const isTimeless = !(signature instanceof Refusal) && signature.timestamp === null;
    if (provider.signatureHeader !== null && isTimeless) {
      return skip(
        `The signature of ${provider.withScheme ? "the sender" : provider.title} holds no time.`,
      );
    }
    const danger = "A captured request can be replayed. Allow a signature about five minutes.";
    return judgeRefusal(await this.http.send(request), "an hour-old signature", danger);
  }

  /** Quotes a response with secrets hidden, since a debug page can show them. */
  #quote(body: string): string {
    const { secrets, headers } = this.target;
    const hidden = [...secrets, ...Object.values(headers)]
      .filter(Boolean)
      .reduce((text, secret) => text.replaceAll(secret, "[hidden]"), body)
      .replace(/\bwhsec_\S+/g, "[hidden]");
    const line = hidden.replace(/\s+/g, " ").trim().slice(0, 200).toWellFormed();
    return line && ` It said: ${line}`;
  }

  #send(variation: Variation): Promise<AttemptResult> {
    return this.http.send(this.#ping(variation));
  }

  #ping(variation: Variation): HttpRequest {
    const { url, provider, hmac, headers, timeoutMs } = this.target;
    const { secrets = this.target.secrets, payload = this.target.payload, ageMs = 0 } = variation;
    const now = Math.max(this.clock.now(), this.#lastPingAt + 1);
    this.#lastPingAt = now;
    const apiVersion = variation.apiVersion ?? this.#acceptedVersion ?? this.target.apiVersion;
    const ping = pingIn({ provider, hmac, payload, apiVersion }, "doctor", now);
    const compact = (): Buffer => Buffer.from(JSON.stringify(JSON.parse(String(ping.body))));
    const body = variation.compact ? compact() : ping.body;
    const timestamp = Math.floor((now - ageMs) / SECOND);
    const message = { ...ping, body, id: newId("dlv"), timestamp, origin: "triggered" as const };
    const signed = secrets.length > 0 && {
      ...providerFor(provider, hmac).sign(secrets, message),
      ...signStandard(secrets, message),
    };
    const agent = { "user-agent": `Hookledger/${VERSION} (doctor)` };
    return { url, body, timeoutMs, headers: { ...ping.received, ...agent, ...headers, ...signed } };
  }
}
