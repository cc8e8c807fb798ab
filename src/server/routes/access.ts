import { z } from "zod";
import { createKey, keyView, revokeKey, showKey } from "../../admin/access/keys.js";
import {
  checkManagesProjects,
  deleteProject,
  projectFor,
  projectView,
  saveProject,
  showProject,
} from "../../admin/access/projects.js";
import { pageOf } from "../../model/paging.js";
import { pageFields } from "../../model/records/history-filter.js";
import { scope } from "../../model/settings/access.js";
import { fields, name } from "../../model/settings/validation.js";
import { NO_PROJECT } from "../../store/catalog/resource-key.js";
import { deleted, listOf, type Route, RouteResponse, route } from "../route.js";

const project = name.optional().describe("Another project, for an admin key of `default`");

export const accessRoutes: Route[] = [
  route({
    method: "GET",
    path: "/keys",
    scope: "admin",
    summary: "List API keys",
    query: fields({ project, ...pageFields }),
    response: listOf(keyView),
    handle({ admin, caller, query }) {
      const owner = projectFor(admin, caller, query.project);
      return pageOf(admin.catalog.list("key", owner.id), query, (key) => showKey(owner, key));
    },
  }),
  route({
    method: "POST",
    path: "/keys",
    scope: "admin",
    summary: "Create an API key, which is shown this once",
    body: fields({ scope, name: z.string().max(200).default(""), project }),
    response: keyView,
    creates: true,
    async handle({ admin, caller, body }) {
      const owner = projectFor(admin, caller, body.project);
      return new RouteResponse(201, await createKey(admin, caller, { ...body, project: owner }));
    },
  }),
  route({
    method: "DELETE",
    path: "/keys/{id}",
    scope: "admin",
    summary: "Revoke an API key",
    query: fields({ project }),
    response: deleted,
    async handle({ admin, caller, params, query }) {
      await revokeKey(admin, caller, projectFor(admin, caller, query.project), params.id);
      return { deleted: true as const };
    },
  }),
  route({
    method: "GET",
    path: "/projects",
    scope: "admin",
    summary: "List projects",
    query: fields(pageFields),
    response: listOf(projectView),
    handle({ admin, caller, query }) {
      checkManagesProjects(caller);
      return pageOf(admin.catalog.list("project", NO_PROJECT), query, showProject);
    },
  }),
  route({
    method: "GET",
    path: "/projects/{name}",
    scope: "admin",
    summary: "Read a project",
    response: projectView,
    handle: ({ admin, caller, params }) => showProject(projectFor(admin, caller, params.name)),
  }),
  route({
    method: "PUT",
    path: "/projects/{name}",
    scope: "admin",
    summary: "Create a project with its first admin key, or change its description",
    body: fields({ description: z.string().max(1000).default("") }),
    response: projectView,
    creates: true,
    async handle({ admin, caller, params, body }) {
      checkManagesProjects(caller);
      const created = await saveProject(admin, caller, params.name, body);
      const saved = admin.catalog.get("project", NO_PROJECT, params.name);
      if (!created) return showProject(saved);
      const { key } = await createKey(admin, caller, {
        project: saved,
        name: "first",
        scope: "admin",
      });
      return new RouteResponse(201, { ...showProject(saved), key });
    },
  }),
  route({
    method: "DELETE",
    path: "/projects/{name}",
    scope: "admin",
    summary: "Delete a project that has no sources or destinations",
    response: deleted,
    async handle({ admin, caller, params }) {
      checkManagesProjects(caller);
      await deleteProject(admin, caller, params.name);
      return { deleted: true as const };
    },
  }),
];
