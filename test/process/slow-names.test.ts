import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { snapshotEvent } from "../support/events.js";
import { scratchFolder } from "../support/folder.js";
import { runSql } from "../support/postgres-server.js";
import { SERVE_ENV, startServe } from "../support/process.js";
import { startReceiver } from "../support/receiver.js";
import { ENCRYPTION_KEY, newSchema } from "../support/store.js";

// For a name with no dot that the hosts file lacks, glibc opens the file in HOSTALIASES before it
// sends any query. A pipe that nobody writes to makes that look-up hang, and no packet leaves.
const canHang =
  process.report.getReport().header.glibcVersionRuntime !== undefined &&
  existsSync("/etc/nsswitch.conf") &&
  /^hosts:\s+files\s+dns\s*$/m.test(readFileSync("/etc/nsswitch.conf", "utf8"));

test.runIf(canHang)(
  "ten names that never resolve delay neither another destination nor the database",
  async () => {
    const HOSTALIASES = join(scratchFolder(), "aliases");
    execFileSync("mkfifo", [HOSTALIASES]);
    const { url, schema } = newSchema();
    const database = new URL(url.replace("127.0.0.1", "localhost"));
    database.searchParams.set("application_name", schema);
    const env = { ...SERVE_ENV, HOSTALIASES, HOOKLEDGER_ENCRYPTION_KEY: ENCRYPTION_KEY };
    const gateway = await startServe(["--database", database.href, "--database-schema", schema], {
      env,
    });
    const receiver = await startReceiver();
    await gateway.destination("well", {
      url: receiver.url.replace("127.0.0.1", "localhost"),
      eventTypes: ["well"],
    });
    for (let index = 0; index < 10; index++) {
      const settings = {
        eventTypes: ["slow"],
        timeout: "500ms",
        retry: { delays: [] },
        breaker: false,
      };
      await gateway.destination(`slow-${index}`, { url: `https://slow-${index}/`, ...settings });
    }
    for (let count = 0; count < 10; count++) await gateway.send(snapshotEvent({ type: "slow" }));
    await gateway.deliveries("error=timeout", 100);

    await gateway.send(snapshotEvent({ type: "well" }));
    await receiver.received(1);

    await runSql(
      url,
      "select pg_terminate_backend(pid) from pg_stat_activity where application_name = $1",
      [schema],
    );
    await expect
      .poll(async () => (await gateway.send(snapshotEvent({ type: "well" }))).status)
      .toBe(200);
    await receiver.received(2);
  },
);
