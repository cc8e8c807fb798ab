import { Readable } from "node:stream";
import { z } from "zod";
import { withExpectedVersion } from "../../admin/history/api-versions.js";
import { exportEvents } from "../../admin/history/export.js";
import { listDeliveries, listEvents } from "../../admin/history/search.js";
import { noBody } from "../../model/errors.js";
import type { Headers } from "../../model/event.js";
import { asBuffer } from "../../model/json/values.js";
import { auditRecord } from "../../model/records/audit.js";
import { deliveryDetail, deliveryRecord, timelineEntry } from "../../model/records/delivery.js";
import { eventRecord, routingRecord } from "../../model/records/event.js";
import { deliveryFilter, eventFilter, pageFields } from "../../model/records/history-filter.js";
import { rejectionRecord } from "../../model/records/rejection.js";
import { fields } from "../../model/settings/validation.js";
import { listOf, type Route, RouteResponse, route } from "../route.js";

const text = z.string().max(200).optional();
const whichSource = fields({
  source: text.describe("Needed if two sources hold the provider's id"),
});

/** Any other type is served as plain bytes, so that a browser never runs a sender's markup. */
const INERT_TYPE = /^(application\/(json|x-www-form-urlencoded)|text\/plain)(; ?charset=[\w-]+)?$/i;

function asBytes(body: Uint8Array, { "content-type": type = "" }: Headers): RouteResponse {
  const headers = { "content-type": INERT_TYPE.test(type) ? type : "application/octet-stream" };
  return new RouteResponse(200, asBuffer(body), headers);
}

export const historyRoutes: Route[] = [
  route({
    method: "GET",
    path: "/events",
    scope: "read",
    summary: "List events",
    query: fields({ ...eventFilter.shape, ...pageFields }),
    response: listOf(eventRecord),
    handle: ({ admin, caller, query, signal }) =>
      listEvents(admin, { projectId: caller.project.id, signal }, query),
  }),
  route({
    method: "GET",
    path: "/events/{id}",
    scope: "read",
    summary: "Read an event, by its id or the provider's",
    query: whichSource,
    response: eventRecord.extend({
      headers: z.record(z.string(), z.string()),
      damaged: z.boolean().describe("Its stored headers and body fail their check"),
    }),
    async handle({ admin, caller, params, query }) {
      const event = await admin.store.history.getEvent({
        projectId: caller.project.id,
        ...params,
        ...query,
      });
      const { record, headers, body } = event;
      return { ...record, headers, damaged: body === null && !record.erased };
    },
  }),
  route({
    method: "GET",
    path: "/events/{id}/body",
    scope: "read",
    summary: "Read an event's bytes, as they arrived",
    query: whichSource,
    async handle({ admin, caller, params, query }) {
      const event = await admin.store.history.getEvent({
        projectId: caller.project.id,
        ...params,
        ...query,
      });
      if (event.body === null) throw noBody(event.record);
      return asBytes(event.body, event.headers);
    },
  }),
  route({
    method: "GET",
    path: "/events/{id}/routing",
    scope: "read",
    summary: "Say why an event did or did not go to each destination, by the rules of its time",
    query: fields({ ...whichSource.shape, destination: text }),
    response: listOf(routingRecord),
    async handle({ admin, caller, params, query: { source, destination } }) {
      const projectId = caller.project.id;
      const current = admin.catalog.names("destination", projectId);
      const all = await admin.store.history.explainRouting(
        { projectId, ...params, source },
        current,
      );
      const data = all.filter((entry) => entry.destination === (destination ?? entry.destination));
      // Refuses a name that is no destination, then or now.
      if (destination && data.length === 0)
        admin.catalog.get("destination", projectId, destination);
      return { data, nextCursor: null };
    },
  }),
  route({
    method: "GET",
    path: "/events/export",
    scope: "read",
    summary: "Stream events with their bodies as JSON Lines, oldest first",
    query: eventFilter,
    handle({ admin, caller, query, signal }) {
      const lines = Readable.from(
        exportEvents(admin, { projectId: caller.project.id, signal }, query),
        {
          objectMode: false,
        },
      );
      return new RouteResponse(200, lines, {
        "content-type": "application/x-ndjson; charset=utf-8",
      });
    },
  }),
  route({
    method: "GET",
    path: "/timeline/{id}",
    scope: "read",
    summary:
      "List the events of a customer, object, request or event id, with deliveries and attempts",
    query: fields(pageFields),
    response: listOf(timelineEntry),
    async handle({ admin, caller, params, query }) {
      const page = await admin.store.history.getTimeline(caller.project.id, {
        ...query,
        about: params.id,
      });
      const data = page.data.map((event) => ({
        ...event,
        deliveries: event.deliveries.map((one) => withExpectedVersion(admin, caller, one)),
      }));
      return { ...page, data };
    },
  }),
  route({
    method: "GET",
    path: "/deliveries",
    scope: "read",
    summary: "List deliveries; `status=failed` is the dead-letter queue",
    query: fields({ ...deliveryFilter.shape, ...pageFields }),
    response: listOf(deliveryRecord),
    async handle({ admin, caller, query, signal }) {
      const page = await listDeliveries(admin, { projectId: caller.project.id, signal }, query);
      return { ...page, data: page.data.map((one) => withExpectedVersion(admin, caller, one)) };
    },
  }),
  route({
    method: "GET",
    path: "/deliveries/{id}",
    scope: "read",
    summary: "Read a delivery with its attempts",
    response: deliveryDetail,
    handle: async ({ admin, caller, params }) =>
      withExpectedVersion(
        admin,
        caller,
        await admin.store.history.getDelivery(caller.project.id, params.id),
      ),
  }),
  route({
    method: "GET",
    path: "/deliveries/{id}/body",
    scope: "read",
    summary:
      "Read the bytes that a delivery sends: what a transform or `latest` made, or the event's own",
    async handle({ admin, caller, params }) {
      const { body, headers } = await admin.store.history.getDeliveryBody(
        caller.project.id,
        params.id,
      );
      return asBytes(body, headers);
    },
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
      return admin.store.history.listRejections(caller.project.id, query);
    },
  }),
  route({
    method: "GET",
    path: "/audit",
    scope: "admin",
    summary: "List changes of configuration, and who saw a secret",
    query: fields(pageFields),
    response: listOf(auditRecord),
    handle: ({ admin, caller, query }) => admin.store.history.listAudit(caller.project.id, query),
  }),
];
