import { API_KEY, type Running } from "../contenders.js";

export async function callAdmin(
  { ingestUrl }: Running,
  method: string,
  path: string,
  body?: object,
): Promise<string> {
  const response = await fetch(new URL(`/api/v1${path}`, ingestUrl), {
    method,
    headers: { authorization: `Bearer ${API_KEY}`, "content-type": "application/json" },
    body: JSON.stringify(body),
  });
  const text = await response.text();
  if (!response.ok) throw new Error(`${method} ${path} returned ${response.status}: ${text}`);
  return text;
}
