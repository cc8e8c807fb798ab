import { randomUUID } from "node:crypto";
import { vi } from "vitest";
import { startGateway } from "../../support/gateway.js";
import { startReceiver } from "../../support/receiver.js";

// Whatever the machine has, the SDK finds no identity and asks no metadata service.
for (const name of Object.keys(process.env)) {
  if (name.startsWith("AWS_")) vi.stubEnv(name, undefined);
}
vi.stubEnv("AWS_EC2_METADATA_DISABLED", "true");
vi.stubEnv("AWS_CONFIG_FILE", "/nonexistent");
vi.stubEnv("AWS_SHARED_CREDENTIALS_FILE", "/nonexistent");
vi.stubEnv("AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED", "true");

export const CREDENTIALS = {
  accessKeyId: "DUMMYKEYID",
  secretAccessKey: "dummy-secret-key",
  sessionToken: "dummy-session-token",
};

export function reply(status, body, headers = {}) {
  const type = { "content-type": "application/x-amz-json-1.1" };
  return { status, headers: { ...type, ...headers }, body: JSON.stringify(body) };
}

/** Takes each entry, but for those to which `refusal` gives an error code. */
export function putEvents(refusal = (_detail) => undefined) {
  return ({ json }) => {
    const codes = json.Entries.map(({ Detail }) => refusal(JSON.parse(Detail)));
    const Entries = codes.map((ErrorCode) =>
      ErrorCode ? { ErrorCode, ErrorMessage: "Refused." } : { EventId: randomUUID() },
    );
    return reply(200, { FailedEntryCount: codes.filter(Boolean).length, Entries });
  };
}

/** A gateway with the destination `bus`, which sends to a stand-in on loopback. */
export async function startWithBus(settings = {}, options = {}) {
  const aws = await startReceiver(putEvents());
  const endpoint = new URL(aws.url).origin;
  vi.stubEnv("AWS_ENDPOINT_URL", endpoint);
  // Should a request ever name AWS's own host, it ends at the stand-in too.
  const gateway = await startGateway({ network: { env: { HTTPS_PROXY: endpoint } }, ...options });
  const block = { region: "eu-west-1", bus: "payments", endpoint, credentials: CREDENTIALS };
  await gateway.destination("bus", { kind: "eventbridge", eventbridge: block, ...settings });
  return {
    gateway,
    aws,
    block,
    patch: (changes) => gateway.api("PATCH", "/destinations/bus", changes),
    ping: () => gateway.ok("POST", "/destinations/bus/ping"),
    entries: () => aws.requests.flatMap(({ json }) => json.Entries),
  };
}
