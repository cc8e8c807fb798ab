import type { Headers } from "../../model/event.js";
import { parseBody } from "../../model/json/body.js";
import type { ProviderRecord } from "../../model/records/event.js";
import type { Routable } from "../../model/rules/routing.js";
import { objectKeyOf } from "../../providers/identity.js";
import { providerFor } from "../../providers/registry.js";
import { toProviderRecord } from "../history/records.js";
import { fromFlag } from "../tables.js";
import type { EventRow } from "./types.js";

const UNREAD = Symbol();

/** The one view of an event for routing, so that a later explanation sees what the router saw. */
export class RoutableEvent implements Routable {
  readonly source: string;
  readonly eventType: string;
  readonly payload: Routable["payload"];
  readonly account: string | null;
  readonly livemode: boolean | null;
  readonly customerId: string | null;
  #parsed: unknown = UNREAD;

  constructor(
    private readonly row: EventRow,
    readonly headers: Headers,
    private readonly bytes: Uint8Array | null,
  ) {
    this.source = row.source;
    this.eventType = row.event_type;
    this.payload = row.payload;
    this.account = row.account;
    this.livemode = fromFlag(row.livemode);
    this.customerId = row.customer_id;
  }

  /** The provider's time for it, or failing that ours. */
  get at(): number {
    return this.row.occurred_at ?? this.row.received_at;
  }

  get objectKey(): string | null {
    const { eventType, customerId, account } = this;
    const { provider, object_id: objectId } = this.row;
    return objectKeyOf({ provider, eventType, objectId, customerId, account });
  }

  get snapshotType(): string | undefined {
    return providerFor(this.row.provider).latest?.snapshotType(this.eventType, this.payload);
  }

  get twin(): Routable | undefined {
    const { twins } = providerFor(this.row.provider);
    if (twins === undefined || this.payload !== "snapshot") return undefined;
    const { row, headers, source, account, livemode, objectKey, customerId } = this;
    const eventType = twins.type(this.eventType);
    const provider = { ...this.provider, eventType, sourceId: twins.id(row.id), apiVersion: null };
    const body = (): unknown => twins.derive(row.id, this.body, this.at);
    return {
      ...{ source, account, livemode, objectKey, customerId, headers, provider, eventType },
      payload: "thin",
      snapshotType: this.eventType,
      get body() {
        return body();
      },
    };
  }

  get provider(): ProviderRecord {
    return toProviderRecord(this.row);
  }

  get body(): unknown {
    if (this.#parsed === UNREAD) {
      this.#parsed = this.bytes === null ? undefined : parseBody(this.bytes, this.headers);
    }
    return this.#parsed;
  }
}
