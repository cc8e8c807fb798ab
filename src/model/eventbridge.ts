import { z } from "zod";
import { fields } from "./validation.js";

export const eventBridgeSettings = fields({
  region: z.string().regex(/^[a-z0-9-]{1,64}$/, 'Give an AWS region, such as "us-east-1".'),
  bus: z.string().min(1).max(1600).default("default"),
});
