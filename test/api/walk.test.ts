import { expect, inject, test } from "vitest";
import { allows } from "../../src/model/settings/access.js";
import { allOperations, fieldsOf, type Operation } from "../support/routes.js";
import { examplesOf, type Project } from "./walk-examples.js";
import { malformed, written } from "./walk-requests.js";
import { type Sent, startScene } from "./walk-scene.js";

type Scene = Awaited<ReturnType<typeof startScene>>;

const DESTROYS = /^DELETE|(erase|apply)$/;

/** So that each example finds what it needs. A retry would leave nothing to discard. */
function rank({ name }: Operation): number {
  return [/^PUT/, /^GET/, /discard$/, /^(?!DELETE)/, /^/].findIndex((stage) => stage.test(name));
}

const all = (await allOperations()).sort((a, b) => rank(a) - rank(b));
const harmless = all.filter(({ name }) => !DESTROYS.test(name));
const destructive = all.filter(({ name }) => DESTROYS.test(name));
const operations = [...harmless, ...destructive];
const reads = operations.filter(({ method }) => method === "GET");
const SLOW = { timeout: 180_000 };

/** Routes whose examples name something that does not exist, or has been deleted. */
const REFUSED = {
  "GET /assets/{file}": 404,
  "GET /v2/*": 404,
  "POST /api/v1/jobs/{id}/cancel": 409,
  "DELETE /v2/core/event_destinations/{id}": 404,
};

function requestsOf(
  operation: Operation,
  key: string | undefined,
  caller: Project,
  owner = caller,
): Sent[] {
  return examplesOf(operation, caller, owner).map((example) => written(operation, example, key));
}

async function inParallel<Item>(items: Iterable<Item>, work: (item: Item) => Promise<unknown>) {
  const shared = [...items].values();
  async function worker(): Promise<void> {
    for (const item of shared) await work(item);
  }
  await Promise.all(Array.from({ length: 8 }, worker));
}

/** Everything that a project can read about itself, except values that change on their own. */
async function stateOf({ send }: Scene, project: Project): Promise<Record<string, string>> {
  const moving =
    /stats|metrics|monitors|alert-channels|reconcile|listen|audit|jobs$|projects|openapi/;
  const state = {};
  await inParallel(reads, async (operation) => {
    if (moving.test(operation.path)) return;
    const [sent] = requestsOf(operation, project.key, project);
    state[operation.name] = (await send(project, sent)).text;
  });
  return state;
}

test("each route refuses a weaker key, serves its owner, and shows no secret", SLOW, async () => {
  const { projects, send, finish } = await startScene("default");
  const [owner] = projects;
  const signIn = {
    method: "POST",
    url: "/api/v1/session",
    headers: { "hookledger-dashboard": "1" },
  };
  const session = await send(owner, { ...signIn, body: JSON.stringify({ key: owner.keys.read }) });
  const [cookie] = session.headers["set-cookie"][0].split(";");

  await inParallel(operations, async (operation) => {
    const { name, scope, path } = operation;
    const [sent] = requestsOf(operation, undefined, owner);
    const statusWith = async (headers) => (await send(null, { ...sent, headers })).status;
    if (path.startsWith("/in/")) expect.soft(await statusWith({}), name).toBe(400);
    if (scope === null) return;
    const isStripe = /^\/v[12]\//.test(path);
    const refusals = [
      [{}, 401],
      [{ authorization: "Bearer sk_hl_unknown0123456789abcdefghij" }, 401],
      [{ authorization: "Basic \xff" }, 401],
      [{ ...sent.headers, cookie: `${cookie.slice(0, -4)}AAAA` }, 401],
      [{ cookie }, isStripe ? 401 : 403],
    ];
    for (const held of ["read", "write"].filter((one) => !allows(one, scope))) {
      refusals.push([{ authorization: `Bearer ${owner.keys[held]}` }, 403]);
      if (held === "read") refusals.push([{ ...sent.headers, cookie }, isStripe ? 401 : 403]);
    }
    for (const [headers, status] of refusals) {
      expect.soft(await statusWith(headers), `${name} ${JSON.stringify(headers)}`).toBe(status);
    }
  });

  // The second round reads what the changes left in the audit list, the attempts and the export.
  for (const operation of [...harmless, ...reads, ...destructive]) {
    for (const sent of requestsOf(operation, owner.key, owner)) {
      const { status, text } = await send(owner, sent);
      const advice = `${operation.name} needs a working example in walk-examples.ts: ${text}`;
      expect.soft(status < 300 ? "done" : status, advice).toBe(REFUSED[operation.name] ?? "done");
    }
  }
  expect(await finish()).toEqual([]);
});

test.for([
  ["acme", "default"],
  ["default", "acme"],
])("a key of %s reads and changes nothing of %s", SLOW, async ([callerName, ownerName]) => {
  const scene = await startScene(callerName, ownerName);
  const { gateway, projects, handler, send, finish } = scene;
  const [caller, owner] = projects;
  const empty = {
    ...caller,
    name: "empty",
    mark: "empty",
    secret: "whsec_empty",
    key: (await gateway.ok("PUT", "/projects/empty")).key,
  };
  const deliveries = () =>
    handler.requests.filter(
      ({ path, headers }) => path.includes(owner.mark) && headers["hookledger-event-id"],
    );
  const before = { state: await stateOf(scene, owner), deliveries: deliveries().length };

  // A stranger with no names of its own finds none.
  await inParallel(operations, async (operation) => {
    if (!/\{(name|id)\}/.test(operation.path) || /^PUT|timeline|customers/.test(operation.name))
      return;
    for (const sent of requestsOf(operation, empty.key, empty, owner)) {
      expect.soft((await send(empty, sent)).status, operation.name).toBeOneOf([403, 404]);
    }
  });

  // One with the same names gets as far as it can. An admin of `default` does manage projects and their keys.
  const manages = (path: string) => callerName === "default" && /\/(projects|keys)/.test(path);
  const { event, snapshot, object, customer } = owner.ids;
  const walked = operations.filter(({ path }) => !manages(path));
  await inParallel(walked, async (operation) => {
    const [example] = examplesOf(operation, caller, owner);
    const filters = fieldsOf(operation.query).filter(([name]) =>
      /id$|^(about|q|\w+_(after|before))$/i.test(name),
    );
    for (const [name] of filters) {
      for (const id of [event, snapshot, object, customer]) {
        await send(caller, written(operation, { ...example, query: { [name]: id } }, caller.key));
      }
    }
  });
  for (const operation of walked) {
    for (const sent of requestsOf(operation, caller.key, caller, owner)) {
      // A refused event is rightly recorded by the source that it was sent to.
      if (sent.url.startsWith("/in/")) continue;
      const { status } = await send(caller, sent);
      const namesAnId = Object.values(owner.ids).some((id) => sent.url.includes(id));
      if (namesAnId && !/timeline|customers|wait/.test(sent.url))
        expect.soft(status, operation.name).toBe(404);
    }
  }
  expect({ state: await stateOf(scene, owner), deliveries: deliveries().length }).toEqual(before);
  expect(await finish()).toEqual([]);
});

test("malformed input makes no route fail, then or later", SLOW, async () => {
  const { gateway, projects, send, finish } = await startScene("default");
  const [owner] = projects;
  const shift = Number(inject("engine") === "postgres");
  // A spoilt setting can be a valid one, so the settings are changed last, and put back.
  const isSetting = ({ method }) => method === "PUT" || method === "PATCH";
  const order = [...harmless.filter((one) => !isSetting(one)), ...harmless.filter(isSetting)];
  for (const operation of [...order, ...destructive]) {
    const examples = examplesOf(operation, owner);
    const cases = [...malformed(operation, examples, owner.key, isSetting(operation) ? 0 : shift)];
    // Settings are stored encrypted, so their contents are alike to both engines, which take half each.
    const share = cases.filter((_, index) => !isSetting(operation) || index % 2 === shift);
    await inParallel(share, (sent) => send(owner, sent));
    if (!isSetting(operation)) continue;
    for (const example of examples) await send(owner, written(operation, example, owner.key));
  }
  await gateway.core.watch.look();
  await inParallel(
    reads.flatMap((one) => requestsOf(one, owner.key, owner)),
    (sent) => send(owner, sent),
  );
  expect(await finish()).toEqual([]);
  expect({}.polluted).toBeUndefined();
});
