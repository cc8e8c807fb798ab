import type { Page } from "../src/model/paging.js";
import type { DeliveryRecord } from "../src/model/records/delivery.js";
import { type Change, type EventRecord, isOwed } from "./ledger.js";
import { Random } from "./random.js";
import type { Rig } from "./rig.js";
import { STREAMS, type Stream } from "./streams.js";
import { pause, until } from "./waiting.js";

const ACTS = ["pause", "url", "secret", "discard", "erase", "replay"] as const;
type Act = (typeof ACTS)[number];

/** A batch goes in waves, so that the ledger knows which of its events came first. */
const WAVES = 4;
const DISCARDS = 3;
/** Time for a node to record a success. */
const RECORDING_MS = 300;
const PAUSED_MS: [number, number] = [700, 1500];
const REST_MS: [number, number] = [3000, 7000];
/** The operator waits this long for a batch to arrive, so that it cannot swamp a slow stream. */
const BATCH_WITHIN_MS = 20_000;

interface Occasion {
  stream: Stream;
  /** The customer of the whole batch, and of no other event. */
  customer: string;
  batch: EventRecord[];
  random: Random;
}

/**
 * Makes changes through the admin API while the faults go on, and records each answer. Every
 * destination has one change under way at a time, so the order of its changes is certain.
 */
export class Operator {
  #dismissed = false;
  /** Numbers URLs and customers. */
  #serial = 0;

  constructor(
    private readonly rig: Rig,
    private readonly seed: number,
    private readonly signal: AbortSignal,
  ) {}

  async work(): Promise<void> {
    const streams = STREAMS.filter(({ batch }) => batch !== undefined);
    await Promise.all([this.#cycleKeys(), ...streams.map((stream) => this.#tend(stream))]);
  }

  /** `work` then ends, as soon as each kind of change has been answered at least once. */
  dismiss(): void {
    this.#dismissed = true;
  }

  #mayLeave(kinds: readonly Change["kind"][]): boolean {
    const { changes } = this.rig.ledger;
    return this.#dismissed && kinds.every((kind) => changes.some((made) => made.kind === kind));
  }

  async #rest(random: Random): Promise<void> {
    await until(() => this.#dismissed, this.signal, random.between(...REST_MS));
  }

  async #tend(stream: Stream): Promise<void> {
    const random = new Random(this.seed, `operator ${stream.name}`);
    for (let round = 0; ; round++) {
      for (const act of random.shuffled([...ACTS])) {
        if (this.#mayLeave(ACTS)) return;
        const customer = `cus_Batch${++this.#serial}`;
        const batch = await this.#sendBatch(stream, customer);
        await this.#perform(act, { stream, customer, batch, random });
        await until(() => this.#dismissed || !batch.some(isOwed), this.signal, BATCH_WITHIN_MS);
        // The first round has no rests, so that most of it falls in the first calm, where no fault
        // can excuse anything.
        if (round > 0) await this.#rest(random);
      }
    }
  }

  async #sendBatch({ name, batch = 0 }: Stream, customer: string): Promise<EventRecord[]> {
    const events: EventRecord[] = [];
    for (let wave = 0; wave < WAVES; wave++) {
      const specs = Array.from({ length: batch / WAVES }, (_item, index) => ({
        stream: name,
        customer,
        heavy: wave === WAVES - 1 && index === 0,
      }));
      events.push(...(await this.rig.sender.send(specs)));
    }
    return events;
  }

  async #perform(act: Act, { stream, customer, batch, random }: Occasion): Promise<void> {
    const { admin, ledger, receiver } = this.rig;
    const path = `/destinations/${stream.name}`;
    switch (act) {
      case "pause": {
        await admin.call({ method: "PATCH", path, body: { status: "paused" } });
        const paused = ledger.recordAnswer({
          kind: act,
          stream: stream.name,
          resumeAskedAt: Infinity,
        });
        await pause(random.between(...PAUSED_MS), this.signal);
        paused.resumeAskedAt = ledger.now();
        await admin.call({ method: "PATCH", path, body: { status: "enabled" } });
        return;
      }
      case "url": {
        const version = ++this.#serial;
        const url = this.rig.urlOf(stream.name, version);
        await admin.call({ method: "PATCH", path, body: { url } });
        ledger.recordAnswer({ kind: act, stream: stream.name, version });
        return;
      }
      case "secret": {
        const { secret, version } = receiver.secretsOf(stream.name).add();
        const body = { secret, overlap: "0s" };
        await admin.call({ method: "POST", path: `${path}/roll-secret`, body });
        ledger.recordAnswer({ kind: act, stream: stream.name, version });
        return;
      }
      case "erase":
        await admin.call({ method: "POST", path: `/customers/${customer}/erase` });
        ledger.recordAnswer({ kind: act, events: batch });
        return;
      case "discard":
        await Promise.all(batch.slice(-DISCARDS).map((event) => this.#discard(event)));
        return;
      case "replay":
        return this.#replay(batch[0] as EventRecord);
    }
  }

  async #deliveryOf(event: EventRecord): Promise<DeliveryRecord | undefined> {
    const path = `/deliveries?provider.sourceId=${event.id}`;
    const { body } = await this.rig.admin.call<Page<DeliveryRecord>>({ method: "GET", path });
    return body.data[0];
  }

  /** A 409 says that the event has been delivered, so nothing has changed. */
  async #discard(event: EventRecord): Promise<void> {
    const { admin, ledger } = this.rig;
    const delivery = await this.#deliveryOf(event);
    if (delivery === undefined) return;
    const path = `/deliveries/${delivery.id}/discard`;
    const { status } = await admin.call({ method: "POST", path, also: [409] });
    if (status !== 409) ledger.recordAnswer({ kind: "discard", events: [event] });
  }

  async #replay(event: EventRecord): Promise<void> {
    const { admin, ledger } = this.rig;
    await until(() => !isOwed(event) || this.#mayLeave(ACTS), this.signal, BATCH_WITHIN_MS);
    await pause(RECORDING_MS, this.signal);
    const delivery = await this.#deliveryOf(event);
    if (delivery?.status !== "delivered") return;
    const path = `/deliveries/${delivery.id}/replay`;
    await admin.call({ method: "POST", path, body: {}, onTry: () => event.replays.calls++ });
    ledger.recordAnswer({ kind: "replay", events: [event] });
  }

  async #cycleKeys(): Promise<void> {
    const { admin } = this.rig;
    const random = new Random(this.seed, "operator keys");
    while (!this.#mayLeave(["revokeKey"])) {
      const { body } = await admin.call<{ id: string; key: string }>({
        method: "POST",
        path: "/keys",
        body: { scope: "read" },
      });
      await this.#tryKey("createKey", body.key);
      const path = `/keys/${body.id}`;
      const { status } = await admin.call({ method: "DELETE", path, also: [404] });
      // A 404 follows a try whose answer was lost, and promises nothing about the other nodes.
      if (status !== 404) await this.#tryKey("revokeKey", body.key);
      await this.#rest(random);
    }
  }

  async #tryKey(kind: "createKey" | "revokeKey", key: string): Promise<void> {
    const { admin, ledger } = this.rig;
    const change = ledger.recordAnswer({ kind, ignoredBy: [] as number[] });
    const answers = await admin.tryEveryNode({ method: "GET", path: "/sources", key, also: [401] });
    const wrong = kind === "createKey" ? 401 : 200;
    for (const [index, answer] of answers.entries()) {
      if (answer?.status === wrong) change.ignoredBy.push(index + 1);
    }
  }
}
