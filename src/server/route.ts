import type { IncomingHttpHeaders } from "node:http";
import { z } from "zod";
import type { Admin } from "../admin/context.js";
import { HookledgerError, invalid } from "../model/errors.js";
import { allows, type Caller, type Scope } from "../model/settings/access.js";

type PathNames<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Name | PathNames<Rest>
  : never;

export interface Call<Names extends string = string, Query = unknown, Body = unknown> {
  admin: Admin;
  caller: Caller;
  params: Record<Names, string>;
  query: Query;
  body: Body;
  headers: IncomingHttpHeaders;
  /** Aborts when the caller hangs up. */
  signal: AbortSignal;
}

/**
 * What a handler returns to set the status or headers. Any other value is sent as JSON with status
 * 200.
 */
export class RouteResponse<Body = unknown> {
  constructor(
    readonly status: number,
    readonly body: Body,
    readonly headers: Record<string, string> = {},
  ) {}
}

type Result<Value> = Value | RouteResponse | Promise<Value | RouteResponse>;

/** One route of the admin API. It is served, checked and documented from this alone. */
export interface Route<
  Path extends string = string,
  Query extends z.ZodObject = z.ZodObject,
  Body extends z.ZodType = z.ZodType,
  Response extends z.ZodType = z.ZodType,
> {
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** Under `/api/v1`. */
  path: Path;
  scope: Scope;
  summary: string;
  query?: Query;
  body?: Body;
  /** Documents a body that the handler checks itself, once it has filled in what is kept. */
  settings?: z.ZodType;
  /** Reads a whole number past 2^53 as a bigint. Otherwise it is text, as a filter holds one. */
  exactNumbers?: boolean;
  /** Left out where the response is not JSON. */
  response?: Response;
  /** Whether it returns 201 when it makes something. */
  creates?: boolean;
  handle(call: Call<PathNames<Path>, z.output<Query>, z.output<Body>>): Result<z.output<Response>>;
}

export function route<
  const Path extends string,
  Query extends z.ZodObject,
  Body extends z.ZodType,
  Response extends z.ZodType,
>(definition: Route<Path, Query, Body, Response>): Route {
  return definition as unknown as Route;
}

export function listOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ data: z.ZodArray<Item>; nextCursor: z.ZodNullable<z.ZodString> }> {
  return z.object({ data: z.array(item), nextCursor: z.string().nullable() });
}

export const deleted = z.object({ deleted: z.literal(true) });

export function checkScope(caller: Caller, needed: Scope): void {
  if (allows(caller.scope, needed)) return;
  const message = `This needs a key with the scope "${needed}", and this one has "${caller.scope}".`;
  throw new HookledgerError(403, "forbidden", message);
}

export function idempotencyKey({ "idempotency-key": key }: IncomingHttpHeaders): string | null {
  if (key === undefined) return null;
  if (typeof key === "string" && key.length > 0 && key.length <= 255) return key;
  throw invalid("An Idempotency-Key is 1 to 255 characters.");
}
