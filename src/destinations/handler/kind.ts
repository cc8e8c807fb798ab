import type { DestinationKind } from "../kind.js";
import type { Handlers } from "./handlers.js";
import { callHandler } from "./sender.js";

const settings = {};

/** A function of the application that runs Hookledger as a library. */
export const handler: DestinationKind<typeof settings> = {
  title: "In-process handler (library only)",
  settings,
  secretsGoTo: [],
  address: () => null,
  serves: (destination, { handlers }) => handlers?.find(destination) !== undefined,
  open: (_settings, { handlers }) => ({
    send: (request) => callHandler(handlers as Handlers, request),
    close: async () => {},
  }),
};
