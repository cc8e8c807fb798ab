import { expect, test } from "vitest";
import { MIB } from "../../src/model/units.js";
import { warningLevel } from "../../src/monitor/incidents/disk-conditions.js";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";

const GIB = 1024 * MIB;

test.each([
  ["a new store on a large disk", MIB, 500 * GIB, 512 * MIB],
  ["a large store", 100 * GIB, 500 * GIB, 25 * GIB],
  ["a store that is most of its disk", 400 * GIB, 500 * GIB, 50 * GIB],
  ["a small disk", MIB, 100 * MIB, 10 * MIB],
])("the warning level of %s", (_name, used, diskSize, level) => {
  expect(warningLevel({ room: 0, reserve: 0, used, diskSize })).toBe(level);
});

test("room that comes and goes is one incident, which escalates once", async () => {
  const gateway = await startGateway({ started: false });
  await gateway.ok("PUT", "/alert-channels/ops", {
    kind: "webhook",
    url: (await startReceiver()).url,
  });
  async function lookWith(room) {
    const disk = { room, used: 1.5 * GIB, diskSize: 20 * GIB, reserve: 64 * MIB };
    gateway.core.admin.store.readDiskRoom = async () => disk;
    await gateway.core.watch.look();
    gateway.clock.advance("11s");
    await gateway.core.watch.look();
    return (await gateway.list("/incidents?status=open")).map(({ summary }) => summary);
  }
  expect(await lookWith(600 * MIB)).toEqual([]);
  expect(await lookWith(500 * MIB)).toEqual([
    "The disk has room for 500 MiB more of events. The store holds 1.5 GiB, on a disk of 20 GiB.",
  ]);
  for (const room of [0, MIB, 0, 600 * MIB]) expect(await lookWith(room)).toHaveLength(1);
  expect(await lookWith(700 * MIB)).toEqual([]);
  const queued = await gateway.database.sql("select alert from alerts order by seq");
  expect(queued.map(({ alert }) => JSON.parse(alert).type)).toEqual([
    "incident.opened",
    "incident.escalated",
    "incident.resolved",
  ]);
});
