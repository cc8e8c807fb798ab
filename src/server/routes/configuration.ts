import { z } from "zod";
import {
  apply,
  deleteOne,
  type Kind,
  patch,
  revealSecrets,
  rollSecret,
  save,
} from "../../admin/configuration/changes.js";
import { destinationView, showDestination } from "../../admin/configuration/destinations.js";
import { change, edit } from "../../admin/configuration/editing.js";
import { showSource, sourceView } from "../../admin/configuration/sources.js";
import { ping } from "../../admin/deliveries/ping.js";
import { handlerVersion, versionFor } from "../../admin/sources/api-versions.js";
import { destinationSettings } from "../../destinations/settings.js";
import { dig, isObject } from "../../model/json/values.js";
import { pageOf } from "../../model/paging.js";
import { attemptRecord } from "../../model/records/delivery.js";
import { pageFields } from "../../model/records/history-filter.js";
import { rollRequest } from "../../model/settings/secret.js";
import { fields } from "../../model/settings/validation.js";
import { sourceSettings } from "../../providers/source.js";
import {
  type Call,
  checkScope,
  deleted,
  listOf,
  type Route,
  RouteResponse,
  route,
} from "../route.js";

type Asker = Pick<Call, "admin" | "caller">;

interface Shape {
  settings: z.ZodObject;
  view: z.ZodType<object>;
  show(call: Asker, name: string): object;
  /** The secret that the response to a creation shows. */
  firstSecret(call: Asker, name: string, body: unknown): string | undefined;
}

const SHAPES: Record<Kind, Shape> = {
  source: {
    settings: sourceSettings,
    view: sourceView,
    show: ({ admin, caller: { project } }, name) =>
      showSource(admin, project, admin.catalog.get("source", project.id, name)),
    firstSecret({ admin, caller }, name, body) {
      const { settings } = admin.catalog.get("source", caller.project.id, name).document;
      return dig(body, "secrets") ? undefined : settings.secrets[0];
    },
  },
  destination: {
    settings: destinationSettings,
    view: destinationView,
    show: ({ admin, caller }, name) =>
      showDestination(admin, admin.catalog.get("destination", caller.project.id, name)),
    firstSecret: ({ admin, caller }, name) =>
      admin.catalog.get("destination", caller.project.id, name).document.settings.secret,
  },
};

function onlySetsStatus(body: unknown): boolean {
  return isObject(body) && Object.keys(body).join() === "status";
}

function routesFor(kind: Kind): Route[] {
  const { settings, view, show, firstSecret } = SHAPES[kind];
  const path = `/${kind}s/{name}` as const;
  return [
    route({
      method: "GET",
      path: `/${kind}s`,
      scope: "read",
      summary: `List the ${kind}s`,
      query: fields(pageFields),
      response: listOf(view),
      handle(call) {
        const all = call.admin.catalog.list(kind, call.caller.project.id);
        return pageOf(all, call.query, ({ name }) => show(call, name));
      },
    }),
    route({
      method: "GET",
      path,
      scope: "read",
      summary: `Read a ${kind}`,
      response: view,
      handle: (call) => show(call, call.params.name),
    }),
    route({
      method: "PUT",
      path,
      scope: "admin",
      summary: `Create or replace a ${kind}; a secret or status that is left out is kept`,
      settings,
      response: view,
      creates: true,
      async handle(call) {
        const { admin, caller, body } = call;
        const { name } = call.params;
        const { action } = await edit(admin, caller, (editing) => save[kind](editing, name, body));
        if (action !== "create") return show(call, name);
        return new RouteResponse(201, {
          ...show(call, name),
          secret: firstSecret(call, name, body),
        });
      },
    }),
    route({
      method: "PATCH",
      path,
      scope: kind === "destination" ? "write" : "admin",
      summary: `Change a ${kind} with a JSON merge patch; any field but \`status\` needs admin`,
      settings: settings.partial(),
      response: view,
      async handle(call) {
        if (!onlySetsStatus(call.body)) checkScope(call.caller, "admin");
        await patch(call.admin, call.caller, [kind, call.params.name], call.body);
        return show(call, call.params.name);
      },
    }),
    route({
      method: "DELETE",
      path,
      scope: "admin",
      summary: `Delete a ${kind}, and keep its history`,
      response: deleted,
      async handle({ admin, caller, params }) {
        await deleteOne(admin, caller, [kind, params.name]);
        return { deleted: true as const };
      },
    }),
    route({
      method: "POST",
      path: `${path}/roll-secret`,
      scope: "admin",
      summary: `Replace a ${kind}'s secret; the old one works until the overlap ends`,
      body: rollRequest,
      response: z.object({ secret: z.string() }),
      handle: async ({ admin, caller, params, body }) => ({
        secret: await rollSecret(admin, caller, [kind, params.name], body),
      }),
    }),
    route({
      method: "GET",
      path: `${path}/secret`,
      scope: "admin",
      summary: `Reveal a ${kind}'s secrets; recorded in the audit list`,
      response: z.object({ secret: z.string().nullable(), secrets: z.array(z.string()) }),
      async handle({ admin, caller, params }) {
        const secrets = await revealSecrets(admin, caller, [kind, params.name]);
        return { secret: secrets[0] ?? null, secrets };
      },
    }),
  ];
}

const named = z.record(z.string(), z.unknown()).default({});

export const configurationRoutes: Route[] = [
  ...routesFor("source"),
  ...routesFor("destination"),
  route({
    method: "POST",
    path: "/destinations/{name}/ping",
    scope: "write",
    summary: "Send one harmless signed event, and return the result",
    response: attemptRecord,
    handle: ({ admin, caller, params }) =>
      ping(admin, admin.catalog.get("destination", caller.project.id, params.name)),
  }),
  route({
    method: "GET",
    path: "/destinations/{name}/api-version",
    scope: "read",
    summary: "Get the API version that its pings carry, and what that was taken from",
    response: handlerVersion,
    handle: ({ admin, caller, params }) =>
      versionFor(admin, admin.catalog.get("destination", caller.project.id, params.name)),
  }),
  route({
    method: "POST",
    path: "/apply",
    scope: "admin",
    summary: "Create and replace many sources and destinations in one transaction",
    body: fields({
      sources: named,
      destinations: named,
      dryRun: z.boolean().default(false),
      prune: z.boolean().default(false),
    }),
    response: z.object({ changes: z.array(change), dryRun: z.boolean() }),
    handle: async ({ admin, caller, body }) => ({
      changes: await apply(admin, caller, body),
      dryRun: body.dryRun,
    }),
  }),
];
