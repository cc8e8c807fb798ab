import fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from "fastify";
import type { Gateway } from "../gateway.js";
import { HookledgerError, messageOf, notFound } from "../model/errors.js";
import { fields, parse } from "../model/settings/validation.js";
import { didYouMean, quoted } from "../model/text.js";
import { MIB } from "../model/units.js";
import type { Log } from "../runtime/log.js";
import { addDashboard, type DashboardOptions } from "./dashboard.js";
import { identify } from "./identify.js";
import { openApiDocument } from "./openapi.js";
import { readJson } from "./read-json.js";
import { checkScope, type Route, RouteResponse } from "./route.js";
import { API_PREFIX, routes } from "./routes/all.js";
import { unknownRoute } from "./stripe/errors.js";
import { isStripePath, mountStripeApi, sendStripeError } from "./stripe/mount.js";

const BODY_LIMIT = 5 * MIB;
const NOTHING = fields({});

const NEEDS_NO_KEY = new Set<string | undefined>(["/", "/assets/:file", "/openapi.json"]);

const SAFE_HEADERS = {
  "cache-control": "no-store",
  "x-content-type-options": "nosniff",
  "content-security-policy": "default-src 'none'; frame-ancestors 'none'; sandbox",
};

/** Routes are checked with zod. Given this, Fastify does not load its own compilers. */
function noSchemas(): never {
  throw new Error("A route has a JSON schema. Describe it with zod instead.");
}

/** Nobody receives it, and it is no fault to log. */
const CALLER_LEFT = new HookledgerError(499, "caller_left", "The caller closed the connection.");

function addRoute(app: FastifyInstance, gateway: Gateway, route: Route): void {
  app.route({
    method: route.method,
    url: `${API_PREFIX}${route.path.replace(/\{(\w+)\}/g, ":$1")}`,
    // Before the body is read, so that a stranger cannot fill the memory.
    onRequest: async (request) => checkScope(identify(gateway, request), route.scope),
    async handler(request, reply) {
      const given = readJson(request.body, route.exactNumbers);
      const left = new AbortController();
      reply.raw.once("close", () => left.abort(CALLER_LEFT));
      const result = await route.handle({
        signal: left.signal,
        admin: gateway.admin,
        caller: identify(gateway, request),
        params: request.params as Record<string, string>,
        query: parse(route.query ?? NOTHING, { ...(request.query as object) }),
        body: route.settings ? given : parse(route.body ?? NOTHING, given),
        headers: request.headers,
      });
      const response = result instanceof RouteResponse ? result : new RouteResponse(200, result);
      return reply
        .code(response.status)
        .headers(SAFE_HEADERS)
        .headers(response.headers)
        .send(response.body);
    },
  });
}

function toKnownError(error: unknown, log: Log): HookledgerError {
  if (error instanceof HookledgerError) return error;
  const status = error instanceof Error && "statusCode" in error ? Number(error.statusCode) : 500;
  if (status === 413) {
    return new HookledgerError(413, "body_too_large", `The body is over ${BODY_LIMIT / MIB} MiB.`);
  }
  if (status < 500) return new HookledgerError(status, "invalid_request", messageOf(error));
  log.error({ cause: error instanceof Error ? error.stack : error }, "A request failed");
  return new HookledgerError(500, "internal", "Something failed. The gateway's log has the cause.");
}

/** Everything but ingest and the health checks. It listens on nothing itself. */
export async function createAdminApp(
  gateway: Gateway,
  options: DashboardOptions = {},
): Promise<FastifyInstance> {
  function sendError(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
    const known = toKnownError(error, gateway.admin.log);
    const { status, code, message, param } = known;
    if (status === 401) reply.header("www-authenticate", "Bearer");
    if (status === 503) reply.header("retry-after", "5");
    if (isStripePath(request.url)) sendStripeError(known, request, reply);
    else reply.code(status).headers(SAFE_HEADERS).send({ error: { code, message, param } });
  }

  const app = fastify({
    bodyLimit: BODY_LIMIT,
    frameworkErrors: sendError,
    schemaController: {
      compilersFactory: { buildValidator: noSchemas, buildSerializer: noSchemas },
    },
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 2000 },
  });
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", { parseAs: "buffer" }, (_request, body, done) => done(null, body));
  app.setErrorHandler(sendError);
  app.addHook("onRequest", async (request) => {
    if (!request.is404) return;
    const [path = ""] = request.url.split("?", 1);
    if (isStripePath(path)) throw unknownRoute(request.method, path);
    const others = routes.map((route) => `${API_PREFIX}${route.path}`).filter((p) => p !== path);
    const advice = didYouMean(path, others) || " /openapi.json lists the routes.";
    throw notFound(`There is no route ${request.method} ${quoted(path)}.${advice}`);
  });

  // A node whose lease has lapsed may not know that a key was revoked. The pages need no key.
  app.addHook("onRequest", async ({ routeOptions }) => {
    if (!NEEDS_NO_KEY.has(routeOptions.url)) await gateway.admin.catalog.confirm();
  });

  let document: object | undefined;
  app.get("/openapi.json", async () => (document ??= openApiDocument()));
  app.get("/metrics", async (request, reply) => {
    const { project } = identify(gateway, request);
    const { readMetrics, METRICS_TYPE } = await import("../monitor/metrics.js");
    const text = await readMetrics(gateway.admin, project);
    return reply.headers(SAFE_HEADERS).type(METRICS_TYPE).send(text);
  });
  for (const route of routes) addRoute(app, gateway, route);
  mountStripeApi(app, gateway);
  addDashboard(app, gateway, options);
  await app.ready();
  return app;
}
