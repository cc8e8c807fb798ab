import { Agent, request } from "undici";
import { errorCode, hasCode, messageOf } from "../../model/errors.js";
import type { Headers } from "../../model/event.js";
import type { HeardEvent, SignedForm } from "../../model/records/listening.js";
import { formatDuration, SECOND } from "../../model/units.js";
import { type Lines, note, print } from "../output.js";
import { type Target, takes } from "./targets.js";

const TIMEOUT_MS = 30 * SECOND;

export interface ForwarderOptions {
  targets: Target[];
  headers: Headers;
  skipVerify: boolean;
  /** Bodies go to standard output, and so everything else to standard error. */
  printJson: boolean;
}

/** Only white space is taken out, so that a number keeps all its digits. */
function oneLine(body: string): string {
  try {
    JSON.parse(body);
  } catch {
    return JSON.stringify(body);
  }
  const parts = body.split(/[\t\r\n]/);
  return parts.map((part) => part.trim()).join("");
}

function explain(error: unknown): string {
  if (error instanceof Error && error.name === "TimeoutError") {
    return `no response in ${formatDuration(TIMEOUT_MS)}`;
  }
  const code = errorCode(error);
  if (/CERT|UNABLE_TO_VERIFY/.test(code)) {
    return `${messageOf(error)}. If you made the certificate yourself, add --skip-verify.`;
  }
  if (code.startsWith("ERR_SSL_")) return "the TLS handshake failed. For plain HTTP, use http://.";
  return messageOf(error);
}

/** Sends events to the local handlers, with a line for each event and each response. */
export class Forwarder {
  readonly #agent: Agent;
  /** The steps completed for the current event, so that offering it again repeats none of them. */
  readonly #done = new Set<string>();

  constructor(private readonly options: ForwarderOptions) {
    this.#agent = new Agent({ connect: { rejectUnauthorized: !options.skipVerify } });
  }

  /** False if a handler is not running. The event must then be offered again. */
  async forward(event: HeardEvent): Promise<boolean> {
    for (const form of event.forms) {
      if (this.#isFirst(`show ${form.id}`)) this.#show(event, form);
      for (const { url } of this.options.targets.filter((target) => takes(target, event, form))) {
        const step = `send ${form.id} ${url}`;
        if (!this.#done.has(step) && !(await this.#send(url, form))) return false;
        this.#done.add(step);
      }
    }
    this.#done.clear();
    return true;
  }

  close(): Promise<void> {
    return this.#agent.destroy();
  }

  #isFirst(step: string): boolean {
    const isFirst = !this.#done.has(step);
    this.#done.add(step);
    return isFirst;
  }

  #say(text: string): void {
    const lines: Lines = [`${new Date().toTimeString().slice(0, 8)}  ${text}`];
    if (this.options.printJson) lines.forEach(note);
    else print(lines);
  }

  #show({ account, livemode }: HeardEvent, { id, type, body }: SignedForm): void {
    const labels = [livemode && "live", account && `connect ${account}`].filter(Boolean);
    this.#say([`--> ${type} [${id}]`, ...labels].join(" "));
    if (this.options.printJson) print([oneLine(Buffer.from(body, "base64").toString())]);
  }

  async #send(url: string, { id, headers, body }: SignedForm): Promise<boolean> {
    try {
      const response = await request(url, {
        method: "POST",
        headers: { ...headers, ...this.options.headers },
        body: Buffer.from(body, "base64"),
        dispatcher: this.#agent,
        signal: AbortSignal.timeout(TIMEOUT_MS),
        // A kept socket may be to a development server that has since restarted.
        reset: true,
      });
      await response.body.dump();
      this.#say(`<-- [${response.statusCode}] POST ${url} [${id}]`);
    } catch (error) {
      if (hasCode(error, "ECONNREFUSED")) {
        const advice = `Nothing is listening at ${url}. Events wait until your handler starts.`;
        if (this.#isFirst(`wait ${url}`)) note(advice);
        return false;
      }
      this.#say(`<-- [failed] POST ${url} [${id}] ${explain(error)}`);
    }
    return true;
  }
}
