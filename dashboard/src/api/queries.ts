import {
  keepPreviousData,
  MutationCache,
  QueryCache,
  QueryClient,
  type UseInfiniteQueryResult,
  type UseQueryResult,
  useInfiniteQuery,
  useQuery,
} from "@tanstack/react-query";
import { api, hasStatus, type Query, withQuery } from "./client.js";
import type { Page, SessionView } from "./types.js";

export const SESSION = "session";
export const LIVE_MS = 2000;
const REFRESH_MS = 5000;

/** Clears the cache, so that the next key to sign in sees nothing that this one read. */
export function setSession(session: SessionView | null): void {
  queryClient.setQueryData([SESSION], session);
  queryClient.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== SESSION });
  queryClient.getMutationCache().clear();
}

function endIfRefused(error: Error): void {
  if (hasStatus(error, 401) && queryClient.getQueryData([SESSION])) setSession(null);
}

export function refreshAll(): Promise<void> {
  return queryClient.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== SESSION });
}

export const queryClient: QueryClient = new QueryClient({
  queryCache: new QueryCache({ onError: endIfRefused }),
  mutationCache: new MutationCache({ onError: endIfRefused, onSuccess: () => void refreshAll() }),
  defaultOptions: {
    // The gateway may be on this machine, so requests go on while the browser is offline.
    queries: { retry: false, networkMode: "always", gcTime: 60_000 },
    mutations: { networkMode: "always", gcTime: 0 },
  },
});

/** `everyMs` may depend on the result; `false` reads it once. */
export function useRead<Result>(
  route: string,
  everyMs: number | false | ((result: Result | undefined) => number | false) = REFRESH_MS,
): UseQueryResult<Result> {
  return useQuery({
    queryKey: [route],
    queryFn: () => api<Result>("GET", route),
    refetchInterval: ({ state }) => (typeof everyMs === "function" ? everyMs(state.data) : everyMs),
  });
}

/** Reads a whole list of named resources, which is never long. */
export function useAll<Item>(route: string, query: Query = {}): UseQueryResult<Item[]> {
  const whole = withQuery(route, query);
  return useQuery({
    queryKey: ["all", whole],
    queryFn: async () => (await api<Page<Item>>("GET", whole)).data,
    refetchInterval: REFRESH_MS,
  });
}

export function useNamed<Item>(collection: string): UseQueryResult<Item[]> {
  return useAll<Item>(collection, { limit: 1000 });
}

interface PageOptions<Item> {
  everyMs?: number | false;
  read?: (query: Query) => Promise<Page<Item>>;
}

/** It stops refreshing once an older page is open, so that rows stay where they are. */
export function usePages<Item>(
  route: string,
  query: Query = {},
  {
    everyMs = REFRESH_MS,
    read = (all) => api("GET", withQuery(route, all)),
  }: PageOptions<Item> = {},
): UseInfiniteQueryResult<Item[]> {
  return useInfiniteQuery({
    queryKey: ["pages", route, query],
    queryFn: ({ pageParam }) => read({ ...query, cursor: pageParam }),
    initialPageParam: "",
    getNextPageParam: (page) => page.nextCursor,
    select: ({ pages }) => pages.flatMap((page) => page.data),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => ((state.data?.pages.length ?? 0) > 1 ? false : everyMs),
    refetchOnWindowFocus: everyMs !== false,
  });
}
