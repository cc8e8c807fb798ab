import { expect, test } from "vitest";
import { currentSurface, recordedSurface, without } from "./surface.js";

const current = await currentSurface();

test("no route, command, flag, variable, setting or export has disappeared", () => {
  const advice = "Users' programs depend on these. Put them back, if need be as aliases";
  expect(without(recordedSurface(), current), advice).toEqual([]);
});

test("each new one is recorded", () => {
  const advice = 'Run "npm run freeze-surface", and commit test/release/surface.txt';
  expect(without(current, recordedSurface()), advice).toEqual([]);
});
