import { waitFor } from "../../admin/deliveries/wait.js";
import { conflict } from "../../model/errors.js";
import { waitRequest, waitResult } from "../../model/records/wait.js";
import { latestStatus, readFetching } from "../../monitor/latest-status.js";
import { type Route, route } from "../route.js";

export const rightStateRoutes: Route[] = [
  route({
    method: "GET",
    path: "/wait",
    scope: "read",
    summary: "Wait until a destination has handled an event of an object",
    query: waitRequest,
    response: waitResult,
    handle: ({ admin, caller, query, signal }) => waitFor(admin, caller, query, signal),
  }),
  route({
    method: "GET",
    path: "/destinations/{name}/latest",
    scope: "read",
    summary: "Read how many objects a destination has fetched, and why a fetch failed",
    response: latestStatus,
    async handle({ admin, caller, params: { name } }) {
      const destination = admin.catalog.get("destination", caller.project.id, name);
      const { latest } = destination.document.settings;
      if (!latest) {
        throw conflict("latest_not_set", `"${name}" fetches no objects. Set its "latest.types".`);
      }
      const { reads, problem } = await readFetching(admin, destination, admin.clock.now());
      return { readsIn30Days: reads, readBudget: latest.readBudget, error: problem?.why ?? null };
    },
  }),
];
