import { StringDecoder } from "node:string_decoder";
import type { Dispatcher } from "undici";
import { type AttemptResult, failedAttempt } from "../model/records/attempt.js";
import type { Connection } from "./connections.js";
import { networkFailure, statusFailure, timeoutFailure } from "./hints.js";
import type { Route } from "./route.js";

const KEPT_BYTES = 4 * 1024;
/**
 * Reading a response to its end lets the connection be reused. Past this size, closing it is
 * cheaper.
 */
const READ_BYTES = 64 * 1024;
/** A longer delay would make `setTimeout` fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

type Controller = Dispatcher.DispatchController;
type Headers = Record<string, string | string[] | undefined>;

/**
 * One request and its response. Once a status has arrived it decides the result, even if reading
 * the body then fails.
 */
export class Exchange implements Dispatcher.DispatchHandler {
  private readonly timer: NodeJS.Timeout;
  private readonly chunks: Buffer[] = [];
  private bytes = 0;
  private status: number | undefined;
  private headers: Headers = {};
  private sent = false;
  private ended = false;

  constructor(
    private readonly route: Route,
    private readonly connection: Connection,
    private readonly request: { timeoutMs: number; beforeSend?: (() => boolean) | undefined },
    /** Called once. `reusable` says that the whole response was read. */
    private readonly onEnd: (result: AttemptResult, reusable: boolean) => void,
  ) {
    this.timer = setTimeout(
      () => this.fail(timeoutFailure(route, request.timeoutMs, this.sent)),
      Math.min(request.timeoutMs, LONGEST_TIMER_MS),
    );
  }

  abort(hint: string): void {
    this.fail(failedAttempt("connect", hint));
  }

  onRequestStart(controller: Controller): void {
    if (this.sent) return;
    this.sent = this.request.beforeSend?.() ?? true;
    if (!this.sent) controller.abort(new Error("The attempt was withdrawn."));
  }

  onResponseStart(_controller: Controller, status: number, headers: Headers): void {
    if (status < 200) return;
    this.status = status;
    this.headers = headers;
  }

  onResponseData(_controller: Controller, chunk: Buffer): void {
    if (this.bytes < KEPT_BYTES) this.chunks.push(chunk);
    this.bytes += chunk.length;
    if (this.bytes > READ_BYTES) this.endWithResponse(false);
  }

  onResponseEnd(): void {
    this.endWithResponse(true);
  }

  onResponseError(_controller: Controller, error: Error): void {
    this.fail(networkFailure(this.route, error, this.connection.responses > 0));
  }

  private fail(failure: AttemptResult): void {
    if (this.status === undefined) this.end(failure, false);
    else this.endWithResponse(false);
  }

  private endWithResponse(reusable: boolean): void {
    const { status, headers } = this;
    if (status === undefined) return;
    const result: AttemptResult = {
      responseStatus: status,
      responseBody: this.keptText(),
      error: null,
      hint: null,
    };
    if (status > 299) {
      Object.assign(result, statusFailure(this.route, status, first(headers.location)));
      result.retryAfter = first(headers["retry-after"]);
    }
    this.end(result, reusable);
  }

  private keptText(): string {
    if (this.bytes === 0) return "";
    const kept = Buffer.concat(this.chunks, Math.min(this.bytes, KEPT_BYTES));
    // The decoder holds back a character that the cut has split.
    return new StringDecoder("utf8").write(kept);
  }

  private end(result: AttemptResult, reusable: boolean): void {
    if (this.ended) return;
    this.ended = true;
    clearTimeout(this.timer);
    this.onEnd(result, reusable);
  }
}

function first(header: string | string[] | undefined): string | undefined {
  return Array.isArray(header) ? header[0] : header;
}
