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

/** A provider loads its samples and its API client on use, and the SQLite thread uses neither. */
const withoutLazyImports = {
  name: "without-lazy-imports",
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ kind }) =>
      kind === "dynamic-import" ? { external: true } : undefined,
    );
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
    plugins: [withoutLazyImports],
  }),
]);
// Loading zod would double a thread's start, so the store imports no schema but as a type.
const [, { metafile: thread }] = built;
const usesZod = ([, { imports }]) => imports.some(({ original }) => original === "zod");
const schemas = Object.entries(thread.inputs).filter(usesZod);
if (schemas.length > 0) {
  throw new Error(
    `The SQLite thread must not load zod, but imports ${schemas.map(([file]) => file)}.`,
  );
}

const inputs = built.flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync("dist/THIRD-PARTY-LICENCES.txt", licenceNotices(inputs));
