export type Query = Record<string, string | number | boolean | null | undefined>;
type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

export class ApiError extends Error {
  constructor(
    /** Zero if there was no response. */
    readonly status: number,
    message: string,
    /** The field at fault. */
    readonly param?: string,
  ) {
    super(message);
  }
}

/** A template tag that keeps each value inside its own segment of a path. */
export function path(parts: TemplateStringsArray, ...values: string[]): string {
  return String.raw(parts, ...values.map(encodeURIComponent));
}

export function withQuery(base: string, query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => (value ?? "") !== "");
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return given.length === 0 ? base : `${base}?${search}`;
}

export async function request(method: Method, route: string, body?: unknown): Promise<Response> {
  const response = await fetch(`api/v1${route}`, {
    method,
    headers: { "hookledger-dashboard": "1", "content-type": "application/json" },
    body: body === undefined ? undefined : JSON.stringify(body),
  }).catch(() => {
    throw new ApiError(0, "The gateway does not respond. Check that it is running.");
  });
  if (response.ok) return response;
  const refusal: { error?: { message: string; param?: string } } = await response
    .json()
    .catch(() => ({}));
  const message =
    refusal.error?.message ?? `The gateway or its proxy responded with ${response.status}.`;
  throw new ApiError(response.status, message, refusal.error?.param);
}

export async function api<Result>(method: Method, route: string, body?: unknown): Promise<Result> {
  return (await request(method, route, body)).json();
}

export function hasStatus(error: unknown, status: number): boolean {
  return error instanceof ApiError && error.status === status;
}

/** Reads a resource, and returns undefined if it does not exist. */
export function find<Result>(route: string): Promise<Result | undefined> {
  return api<Result>("GET", route).catch((error: unknown) => {
    if (hasStatus(error, 404)) return undefined;
    throw error;
  });
}

/** Refuses a name that is taken, since `PUT` alone would replace what has that name. */
export async function create<Result>(
  collection: string,
  name: string,
  settings: unknown,
): Promise<Result> {
  const route = collection + path`/${name}`;
  if (await find(route))
    throw new ApiError(409, `"${name}" exists already. Choose another name.`, "name");
  return api("PUT", route, settings);
}
