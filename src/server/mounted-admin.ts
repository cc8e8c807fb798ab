import type { IncomingMessage, ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { InjectOptions, LightMyRequestResponse } from "fastify";
import type { Gateway } from "../gateway.js";
import type { Network } from "../model/rules/networks.js";
import { createAdminApp } from "./admin-app.js";
import { ingestTarget, sendJson } from "./ingest.js";
import { receiveFetch, receiveNode } from "./mounted-ingest.js";

type HostRequest = IncomingMessage & { originalUrl?: string; body?: unknown };

/** The admin API and the dashboard, under a path of someone else's server, and the ingest URLs that the dashboard shows. */
export interface MountedAdmin {
  node(path: string, request: HostRequest, response: ServerResponse): Promise<void>;
  fetch(path: string, request: Request): Promise<Response>;
}

interface Detour {
  status: number;
  headers?: Record<string, string>;
  body?: object;
}

/** The part of the URL below the mount path, or else the redirect or 404 to send. */
function below(path: string, url: string): string | Detour {
  const base = path.replace(/\/+$/, "");
  const rest = url.slice(base.length);
  if (url.startsWith(`${base}/`)) return rest;
  // The dashboard's own URLs are relative.
  if (url.startsWith(base) && /^(\?|$)/.test(rest))
    return { status: 308, headers: { location: `${base}/${rest}` } };
  const message = `Hookledger's admin is mounted at "${base}/". Give admin.node() or admin.fetch() the whole path.`;
  return { status: 404, body: { error: { code: "not_found", message } } };
}

/**
 * Serialises a body that the host server has already parsed. Only the Stripe-compatible API takes
 * forms.
 */
async function unparsed({ body, headers }: HostRequest): Promise<string | Buffer> {
  if (typeof body === "string" || Buffer.isBuffer(body)) return body;
  if (!headers["content-type"]?.includes("urlencoded")) return JSON.stringify(body) ?? "";
  return (await import("qs")).stringify(body);
}

export async function mountAdmin(
  gateway: Gateway,
  trustedProxies: Network[],
): Promise<MountedAdmin> {
  const app = await createAdminApp(gateway, { trustedProxies });

  function inject(
    method: string,
    given: Omit<InjectOptions, "method">,
  ): Promise<LightMyRequestResponse> {
    const {
      "content-length": _length,
      "transfer-encoding": _chunked,
      ...headers
    } = given.headers ?? {};
    return app.inject({
      ...given,
      method: method as InjectOptions["method"],
      headers,
      payloadAsStream: true,
    });
  }

  function headersOf({ headers }: LightMyRequestResponse): Record<string, string> {
    const { connection: _connection, "transfer-encoding": _chunked, ...kept } = headers;
    return Object.fromEntries(Object.entries(kept).map(([name, value]) => [name, String(value)]));
  }

  return {
    async node(path, request, response) {
      const url = below(path, request.originalUrl ?? request.url ?? "");
      if (typeof url !== "string") return sendJson(response, url);
      if (url.startsWith("/in/")) {
        return receiveNode(gateway, { ...ingestTarget(url), trustedProxies }, request, response);
      }
      if (!request.readableDidRead && !request.readableEnded) {
        request.url = url;
        return app.routing(request, response);
      }
      const { method = "POST", headers, socket } = request;
      const payload = await unparsed(request);
      const injected = await inject(method, {
        url,
        headers,
        payload,
        remoteAddress: socket.remoteAddress,
      });
      await pipeline(
        injected.stream(),
        response.writeHead(injected.statusCode, headersOf(injected)),
      );
    },
    async fetch(path, request) {
      const { pathname, search, protocol } = new URL(request.url);
      const url = below(path, `${pathname}${search}`);
      if (typeof url !== "string") {
        return url.body ? Response.json(url.body, url) : new Response(null, url);
      }
      if (url.startsWith("/in/")) {
        return receiveFetch(gateway, { ...ingestTarget(url), address: undefined }, request);
      }
      const headers = {
        "x-forwarded-proto": protocol.slice(0, -1),
        ...Object.fromEntries(request.headers),
      };
      const payload = request.body === null ? undefined : Readable.fromWeb(request.body);
      const injected = await inject(request.method, { url, headers, payload });
      const isEmpty = request.method === "HEAD" || [204, 304].includes(injected.statusCode);
      const body = isEmpty ? null : (Readable.toWeb(injected.stream()) as ReadableStream);
      return new Response(body, { status: injected.statusCode, headers: headersOf(injected) });
    },
  };
}
