import type { Declaration } from "../admin/configuration/startup.js";
import { cleanSecret } from "../model/secrets.js";

export type Environment = Record<string, string | undefined>;

/** What the variables set on the source `stripe`. */
export function declaredBy(env: Environment): Declaration[] {
  const declared: Declaration[] = [];
  if (env.STRIPE_WEBHOOK_SECRET !== undefined) {
    const given = env.STRIPE_WEBHOOK_SECRET;
    // Quotes may stand round the whole list, or round each secret.
    const whole = /^\s*(["'])[^"']*\1\s*$/.test(given) ? cleanSecret(given) : given;
    const secrets = whole.split(",").filter((secret) => secret.trim() !== "");
    const fields = { provider: "stripe", secrets };
    declared.push({ kind: "source", name: "stripe", fields, setBy: "STRIPE_WEBHOOK_SECRET" });
  }
  if (env.HOOKLEDGER_STRIPE_API_KEY !== undefined) {
    const fields = { "reconcile.apiKey": env.HOOKLEDGER_STRIPE_API_KEY };
    declared.push({ kind: "source", name: "stripe", fields, setBy: "HOOKLEDGER_STRIPE_API_KEY" });
  }
  return declared;
}
