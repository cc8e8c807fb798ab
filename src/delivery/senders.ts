import type { Sender, SenderContext, SendRequest } from "../destinations/kind.js";
import { kindFor } from "../destinations/registry.js";
import { secretValues } from "../destinations/secrets.js";
import { ownSettings } from "../destinations/settings.js";
import { hasCode, messageOf } from "../model/errors.js";
import type { AttemptResult } from "../model/records/attempt.js";
import { failedAttempt } from "../model/records/attempt.js";
import { HIDDEN } from "../model/secrets.js";
import type { Destination } from "../model/settings/destination.js";
import { derived } from "../model/settings/resource.js";
import { printable } from "../model/text.js";
import { ConnectFailure } from "../net/hints.js";
import type { Log } from "../runtime/log.js";
import type { Catalog } from "../store/catalog/catalog.js";

/** Shorter headers' values, such as "1" or "true", would blot out ordinary text. */
const SHORTEST_HIDDEN = 8;

/** A secret as it is, and as a receiver may quote it. */
function spellings(secret: string): string[] {
  const base64 = Buffer.from(secret).toString("base64");
  return [
    secret,
    JSON.stringify(secret).slice(1, -1),
    encodeURIComponent(secret.toWellFormed()),
    base64,
  ];
}

/** The kind's secrets, each custom header's value, and the token in one such as "Bearer TOKEN". The longest first. */
const secretsOf = derived(({ document: { settings } }: Destination) =>
  Object.values(settings.headers)
    .flatMap((value) => [value, value.replace(/^\S+ +/, "")])
    .filter((secret) => secret.length >= SHORTEST_HIDDEN)
    .concat(secretValues(kindFor(settings.kind), settings).filter(Boolean).flatMap(spellings))
    .sort((a, b) => b.length - a.length),
);

function hide(text: string, secrets: string[]): string {
  return secrets.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text);
}

/** An error page or a client's message may quote a credential, and any key can read an attempt. */
function withoutSecrets(result: AttemptResult, secrets: string[]): AttemptResult {
  if (secrets.length === 0) return result;
  const { responseBody, hint } = result;
  return {
    ...result,
    responseBody: responseBody && hide(responseBody, secrets),
    hint: hint && hide(hint, secrets),
  };
}

/** Two revisions of a destination with the same fingerprint can share a sender. */
const fingerprintOf = derived(({ id, document: { settings } }: Destination) =>
  JSON.stringify([id, settings.kind, ownSettings(kindFor(settings.kind), settings)]),
);

interface OpenSender {
  sender: Sender;
  destination: Destination;
  inFlight: number;
}

/** Opens each destination's sender on first use, and closes it once it is both outdated and idle. */
export class Senders {
  readonly #open = new Map<string, OpenSender>();
  readonly #closing = new Set<Promise<void>>();

  constructor(
    private readonly context: SenderContext,
    private readonly catalog: Pick<Catalog, "byId" | "onChange">,
    private readonly log: Log,
  ) {
    catalog.onChange(() => {
      for (const open of this.#open.values()) this.#closeIfOutdated(open);
    });
  }

  /** Whether this node can send to the destination. */
  serves(destination: Destination): boolean {
    return kindFor(destination.document.settings.kind).serves?.(destination, this.context) ?? true;
  }

  async send(request: SendRequest): Promise<AttemptResult> {
    const open = this.#senderFor(request.destination);
    const secrets = secretsOf(request.destination);
    open.inFlight++;
    try {
      return withoutSecrets(await open.sender.send(request), secrets);
    } catch (error) {
      // The store's outage costs the delivery no retry. Anything else may have come after the send.
      if (hasCode(error, "store_unavailable")) throw error;
      const cause = error instanceof ConnectFailure ? error.kind : "connect";
      return failedAttempt(cause, printable(hide(messageOf(error), secrets).slice(0, 1000)));
    } finally {
      open.inFlight--;
      this.#closeIfOutdated(open);
    }
  }

  /** For a stop, after the last attempt has ended. */
  async close(): Promise<void> {
    for (const open of this.#open.values()) this.#close(open);
    await Promise.all(this.#closing);
  }

  #senderFor(destination: Destination): OpenSender {
    const known = this.#open.get(fingerprintOf(destination));
    if (known !== undefined) return known;
    const { settings } = destination.document;
    const kind = kindFor(settings.kind);
    const sender = kind.open(ownSettings(kind, settings), this.context);
    const open = { sender, destination, inFlight: 0 };
    this.#open.set(fingerprintOf(destination), open);
    return open;
  }

  #closeIfOutdated(open: OpenSender): void {
    if (open.inFlight > 0) return;
    const current = this.catalog.byId("destination", open.destination.id);
    if (!current || fingerprintOf(current) !== fingerprintOf(open.destination)) this.#close(open);
  }

  #close({ sender, destination }: OpenSender): void {
    if (!this.#open.delete(fingerprintOf(destination))) return;
    const closing = sender
      .close()
      .catch((error) => {
        const fields = {
          destination: destination.name,
          cause: hide(messageOf(error), secretsOf(destination)),
        };
        this.log.warn(fields, "Could not close a connection to a destination");
      })
      .then(() => void this.#closing.delete(closing));
    this.#closing.add(closing);
  }
}
