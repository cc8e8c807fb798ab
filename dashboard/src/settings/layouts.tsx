/** Which section of a form each setting is in. All else about a field comes from its schema. */

import { SCHEMAS, type SchemaName } from "./embedded.js";
import { fieldsOf } from "./fields.js";
import { IncidentPicker, SourcePicker, TypePicker } from "./pickers.js";
import { RulePreview } from "./preview.js";
import type { FieldSpec, Section } from "./spec.js";

/** Stands for every setting that the layout does not name, such as those of a destination's kind. */
const OTHERS = "*";

interface Layout {
  sections: (Omit<Section, "fields"> & { settings: string[] })[];
  /** The settings that are changed elsewhere, and that the form leaves as they are. */
  without: string[];
  controls?: Record<string, FieldSpec["control"]>;
}

function sectionsOf(schema: SchemaName, { sections, without, controls }: Layout): Section[] {
  const named = sections.flatMap(({ settings }) => settings);
  const nameOf = ({ path }: FieldSpec): string => path.split(".")[0] ?? "";
  const locationOf = (field: FieldSpec): string =>
    named.includes(nameOf(field)) ? nameOf(field) : OTHERS;
  const fields = fieldsOf(SCHEMAS[schema])
    .filter((field) => !without.includes(nameOf(field)))
    .map((field) => ({ ...field, control: controls?.[field.path] }));
  return sections.map(({ settings, ...section }) => ({
    ...section,
    fields: settings.flatMap((name) => fields.filter((field) => locationOf(field) === name)),
  }));
}

export function sourceSections(isNew: boolean): Section[] {
  return sectionsOf("source", {
    sections: [
      { title: "Source", settings: ["provider", "secrets", "ingestToken", OTHERS, "description"] },
      { title: "Signature", settings: ["hmac"] },
      { title: "Wait for the handler", isFolded: true, settings: ["answerAfter"] },
      { title: "Reconciliation", settings: ["reconcile"] },
      {
        title: "Guards",
        isFolded: true,
        settings: [
          "mode",
          "tolerance",
          "maxBody",
          "allowIps",
          "expectEvery",
          "duplicateObjects",
          "publish",
        ],
      },
    ],
    // A saved source's secret is rolled on its own page.
    without: isNew ? [] : ["secrets"],
  });
}

export const DESTINATION_SECTIONS = sectionsOf("destination", {
  sections: [
    { title: "Endpoint", settings: ["kind", OTHERS, "signWith", "description"] },
    { title: "Events", settings: ["sources", "eventTypes", "mode", "fallback"] },
    {
      title: "Filter and transform",
      settings: ["filter", "transform"],
      footer: (values) => <RulePreview values={values} />,
    },
    {
      title: "Retries, limits and order",
      isFolded: true,
      settings: ["retry", "timeout", "concurrency", "rateLimit", "ordering", "breaker"],
    },
    {
      title: "Stripe",
      isFolded: true,
      settings: ["payload", "eventsFrom", "apiVersion", "latest", "deriveThin"],
    },
    { title: "Headers and metadata", isFolded: true, settings: ["headers", "metadata"] },
  ],
  without: ["secret", "label", "status"],
  controls: { sources: SourcePicker, eventTypes: TypePicker },
});

export const CHANNEL_SECTIONS = sectionsOf("channel", {
  sections: [
    { title: "Channel", settings: ["kind", OTHERS, "description", "headers"] },
    { title: "What it sends", settings: ["incidents"] },
  ],
  without: ["status"],
  controls: { incidents: IncidentPicker },
});

export const MONITOR_SECTIONS = sectionsOf("monitor", {
  sections: [{ title: "Probe", settings: ["url", "method", "every", OTHERS, "headers"] }],
  without: ["status"],
});
