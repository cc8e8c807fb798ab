import { invalid } from "../../model/errors.js";
import { DEFAULT_PROJECT } from "../../model/settings/access.js";
import type { DestinationKind, SaveContext } from "../kind.js";
import { openSender } from "./sender.js";
import type { EventBridgeSettings } from "./settings.js";
import { eventBridgeSettings } from "./settings.js";

const settings = { eventbridge: eventBridgeSettings };

function refuse(field: string, problem: string): never {
  throw invalid(`eventbridge.${field}: ${problem}`, `eventbridge.${field}`);
}

/** The machine's own AWS identity is the operator's: no other project and no other host gets it. */
function check(
  { endpoint, credentials }: EventBridgeSettings,
  { guard, project }: SaveContext,
): void {
  const refusal = endpoint && guard.urlRefusal(new URL(endpoint));
  if (refusal) refuse("endpoint", refusal);
  if (credentials !== null) return;
  if (endpoint !== null) {
    refuse(
      "credentials",
      'An "endpoint" needs credentials of its own, since this machine\'s are not sent there. For an emulator, any will do.',
    );
  }
  if (project !== DEFAULT_PROJECT) {
    refuse(
      "credentials",
      `Only the project "${DEFAULT_PROJECT}" may use this machine's AWS identity. Give this destination its own.`,
    );
  }
}

/** An event on an Amazon EventBridge bus. */
export const eventbridge: DestinationKind<typeof settings> = {
  title: "Amazon EventBridge",
  settings,
  secretsGoTo: ["eventbridge.endpoint"],
  address({ eventbridge: { region, bus, endpoint } }) {
    const through = endpoint ? `?endpoint=${new URL(endpoint).host}` : "";
    return `eventbridge://${region}/${bus}${through}`;
  },
  check: (own, context) => check(own.eventbridge, context),
  open: (own, { http }) => openSender(own.eventbridge, http),
};
