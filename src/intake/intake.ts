import type { Readable } from "node:stream";
import type { Waits } from "../delivery/waits.js";
import { messageOf } from "../model/errors.js";
import type { Headers } from "../model/event.js";
import { REJECTION_STATUS, Refusal, type RejectionCode } from "../model/refusal.js";
import { matchesAny } from "../model/rules/patterns.js";
import { DEFAULT_PROJECT } from "../model/settings/access.js";
import { derived } from "../model/settings/resource.js";
import { didYouMean, quoted } from "../model/text.js";
import { bytes, millis } from "../model/units.js";
import type { Recorder } from "../monitor/recorder.js";
import { providerFor } from "../providers/registry.js";
import { longestHoldMs, type Source, sourceSecrets } from "../providers/source.js";
import { describeEvent, verifySignature } from "../providers/verify.js";
import type { Clock } from "../runtime/clock.js";
import type { Log } from "../runtime/log.js";
import type { Catalog } from "../store/catalog/catalog.js";
import { NO_PROJECT } from "../store/catalog/resource-key.js";
import type { Store } from "../store/store.js";
import { BodyBudget } from "./body-budget.js";
import type { Accepted, Committer } from "./committer.js";
import { diagnoseMismatch, diagnoseMissing } from "./diagnosis.js";
import { type Arrival, withoutCredentials } from "./event-row.js";
import { guard, type RequestHead } from "./guard.js";
import { readBody } from "./read-body.js";
import type { Addressee, RejectionLog } from "./rejection-log.js";

export interface IngestRequest extends RequestHead {
  project: string;
  source: string;
  stream: Readable;
}

/** Ready to send, as JSON. */
export interface IngestResponse {
  status: number;
  headers?: Record<string, string>;
  body?: object;
}

interface IntakeParts {
  store: Store;
  catalog: Catalog;
  committer: Committer;
  waits: Pick<Waits, "forEvent">;
  rejections: RejectionLog;
  recorder: Recorder;
  clock: Clock;
  log: Log;
}

const TRY_AGAIN = { "retry-after": "5" };

const REFUSAL_HEADERS: Partial<Record<RejectionCode, Record<string, string>>> = {
  invalid_token: { "www-authenticate": "Bearer" },
  method_not_allowed: { allow: "POST" },
  overloaded: TRY_AGAIN,
};

const NOT_STORED: IngestResponse = {
  status: 503,
  headers: TRY_AGAIN,
  body: { error: { code: "store_unavailable", message: "Not stored. Send the event again." } },
};

const LOOP = new Refusal(
  "delivery_loop",
  "This is one of the gateway's own deliveries, so a destination's URL leads back to this source. Give that destination the handler's own address.",
);

const providerOf = derived(({ document: { settings } }: Source) =>
  providerFor(settings.provider, settings.hmac),
);

const limitsOf = derived(({ document: { settings } }: Source) => ({
  maxSize: bytes(settings.maxBody),
  toleranceMs: millis(settings.tolerance),
}));

/** Takes a webhook from its first header to its response: guard, read, verify, commit. */
export class Intake {
  readonly #budget = new BodyBudget();

  constructor(private readonly parts: IntakeParts) {}

  async receive(request: IngestRequest): Promise<IngestResponse> {
    const { catalog } = this.parts;
    const startedAt = performance.now();
    try {
      if (!catalog.isTrusted) await catalog.confirm();
    } catch (error) {
      return this.#notStored(request.source, error);
    }
    const project = catalog.find("project", NO_PROJECT, request.project);
    const addressed = project && catalog.find("source", project.id, request.source);
    if (addressed === undefined) return this.#refuseUnknown(request, project?.id);

    const addressee = { projectId: addressed.projectId, source: addressed.name, known: true };
    const declaredSize = Number(request.headers["content-length"] ?? 0);
    const upload = { stream: request.stream, declaredSize, maxSize: limitsOf(addressed).maxSize };
    const body = guard(addressed, request) ?? (await readBody(upload, this.#budget));
    if (body instanceof Refusal) return this.#refuse(addressee, request, body);
    try {
      // An upload can be slow, and a secret that was replaced meanwhile must not verify it.
      const source = catalog.byId("source", addressed.id);
      if (source === undefined) return this.#refuseUnknown(request, addressed.projectId);
      const provider = providerOf(source);
      if (provider.isUrlCheck?.(body, request.headers)) return { status: 200 };
      const arrival = this.#admit(source, request, body);
      if (arrival instanceof Refusal) return this.#refuse(addressee, request, arrival);
      const handshake = provider.handshake?.(body, arrival.facts);
      if (handshake !== undefined) return { status: 200, body: handshake };
      if (await this.#isOwnUnderNewId(arrival)) return this.#refuse(addressee, request, LOOP);
      const receipt = await this.parts.committer.commit(arrival);
      // A 200 would record the delivery as made, though no handler has seen it.
      if (receipt.duplicate && request.headers["hookledger-event-id"] === receipt.id) {
        return this.#refuse(addressee, request, LOOP);
      }
      // Not awaited here, so that a response that is held does not keep its part of the budget.
      return this.#accept(arrival, receipt, startedAt);
    } catch (error) {
      return this.#notStored(addressed.name, error);
    } finally {
      this.#budget.give(body.length);
    }
  }

  /** For an event that is on disk. */
  async #accept(arrival: Arrival, receipt: Accepted, startedAt: number): Promise<IngestResponse> {
    const { source, facts, headers } = arrival;
    const { settings } = source.document;
    const { answerAfter } = settings;
    let body: Accepted & { handled?: boolean } = receipt;
    if (answerAfter && !receipt.duplicate && matchesAny(answerAfter.types, facts.eventType)) {
      const { catalog, waits } = this.parts;
      const destination = catalog.find("destination", source.projectId, answerAfter.destination);
      // The provider counts from when it sent the request.
      const holdMs = Math.min(millis(answerAfter.timeout), longestHoldMs(settings));
      const leftMs = startedAt + holdMs - performance.now();
      const handled = destination && (await waits.forEvent(receipt.id, destination, leftMs));
      body = { ...receipt, handled: handled ?? false };
    }
    return providerOf(source).wantsEmptyResponse?.(headers)
      ? { status: 200 }
      : { status: 200, body };
  }

  #notStored(source: string, error: unknown): IngestResponse {
    const fields = { source, cause: messageOf(error) };
    this.parts.log.error(fields, "Could not store an event; responded with 503");
    return NOT_STORED;
  }

  /**
   * Whether this is one of the gateway's own deliveries, come back without the provider's id.
   * Dedupe cannot see such a loop, so the event is looked up by our id.
   */
  #isOwnUnderNewId({ source, facts, headers }: Arrival): Promise<boolean> | false {
    const id = headers["hookledger-event-id"];
    if (id === undefined || ![null, headers["webhook-id"]].includes(facts.providerId)) return false;
    return this.parts.store.events.holdsEvent(
      { projectId: source.projectId, source: source.name },
      id,
    );
  }

  #admit(source: Source, { headers }: RequestHead, body: Buffer): Arrival | Refusal {
    const provider = providerOf(source);
    const { signatureHeader } = provider;
    const verified = signatureHeader !== null;
    const refusal = verified ? this.#verify(source, headers, body) : undefined;
    const facts = refusal ?? describeEvent(provider, body, headers);
    if (facts instanceof Refusal) return facts;
    const kept = withoutCredentials(headers, signatureHeader ?? undefined);
    return { source, origin: "received", verified, facts, headers: kept, body };
  }

  #verify(source: Source, headers: Headers, body: Buffer): Refusal | undefined {
    const { catalog, clock } = this.parts;
    const provider = providerOf(source);
    const now = clock.now();
    const refusal = verifySignature(provider, {
      headers,
      body,
      secrets: sourceSecrets(source, now),
      toleranceMs: limitsOf(source).toleranceMs,
      now,
      diagnose(signature) {
        const siblings = catalog.list("source", source.projectId).filter((s) => s.id !== source.id);
        return diagnoseMismatch({ provider, source, siblings, signature, body, now });
      },
    });
    if (refusal?.code !== "missing_signature") return refusal;
    return diagnoseMissing(provider, headers) ?? refusal;
  }

  #refuseUnknown(request: IngestRequest, projectId: number | undefined): IngestResponse {
    const { catalog } = this.parts;
    const keeper = projectId ?? catalog.get("project", NO_PROJECT, DEFAULT_PROJECT).id;
    function diagnosis(): string {
      const [what, name, known] =
        projectId === undefined
          ? ["project", request.project, catalog.names("project", NO_PROJECT)]
          : ["source", request.source, catalog.names("source", projectId)];
      return `There is no ${what} ${quoted(name)}.${didYouMean(name, known)} Correct the URL at the sender, or create the ${what}.`;
    }
    const addressee = { projectId: keeper, source: request.source, known: false };
    return this.#refuse(addressee, request, new Refusal("unknown_source", diagnosis));
  }

  #refuse(addressee: Addressee, head: RequestHead, refusal: Refusal): IngestResponse {
    this.parts.rejections.add(addressee, head, refusal);
    const { code } = refusal;
    this.parts.recorder.rejection(
      addressee.projectId,
      addressee.known ? addressee.source : undefined,
      code,
    );
    const message = `Refused: ${code.replaceAll("_", " ")}.`;
    const status = REJECTION_STATUS[code];
    return { status, headers: REFUSAL_HEADERS[code], body: { error: { code, message } } };
  }
}
