import { type ReactNode, useState } from "react";
import { api, path } from "../api/client.js";
import type {
  AttemptRecord,
  DeliveryDetail,
  DeliveryRecord,
  DeliveryStatus,
} from "../api/types.js";
import { duration, outcome, plural, words } from "../format.js";
import { Badge, Tag, type Tone } from "../ui/badge.js";
import { Action, Button } from "../ui/buttons.js";
import { Code } from "../ui/code.js";
import { Id } from "../ui/copy.js";
import { Ask, Opener } from "../ui/dialog.js";
import { Time } from "../ui/time.js";
import { StoredBody } from "./body.js";
import { DestinationLink } from "./destination-name.js";

const TONES: Record<DeliveryStatus, Tone> = {
  delivered: "good",
  pending: "waiting",
  failed: "bad",
  skipped: "neutral",
  discarded: "neutral",
};
const LATEST_ATTEMPTS = 3;

export function DeliveryBadge({ status }: { status: DeliveryStatus }): ReactNode {
  return <Badge tone={TONES[status]}>{words(status)}</Badge>;
}

export function DeliveryTags({ of }: { of: DeliveryRecord }): ReactNode {
  return (
    <>
      {of.replayOf && <Tag title={`Of ${of.replayOf}`}>Replay</Tag>}
      {of.stale && <Tag title="A newer state of this object was delivered first">Stale</Tag>}
      {of.latest && <Tag title="Its object was fetched just before it was sent">Latest</Tag>}
      {of.thinTwin && <Tag>Thin twin</Tag>}
    </>
  );
}

export function Resend({ delivery: { id, destination } }: { delivery: DeliveryRecord }): ReactNode {
  return (
    <Action
      small
      needs="write"
      run={() => api("POST", path`/deliveries/${id}/resend`)}
      done={`Queued for ${destination}.`}
    >
      Resend
    </Action>
  );
}

export function Attempt({
  attempt,
  isOpen,
}: {
  attempt: AttemptRecord;
  isOpen: boolean;
}): ReactNode {
  const { number, at, url, durationMs, error, hint, responseBody, fetchedAt } = attempt;
  return (
    <details className="attempt" open={isOpen}>
      <summary>
        <span>Attempt {number}</span>
        <b className={error ? "bad" : "good"}>{outcome(attempt)}</b>
        <span>{duration(durationMs)}</span>
        <Time at={at} />
      </summary>
      <div className="stack">
        {hint && <p>{hint}</p>}
        {fetchedAt && (
          <p>
            Its object was fetched <Time at={fetchedAt} />
          </p>
        )}
        {url && <code className="muted">{url}</code>}
        {responseBody ? (
          <Code text={responseBody} what="the response" />
        ) : (
          <small>No response body.</small>
        )}
      </div>
    </details>
  );
}

export function Delivery({ delivery }: { delivery: DeliveryDetail }): ReactNode {
  const { id, status, destination, attempts, nextAttemptAt, waitingFor, skippedFor } = delivery;
  const [showsAll, setShowsAll] = useState(false);
  const shown = (showsAll ? attempts : attempts.slice(-LATEST_ATTEMPTS)).toReversed();
  return (
    <div className="delivery">
      <div className="row spread">
        <div className="row">
          <DeliveryBadge status={status} />
          <DestinationLink of={delivery} />
          <DeliveryTags of={delivery} />
          {status === "pending" && nextAttemptAt && (
            <span className="muted">
              next try <Time at={nextAttemptAt} />
            </span>
          )}
        </div>
        <div className="row">
          {(delivery.transformed || delivery.latest || delivery.thinTwin) && (
            <Opener small needs="read" label="Sent body" title={`What ${destination} is sent`}>
              {() => <StoredBody route={path`/deliveries/${id}/body`} />}
            </Opener>
          )}
          {(status === "pending" || status === "failed") && (
            <Ask
              small
              needs="write"
              label="Discard"
              title="Discard this delivery?"
              verb="Discard"
              run={() => api("POST", path`/deliveries/${id}/discard`)}
            >
              <p>It is not tried again. Its history stays, and you can still resend it.</p>
            </Ask>
          )}
          <Resend delivery={delivery} />
        </div>
      </div>
      {(waitingFor ?? skippedFor) && <p className="muted">{waitingFor ?? skippedFor}</p>}
      <div>
        {shown.map((attempt, index) => (
          <Attempt
            key={attempt.number}
            attempt={attempt}
            isOpen={index === 0 && attempt.error !== null}
          />
        ))}
      </div>
      <div className="row spread muted">
        <Id id={id} />
        {shown.length < attempts.length && (
          <Button small onClick={() => setShowsAll(true)}>
            Show {plural(attempts.length - shown.length, "earlier attempt")}
          </Button>
        )}
      </div>
    </div>
  );
}
