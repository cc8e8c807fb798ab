import { z } from "zod";
import { readStoreStatus, upgradeStore } from "../../admin/store.js";
import { storeStatus } from "../../model/records/store.js";
import { type Route, route } from "../route.js";

export const storeRoutes: Route[] = [
  route({
    method: "GET",
    path: "/store",
    scope: "read",
    summary: "Read the store's format, and how far its conversion is",
    response: storeStatus,
    handle: ({ admin, caller }) => readStoreStatus(admin, caller),
  }),
  route({
    method: "POST",
    path: "/store/upgrade",
    scope: "admin",
    summary: "Move a PostgreSQL store to format 2, which shuts out older nodes for good",
    response: storeStatus.extend({
      upgraded: z.boolean().describe("False if it already had that format"),
    }),
    handle: ({ admin, caller }) => upgradeStore(admin, caller),
  }),
];
