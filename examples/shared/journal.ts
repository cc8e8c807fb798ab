import Database from "better-sqlite3";

interface Step<Decision> {
  /** The invoice, customer or other object that the step is about. */
  subject: string;
  step: string;
  decide(): Decision | Promise<Decision>;
  act(decision: Decision, key: string): unknown;
}

/**
 * A table of the application's own. A model may decide differently each time that it is asked, so
 * a decision is saved before it is acted on, and a retry carries out the saved one.
 * It takes no lock: key order is what keeps two deliveries about one subject apart.
 */
export class Journal<Decision> {
  readonly #db: Database.Database;

  constructor(file: string) {
    this.#db = new Database(file);
    this.#db.exec(`create table if not exists decisions (
      subject text, step text, decision text not null, done integer not null default 0,
      primary key (subject, step)
    )`);
  }

  async once({ subject, step, decide, act }: Step<Decision>): Promise<void> {
    const saved = this.#find(subject, step) ?? this.#save(subject, step, await decide());
    if (saved.done) return;
    await act(JSON.parse(saved.decision), `${subject}/${step}`);
    this.#db
      .prepare("update decisions set done = 1 where subject = ? and step = ?")
      .run(subject, step);
  }

  /** Oldest first. */
  history(subject: string): Decision[] {
    return this.#db
      .prepare<[string], Row>("select * from decisions where subject = ? order by rowid")
      .all(subject)
      .map((row) => JSON.parse(row.decision));
  }

  close(): void {
    this.#db.close();
  }

  #find(subject: string, step: string): Row | undefined {
    return this.#db
      .prepare<[string, string], Row>("select * from decisions where subject = ? and step = ?")
      .get(subject, step);
  }

  /** Where two attempts overlap, the first decision stands. */
  #save(subject: string, step: string, decision: Decision): Row {
    this.#db
      .prepare("insert or ignore into decisions (subject, step, decision) values (?, ?, ?)")
      .run(subject, step, JSON.stringify(decision));
    return this.#find(subject, step) as Row;
  }
}

interface Row {
  decision: string;
  done: number;
}
