import type { ReactNode } from "react";
import { SettingsPage } from "../settings/form.js";
import {
  CHANNEL_SECTIONS,
  DESTINATION_SECTIONS,
  MONITOR_SECTIONS,
  sourceSections,
} from "../settings/layouts.js";

/** Without a name, the form makes something new. */
interface Named {
  name?: string;
}

export function SourceForm({ name }: Named): ReactNode {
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

export function DestinationForm({ name }: Named): ReactNode {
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

export function MonitorForm({ name }: Named): ReactNode {
  return (
    <SettingsPage
      noun="Monitor"
      collection="/monitors"
      hasPage
      name={name}
      sections={MONITOR_SECTIONS}
    />
  );
}

export function ChannelForm({ name }: Named): ReactNode {
  return (
    <SettingsPage
      noun="Alert channel"
      collection="/alert-channels"
      name={name}
      sections={CHANNEL_SECTIONS}
    />
  );
}
