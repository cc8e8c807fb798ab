import { cliSessionRoute } from "./cli-session-route.js";
import { eventDestinationRoutes } from "./event-destinations.js";
import { eventRoutes } from "./events.js";
import { objectRoute } from "./objects.js";
import type { StripeRoute } from "./route.js";
import { v2SampleRoute } from "./triggered-objects.js";
import { webhookEndpointRoutes } from "./webhook-endpoints.js";

export const stripeRoutes: StripeRoute[] = [
  ...webhookEndpointRoutes,
  ...eventDestinationRoutes,
  ...eventRoutes,
  objectRoute,
  v2SampleRoute,
  cliSessionRoute,
];
