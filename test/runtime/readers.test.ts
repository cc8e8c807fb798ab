import { expect, test } from "vitest";
import { Readers } from "../../src/store/sqlite/readers.js";

test.for([
  [10, 1],
  [2000, 2],
])("a read beside one that last took %i ms goes to thread %i", async ([tookMs, thread]) => {
  let [now, started] = [0, 0];
  function start() {
    const number = ++started;
    async function call(name) {
      if (name === "readGauges") now += tookMs;
      return number;
    }
    return { ended: false, busyMs: 0, call };
  }
  const readers = new Readers(start, () => now);
  await readers.call("readGauges", []);

  const together = [readers.call("readGauges", []), readers.call("listEvents", [])];

  expect(await Promise.all(together)).toEqual([1, thread]);
});
