import type { IncomingHttpHeaders } from "node:http";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { stringify } from "lossless-json";
import type { Gateway } from "../../gateway.js";
import { type HookledgerError, invalid } from "../../model/errors.js";
import { newId, randomToken } from "../../model/ids.js";
import { isObject, type JsonObject } from "../../model/json/values.js";
import { parse } from "../../model/settings/validation.js";
import { DAY } from "../../model/units.js";
import { readJson } from "../read-json.js";
import { checkScope, idempotencyKey } from "../route.js";
import { authenticate } from "./authenticate.js";
import { toStripeError } from "./errors.js";
import { readForm } from "./form.js";
import { once } from "./idempotency.js";
import type { StripeCall, StripeRoute } from "./route.js";
import { stripeRoutes } from "./routes.js";

export function isStripePath(url: string): boolean {
  return /^\/v[12](\/|\?|$)/.test(url);
}

function isV2({ url }: FastifyRequest): boolean {
  return url.startsWith("/v2");
}

function send(reply: FastifyReply, status: number, json: string): FastifyReply {
  return reply
    .code(status)
    .header("content-type", "application/json")
    .header("cache-control", "no-store")
    .header("x-content-type-options", "nosniff")
    .header("request-id", `req_${randomToken().slice(0, 14)}`)
    .send(json);
}

function toJson(value: object): string {
  return `${stringify(value, null, 2)}\n`;
}

export function sendStripeError(
  error: HookledgerError,
  request: FastifyRequest,
  reply: FastifyReply,
): void {
  const { status, body } = toStripeError(error, isV2(request));
  send(reply, status, toJson(body));
}

async function readParams(request: FastifyRequest, search: string): Promise<JsonObject> {
  const query = await readForm(search);
  const body = isV2(request) ? readJson(request.body) : await readForm(String(request.body ?? ""));
  if (!isObject(body)) throw invalid("Send the parameters as a JSON object.");
  return { ...query, ...body };
}

/** A context is a path of accounts, and ends with the one that is meant. */
function accountIn(headers: IncomingHttpHeaders): string | null {
  const named = headers["stripe-account"] || headers["stripe-context"] || "";
  return String(named).split("/").at(-1) || null;
}

async function serve(
  gateway: Gateway,
  route: StripeRoute,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<FastifyReply> {
  const { headers, method } = request;
  const { caller, apiKey } = authenticate(gateway, headers);
  const [path = "", query = ""] = request.url.split(/\?(.*)/s);
  const given = await readParams(request, query);
  const call: StripeCall = {
    admin: gateway.admin,
    caller,
    id: (request.params as { id?: string }).id ?? "",
    path,
    query,
    params: parse(route.params, given),
    headers,
    account: accountIn(headers),
    token: newId("req").slice("req_".length),
  };
  const takesKey = method === "POST" || (method === "DELETE" && isV2(request));
  const key = takesKey ? idempotencyKey(headers) : null;
  if (key === null) return send(reply, 200, toJson(await route.handle(call)));

  const repeatable = {
    projectId: caller.project.id,
    key,
    apiKey,
    request: [method, call.path, call.account, given],
    token: call.token,
    keptMs: isV2(request) ? 30 * DAY : DAY,
  };
  let fresh: string | undefined;
  const { response, repeated } = await once(gateway.admin, repeatable, async (token) => {
    fresh = toJson(await route.handle({ ...call, token }));
    return route.repeat ? "" : fresh;
  });
  reply.header("idempotency-key", key);
  if (repeated) reply.header("idempotent-replayed", "true");
  return send(reply, 200, fresh ?? (route.repeat ? toJson(await route.repeat(call)) : response));
}

/** Serves `/v1` and `/v2`. */
export function mountStripeApi(app: FastifyInstance, gateway: Gateway): void {
  for (const route of stripeRoutes) {
    app.route({
      method: route.method,
      url: route.path.replace("{id}", ":id"),
      // Before the body is read, so that a stranger cannot fill the memory.
      onRequest: async ({ headers }) =>
        checkScope(authenticate(gateway, headers).caller, route.scope),
      handler: (request, reply) => serve(gateway, route, request, reply),
    });
  }
}
