import { once } from "node:events";
import http, { type IncomingMessage, type RequestListener, type ServerResponse } from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import type { Gateway } from "../gateway.js";
import { cannotStart, hasCode, messageOf } from "../model/errors.js";
import type { Network } from "../model/rules/networks.js";
import { createAdminApp } from "./admin-app.js";
import { clientAddress } from "./client-address.js";
import { ingestTarget, sendJson, serveIngest } from "./ingest.js";
import { CliSockets } from "./stripe/cli-sockets.js";
import { serveUpgrades, type Upgrades } from "./upgrade.js";

export interface ListenOptions {
  host: string;
  port: number;
  /** Moves everything but ingest and the health checks to this port. */
  adminPort?: number | undefined;
  tls?: { cert: Buffer; key: Buffer } | undefined;
  trustedProxies?: Network[];
}

export interface Listening {
  url: string;
  adminUrl: string;
  /** Takes no new request, and resolves when those under way have finished. */
  close(): Promise<void>;
}

const SERVER_OPTIONS = {
  headersTimeout: 10_000,
  requestTimeout: 40_000,
  connectionsCheckingInterval: 2000,
  // Longer than a load balancer's usual minute, so that it never reuses a socket that is closing.
  keepAliveTimeout: 75_000,
};
const CLOSE_GRACE_MS = 10_000;

function refuse(response: ServerResponse, status: number, code: string, message: string): void {
  sendJson(response, { status, body: { error: { code, message } } });
}

function listenFailure(error: unknown, host: string, port: number): Error {
  let advice = `${messageOf(error)}. Check --host and --port.`;
  if (hasCode(error, "EADDRINUSE"))
    advice = "it is in use. Stop what has it, or choose another port.";
  if (hasCode(error, "EACCES")) advice = "this user may not. Choose a port above 1023.";
  return cannotStart(`Cannot listen on port ${port} of ${host}: ${advice}`);
}

async function listenOn(
  { host, tls }: ListenOptions,
  port: number,
  listener: RequestListener,
  upgrades?: Upgrades,
): Promise<Omit<Listening, "adminUrl">> {
  let closing = false;
  function handle(request: IncomingMessage, response: ServerResponse): void {
    if (closing) response.setHeader("connection", "close");
    listener(request, response);
  }
  const server = tls
    ? https.createServer({ ...SERVER_OPTIONS, ...tls, minVersion: "TLSv1.2" }, handle)
    : http.createServer(SERVER_OPTIONS, handle);
  if (upgrades) serveUpgrades(server, upgrades);
  await once(server.listen({ host, port, backlog: 4096 }), "listening").catch((error) => {
    throw listenFailure(error, host, port);
  });
  const reachable = { "0.0.0.0": "127.0.0.1", "::": "::1" }[host] ?? host;
  const name = reachable.includes(":") ? `[${reachable}]` : reachable;
  return {
    url: `${tls ? "https" : "http"}://${name}:${(server.address() as AddressInfo).port}`,
    async close() {
      closing = true;
      const idle = setInterval(() => server.closeIdleConnections(), 50);
      const late = setTimeout(() => server.closeAllConnections(), CLOSE_GRACE_MS);
      await Promise.all([new Promise((resolve) => server.close(resolve)), upgrades?.close()]);
      clearInterval(idle);
      clearTimeout(late);
    },
  };
}

export async function listen(gateway: Gateway, options: ListenOptions): Promise<Listening> {
  const { trustedProxies = [] } = options;
  const ingestUrl = (): string | undefined =>
    options.adminPort === undefined ? undefined : main.url;
  const app = await createAdminApp(gateway, { trustedProxies, ingestUrl });
  const serveAdmin: RequestListener = (request, response) => app.routing(request, response);

  async function serveReadiness(response: ServerResponse): Promise<void> {
    if (await gateway.readiness.check())
      sendJson(response, { status: 200, body: { status: "ready" } });
    else refuse(response, 503, "store_unavailable", "The store cannot commit. The log says why.");
  }

  function withIngest(otherwise: RequestListener): RequestListener {
    return (request, response) => {
      const { url = "" } = request;
      if (url.startsWith("/in/")) {
        if (!gateway.roles.includes("ingest")) {
          refuse(response, 404, "not_ingesting", 'This node does not have the role "ingest".');
          return;
        }
        const target = { ...ingestTarget(url), address: clientAddress(request, trustedProxies) };
        serveIngest(gateway.intake, request, response, target).catch((error) => {
          gateway.admin.log.error({ cause: messageOf(error) }, "A request failed");
          response.destroy();
        });
        return;
      }
      const [path] = url.split("?", 1);
      if (path === "/healthz") sendJson(response, { status: 200, body: { status: "ok" } });
      else if (path === "/readyz") void serveReadiness(response);
      else otherwise(request, response);
    };
  }

  const cliSockets = new CliSockets(gateway);
  const main = await listenOn(
    options,
    options.port,
    withIngest(
      options.adminPort === undefined
        ? serveAdmin
        : (_request, response) => refuse(response, 404, "not_found", "Events go to /in/{source}."),
    ),
    options.adminPort === undefined ? cliSockets : undefined,
  );
  try {
    const { adminPort } = options;
    const admin =
      adminPort === undefined
        ? undefined
        : await listenOn(options, adminPort, withIngest(serveAdmin), cliSockets);
    const close = async (): Promise<void> =>
      void (await Promise.all([main.close(), admin?.close(), gateway.admin.waits.stop()]));
    return { url: main.url, adminUrl: (admin ?? main).url, close };
  } catch (error) {
    await main.close();
    throw error;
  }
}
