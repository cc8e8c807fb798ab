import { cliSessionRoute } from "./cli-session-route.js";
import type { StripeRoute } from "./route.js";

export const stripeRoutes: StripeRoute[] = [cliSessionRoute];
