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
  /** For work that the gateway may rightly take minutes to answer. */
  slow?: boolean;
}

interface Reply {
  status: number;
  type: string;
  bytes: Buffer;
}

const PATIENCE = MINUTE;
/** Longer than the longest timeout that a destination may have. */
const LONG_PATIENCE = 16 * MINUTE;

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

  /** `has` is a field of every such answer. It tells a gateway from any server that says 200. */
  async json<Answer>(
    method: Method,
    path: string,
    options: RequestOptions & { has: keyof Answer & string },
  ): Promise<Answer> {
    const reply = await this.#succeed(method, path, options);
    const answer = jsonIn(reply);
    if (dig(answer, options.has) === undefined) throw notHookledger(this.connection, reply.status);
    return answer as Answer;
  }

  async bytes(path: string, options: RequestOptions = {}): Promise<Buffer> {
    const reply = await this.#succeed("GET", path, options);
    if (reply.type.startsWith("text/html")) throw notHookledger(this.connection, reply.status);
    return reply.bytes;
  }

  /** The answer's text as it arrives. One that is cut short throws, and never merely ends. */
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
    const timeout = slow ? LONG_PATIENCE : PATIENCE;
    return new Promise<IncomingMessage>((resolve, reject) => {
      const outgoing = request(root, {
        method,
        // Apart from the URL, whose parser would take a name such as ".." as a step up.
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
        outgoing.destroy(new Error(`no answer in ${formatDuration(timeout)}`));
      });
      outgoing.end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
    }).catch((error) => {
      throw unreachable(this.connection, error);
    });
  }
}
