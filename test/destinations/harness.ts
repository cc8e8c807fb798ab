import type { GatewayOptions } from "../../src/gateway.js";

/**
 * The stand-in calls this with the body of each message that reaches it, and waits. If it rejects,
 * the stand-in reports a failure that may be retried, and quotes the error's message.
 */
export type Receive = (body: Buffer) => Promise<void>;

/** What `conformance.test.ts` needs of a kind. Each `<kind>/harness.ts` exports `startHarness`. */
export interface Harness {
  /**
   * The kind's own settings, with every secret set, for a stand-in on loopback that goes by this
   * host name. A kind that makes no connection leaves it out.
   */
  settingsFor?(host: string): object;
  gateway?: Partial<GatewayOptions>;
}

export type StartHarness = (receive: Receive) => Promise<Harness>;
