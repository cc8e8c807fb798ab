import { z } from "zod";
import { publication, publish } from "../../admin/sources/publishing.js";
import { idempotencyKey, type Route, route } from "../route.js";

export const publishingRoutes: Route[] = [
  route({
    method: "POST",
    path: "/sources/{name}/events",
    scope: "write",
    summary: "Publish your own event in Stripe's format; takes Idempotency-Key",
    body: publication,
    exactNumbers: true,
    response: z.object({ id: z.string(), duplicate: z.boolean(), sourceId: z.string() }),
    handle: ({ admin, caller, params, body, headers }) =>
      publish(admin, caller, params.name, { ...body, idempotencyKey: idempotencyKey(headers) }),
  }),
];
