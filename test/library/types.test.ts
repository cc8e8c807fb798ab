import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { DEPENDENCIES, installWith, ROOT, runNode } from "./installed.js";

/** What a sample may take from the page around it. */
const GIVEN = `
  declare const hookledger: import("hookledger").Hookledger;
  declare const app: import("express").Express;
  declare const request: Request;
  declare function grantAccess(customer: unknown): Promise<void>;
  declare function findOrder(id: string): Promise<{ locked: boolean } | undefined>;`;

const compilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  target: "es2023",
  module: "nodenext",
  moduleDetection: "force",
  types: ["node"],
  noEmit: true,
};

test("the manual's samples compile, and an event's name gives its type", async () => {
  const folder = installWith([...DEPENDENCIES, "express", "@types/express", "@types/node"]);
  const write = (name, text) => writeFileSync(join(folder, name), text);
  let samples = 0;
  for (const page of ["docs/library.md", "README.md"]) {
    const text = readFileSync(join(ROOT, page), "utf8");
    for (const { 1: code, index } of text.matchAll(/^```ts\n(.*?)^```/gms)) {
      if (page === "README.md" && !code.includes('from "hookledger')) continue;
      const line = text.slice(0, index).split("\n").length;
      write(`${page.replace(/\W/g, "-")}-line-${line}.ts`, code);
      samples++;
    }
  }
  cpSync(new URL("./typed-events.ts", import.meta.url), join(folder, "typed-events.ts"));
  write("given.d.ts", GIVEN);
  write("package.json", '{"type":"module"}');
  write("tsconfig.json", JSON.stringify({ compilerOptions }));

  const { code, stdout } = await runNode(folder, [join(ROOT, "node_modules/typescript/bin/tsc")]);
  expect({ code, stdout }).toEqual({ code: 0, stdout: "" });
  expect(samples).toBeGreaterThan(10);
}, 120_000);
