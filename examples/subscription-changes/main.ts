import { createHookledger } from "hookledger";
import { print } from "../shared/agent.js";
import { Journal } from "../shared/journal.js";
import { listenAsWorker } from "../shared/listen.js";
import { type Decision, followSubscriptions, rules } from "./worker.js";

const hookledger = createHookledger();
const journal = new Journal<Decision>("journal.db");
followSubscriptions(hookledger, { decide: rules, act: print, journal });

await listenAsWorker(hookledger);
journal.close();
