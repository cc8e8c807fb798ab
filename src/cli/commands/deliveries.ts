import { type Command, Option } from "commander";
import { HookledgerError } from "../../model/errors.js";
import type { DeliveryDetail, DeliveryRecord } from "../../model/records/delivery.js";
import { formatDuration } from "../../model/units.js";
import { details, type Table, table, time } from "../layout.js";
import { type Lines, note } from "../output.js";
import { addCommand, addGroup, path, type Run, wrongUsage } from "./frame.js";
import { ATTEMPTS, destinationName, outcome } from "./parts/attempts.js";
import { type BulkFlags, bulkOptions, currentOption, runJob } from "./parts/bulk.js";
import { deliveryFilters } from "./parts/history-filters.js";
import { addList, type Filters, queryOf } from "./parts/listing.js";

const COLUMNS: Table<DeliveryRecord>["columns"] = {
  ID: (delivery) => delivery.id,
  CREATED: (delivery) => time(delivery.createdAt),
  TYPE: (delivery) => delivery.provider.eventType,
  DESTINATION: destinationName,
  TRIES: (delivery) => delivery.attemptCount,
  RESULT: (delivery) => (delivery.attemptCount > 0 ? outcome(delivery) : null),
};

function nextTry({ nextAttemptAt }: DeliveryRecord): string | null {
  if (nextAttemptAt === null) return null;
  const wait = Date.parse(nextAttemptAt) - Date.now();
  return wait > 0 ? `in ${formatDuration(wait)}` : "due now";
}

function describe({ attempts, waitingFor, ...delivery }: DeliveryDetail): Lines {
  const lines = [...details(delivery), ""];
  lines.push(...(attempts.length === 0 ? ["No attempts."] : table(attempts, ATTEMPTS)));
  if (waitingFor !== null) {
    lines.push("", `Waiting: ${waitingFor}`);
  } else if (delivery.nextAttemptAt !== null) {
    lines.push("", `Next try: ${time(delivery.nextAttemptAt)} (${nextTry(delivery)})`);
  } else if (delivery.status === "failed") {
    lines.push("", `No try is left. To send it again: hookledger dlq retry ${delivery.id}`);
  }
  return lines;
}

/** An id that is refused does not stop the rest. Any other failure would only repeat, so it does. */
async function forEachId(ids: string[], work: (id: string) => Promise<void>): Promise<void> {
  for (const id of new Set(ids)) {
    try {
      await work(id);
    } catch (error) {
      if (!(error instanceof HookledgerError) || ![404, 409].includes(error.status)) throw error;
      note(`error: ${error.message.includes(id) ? "" : `${id}: `}${error.message}`);
      process.exitCode = 1;
    }
  }
}

const ACTIONS = {
  retry: "try deliveries now, under the same webhook-id",
  replay: "send their events again as new deliveries, under new webhook-ids",
  resend: "retry deliveries, or replay those that are already delivered",
  discard: "give up on deliveries, and keep their history",
};
type Verb = keyof typeof ACTIONS;

function actOnIds({ api, args, flags, show }: Run<BulkFlags>, verb: Verb): Promise<void> {
  const body = flags.current ? { payload: "current" } : undefined;
  return forEachId(args, async (id) => {
    const target = path`/deliveries/${id}/${verb}`;
    const delivery = await api.json<DeliveryDetail>("POST", target, { body, has: "attempts" });
    let result = verb === "discard" ? "is discarded" : "is queued for another try";
    if (delivery.id !== id) result = `is replayed as ${delivery.id}`;
    show(delivery, () => [`${id} ${result}.`]);
  });
}

function deadLetterFilters(): Filters {
  const { status: _status, ...filters } = deliveryFilters();
  return filters;
}

function addDeadLetterAction(group: Command, verb: Exclude<Verb, "resend">): void {
  const filters = deadLetterFilters();
  addCommand<BulkFlags & { all?: boolean }>(group, {
    usage: `${verb} [ids...]`,
    description: ACTIONS[verb],
    options: [
      new Option("--all", "every dead letter"),
      ...Object.values(filters),
      ...bulkOptions(verb),
    ],
    examples: [
      `dlq ${verb} dlv_… dlv_…`,
      `dlq ${verb} --destination billing --since 2h --dry-run`,
      `dlq ${verb} --all`,
    ],
    run(run) {
      const { args, flags, command } = run;
      const filter = queryOf(filters, command);
      const isBulk = flags.all || Object.keys(filter).length > 0;
      if (args.length === 0) {
        if (!isBulk) wrongUsage(command, "give ids, a filter such as --destination, or --all.");
        return runJob(run, verb, { ...filter, status: "failed" });
      }
      if (isBulk || flags.dryRun || flags.detach || flags.idempotencyKey !== undefined) {
        wrongUsage(
          command,
          "ids do not go with filters, --all, --dry-run, --detach or --idempotency-key.",
        );
      }
      return actOnIds(run, verb);
    },
  });
}

function addGet(group: Command): void {
  addCommand(group, {
    usage: "get <ids...>",
    aliases: ["show", "inspect"],
    description: "show deliveries, with their attempts, hints and next try",
    examples: [`${group.name()} get dlv_…`],
    async run({ api, args, show }) {
      let gap: Lines = [];
      await forEachId(args, async (id) => {
        const target = path`/deliveries/${id}`;
        const delivery = await api.json<DeliveryDetail>("GET", target, { has: "attempts" });
        show(delivery, () => [...gap, ...describe(delivery)]);
        gap = [""];
      });
    },
  });
}

export function addDeliveryCommands(program: Command): void {
  const group = addGroup(program, "deliveries", {
    description: "see where events went, and retry, replay or discard them",
    examples: ["deliveries --status pending", "deliveries get dlv_…"],
  });
  addList<DeliveryRecord>(group, {
    path: "/deliveries",
    plural: "deliveries",
    description: "list deliveries, newest first",
    examples: [
      "deliveries list --destination billing --since 2h",
      "deliveries list --provider-id evt_… --json",
    ],
    filters: deliveryFilters(),
    columns: { ...COLUMNS, STATUS: (delivery) => delivery.status, "NEXT TRY": nextTry },
  });
  addGet(group);
  for (const verb of Object.keys(ACTIONS) as Verb[]) {
    addCommand<BulkFlags>(group, {
      usage: `${verb} <ids...>`,
      description: ACTIONS[verb],
      options: verb === "discard" ? [] : [currentOption()],
      examples: [`deliveries ${verb} dlv_… dlv_…`],
      run: (run) => actOnIds(run, verb),
    });
  }
}

export function addDeadLetterCommands(program: Command): void {
  const group = addGroup(program, "dlq", {
    description: "the dead-letter queue: deliveries with no try left",
    examples: ["dlq", "dlq get dlv_…", "dlq retry dlv_…", "dlq retry --all"],
  });
  addList<DeliveryRecord>(group, {
    path: "/deliveries",
    query: { status: "failed" },
    plural: "dead letters",
    description: "list dead letters, newest first",
    examples: ["dlq list --destination billing --error timeout"],
    filters: deadLetterFilters(),
    columns: COLUMNS,
  });
  addGet(group);
  for (const verb of ["retry", "replay", "discard"] as const) addDeadLetterAction(group, verb);
}
