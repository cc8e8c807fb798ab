import { z } from "zod";
import { VERSION } from "../runtime/version.js";
import type { Route } from "./route.js";
import { API_PREFIX, routes } from "./routes/all.js";

const errorBody = z.object({
  error: z.object({ code: z.string(), message: z.string(), param: z.string().optional() }),
});

function jsonSchema(schema: z.ZodType, io: "input" | "output"): z.core.JSONSchema.BaseSchema {
  const { $schema: _dialect, ...rest } = z.toJSONSchema(schema, { io, unrepresentable: "any" });
  return rest;
}

function json(schema: z.ZodType, io: "input" | "output"): object {
  return { "application/json": { schema: jsonSchema(schema, io) } };
}

function pathParameters(path: string): object[] {
  const names = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => name);
  return names.map((name) => ({ name, in: "path", required: true, schema: { type: "string" } }));
}

function queryParameters(query: z.ZodObject | undefined): object[] {
  if (query === undefined) return [];
  const { properties = {}, required = [] } = jsonSchema(query, "input");
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    in: "query",
    required: required.includes(name),
    schema,
  }));
}

const failure = { $ref: "#/components/responses/error" };

function operation(route: Route): object {
  const body = route.body ?? route.settings;
  const content = route.response ? json(route.response, "output") : { "*/*": {} };
  return {
    operationId: `${route.method.toLowerCase()}${route.path.replace(/\W+/g, "_")}`.replace(
      /_$/,
      "",
    ),
    summary: route.summary,
    tags: [route.path.split("/")[1]],
    security: [{ key: [route.scope] }],
    parameters: [...pathParameters(route.path), ...queryParameters(route.query)],
    requestBody: body && { content: json(body, "input") },
    responses: {
      200: route.creates && route.method === "POST" ? undefined : { description: "Done", content },
      201: route.creates ? { description: "Created", content } : undefined,
      default: failure,
    },
  };
}

function ingest(path: string): object {
  const content = json(z.object({ id: z.string(), duplicate: z.boolean() }), "output");
  return {
    post: {
      summary: "Receive a signed webhook",
      tags: ["ingest"],
      parameters: pathParameters(path),
      requestBody: { content: { "*/*": {} } },
      responses: { 200: { description: "Committed, or a known copy", content }, default: failure },
    },
  };
}

function plainGet(summary: string): { get: object } {
  const responses = { 200: { description: "Yes" }, default: failure };
  return { get: { summary, tags: ["health"], responses } };
}

/** Built from the schemas that check the requests, so the two cannot drift apart. */
export function openApiDocument(): object {
  const paths: Record<string, object> = {
    "/in/{source}": ingest("/in/{source}"),
    "/in/{project}/{source}": ingest("/in/{project}/{source}"),
    "/healthz": plainGet("Whether the process is alive"),
    "/readyz": plainGet("Whether the store can commit"),
    "/metrics": {
      get: {
        ...plainGet("The key's project's figures, in Prometheus's text format").get,
        security: [{ key: ["read"] }],
      },
    },
  };
  for (const route of routes) {
    const path = `${API_PREFIX}${route.path}`;
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operation(route) };
  }
  return {
    openapi: "3.1.0",
    info: { title: "Hookledger", version: VERSION, license: { name: "MIT", identifier: "MIT" } },
    paths,
    components: {
      securitySchemes: { key: { type: "http", scheme: "bearer" } },
      responses: { error: { description: "Refused", content: json(errorBody, "output") } },
    },
  };
}
