import { messageOf } from "../../model/errors.js";
import type { Alert } from "../../model/records/incident.js";
import { parseRetryAfter } from "../../model/rules/retry-schedule.js";
import type { AlertChannel, SendingRecord } from "../../model/settings/alert-channel.js";
import { DAY, formatDuration, HOUR, MINUTE, SECOND, timestamp } from "../../model/units.js";
import type { Clock } from "../../runtime/clock.js";
import type { Log } from "../../runtime/log.js";
import { Routine } from "../../runtime/routine.js";
import type { Catalog } from "../../store/catalog/catalog.js";
import type { ClaimedAlert } from "../../store/monitoring/alerts.js";
import type { Audience } from "../../store/monitoring/incidents.js";
import type { Store } from "../../store/store.js";
import { testAlert } from "./messages.js";
import { SEND_TIMEOUT_MS, sendAlert, type Ways } from "./sending.js";

interface AlerterParts extends Ways {
  store: Store;
  catalog: Catalog;
  clock: Clock;
  log: Log;
}

const LEASE_MS = SEND_TIMEOUT_MS + 10 * SECOND;
const GIVE_UP_AFTER_MS = 3 * DAY;
/** An alert that is cut off is sent again, perhaps as a copy, so a stop waits a little for it. */
const GRACE_MS = 2 * SECOND;

function enabledChannels(catalog: Catalog): AlertChannel[] {
  return catalog.all("alert-channel").filter((one) => one.document.settings.status === "enabled");
}

export function audiences(catalog: Catalog): Audience[] {
  return enabledChannels(catalog).map(({ id, projectId, document }) => ({
    projectId,
    project: catalog.byId("project", projectId)?.name ?? "",
    channelId: id,
    kinds: document.settings.incidents,
  }));
}

function backOff(attempts: number, askedMs: number): number {
  return Math.max(Math.min(askedMs, HOUR), Math.min(2 * SECOND * 2 ** (attempts - 1), 5 * MINUTE));
}

/**
 * Sends the queued alerts. Every node runs this; claiming an alert in the store gives it to one
 * node.
 */
export class Alerter {
  readonly routine: Routine;
  readonly #sending = new Map<number, Promise<void>>();
  readonly #tries = new Set<AbortController>();

  constructor(private readonly parts: AlerterParts) {
    this.routine = new Routine("send alerts", SECOND, parts.log, () => this.#claim());
  }

  /** Not stored, and not retried. */
  async test(channel: AlertChannel, project: string): Promise<SendingRecord> {
    const { store, clock } = this.parts;
    const { sending } = await this.#try(channel, testAlert(project, clock.now()));
    await store.monitoring.recordSending(
      { projectId: channel.projectId, channelId: channel.id },
      sending,
    );
    if (sending.ok) await this.retryNow(channel);
    return sending;
  }

  /** Retries the channel's waiting alerts at once, since an edit may have fixed it. */
  async retryNow({ id }: AlertChannel): Promise<void> {
    await this.parts.store.monitoring.hastenAlerts(id, this.parts.clock.now());
    this.routine.soon();
  }

  async stop(): Promise<void> {
    await this.routine.stop();
    const cutOff = (): void => {
      for (const attempt of this.#tries) attempt.abort(new Error("Hookledger was stopping."));
    };
    const timer = setTimeout(cutOff, GRACE_MS);
    await Promise.all(this.#sending.values());
    clearTimeout(timer);
    cutOff();
  }

  async #claim(): Promise<void> {
    const { store, catalog, clock, log } = this.parts;
    const idle = enabledChannels(catalog).filter(({ id }) => !this.#sending.has(id));
    if (idle.length === 0) return;
    const ids = idle.map(({ id }) => id);
    for (const claimed of await store.monitoring.claimAlerts(ids, clock.now(), LEASE_MS)) {
      const sending = this.#send(claimed)
        .catch((error) => log.warn({ cause: messageOf(error) }, "Could not record an alert"))
        .finally(() => {
          this.#sending.delete(claimed.channelId);
          this.routine.soon();
        });
      this.#sending.set(claimed.channelId, sending);
    }
  }

  async #send(claimed: ClaimedAlert): Promise<void> {
    const { store, catalog, clock, log } = this.parts;
    await catalog.confirm();
    const channel = catalog.byId("alert-channel", claimed.channelId);
    if (channel?.document.settings.status !== "enabled") return;
    const { sending, retryAfter } = await this.#try(channel, claimed.alert);
    const now = clock.now();
    const willRetry = !sending.ok && now - claimed.createdAt < GIVE_UP_AFTER_MS;
    const retryAt = willRetry
      ? now + backOff(claimed.attempts, parseRetryAfter(retryAfter, now))
      : null;
    await store.monitoring.settleAlert(claimed, sending, retryAt);
    const about = { channel: channel.name, alert: claimed.alert.id, cause: sending.error };
    if (willRetry) log.warn(about, "Could not send an alert; will try again");
    else if (!sending.ok) log.error(about, "Gave up on an alert");
    else if (sending.error !== null) log.warn(about, "An alert missed some recipients");
  }

  async #try(
    { document }: AlertChannel,
    alert: Alert,
  ): Promise<{ sending: SendingRecord; retryAfter: string | undefined }> {
    const { clock } = this.parts;
    const now = clock.now();
    const attempt = new AbortController();
    // Fires a second after the HTTP timeout, whose message is more specific and should win.
    const silence = new Error(`No response within ${formatDuration(SEND_TIMEOUT_MS)}.`);
    const timer = setTimeout(() => attempt.abort(silence), SEND_TIMEOUT_MS + SECOND);
    this.#tries.add(attempt);
    try {
      const { signal } = attempt;
      const sent = await sendAlert(this.parts, document.settings, alert, { now, signal });
      const { ok, error, retryAfter } = sent;
      const durationMs = Math.max(0, clock.now() - now);
      return { sending: { ok, at: timestamp(now), durationMs, error }, retryAfter };
    } finally {
      clearTimeout(timer);
      this.#tries.delete(attempt);
    }
  }
}
