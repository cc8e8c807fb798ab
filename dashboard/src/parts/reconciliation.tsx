import type { ReactNode } from "react";
import { api, path } from "../api/client.js";
import { useRead } from "../api/queries.js";
import type { JobRecord, ReconcileStatus, Source } from "../api/types.js";
import { count } from "../format.js";
import { href } from "../router.js";
import { Badge } from "../ui/badge.js";
import { LinkButton } from "../ui/buttons.js";
import { Ask } from "../ui/dialog.js";
import { Input } from "../ui/fields.js";
import { Loaded } from "../ui/states.js";
import { Time } from "../ui/time.js";
import { JobProgress } from "./job.js";

function Standing({ name }: { name: string }): ReactNode {
  const route = path`/sources/${name}/reconcile`;
  function start(field: (name: string) => string): Promise<JobRecord> {
    const since = field("since");
    return api("POST", route, since ? { since: new Date(since).toISOString() } : {});
  }
  return (
    <Loaded query={useRead<ReconcileStatus>(route)}>
      {({ agreedAt, nextAt, error, last }) => (
        <>
          <div className="row spread">
            <div className="row">
              {error ? (
                <Badge tone="bad">Failing</Badge>
              ) : (
                <Badge tone={agreedAt ? "good" : "waiting"}>
                  {agreedAt ? "Agreed" : "Waiting"}
                </Badge>
              )}
              <strong>{name}</strong>
              <span>
                {agreedAt ? (
                  <>
                    last agreed with Stripe <Time at={agreedAt} />
                  </>
                ) : (
                  "has not agreed with Stripe yet"
                )}
              </span>
            </div>
            <Ask
              small
              needs="write"
              label="Reconcile now"
              title={`Reconcile ${name}`}
              verb="Reconcile"
              run={start}
              result={({ id }) => <JobProgress id={id} />}
            >
              <p>This lists Stripe's events, and takes in and delivers those that never arrived.</p>
              <Input
                name="since"
                type="datetime-local"
                label="From"
                help="Optional. Stripe keeps 30 days."
              />
            </Ask>
          </div>
          {error && <p>{error}</p>}
          {last && (
            <p className="muted">
              The last scan listed {count(last.listed)} and recovered {count(last.recovered)}.{" "}
              {nextAt && (
                <>
                  Next: <Time at={nextAt} />.
                </>
              )}{" "}
              {last.warnings.join(" ")}
            </p>
          )}
        </>
      )}
    </Loaded>
  );
}

export function Reconciliation({ sources }: { sources: Source[] }): ReactNode {
  return (
    <ul className="entries">
      {sources.map(({ name, reconcile }) => (
        <li key={name}>
          {reconcile ? (
            <Standing name={name} />
          ) : (
            <>
              <div className="row spread">
                <div className="row">
                  <Badge tone="neutral">Off</Badge>
                  <strong>{name}</strong>
                </div>
                <LinkButton small needs="admin" href={href(path`/sources/${name}/edit`)}>
                  Turn on
                </LinkButton>
              </div>
              <p className="muted">
                With a Stripe key that may read events, Hookledger recovers those that never
                arrived.
              </p>
            </>
          )}
        </li>
      ))}
    </ul>
  );
}
