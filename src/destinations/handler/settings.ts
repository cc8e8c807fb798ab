import { commonSettings } from "../../model/settings/destination.js";

/** The common settings that the library's `on()` takes as options. */
export const handlerSettings = commonSettings.omit({
  // These follow from the arguments of `on()`.
  sources: true,
  eventTypes: true,
  payload: true,
  // A handler is given a typed event, and not a request that is signed or reshaped.
  transform: true,
  secret: true,
  signWith: true,
  headers: true,
  // These are left to whoever operates the gateway.
  label: true,
  metadata: true,
  status: true,
});
