import { type ReactNode, useEffect, useState } from "react";
import { useNamed } from "../api/queries.js";
import type { Source } from "../api/types.js";
import { INCIDENT_KINDS } from "../format.js";
import { useStats } from "../parts/stats.js";
import { useStripeTypes } from "../parts/test-event.js";
import { IconButton } from "../ui/buttons.js";
import { Check } from "../ui/fields.js";
import { PROVIDERS } from "./embedded.js";
import { type ControlProps, listIn } from "./spec.js";

function toggled(list: string[], item: string): string[] {
  return list.includes(item) ? list.filter((one) => one !== item) : [...list, item];
}

function Checklist({
  options,
  value,
  onChange,
}: Omit<ControlProps, "values"> & { options: Record<string, string> }): ReactNode {
  const chosen = listIn(value);
  return (
    <div className="picker">
      {Object.entries(options).map(([option, label]) => (
        <Check
          key={option}
          label={label}
          checked={chosen.includes(option)}
          onChange={() => onChange(toggled(chosen, option).join(", "))}
        />
      ))}
    </div>
  );
}

export function IncidentPicker({ value, onChange }: ControlProps): ReactNode {
  return <Checklist options={INCIDENT_KINDS} value={value} onChange={onChange} />;
}

export function SourcePicker({ value, onChange }: ControlProps): ReactNode {
  const known = useNamed<Source>("/sources").data?.map(({ name }) => name) ?? [];
  const only = known.length === 1 ? known[0] : undefined;
  useEffect(() => {
    if (value === "" && only !== undefined) onChange(only);
  }, [value, only, onChange]);
  const names = [...known, ...listIn(value)].sort();
  return (
    <Checklist
      options={Object.fromEntries(names.map((name) => [name, name]))}
      value={value}
      onChange={onChange}
    />
  );
}

/** Offers the types that have arrived, those that have samples, and a pattern for each family. */
export function TypePicker({ value, values, onChange }: ControlProps): ReactNode {
  const [typed, setTyped] = useState("");
  const search = typed.trim();
  const chosen = listIn(value).filter((type) => type !== "*");
  const seen = useStats({ groupBy: "eventType" }, "30d").data?.groups.map(({ name }) => name) ?? [];
  const sampled = useStripeTypes();
  const hasSamples = useNamed<Source>("/sources").data?.some(
    ({ name, provider }) =>
      PROVIDERS[provider].samples && listIn(values.sources ?? "").includes(name),
  );
  const types = [...seen, ...(hasSamples ? sampled : [])];
  const families = types
    .filter((type) => type.includes("."))
    .map((type) => `${type.split(".")[0]}.*`);
  const offered = [...new Set([...families, ...types])]
    .filter((type) => type.includes(search))
    .sort();
  const choose = (next: string[]): void => onChange(next.join(", ") || "*");
  return (
    <>
      <div className="row">
        {chosen.length === 0 && (
          <span className="muted">All types. Pick some to take only those.</span>
        )}
        {chosen.map((type) => (
          <span className="chip" key={type}>
            <code>{type}</code>
            <IconButton
              icon="bad"
              label={`Remove ${type}`}
              onClick={() => choose(toggled(chosen, type))}
            />
          </span>
        ))}
      </div>
      <input
        aria-label="Find an event type"
        placeholder="Find a type, or write a pattern and press Enter"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={(event) => {
          if (event.key !== "Enter") return;
          event.preventDefault();
          choose([...new Set([...chosen, ...listIn(search)])]);
          setTyped("");
        }}
      />
      {offered.length > 0 && (
        <div className="picker">
          {offered.map((type) => (
            <Check
              key={type}
              label={type}
              checked={chosen.includes(type)}
              onChange={() => choose(toggled(chosen, type))}
            />
          ))}
        </div>
      )}
    </>
  );
}
