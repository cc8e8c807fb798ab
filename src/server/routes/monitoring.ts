import { z } from "zod";
import { deadLetterGroup, groupDeadLetters, readStats } from "../../admin/history/stats.js";
import { pageFields } from "../../model/records/history-filter.js";
import { incidentKind, incidentRecord, incidentStatus } from "../../model/records/incident.js";
import { statsQuery, statsRecord } from "../../model/records/stats.js";
import { fields } from "../../model/settings/validation.js";
import { listOf, type Route, route } from "../route.js";

export const monitoringRoutes: Route[] = [
  route({
    method: "GET",
    path: "/stats",
    scope: "read",
    summary: "Read figures over time, for the project or one source, destination or event type",
    query: statsQuery,
    response: statsRecord,
    handle: ({ admin, caller, query }) => readStats(admin, caller.project.id, query),
  }),
  route({
    method: "GET",
    path: "/stats/dead-letters",
    scope: "read",
    summary: "Count the dead letters by destination and cause",
    response: listOf(deadLetterGroup),
    handle: async ({ admin, caller }) => ({
      data: await groupDeadLetters(admin, caller.project.id),
      nextCursor: null,
    }),
  }),
  route({
    method: "GET",
    path: "/incidents",
    scope: "read",
    summary: "List incidents",
    query: fields({
      status: incidentStatus.optional(),
      kind: incidentKind.optional(),
      subject: z.string().max(200).optional(),
      ...pageFields,
    }),
    response: listOf(incidentRecord),
    handle: ({ admin, caller, query }) =>
      admin.store.monitoring.listIncidents(caller.project.id, query),
  }),
  route({
    method: "GET",
    path: "/incidents/{id}",
    scope: "read",
    summary: "Read an incident",
    response: incidentRecord,
    handle: ({ admin, caller, params }) =>
      admin.store.monitoring.getIncident(caller.project.id, params.id),
  }),
];
