import { expect, test } from "vitest";
import { SECRET } from "../support/events.js";
import { startGateway } from "../support/gateway.js";

const URL = "http://127.0.0.1:9/hook";
const FILE = {
  sources: { shop: { provider: "stripe" } },
  destinations: { app: { url: URL, sources: ["shop"] } },
};

async function apply(gateway, body) {
  const { changes } = await gateway.ok("POST", "/apply", body);
  return changes.map(({ action, name, fields }) => [action, name, ...fields].join(" "));
}

const names = async (gateway, path) => (await gateway.list(path)).map(({ name }) => name).sort();

test("apply creates, then changes only what differs", async () => {
  const gateway = await startGateway();
  expect(await apply(gateway, FILE)).toEqual(["create shop", "create app"]);
  expect(await apply(gateway, FILE)).toEqual(["none shop", "none app"]);
  const sources = { shop: { provider: "stripe", secrets: [SECRET] } };
  expect(await apply(gateway, { sources })).toEqual(["update shop secrets"]);
  expect(await names(gateway, "/destinations")).toEqual(["app"]);
});

test("a dry run reports what the real run does, and leaves no trace", async () => {
  const gateway = await startGateway();
  await gateway.destination("old", { url: URL });
  const audit = await gateway.list("/audit");
  const planned = await apply(gateway, { ...FILE, prune: true, dryRun: true });
  expect(planned).toEqual(["create shop", "delete old", "create app"]);
  expect(await names(gateway, "/destinations")).toEqual(["old"]);
  expect(await gateway.list("/audit")).toEqual(audit);

  expect(await apply(gateway, { ...FILE, prune: true })).toEqual(planned);
  expect(await names(gateway, "/destinations")).toEqual(["app"]);
  expect(await names(gateway, "/sources")).toEqual(["shop", "stripe"]);
});

test("one error stops it all, and names the field from the top", async () => {
  const gateway = await startGateway();
  const destinations = { app: { ...FILE.destinations.app, timeout: 30 } };
  expect(await gateway.api("POST", "/apply", { ...FILE, destinations })).toMatchObject({
    status: 400,
    body: { error: { param: "destinations.app.timeout" } },
  });
  expect(await names(gateway, "/sources")).toEqual(["stripe"]);
});

test("prune refuses to delete a source that a listed destination takes", async () => {
  const gateway = await startGateway();
  await apply(gateway, FILE);
  const response = await gateway.api("POST", "/apply", { ...FILE, sources: {}, prune: true });
  expect(response.body.error?.param).toBe("destinations.app.sources.0");
  expect(await names(gateway, "/sources")).toEqual(["shop", "stripe"]);
});
