import { expect, test } from "vitest";
import { readDocument, writeDocument } from "../../src/store/catalog/stored-settings.js";

const KEY = { kind: "destination", projectId: 1, name: "shop" } as const;

const read = (settings) => readDocument(KEY, writeDocument({ settings })).settings;

test("what a document lacks gets its default, also in a block and in a union's variant", () => {
  const stored = {
    eventbridge: { region: "eu-west-1" },
    rateLimit: { count: 5 },
    ordering: { mode: "key" },
  };
  expect(read(stored)).toMatchObject({
    timeout: "30s",
    retry: { preset: "live" },
    eventbridge: { region: "eu-west-1", bus: "default", credentials: null },
    rateLimit: { count: 5, per: "1s" },
    ordering: { mode: "key", hold: "2s", onFailure: "continue" },
  });
  expect(read({ ordering: { mode: "fifo" } }).ordering).toEqual({
    mode: "fifo",
    onFailure: "block",
  });
});

test("what it holds is kept, even where today's rules would refuse it", () => {
  const stored = { concurrency: 5000, breaker: false, rateLimit: null, retry: { delays: [] } };
  const settings = read(stored);
  expect(settings).toMatchObject(stored);
  expect(settings.retry).toEqual({ delays: [] });
});

test("only the upgrades after a document's version run, in order, and before the defaults", () => {
  const step = (mark) => (document, kind) => ({
    ...document,
    settings: { label: `${document.settings.label ?? kind} ${mark}` },
  });
  const upgrades = [step("second"), step("third")];
  const labelOf = (text) => readDocument(KEY, text, upgrades).settings.label;
  const document = { settings: {} };
  expect(labelOf(JSON.stringify(document))).toBe("destination second third");
  expect(labelOf(writeDocument(document, upgrades.slice(0, 1)))).toBe("destination third");
  expect(labelOf(writeDocument(document, upgrades))).toBe("");
});

test("a document of a newer version is refused", () => {
  const text = writeDocument({ settings: {} }, [(document) => document]);
  expect(() => readDocument(KEY, text, [])).toThrow(
    /"shop" was saved by a newer Hookledger, in version 2/,
  );
});
