import Stripe from "stripe";
import { SECRET } from "./events.js";

export const DAHLIA = "2026-07-29.dahlia";
export const BASIL = "2025-03-31.basil";

/**
 * A handler that checks as Stripe's Go and .NET SDKs do: the signature, and then the release train.
 * With `talks`, it responds with the SDK's error.
 */
export function pinnedHandler(version, { talks = false, status = 400, tolerance = 300 } = {}) {
  const [, train] = version.split(".");
  return ({ body, headers }) => {
    try {
      const signature = headers["stripe-signature"];
      const sent = Stripe.webhooks.constructEvent(body, signature, SECRET, tolerance).api_version;
      if (train ? sent?.endsWith(`.${train}`) : sent === version) return 200;
      throw new Error(
        `received ${sent}, but the SDK expects API version ${version}. We recommend…`,
      );
    } catch (error) {
      return { status, body: talks ? error.message : "" };
    }
  };
}
