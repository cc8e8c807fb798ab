/** Records new routes, commands, flags, variables, settings and exports. It never removes one. */
import { writeFileSync } from "node:fs";
import { currentSurface, recordedSurface, SURFACE_FILE, without } from "../test/release/surface.js";

const recorded = recordedSurface();
const current = await currentSurface();
const added = without(current, recorded);
writeFileSync(SURFACE_FILE, `${[...recorded, ...added].sort().join("\n")}\n`);
console.log(
  [...added.map((line) => `+ ${line}`), `Recorded ${added.length} new names.`].join("\n"),
);

const gone = without(recorded, current);
if (gone.length > 0) {
  console.error(`These are gone, and stay in the list. Put them back:\n${gone.join("\n")}`);
  process.exitCode = 1;
}
