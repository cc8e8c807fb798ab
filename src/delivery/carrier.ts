import type { AttemptResult } from "../model/attempt.js";
import type { Destination } from "../model/destination.js";
import type { Headers } from "../model/event.js";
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

export function httpCarrier(http: HttpTransport): Carrier {
  return {
    carry: ({ destination, message, headers, timeoutMs, signal, onSent }) =>
      http.send({
        url: destination.document.settings.url ?? "",
        headers: headers(),
        body: message.body,
        timeoutMs,
        signal,
        onSent,
      }),
  };
}
