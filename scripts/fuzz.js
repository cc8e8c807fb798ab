/** Runs the parsers' properties with many more cases: `npm run fuzz -- --seconds 90 --seed 7`. */
import { spawnSync } from "node:child_process";
import { randomInt } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { parseArgs } from "node:util";

const FOLDER = "test/bad-input/parsers";

const { values } = parseArgs({
  options: {
    seconds: { type: "string", default: "60" },
    seed: { type: "string", default: String(randomInt(2 ** 31)) },
  },
});
for (const [flag, value] of Object.entries(values)) {
  if (/^[1-9]\d{0,9}$/.test(value)) continue;
  console.error(`error: --${flag} takes a whole number above zero.`);
  process.exit(2);
}

const sources = readdirSync(FOLDER).map((file) => readFileSync(`${FOLDER}/${file}`, "utf8"));
const count = sources.join("\n").match(/^property\(/gm).length;
console.log(`Fuzzing ${count} properties for ${values.seconds} s with --seed ${values.seed}`);

const vitest = ["node_modules/vitest/vitest.mjs", "run", "--project=sqlite", "--maxWorkers=1"];
const FUZZ_MS = String(Math.ceil((Number(values.seconds) * 1000) / count));
const { status } = spawnSync(process.execPath, [...vitest, "--reporter=verbose", FOLDER], {
  stdio: "inherit",
  env: { ...process.env, FUZZ_SEED: values.seed, FUZZ_MS },
});
process.exit(status ?? 1);
