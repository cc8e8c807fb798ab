import type { AttemptResult } from "../model/attempt.js";
import type { Destination } from "../model/destination.js";
import type { Headers } from "../model/event.js";
import { derived } from "../model/resource.js";
import { HIDDEN } from "../model/secrets.js";
import type { Settlement } from "../store/engine.js";
import type { HttpTransport } from "../transports/http.js";
import type { Message } from "./signing.js";

/** One attempt, ready to go. */
export interface Parcel {
  destination: Destination;
  message: Message;
  /** The signed headers, for a carrier that sends any. */
  headers(): Headers;
  timeoutMs: number;
  signal: AbortSignal | undefined;
  /** To be called when the request starts to leave. */
  onSent: (() => void) | undefined;
  /** The record of a success, for a carrier that commits it with the handler's own work. A ping has none. */
  success: (() => Settlement) | undefined;
}

/** How one kind of destination is reached. */
export interface Carrier {
  /** Rejects only where the fault is this node's, and nothing was sent. */
  carry(parcel: Parcel): Promise<AttemptResult>;
  /** False leaves the destination's deliveries to another node. */
  serves?(destination: Destination): boolean;
}

export type Carriers = Partial<Record<Destination["document"]["settings"]["kind"], Carrier>>;

/** Shorter values, such as "1" or "true", would blot out ordinary text. */
const SHORTEST_HIDDEN = 8;

/** Each custom header's value, and the credential in one such as "Bearer TOKEN". The longest first. */
const secretsOf = derived(({ document }: Destination) =>
  Object.values(document.settings.headers)
    .flatMap((value) => [value, value.replace(/^\S+ +/, "")])
    .filter((secret) => secret.length >= SHORTEST_HIDDEN)
    .sort((a, b) => b.length - a.length),
);

/** An error page may quote the request's headers, and any key can read an attempt. */
function withoutSecrets(result: AttemptResult, secrets: string[]): AttemptResult {
  if (!result.responseBody) return result;
  const hide = (text: string, secret: string): string => text.replaceAll(secret, HIDDEN);
  return { ...result, responseBody: secrets.reduce(hide, result.responseBody) };
}

export function httpCarrier(http: HttpTransport): Carrier {
  return {
    carry({ destination, message, headers, timeoutMs, signal, onSent }) {
      const sending = http.send({
        url: destination.document.settings.url ?? "",
        headers: headers(),
        body: message.body,
        timeoutMs,
        signal,
        onSent,
      });
      const secrets = secretsOf(destination);
      if (secrets.length === 0) return sending;
      return sending.then((result) => withoutSecrets(result, secrets));
    },
  };
}
