import type { IncomingMessage, ServerResponse } from "node:http";
import type { IngestResponse, Intake } from "../intake/intake.js";
import type { Headers } from "../model/event.js";
import { DEFAULT_PROJECT } from "../model/settings/access.js";

/** How long a refused sender may go on uploading. Closing at once could discard the response. */
const LINGER_MS = 2000;

export function sendJson(
  response: ServerResponse,
  { status, headers, body }: IngestResponse,
): void {
  if (body === undefined) {
    response.writeHead(status, { "content-length": 0, ...headers }).end();
    return;
  }
  const text = JSON.stringify(body);
  response.writeHead(status, {
    "content-type": "application/json; charset=utf-8",
    "content-length": Buffer.byteLength(text),
    ...headers,
  });
  response.end(text);
}

/** `/in/{source}` or `/in/{project}/{source}`. */
export function ingestTarget(url: string): { project: string; source: string } {
  const [path = ""] = url.split("?", 1);
  const [first = "", ...rest] = path.slice("/in/".length).replace(/\/$/, "").split("/");
  if (rest.length === 0) return { project: DEFAULT_PROJECT, source: first };
  return { project: first, source: rest.join("/") };
}

/** Ingest is served by Node itself: it needs no router, parser or hook, and it is the hot path. */
export async function serveIngest(
  intake: Intake,
  request: IncomingMessage,
  response: ServerResponse,
  { project, source, address }: { project: string; source: string; address: string | undefined },
): Promise<void> {
  // Node gives every header as one string, but for Set-Cookie, which is never read or kept.
  const headers = request.headers as Headers;
  const method = request.method ?? "";
  sendJson(
    response,
    await intake.receive({ project, source, method, headers, address, stream: request }),
  );
  if (request.complete) return;
  const linger = setTimeout(() => request.complete || request.socket.destroy(), LINGER_MS);
  linger.unref();
  request.resume();
}
