/** The contract of a destination kind. `registry.ts` lists the kinds. */

import type { z } from "zod";
import type { Headers } from "../model/event.js";
import type { AttemptResult } from "../model/records/attempt.js";
import type { Origin } from "../model/records/event.js";
import { labelled, type SettingMeta } from "../model/settings/describe.js";
import type { Destination } from "../model/settings/destination.js";
import type { AddressGuard } from "../net/address-guard.js";
import type { HttpTransport } from "../net/http.js";
import type { ConnectTcp } from "../net/tcp.js";
import type { Outgoing } from "../providers/provider.js";
import type { PoolClient } from "../store/postgres/driver-types.js";
import type { Handlers } from "./handler/handlers.js";

/** What one attempt sends. */
export interface Message extends Outgoing {
  eventId: string;
  /** Left out for a ping. */
  eventType?: string;
  provider: string;
  origin: Origin;
  verified: boolean;
  attempt: number;
  replayOf: string | null;
  stale: boolean;
  /** When its object was fetched, if it was. */
  latest?: string | undefined;
}

/** A database transaction that also records the delivery's success, if `work` resolves. */
export interface DeliveryTransaction {
  run(signal: AbortSignal, work: (db: PoolClient) => Promise<void>): Promise<void>;
  /** Gives the connection back. */
  end(): void;
}

export interface SendRequest {
  destination: Destination;
  message: Message;
  /** The signed headers, for a kind that sends any. */
  headers(): Headers;
  /**
   * Deliveries that share a key must stay in order. It is empty under `fifo`, where all share it,
   * and null for a delivery that has no order.
   */
  orderKey: string | null;
  timeoutMs: number;
  /** Aborts when another node may be about to send the same delivery. */
  signal: AbortSignal | undefined;
  /**
   * Call this once, with no wait between it and the request's leaving. The rate limit counts from then.
   * If it returns false, a change has withdrawn the attempt: send nothing, and return `WITHDRAWN`.
   */
  beforeSend(): boolean;
  /** Waits for a connection. Only PostgreSQL offers one, and never for a ping. */
  reserveTransaction: (() => Promise<DeliveryTransaction>) | undefined;
}

/** The client of one destination. `send` may be called many times at once. */
export interface Sender {
  /**
   * Ends within the request's timeout. Return `SUCCEEDED`, or a `failedAttempt` that names the cause
   * and the fix. A rejection is recorded as a failure to connect.
   */
  send(request: SendRequest): Promise<AttemptResult>;
  /** Called once no request is in flight: after the kind's settings change, a delete or a stop. */
  close(): Promise<void>;
}

/** What this node has to send with. */
export interface SenderContext {
  /** These two are the only ways out, so that every connection goes through the address guard. */
  http: HttpTransport;
  connect: ConnectTcp;
  /** The application's own functions, where Hookledger runs as a library. */
  handlers?: Handlers | undefined;
}

/** What a kind may consult when its settings are saved. */
export interface SaveContext {
  guard: AddressGuard;
  project: string;
}

export type SettingsOf<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>>;

export interface DestinationKind<Shape extends z.ZodRawShape = z.ZodRawShape> {
  /** Its name in the dashboard. */
  title: string;
  /**
   * The settings that this kind requires and no other may have: by convention, one block with the
   * kind's name. Wrap every field in `shown` or `hidden`, or the registry refuses the kind.
   */
  settings: Shape;
  /** The paths of the settings that name who receives the secrets. To change one, the secrets must be given again. */
  secretsGoTo: string[];
  /** Where it sends, for attempts and for people. Its secrets are masked in `settings`. */
  address(settings: SettingsOf<Shape>): string | null;
  /** Throws if the settings cannot be used. Called only when they are new or have changed. */
  check?(settings: SettingsOf<Shape>, context: SaveContext): void;
  /** False leaves the destination's deliveries to another node. */
  serves?(destination: Destination, context: SenderContext): boolean;
  /** Connects lazily, so that a failure to connect is the result of an attempt. */
  open(settings: SettingsOf<Shape>, context: SenderContext): Sender;
}

type FieldMeta = Omit<SettingMeta, "writeOnly"> & { title: string };

/** Declares a setting that any key may read. */
export function shown<Schema extends z.ZodType>(schema: Schema, meta: FieldMeta): Schema {
  return labelled(schema, { ...meta, writeOnly: false });
}

/** Declares a secret, or a block of them. It is masked in every response, and kept when left out. */
export function hidden<Schema extends z.ZodType>(schema: Schema, meta: FieldMeta): Schema {
  return labelled(schema, { ...meta, writeOnly: true });
}
