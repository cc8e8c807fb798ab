import type { IncomingMessage } from "node:http";
import { buffer } from "node:stream/consumers";
import { HookledgerError, hasCode, invalid } from "../model/errors.js";
import { dig } from "../model/json/values.js";
import { formatDuration, MINUTE } from "../model/units.js";
import { notHookledger, refusal, unreachable } from "./api-errors.js";
import type { Connection } from "./connection.js";

export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
export type Query = Record<string, string | number | boolean | undefined>;

export interface RequestOptions {
  query?: Query;
  /** Sent as JSON. A Buffer holds JSON already. */
  body?: unknown;
  idempotencyKey?: string | undefined;
  /** For work that the gateway may rightly take minutes to finish. */
  slow?: boolean;
}

interface Reply {
  status: number;
  type: string;
  bytes: Buffer;
}

const TIMEOUT_MS = MINUTE;
/** Longer than the longest timeout that a destination may have. */
const LONG_TIMEOUT_MS = 16 * MINUTE;

function queryString(query: Query = {}): string {
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined) search.set(name, String(value));
  }
  return search.size === 0 ? "" : `?${search}`;
}

function jsonIn({ bytes }: Reply): unknown {
  try {
    return JSON.parse(bytes.toString());
  } catch {
    return undefined;
  }
}

/** Built on node:http, which loads faster than fetch, bars no port, and follows no redirect. */
export class ApiClient {
  constructor(private readonly connection: Connection) {}

  /**
   * `has` names a field that the response must have, which tells a gateway from any other server
   * that returns 200.
   */
  async json<Body>(
    method: Method,
    path: string,
    options: RequestOptions & { has: keyof Body & string },
  ): Promise<Body> {
    const reply = await this.#succeed(method, path, options);
    const body = jsonIn(reply);
    if (dig(body, options.has) === undefined) throw notHookledger(this.connection, reply.status);
    return body as Body;
  }

  async bytes(path: string, options: RequestOptions = {}): Promise<Buffer> {
    const reply = await this.#succeed("GET", path, options);
    if (reply.type.startsWith("text/html")) throw notHookledger(this.connection, reply.status);
    return reply.bytes;
  }

  /** Yields the response's text as it arrives. Throws if the response is cut short. */
  async *jsonLines(path: string, query: Query): AsyncGenerator<string> {
    const response = await this.#open("GET", path, { query, slow: true });
    if (!response.headers["content-type"]?.startsWith("application/x-ndjson")) {
      throw notHookledger(this.connection, (await this.#accept(response)).status);
    }
    try {
      yield* response.setEncoding("utf8");
    } catch (error) {
      if (!hasCode(error, "ECONNRESET")) throw error;
      const message = `${this.connection.url} broke off before the end. Check its log, and run this again.`;
      throw new HookledgerError(503, "unreachable", message);
    }
  }

  async #succeed(method: Method, path: string, options: RequestOptions): Promise<Reply> {
    return this.#accept(await this.#open(method, path, options));
  }

  async #accept(response: IncomingMessage): Promise<Reply> {
    const bytes = await buffer(response).catch((error) => {
      throw unreachable(this.connection, error);
    });
    const type = response.headers["content-type"] ?? "";
    const reply = { status: response.statusCode ?? 0, type, bytes };
    if (reply.status >= 300) throw refusal(this.connection, reply.status, jsonIn(reply));
    return reply;
  }

  async #open(method: Method, path: string, options: RequestOptions): Promise<IncomingMessage> {
    const { query, body, slow, idempotencyKey } = options;
    if (idempotencyKey !== undefined && !/^[!-~]+$/.test(idempotencyKey)) {
      throw invalid("An idempotency key is ASCII with no spaces, and is not empty.");
    }
    const root = new URL(`${this.connection.url}/api/v1`);
    const { request } = await (root.protocol === "https:"
      ? import("node:https")
      : import("node:http"));
    const timeout = slow ? LONG_TIMEOUT_MS : TIMEOUT_MS;
    return new Promise<IncomingMessage>((resolve, reject) => {
      const outgoing = request(root, {
        method,
        // Passed separately: the URL parser would resolve a name such as ".." as a parent path.
        path: `${root.pathname}${path}${queryString(query)}`,
        headers: {
          authorization: `Bearer ${this.connection.key}`,
          ...(body !== undefined && { "content-type": "application/json" }),
          ...(idempotencyKey !== undefined && { "idempotency-key": idempotencyKey }),
        },
        timeout,
      });
      outgoing.on("response", resolve).on("error", reject);
      outgoing.on("timeout", () => {
        outgoing.destroy(new Error(`no response in ${formatDuration(timeout)}`));
      });
      outgoing.end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
    }).catch((error) => {
      throw unreachable(this.connection, error);
    });
  }
}
