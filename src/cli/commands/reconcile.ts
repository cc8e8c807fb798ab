import { type Command, Option } from "commander";
import { HookledgerError } from "../../model/errors.js";
import type { JobRecord } from "../../model/records/job.js";
import type { Statement } from "../../providers/stripe/reconcile-state.js";
import { time } from "../layout.js";
import { type Lines, note } from "../output.js";
import { addCommand, path } from "./frame.js";
import { moment } from "./parts/history-filters.js";
import { followJob } from "./parts/job-progress.js";

interface ReconcileFlags {
  source: string;
  since?: string;
  dryRun?: boolean;
  json?: boolean;
}

function statementLines(statement: Statement, { dryRun, status }: JobRecord): Lines {
  const { since, until, listed, known, recovered, reads, deliveries = {} } = statement;
  if (since === null) {
    const early = "Nothing to compare yet. To look at earlier events, give --since.";
    return status === "done" ? [early] : [];
  }
  const outcomes = Object.entries(deliveries).map(([outcome, count]) => `${count} ${outcome}`);
  const rows = [
    [status === "done" ? "Compared" : "Compared in part", `${time(since)} to ${time(until)}`],
    ["Stripe listed", listed],
    ["Already held", known],
    [dryRun ? "Would recover" : "Recovered", recovered],
    ["Deliveries", outcomes.join(", ") || "not counted"],
    ["API reads", reads],
  ] as const;
  return rows.map(([label, value]) => `${label.padEnd(18)}${value}`);
}

export function addReconcileCommand(program: Command): void {
  addCommand<ReconcileFlags>(program, {
    usage: "reconcile",
    description: "compare a source with Stripe, and take in the events that never came",
    options: [
      new Option("--source <name>", "the source to compare").default("stripe"),
      new Option("--since <time>", "from this time, or this long ago: 3d").argParser(moment),
      new Option("--dry-run", "only count what is missing"),
    ],
    examples: ["reconcile", "reconcile --since 7d --dry-run"],
    async run({ api, flags, show }) {
      const started = await api.json<JobRecord>("POST", path`/sources/${flags.source}/reconcile`, {
        body: { since: flags.since, dryRun: flags.dryRun },
        has: "total",
      });
      const job = await followJob(api, started, flags);
      const statement = job.result as Statement | null;
      show(job, () => (statement === null ? [] : statementLines(statement, job)));
      for (const warning of flags.json ? [] : (statement?.warnings ?? []))
        note(`warning: ${warning}`);
      if (job.status === "done") return;
      throw new HookledgerError(409, "job_failed", job.error ?? `${job.id} was ${job.status}.`);
    },
  });
}
