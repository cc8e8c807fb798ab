import type { StripeRoute } from "./route.js";

export const stripeRoutes: StripeRoute[] = [];
