import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect, useState } from "react";
import { matchesAny } from "../../../src/model/rules/patterns.js";
import { api, withQuery } from "../api/client.js";
import { useRead } from "../api/queries.js";
import type { EventRecord, Page, Preview } from "../api/types.js";
import { Notice } from "../ui/badge.js";
import { Code } from "../ui/code.js";
import { Select } from "../ui/fields.js";
import { jsonIn, listIn, type Values } from "./spec.js";

function useSettled(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), 400);
    return () => clearTimeout(timer);
  }, [text]);
  return settled.trim();
}

export function RulePreview({ values }: { values: Values }): ReactNode {
  const [source, ...others] = listIn(values.sources ?? "");
  const recent = useRead<Page<EventRecord>>(
    withQuery("/events", { source: others.length === 0 ? source : "" }),
    false,
  );
  const all = recent.data?.data ?? [];
  const types = listIn(values.eventTypes || "*");
  const taken = all.filter(({ provider }) => matchesAny(types, provider.eventType));
  const events = taken.length > 0 ? taken : all;
  const [picked, pick] = useState<string>();
  const eventId = events.find(({ id }) => id === picked)?.id ?? events[0]?.id;
  const filter = useSettled(values.filter ?? "");
  const transform = useSettled(values.transform ?? "");
  const hasRules = Boolean(filter || transform);
  const { data, error } = useQuery({
    queryKey: ["preview", eventId, filter, transform],
    queryFn: async () =>
      api<Preview>("POST", "/preview", {
        eventId,
        filter: filter ? jsonIn(filter, "filter") : null,
        transform: transform || null,
      }),
    enabled: hasRules && eventId !== undefined,
    placeholderData: keepPreviousData,
  });
  if (!hasRules) return <small>Write either to see it tried on a stored event.</small>;
  if (eventId === undefined) return <small>A preview needs a stored event. Send one first.</small>;
  const options = Object.fromEntries(
    events.map(({ id, provider, objectId }) => [id, `${provider.eventType} · ${objectId ?? id}`]),
  );
  return (
    <div className="stack">
      <Select
        label="Preview on"
        options={options}
        value={eventId}
        onChange={({ target }) => pick(target.value)}
      />
      {error && <Notice tone="warning">{error.message}</Notice>}
      {data?.filter && (
        <Notice tone={data.filter.matches ? "good" : "neutral"}>
          <strong>The filter {data.filter.matches ? "matches" : "does not match"}.</strong>{" "}
          {data.filter.because.join("; ")}
        </Notice>
      )}
      {data?.transform?.error && <Notice tone="warning">{data.transform.error}</Notice>}
      {data?.transform?.output && <Code text={data.transform.output} what="the output" />}
    </div>
  );
}
