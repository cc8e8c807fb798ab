/** Ingest inside someone else's server, which may have read the body already. */
import type { IncomingMessage, ServerResponse } from "node:http";
import { Readable } from "node:stream";
import type { Gateway } from "../gateway.js";
import type { IngestResponse } from "../intake/intake.js";
import type { Headers } from "../model/event.js";
import type { Network } from "../model/rules/networks.js";
import { clientAddress } from "./client-address.js";
import { sendJson, serveIngest } from "./ingest.js";

interface Target {
  project: string;
  source: string;
}

/** A 500, so that the sender tries again once the code is fixed. */
function consumed({ admin }: Gateway, fix: string): IngestResponse {
  const message = `The request's body was read before it reached Hookledger, and a signature can only be checked on the raw bytes. ${fix}`;
  admin.log.error({}, message);
  return { status: 500, body: { error: { code: "body_consumed", message } } };
}

export async function receiveNode(
  gateway: Gateway,
  { project, source, trustedProxies }: Target & { trustedProxies: Network[] },
  request: IncomingMessage & { body?: unknown; rawBody?: unknown },
  response: ServerResponse,
): Promise<void> {
  const target = {
    project,
    source,
    address: clientAddress(request, trustedProxies),
  };
  if (!request.readableDidRead && !request.readableEnded) {
    // The sender hung up while the gateway started, and the stream has no event left to wait for.
    if (request.destroyed) return;
    return serveIngest(gateway.intake, request, response, target);
  }
  // express.raw() keeps the bytes, and so do several hosts.
  const raw = [request.rawBody, request.body].find((kept) => Buffer.isBuffer(kept));
  if (raw === undefined) {
    const fix =
      'Put this route before express.json() and other body parsers, or give it express.raw({ type: "*/*" }).';
    return sendJson(response, consumed(gateway, fix));
  }
  const head = { method: request.method ?? "", headers: request.headers as Headers };
  sendJson(
    response,
    await gateway.intake.receive({ ...target, ...head, stream: Readable.from([raw]) }),
  );
}

export async function receiveFetch(
  gateway: Gateway,
  { project, source, address }: Target & { address: string | undefined },
  request: Request,
): Promise<Response> {
  let response: IngestResponse;
  if (request.bodyUsed || request.body?.locked) {
    response = consumed(
      gateway,
      "Pass the request on before calling json() or text() on it, or pass a clone().",
    );
  } else {
    const stream = request.body === null ? Readable.from([]) : Readable.fromWeb(request.body);
    // A broken upload also closes the stream, and is refused there.
    stream.on("error", () => {});
    const head = { method: request.method, headers: Object.fromEntries(request.headers), address };
    response = await gateway.intake.receive({ project, source, ...head, stream });
    stream.destroy();
  }
  return response.body === undefined
    ? new Response(null, response)
    : Response.json(response.body, response);
}
