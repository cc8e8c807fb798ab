import { listEventTypes, trigger } from "../../admin/sources/trigger.js";
import { eventType, triggered, triggerRequest } from "../../providers/stripe/samples/requests.js";
import { listOf, type Route, route } from "../route.js";

export const triggerRoutes: Route[] = [
  route({
    method: "POST",
    path: "/sources/{name}/trigger",
    scope: "write",
    summary: "Send a sample Stripe event, or a whole scenario; never live",
    body: triggerRequest,
    exactNumbers: true,
    response: triggered,
    handle: ({ admin, caller, params, body, signal }) =>
      trigger(admin, caller, params.name, body, signal),
  }),
  route({
    method: "GET",
    path: "/event-types",
    scope: "read",
    summary: "List all the Stripe event types that can be triggered, by name",
    response: listOf(eventType),
    handle: async () => ({ data: await listEventTypes(), nextCursor: null }),
  }),
];
