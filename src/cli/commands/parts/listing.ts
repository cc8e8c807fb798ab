import { type Command, InvalidArgumentError, Option } from "commander";
import type { Page } from "../../../model/paging.js";
import type { ApiClient, Query } from "../../api-client.js";
import { type Table, table } from "../../layout.js";
import { note, progress } from "../../output.js";
import { addCommand } from "../frame.js";

/** From the name of a query parameter to the flag that gives it. */
export type Filters = Record<string, Option>;

export interface Listing<Row> extends Table<Row> {
  path: string;
  description: string;
  examples: string[];
  /** What the rows are, to complete "No …". */
  plural: string;
  filters?: Filters;
  /** Parameters that are always sent. */
  query?: Query;
}

interface PageFlags {
  limit?: number;
  cursor?: string;
  all?: boolean;
}

const LARGEST_PAGE = 1000;

function pageSize(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= LARGEST_PAGE) return Number(text);
  throw new InvalidArgumentError(`Give a number from 1 to ${LARGEST_PAGE}, or use --all.`);
}

export function queryOf(filters: Filters, command: Command): Query {
  const given = Object.entries(filters)
    .map(([name, option]) => [name, command.getOptionValue(option.attributeName())])
    .filter(([, value]) => value !== undefined);
  return Object.fromEntries(given);
}

function readPage<Row>(api: ApiClient, path: string, query: Query): Promise<Page<Row>> {
  // A search for text may have to open every stored body.
  return api.json<Page<Row>>("GET", path, {
    query,
    has: "nextCursor",
    slow: query.q !== undefined,
  });
}

export async function readAll<Row>(api: ApiClient, path: string, query: Query): Promise<Page<Row>> {
  const data: Row[] = [];
  const limit = query.limit ?? LARGEST_PAGE;
  let { cursor } = query;
  try {
    do {
      const page = await readPage<Row>(api, path, { ...query, limit, cursor });
      data.push(...page.data);
      cursor = page.nextCursor ?? undefined;
      progress(`Read ${data.length}…`);
    } while (cursor !== undefined);
  } finally {
    progress("");
  }
  return { data, nextCursor: null };
}

export function addList<Row>(group: Command, listing: Listing<Row>): void {
  const { path, description, examples, plural, filters = {} } = listing;
  addCommand<PageFlags>(group, {
    usage: "list",
    description,
    examples,
    options: [
      ...Object.values(filters),
      new Option("--limit <count>", "rows in a page (default: 50)").argParser(pageSize),
      new Option("--cursor <cursor>", "start where an earlier page ended"),
      new Option("--all", "read every page"),
    ],
    async run({ api, flags: { limit, cursor, all }, command, show }) {
      const filter = queryOf(filters, command);
      const query = { ...filter, ...listing.query, limit, cursor };
      const page = await (all ? readAll<Row>(api, path, query) : readPage<Row>(api, path, query));
      const none = Object.keys(filter).length > 0 ? `No ${plural} match.` : `No ${plural}.`;
      show(page, () => (page.data.length === 0 ? [none] : table(page.data, listing)));
      if (page.nextCursor !== null && !command.opts().json) {
        note(`There are more: add --cursor ${page.nextCursor}, a higher --limit, or --all.`);
      }
    },
  });
}
