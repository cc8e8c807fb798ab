import { type ReactNode, useState } from "react";
import { Button } from "../ui/buttons.js";
import { Filters, NameFilter, SelectFilter, TextFilter, TimeFilter } from "./filters.js";

const ORIGINS = {
  received: "Received",
  recovered: "Recovered",
  triggered: "Triggered",
  published: "Published",
  synced: "Synced",
};
const ALWAYS = ["source", "provider.eventType", "q"];
const MORE = ["origin", "about", "since", "until"];

/** The filters that events and deliveries share, after those that `own` names. */
export function HistoryFilters({
  own,
  children,
}: {
  own: string[];
  children: ReactNode;
}): ReactNode {
  const [showsMore, setShowsMore] = useState(false);
  return (
    <Filters shown={[...own, ...ALWAYS, ...(showsMore ? MORE : [])]}>
      <TextFilter name="provider.eventType" label="Type, such as invoice.*" />
      <TextFilter name="q" label="Text in the body" />
      <NameFilter name="source" label="Source" />
      {children}
      <Button aria-expanded={showsMore} onClick={() => setShowsMore(!showsMore)}>
        {showsMore ? "Fewer" : "More"} filters
      </Button>
      {showsMore && (
        <>
          <SelectFilter name="origin" label="Origin" options={ORIGINS} />
          <TextFilter name="about" label="Object or customer id" />
          <TimeFilter name="since" label="From" />
          <TimeFilter name="until" label="To" />
        </>
      )}
    </Filters>
  );
}
