import { z } from "zod";
import { labelled } from "../../model/settings/describe.js";
import { httpUrl } from "../../model/settings/url.js";
import { fields } from "../../model/settings/validation.js";
import { hidden, shown } from "../kind.js";

const credential = z
  .string()
  .trim()
  .regex(/^[!-~]{1,8192}$/, "Give the whole value, which is ASCII with no spaces.");

const credentials = fields({
  accessKeyId: labelled(credential, {
    title: "Access key id",
    help: "Empty uses this machine's own AWS identity.",
  }),
  secretAccessKey: labelled(credential, { title: "Secret access key" }),
  sessionToken: labelled(credential.nullish(), { title: "Session token" }),
});

const source = z
  .string()
  .min(1)
  .max(256)
  .refine(
    (text) => !text.startsWith("aws."),
    'AWS keeps sources that start with "aws." for itself and its partners. Choose another, such as "hookledger", and match it in your rules.',
  );

export const eventBridgeSettings = fields({
  region: shown(
    z.string().regex(/^[a-z0-9][a-z0-9-]{0,62}$/, 'Give an AWS region, such as "us-east-1".'),
    { title: "Region", placeholder: "us-east-1" },
  ),
  bus: shown(
    z
      .string()
      .regex(/^[\w./:-]{1,1600}$/, "Give an event bus's name or its ARN.")
      .default("default"),
    { title: "Event bus" },
  ),
  source: shown(source.default("hookledger"), {
    title: "Event source",
    description: "The `source` of each event on the bus",
    help: "What your rules match as the source.",
  }),
  endpoint: shown(httpUrl.nullable().default(null), {
    title: "Endpoint",
    description: "In place of the region's own",
    help: "In place of the region's own. Optional.",
  }),
  credentials: hidden(credentials.nullable().default(null), {
    title: "Credentials",
    description: "Secret. With none, the AWS SDK finds the machine's own",
  }),
});

export type EventBridgeSettings = z.output<typeof eventBridgeSettings>;
