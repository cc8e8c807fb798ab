import type { IncomingMessage, ServerResponse } from "node:http";
import type Stripe from "stripe";
import type { z } from "zod";
import type { HandlerContext, TransactionContext } from "../destinations/handler/handlers.js";
import type { handlerSettings } from "../destinations/handler/settings.js";
import type { destinationSettings } from "../destinations/settings.js";
import type { WaitResult } from "../model/records/wait.js";
import type { Role } from "../model/roles.js";
import type { sourceSettings } from "../providers/source.js";
import type { Log } from "../runtime/log.js";
import type { Pool } from "../store/postgres/driver-types.js";

export interface HookledgerOptions {
  /** The signing secrets of the source `stripe`. By default, STRIPE_WEBHOOK_SECRET. */
  secret?: string | string[] | undefined;
  /** A PostgreSQL URL, or your own pool. Without it, SQLite in `data`. */
  database?: string | Pool | undefined;
  databaseSchema?: string | undefined;
  /** The folder for SQLite and its keys. By default, `./.hookledger`. */
  data?: string | undefined;
  /** 32 bytes, as base64 or hex. By default, HOOKLEDGER_ENCRYPTION_KEY. Required with PostgreSQL. */
  encryptionKey?: string | undefined;
  /** An admin key for the API and the dashboard. By default, HOOKLEDGER_API_KEY. */
  apiKey?: string | undefined;
  /** Turns on reconciliation. By default, HOOKLEDGER_STRIPE_API_KEY. */
  stripeApiKey?: string | undefined;
  /** Your Stripe client, through which a thin event's `fetchEvent()` and `fetchRelatedObject()` go. */
  stripe?: { parseEventNotificationWithoutVerification(payload: string): unknown } | undefined;
  /** As in the config file. */
  sources?: Record<string, Partial<z.input<typeof sourceSettings>>> | undefined;
  destinations?: Record<string, z.input<typeof destinationSettings>> | undefined;
  retention?: string | undefined;
  roles?: Role[] | undefined;
  allowNetworks?: string[] | undefined;
  trustProxy?: string[] | undefined;
  /** A pino logger will do. By default, warnings and errors go to the console. */
  log?: Log | undefined;
}

export interface HandlerOptions extends z.input<typeof handlerSettings> {
  /** Its destination's name. By default it is made from the types, and so changes with them. */
  name?: string;
  /** By default, `stripe`. */
  source?: string;
  /** Runs the handler in the transaction that marks its delivery done. PostgreSQL only. */
  transaction?: boolean;
}

export interface WaitOptions {
  /** The id in the event's `data.object`, matched exactly. */
  objectId: string;
  /** The handler's `name`, or any other destination's. */
  destination: string;
  /** Only this connected account's object. By default, any account's. */
  account?: string | undefined;
  /** Event types or patterns. By default, any. */
  type?: string | string[] | undefined;
  timeout?: string | undefined;
}

type Snapshot = Stripe.Event;
type Thin = Stripe.V2.Core.EventNotification;

type Template<Pattern extends string> = Pattern extends `${infer Head}*${infer Rest}`
  ? `${Head}${string}${Template<Rest>}`
  : Pattern;

/** The events that a type or a pattern names. A thin type starts with its version, as in `v1.`. */
export type EventOf<Pattern extends string> = Pattern extends `v${number}.${string}`
  ? Extract<Thin, { type: Template<Pattern> }>
  : Extract<Snapshot, { type: Template<Pattern> }>;

type StripeType = Snapshot["type"] | Thin["type"] | `${string}*${string}`;

type Handler<Event, Context> = (event: Event, context: Context) => unknown;

export type NodeHandler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;
export type FetchHandler = (request: Request) => Promise<Response>;
/** For Fastify's `register`. */
export type Plugin = (app: unknown) => Promise<void>;

export interface Hookledger {
  on<const Type extends StripeType>(
    types: Type | readonly Type[],
    handler: Handler<EventOf<Type>, TransactionContext>,
    options: HandlerOptions & { transaction: true; source?: undefined },
  ): Hookledger;
  on<const Type extends StripeType>(
    types: Type | readonly Type[],
    handler: Handler<EventOf<Type>, HandlerContext>,
    options?: HandlerOptions & { source?: undefined },
  ): Hookledger;
  /** With `source`, any type may be named, and the event's type is yours to give. */
  on<Event = unknown>(
    types: string | readonly string[],
    handler: Handler<Event, TransactionContext>,
    options: HandlerOptions & { transaction: true; source: string },
  ): Hookledger;
  on<Event = unknown>(
    types: string | readonly string[],
    handler: Handler<Event, HandlerContext>,
    options: HandlerOptions & { source: string },
  ): Hookledger;

  /** Opens the store and starts to deliver. The first request, or `drain()`, does so too. */
  start(): Promise<void>;

  /** Receives a source's webhooks in `node:http` or Express. */
  node(options?: { source?: string }): NodeHandler;
  /** The same for Next.js, Hono and other users of the Fetch API, which has no sender's address. */
  fetch(options?: {
    source?: string;
    address?(request: Request): string | undefined;
  }): FetchHandler;
  fastify(options: { path: string; source?: string }): Plugin;

  /** The admin API and the dashboard, for all requests under `path`. */
  admin: {
    node(path: string): NodeHandler;
    fetch(path: string): FetchHandler;
    fastify(path: string): Plugin;
  };

  /**
   * Waits until a handler has handled an event of this object, also one that has yet to arrive.
   * It resolves either way, by default within 10s.
   */
  waitFor(options: WaitOptions): Promise<WaitResult>;

  /** Waits until nothing is due or in flight. False if `timeout` (by default 30s) came first. */
  drain(options?: { timeout?: string }): Promise<boolean>;

  /** Lets running handlers finish, and leaves no handle open. Your own pool stays open. */
  close(): Promise<void>;
}
