import { expect, test } from "vitest";
import { versionHint } from "../../src/providers/stripe/version-hint.js";
import { bodyOf, snapshotEvent, thinEvent } from "../support/events.js";
import { BASIL, DAHLIA } from "../support/pinned-handler.js";

const SDK_ERROR = `received event with API version x, but stripe-go 86.2.0 expects API version ${DAHLIA}. We recommend`;

function hintOf(given) {
  const { sent = "2024-06-20", expected = DAHLIA, origin = "recovered", status = 400 } = given;
  const body = Buffer.from(bodyOf(given.event ?? snapshotEvent({ api_version: sent })));
  const result = { responseStatus: status, responseBody: given.said ?? "", hint: "The usual." };
  return versionHint({ body, origin, expected, result });
}

test.each([
  ["a missed event", {}, /"2024-06-20".*dahlia.*in Go.*in \.NET.*"latest".*default.*The usual\.$/],
  ["a webhook", { origin: "received", sent: BASIL }, /basil.*"latest".*connect --api-version/],
  ["our own event", { origin: "published", sent: null }, /no API version.*every destination/],
  ["two previews", { sent: "2026-06-24.preview", expected: "2026-07-29.preview" }, /06-24.*07-29/],
  ["two versions with no train", { expected: "2023-10-16" }, /2024-06-20.*2023-10-16/],
  ["the SDK's own error", { expected: null, said: SDK_ERROR }, /expects "2026-07-29\.dahlia"/],
  ["that error, uncaught", { expected: BASIL, status: 500, said: SDK_ERROR }, /dahlia.*then on\.$/],
])("the hint explains %s", (_name, given, pattern) => {
  expect(hintOf(given)).toMatch(pattern);
});

test.each([
  ["a 500", { status: 500 }],
  ["a 404", { status: 404 }],
  ["a 429", { status: 429 }],
  ["no response", { status: null }],
  ["one train", { sent: "2026-03-25.dahlia" }],
  ["one old version", { expected: "2024-06-20" }],
  ["no expected version", { expected: null }],
  ["a thin event", { event: thinEvent() }],
  ["a transform's output", { event: { id: "evt_1" } }],
  ["a body that is not JSON", { event: "plain" }],
])("the version is not blamed for %s", (_name, given) => {
  expect(hintOf(given)).toBeUndefined();
});
