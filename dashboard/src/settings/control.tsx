import type { ReactNode } from "react";
import { Check, Field, Input, Select } from "../ui/fields.js";
import type { ControlProps, FieldSpec } from "./spec.js";

interface Props extends ControlProps {
  spec: FieldSpec;
  /** The flag, variable or file that sets it, in which case it cannot be edited here. */
  setBy: string | undefined;
  problem: string | undefined;
}

export function Control({ spec, setBy, problem, ...state }: Props): ReactNode {
  const { label, kind, options, placeholder, required, control: Custom } = spec;
  const { value, onChange } = state;
  const help = setBy ? `Set by ${setBy}. Change it there.` : spec.help;
  const described = { label, help, problem };
  const disabled = setBy !== undefined;
  const edit = {
    value,
    disabled,
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
  };
  if (Custom) {
    return (
      <fieldset className="field wide" disabled={disabled}>
        <legend>{label}</legend>
        <Custom {...state} />
        <small className={problem && "problem"}>{problem ?? help}</small>
      </fieldset>
    );
  }
  if (options) return <Select {...described} {...edit} options={options} />;
  if (kind === "check") {
    return (
      <Check
        {...described}
        disabled={disabled}
        checked={value === "true"}
        onChange={({ target }) => onChange(String(target.checked))}
      />
    );
  }
  if (kind === "json" || kind === "code") {
    const rows = Math.min(16, Math.max(2, value.split("\n").length));
    return (
      <div className="wide">
        <Field {...described}>
          {(wiring) => (
            <textarea
              {...wiring}
              {...edit}
              rows={rows}
              spellCheck={false}
              placeholder={placeholder}
            />
          )}
        </Field>
      </div>
    );
  }
  const isSecret = kind === "secret" || kind === "secrets";
  const type = isSecret ? "password" : kind === "number" ? "number" : "text";
  // A password manager must not fill a secret's field with the key that signed in.
  const autoComplete = isSecret ? "new-password" : "off";
  return <Input {...described} {...edit} {...{ type, autoComplete, placeholder, required }} />;
}
