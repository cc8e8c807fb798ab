import { Command } from "commander";
import { stringify } from "yaml";
import { countUpTo, rounded, runToEnd, someOf } from "../command.js";
import { CONTENDERS } from "../contenders.js";
import { withTrial } from "../trial.js";
import { measureAtScale } from "./measure.js";

const ENGINES = ["sqlite", "postgres"];
const LARGEST_BURST = 20_000;

const { events, seconds, only } = new Command("npm run bench:scale --")
  .description("Fills a store in a soak, and measures it empty and full, on loopback.")
  .option("--events <count>", "events to store and to leave pending", countUpTo(1e7), 1_000_000)
  .option("--seconds <count>", "the length of the soak", countUpTo(7200), 600)
  .option("--only <names>", `from: ${ENGINES.join(", ")}`, someOf(ENGINES), ENGINES)
  .exitOverride((error) => process.exit(error.exitCode === 0 ? 0 : 2))
  .parse()
  .opts<{ events: number; seconds: number; only: string[] }>();

await runToEnd(async (interrupted) => {
  const size = { events, seconds, burst: Math.min(LARGEST_BURST, Math.ceil(events / 5)) };
  for (const contender of CONTENDERS.filter(({ name }) => only.includes(name))) {
    const say = (message: string): void => console.error(`${contender.name}: ${message}`);
    const plan = { deadlineSeconds: 3 * seconds + 600, interrupted, say };
    const figures = await withTrial(contender, plan, (trial) => measureAtScale(trial, size, say));
    console.log(stringify({ [contender.name]: figures }, rounded));
  }
});
