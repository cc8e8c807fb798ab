import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { ApiError, api, create, path } from "../api/client.js";
import { useRead } from "../api/queries.js";
import { useCan } from "../api/session.js";
import { go, href } from "../router.js";
import { Notice } from "../ui/badge.js";
import { Button, LinkButton } from "../ui/buttons.js";
import { Copyable } from "../ui/copy.js";
import { Input, NAME_RULE } from "../ui/fields.js";
import { Page } from "../ui/layout.js";
import { Loaded } from "../ui/states.js";
import { toast } from "../ui/toasts.js";
import { Control } from "./control.js";
import { applies, type FieldSpec, type Section, settingsOf, textOf, type Values } from "./spec.js";

interface Saved {
  name: string;
  setBy?: Record<string, string>;
}

interface Made {
  secret?: string;
}

interface FormProps {
  /** Both the API's route and the page that lists it. */
  collection: string;
  /** Whether each has a page of its own, to go to afterwards. */
  hasPage?: boolean;
  sections: Section[];
}

function Form({ collection, hasPage, sections, saved }: FormProps & { saved?: Saved }): ReactNode {
  // Only edits are held, so that a field changed elsewhere meanwhile is not written back.
  const [edits, setEdits] = useState<Values>({});
  const [name, setName] = useState(saved?.name ?? "");
  const fields = sections.flatMap((section) => section.fields);
  const values = {
    ...Object.fromEntries(fields.map((field) => [field.path, textOf(field, saved)])),
    ...edits,
  };
  const own = collection + path`/${name}`;
  const save = useMutation({
    async mutationFn() {
      // Without a status, the one that it has now is kept.
      const { status: _status, ...settings } = settingsOf(fields, values, saved);
      const { secret } = await (saved
        ? api<Made>("PUT", own, settings)
        : create<Made>(collection, name, settings));
      // With no page to reveal it on, a generated secret can be seen only now.
      return hasPage ? undefined : secret;
    },
    onSuccess(secret) {
      if (secret) return;
      toast("good", `Saved ${name}.`);
      go(hasPage ? own : collection);
    },
  });

  function problemOf({ path }: Pick<FieldSpec, "path">): string | undefined {
    const { error } = save;
    if (!(error instanceof ApiError) || !`${error.param}.`.startsWith(`${path}.`)) return undefined;
    return error.message.replace(`${path}: `, "");
  }

  if (save.data) {
    return (
      <div className="card card-body stack form">
        <p>Saved {name}. Copy its signing secret now. It is not shown again.</p>
        <Copyable text={save.data} what="the secret" />
        <div>
          <LinkButton look="primary" href={href(collection)}>
            Done
          </LinkButton>
        </div>
      </div>
    );
  }
  return (
    <form
      className="stack form"
      onSubmit={(event) => {
        event.preventDefault();
        if (!save.isPending) save.mutate();
      }}
    >
      {sections.map(({ title, isFolded, fields, footer }, index) => {
        const shown = fields.filter((field) => applies(field, values));
        return (
          shown.length > 0 && (
            <details className="card" key={title} open={!isFolded || shown.some(problemOf)}>
              <summary>{title}</summary>
              <div className="card-body fields">
                {index === 0 && !saved && (
                  <Input
                    label="Name"
                    help={NAME_RULE.title}
                    problem={problemOf({ path: "name" })}
                    {...NAME_RULE}
                    value={name}
                    onChange={({ target }) => setName(target.value)}
                  />
                )}
                {shown.map((spec) => (
                  <Control
                    key={spec.path}
                    spec={spec}
                    values={values}
                    value={values[spec.path] ?? ""}
                    onChange={(value) => setEdits((before) => ({ ...before, [spec.path]: value }))}
                    setBy={saved?.setBy?.[spec.path.split(".")[0] ?? ""]}
                    problem={problemOf(spec)}
                  />
                ))}
                {footer && <div className="wide">{footer(values)}</div>}
              </div>
            </details>
          )
        );
      })}
      {save.error && <Notice tone="bad">{save.error.message}</Notice>}
      <div className="row">
        <Button type="submit" look="primary" aria-disabled={save.isPending}>
          {saved ? "Save" : "Create"}
        </Button>
        <LinkButton href={href(saved && hasPage ? own : collection)}>Cancel</LinkButton>
      </div>
    </form>
  );
}

function Existing({ name, ...form }: FormProps & { name: string }): ReactNode {
  return (
    <Loaded query={useRead<Saved>(form.collection + path`/${name}`)}>
      {(saved) => <Form {...form} saved={saved} />}
    </Loaded>
  );
}

/** The form that edits the named resource, or creates one if there is no name. */
export function SettingsPage({
  noun,
  name,
  ...form
}: FormProps & { noun: string; name: string | undefined }): ReactNode {
  const isAdmin = useCan("admin");
  const body = name ? <Existing {...form} name={name} /> : <Form {...form} />;
  return (
    <Page
      title={name ? `Edit ${name}` : `New ${noun.toLowerCase()}`}
      parent={[`${noun}s`, href(form.collection)]}
    >
      {isAdmin ? body : <Notice tone="warning">Changing settings needs an admin key.</Notice>}
    </Page>
  );
}
