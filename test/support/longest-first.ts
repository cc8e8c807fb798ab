import { BaseSequencer } from "vitest/node";

/** These spend most of their time waiting out leases and timeouts, which others can fill. */
const LONG =
  /chaos.runs|full-disk|exactly-once|lifecycles|takeover|capped-serve|store-faults|dashboard|walk/;

export class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => Number(!LONG.test(moduleId));
    const byProject = (a, b) => a.project.name.localeCompare(b.project.name);
    return (await super.sort(files)).sort((a, b) => byProject(a, b) || rank(a) - rank(b));
  }
}
