import { createReadStream, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { stringify } from "yaml";
import { MINUTE } from "../../src/model/units.js";
import { Vault } from "../../src/store/bodies/vault.js";
import { withPostgres } from "../../src/store/maintenance/with-postgres.js";
import { openWriter } from "../../src/store/sqlite/connection.js";
import { sqliteTx } from "../../src/store/sqlite/engine.js";
import { runSql, startPostgres } from "../../test/support/postgres-server.js";
import { countUpTo, rounded, runToEnd, someOf } from "../command.js";
import { beside, type Contender, ONE, startHookledger } from "../contenders.js";
import { callAdmin } from "../scale/admin.js";
import { latencyOf, median } from "../statistics.js";
import { type Trial, withTrial } from "../trial.js";
import { fillFormat1, PLAIN_TEXTS } from "./format-1.js";

const ENGINES = ["sqlite", "postgres"];
const PER_SECOND = 200;

const { events, only } = new Command("npm run bench:upgrade --")
  .description("Upgrades a store of format 1 while events arrive, on loopback.")
  .option("--events <count>", "events in the store", countUpTo(1e7), 1_000_000)
  .option("--only <names>", `from: ${ENGINES.join(", ")}`, someOf(ENGINES), ENGINES)
  .exitOverride((error) => process.exit(error.exitCode === 0 ? 0 : 2))
  .parse()
  .opts<{ events: number; only: string[] }>();

const CONTENDERS: Contender[] = [
  {
    name: "sqlite",
    async start(stage) {
      mkdirSync(join(stage.folder, "data"));
      const connection = openWriter(join(stage.folder, "data", "hookledger.db"));
      await fillFormat1(sqliteTx(connection, new Vault()), events).finally(connection.close);
      return startHookledger(stage, ONE);
    },
  },
  {
    name: "postgres",
    start: async (stage) =>
      beside(await startPostgres(), async (url) => {
        await withPostgres({ url }, ({ transact }) =>
          transact(MINUTE, async (tx, query) => {
            await query("set local enable_seqscan = on");
            await fillFormat1(tx, events);
          }),
        );
        await runSql(url, "vacuum analyze");
        return startHookledger(stage, ONE, { HOOKLEDGER_DATABASE: url });
      }),
  },
];

async function seconds(work: () => Promise<unknown>): Promise<number> {
  const startedAt = performance.now();
  await work();
  return (performance.now() - startedAt) / 1000;
}

/** Reads every file of the running store, its log included. */
async function holdsPlainText(folder: string): Promise<boolean> {
  for (const name of readdirSync(folder)) {
    for await (const chunk of createReadStream(join(folder, name), { highWaterMark: 1 << 24 })) {
      if (PLAIN_TEXTS.some((text) => chunk.includes(text))) return true;
    }
  }
  return false;
}

async function measure(
  { stage, running, ledger, send }: Trial,
  say: (text: string) => void,
): Promise<object> {
  const admin = async (
    method: string,
    path: string,
  ): Promise<{ conversion?: { percent: number } }> =>
    JSON.parse(await callAdmin(running, method, path));
  const upgradeSeconds = await seconds(() => admin("POST", "/store/upgrade"));
  const responseP99s: number[] = [];
  const conversionSeconds = await seconds(async () => {
    for (
      let status = await admin("GET", "/store");
      status.conversion;
      status = await admin("GET", "/store")
    ) {
      say(`converted ${status.conversion.percent}%`);
      responseP99s.push(latencyOf((await send(5 * PER_SECOND, PER_SECOND)).trips).responseP99Ms);
      ledger.forget();
    }
  });
  say("searching every body");
  const searchSeconds = await seconds(() => admin("GET", "/events?q=nowhere"));
  if (running.server === undefined && (await holdsPlainText(join(stage.folder, "data")))) {
    throw new Error("plain text is left in the store's files");
  }
  const responseP99Ms = { medianStep: median(responseP99s), worstStep: Math.max(...responseP99s) };
  const readySeconds = running.readyMs / 1000;
  return { readySeconds, upgradeSeconds, conversionSeconds, responseP99Ms, searchSeconds };
}

await runToEnd(async (interrupted) => {
  for (const contender of CONTENDERS.filter(({ name }) => only.includes(name))) {
    const say = (message: string): void => console.error(`${contender.name}: ${message}`);
    say("filling a store of format 1");
    const plan = { deadlineSeconds: 600 + events / 500, interrupted, say };
    const figures = await withTrial(contender, plan, (trial) => measure(trial, say));
    console.log(stringify({ [contender.name]: figures }, rounded));
  }
});
