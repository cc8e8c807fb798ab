import { z } from "zod";
import { cleanSecret, HIDDEN } from "../secrets.js";
import { duration, fields } from "./validation.js";

export const secret = z
  .string()
  .max(1024)
  .overwrite(cleanSecret)
  .min(1, "The secret is blank. Paste it again.")
  .refine(
    (text) => text !== HIDDEN,
    `"${HIDDEN}" only stands for a secret. Leave this field out to keep the stored one.`,
  );

export const rollRequest = fields({ secret: secret.optional(), overlap: duration("0s", "24h") });
