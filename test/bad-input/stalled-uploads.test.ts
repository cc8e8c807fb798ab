import { PassThrough } from "node:stream";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { BodyBudget } from "../../src/intake/body-budget.js";
import { readBody } from "../../src/intake/read-body.js";
import { KIB, MIB } from "../../src/model/units.js";
import { many } from "../delivery/partitions.js";

const FILLER = Buffer.alloc(8 * MIB);

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] }));
afterEach(() => void vi.useRealTimers());

/** An upload that has sent `size` bytes, and has not ended. */
function upload(budget, size) {
  const stream = new PassThrough();
  const result = readBody({ stream, declaredSize: 0, maxSize: 10 * MIB }, budget);
  stream.emit("data", FILLER.subarray(0, size));
  return { stream, result };
}

async function outcome({ stream, result }) {
  stream.emit("end");
  const body = await result;
  return Buffer.isBuffer(body) ? "read" : body.code;
}

test("a drip does not put off the 30 s that a body has", async () => {
  const [inTime, late] = many(2, () => upload(new BodyBudget(), 1));
  vi.advanceTimersByTime(29_999);
  late.stream.emit("data", Buffer.from("a"));
  expect(await outcome(inTime)).toBe("read");
  vi.advanceTimersByTime(1);
  expect(await outcome(late)).toBe("upload_timeout");
});

test("with the memory full of stalled uploads, an ordinary event displaces the oldest", async () => {
  const budget = new BodyBudget();
  const [oldest, next] = many(4096, () => upload(budget, 64 * KIB));
  expect(await outcome(upload(budget, 4 * KIB))).toBe("read");
  expect([await outcome(oldest), await outcome(next)]).toEqual(["overloaded", "read"]);
});

test("a large body displaces only uploads that have had 5 s, and never a whole body", async () => {
  const budget = new BodyBudget();
  const [whole, oldest, next] = many(16, () => upload(budget, 8 * MIB));
  await outcome(whole);
  expect(await outcome(upload(budget, 2 * MIB))).toBe("overloaded");
  vi.advanceTimersByTime(5000);
  expect(await outcome(upload(budget, 2 * MIB))).toBe("read");
  expect([await outcome(oldest), await outcome(next)]).toEqual(["overloaded", "read"]);
  expect(await outcome(upload(budget, 7 * MIB))).toBe("read");
});
