import { createHookledger } from "hookledger";
import pg from "pg";
import { listenAsWorker } from "../shared/listen.js";

const { DATABASE_URL } = process.env;
if (!DATABASE_URL) {
  console.error("Set DATABASE_URL to a PostgreSQL database that this example may add tables to.");
  process.exit(2);
}

const pool = new pg.Pool({ connectionString: DATABASE_URL });
pool.on("error", (error) => console.error(`Lost an idle connection: ${error.message}`));
await pool.query(`
  create table if not exists orders (session text primary key, amount bigint not null);
  create table if not exists sales (currency text primary key, total bigint not null);
`);

const hookledger = createHookledger({ database: pool });

hookledger.on(
  ["checkout.session.completed", "checkout.session.async_payment_succeeded"],
  // Both writes commit with the delivery or not at all, so no crash or retry repeats them.
  async (event, { db }) => {
    const { id, amount_total, currency } = event.data.object;
    // A replay, or a second event about this session, is another delivery. The primary key stops those.
    const order = await db.query("insert into orders values ($1, $2) on conflict do nothing", [
      id,
      amount_total,
    ]);
    if (order.rowCount === 0) return;
    await db.query(
      `insert into sales values ($1, $2)
       on conflict (currency) do update set total = sales.total + excluded.total`,
      [currency, amount_total],
    );
    console.log(`${id}: fulfilling ${amount_total} ${currency}`);
  },
  {
    name: "fulfilment",
    transaction: true,
    // A bank debit completes its session days before the money comes.
    filter: {
      all: [
        { path: "body.data.object.payment_status", op: "ne", value: "unpaid" },
        { path: "body.data.object.mode", op: "ne", value: "setup" },
      ],
    },
  },
);

await listenAsWorker(hookledger);
await pool.end();
