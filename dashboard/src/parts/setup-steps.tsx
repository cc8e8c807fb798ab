import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { ApiError, api, create, path } from "../api/client.js";
import { refreshAll } from "../api/queries.js";
import type { ProviderName, Source } from "../api/types.js";
import { changeQuery } from "../router.js";
import { labelsOf, PROVIDERS } from "../settings/embedded.js";
import { Notice } from "../ui/badge.js";
import { Button } from "../ui/buttons.js";
import { Input, NAME_RULE, Select } from "../ui/fields.js";

interface StepFormProps {
  /** The query parameter that holds the name of what the step made. */
  makes: "source" | "destination";
  verb: string;
  run: (field: (name: string) => string) => Promise<unknown>;
  children: ReactNode;
}

function StepForm({ makes, verb, run, children }: StepFormProps): ReactNode {
  const { mutate, error, isPending } = useMutation({
    async mutationFn(form: FormData) {
      const field = (name: string): string => String(form.get(name) ?? "").trim();
      await run(field);
      await refreshAll();
      changeQuery({ [makes]: field("name") });
    },
  });
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        if (!isPending) mutate(new FormData(event.currentTarget));
      }}
    >
      <div className="fields">{children}</div>
      {error && <Notice tone="bad">{error.message}</Notice>}
      <div>
        <Button type="submit" look="primary" aria-disabled={isPending}>
          {verb}
        </Button>
      </div>
    </form>
  );
}

export function SourceStep({ sources }: { sources: Source[] }): ReactNode {
  const [provider, setProvider] = useState<ProviderName>("stripe");
  const [typed, setTyped] = useState<string>();
  const isUnsigned = !PROVIDERS[provider].signed;
  const name = typed ?? (isUnsigned ? "internal" : provider);
  const existing = sources.find((source) => source.name === name);
  const setBy = existing?.setBy.secrets;
  async function save(field: (name: string) => string): Promise<void> {
    const secret = field("secret");
    if (existing === undefined) {
      const given = isUnsigned
        ? { ingestToken: secret }
        : { secrets: secret ? [secret] : undefined };
      await create("/sources", name, { provider, ...given });
    } else if (existing.provider !== provider) {
      throw new ApiError(
        409,
        `"${name}" is a source of ${PROVIDERS[existing.provider].title}. Choose another name.`,
      );
    } else if (secret) {
      // The source may be in use, so its old secret is not cut off.
      await api("POST", path`/sources/${name}/roll-secret`, { secret, overlap: "24h" });
    }
  }
  const later = existing
    ? "Leave it empty to keep the one that this source has."
    : "If the provider wants the URL first, leave it empty and roll it in later.";
  return (
    <StepForm makes="source" verb="Continue" run={save}>
      <Select
        label="Provider"
        options={labelsOf("source", "provider")}
        value={provider}
        onChange={({ target }) => setProvider(target.value as ProviderName)}
      />
      <Input
        name="name"
        label="Source name"
        {...NAME_RULE}
        value={name}
        onChange={({ target }) => setTyped(target.value)}
      />
      {isUnsigned ? (
        <Input
          name="secret"
          type="password"
          autoComplete="new-password"
          required={!existing}
          disabled={Boolean(existing)}
          label="Ingest token"
          help="Senders pass it as a bearer token."
        />
      ) : (
        <Input
          name="secret"
          type="password"
          autoComplete="new-password"
          label="Signing secret"
          disabled={setBy !== undefined}
          help={setBy ? `Set by ${setBy}.` : later}
        />
      )}
    </StepForm>
  );
}

export function DestinationStep({ source }: { source: Source }): ReactNode {
  return (
    <StepForm
      makes="destination"
      verb="Add the destination"
      run={(field) =>
        create("/destinations", field("name"), {
          sources: [source.name],
          url: field("url"),
          signWith: field("signWith") || undefined,
        })
      }
    >
      <Input
        name="url"
        label="Your handler's URL"
        required
        placeholder="http://localhost:4242/webhook"
      />
      <Input name="name" label="Destination name" {...NAME_RULE} defaultValue="app" />
      {PROVIDERS[source.provider].signed && (
        <Select name="signWith" label="Sign with" options={labelsOf("destination", "signWith")} />
      )}
    </StepForm>
  );
}
