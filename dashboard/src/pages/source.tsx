import type { ReactNode } from "react";
import { path } from "../api/client.js";
import { useRead } from "../api/queries.js";
import { useIngestUrl } from "../api/session.js";
import type { Source } from "../api/types.js";
import { Delete } from "../parts/delete.js";
import { OpenIncidents, useIncidentsOf } from "../parts/incident.js";
import { Reconciliation } from "../parts/reconciliation.js";
import { Secret } from "../parts/secret.js";
import { Traffic, useStats } from "../parts/stats.js";
import { SyncCard } from "../parts/sync.js";
import { Trigger } from "../parts/test-event.js";
import { Warnings } from "../parts/warnings.js";
import { href } from "../router.js";
import { labelsOf, PROVIDERS } from "../settings/embedded.js";
import { Tag } from "../ui/badge.js";
import { LinkButton } from "../ui/buttons.js";
import { Id } from "../ui/copy.js";
import { Opener } from "../ui/dialog.js";
import { Card, Facts, Page } from "../ui/layout.js";
import { Loaded } from "../ui/states.js";

function Settings({ source }: { source: Source }): ReactNode {
  const { provider, duplicateObjects, answerAfter } = source;
  return (
    <Facts
      of={{
        URL: <Id id={useIngestUrl()(source)} />,
        "Signing secret": PROVIDERS[provider].signed && <Secret kind="source" of={source} />,
        "Ingest token": source.ingestToken && "Required",
        Delivers: labelsOf("source", "mode")[source.mode],
        "Clock tolerance": source.tolerance,
        "Largest body": source.maxBody,
        "Allowed addresses": source.allowIps?.join(", "),
        "Expects an event": source.expectEvery && `Every ${source.expectEvery}`,
        "Once for each object":
          duplicateObjects &&
          `${duplicateObjects.types.join(", ")} within ${duplicateObjects.window}`,
        "Answers after":
          answerAfter &&
          `${answerAfter.destination} has handled ${answerAfter.types.join(", ")}, or ${answerAfter.timeout}`,
        Publishing: source.publish && "Allowed",
      }}
    />
  );
}

export function SourcePage({ name }: { name: string }): ReactNode {
  const read = useRead<Source>(path`/sources/${name}`);
  const stats = useStats({ source: name });
  const incidents = useIncidentsOf("source", name);
  const provider = read.data && PROVIDERS[read.data.provider];
  const actions = (
    <>
      <LinkButton href={href("/events", { source: name })}>Events</LinkButton>
      {provider?.samples && read.data?.mode !== "live" && (
        <Opener needs="write" label="Test" title={`Send a test event to ${name}`}>
          {() => <Trigger source={name} />}
        </Opener>
      )}
      <Delete collection="/sources" name={name}>
        Its URL stops taking events at once. Its history stays.
      </Delete>
      <LinkButton needs="admin" look="primary" href={href(path`/sources/${name}/edit`)}>
        Edit
      </LinkButton>
    </>
  );
  return (
    <Page
      title={name}
      parent={["Sources", href("/sources")]}
      badge={provider && <Tag>{provider.title}</Tag>}
      about={read.data?.description}
      actions={read.data && actions}
    >
      <Loaded query={read}>
        {(source) => (
          <>
            <Warnings of={source} />
            <OpenIncidents incidents={incidents} />
            <div className="columns">
              <Card title="Settings">
                <Settings source={source} />
              </Card>
              {provider?.reconciliation && (
                <div className="stack">
                  <Card flush title="Reconciliation">
                    <Reconciliation sources={[source]} />
                  </Card>
                  {provider.sync && <SyncCard source={source} />}
                </div>
              )}
            </div>
            <Traffic query={stats} arrivals />
          </>
        )}
      </Loaded>
    </Page>
  );
}
