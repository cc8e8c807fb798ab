/** What the adapters need before the gateway is loaded. */
import type { IncomingMessage, ServerResponse } from "node:http";
import { messageOf } from "../model/errors.js";
import { consoleLog } from "./console-log.js";
import type { FetchHandler, HookledgerOptions, NodeHandler, Plugin } from "./types.js";

const UNAVAILABLE = {
  status: 503,
  headers: { "content-type": "application/json; charset=utf-8", "retry-after": "5" },
  text: JSON.stringify({
    error: {
      code: "unavailable",
      message: "Hookledger is not running. The application's log says why.",
    },
  }),
};

function report({ log = consoleLog }: HookledgerOptions, error: unknown): void {
  log.error({ cause: messageOf(error) }, "Could not serve a request; responded with 503");
}

/** A failure to start is logged and gets a 503 response, so the sender tries again and the process lives. */
export function withFailures(options: HookledgerOptions, handle: NodeHandler): NodeHandler {
  return (request, response) =>
    handle(request, response).catch((error) => {
      report(options, error);
      if (response.headersSent) response.destroy();
      else response.writeHead(UNAVAILABLE.status, UNAVAILABLE.headers).end(UNAVAILABLE.text);
    });
}

export function withFetchFailures(options: HookledgerOptions, handle: FetchHandler): FetchHandler {
  return (request) =>
    handle(request).catch((error) => {
      report(options, error);
      return new Response(UNAVAILABLE.text, UNAVAILABLE);
    });
}

/** The part of Fastify that a plugin uses, so that the application's own version will do. */
interface Host {
  prefix: string;
  removeAllContentTypeParsers(): void;
  addContentTypeParser(type: string, parse: () => Promise<void>): void;
  all(
    path: string,
    handle: (
      request: { raw: IncomingMessage },
      reply: { raw: ServerResponse; hijack(): void },
    ) => Promise<void>,
  ): void;
}

/** A plugin has parsers of its own, so the body stays unread here and parsed everywhere else. */
export function asPlugin(paths: string[], handlerFor: (prefix: string) => NodeHandler): Plugin {
  return async (given) => {
    const app = given as Host;
    const handle = handlerFor(app.prefix);
    app.removeAllContentTypeParsers();
    app.addContentTypeParser("*", async () => {});
    for (const path of paths) {
      app.all(path, (request, reply) => {
        reply.hijack();
        return handle(request.raw, reply.raw);
      });
    }
  };
}
