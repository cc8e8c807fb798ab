import type { EventBridgeClient, PutEventsResultEntry } from "@aws-sdk/client-eventbridge";
import { hasCode, messageOf } from "../../model/errors.js";
import { MIB } from "../../model/units.js";
import { ConnectFailure } from "../../net/hints.js";
import type { HttpTransport } from "../../net/http.js";
import type { Entry } from "./entry.js";
import type { EventBridgeSettings } from "./settings.js";

const PACKAGE = "@aws-sdk/client-eventbridge";

export type Sdk = typeof import("@aws-sdk/client-eventbridge");

interface SdkRequest {
  method: string;
  protocol: string;
  hostname: string;
  port?: number;
  path: string;
  headers: Record<string, string>;
  body: string | Uint8Array;
}

export interface Bus {
  /** Finds the credentials, and returns their values, which no message may show. */
  signIn(): Promise<string[]>;
  put(entries: Entry[], signal: AbortSignal): Promise<PutEventsResultEntry[]>;
}

export function importSdk(): Promise<Sdk> {
  return import("@aws-sdk/client-eventbridge");
}

function loadFailure(error: unknown): never {
  const hint = hasCode(error, "ERR_MODULE_NOT_FOUND")
    ? `EventBridge needs a package that is not installed. Run "npm install ${PACKAGE}" where Hookledger is installed, and restart it.`
    : `${PACKAGE} could not be loaded (${messageOf(error)}). Install it again, and restart.`;
  throw new ConnectFailure("connect", `Nothing was sent: ${hint}`);
}

function signInFailure(error: unknown): never {
  throw new ConnectFailure(
    "connect",
    `Nothing was sent: this machine has no AWS credentials (${messageOf(error)}). Set "eventbridge.credentials", or give the machine a role or AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.`,
  );
}

/** Reads at most about 1 MiB. A real response is a few hundred bytes. */
async function readStart({ body }: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MIB) break;
  }
  return Buffer.concat(chunks);
}

/** Puts the SDK's requests behind the address guard and the proxy. */
function guardedHandler(http: Pick<HttpTransport, "fetch">): object {
  async function handle(
    request: SdkRequest,
    options: { abortSignal?: AbortSignal } = {},
  ): Promise<object> {
    const { method, protocol, hostname, port, path, body } = request;
    const { host: _host, "content-length": _length, ...headers } = request.headers;
    const url = `${protocol}//${hostname}${port ? `:${port}` : ""}${path}`;
    const fetched = await http.fetch(url, { method, headers, body, signal: options.abortSignal });
    const response = {
      statusCode: fetched.status,
      headers: Object.fromEntries(fetched.headers),
      body: await readStart(fetched),
    };
    return { response };
  }
  return { handle };
}

export async function openBus(
  http: Pick<HttpTransport, "fetch">,
  { region, endpoint, credentials }: EventBridgeSettings,
  load: () => Promise<Sdk>,
): Promise<Bus> {
  const sdk = await load().catch(loadFailure);
  const client: EventBridgeClient = new sdk.EventBridgeClient({
    region,
    endpoint: endpoint ?? undefined,
    // A copy, since the SDK writes to the object that it is given.
    credentials: credentials
      ? { ...credentials, sessionToken: credentials.sessionToken ?? undefined }
      : undefined,
    requestHandler: guardedHandler(http),
    // Retries follow the destination's schedule, where each is recorded.
    maxAttempts: 1,
    // "auto", which a variable could choose, asks the instance metadata service.
    defaultsMode: "standard",
  });
  return {
    async signIn() {
      const found = await client.config.credentials().catch(signInFailure);
      return [found.sessionToken ?? [], found.secretAccessKey, found.accessKeyId].flat();
    },
    async put(Entries, abortSignal) {
      const output = await client.send(new sdk.PutEventsCommand({ Entries }), { abortSignal });
      return output.Entries ?? [];
    },
  };
}
