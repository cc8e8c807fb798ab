import { z } from "zod";
import { pollEvents, startListening } from "../../admin/listeners/listeners.js";
import { listenerPage, listenerStart } from "../../model/records/listening.js";
import { fields } from "../../model/settings/validation.js";
import { type Route, route } from "../route.js";

const yesOrNo = z.enum(["true", "false"]).default("false");

function patterns(list: string): string[] {
  return list.split(",").flatMap((pattern) => pattern.trim() || []);
}

export const listenerRoutes: Route[] = [
  route({
    method: "POST",
    path: "/sources/{name}/listen",
    scope: "write",
    summary: "Start to listen: returns the listeners' secret, and a cursor for now",
    response: listenerStart,
    handle: ({ admin, caller, params }) => startListening(admin, caller, params.name),
  }),
  route({
    method: "GET",
    path: "/sources/{name}/listen",
    scope: "write",
    summary: "Wait up to 3 s for the events after a cursor, signed with the listeners' secret",
    query: fields({
      cursor: z.string(),
      events: z.string().default("*").describe("Types, comma-separated; takes *"),
      thinEvents: z.string().default("").describe("The same, for thin events and thin twins"),
      live: yesOrNo.describe("Live events too"),
      count: yesOrNo.describe("Respond at once, with the number of unread events"),
    }),
    response: listenerPage,
    handle: ({ admin, caller, params, query }) =>
      pollEvents(admin, caller, params.name, {
        cursor: query.cursor,
        events: patterns(query.events),
        thinEvents: patterns(query.thinEvents),
        live: query.live === "true",
        count: query.count === "true",
      }),
  }),
];
