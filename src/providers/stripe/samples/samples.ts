import type { Samples } from "../../capabilities.js";
import { getType } from "./event-types.js";
import { finalStates } from "./final-states.js";
import { sampleEvents } from "./sample-events.js";
import { lateType } from "./scenarios.js";

export const samples: Samples = { getType, sampleEvents, lateType, finalStates };
