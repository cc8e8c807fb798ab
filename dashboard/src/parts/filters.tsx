import type { ReactNode } from "react";
import { useNamed } from "../api/queries.js";
import { changeQuery, go, useLocation } from "../router.js";
import { Button, IconButton } from "../ui/buttons.js";
import { Options } from "../ui/fields.js";

interface FilterProps {
  /** The API's own name, which is also the name in the URL. */
  name: string;
  label: string;
}

export function SelectFilter({
  name,
  label,
  options,
}: FilterProps & { options: Record<string, string> }): ReactNode {
  const value = useLocation().query[name] ?? "";
  return (
    <select
      aria-label={label}
      value={value}
      onChange={(event) => changeQuery({ [name]: event.target.value })}
    >
      <option value="">Any {label.toLowerCase()}</option>
      <Options of={value ? { [value]: value, ...options } : options} />
    </select>
  );
}

export function NameFilter({ name, label }: FilterProps): ReactNode {
  const all = useNamed<{ name: string }>(`/${name}s`).data ?? [];
  return (
    <SelectFilter
      name={name}
      label={label}
      options={Object.fromEntries(all.map((one) => [one.name, one.name]))}
    />
  );
}

/** It applies on Enter, or on leaving it. */
export function TextFilter({ name, label }: FilterProps): ReactNode {
  const value = useLocation().query[name] ?? "";
  function apply({ value: typed }: HTMLInputElement): void {
    if (typed.trim() !== value) changeQuery({ [name]: typed.trim() });
  }
  return (
    <input
      ref={(input) => {
        if (input && input !== document.activeElement) input.value = value;
      }}
      aria-label={label}
      placeholder={label}
      spellCheck={false}
      onBlur={(event) => apply(event.currentTarget)}
      onKeyDown={(event) => event.key === "Enter" && apply(event.currentTarget)}
    />
  );
}

function localTime(at: string | undefined): string {
  const date = new Date(at ?? "");
  if (Number.isNaN(date.getTime())) return "";
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export function TimeFilter({ name, label }: FilterProps): ReactNode {
  const value = localTime(useLocation().query[name]);
  return (
    <label className="row muted">
      {label}
      <input
        type="datetime-local"
        max="9999-12-31T23:59"
        ref={(input) => {
          if (input && input !== document.activeElement) input.value = value;
        }}
        onChange={({ target }) =>
          changeQuery({ [name]: target.value && new Date(target.value).toISOString() })
        }
      />
    </label>
  );
}

/** A filter in the URL that has no control among `shown` appears as a chip. */
export function Filters({ shown, children }: { shown: string[]; children: ReactNode }): ReactNode {
  const { path, query } = useLocation();
  const others = Object.entries(query).filter(([name]) => !shown.includes(name));
  return (
    <div className="filters">
      {children}
      {others.map(([name, value]) => (
        <span className="chip" key={name}>
          <code>
            {name}: {value}
          </code>
          <IconButton
            icon="bad"
            label={`Remove the filter ${name}`}
            onClick={() => changeQuery({ [name]: "" })}
          />
        </span>
      ))}
      {Object.keys(query).length > 0 && <Button onClick={() => go(path)}>Clear</Button>}
    </div>
  );
}
