/** Turns uploaded rows into ids and the provider's fields, or says what is wrong with them. */

import { invalid } from "../../model/errors.js";
import type { JsonObject } from "../../model/json/values.js";
import { looseName } from "../../model/names.js";
import type { SyncTerms } from "../../model/records/sync.js";
import type { AppRow, Cell } from "../../model/sync-state.js";
import { didYouMean, figure, quoted } from "../../model/text.js";
import type { ObjectKind } from "../../providers/sync.js";
import { readTime, Unreadable } from "./times.js";
import { isNothing } from "./values.js";

const MOST_FIELDS = 100;
const LONGEST_NAME = 255;

/** What the columns of a row hold. */
interface Layout {
  idColumn: string;
  fields: { column: string; field: string; isTime: boolean }[];
}

/** Its errors may quote a value, so they go to the uploader and are never stored. */
export class RowReader {
  readonly #fields: Set<string>;
  readonly #given: Map<string, string | null>;
  readonly #layouts = new Map<string, Layout>();

  constructor(
    private readonly kind: ObjectKind,
    private readonly terms: SyncTerms,
    earlierFields: string[],
  ) {
    this.#fields = new Set(earlierFields);
    const given = Object.entries(terms.columns ?? {});
    this.#given = new Map(given.map(([column, field]) => [looseName(column), field]));
  }

  /** Those of all rows so far. */
  get fields(): string[] {
    return [...this.#fields].sort();
  }

  /** Null stands for a row with no id, such as that of a user who never subscribed. */
  read(rows: JsonObject[], offset: number): (AppRow | null)[] {
    const read = rows.map((row, index) => this.#readRow(row, offset + index + 1));
    const ids = read.flatMap((row) => row?.id ?? []);
    const [first] = ids;
    if (offset === 0 && first !== undefined && !ids.some(this.kind.couldBeId)) {
      const { object } = this.terms;
      throw invalid(
        `These are not the ids of ${object}s, which start with "${this.kind.idPrefix}": the first is ${quoted(first)}. Check the file, or name the column of ids with --column NAME=id ("columns").`,
        "against",
      );
    }
    return read;
  }

  #readRow(row: JsonObject, number: number): AppRow | null {
    const refuse = (cause: string): never => {
      throw invalid(`Row ${figure(number)}: ${cause}`, "against");
    };
    const columns = Object.keys(row);
    const key = JSON.stringify(columns);
    const layout = this.#layouts.get(key) ?? this.#layoutOf(columns, refuse);
    this.#layouts.set(key, layout);
    const written = row[layout.idColumn];
    if (isNothing(written)) return null;
    const id = typeof written === "object" ? "" : String(written).trim();
    if (id === "" || id.length > LONGEST_NAME)
      refuse(`${quoted(layout.idColumn)} does not hold one id.`);
    const cells = layout.fields.map(({ column, field, isTime }): Cell => {
      const value = row[column];
      if (!isTime || isNothing(value)) return { field, value };
      const span = readTime(value, this.terms);
      if (!(span instanceof Unreadable)) return { field, value, span };
      const shown = typeof value === "string" ? value : JSON.stringify(value);
      return refuse(`${quoted(shown)} in ${quoted(column)} ${span.cause}`);
    });
    return { id, cells };
  }

  #layoutOf(all: string[], refuse: (cause: string) => never): Layout {
    const given = (column: string): string | null | undefined => this.#given.get(looseName(column));
    const columns = all.filter((column) => given(column) !== null);
    // Beside "stripe_id", a column "id" is the application's own key.
    const idLike = this.kind.idColumns.flatMap((name) =>
      columns.filter((one) => looseName(one) === looseName(name) && given(one) === undefined),
    );
    const idColumn = columns.find((column) => given(column) === "id") ?? idLike[0];
    if (idColumn === undefined) {
      const found = all.slice(0, 8).map(quoted).join(", ") || "none";
      refuse(
        `No column is named "id"; the columns are ${found}. A CSV file starts with the columns' names. If the ids have another name, give it with --column NAME=id ("columns").`,
      );
    }
    const fields: Layout["fields"] = [];
    for (const column of columns.filter((one) => one !== idColumn && !idLike.includes(one))) {
      const field = this.#fieldOf(column, given(column) ?? undefined, refuse);
      const twin = fields.find((other) => other.field === field);
      if (twin !== undefined) {
        refuse(
          `${quoted(twin.column)} and ${quoted(column)} are both the field ${quoted(field)}. Leave one out with --ignore ("columns").`,
        );
      }
      fields.push({ column, field, isTime: this.kind.formOf(field) === "time" });
      if (this.#fields.add(field).size > MOST_FIELDS)
        refuse(`A sync compares at most ${MOST_FIELDS} fields. Export fewer.`);
    }
    return { idColumn, fields: fields.sort((a, b) => (a.field < b.field ? -1 : 1)) };
  }

  #fieldOf(column: string, given: string | undefined, refuse: (cause: string) => never): string {
    // A field that the user names is taken on trust, since a newer API version may have it.
    const field = this.kind.fieldFor(given ?? column) ?? given;
    if (field !== undefined && field.length <= LONGEST_NAME) return field;
    const advice = didYouMean(column, this.kind.fields);
    return refuse(
      `Stripe's ${this.terms.object}s have no field ${quoted(column)}.${advice} Leave the column out with --ignore, or say what it holds with --column NAME=FIELD ("columns").`,
    );
  }
}
