import type { ReactNode } from "react";
import { path } from "../api/client.js";
import { useNamed } from "../api/queries.js";
import { useCan, useIngestUrl } from "../api/session.js";
import type { Destination, Source } from "../api/types.js";
import { Handlers } from "../parts/handlers.js";
import { Secret } from "../parts/secret.js";
import { DestinationStep, SourceStep } from "../parts/setup-steps.js";
import { Ping, Trigger } from "../parts/test-event.js";
import { href, useLocation } from "../router.js";
import { PROVIDERS } from "../settings/embedded.js";
import { Notice } from "../ui/badge.js";
import { LinkButton } from "../ui/buttons.js";
import { Copyable, Id } from "../ui/copy.js";
import { Icon } from "../ui/icon.js";
import { Card, Facts, Page } from "../ui/layout.js";
import { Loaded } from "../ui/states.js";

function Step({
  number,
  title,
  isDone,
  children,
}: {
  number: number;
  title: string;
  isDone?: boolean;
  children: ReactNode;
}): ReactNode {
  const mark = (
    <span className={`step ${isDone ? "good" : "neutral"}`}>
      {isDone ? <Icon name="good" /> : number}
    </span>
  );
  return (
    <Card
      title={
        <>
          {mark}
          {title}
        </>
      }
    >
      {children}
    </Card>
  );
}

function IngestUrl({ source }: { source: Source }): ReactNode {
  const url = useIngestUrl()(source);
  const { title, signed, withScheme } = PROVIDERS[source.provider];
  // These are named for how a request is signed, and not for who sends it.
  const isGeneric = !signed || withScheme || source.provider === "standard-webhooks";
  const isLocal = /^https?:\/\/(localhost|127\.|\[::1\])/.test(url);
  return (
    <>
      <p>Give this URL to {isGeneric ? "the sender" : title} as its webhook endpoint.</p>
      <Copyable text={url} what="the URL" />
      {isLocal && (
        <small>
          Only this machine can reach it. From outside, use the same path on your public address or
          tunnel.
        </small>
      )}
      {signed && <Facts of={{ "Signing secret": <Secret kind="source" of={source} /> }} />}
    </>
  );
}

function Handler({ of, isStripe }: { of: Destination; isStripe: boolean }): ReactNode {
  return (
    <>
      <Facts
        of={{
          Destination: <a href={href(path`/destinations/${of.name}`)}>{of.name}</a>,
          URL: of.url && <Id id={of.url} />,
          "Handler's secret":
            of.signWith === "source" ? (
              "The source's, so a handler that has it needs no change"
            ) : (
              <Secret kind="destination" of={of} />
            ),
        }}
      />
      <details className="attempt handlers">
        <summary>No handler yet? Start from one that verifies</summary>
        <Handlers isStripe={isStripe} />
      </details>
    </>
  );
}

function Steps({ sources }: { sources: Source[] }): ReactNode {
  const { query } = useLocation();
  const source = sources.find(({ name }) => name === query.source);
  const destination = useNamed<Destination>("/destinations").data?.find(
    ({ name }) => name === query.destination,
  );
  const isStripe = source?.provider === "stripe";
  return (
    <div className="stack form">
      <Step number={1} title="Receive from a provider" isDone={Boolean(source)}>
        {source ? <IngestUrl source={source} /> : <SourceStep sources={sources} />}
      </Step>
      <Step number={2} title="Deliver to your handler" isDone={Boolean(destination)}>
        {destination && <Handler of={destination} isStripe={isStripe} />}
        {!destination && source && <DestinationStep source={source} />}
        {!destination && !source && (
          <p className="muted">It gets the same bytes, signed afresh, with retries.</p>
        )}
      </Step>
      <Step number={3} title="Watch a test arrive">
        {source && destination ? (
          <>
            {PROVIDERS[source.provider].samples && <Trigger source={source.name} />}
            <Ping destination={destination.name} />
          </>
        ) : (
          <p className="muted">It needs no account with the provider.</p>
        )}
      </Step>
      {destination && (
        <div>
          <LinkButton href={href("/overview")}>Go to the overview</LinkButton>
        </div>
      )}
    </div>
  );
}

export function Setup(): ReactNode {
  const sources = useNamed<Source>("/sources");
  return (
    <Page
      title="Get your first event through"
      about="Hookledger stands between a provider and your handler, and accounts for every event."
    >
      {useCan("admin") ? (
        <Loaded query={sources}>{(all) => <Steps sources={all} />}</Loaded>
      ) : (
        <Notice tone="warning">Setting up needs an admin key.</Notice>
      )}
    </Page>
  );
}
