import type { ReactNode } from "react";
import { INCIDENT_KINDS } from "../format.js";
import { Checklist } from "./pickers.js";
import type { ControlProps, FieldSpec, Section, Values } from "./spec.js";

export const CHANNEL_KINDS = { email: "Email", slack: "Slack", webhook: "Signed webhook" };

function IncidentPicker({ value, onChange }: ControlProps): ReactNode {
  return <Checklist options={INCIDENT_KINDS} value={value} onChange={onChange} />;
}

export const HEADERS: FieldSpec = {
  path: "headers",
  label: "Headers",
  kind: "json",
  empty: {},
  placeholder: '{ "authorization": "Bearer …" }',
  hint: 'The values are secrets. "[hidden]" keeps one.',
};

const isWebhook = ({ kind }: Values): boolean => kind === "webhook";

const EMAIL: FieldSpec[] = [
  { path: "to", label: "To", kind: "list", required: true, hint: "With commas between." },
  { path: "from", label: "From", required: true, placeholder: "hookledger@example.com" },
  { path: "smtp.host", label: "SMTP server", required: true, placeholder: "smtp.example.com" },
  { path: "smtp.port", label: "Port", kind: "number", placeholder: "587" },
  {
    path: "smtp.security",
    label: "Security",
    initial: "auto",
    options: {
      auto: "TLS on port 465, otherwise STARTTLS",
      tls: "TLS",
      starttls: "STARTTLS",
      none: "None",
    },
  },
  { path: "smtp.user", label: "User" },
  {
    path: "smtp.password",
    label: "Password",
    kind: "secret",
    when: (values) => values["smtp.user"],
  },
];

export const CHANNEL_SECTIONS: Section[] = [
  {
    title: "Channel",
    fields: [
      { path: "kind", label: "Kind", initial: "email", options: CHANNEL_KINDS },
      ...EMAIL.map((field) => ({
        ...field,
        when: (values: Values) => values.kind === "email" && (field.when?.(values) ?? true),
      })),
      {
        path: "url",
        label: "URL",
        required: true,
        hint: "For Slack, an incoming webhook's URL, which is not shown again.",
        when: ({ kind }) => kind !== "email",
      },
      {
        path: "secret",
        label: "Signing secret",
        kind: "secret",
        hint: "Empty keeps the one it has, or generates one.",
        when: isWebhook,
      },
      { path: "description", label: "Description" },
      { ...HEADERS, when: isWebhook },
    ],
  },
  {
    title: "What it sends",
    fields: [
      {
        path: "incidents",
        label: "Incidents",
        kind: "list",
        hint: "With none picked, it sends all.",
        control: IncidentPicker,
      },
    ],
  },
];

export const MONITOR_SECTIONS: Section[] = [
  {
    title: "Probe",
    fields: [
      { path: "url", label: "URL", required: true, placeholder: "https://example.com/webhook" },
      {
        path: "method",
        label: "Method",
        initial: "POST",
        options: { POST: "POST", GET: "GET", HEAD: "HEAD" },
      },
      { path: "every", label: "Every", placeholder: "1m" },
      {
        path: "expect",
        label: "Statuses that count as up",
        kind: "list",
        placeholder: "2xx, 400, 401, 403, 405, 422",
        hint: "A probe is unsigned, so a healthy handler refuses it.",
      },
      { path: "timeout", label: "Timeout", placeholder: "10s" },
      { path: "certificateWarning", label: "Warn before its certificate ends", placeholder: "14d" },
      { path: "description", label: "Description" },
      HEADERS,
    ],
  },
];
