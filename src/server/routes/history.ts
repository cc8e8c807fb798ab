import { z } from "zod";
import { discardDelivery, retryDelivery } from "../../admin/deliveries.js";
import { deliveryDetail, deliveryRecord } from "../../model/delivery.js";
import { eventRecord } from "../../model/event.js";
import { deliveryFilter, eventFilter } from "../../model/history-filter.js";
import { asBuffer } from "../../model/json.js";
import { pageFields } from "../../model/paging.js";
import { auditRecord, rejectionRecord } from "../../model/rejection.js";
import { fields } from "../../model/validation.js";
import { Answer, listOf, type Route, route } from "../route.js";

const text = z.string().max(200).optional();
const whichSource = fields({
  source: text.describe("Needed if two sources hold the provider's id"),
});

/** Any other type is answered as plain bytes, so that a browser never runs a sender's markup. */
const INERT_TYPE = /^(application\/(json|x-www-form-urlencoded)|text\/plain)(; ?charset=[\w-]+)?$/i;

export const historyRoutes: Route[] = [
  route({
    method: "GET",
    path: "/events",
    scope: "read",
    summary: "List events",
    query: fields({ ...eventFilter.shape, ...pageFields }),
    response: listOf(eventRecord),
    handle: ({ admin, caller, query }) => admin.store.listEvents(caller.project.id, query),
  }),
  route({
    method: "GET",
    path: "/events/{id}",
    scope: "read",
    summary: "Read an event, by its id or the provider's",
    query: whichSource,
    response: eventRecord.extend({ headers: z.record(z.string(), z.string()) }),
    async handle({ admin, caller, params, query }) {
      const event = await admin.store.getEvent({
        projectId: caller.project.id,
        ...params,
        ...query,
      });
      return { ...event.record, headers: event.headers };
    },
  }),
  route({
    method: "GET",
    path: "/events/{id}/body",
    scope: "read",
    summary: "Read an event's bytes, as they arrived",
    query: whichSource,
    async handle({ admin, caller, params, query }) {
      const event = await admin.store.getEvent({
        projectId: caller.project.id,
        ...params,
        ...query,
      });
      const type = event.headers["content-type"] ?? "";
      const headers = { "content-type": INERT_TYPE.test(type) ? type : "application/octet-stream" };
      return new Answer(200, asBuffer(event.body), headers);
    },
  }),
  route({
    method: "GET",
    path: "/deliveries",
    scope: "read",
    summary: "List deliveries; `status=failed` is the dead-letter queue",
    query: fields({ ...deliveryFilter.shape, ...pageFields }),
    response: listOf(deliveryRecord),
    handle: ({ admin, caller, query }) => admin.store.listDeliveries(caller.project.id, query),
  }),
  route({
    method: "GET",
    path: "/deliveries/{id}",
    scope: "read",
    summary: "Read a delivery with its attempts",
    response: deliveryDetail,
    handle: ({ admin, caller, params }) => admin.store.getDelivery(caller.project.id, params.id),
  }),
  route({
    method: "POST",
    path: "/deliveries/{id}/retry",
    scope: "write",
    summary: "Try a delivery now, under the same webhook-id",
    response: deliveryDetail,
    handle: ({ admin, caller, params }) => retryDelivery(admin, caller, params.id),
  }),
  route({
    method: "POST",
    path: "/deliveries/{id}/discard",
    scope: "write",
    summary: "Give up on a delivery, and keep its history",
    response: deliveryDetail,
    handle: ({ admin, caller, params }) => discardDelivery(admin, caller, params.id),
  }),
  route({
    method: "GET",
    path: "/rejections",
    scope: "read",
    summary: "List refused requests, each with a diagnosis",
    query: fields({ source: text, code: text, ...pageFields }),
    response: listOf(rejectionRecord),
    async handle({ admin, caller, query }) {
      await admin.rejections.written();
      return admin.store.listRejections(caller.project.id, query);
    },
  }),
  route({
    method: "GET",
    path: "/audit",
    scope: "admin",
    summary: "List changes of configuration, and who saw a secret",
    query: fields(pageFields),
    response: listOf(auditRecord),
    handle: ({ admin, caller, query }) => admin.store.listAudit(caller.project.id, query),
  }),
];
