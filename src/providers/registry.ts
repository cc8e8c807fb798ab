import type { ProviderName } from "../model/source.js";
import type { Provider } from "./provider.js";
import { stripe } from "./stripe.js";

export const providers: Record<ProviderName, Provider> = { stripe };

/** The addresses that `name` stands for in `allowIps`, if it is a provider that publishes some. */
export function publishedAddresses(name: string): string[] | undefined {
  return Object.hasOwn(providers, name) ? providers[name as ProviderName].addresses : undefined;
}
