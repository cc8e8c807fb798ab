import type { Samples } from "../../capabilities.js";
import { getType } from "./event-types.js";
import { sampleEvents } from "./sample-events.js";

export const samples: Samples = { getType, sampleEvents };
