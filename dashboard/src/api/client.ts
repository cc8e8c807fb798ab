export type Query = Record<string, string | number | boolean | null | undefined>;
type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

export class ApiError extends Error {
  constructor(
    /** Zero if there was no answer. */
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
    throw new ApiError(0, "The gateway does not answer. Check that it is running.");
  });
  if (response.ok) return response;
  const answer: { error?: { message: string; param?: string } } = await response
    .json()
    .catch(() => ({}));
  const message = answer.error?.message ?? `The gateway or its proxy answered ${response.status}.`;
  throw new ApiError(response.status, message, answer.error?.param);
}

export async function api<Answer>(method: Method, route: string, body?: unknown): Promise<Answer> {
  return (await request(method, route, body)).json();
}

export function hasStatus(error: unknown, status: number): boolean {
  return error instanceof ApiError && error.status === status;
}

/** Undefined where there is no such thing. */
export function find<Answer>(route: string): Promise<Answer | undefined> {
  return api<Answer>("GET", route).catch((error: unknown) => {
    if (hasStatus(error, 404)) return undefined;
    throw error;
  });
}

/** `PUT` also replaces, which a form for something new must never do. */
export async function create<Answer>(
  collection: string,
  name: string,
  settings: unknown,
): Promise<Answer> {
  const route = collection + path`/${name}`;
  if (await find(route))
    throw new ApiError(409, `"${name}" exists already. Choose another name.`, "name");
  return api("PUT", route, settings);
}
