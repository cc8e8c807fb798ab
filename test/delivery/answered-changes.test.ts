/** After a change is answered, nothing new starts under the old state, wherever a delivery was waiting. */
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, inject, test, vi } from "vitest";
import { snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { gate, startReceiver } from "../support/receiver.js";
import { acceptedBy, BOTH, SURVEY_MS, setStatus } from "./fixtures.js";
import { many } from "./partitions.js";

const COUNT = 6;
const patch = (operator, settings) => operator.ok("PATCH", "/destinations/app", settings);
const doomed = () => snapshotEvent({ object: { customer: "cus_doomed" } });
const sendDoomed = (gateway) => Promise.all(many(COUNT, () => gateway.send(doomed())));
const isHeld = async ({ database }) =>
  (await database.sql("select 1 from queue where owner is not null")).length;

/** Each leaves `COUNT` deliveries claimed and not sent, and returns the function that lets them go on. */
const STALLS = {
  async "a transform"(gateway) {
    const { transformer } = gateway.core.admin;
    const run = transformer.run.bind(transformer);
    const { passed, open } = gate();
    vi.spyOn(transformer, "run").mockImplementation((...args) => passed.then(() => run(...args)));
    await patch(gateway, { transform: "$" });
    await sendDoomed(gateway);
    return open;
  },
  async "a slow name look-up"(gateway, { lookUp }) {
    await sendDoomed(gateway);
    return lookUp.open;
  },
  async "a busy slot"(gateway, { receiver }) {
    // A fast handler gets deliveries claimed ahead. It then stalls on the last of the others.
    const { passed, open } = gate();
    const others = many(40, () => snapshotEvent());
    await patch(gateway, { concurrency: 1, status: "paused" });
    for (const event of others) await gateway.send(event);
    await sendDoomed(gateway);
    receiver.respond = ({ json }) => (json.id === others.at(-1).id ? passed : 200);
    await setStatus(gateway, "enabled");
    await receiver.received(others.length);
    return open;
  },
};

const nothing = (requests) => expect(requests).toEqual([]);

/** Each makes a change, and returns the check of the requests that were waiting, with how many may come. */
const CHANGES = {
  pause: (operator) => patch(operator, { status: "paused" }).then(() => [0, nothing]),
  delete: (operator) => operator.ok("DELETE", "/destinations/app").then(() => [0, nothing]),
  erasure: (operator) =>
    operator.ok("POST", "/customers/cus_doomed/erase").then(() => [0, nothing]),
  async discard(operator) {
    const deliveries = await operator.list("/deliveries?customerId=cus_doomed");
    await Promise.all(deliveries.map(({ id }) => operator.ok("POST", `/deliveries/${id}/discard`)));
    return [0, nothing];
  },
  async "bulk discard"(operator) {
    const filter = { customerId: "cus_doomed", status: "pending" };
    const { id } = await operator.ok("POST", "/jobs", { action: "discard", filter });
    await expect.poll(() => operator.ok("GET", `/jobs/${id}`)).toMatchObject({ status: "done" });
    return [0, nothing];
  },
  async "new URL"(operator, url) {
    await patch(operator, { url: `${url}/new` });
    return [
      COUNT,
      (requests) =>
        expect(requests.map(({ path }) => path)).toEqual(many(COUNT, () => "/hook/new")),
    ];
  },
  async "new secret"(operator) {
    const { secret } = await operator.ok("POST", "/destinations/app/roll-secret", {
      overlap: "0s",
    });
    return [
      COUNT,
      (requests) =>
        expect(requests.map((one) => acceptedBy(one, secret))).toEqual(many(COUNT, () => BOTH)),
    ];
  },
};

async function run(stall, change) {
  const lookUp = gate();
  if (stall !== "a slow name look-up") lookUp.open();
  const lookup = () => lookUp.passed.then(() => ["127.0.0.1"]);
  const gateway = await startGateway({ network: { lookup } });
  // On PostgreSQL the change is made on another node, which sends nothing itself.
  const isShared = inject("engine") === "postgres";
  const operator = isShared
    ? await startGateway({ database: gateway.database, roles: ["ingest"] })
    : gateway;
  const receiver = await startReceiver();
  const url = receiver.url.replace("127.0.0.1", "localhost");
  await gateway.destination("app", { url });
  const goOn = await STALLS[stall](gateway, { receiver, lookUp });
  await expect.poll(() => isHeld(gateway)).toBeGreaterThan(stall === "a busy slot" ? 0 : COUNT - 1);

  const [count, check] = await CHANGES[change](operator, url);
  goOn();

  const waited = () =>
    receiver.requests.filter(({ json }) => json.data.object.customer === "cus_doomed");
  await expect.poll(() => waited().length).toBeGreaterThanOrEqual(count);
  await expect.poll(() => isHeld(gateway)).toBe(0);
  await sleep(SURVEY_MS);
  check(waited());
  // An attempt that was withdrawn is not in the history.
  expect(await gateway.list("/deliveries?error=connect")).toEqual([]);
}

describe("a delivery that is waiting for", () => {
  test.for([
    ["a transform", Object.keys(CHANGES)],
    ["a slow name look-up", ["pause", "discard", "new URL", "new secret"]],
    ["a busy slot", ["pause", "discard", "erasure"]],
  ])("%s obeys each change", async ([stall, changes]) => {
    const runs = changes.map((change) =>
      run(stall, change).catch((cause) =>
        Promise.reject(new Error(`After the ${change}`, { cause })),
      ),
    );
    await Promise.all(runs);
  });
});
