import type { Origin } from "../../model/records/event.js";
import type { Destination } from "../../model/settings/destination.js";
import type { PoolClient } from "../../store/postgres/driver-types.js";
import type { Message } from "../kind.js";

export interface HandlerContext {
  /** The same for every attempt of one delivery. */
  deliveryId: string;
  eventId: string;
  /** From 1. */
  attempt: number;
  /** With key order: a newer event of the same object has already been handled. */
  stale: boolean;
  /** With `latest`: when the event's object was fetched. Null if it is as received. */
  latest: string | null;
  replayOf: string | null;
  origin: Origin;
  /** Aborts at the timeout, and when another node may be about to take over. */
  signal: AbortSignal;
  body: Uint8Array;
  headers: Record<string, string>;
}

export interface TransactionContext extends HandlerContext {
  /** What is written through it commits together with the delivery, or not at all. */
  db: PoolClient;
}

export interface Handler {
  handle(event: unknown, context: HandlerContext): unknown;
  /** It runs in the transaction that records its delivery. */
  transaction: boolean;
}

/** The functions that the application has registered on this node. */
export interface Handlers {
  find(destination: Destination): Handler | undefined;
  /** The message as the object that a handler is given. */
  readEvent(message: Message): Promise<unknown>;
}
