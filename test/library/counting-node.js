// An application whose handler is not idempotent: a second commit of one event would show.
import { createServer } from "node:http";
import { createHookledger } from "hookledger";

const { options, dieAt } = JSON.parse(process.argv[2]);
const schema = options.databaseSchema;
let runs = 0;

const hookledger = createHookledger(options).on(
  "payment_intent.succeeded",
  async (event, { db }) => {
    // A sequence is not rolled back, so it counts every run.
    await db.query(`select nextval('${schema}.test_runs')`);
    await db.query(`insert into ${schema}.test_handled values ($1)`, [event.id]);
    await db.query(`update ${schema}.test_counter set n = n + 1`);
    if (++runs === dieAt) process.kill(process.pid, "SIGKILL");
  },
  { transaction: true, retry: { delays: Array(20).fill("0s") }, breaker: false },
);
await hookledger.start();

const server = createServer(hookledger.node()).listen(0, "127.0.0.1", () =>
  process.send(`http://127.0.0.1:${server.address().port}`),
);
process.on("disconnect", () => process.exit());
