import { isIPv4 } from "node:net";
import { HookledgerError, invalid } from "../model/errors.js";
import type { DataFolder } from "../setup/data-folder.js";

const DEFAULT_URL = "http://127.0.0.1:8484";

/** Where a client command connects, and with which key. */
export interface Connection {
  /** Without `/api/v1` or a final slash. */
  url: string;
  key: string;
  /** Where the key came from, for messages. */
  keyLocation: string;
}

// The modules that clean up pasted text load zod, which is slow, so they are imported only when
// needed.

async function parseUrl(text: string, location: string): Promise<URL> {
  const whole = /^https?:\/\//.test(text)
    ? text
    : (await import("../model/settings/url.js")).withScheme(text);
  const url = URL.canParse(whole) ? new URL(whole) : undefined;
  if (url === undefined || !/^https?:$/.test(url.protocol)) {
    throw invalid(`${location} is not an http or https URL. Give one such as ${DEFAULT_URL}.`);
  }
  if (url.username !== "" || url.password !== "") {
    throw invalid(
      `Take the credentials out of ${location}, and put the key in HOOKLEDGER_API_KEY.`,
    );
  }
  return url;
}

async function parseKey(text: string, location: string): Promise<string> {
  const key = /^\w+$/.test(text) ? text : (await import("../model/secrets.js")).cleanSecret(text);
  if (/^[!-~]+$/.test(key)) return key;
  throw invalid(`The API key in ${location} is not ASCII text with no spaces. Paste it again.`);
}

function isLoopback({ hostname }: URL): boolean {
  if (isIPv4(hostname)) return hostname.startsWith("127.");
  return hostname === "localhost" || hostname === "[::1]";
}

function baseOf({ origin, pathname }: URL): string {
  return `${origin}${pathname.replace(/(\/api\/v1)?\/*$/, "")}`;
}

function noKey(message: string): HookledgerError {
  return new HookledgerError(401, "no_key", message);
}

export async function findConnection(
  given: { url: string | undefined; key: string | undefined },
  folder: DataFolder,
): Promise<Connection> {
  const folderUrl = (): Promise<URL> =>
    parseUrl(folder.read("url") || DEFAULT_URL, folder.pathOf("url"));
  const target =
    given.url === undefined
      ? await folderUrl()
      : await parseUrl(given.url, "--url or HOOKLEDGER_URL");
  const url = baseOf(target);
  if (given.key !== undefined) {
    const keyLocation = "HOOKLEDGER_API_KEY";
    return { url, key: await parseKey(given.key, keyLocation), keyLocation };
  }

  const keyLocation = folder.pathOf("api-key");
  const kept = folder.read("api-key");
  if (!kept) {
    throw noKey(
      `There is no API key in ${keyLocation}. Set HOOKLEDGER_API_KEY, or give the gateway's data folder with --data. If there is no gateway yet, run "hookledger serve".`,
    );
  }
  if (!isLoopback(target) && url !== baseOf(await folderUrl())) {
    throw noKey(
      `The key in ${keyLocation} belongs to another gateway, so it is not sent to ${url}. Set HOOKLEDGER_API_KEY.`,
    );
  }
  return { url, key: await parseKey(kept, keyLocation), keyLocation };
}
