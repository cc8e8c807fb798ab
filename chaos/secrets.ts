import { randomBytes } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { Webhook } from "standardwebhooks";
import Stripe from "stripe";

export function newSecret(): string {
  return `whsec_${randomBytes(24).toString("base64")}`;
}

function passes(verify: () => unknown): boolean {
  try {
    verify();
    return true;
  } catch {
    return false;
  }
}

/** Every secret that a destination has had. A secret's version is its place in the list. */
export class Secrets {
  readonly #all: string[] = [];

  add(): { secret: string; version: number } {
    const secret = newSecret();
    return { secret, version: this.#all.push(secret) - 1 };
  }

  /**
   * The oldest version that signed the request, or undefined if any signature is bad or missing.
   * Each signature is tried alone, with the libraries that users have, since they accept a header
   * in which just one is good.
   */
  oldestSigner(headers: IncomingHttpHeaders, body: Buffer): number | undefined {
    const standard = String(headers["webhook-signature"])
      .split(" ")
      .map((signature) => {
        const alone = { ...(headers as Record<string, string>), "webhook-signature": signature };
        return this.#signer((secret) => new Webhook(secret).verify(body, alone));
      });
    const [time, ...signatures] = String(headers["stripe-signature"]).split(",");
    const stripe = signatures.map((signature) =>
      this.#signer((secret) =>
        Stripe.webhooks.constructEvent(body, `${time},${signature}`, secret),
      ),
    );
    const oldest = Math.min(...standard, ...stripe);
    return oldest < 0 || stripe.length === 0 ? undefined : oldest;
  }

  #signer(verify: (secret: string) => unknown): number {
    return this.#all.findLastIndex((secret) => passes(() => verify(secret)));
  }
}
