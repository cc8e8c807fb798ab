import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import Database from "better-sqlite3";
import { expect, onTestFinished, test } from "vitest";
import { expectRecovery, expectRefusing, SLOW } from "../cluster/fixtures.js";
import { scratchFolder } from "../support/folder.js";
import { startServe } from "../support/process.js";
import { gate, startReceiver } from "../support/receiver.js";

/** `fail` breaks the store in the middle of an attempt, and returns the function that fixes it. */
async function expectToOutlast(fail, cause) {
  const data = scratchFolder();
  const { passed, open } = gate();
  const receiver = await startReceiver(() => passed);
  const gateway = await startServe(["--data", data, "--forward-to", receiver.url]);
  await gateway.send();
  await receiver.received();

  const fix = fail(`${data}/hookledger.db`, gateway.child.pid);
  open();
  const event = await expectRefusing(gateway);
  await expect.poll(() => gateway.stderr).toMatch(cause);
  expect(await gateway.list("/events")).toHaveLength(1);

  fix();
  await expectRecovery(gateway, receiver, event);
  await gateway.deliveries("status=delivered", 2);
  expect(receiver.requests).toHaveLength(2);
}

function fill(file, pid) {
  const cap = (size) => execFileSync("prlimit", [`--pid=${pid}`, `--fsize=${size}:`]);
  cap(statSync(`${file}-wal`).size);
  return () => cap("unlimited");
}

function lock(file) {
  const other = new Database(file);
  onTestFinished(() => void other.close());
  other.exec("begin immediate");
  return () => other.exec("rollback");
}

test.runIf(process.platform === "linux")("a full store gives a 503, and recovers", SLOW, () =>
  expectToOutlast(fill, /disk I\/O error|disk is full/),
);

test("a store that another program has locked gives a 503, and recovers", SLOW, () =>
  expectToOutlast(lock, /database is locked/),
);
