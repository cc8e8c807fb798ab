/** The words in which the engines' schemas differ. */
export interface ColumnTypes {
  /** An increasing primary key that is never used twice. */
  key: string;
  int: string;
  bytes: string;
  /** A table option: store the rows in the primary key's own tree. */
  clustered: string;
  /** A table option: keep rows of a few kilobytes whole and uncompressed. */
  wideRows: string;
  /** A table option: its rows are soon replaced, so clear the old ones away often. */
  shortLived: string;
  /** The planner knows how large a project is, and so needs fewer indexes. */
  hasStatistics: boolean;
}
