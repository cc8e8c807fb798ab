import type { ProviderName } from "../api/types.js";

export const PROVIDERS: Record<ProviderName, string> = {
  stripe: "Stripe",
  github: "GitHub",
  paddle: "Paddle",
  shopify: "Shopify",
  slack: "Slack",
  clerk: "Clerk",
  resend: "Resend",
  "standard-webhooks": "Standard Webhooks",
  hmac: "Custom HMAC",
  none: "Token only",
};
