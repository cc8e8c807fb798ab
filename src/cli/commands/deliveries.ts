import type { Command } from "commander";
import type { DeliveryDetail, DeliveryRecord } from "../../model/delivery.js";
import { HookledgerError } from "../../model/errors.js";
import { formatDuration } from "../../model/units.js";
import { details, type Table, table, time } from "../layout.js";
import { type Lines, note } from "../output.js";
import { ATTEMPTS, outcome } from "./attempts.js";
import { addCommand, addGroup, path } from "./frame.js";
import { deliveryFilters } from "./history-filters.js";
import { addList } from "./listing.js";

const COLUMNS: Table<DeliveryRecord>["columns"] = {
  ID: (delivery) => delivery.id,
  CREATED: (delivery) => time(delivery.createdAt),
  TYPE: (delivery) => delivery.provider.eventType,
  DESTINATION: (delivery) => delivery.destination,
  TRIES: (delivery) => delivery.attemptCount,
  RESULT: outcome,
};

function nextTry({ nextAttemptAt }: DeliveryRecord): string | null {
  if (nextAttemptAt === null) return null;
  const wait = Date.parse(nextAttemptAt) - Date.now();
  return wait > 0 ? `in ${formatDuration(wait)}` : "due now";
}

function describe({ attempts, ...delivery }: DeliveryDetail): Lines {
  const lines = [...details(delivery), ""];
  lines.push(...(attempts.length === 0 ? ["No attempts."] : table(attempts, ATTEMPTS)));
  if (delivery.nextAttemptAt !== null) {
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

const ACTIONS = [
  ["retry", "try deliveries now, under the same webhook-id", "is queued for another try"],
  ["discard", "give up on deliveries, and keep their history", "is discarded"],
] as const;

function addCommandsById(group: Command): void {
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
  for (const [verb, description, result] of ACTIONS) {
    addCommand(group, {
      usage: `${verb} <ids...>`,
      description,
      examples: [`${group.name()} ${verb} dlv_… dlv_…`],
      run: ({ api, args, show }) =>
        forEachId(args, async (id) => {
          const target = path`/deliveries/${id}/${verb}`;
          const delivery = await api.json<DeliveryDetail>("POST", target, { has: "attempts" });
          show(delivery, () => [`${delivery.id} ${result}.`]);
        }),
    });
  }
}

export function addDeliveryCommands(program: Command): void {
  const group = addGroup(program, "deliveries", {
    description: "see where events went, and retry or discard them",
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
  addCommandsById(group);
}

export function addDeadLetterCommands(program: Command): void {
  const group = addGroup(program, "dlq", {
    description: "the dead-letter queue: deliveries with no try left",
    examples: ["dlq", "dlq get dlv_…", "dlq retry dlv_…"],
  });
  const { status: _status, ...filters } = deliveryFilters();
  addList<DeliveryRecord>(group, {
    path: "/deliveries",
    query: { status: "failed" },
    plural: "dead letters",
    description: "list dead letters, newest first",
    examples: ["dlq list --destination billing --error timeout"],
    filters,
    columns: COLUMNS,
  });
  addCommandsById(group);
}
