import { type ComponentProps, type ReactNode, useId } from "react";

interface Described {
  label: string;
  help?: ReactNode;
  problem?: string | undefined;
}

export interface Wiring {
  id: string;
  "aria-describedby": string;
  "aria-invalid": boolean;
}

export function Field({
  label,
  help,
  problem,
  children,
}: Described & { children: (wiring: Wiring) => ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, "aria-describedby": `${id}-help`, "aria-invalid": problem !== undefined })}
      <small id={`${id}-help`} className={problem ? "problem" : undefined}>
        {problem ?? help}
      </small>
    </div>
  );
}

export function Input({
  label,
  help,
  problem,
  ...rest
}: Described & ComponentProps<"input">): ReactNode {
  return (
    <Field label={label} help={help} problem={problem}>
      {(wiring) => <input autoComplete="off" spellCheck={false} {...wiring} {...rest} />}
    </Field>
  );
}

export function Options({ of }: { of: Record<string, string> }): ReactNode {
  return Object.entries(of).map(([value, text]) => (
    <option key={value} value={value}>
      {text}
    </option>
  ));
}

export function Select({
  label,
  help,
  problem,
  options,
  ...rest
}: Described & { options: Record<string, string> } & ComponentProps<"select">): ReactNode {
  return (
    <Field label={label} help={help} problem={problem}>
      {(wiring) => (
        <select {...wiring} {...rest}>
          <Options of={options} />
        </select>
      )}
    </Field>
  );
}

export function Check({
  label,
  help,
  problem,
  ...rest
}: Described & ComponentProps<"input">): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" {...rest} />
      <span>
        {label}
        <small className={problem ? "problem" : undefined}>{problem ?? help}</small>
      </span>
    </label>
  );
}

export const NAME_RULE = {
  required: true,
  pattern: "[a-z0-9_\\-]+",
  title: "Lower-case letters, digits, - and _",
};
