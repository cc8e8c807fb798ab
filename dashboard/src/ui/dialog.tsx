import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useEffect, useId, useRef, useState } from "react";
import { useCan } from "../api/session.js";
import type { Scope } from "../api/types.js";
import { Notice } from "./badge.js";
import { Button, IconButton, type Look } from "./buttons.js";

interface OpenerProps extends Look {
  needs: Scope;
  label: string;
  title: string;
}

export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose: () => void;
  children: (close: () => void) => ReactNode;
}): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  const close = (): void => dialog.current?.close();
  useEffect(() => {
    dialog.current?.showModal();
    dialog.current?.querySelector<HTMLElement>("input, select")?.focus();
  }, []);
  return (
    <dialog ref={dialog} aria-labelledby={heading} onClose={onClose}>
      <div className="row spread">
        <h2 id={heading}>{title}</h2>
        <IconButton icon="bad" label="Close" onClick={close} />
      </div>
      {children(close)}
    </dialog>
  );
}

/** A button, and the dialog that it opens. What is inside starts afresh each time. */
export function Opener({
  needs,
  label,
  title,
  children,
  ...look
}: OpenerProps & { children: (close: () => void) => ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  if (!useCan(needs)) return null;
  return (
    <>
      <Button {...look} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {isOpen && (
        <Dialog title={title} onClose={() => setOpen(false)}>
          {children}
        </Dialog>
      )}
    </>
  );
}

interface Question<Result> {
  /** The button that goes ahead. */
  verb: string;
  run: (field: (name: string) => string) => Promise<Result>;
  /** Shown afterwards. Without it, the dialog closes. */
  result?: (result: Result) => ReactNode;
  children: ReactNode;
}

function Asking<Result>({
  verb,
  run,
  result,
  children,
  look,
  close,
}: Question<Result> & Look & { close: () => void }): ReactNode {
  const sent = useMutation({
    mutationFn: (form: FormData) => run((name) => String(form.get(name) ?? "").trim()),
    onSuccess: () => result ?? close(),
  });
  if (sent.isSuccess && result) {
    return (
      <div className="stack">
        {result(sent.data)}
        <div className="row end">
          <Button look="primary" autoFocus onClick={close}>
            Done
          </Button>
        </div>
      </div>
    );
  }
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        if (!sent.isPending) sent.mutate(new FormData(event.currentTarget));
      }}
    >
      {children}
      {sent.error && <Notice tone="bad">{sent.error.message}</Notice>}
      <div className="row end">
        <Button onClick={close}>Cancel</Button>
        <Button type="submit" look={look ?? "primary"} aria-disabled={sent.isPending}>
          {verb}
        </Button>
      </div>
    </form>
  );
}

/** A button that asks first: for consent, or for a few fields. */
export function Ask<Result>({
  needs,
  label,
  title,
  small,
  ...question
}: OpenerProps & Question<Result>): ReactNode {
  return (
    <Opener needs={needs} label={label} title={title} small={small} look={question.look}>
      {(close) => <Asking {...question} close={close} />}
    </Opener>
  );
}
