import { DAY } from "../../../model/units.js";
import type { Reconciliation } from "../../reconciliation.js";
import { stripeClient } from "./client.js";
import { listingsFor, observe, warningsFor } from "./lists.js";
import { StripeReader } from "./reader.js";

export const reconciliation: Reconciliation = {
  keepsMs: 30 * DAY,
  open: async (http, settings, signal, beforeRead) =>
    new StripeReader(await stripeClient(http, settings, signal), settings, signal, beforeRead),
  observe,
  listingsFor,
  warningsFor,
};
