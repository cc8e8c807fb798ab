// Preloaded into a command, which then kills itself just before or after its Nth rename.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";

const { renameSync } = fs;
let count = 0;

function reach(moment) {
  if (`${moment} ${count}` === process.env.KILL_AT) process.kill(process.pid, "SIGKILL");
}

fs.renameSync = (from, to) => {
  count++;
  reach("before");
  renameSync(from, to);
  reach("after");
};
syncBuiltinESMExports();
