import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { describeSync } from "../../../src/model/sync-words.js";
import { api, path } from "../api/client.js";
import { useNamed, useRead } from "../api/queries.js";
import type { Destination, JobRecord, Page, Source, SyncJob, SyncRequest } from "../api/types.js";
import { go, href } from "../router.js";
import { Notice } from "../ui/badge.js";
import { Button } from "../ui/buttons.js";
import { Opener } from "../ui/dialog.js";
import { Input, Select } from "../ui/fields.js";
import { Card } from "../ui/layout.js";
import { Loaded } from "../ui/states.js";
import { Time } from "../ui/time.js";
import { JobBadge } from "./job.js";

const OBJECTS: Record<SyncRequest["object"], string> = {
  subscription: "Subscriptions",
  customer: "Customers",
  invoice: "Invoices",
  product: "Products",
  price: "Prices",
};
const DATE_ORDERS = { "": "Refuse them", dmy: "Day first", mdy: "Month first" };
const RECENT = 3;

function itemsOf(text: string | undefined): string[] {
  return (text ?? "")
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
}

function requestOf(form: FormData): Partial<SyncRequest> {
  const field = (name: string): string | undefined =>
    String(form.get(name) ?? "").trim() || undefined;
  const renamed = itemsOf(field("renamed")).map((item) => {
    const [, column, holds] = /^(.+?)\s*=\s*(.+)$/.exec(item) ?? [];
    if (column && holds) return [column, holds];
    throw new Error('Write each renamed column with "=" and its field, such as plan=price.');
  });
  const ignored = itemsOf(field("ignored")).map((column) => [column, null]);
  const budget = field("readBudget");
  const plain = ["object", "destination", "account", "dateOrder", "timeZone"];
  return {
    ...Object.fromEntries(plain.map((name) => [name, field(name)])),
    ...(budget && { readBudget: Number(budget) }),
    columns: Object.fromEntries([...renamed, ...ignored]),
  };
}

function SyncForm({ source, close }: { source: string; close: () => void }): ReactNode {
  const destinations = useNamed<Destination>("/destinations");
  const started = useMutation({
    async mutationFn(form: FormData): Promise<SyncJob> {
      const route = path`/sources/${source}/sync`;
      const file = form.get("file");
      if (!(file instanceof File) || file.name === "") return api("POST", route, requestOf(form));
      const { uploadRows } = await import("../api/sync-upload.js");
      return uploadRows(route, requestOf(form), file);
    },
    onSuccess: ({ id }) => go(path`/jobs/${id}`),
  });
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        if (!started.isPending) started.mutate(new FormData(event.currentTarget));
      }}
    >
      <p>This only compares. You see what differs before anything is sent.</p>
      <Select name="object" label="Objects" options={OBJECTS} />
      <Input
        name="file"
        type="file"
        label="Your export"
        help="CSV, JSON or JSON Lines, with an id and the fields to compare. Without one, every object is counted for a first import."
      />
      <Loaded query={destinations}>
        {(all) => {
          const names = all
            .filter(({ sources }) => sources.includes(source))
            .map(({ name }) => name);
          const options = { ...Object.fromEntries(names.map((name) => [name, name])), "": "None" };
          return <Select name="destination" label="Destination to repair" options={options} />;
        }}
      </Loaded>
      <details>
        <summary>Columns, dates and more</summary>
        <div className="stack">
          <Input name="ignored" label="Columns to leave out" placeholder="user_id, updated_at" />
          <Input name="renamed" label="Renamed columns" placeholder="tier=price, ref=id" />
          <Select name="dateOrder" label="Dates such as 01/02/2026" options={DATE_ORDERS} />
          <Input name="timeZone" label="Time zone" placeholder="UTC" />
          <Input name="account" label="Connected account" placeholder="acct_…" />
          <Input name="readBudget" type="number" min={1} label="Most reads in 30 days" />
        </div>
      </details>
      {started.error && <Notice tone="bad">{started.error.message}</Notice>}
      <div className="row end">
        <Button onClick={close}>Cancel</Button>
        <Button type="submit" look="primary" aria-disabled={started.isPending}>
          {started.isPending ? "Uploading…" : "Compare"}
        </Button>
      </div>
    </form>
  );
}

export function SyncCard({ source: { name, reconcile } }: { source: Source }): ReactNode {
  const jobs = useRead<Page<JobRecord>>("/jobs?limit=100").data?.data ?? [];
  const own = jobs.filter(({ action, request }) => action === "sync" && request.source === name);
  const start = reconcile && (
    <Opener small needs="write" label="Compare" title={`Compare your database with ${name}`}>
      {(close) => <SyncForm source={name} close={close} />}
    </Opener>
  );
  return (
    <Card flush title="Sync" actions={start}>
      <ul className="entries">
        {(own as SyncJob[]).slice(0, RECENT).map((job) => (
          <li key={job.id}>
            <div className="row">
              <JobBadge job={job} />
              <a href={href(path`/jobs/${job.id}`)}>{OBJECTS[job.request.object]}</a>
              <Time at={job.createdAt} />
            </div>
            <p className="muted">{describeSync(job)}</p>
          </li>
        ))}
        {own.length === 0 && (
          <li>
            <p className="muted">
              Compare an export of your database with Stripe, and repair what differs through your
              handler. {!reconcile && "This needs the API key that reconciliation uses."}
            </p>
          </li>
        )}
      </ul>
    </Card>
  );
}
