import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, extname, join } from "node:path";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { z } from "zod";
import { SESSION_MS } from "../admin/access/sessions.js";
import type { Gateway } from "../gateway.js";
import { notFound } from "../model/errors.js";
import type { Network } from "../model/rules/networks.js";
import type { Caller, Scope } from "../model/settings/access.js";
import { fields, parse } from "../model/settings/validation.js";
import { KIB } from "../model/units.js";
import { VERSION } from "../runtime/version.js";
import { clientAddress } from "./client-address.js";
import { checkNotForged, cookieName, identify } from "./identify.js";
import { readJson } from "./read-json.js";
import { API_PREFIX } from "./routes/all.js";

const PAGE_HEADERS = {
  "content-security-policy":
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  "x-content-type-options": "nosniff",
  "referrer-policy": "no-referrer",
  "cross-origin-opener-policy": "same-origin",
};

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
  ".txt": "text/plain; charset=utf-8",
};

function builtFolder(): string {
  try {
    return dirname(createRequire(import.meta.url).resolve("#dashboard"));
  } catch {
    throw notFound('The dashboard is not built. Run "npm run build".');
  }
}

async function sendFile(reply: FastifyReply, file: string, cache: string): Promise<FastifyReply> {
  const body = await readFile(join(builtFolder(), file)).catch(() => {
    throw notFound("There is no such file.");
  });
  const type = TYPES[extname(file)] ?? "application/octet-stream";
  return reply
    .headers({ ...PAGE_HEADERS, "content-type": type, "cache-control": cache })
    .send(body);
}

/** With no Path, a cookie goes back only to the API, wherever that is mounted. */
function cookie({ protocol, headers }: FastifyRequest, value: string, ms: number): string {
  const isSecure = protocol === "https" || headers["x-forwarded-proto"] === "https";
  return `${cookieName(headers)}=${value}; Max-Age=${ms / 1000}; HttpOnly; SameSite=Strict${isSecure ? "; Secure" : ""}`;
}

export interface DashboardOptions {
  trustedProxies?: Network[] | undefined;
  /** Where events are received, if that is not where the dashboard is. */
  ingestUrl?: (() => string | undefined) | undefined;
}

export interface SessionView {
  project: string;
  scope: Scope;
  actor: string;
  version: string;
  ingestUrl: string | null;
}

const signIn = fields({ key: z.string().max(1024) });

/** The pages, and signing in to them. */
export function addDashboard(
  app: FastifyInstance,
  gateway: Gateway,
  options: DashboardOptions,
): void {
  function describe({ project, scope, actor }: Caller): SessionView {
    return {
      project: project.name,
      scope,
      actor,
      version: VERSION,
      ingestUrl: options.ingestUrl?.() ?? null,
    };
  }

  app.get("/", (_request, reply) => sendFile(reply, "index.html", "no-cache"));
  app.get<{ Params: { file: string } }>("/assets/:file", ({ params: { file } }, reply) => {
    if (!/^\w[\w.-]*$/.test(file)) throw notFound("There is no such file.");
    return sendFile(reply, `assets/${file}`, "public, max-age=31536000, immutable");
  });

  const session = `${API_PREFIX}/session`;
  const uncached = { "cache-control": "no-store" };
  app.get(session, (request, reply) =>
    reply.headers(uncached).send(describe(identify(gateway, request))),
  );
  app.post(session, { bodyLimit: 4 * KIB }, (request, reply) => {
    checkNotForged(request);
    const { key } = parse(signIn, readJson(request.body));
    const address = clientAddress(request.raw, options.trustedProxies ?? []) ?? "";
    const { token, caller } = gateway.sessions.open(key, address);
    return reply
      .headers({ ...uncached, "set-cookie": cookie(request, token, SESSION_MS) })
      .send(describe(caller));
  });
  app.delete(session, { bodyLimit: KIB }, (request, reply) => {
    checkNotForged(request);
    return reply.header("set-cookie", cookie(request, "", 0)).send({ deleted: true });
  });
}
