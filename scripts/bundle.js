// Loading hundreds of small modules is most of a start, and every SQLite thread does it anew.
// So the command line and the thread are bundled, with the two libraries that have the most files.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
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

const common = {
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20",
  external: packages.filter((name) => !BUNDLED.includes(name)),
  plugins: [englishOnly],
  metafile: true,
};

rmSync("dist/cli", { recursive: true, force: true });
const built = await Promise.all([
  build({ ...common, entryPoints: ["src/cli/main.ts"], outdir: "dist/cli", splitting: true }),
  build({ ...common, entryPoints: ["src/store/sqlite/worker.ts"], outdir: "dist/store/sqlite" }),
]);
const inputs = built.flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync("dist/THIRD-PARTY-LICENCES.txt", licenceNotices(inputs));
