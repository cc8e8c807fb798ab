// With the local queue and batched completion that its documentation advises for throughput.
import { Logger, run } from "graphile-worker";
import pg from "pg";
import { CONCURRENCY, forward, serve } from "./relay.js";

const connectionString = process.env.DATABASE_URL;
const ingest = new pg.Pool({ connectionString, max: 16 });
await ingest.query("create table seen (id text primary key)");

await run({
  taskList: { forward: ({ body }) => forward(body) },
  logger: new Logger(() => () => {}),
  noHandleSignals: true,
  preset: {
    worker: {
      connectionString,
      concurrentJobs: CONCURRENCY,
      maxPoolSize: 10,
      localQueue: { size: 500 },
      completeJobBatchDelay: 0,
      failJobBatchDelay: 0,
    },
  },
});

// A job's key is forgotten when it finishes, so dedupe needs a table. One statement does both.
const text = `
  with fresh as (insert into seen values ($1) on conflict do nothing returning id)
  select (graphile_worker.add_job('forward', $2::json)).id from fresh`;

serve((body) => {
  const event = body.toString();
  const values = [JSON.parse(event).id, JSON.stringify({ body: event })];
  return ingest.query({ name: "accept", text, values });
});
