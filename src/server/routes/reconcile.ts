import { z } from "zod";
import { reconcileStatusOf, startReconcile } from "../../admin/sources/reconcile.js";
import { connectSource } from "../../admin/sources/stripe-connect.js";
import { jobRecord } from "../../model/records/job.js";
import { fields, time } from "../../model/settings/validation.js";
import { connection, connectRequest } from "../../providers/stripe/reconcile-settings.js";
import { reconcileStatus } from "../../providers/stripe/reconcile-state.js";
import { type Route, route } from "../route.js";

export const reconcileRoutes: Route[] = [
  route({
    method: "POST",
    path: "/sources/{name}/reconcile",
    scope: "write",
    summary: "Compare a source with Stripe now, and take in what is missing",
    body: fields({ since: time.optional(), dryRun: z.boolean().default(false) }),
    response: jobRecord,
    handle: ({ admin, caller, params, body }) =>
      startReconcile(admin, caller, { source: params.name, ...body }),
  }),
  route({
    method: "GET",
    path: "/sources/{name}/reconcile",
    scope: "read",
    summary: "Read how a source's reconciliation stands",
    response: reconcileStatus,
    handle: ({ admin, caller, params }) => reconcileStatusOf(admin, caller, params.name),
  }),
  route({
    method: "POST",
    path: "/sources/{name}/connect",
    scope: "admin",
    summary: "Create a source's endpoint at Stripe, and store its secret and id",
    body: connectRequest,
    response: connection,
    handle: ({ admin, caller, params, body }) => connectSource(admin, caller, params.name, body),
  }),
];
