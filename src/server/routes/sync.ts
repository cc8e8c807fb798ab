import {
  addRows,
  deleteDifferences,
  listDifferences,
  sendFindings,
  startSync,
} from "../../admin/sources/sync.js";
import { pageFields } from "../../model/records/history-filter.js";
import { jobRecord } from "../../model/records/job.js";
import {
  difference,
  differenceKind,
  rowsRequest,
  sendRequest,
  syncRequest,
} from "../../model/records/sync.js";
import { fields } from "../../model/settings/validation.js";
import { deleted, listOf, type Route, route } from "../route.js";

export const syncRoutes: Route[] = [
  route({
    method: "POST",
    path: "/sources/{name}/sync",
    scope: "write",
    summary: "Compare Stripe's objects with the application's rows, and repair what differs",
    body: syncRequest,
    response: jobRecord,
    handle: ({ admin, caller, params, body }) => startSync(admin, caller, params.name, body),
  }),
  route({
    method: "POST",
    path: "/jobs/{id}/rows",
    scope: "write",
    summary: "Upload the next part of a sync's rows",
    body: rowsRequest,
    response: jobRecord,
    handle: ({ admin, caller, params, body }) => addRows(admin, caller, params.id, body),
  }),
  route({
    method: "GET",
    path: "/jobs/{id}/differences",
    scope: "read",
    summary: "List the differences that a sync found",
    query: fields({ kind: differenceKind.optional(), ...pageFields }),
    response: listOf(difference),
    handle: ({ admin, caller, params, query }) => listDifferences(admin, caller, params.id, query),
  }),
  route({
    method: "DELETE",
    path: "/jobs/{id}/differences",
    scope: "write",
    summary: "Delete a sync's differences now, rather than after a day",
    response: deleted,
    async handle({ admin, caller, params }) {
      await deleteDifferences(admin, caller, params.id);
      return { deleted: true as const };
    },
  }),
  route({
    method: "POST",
    path: "/jobs/{id}/send",
    scope: "write",
    summary: "Send what a sync found, or the rest of a send that stopped, as a new job",
    body: sendRequest,
    response: jobRecord,
    handle: ({ admin, caller, params, body }) => sendFindings(admin, caller, params.id, body),
  }),
];
