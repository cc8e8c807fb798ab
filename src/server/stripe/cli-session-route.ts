import { z } from "zod";
import { createCliSession, FEATURES } from "../../admin/listeners/cli-sessions.js";
import { HOUR, SECOND } from "../../model/units.js";
import { keyIn } from "./authenticate.js";
import { CLI_SOCKET_PATH } from "./cli-sockets.js";
import { formList } from "./form.js";
import { SOURCE, type StripeCall, stripeRoute } from "./route.js";

const feature = z.enum(FEATURES, { error: 'Hookledger serves only "stripe listen".' });

// The protocol is private, so a field that a later CLI adds must not stop it.
const sessionParams = z.looseObject({ websocket_features: formList(z.array(feature).min(1)) });

async function createSession({
  admin,
  caller,
  params,
  headers,
}: StripeCall<z.output<typeof sessionParams>>): Promise<object> {
  const features = [...new Set(params.websocket_features)];
  const apiKey = keyIn(headers) ?? "";
  const { id, secret } = await createCliSession(admin, caller, {
    source: SOURCE,
    apiKey,
    features,
  });
  return {
    // The CLI takes no --api-base but plain HTTP on loopback, which may be a forwarded port.
    websocket_url: `ws://${headers.host}${CLI_SOCKET_PATH}`,
    websocket_id: id,
    websocket_authorized_feature: features.join(","),
    secret,
    reconnect_delay: HOUR / SECOND,
    default_version: "",
    latest_version: "",
    display_connect_filter_warning: false,
  };
}

export const cliSessionRoute = stripeRoute({
  method: "POST",
  path: "/v1/stripecli/sessions",
  scope: "write",
  params: sessionParams,
  handle: createSession,
  // The response holds credentials, so it is never stored. A repeat makes a new session.
  repeat: createSession,
});
