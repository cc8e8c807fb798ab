import { setTimeout as sleep } from "node:timers/promises";
import { HookledgerError, invalid } from "../../model/errors.js";
import type { ListenerPage, ListenerStart } from "../../model/records/listening.js";
import { sha256 } from "../../model/secrets.js";
import { nounFor } from "../../model/text.js";
import { SECOND } from "../../model/units.js";
import { DataFolder } from "../../setup/data-folder.js";
import type { Interest } from "../../store/listeners/interest.js";
import { path, type Run } from "../commands/frame.js";
import { note, print } from "../output.js";
import type { ListenFlags } from "./command.js";
import { Forwarder } from "./forwarder.js";
import { headersIn, interestIn, targetsIn, withDestinations } from "./targets.js";

const RETRY_MS = SECOND;
/**
 * A page's signatures age while it is forwarded. After this long, the rest is fetched again with
 * fresh ones.
 */
const PAGE_LIFE_MS = 30 * SECOND;

/** The position after the last event that was forwarded, kept in a file between runs. */
class Bookmark {
  constructor(
    private readonly folder: DataFolder,
    private readonly file: `listen-${string}`,
    public cursor = folder.read(file) ?? "",
  ) {}

  get path(): string {
    return this.folder.pathOf(this.file);
  }

  moveTo(cursor: string): void {
    if (cursor !== this.cursor) this.folder.write(this.file, cursor);
    this.cursor = cursor;
  }
}

/**
 * Reads the next page, retrying while the gateway is down. At the start and after an outage, it
 * reports how many events are waiting.
 */
function pageReader(
  { api, flags }: Run<ListenFlags>,
  interest: Interest,
  bookmark: Bookmark,
): () => Promise<ListenerPage> {
  const route = path`/sources/${flags.source}/listen`;
  const events = interest.events.join(",");
  const thinEvents = interest.thinEvents.join(",");
  let state: "starting" | "connected" | "away" = "starting";

  return async function nextPage(): Promise<ListenerPage> {
    for (;;) {
      const count = state !== "connected";
      const query = { cursor: bookmark.cursor, events, thinEvents, live: interest.live, count };
      try {
        const page = await api.json<ListenerPage>("GET", route, { query, has: "cursor" });
        if (state === "away") note("Connected again.");
        if (page.behind) {
          const missed = `${page.behind} ${nounFor(page.behind, "event")}`;
          const advice = state === "starting" ? " To skip ahead, start with --from-now." : "";
          note(`Catching up on ${missed}.${advice}`);
        }
        for (const id of page.damaged ?? []) note(`Left out ${id}: its stored body is damaged.`);
        state = "connected";
        return page;
      } catch (error) {
        if (!(error instanceof HookledgerError)) throw error;
        if (error.param === "cursor") {
          throw invalid(`${bookmark.path} is damaged. Start with --from-now.`);
        }
        if (error.status < 500) throw error;
        if (state !== "away") note(`Disconnected, and trying again. ${error.message}`);
        state = "away";
        await sleep(RETRY_MS);
      }
    }
  };
}

async function forwardPage(
  page: ListenerPage,
  forwarder: Forwarder,
  bookmark: Bookmark,
): Promise<void> {
  // Uses the wall clock, because the monotonic clock stops while a laptop sleeps.
  const staleAt = Date.now() + PAGE_LIFE_MS;
  for (const event of page.data) {
    if (Date.now() > staleAt) return;
    if (!(await forwarder.forward(event))) return sleep(RETRY_MS);
    bookmark.moveTo(event.cursor);
  }
  bookmark.moveTo(page.cursor);
}

export async function listen(run: Run<ListenFlags>): Promise<void> {
  const { api, flags } = run;
  const given = targetsIn(run);
  const headers = headersIn(run);
  const route = path`/sources/${flags.source}/listen`;
  const { secret, cursor } = await api.json<ListenerStart>("POST", route, { has: "secret" });
  if (flags.printSecret) return print([secret]);

  const targets = flags.loadFromWebhooksApi ? await withDestinations(run, given) : given;
  const interest = interestIn(flags, targets);
  // The secret identifies the gateway and the source, so each of those and each set of flags gets
  // its own bookmark.
  const name = sha256(JSON.stringify([secret, given, interest])).slice(0, 16);
  const bookmark = new Bookmark(new DataFolder(flags.data), `listen-${name}`);
  if (flags.fromNow || bookmark.cursor === "") bookmark.moveTo(cursor);

  // The bookmark is written after each event, so there is nothing left to save.
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(0));
  const which = interest.live ? "Live events are included." : "Live events need --live.";
  note(`Ready! Listening to "${flags.source}". Your webhook signing secret is ${secret}`);
  note(`${which} Press Ctrl-C to quit.`);
  const hasThinTarget = targets.some(({ payload }) => payload === "thin");
  if (flags.thinEvents && targets.length > 0 && !hasThinTarget) {
    note("Thin events are only shown. To forward them, add --forward-thin-to.");
  }

  const nextPage = pageReader(run, interest, bookmark);
  const forwarder = new Forwarder({
    targets,
    headers,
    skipVerify: flags.skipVerify ?? false,
    printJson: flags.printJson ?? flags.json ?? false,
  });
  try {
    for (;;) await forwardPage(await nextPage(), forwarder, bookmark);
  } finally {
    await forwarder.close();
  }
}
