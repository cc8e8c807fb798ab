import type { ReactNode } from "react";
import { DESTINATION_SECTIONS } from "../settings/destination-fields.js";
import { SettingsPage } from "../settings/form.js";

export function DestinationForm({ name }: { name?: string }): ReactNode {
  return (
    <SettingsPage
      noun="Destination"
      collection="/destinations"
      hasPage
      name={name}
      sections={DESTINATION_SECTIONS}
    />
  );
}
