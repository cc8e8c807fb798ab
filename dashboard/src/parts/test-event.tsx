import { useMutation, useQuery } from "@tanstack/react-query";
import { type ReactNode, useId, useState } from "react";
import { api, path } from "../api/client.js";
import type { AttemptRecord, Page } from "../api/types.js";
import { duration, outcome } from "../format.js";
import { href } from "../router.js";
import { Notice } from "../ui/badge.js";
import { Button } from "../ui/buttons.js";
import { Code } from "../ui/code.js";
import { EventDeliveries } from "./event-detail.js";
import { ScenarioForm } from "./scenario.js";

export function useStripeTypes(): string[] {
  const read = useQuery({
    queryKey: ["event-types"],
    queryFn: () => api<Page<{ type: string }>>("GET", "/event-types"),
    staleTime: Infinity,
  });
  return read.data?.data.map(({ type }) => type) ?? [];
}

export function Trigger({ source }: { source: string }): ReactNode {
  const [type, setType] = useState("payment_intent.succeeded");
  const types = useStripeTypes();
  const list = useId();
  const sent = useMutation({
    mutationFn: () => api<{ id: string }>("POST", path`/sources/${source}/trigger`, { type }),
  });
  return (
    <div className="stack">
      <form
        className="filters"
        onSubmit={(event) => {
          event.preventDefault();
          sent.mutate();
        }}
      >
        <input
          aria-label="Event type"
          list={list}
          required
          value={type}
          onChange={({ target }) => setType(target.value)}
        />
        <datalist id={list}>
          {types.map((one) => (
            <option key={one} value={one} />
          ))}
        </datalist>
        <Button type="submit" look="primary" aria-disabled={sent.isPending}>
          Send a test event
        </Button>
        {sent.data && <a href={href(path`/events/${sent.data.id}`)}>Open the event</a>}
      </form>
      {sent.error && <Notice tone="bad">{sent.error.message}</Notice>}
      {sent.data && <EventDeliveries id={sent.data.id} />}
      <details className="attempt">
        <summary>Or a whole scenario, with late or repeated events</summary>
        <ScenarioForm source={source} />
      </details>
    </div>
  );
}

export function Ping({ destination }: { destination: string }): ReactNode {
  const { mutate, data, error, isPending } = useMutation({
    mutationFn: () => api<AttemptRecord>("POST", path`/destinations/${destination}/ping`),
  });
  return (
    <div className="stack">
      <div className="row">
        <Button aria-disabled={isPending} onClick={() => isPending || mutate()}>
          {isPending ? "Waiting for the response…" : "Send a ping"}
        </Button>
        <span className="muted">One harmless signed request, not stored or retried.</span>
      </div>
      {error && <Notice tone="bad">{error.message}</Notice>}
      {data && (
        <Notice tone={data.error ? "bad" : "good"}>
          <strong>{outcome(data)}</strong> in {duration(data.durationMs)}. {data.hint}
        </Notice>
      )}
      {data?.responseBody && <Code text={data.responseBody} what="the response" />}
    </div>
  );
}
