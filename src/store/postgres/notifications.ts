import { randomUUID } from "node:crypto";
import pg from "pg";
import type { Notifications } from "../store.js";
import { isDirect } from "./pool.js";

const SEND_EVERY_MS = 25;
const RECONNECT_MS = 2000;

function ignore(): void {}

/** NOTIFY, on a connection of its own and outside any transaction, whose commit it would slow. */
export class PostgresNotifications implements Notifications {
  readonly #self = randomUUID();
  readonly #channel: string;
  #listener: () => void = ignore;
  #client: pg.Client | undefined;
  #listening = false;
  #sending = false;
  #again = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly config: pg.ClientConfig,
    schema: string,
  ) {
    this.#channel = pg.escapeIdentifier(`${schema}_work`);
    void this.#connect();
  }

  listen(listener: () => void): void {
    this.#listener = listener;
  }

  send(): void {
    this.#again = this.#sending;
    if (this.#sending || !this.#listening) return;
    this.#sending = true;
    const rest = new Promise((resolve) => setTimeout(resolve, SEND_EVERY_MS).unref());
    const sent = this.#client?.query(`notify ${this.#channel}, '${this.#self}'`).catch(ignore);
    void Promise.all([rest, sent]).then(() => {
      this.#sending = false;
      if (this.#again) this.send();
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
    client.on("error", reconnect).on("notification", ({ payload }) => {
      if (payload !== this.#self) this.#listener();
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
