import { type Command, Option } from "commander";
import type { ChannelView } from "../../admin/alerting/alert-channels.js";
import type { SendingRecord } from "../../model/settings/alert-channel.js";
import { time } from "../layout.js";
import { progress } from "../output.js";
import { addCommand, addGroup } from "./frame.js";
import { addEditing, type Editable } from "./parts/editing.js";
import { addList } from "./parts/listing.js";
import { addDelete, addGet, pathOf } from "./parts/records.js";
import {
  groupOf,
  headersFrom,
  names,
  repeated,
  secretFrom,
  wholeNumber,
} from "./parts/settings-input.js";

interface ChannelFlags {
  email?: string[];
  slack?: string;
  webhook?: string;
  from?: string;
  smtpHost?: string;
  smtpPort?: number;
  smtpSecurity?: string;
  smtpUser?: string;
  smtpPassword?: string;
  secret?: string;
  header?: string[];
  incidents?: string[];
  status?: string;
  description?: string;
}

const KINDS = ["email", "slack", "webhook"] as const;

const CHANNEL: Editable<ChannelFlags> = {
  kind: "alert-channel",
  sample: "ops",
  defaults: {},
  required: { kind: "--email, --slack or --webhook" },
  options: () => [
    new Option("--email <addresses>", "send mail to these")
      .argParser(names)
      .conflicts(["slack", "webhook"]),
    new Option("--slack <url>", "Slack's incoming webhook; - reads stdin").conflicts("webhook"),
    new Option("--webhook <url>", "send signed JSON to this URL"),
    new Option("--from <address>", "email: the sender"),
    new Option("--smtp-host <host>", "email: the mail server"),
    new Option("--smtp-port <port>", "email: its port (a new one: 587)").argParser(wholeNumber),
    new Option("--smtp-security <mode>", "email: auto, tls, starttls or none"),
    new Option("--smtp-user <user>", "email: who signs in"),
    new Option("--smtp-password <password>", "email: the password; - reads stdin"),
    new Option("--secret <secret>", "webhook: its signing secret; - reads stdin"),
    new Option("--header <line>", 'webhook: "Name: value" to send; repeatable').argParser(repeated),
    new Option("--incidents <kinds>", "only these kinds of incident").argParser(names),
    new Option("--status <status>", "enabled or paused"),
    new Option("--description <text>", "a note for people"),
  ],
  async fields(flags, command) {
    const { email, from, incidents, status, description } = flags;
    const { withScheme } = await import("../../model/settings/url.js");
    const url = await secretFrom(command, flags.slack ?? flags.webhook);
    return {
      kind: KINDS.find((kind) => flags[kind] !== undefined),
      to: email,
      url: url && withScheme(url),
      smtp: groupOf({
        host: flags.smtpHost,
        port: flags.smtpPort,
        security: flags.smtpSecurity,
        user: flags.smtpUser,
        password: await secretFrom(command, flags.smtpPassword),
      }),
      secret: await secretFrom(command, flags.secret),
      headers: headersFrom(command, flags.header),
      ...{ from, incidents, status, description },
    };
  },
  examples: {
    create: [
      "alert-channels create ops --slack - < slack-url.txt",
      "alert-channels create mail --email ops@example.com --from hooks@example.com --smtp-host localhost --smtp-port 25",
    ],
    update: ["alert-channels update ops --status paused"],
  },
};

export function addAlertChannelCommands(program: Command): void {
  const group = addGroup(program, "alert-channels", {
    description: "manage who is told of incidents",
    examples: ["alert-channels create ops --slack - < slack-url.txt", "alert-channels test ops"],
  });
  addList<ChannelView>(group, {
    path: "/alert-channels",
    plural: "alert channels",
    description: "list the alert channels",
    examples: ["alert-channels list --json"],
    columns: {
      NAME: (channel) => channel.name,
      KIND: (channel) => channel.kind,
      STATUS: (channel) => channel.status,
      TO: (channel) => channel.to ?? channel.url,
      PENDING: (channel) => channel.pending,
      "LAST TRY": (channel) => time(channel.lastAttempt?.at ?? null),
    },
    below: (channel) => [channel.lastAttempt?.error],
  });
  addGet(group, CHANNEL);
  addEditing(group, CHANNEL);
  addDelete(group, CHANNEL, "delete a channel, and its unsent alerts");
  addCommand(group, {
    usage: "test <name>",
    description: "send a test alert, and say how it went",
    examples: ["alert-channels test ops"],
    async run({ api, args: [name], show }) {
      progress("Sending…");
      const sending = await api
        .json<SendingRecord>("POST", `${pathOf(CHANNEL, name)}/test`, { has: "ok", slow: true })
        .finally(() => progress(""));
      const outcome = `The test alert was ${sending.ok ? "sent" : "not sent"}.`;
      show(sending, () => [outcome, ...(sending.error === null ? [] : [sending.error])]);
      if (sending.error !== null) process.exitCode = 1;
    },
  });
}
