import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { z } from "zod";
import type { Gateway } from "../../src/gateway.js";
import type { Scope } from "../../src/model/settings/access.js";
import { createAdminApp } from "../../src/server/admin-app.js";
import { openApiDocument } from "../../src/server/openapi.js";
import { stripeRoutes } from "../../src/server/stripe/routes.js";

export type Schema = z.core.JSONSchema.BaseSchema;

export interface Operation {
  /** Such as `GET /api/v1/events/{id}`. */
  name: string;
  method: string;
  path: string;
  /** Null where no API key is needed. */
  scope: Scope | null;
  query?: Schema;
  body?: Schema;
}

/** Of the routes that no document describes. Any other is taken to need a key. */
const OPEN = [
  "GET /",
  "GET /assets/{file}",
  "GET /openapi.json",
  "POST /api/v1/session",
  "DELETE /api/v1/session",
];

export function jsonSchema(schema: z.ZodType): Schema {
  return z.toJSONSchema(schema, { io: "input", unrepresentable: "any" });
}

/** A schema's fields, through unions and lists. */
export function fieldsOf(schema: Schema = {}): [string, Schema][] {
  const inner = [schema.anyOf, schema.oneOf, schema.allOf, schema.items].flat().filter(Boolean);
  return [...Object.entries(schema.properties ?? {}), ...inner.flatMap((one) => fieldsOf(one))];
}

function documented(): Omit<Operation, "name">[] {
  return Object.entries(openApiDocument().paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, { security, parameters = [], requestBody }]) => {
      const query = parameters.filter((one) => one.in === "query");
      return {
        method: method.toUpperCase(),
        path,
        scope: security?.[0].key[0] ?? null,
        query: { properties: Object.fromEntries(query.map(({ name, schema }) => [name, schema])) },
        body: requestBody?.content["application/json"]?.schema,
      };
    }),
  );
}

function stripeCompatible(): Omit<Operation, "name">[] {
  return stripeRoutes.map(({ method, path, scope, params }) => ({
    method,
    path,
    scope,
    [method === "POST" ? "body" : "query"]: jsonSchema(params),
  }));
}

/** From the router itself, so that a route which was added beside the lists is found too. */
async function served(): Promise<Omit<Operation, "name">[]> {
  const found: Omit<Operation, "name">[] = [];
  function note({ method, url }): void {
    const path = url.replace(/:(\w+)/g, "{$1}");
    if (method === "HEAD") return;
    found.push({ method, path, scope: OPEN.includes(`${method} ${path}`) ? null : "read" });
  }
  const watch = ({ fastify }) => fastify.addHook("onRoute", note);
  subscribe("fastify.initialization", watch);
  // Only a request would reach the gateway.
  const app = await createAdminApp({} as Gateway);
  unsubscribe("fastify.initialization", watch);
  await app.close();
  return found;
}

/** Every route that the gateway serves. */
export async function allOperations(): Promise<Operation[]> {
  const all = [...(await served()), ...stripeCompatible(), ...documented()];
  const named = all.map((one) => ({ ...one, name: `${one.method} ${one.path}` }));
  return [...new Map(named.map((one) => [one.name, one])).values()];
}
