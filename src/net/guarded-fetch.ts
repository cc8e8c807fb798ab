import { Agent, Pool, fetch as undiciFetch } from "undici";
import { MIB } from "../model/units.js";
import { networkFailure } from "./hints.js";
import { headersFor, type Route } from "./route.js";
import type { OpenSocket } from "./sockets.js";

/** A caller's signal cannot reach a socket that is still connecting, so this bounds its life. */
const CONNECT_TIMEOUT_MS = 30_000;

const LARGEST_RESPONSE = 32 * MIB;

export class ResponseTooLarge extends Error {}

/** SDKs read a response whole. It is counted once decoded, since a small gzip can hold a huge body. */
function bounded(response: Response): Response {
  if (response.body === null) return response;
  let size = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > LARGEST_RESPONSE)
        throw new ResponseTooLarge(`The response is over ${LARGEST_RESPONSE / MIB} MiB.`);
      controller.enqueue(chunk);
    },
  });
  const { status, headers } = response;
  return new Response(response.body.pipeThrough(counter), { status, headers: [...headers] });
}

export interface GuardedFetch {
  fetch: typeof globalThis.fetch;
  close(): Promise<void>;
}

export function createGuardedFetch(routeOf: (url: URL) => Route, open: OpenSocket): GuardedFetch {
  const opening = new Set<AbortController>();

  async function openInTime(route: Route): ReturnType<OpenSocket> {
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(), CONNECT_TIMEOUT_MS).unref();
    opening.add(controller);
    try {
      return await open(route, controller.signal);
    } catch (error) {
      if (!controller.signal.aborted) throw error;
      throw Object.assign(new Error("Connecting timed out."), { code: "ETIMEDOUT" });
    } finally {
      clearTimeout(timer);
      opening.delete(controller);
    }
  }

  const agent = new Agent({
    factory: (origin) =>
      new Pool(origin, {
        connect: (_options, done) => {
          openInTime(routeOf(new URL(origin))).then(
            (socket) => done(null, socket),
            (error: Error) => done(error, null),
          );
        },
      }),
  });

  const fetch: typeof globalThis.fetch = async (input, init) => {
    // Node's Request is not undici's, so the request crosses over as plain values.
    const request = new Request(input, init);
    const route = routeOf(new URL(request.url));
    const signal = init?.signal ?? (input instanceof Request ? input.signal : null);
    try {
      const response = await undiciFetch(request.url, {
        method: request.method,
        headers: headersFor(route, Object.fromEntries(request.headers)),
        body: request.body === null ? null : await request.arrayBuffer(),
        signal,
        redirect: "manual",
        dispatcher: agent.compose(
          (dispatch) => (options, handler) => dispatch({ ...options, path: route.path }, handler),
        ),
      });
      return bounded(response as unknown as Response);
    } catch (error) {
      if (signal?.aborted || !(error instanceof TypeError)) throw error;
      const cause = error.cause ?? error;
      throw new TypeError(networkFailure(route, cause, false).hint ?? error.message, { cause });
    }
  };

  async function close(): Promise<void> {
    for (const controller of opening) controller.abort();
    await agent.destroy();
  }

  return { fetch, close };
}
