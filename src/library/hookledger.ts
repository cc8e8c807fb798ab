import { cannotStart } from "../model/errors.js";
import { waitRequest } from "../model/records/wait.js";
import { parse } from "../model/settings/validation.js";
import { millis } from "../model/units.js";
import { HandlerList } from "./handler-list.js";
import { asPlugin, withFailures, withFetchFailures } from "./mounting.js";
import {
  drainOptions,
  fastifyOptions,
  fetchOptions,
  hookledgerOptions,
  mountPath,
  receiverOptions,
} from "./options.js";
import type { Running } from "./running.js";
import type { HandlerOptions, Hookledger, HookledgerOptions, NodeHandler } from "./types.js";

function loadEngine(): Promise<typeof import("./running.js")> {
  // The first undici to load becomes the engine of the global `fetch`. This loads Node's own first,
  // since the package's refuses requests that Node's sends, those of Stripe's fetch client among them.
  new Headers();
  return import("./running.js");
}

/** Nothing is opened or written until it starts, so every handler is in place before any event. */
export function createHookledger(options: HookledgerOptions = {}): Hookledger {
  parse(hookledgerOptions, options);
  const handlers = new HandlerList();
  let starting: Promise<Running> | undefined;
  let closing: Promise<void> | undefined;

  function running(): Promise<Running> {
    if (closing !== undefined) return Promise.reject(cannotStart("This Hookledger is closed."));
    starting ??= loadEngine()
      .then(({ startRunning }) => startRunning(options, handlers))
      .catch((error) => {
        // The database may be back by the next request.
        starting = undefined;
        throw error;
      });
    return starting;
  }

  function node(given: object = {}): NodeHandler {
    const { source } = parse(receiverOptions, given);
    return withFailures(options, async (request, response) =>
      (await running()).receiveNode(source, request, response),
    );
  }

  function adminNode(path: string): NodeHandler {
    parse(mountPath, path);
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
    fetch(given = {}) {
      const { source, address } = parse(fetchOptions, given);
      return withFetchFailures(options, async (request) =>
        (await running()).receiveFetch(source, request, address?.(request)),
      );
    },
    fastify(given) {
      const { path, source } = parse(fastifyOptions, given ?? {});
      return asPlugin([path], () => node({ source }));
    },
    admin: {
      node: adminNode,
      fetch(path) {
        parse(mountPath, path);
        return withFetchFailures(options, async (request) =>
          (await (await running()).admin()).fetch(path, request),
        );
      },
      fastify(path) {
        const base = parse(mountPath, path).replace(/\/+$/, "");
        return asPlugin([base || "/", `${base}/*`], (prefix) => adminNode(`${prefix}${base}`));
      },
    },
    async waitFor(given) {
      const request = parse(waitRequest, given);
      return (await running()).waitFor(request);
    },
    async drain(given = {}) {
      const { timeout } = parse(drainOptions, given);
      return (await running()).drain(millis(timeout));
    },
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
