import { useMutation } from "@tanstack/react-query";
import type { ComponentProps, ReactNode } from "react";
import { useCan } from "../api/session.js";
import type { Scope } from "../api/types.js";
import { Icon, type IconName } from "./icon.js";
import { toast } from "./toasts.js";

export interface Look {
  look?: "primary" | "danger" | undefined;
  small?: boolean | undefined;
}

function classOf({ look, small }: Look): string {
  return ["button", look, small && "small"].filter(Boolean).join(" ");
}

export function Button({ look, small, ...rest }: Look & ComponentProps<"button">): ReactNode {
  return <button type="button" className={classOf({ look, small })} {...rest} />;
}

export function IconButton({
  icon,
  label,
  ...rest
}: { icon: IconName; label: string } & ComponentProps<"button">): ReactNode {
  return (
    <button type="button" className="icon-button" aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
    </button>
  );
}

export function LinkButton({
  needs = "read",
  look,
  small,
  ...rest
}: Look & { needs?: Scope } & ComponentProps<"a">): ReactNode {
  return useCan(needs) && <a className={classOf({ look, small })} {...rest} />;
}

interface ActionProps extends Look {
  needs: Scope;
  run: () => Promise<unknown>;
  /** The toast that is shown after a success. */
  done?: string;
  children: ReactNode;
}

/** A button that does one thing at once. A key that may not do it does not see it. */
export function Action({ needs, run, done, ...rest }: ActionProps): ReactNode {
  const { mutate, isPending } = useMutation({
    mutationFn: run,
    onSuccess: () => done && toast("good", done),
    onError: (error) => toast("bad", error.message),
  });
  // Not `disabled`, which would drop the keyboard's focus.
  return (
    useCan(needs) && (
      <Button aria-disabled={isPending} onClick={() => isPending || mutate()} {...rest} />
    )
  );
}

interface TabsProps<Value extends string> {
  label: string;
  options: Record<Value, string>;
  value: Value;
  onChange: (value: Value) => void;
}

export function Choice<Value extends string>({
  label,
  options,
  value,
  onChange,
}: TabsProps<Value>): ReactNode {
  return (
    <fieldset className="choice" aria-label={label}>
      {(Object.keys(options) as Value[]).map((option) => (
        <button
          key={option}
          type="button"
          aria-pressed={option === value}
          onClick={() => onChange(option)}
        >
          {options[option]}
        </button>
      ))}
    </fieldset>
  );
}
