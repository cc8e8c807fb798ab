import type { ThinTwins } from "./capabilities.js";
import { clerk } from "./clerk.js";
import { github } from "./github.js";
import { DEFAULT_SCHEME, hmacProvider } from "./hmac.js";
import type { HmacScheme } from "./hmac-scheme.js";
import { none } from "./none.js";
import { paddle } from "./paddle.js";
import type { Provider } from "./provider.js";
import { resend } from "./resend.js";
import { shopify } from "./shopify.js";
import { slack } from "./slack.js";

import { standardWebhooks } from "./standard-webhooks.js";
import { stripe } from "./stripe/provider.js";

/** A new provider is one entry here. The settings, `hookledger/verify` and the dashboard follow. */
export const providers = {
  stripe,
  github,
  paddle,
  shopify,
  slack,
  clerk,
  resend,
  "standard-webhooks": standardWebhooks,
  hmac: hmacProvider(DEFAULT_SCHEME),
  none,
} satisfies Record<string, Provider>;

export type ProviderName = keyof typeof providers;

/** The provider of that name, set up by the source's `hmac` block where it takes one. */
export function providerFor(name: string, scheme?: HmacScheme | null): Provider {
  const provider = providers[name as ProviderName];
  return (scheme && provider.withScheme?.(scheme)) ?? provider;
}

/** The addresses that `name` stands for in `allowIps`, if it is a provider that publishes some. */
export function publishedAddresses(name: string): string[] | undefined {
  return Object.hasOwn(providers, name) ? providers[name as ProviderName].addresses : undefined;
}

/** Our id of the event whose thin twin has this id, if it is any provider's twin. */
export function eventIdOfTwin(id: string): string | undefined {
  return Object.values(providers)
    .map(({ twins }) => twins?.eventId(id))
    .find((eventId) => eventId !== undefined);
}

/** The twins of an event that is known to have one. */
export function twinsOf(name: string): ThinTwins {
  const { twins, title } = providerFor(name);
  if (twins === undefined) throw new Error(`${title} has no thin twins.`);
  return twins;
}
