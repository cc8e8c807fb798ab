import { type Command, Option } from "commander";
import type { JsonObject } from "../../model/json/values.js";
import { nounFor } from "../../model/text.js";
import { formatDuration, SECOND } from "../../model/units.js";
import type { EventType, Triggered } from "../../providers/stripe/samples/requests.js";
import { table } from "../layout.js";
import { type Lines, note, progress } from "../output.js";
import { addCommand, path, type Run, wrongUsage } from "./frame.js";
import { jsonOrText, repeated, wholeNumber } from "./parts/settings-input.js";

interface Flags {
  source: string;
  override?: string[];
  scenario?: string;
  shuffle?: boolean;
  seed?: number;
  duplicate?: boolean;
  late?: boolean;
  sameSecond?: boolean;
  list?: boolean;
  json?: boolean;
}

/** Stripe's metadata holds only text, so `metadata.user=42` is not a number. */
function overridesFrom(command: Command, assignments: string[]): JsonObject {
  const entries = assignments.map((assignment) => {
    const [, field, value = ""] = /^([^=]+)=(.*)$/s.exec(assignment) ?? [];
    if (field === undefined) {
      wrongUsage(command, "--override takes path=value, such as --override amount=500.");
    }
    const parsed = jsonOrText(value, JSON.parse);
    const isText = /(^|[.:])metadata\.|client_reference_id$/.test(field) && parsed !== null;
    const isInexact = Number.isInteger(parsed) && !Number.isSafeInteger(parsed);
    return [field, typeof parsed !== "string" && (isText || isInexact) ? value : parsed];
  });
  return Object.fromEntries(entries);
}

async function listTypes({ api, args: [part = ""], show }: Run<Flags>): Promise<void> {
  const all = await api.json<{ data: EventType[] }>("GET", "/event-types", { has: "data" });
  const data = all.data.filter(({ type }) => type.includes(part));
  show({ ...all, data }, () =>
    table(data, {
      columns: {
        TYPE: ({ type }) => type,
        PAYLOAD: ({ payload }) => payload,
        OBJECT: ({ object }) => object,
        SAMPLE: ({ minimal }) => (minimal ? "minimal" : "full"),
      },
    }),
  );
}

/** Counts the seconds on a terminal while the gateway keeps the late event back. */
async function withProgress(response: Promise<Triggered>): Promise<Triggered> {
  note("Keeping one event back until the others are delivered. Ctrl-C sends it at once.");
  let seconds = 0;
  const ticker = setInterval(() => progress(`Waiting… ${++seconds}s`), SECOND);
  try {
    return await response;
  } finally {
    clearInterval(ticker);
    progress("");
  }
}

function describeWait({ waitedMs, undelivered }: NonNullable<Triggered["late"]>): string {
  const sent = `The late event was sent ${formatDuration(waitedMs)} after the others`;
  if (undelivered === 0) return `${sent}.`;
  const count = `${undelivered} ${nounFor(undelivered, "delivery", "deliveries")}`;
  return `${sent}, but ${count} of those had not succeeded, so it may not come last. See: hookledger deliveries list`;
}

function describeFinalState(finalState: Triggered["finalState"]): Lines {
  const rows = table(finalState, {
    columns: {
      OBJECT: ({ object }) => object,
      ID: ({ id }) => id,
      STATE: ({ state }) =>
        Object.entries(state)
          .map(([field, value]) => `${field}=${value}`)
          .join(" ") || null,
      "AS OF": ({ lastEvent }) => lastEvent,
    },
  });
  return ["The true final state, to compare with your database:", ...rows, ""];
}

function describe({ id, events, seed, late, finalState }: Triggered, asked: Flags): Lines {
  const rows = table(events, {
    columns: {
      ID: (event) => event.id,
      TYPE: (event) => event.type,
      "PROVIDER ID": (event) =>
        `${event.sourceId}${event.late ? " (late)" : ""}${event.duplicate ? " (again)" : ""}`,
      OBJECT: (event) => event.objectId,
    },
  });
  const minimal = "This sample is minimal: its object has only the commonest fields.";
  const copies = "The copies bypassed dedupe. The gateway drops a copy that Stripe sends.";
  return [
    ...rows,
    "",
    ...(finalState.length === 0 ? [] : describeFinalState(finalState)),
    ...(late === null ? [] : [describeWait(late)]),
    ...(asked.duplicate ? [copies] : []),
    ...(events.some((event) => event.minimal) ? [minimal] : []),
    ...(seed === null ? [] : [`Repeat this order with --shuffle --seed ${seed}.`]),
    `See what it sent with: hookledger events body ${id}`,
  ];
}

export function addTriggerCommand(program: Command): void {
  addCommand<Flags>(program, {
    usage: "trigger [type]",
    description: "send sample Stripe events, with no Stripe account",
    options: [
      new Option("--source <name>", "a Stripe source that has had no live event").default("stripe"),
      new Option("--override <path=value>", "set a field, as JSON or text; repeatable").argParser(
        repeated,
      ),
      new Option(
        "--scenario <name>",
        "new-subscription, cancellation, failed-renewal, refund or dispute",
      ),
      new Option("--shuffle", "send the events out of order"),
      new Option("--seed <number>", "repeat an earlier shuffle")
        .argParser(wholeNumber)
        .implies({ shuffle: true }),
      new Option("--duplicate", "deliver each event twice, bypassing dedupe"),
      new Option("--same-second", "give a scenario's events one created time"),
      new Option("--late", "send an earlier event after the later ones are delivered"),
      new Option("--list", "list the types, or those that contain the argument"),
    ],
    examples: [
      "trigger payment_intent.succeeded --override amount=500 --override metadata.order=42",
      "trigger --scenario new-subscription --shuffle --duplicate",
      "trigger --scenario cancellation --late --same-second",
      "trigger --list invoice",
    ],
    async run(run) {
      const { api, args, flags, command, show } = run;
      if (flags.list) return listTypes(run);
      const [type] = args;
      const { source, scenario, shuffle, seed, duplicate, late, sameSecond } = flags;
      if ((type === undefined) === (scenario === undefined)) {
        wrongUsage(command, "give either an event type or --scenario. --list shows the types.");
      }
      if (scenario === undefined && (late || sameSecond)) {
        wrongUsage(command, "--late and --same-second need several events. Give --scenario.");
      }
      const overrides = overridesFrom(command, flags.override ?? []);
      const sending = api.json<Triggered>("POST", path`/sources/${source}/trigger`, {
        body: { type, scenario, overrides, shuffle, seed, duplicate, late, sameSecond },
        has: "events",
        slow: late === true,
      });
      const response = await (late && !flags.json ? withProgress(sending) : sending);
      show(response, () => describe(response, flags));
    },
  });
}
