import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { UNFETCHABLE_KINDS } from "../../src/providers/stripe/api/objects.js";
import { apiPath } from "../../src/providers/stripe/object-path.js";
import { KINDS, SNAPSHOT_TYPES } from "../../src/providers/stripe/samples/event-types.generated.js";

const RESOURCES = "node_modules/stripe/esm/resources";

/** The path of each GET that the SDK makes, with X for each id. */
function sdkPaths() {
  const files = readdirSync(RESOURCES, { recursive: true }).filter((file) => file.endsWith(".js"));
  const text = files.map((file) => readFileSync(join(RESOURCES, file), "utf8")).join("");
  return [...text.matchAll(/'GET', [`']([^`']*)/g)].map(([, path]) =>
    path.replace(/\$\{.*?\}/g, "X"),
  );
}

test("each kind that events carry is fetched at a path of the SDK's, or is known to have none", () => {
  const paths = sdkPaths();

  const pathless = [...new Set(Object.values(SNAPSHOT_TYPES))].filter((kind) => {
    const id = KINDS[kind].fields.includes("id") ? "X" : undefined;
    return !paths.includes(apiPath({ object: kind, id, customer: "X", account: "X", fee: "X" }));
  });

  expect(pathless.sort()).toEqual(UNFETCHABLE_KINDS.toSorted());
});
