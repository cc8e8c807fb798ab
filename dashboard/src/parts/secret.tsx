import { type ReactNode, useState } from "react";
import { api, path } from "../api/client.js";
import { Action, Button } from "../ui/buttons.js";
import { Copyable } from "../ui/copy.js";
import { Ask } from "../ui/dialog.js";
import { Input, Select } from "../ui/fields.js";
import { Time } from "../ui/time.js";

const OVERLAPS = {
  "24h": "In 24 hours",
  "1h": "In an hour",
  "10m": "In 10 minutes",
  "0s": "At once",
};

interface SecretProps {
  kind: "source" | "destination";
  of: { name: string; overlapEndsAt: string | null; setBy: Record<string, string> };
}

/** A secret is held only here, so it is gone with the page. */
export function Secret({ kind, of: { name, overlapEndsAt, setBy } }: SecretProps): ReactNode {
  const [secrets, setSecrets] = useState<string[]>();
  const route = path`/${kind}s/${name}`;
  const origin = setBy.secrets ?? setBy.secret;
  async function reveal(): Promise<void> {
    setSecrets((await api<{ secrets: string[] }>("GET", `${route}/secret`)).secrets);
  }
  function roll(field: (name: string) => string): Promise<{ secret: string }> {
    setSecrets(undefined);
    return api("POST", `${route}/roll-secret`, {
      secret: field("secret") || undefined,
      overlap: field("overlap"),
    });
  }
  return (
    <div className="stack">
      {secrets?.map((secret) => (
        <Copyable key={secret} text={secret} what="the secret" />
      ))}
      <div className="row">
        {!secrets && <span className="muted">Hidden</span>}
        {secrets ? (
          <Button small onClick={() => setSecrets(undefined)}>
            Hide
          </Button>
        ) : (
          <Action small needs="admin" run={reveal}>
            Reveal
          </Action>
        )}
        {!origin && (
          <Ask
            small
            needs="admin"
            label="Roll"
            title={`Roll the secret of ${name}`}
            verb="Roll the secret"
            run={roll}
            result={({ secret }) => <Copyable text={secret} what="the new secret" />}
          >
            <Input
              name="secret"
              type="password"
              autoComplete="new-password"
              label="New secret"
              help={
                kind === "source"
                  ? "Paste the provider's new secret, or leave it empty to generate one."
                  : "Leave it empty to generate one."
              }
            />
            <Select name="overlap" label="The old secret stops working" options={OVERLAPS} />
          </Ask>
        )}
      </div>
      {origin && <small>Set by {origin}. Roll it there.</small>}
      {overlapEndsAt && (
        <small>
          The old secret stops working <Time at={overlapEndsAt} />.
        </small>
      )}
    </div>
  );
}
