import { randomUUID } from "node:crypto";
import pg from "pg";
import type { Notifications, Topic } from "../store.js";
import { isDirect } from "./pool.js";

const SEND_EVERY_MS = 25;
const RECONNECT_MS = 2000;

function ignore(): void {}

/** NOTIFY, on a connection of its own and outside any transaction, whose commit it would slow. */
export class PostgresNotifications implements Notifications {
  readonly #self = randomUUID();
  readonly #channel: string;
  readonly #listeners = new Map<string, () => void>();
  /** The topics to send once the current rest is over. */
  readonly #due = new Set<Topic>();
  #client: pg.Client | undefined;
  #listening = false;
  #sending = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly config: pg.ClientConfig,
    schema: string,
  ) {
    this.#channel = pg.escapeIdentifier(`${schema}_work`);
    void this.#connect();
  }

  listen(topic: Topic, listener: () => void): void {
    this.#listeners.set(topic, listener);
  }

  send(topic: Topic): void {
    this.#due.add(topic);
    this.#flush();
  }

  #flush(): void {
    if (this.#sending || !this.#listening || this.#due.size === 0) return;
    this.#sending = true;
    const payload = [this.#self, ...this.#due].join(" ");
    this.#due.clear();
    const rest = new Promise((resolve) => setTimeout(resolve, SEND_EVERY_MS).unref());
    const sent = this.#client?.query(`notify ${this.#channel}, '${payload}'`).catch(ignore);
    void Promise.all([rest, sent]).then(() => {
      this.#sending = false;
      this.#flush();
    });
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#drop();
  }

  #drop(): void {
    const client = this.#client;
    this.#client = undefined;
    this.#listening = false;
    client?.end().catch(ignore);
    // A graceful close would wait for ever on a half-open connection.
    client?.connection.stream.destroy();
  }

  async #connect(): Promise<void> {
    const client = new pg.Client(this.config);
    this.#client = client;
    const reconnect = (): void => {
      if (this.#client !== client) return;
      this.#drop();
      this.#timer = setTimeout(() => void this.#connect(), RECONNECT_MS);
    };
    client.on("error", reconnect).on("notification", ({ payload = "" }) => {
      // A format-1 node names no topic.
      const [sender, first = "work", ...others] = payload.split(" ");
      if (sender === this.#self) return;
      for (const topic of [first, ...others]) this.#listeners.get(topic)?.();
    });
    try {
      await client.connect();
      // Behind a pooler, the notifications would reach whichever client has the connection next.
      const direct = await isDirect(client);
      if (direct) await client.query(`listen ${this.#channel}`);
      if (direct) this.#listening = this.#client === client;
      else this.#drop();
    } catch {
      reconnect();
    }
  }
}
