import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { api, path } from "../api/client.js";
import type { Scenario, Triggered } from "../api/types.js";
import { plural } from "../format.js";
import { href } from "../router.js";
import { Notice } from "../ui/badge.js";
import { Button } from "../ui/buttons.js";
import { Check, Select } from "../ui/fields.js";
import { Table } from "../ui/table.js";

const STORIES: Record<Scenario, string> = {
  "new-subscription": "A new subscription",
  cancellation: "A subscription that is cancelled",
  "failed-renewal": "A failed renewal",
  refund: "A refund",
  dispute: "A dispute",
};

const TWISTS = {
  late: { label: "One event is late", help: "It comes after the later ones were delivered." },
  sameSecond: { label: "All in one second", help: "Their times do not tell their order." },
  shuffle: { label: "Out of order", help: "Key order sorts them again." },
  duplicate: { label: "Each twice", help: "This bypasses dedupe, which drops a real copy." },
};

function Outcome({ sent: { events, finalState, late } }: { sent: Triggered }): ReactNode {
  return (
    <>
      {late !== null && late.undelivered > 0 && (
        <Notice tone="warning">
          The late event went while {plural(late.undelivered, "delivery", "deliveries")} of the
          others had not succeeded, so it may not have come last.
        </Notice>
      )}
      <Table
        rows={events}
        keyOf={({ id }) => id}
        columns={[
          {
            title: "Sent, in this order",
            cell: ({ id, type }) => <a href={href(path`/events/${id}`)}>{type}</a>,
          },
          {
            title: "Note",
            cell: (one) =>
              [one.late && "late", one.duplicate && "again"].filter(Boolean).join(", "),
          },
        ]}
      />
      <p>The true final state, to compare with your database:</p>
      <Table
        rows={finalState}
        keyOf={({ object, id }) => `${object}/${id}`}
        columns={[
          { title: "Object", cell: ({ object }) => object },
          { title: "Id", cell: ({ id }) => <code>{id}</code> },
          {
            title: "State",
            kind: "text",
            cell: ({ state }) =>
              Object.entries(state)
                .map(([field, value]) => `${field}=${value}`)
                .join(" "),
          },
        ]}
      />
    </>
  );
}

/** Sends a whole lifecycle, in the awkward ways that Stripe can. */
export function ScenarioForm({ source }: { source: string }): ReactNode {
  const [scenario, setScenario] = useState("cancellation");
  const [twists, setTwists] = useState<Record<string, boolean>>({});
  const sent = useMutation({
    mutationFn: (request: Record<string, string | boolean>) =>
      api<Triggered>("POST", path`/sources/${source}/trigger`, request),
  });
  return (
    <div className="stack">
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (!sent.isPending) sent.mutate({ scenario, ...twists });
        }}
      >
        <Select
          label="Scenario"
          options={STORIES}
          value={scenario}
          onChange={({ target }) => setScenario(target.value)}
        />
        {Object.entries(TWISTS).map(([name, words]) => (
          <Check
            key={name}
            {...words}
            checked={twists[name] ?? false}
            onChange={({ target }) => setTwists({ ...twists, [name]: target.checked })}
          />
        ))}
        <div className="row">
          <Button type="submit" aria-disabled={sent.isPending}>
            Send the scenario
          </Button>
          <span className="muted" role="status">
            {sent.isPending &&
              sent.variables.late &&
              "Waiting for the later events to be delivered…"}
          </span>
        </div>
      </form>
      {sent.error && <Notice tone="bad">{sent.error.message}</Notice>}
      {sent.data && <Outcome sent={sent.data} />}
    </div>
  );
}
