/** The steps that compare the provider's objects with the application's rows. */

import type { Difference } from "../../model/records/sync.js";
import type { AppRow, Finding } from "../../model/sync-state.js";
import type { ProviderObject } from "../../providers/sync.js";
import { type TurnedAway, turnedAway } from "./audience.js";
import type { Run } from "./run.js";
import { agrees, inWords, isNothing } from "./values.js";

/** Each row that no list has costs a read. */
const MOST_LOOK_UPS = 1000;
/** If this many find nothing and no row has matched, the rows are of some other account. */
const TRIAL_LOOK_UPS = 20;
const LOOK_UPS_A_STEP = 20;
const ROWS_A_STEP = 500;

const RULES: Record<TurnedAway["rule"], string> = {
  filter: "its filter",
  eventTypes: "its event types",
  sources: "its sources",
  payload: 'its "payload"',
  eventsFrom: 'its "eventsFrom"',
  mode: 'its or the source\'s "mode"',
};

export function warnOfRule(run: Run, { rule }: TurnedAway): void {
  run.warn(`Some events are kept from "${run.job.terms.destination}" by ${RULES[rule]}.`);
}

type Repair = Pick<Difference, "repair" | "note">;

export class Comparer {
  /** Without a filter, the verdict on an event depends only on its type, and so is worked out once. */
  readonly #verdicts = new Map<string, TurnedAway | undefined>();

  constructor(private readonly run: Run) {}

  /** Compares the next page of a list. */
  async comparePage(list: string): Promise<void> {
    const { run } = this;
    const { seq, terms, result, checkpoint } = run.job;
    const { objects, hasMore, at } = await run.readPage(list);
    const ids = objects.map(({ id }) => id);
    const found = terms.hasRows ? await run.parts.store.jobs.findRows(seq, ids) : [];
    const rows = new Map(found.map((row) => [row.id, row]));
    const findings: Finding[] = [];
    for (const object of objects) {
      const row = rows.get(object.id);
      // A price that is archived meanwhile is in both of its lists.
      if (row?.isMatched) continue;
      result.listed++;
      if (!terms.hasRows) this.#plan(object, at, true);
      else if (row === undefined) findings.push(this.#missing(object, at));
      else findings.push(...this.#compare(object, row, at, true));
    }
    checkpoint.pages++;
    if (hasMore) run.pass(objects);
    else run.endPass();
    await run.save({ matched: [...rows.keys()], findings });
  }

  /** Reads, one by one, the next rows' objects that no list had. */
  async lookUpSome(): Promise<void> {
    const { run } = this;
    const { seq, result, checkpoint } = run.job;
    const limit = this.#mayLookUp() ? LOOK_UPS_A_STEP : ROWS_A_STEP;
    const rows = await run.parts.store.jobs.listUnmatched(seq, {
      after: checkpoint.after[0],
      limit,
    });
    const findings: Finding[] = [];
    for (const row of rows) {
      const mayExist = run.kind.mayBeUnlisted(row.id);
      const isSkipped = mayExist && !this.#mayLookUp();
      const reading = mayExist && !isSkipped ? await run.readOne(row.id) : undefined;
      if (reading !== undefined) checkpoint.lookUps++;
      if (isSkipped) checkpoint.notLookedUp++;
      const [object] = reading?.objects ?? [];
      if (reading !== undefined && object !== undefined) {
        findings.push(...this.#compare(object, row, reading.at, false));
      } else {
        result.unknownToStripe++;
        findings.push(this.#unknown(row, isSkipped));
      }
      checkpoint.after = [row.key];
    }
    if (rows.length < limit) run.endPass();
    await run.save({ findings });
  }

  #mayLookUp(): boolean {
    const { result, checkpoint } = this.run.job;
    const hasMatched = result.agreeing + result.differing > 0;
    return checkpoint.lookUps < (hasMatched ? MOST_LOOK_UPS : TRIAL_LOOK_UPS);
  }

  #compare(object: ProviderObject, row: AppRow, at: number, isListed: boolean): Finding[] {
    const { kind, job } = this.run;
    const isDeleted = kind.isDeleted(object);
    const fields = isDeleted ? this.#unlessKnownDeleted(row) : this.#differingFields(object, row);
    if (fields.length === 0) {
      job.result.agreeing++;
      return [];
    }
    job.result.differing++;
    const inTurn = fields.map(({ field, atStripe, here }) => {
      const form = kind.formOf(field);
      return `${field}: ${inWords(atStripe, form)} at Stripe, ${inWords(here, form)} here`;
    });
    const summary = isDeleted ? "deleted at Stripe, present here" : inTurn.join("; ");
    const repair = this.#plan(object, at, isListed);
    return [{ ...this.#about(object), kind: "differing", summary, fields, isListed, ...repair }];
  }

  /** An application that keeps deleted objects says so in a column "deleted". */
  #unlessKnownDeleted({ cells }: AppRow): Difference["fields"] {
    const cell = cells.find(({ field }) => field === "deleted");
    if (cell !== undefined && agrees(true, cell, "plain")) return [];
    return [{ field: "deleted", atStripe: true, here: cell?.value ?? false }];
  }

  #differingFields(object: ProviderObject, { cells }: AppRow): Difference["fields"] {
    const { kind, job } = this.run;
    const { fieldCounts } = job.checkpoint;
    return cells.flatMap((cell) => {
      const { field, value: here } = cell;
      const theirs = kind.valuesOf(object, field);
      const differs = !theirs.some((value) => agrees(value, cell, kind.formOf(field)));
      let counts = fieldCounts.find((one) => one.field === field);
      if (counts === undefined) {
        counts = { field, compared: 0, filled: 0, differing: 0 };
        fieldCounts.push(counts);
      }
      counts.compared++;
      if (differs || theirs.some((value) => value !== 0 && !isNothing(value))) counts.filled++;
      if (!differs) return [];
      counts.differing++;
      return [{ field, atStripe: theirs[0] ?? null, here }];
    });
  }

  #missing(object: ProviderObject, at: number): Finding {
    const { kind, job } = this.run;
    job.result.missingInApp++;
    const [status] = kind.valuesOf(object, "status");
    const summary = `${typeof status === "string" ? status : "present"} at Stripe, missing here`;
    // With no row there is no access to take away. A handler that finds its user by the customer
    // would instead cancel that customer's newer subscription.
    const hasEnded = kind.standingOf(object) === "ended";
    if (hasEnded) job.checkpoint.endedAndMissing++;
    const repair = hasEnded
      ? { repair: null, note: "It has ended, so there is nothing to repair." }
      : this.#plan(object, at, true);
    const about = this.#about(object);
    return { ...about, kind: "missingInApp", summary, fields: [], isListed: true, ...repair };
  }

  #unknown({ id }: AppRow, isSkipped: boolean): Finding {
    return {
      id,
      kind: "unknownToStripe",
      summary: isSkipped
        ? "not in Stripe's list and not looked up, present here"
        : "unknown to Stripe, present here",
      fields: [],
      repair: null,
      note: null,
      customerId: this.run.kind.customerOf({ id }),
      standing: "live",
      isListed: false,
    };
  }

  #about(object: ProviderObject): Pick<Finding, "id" | "customerId" | "standing"> {
    const { kind } = this.run;
    return {
      id: object.id,
      customerId: kind.customerOf(object),
      standing: kind.standingOf(object),
    };
  }

  /** Counts the event that would repair the object, unless the destination would turn it away. */
  #plan(object: ProviderObject, at: number, isListed: boolean): Repair {
    const { kind, job } = this.run;
    const standing = kind.standingOf(object);
    const type = (standing === "ended" && kind.endedType) || kind.updatedType;
    const verdict = this.#verdictOn(object, at, type);
    if (verdict !== undefined) {
      job.result.filtered++;
      warnOfRule(this.run, verdict);
      return { repair: null, note: `The destination would not take it. ${verdict.explanation}` };
    }
    job.result.toSend++;
    job.checkpoint.planned[standing][isListed ? "listed" : "unlisted"]++;
    return { repair: type, note: null };
  }

  #verdictOn(object: ProviderObject, at: number, type: string): TurnedAway | undefined {
    const { destination } = this.run;
    if (destination === undefined) return undefined;
    const { settings } = destination.document;
    const key = `${destination.revision}/${type}`;
    if (settings.filter || !this.#verdicts.has(key))
      this.#verdicts.set(key, turnedAway(settings, this.run.arrivalOf(object, at)));
    return this.#verdicts.get(key);
  }
}
