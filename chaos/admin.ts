import { request } from "node:http";
import { text } from "node:stream/consumers";
import type { Random } from "./random.js";
import { pause } from "./waiting.js";

const REPEAT_AFTER_MS = 200;
/** Longer than a freeze and a wait for another node's lease together. */
const HUNG_AFTER_MS = 90_000;

export interface Call {
  method: "GET" | "PUT" | "PATCH" | "POST" | "DELETE";
  path: string;
  body?: object;
  /** By default, the first admin key of the default project. */
  key?: string | undefined;
  /** Statuses besides 2xx that are an answer. Any other fails the run, but for 503, and the 408 of a node that was frozen in mid-request. */
  also?: number[];
  onTry?(): void;
}

export interface Answer<Body> {
  status: number;
  body: Body;
}

interface AdminParts {
  origins: string[];
  key: string;
  random: Random;
  signal: AbortSignal;
}

/** The admin API of every node. */
export class Admin {
  constructor(private readonly parts: AdminParts) {}

  /** Repeats the call, on a random node each time, until it is answered. */
  async call<Body = unknown>(call: Call): Promise<Answer<Body>> {
    const { origins, random, signal } = this.parts;
    for (;;) {
      call.onTry?.();
      const answer = await this.#try<Body>(origins[random.index(origins.length)] as string, call);
      if (answer !== undefined) return answer;
      await pause(REPEAT_AFTER_MS, signal);
    }
  }

  /** One try on each node, all at once. A node that gives no answer has undefined. */
  tryEveryNode(call: Call): Promise<(Answer<unknown> | undefined)[]> {
    return Promise.all(this.parts.origins.map((origin) => this.#try(origin, call)));
  }

  async #try<Body>(origin: string, call: Call): Promise<Answer<Body> | undefined> {
    const reply = await this.#send(origin, call);
    this.parts.signal.throwIfAborted();
    if (reply === undefined || reply.status === 503 || reply.status === 408) return undefined;
    const { status, body } = reply;
    if (status < 300 || call.also?.includes(status)) return { status, body: JSON.parse(body) };
    throw new Error(`${call.method} ${call.path} returned ${status}: ${body}`);
  }

  /**
   * Waits for a frozen node, and never moves on without it. A call that was given up on could be
   * carried out when the node wakes, and undo a later change through no fault of the gateway.
   */
  #send(origin: string, call: Call): Promise<Answer<string> | undefined> {
    const { method, path, body, key = this.parts.key } = call;
    const options = { method, headers: { authorization: `Bearer ${key}` }, agent: false };
    return new Promise((resolve, reject) => {
      const sent = request(`${origin}/api/v1${path}`, { ...options, signal: this.parts.signal });
      sent.setTimeout(HUNG_AFTER_MS, () => {
        reject(new Error(`${method} ${path} got no response in ${HUNG_AFTER_MS / 1000} s`));
        sent.destroy();
      });
      sent.on("response", (response) => {
        text(response).then(
          (received) => resolve({ status: response.statusCode ?? 0, body: received }),
          () => resolve(undefined),
        );
      });
      sent.on("error", () => resolve(undefined));
      sent.end(body && JSON.stringify(body));
    });
  }
}
