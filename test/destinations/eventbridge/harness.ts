import { startReceiver } from "../../support/receiver.js";
import type { StartHarness } from "../harness.js";
import { CREDENTIALS, putEvents, reply } from "./stand-in.js";

export const startHarness: StartHarness = async (receive) => {
  const { url } = await startReceiver((request) =>
    Promise.all(request.json.Entries.map(({ Detail }) => receive(Buffer.from(Detail)))).then(
      () => putEvents()(request),
      ({ message }) => reply(500, { __type: "InternalException", message }),
    ),
  );
  return {
    settingsFor(host) {
      const endpoint = `http://${host}:${new URL(url).port}`;
      return { eventbridge: { region: "eu-west-1", endpoint, credentials: CREDENTIALS } };
    },
  };
};
