import { cannotStart } from "../model/errors.js";
import { HandlerList } from "./handler-list.js";
import { asPlugin, withFailures, withFetchFailures } from "./mounting.js";
import type { Running } from "./running.js";
import type { HandlerOptions, Hookledger, HookledgerOptions, NodeHandler } from "./types.js";

/** Nothing is loaded, opened or written until it starts, so every handler is in place before any event. */
export function createHookledger(options: HookledgerOptions = {}): Hookledger {
  const handlers = new HandlerList();
  let starting: Promise<Running> | undefined;
  let closing: Promise<void> | undefined;

  function running(): Promise<Running> {
    if (closing !== undefined) return Promise.reject(cannotStart("This Hookledger is closed."));
    starting ??= import("./running.js")
      .then(({ startRunning }) => startRunning(options, handlers))
      .catch((error) => {
        // The database may be back by the next request.
        starting = undefined;
        throw error;
      });
    return starting;
  }

  function node({ source = "stripe" } = {}): NodeHandler {
    return withFailures(options, async (request, response) =>
      (await running()).receiveNode(source, request, response),
    );
  }

  function adminNode(path: string): NodeHandler {
    return withFailures(options, async (request, response) =>
      (await (await running()).admin()).node(path, request, response),
    );
  }

  const hookledger: Hookledger = {
    on(types: string | readonly string[], handle: unknown, settings: HandlerOptions = {}) {
      if (starting !== undefined) {
        throw cannotStart(
          "Register every handler before Hookledger starts, or it would miss events.",
        );
      }
      handlers.add(types, handle, settings);
      return hookledger;
    },
    start: async () => void (await running()),
    node,
    fetch: ({ source = "stripe", address } = {}) =>
      withFetchFailures(options, async (request) =>
        (await running()).receiveFetch(source, request, address?.(request)),
      ),
    fastify: ({ path, source }) => asPlugin([path], () => node({ source })),
    admin: {
      node: adminNode,
      fetch: (path) =>
        withFetchFailures(options, async (request) =>
          (await (await running()).admin()).fetch(path, request),
        ),
      fastify(path) {
        const base = path.replace(/\/+$/, "");
        return asPlugin([base || "/", `${base}/*`], (prefix) => adminNode(`${prefix}${base}`));
      },
    },
    drain: async ({ timeout = "30s" } = {}) => (await running()).drain(timeout),
    close() {
      closing ??= Promise.resolve(starting).then(
        (started) => started?.close(),
        () => {},
      );
      return closing;
    },
  };
  return hookledger;
}
