/** Installs the package as a user would, outside the checkout, and uses it there. */
import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { checkServe } from "./serve.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const LONGEST_STEP_MS = 20 * 60_000;
const { devDependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

const inherited = Object.entries(process.env).filter(
  ([name]) =>
    !/^(HOOKLEDGER_|STRIPE_|PORT$|npm_(package|lifecycle|config_local_prefix))/.test(name),
);
const env: NodeJS.ProcessEnv = {
  ...Object.fromEntries(inherited),
  // `npm run` puts the checkout's tools on the path, where they could stand in for missing ones.
  PATH: process.env.PATH?.replaceAll(join(ROOT, "node_modules", ".bin"), ""),
  // Where SQLite has to be compiled, this takes a fraction of the time.
  CFLAGS: "-O0",
  CXXFLAGS: "-O0",
};

function run(cwd: string, command: string, ...args: string[]): void {
  console.log(`  ${command} ${args.join(" ")}`);
  const result = spawnSync(command, args, { cwd, env, encoding: "utf8", timeout: LONGEST_STEP_MS });
  if (result.status === 0) return;
  throw new Error(`It failed in ${cwd}.\n${result.error ?? ""}${result.stdout}${result.stderr}`);
}

async function checkInstalled(folder: string, spec: string): Promise<void> {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }\n');
  const install = ["install", "--no-audit", "--no-fund", "--prefer-offline"];
  run(folder, "npm", ...install, spec);
  console.log("  npx hookledger serve");
  await checkServe(folder, env);

  const tools = ["typescript", "@types/node"].map((name) => `${name}@${devDependencies[name]}`);
  run(folder, "npm", ...install, "--save-dev", ...tools);
  cpSync(new URL("./program.ts", import.meta.url), join(folder, "program.ts"));
  const strict = ["--strict", "--module", "nodenext", "--target", "es2023", "--types", "node"];
  run(folder, "npx", "--no", "--", "tsc", ...strict, "program.ts");
  run(folder, "node", "program.js");
}

const scratch = mkdtempSync(join(tmpdir(), "hookledger-package-"));
try {
  console.log("Packing");
  run(ROOT, "npm", "pack", "--pack-destination", scratch);
  const tarball = join(scratch, readdirSync(scratch)[0] ?? "");
  run(ROOT, "npx", "--no", "--", "publint", "run", "--strict", tarball);
  run(ROOT, "npx", "--no", "--", "attw", tarball, "--profile", "esm-only");

  console.log("From the tarball");
  await checkInstalled(join(scratch, "tarball"), tarball);
  console.log("From a git URL, at the last commit");
  await checkInstalled(join(scratch, "git"), `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`);
  console.log("The package works from both.");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
