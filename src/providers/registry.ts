import { type HmacScheme, hmacScheme } from "../model/hmac-scheme.js";
import type { ProviderName } from "../model/source.js";
import { clerk } from "./clerk.js";
import { github } from "./github.js";
import { hmacProvider } from "./hmac.js";
import { none } from "./none.js";
import { paddle } from "./paddle.js";
import type { Provider } from "./provider.js";
import { resend } from "./resend.js";
import { shopify } from "./shopify.js";
import { slack } from "./slack.js";
import { standardWebhooks } from "./standard-webhooks.js";
import { stripe } from "./stripe.js";

export const providers: Record<ProviderName, Provider> = {
  stripe,
  github,
  paddle,
  shopify,
  slack,
  clerk,
  resend,
  "standard-webhooks": standardWebhooks,
  hmac: hmacProvider(hmacScheme.parse({})),
  none,
};

/** The provider of that name, set up by the source's `hmac` block where it takes one. */
export function providerFor(name: ProviderName, scheme?: HmacScheme | null): Provider {
  return name === "hmac" && scheme ? hmacProvider(scheme) : providers[name];
}

/** The addresses that `name` stands for in `allowIps`, if it is a provider that publishes some. */
export function publishedAddresses(name: string): string[] | undefined {
  return Object.hasOwn(providers, name) ? providers[name as ProviderName].addresses : undefined;
}
