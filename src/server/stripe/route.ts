import type { IncomingHttpHeaders } from "node:http";
import type { z } from "zod";
import type { Admin } from "../../admin/context.js";
import type { Caller, Scope } from "../../model/settings/access.js";

/** The source that the API's endpoints and lists belong to. */
export const SOURCE = "stripe";

export interface StripeCall<Params = unknown> {
  admin: Admin;
  caller: Caller;
  /** The path's `{id}`. */
  id: string;
  /** As it was sent, without the query. */
  path: string;
  query: string;
  /** The query and the body together. */
  params: Params;
  headers: IncomingHttpHeaders;
  /** The connected account that `Stripe-Account` or `Stripe-Context` names. */
  account: string | null;
  /** The same for every try under one Idempotency-Key, so that an id made from it is too. */
  token: string;
}

export interface StripeRoute<Params extends z.ZodType = z.ZodType> {
  method: "GET" | "POST" | "DELETE";
  /** From the root, such as `/v1/events/{id}`. */
  path: string;
  scope: Scope;
  params: Params;
  handle(call: StripeCall<z.output<Params>>): object | Promise<object>;
  /** Handles a repeated Idempotency-Key on a route whose first response must not be stored. */
  repeat?(call: StripeCall<z.output<Params>>): Promise<object>;
}

export function stripeRoute<Params extends z.ZodType>(route: StripeRoute<Params>): StripeRoute {
  return route as unknown as StripeRoute;
}
