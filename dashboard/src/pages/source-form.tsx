import type { ReactNode } from "react";
import { SettingsPage } from "../settings/form.js";
import { sourceSections } from "../settings/source-fields.js";

export function SourceForm({ name }: { name?: string }): ReactNode {
  return (
    <SettingsPage
      noun="Source"
      collection="/sources"
      hasPage
      name={name}
      sections={sourceSections(!name)}
    />
  );
}
