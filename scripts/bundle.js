// Loading hundreds of small modules is most of a start, and every SQLite thread does it anew.
// So the command line and the thread are bundled, with the two libraries that have the most files.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { build, transform } from "esbuild";
import { licenceNotices } from "./licence-notices.js";

const BUNDLED = ["kysely", "zod"];

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const { dependencies, optionalDependencies, peerDependencies } = manifest;
const packages = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies });

/** Most of zod's size is its messages in other languages. */
const englishOnly = {
  name: "english-only",
  setup(bundler) {
    bundler.onLoad({ filter: /zod.v4.locales.index\.js$/ }, () => ({ contents: "export {};" }));
  },
};

/**
 * Nothing in model/ has a side effect, but a bundler cannot know that of a schema. Marked as pure,
 * the unused ones go, and zod with them, which halves a thread's start.
 */
const pureConstants = {
  name: "pure-constants",
  setup(bundler) {
    bundler.onLoad({ filter: /src.model.[\w-]+\.ts$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path, "utf8"), { loader: "ts" });
      const constant = /^((?:export )?const \w+ = )(.+?);\n(?![\s}\])])/gms;
      return { contents: code.replace(constant, "$1/* @__PURE__ */ (() => ($2))();\n") };
    });
  },
};

const common = { bundle: true, platform: "node", target: "node20", metafile: true };

rmSync("dist/cli", { recursive: true, force: true });
rmSync("dist/store/sqlite/worker.js", { force: true });
const built = await Promise.all([
  build({
    ...common,
    entryPoints: ["src/cli/main.ts"],
    outdir: "dist/cli",
    format: "esm",
    splitting: true,
    external: packages.filter((name) => !BUNDLED.includes(name)),
    plugins: [englishOnly],
  }),
  build({
    ...common,
    entryPoints: ["src/store/sqlite/worker.ts"],
    outfile: "dist/store/sqlite/worker.cjs",
    format: "cjs",
    minifyWhitespace: true,
    lineLimit: 200,
    external: ["better-sqlite3"],
    plugins: [pureConstants],
  }),
]);
const inputs = built.flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync("dist/THIRD-PARTY-LICENCES.txt", licenceNotices(inputs));
