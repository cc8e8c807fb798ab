import { z } from "zod";
import { httpUrl } from "./url.js";
import { fields } from "./validation.js";

const credential = z
  .string()
  .trim()
  .regex(/^[!-~]{1,8192}$/, "Give the whole value, which is ASCII with no spaces.");

export const eventBridgeSettings = fields({
  region: z.string().regex(/^[a-z0-9][a-z0-9-]{0,62}$/, 'Give an AWS region, such as "us-east-1".'),
  bus: z
    .string()
    .regex(/^[\w./:-]{1,1600}$/, "Give an event bus's name or its ARN.")
    .default("default"),
  source: z
    .string()
    .min(1)
    .max(256)
    .refine(
      (text) => !text.startsWith("aws."),
      'AWS keeps sources that start with "aws." for itself and its partners. Choose another, such as "hookledger", and match it in your rules.',
    )
    .default("hookledger")
    .describe("The `source` of each event on the bus"),
  endpoint: httpUrl.nullable().default(null).describe("In place of the region's own"),
  credentials: fields({
    accessKeyId: credential,
    secretAccessKey: credential,
    sessionToken: credential.nullish(),
  })
    .nullable()
    .default(null)
    .describe("Secret. With none, the AWS SDK finds the machine's own"),
});
export type EventBridgeSettings = z.output<typeof eventBridgeSettings>;
