// The job's id is the event's, and finished jobs are kept, which is how it dedupes.
import { Queue, Worker } from "bullmq";
import { Redis } from "ioredis";
import { CONCURRENCY, forward, serve } from "./relay.js";

const connect = () =>
  new Redis(process.env.REDIS_URL, { maxRetriesPerRequest: null, enableAutoPipelining: true });

const queue = new Queue("events", { connection: connect() });
const worker = new Worker("events", (job) => forward(job.data), {
  connection: connect(),
  concurrency: CONCURRENCY,
});
await Promise.all([queue.waitUntilReady(), worker.waitUntilReady()]);

const retries = { attempts: 20, backoff: { type: "exponential", delay: 5000 } };
serve((body) => {
  const text = body.toString();
  return queue.add("forward", text, { ...retries, jobId: JSON.parse(text).id });
});
