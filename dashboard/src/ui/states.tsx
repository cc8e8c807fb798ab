import type { UseInfiniteQueryResult, UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Notice } from "./badge.js";
import { Button } from "./buttons.js";

export function Loading(): ReactNode {
  return (
    <div className="loading" role="status" aria-label="Loading">
      <span />
      <span />
      <span />
    </div>
  );
}

export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="empty">
      <strong>{title}</strong>
      {children && <p className="muted">{children}</p>}
    </div>
  );
}

interface LoadedProps<Data> {
  query: Pick<UseQueryResult<Data>, "data" | "error"> & { refetch: () => unknown };
  children: (data: Data) => ReactNode;
}

/** What was read stays in view when a refresh fails, under a warning. */
export function Loaded<Data>({
  query: { data, error, refetch },
  children,
}: LoadedProps<Data>): ReactNode {
  return (
    <>
      {error && (
        <Notice tone="bad">
          <div className="row spread">
            <span>
              {error.message} {data !== undefined && "This may be out of date."}
            </span>
            <Button small onClick={() => refetch()}>
              Try again
            </Button>
          </div>
        </Notice>
      )}
      {data === undefined ? !error && <Loading /> : children(data)}
    </>
  );
}

interface ListedProps<Item> {
  query: UseQueryResult<Item[]> | UseInfiniteQueryResult<Item[]>;
  empty: ReactNode;
  /** The button that loads the next page. */
  more?: string;
  children: (items: Item[]) => ReactNode;
}

export function Listed<Item>({
  query,
  empty,
  more = "Show older",
  children,
}: ListedProps<Item>): ReactNode {
  return (
    <>
      <Loaded query={query}>
        {(items: Item[]) => (items.length === 0 ? empty : children(items))}
      </Loaded>
      {"hasNextPage" in query && query.hasNextPage && (
        <div className="more">
          <Button
            small
            aria-disabled={query.isFetchingNextPage}
            onClick={() => query.fetchNextPage()}
          >
            {more}
          </Button>
        </div>
      )}
    </>
  );
}
