import type { Headers } from "../model/event.js";
import { Refusal } from "../model/refusal.js";
import { inNetworks, type Network, parseNetwork } from "../model/rules/networks.js";
import { sameSecret } from "../model/secrets.js";
import { derived } from "../model/settings/resource.js";
import { providerFor, publishedAddresses } from "../providers/registry.js";
import type { Source } from "../providers/source.js";

/** What is known of a request before its body is read. */
export interface RequestHead {
  method: string;
  headers: Headers;
  /** The sender's, as far as trusted proxies vouch for it. */
  address: string | undefined;
}

const allowedNetworks = derived((source: Source): Network[] | undefined =>
  source.document.settings.allowIps
    ?.flatMap((entry) => publishedAddresses(entry) ?? [entry])
    .map(parseNetwork)
    .filter((network) => network !== undefined),
);

function checkAddress(source: Source, { address, headers }: RequestHead): Refusal | undefined {
  const allowed = allowedNetworks(source);
  if (allowed === undefined || inNetworks(allowed, address ?? "")) return undefined;
  const advice = headers["x-forwarded-for"]
    ? "If that is your own proxy, name it in --trust-proxy (the library's trustProxy), so that X-Forwarded-For is believed."
    : "Add it there if it is the sender's.";
  return new Refusal(
    "address_not_allowed",
    `The request came from ${address ?? "an unknown address"}, which is not in this source's "allowIps". ${advice}`,
  );
}

function checkToken(source: Source, { headers }: RequestHead): Refusal | undefined {
  const { ingestToken, provider } = source.document.settings;
  if (!ingestToken) return undefined;
  const given = /^Bearer +(\S+)$/i.exec(headers.authorization ?? "")?.[1];
  if (given !== undefined && sameSecret(given, ingestToken)) return undefined;
  if (given !== undefined) {
    return new Refusal("invalid_token", `The bearer token is not this source's "ingestToken".`);
  }
  const { sendsOwnHeaders, title } = providerFor(provider);
  const note = sendsOwnHeaders ? "" : ` ${title} cannot send one: a proxy of yours must add it.`;
  return new Refusal(
    "invalid_token",
    `This source has an "ingestToken", but the request has no "Authorization: Bearer" header.${note}`,
  );
}

/** The checks that need no body. */
export function guard(source: Source, head: RequestHead): Refusal | undefined {
  if (head.method !== "POST") {
    return new Refusal(
      "method_not_allowed",
      `The request was a ${head.method}, and events are POSTed. A redirect in front of Hookledger, such as from http to https, turns a POST into a GET.`,
    );
  }
  return checkAddress(source, head) ?? checkToken(source, head);
}
