// Every SQLite thread loads its modules anew. As one file, that takes a fraction of the time.
import { appendFileSync } from "node:fs";
import { build } from "esbuild";
import { licenceNotices } from "./licence-notices.js";

const outfile = "dist/store/sqlite/worker.js";
const { metafile } = await build({
  entryPoints: ["src/store/sqlite/worker.ts"],
  outfile,
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20",
  external: ["better-sqlite3"],
  metafile: true,
});
appendFileSync(outfile, `/*\n${licenceNotices(Object.keys(metafile.inputs))}*/\n`);
