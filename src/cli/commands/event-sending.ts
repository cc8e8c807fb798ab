import { type Command, Option } from "commander";
import type { DeliveryDetail } from "../../model/records/delivery.js";
import { addCommand, path, wrongUsage } from "./frame.js";
import { repeated, type SettingsFlags, settingsFrom } from "./parts/settings-input.js";

export function addResendCommand(group: Command): void {
  addCommand<{ webhookEndpoint?: string; source?: string }>(group, {
    usage: "resend <id>",
    description: "send an event again, to one destination or to each that has had it",
    options: [
      new Option("--webhook-endpoint <id>", "an endpoint's id, or a destination's name"),
      new Option("--source <name>", "needed if two sources hold the provider's id"),
    ],
    examples: ["events resend evt_…", "events resend evt_… --webhook-endpoint we_…"],
    async run({ api, args: [id], flags, show }) {
      const response = await api.json<{ data: DeliveryDetail[] }>(
        "POST",
        path`/events/${id}/resend`,
        { body: { destination: flags.webhookEndpoint, source: flags.source }, has: "data" },
      );
      show(response, () =>
        response.data.map((one) => `${one.id} is queued for ${one.destination}.`),
      );
    },
  });
}

interface PublishFlags extends SettingsFlags {
  source: string;
  previous?: string;
  account?: string;
  live?: boolean;
  idempotencyKey?: string;
}

export function addPublishCommand(group: Command): void {
  addCommand<PublishFlags>(group, {
    usage: "publish <type>",
    description: "send your own event in Stripe's format, on a source that has publish set",
    options: [
      new Option("--source <name>", "the source to publish on").default("stripe"),
      new Option("--set <path=value>", "a field of the object; repeatable").argParser(repeated),
      new Option("--file <file>", "the object as JSON; - reads stdin"),
      new Option("--previous <json>", "the values that an update replaced"),
      new Option("--account <id>", "the connected account that it belongs to"),
      new Option("--live", "mark it as live; otherwise the source's mode decides"),
      new Option("--idempotency-key <key>", "makes a second run publish nothing"),
    ],
    examples: [
      "events publish order.paid --set object=order --set id=ord_1 --set amount=2000",
      'events publish order.updated --file order.json --previous \'{"status":"open"}\'',
    ],
    async run({ api, args: [type], flags, command, show }) {
      const { previous, live } = flags;
      if (flags.file === undefined && flags.set === undefined) {
        wrongUsage(command, "give the event's object, with --file or --set.");
      }
      const { parseExact, toBigInt } = await import("../../model/json/exact.js");
      const read = (json: string): unknown => parseExact(json, toBigInt);
      let previousAttributes: unknown;
      try {
        previousAttributes = previous === undefined ? undefined : read(previous);
      } catch {
        wrongUsage(command, '--previous takes a JSON object, such as {"status":"open"}.');
      }
      const object = await settingsFrom(command, {}, read);
      const { stringify } = await import("lossless-json");
      const event = { type, object, previousAttributes, account: flags.account, livemode: live };
      const response = await api.json<{ id: string; sourceId: string; duplicate: boolean }>(
        "POST",
        path`/sources/${flags.source}/events`,
        {
          body: Buffer.from(stringify(event) ?? ""),
          idempotencyKey: flags.idempotencyKey,
          has: "sourceId",
        },
      );
      const verb = response.duplicate ? "was already published" : "is published";
      show(response, () => [`${response.sourceId} ${verb}, as ${response.id}.`]);
    },
  });
}
