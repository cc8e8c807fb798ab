import { z } from "zod";
import { audit } from "../../admin/audit.js";
import { discardDelivery, sendAgain } from "../../admin/deliveries/actions.js";
import { startJob } from "../../admin/deliveries/jobs.js";
import { preview, previewRequest, previewResult } from "../../admin/deliveries/preview.js";
import { resendEvent } from "../../admin/deliveries/resend-event.js";
import { eraseCustomer } from "../../admin/history/erasure.js";
import { deliveryDetail } from "../../model/records/delivery.js";
import { pageFields } from "../../model/records/history-filter.js";
import { jobRecord, jobRequest, jobStatus, payloadChoice } from "../../model/records/job.js";
import { fields, name } from "../../model/settings/validation.js";
import { idempotencyKey, listOf, type Route, route } from "../route.js";

const WAYS_TO_SEND_AGAIN = [
  ["retry", "Try a delivery now, under the same webhook-id"],
  ["replay", "Send an event again as a new delivery, under a new webhook-id"],
  ["resend", "Retry a delivery, or replay it if it is already delivered"],
] as const;

export const recoveryRoutes: Route[] = [
  ...WAYS_TO_SEND_AGAIN.map(([how, summary]) =>
    route({
      method: "POST",
      path: `/deliveries/{id}/${how}`,
      scope: "write",
      summary,
      body: fields({ payload: payloadChoice }),
      response: deliveryDetail,
      handle: ({ admin, caller, params, body }) =>
        sendAgain(admin, caller, params.id, { how, ...body }),
    }),
  ),
  route({
    method: "POST",
    path: "/deliveries/{id}/discard",
    scope: "write",
    summary: "Give up on a delivery, and keep its history",
    response: deliveryDetail,
    handle: ({ admin, caller, params }) => discardDelivery(admin, caller, params.id),
  }),
  route({
    method: "POST",
    path: "/events/{id}/resend",
    scope: "write",
    summary: "Resend an event to one destination, or to each that has had it",
    body: fields({ destination: name.optional(), source: name.optional() }),
    response: listOf(deliveryDetail),
    handle: async ({ admin, caller, params, body }) => ({
      data: await resendEvent(admin, caller, { ...params, ...body }),
      nextCursor: null,
    }),
  }),
  route({
    method: "POST",
    path: "/jobs",
    scope: "write",
    summary: "Retry, replay, discard or backfill by filter; takes Idempotency-Key",
    body: jobRequest,
    response: jobRecord,
    handle: ({ admin, caller, body, headers, signal }) =>
      startJob(admin, caller, body, { idempotencyKey: idempotencyKey(headers), signal }),
  }),
  route({
    method: "GET",
    path: "/jobs",
    scope: "read",
    summary: "List jobs",
    query: fields({ status: jobStatus.optional(), ...pageFields }),
    response: listOf(jobRecord),
    handle: ({ admin, caller, query }) => admin.store.jobs.listJobs(caller.project.id, query),
  }),
  route({
    method: "GET",
    path: "/jobs/{id}",
    scope: "read",
    summary: "Read a job's progress",
    response: jobRecord,
    handle: ({ admin, caller, params }) => admin.store.jobs.getJob(caller.project.id, params.id),
  }),
  route({
    method: "POST",
    path: "/jobs/{id}/cancel",
    scope: "write",
    summary: "Stop a job; what it has already queued still goes out",
    response: jobRecord,
    async handle({ admin, caller, params }) {
      const job = await admin.store.jobs.cancelJob(caller.project.id, params.id, admin.clock.now());
      admin.syncer.soon();
      await audit(admin, caller, "job.cancel", job.id, `${job.done} of ${job.total} done`);
      return job;
    },
  }),
  route({
    method: "POST",
    path: "/preview",
    scope: "admin",
    summary: "Try a filter or a transform on a stored event",
    body: previewRequest,
    response: previewResult,
    handle: ({ admin, caller, body }) => preview(admin, caller.project.id, body),
  }),
  route({
    method: "POST",
    path: "/customers/{id}/erase",
    scope: "admin",
    summary: "Erase a customer's stored bodies, transform outputs and responses",
    response: z.object({ events: z.int(), discarded: z.int() }),
    handle: ({ admin, caller, params }) => eraseCustomer(admin, caller, params.id),
  }),
];
