import type { StartHarness } from "../harness.js";

export const startHarness: StartHarness = async (receive) => {
  const handler = { transaction: false, handle: (_event, { body }) => receive(Buffer.from(body)) };
  return { gateway: { handlers: { find: () => handler, readEvent: async () => ({}) } } };
};
