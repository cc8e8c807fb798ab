import { invalid } from "../../model/errors.js";
import { httpUrl } from "../../model/settings/url.js";
import type { DestinationKind } from "../kind.js";
import { shown } from "../kind.js";

const settings = {
  url: shown(httpUrl, { title: "URL", placeholder: "https://example.com/webhook" }),
};

/** A signed POST, in the form that the provider itself would send. */
export const http: DestinationKind<typeof settings> = {
  title: "HTTP",
  settings,
  secretsGoTo: ["url"],
  address: ({ url }) => url,
  check({ url }, { guard }) {
    const refusal = guard.urlRefusal(new URL(url));
    if (refusal) throw invalid(`url: ${refusal}`, "url");
  },
  open: ({ url }, context) => ({
    send: ({ message, headers, timeoutMs, signal, beforeSend }) =>
      context.http.send({
        url,
        headers: headers(),
        body: message.body,
        timeoutMs,
        signal,
        beforeSend,
      }),
    // The sockets belong to the transport, which shares them among destinations.
    close: async () => {},
  }),
};
