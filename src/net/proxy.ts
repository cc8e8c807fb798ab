import { unescape as percentDecode } from "node:querystring";
import { invalid } from "../model/errors.js";
import { bareHost, isInRange } from "./address-guard.js";

export type Environment = Record<string, string | undefined>;

/** Returns the proxy for a URL, or nothing for a direct connection. */
export function createProxyChooser(env: Environment): (url: URL) => URL | undefined {
  const httpProxy = readProxy(env, "HTTP_PROXY");
  const httpsProxy = readProxy(env, "HTTPS_PROXY");
  const exemptions = read(env, "NO_PROXY")
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  return (url) => {
    if (exemptions.some((entry) => exempts(entry, url))) return undefined;
    return url.protocol === "https:" ? httpsProxy : httpProxy;
  };
}

export function portOf(url: URL): number {
  if (url.port !== "") return Number(url.port);
  return url.protocol === "https:" ? 443 : 80;
}

/** The credentials in a URL, as the header `name`. */
export function credentialsHeader(name: string, url: URL): Record<string, string> {
  if (url.username === "" && url.password === "") return {};
  const pair = percentDecode(`${url.username}:${url.password}`);
  return { [name]: `Basic ${Buffer.from(pair).toString("base64")}` };
}

function read(env: Environment, name: string): string {
  return (env[name.toLowerCase()] || env[name] || "").trim();
}

function readProxy(env: Environment, name: string): URL | undefined {
  const value = read(env, name);
  if (value === "") return undefined;
  const text = value.includes("://") ? value : `http://${value}`;
  if (/^https?:/i.test(text) && URL.canParse(text)) return new URL(text);
  // The value may hold a password, so the message leaves it out.
  throw invalid(
    `${name} (or ${name.toLowerCase()}) is not an http:// or https:// URL. Write it like http://proxy.internal:3128, with any password percent-encoded, or unset it.`,
  );
}

function exempts(entry: string, url: URL): boolean {
  const host = bareHost(url);
  if (entry === "*" || isInRange(host, entry)) return true;
  const [, name = "", port] = /^(?:\*?\.)?(.*?)(?::(\d+))?$/.exec(entry) ?? [];
  if (port !== undefined && Number(port) !== portOf(url)) return false;
  return url.hostname === name || url.hostname.endsWith(`.${name}`);
}
