import { startReceiver } from "../../support/receiver.js";
import type { StartHarness } from "../harness.js";

export const startHarness: StartHarness = async (receive) => {
  const { url } = await startReceiver(({ body }) =>
    receive(body).then(
      () => 200,
      (error) => ({ status: 500, body: error.message }),
    ),
  );
  return { settingsFor: (host) => ({ url: url.replace("127.0.0.1", host) }) };
};
