import type { ReactNode } from "react";
import { useNamed } from "./api/queries.js";
import { useCan } from "./api/session.js";
import { AlertChannels } from "./pages/alert-channels.js";
import { Audit } from "./pages/audit.js";
import { DeadLetters } from "./pages/dead-letters.js";
import { Deliveries, DeliveryLink } from "./pages/deliveries.js";
import { DestinationPage } from "./pages/destination.js";
import { Destinations } from "./pages/destinations.js";
import { Events } from "./pages/events.js";
import { ChannelForm, DestinationForm, MonitorForm, SourceForm } from "./pages/forms.js";
import { Incidents } from "./pages/incidents.js";
import { Jobs } from "./pages/jobs.js";
import { Keys } from "./pages/keys.js";
import { MonitorPage } from "./pages/monitor.js";
import { Monitors } from "./pages/monitors.js";
import { Overview } from "./pages/overview.js";
import { Projects } from "./pages/projects.js";
import { Rejections } from "./pages/rejections.js";
import { Setup } from "./pages/setup.js";
import { SourcePage } from "./pages/source.js";
import { Sources } from "./pages/sources.js";
import { SyncPage } from "./pages/sync.js";
import { Timeline } from "./pages/timeline.js";
import { href, useLocation } from "./router.js";
import { Page } from "./ui/layout.js";
import { Redirect } from "./ui/redirect.js";
import { Empty, Loaded } from "./ui/states.js";

function Landing(): ReactNode {
  const isAdmin = useCan("admin");
  return (
    <Loaded query={useNamed("/destinations")}>
      {(all) => <Redirect to={isAdmin && all.length === 0 ? "/setup" : "/overview"} />}
    </Loaded>
  );
}

export function CurrentPage(): ReactNode {
  const [section = "", id, action] = useLocation().segments;
  const isEditing = action === "edit";
  switch (section) {
    case "":
      return <Landing />;
    case "setup":
      return <Setup />;
    case "overview":
      return <Overview />;
    case "events":
      return <Events selected={id} />;
    case "deliveries":
      return id ? <DeliveryLink id={id} /> : <Deliveries />;
    case "timeline":
      return <Timeline key={id} id={id ?? ""} />;
    case "dead-letters":
      return <DeadLetters />;
    case "jobs":
      return id ? <SyncPage key={id} id={id} /> : <Jobs />;
    case "rejections":
      return <Rejections />;
    case "incidents":
      return <Incidents />;
    case "new-source":
      return <SourceForm />;
    case "sources":
      if (id === undefined) return <Sources />;
      return isEditing ? <SourceForm key={id} name={id} /> : <SourcePage key={id} name={id} />;
    case "new-destination":
      return <DestinationForm />;
    case "destinations":
      if (id === undefined) return <Destinations />;
      return isEditing ? (
        <DestinationForm key={id} name={id} />
      ) : (
        <DestinationPage key={id} name={id} />
      );
    case "new-monitor":
      return <MonitorForm />;
    case "monitors":
      if (id === undefined) return <Monitors />;
      return isEditing ? <MonitorForm key={id} name={id} /> : <MonitorPage key={id} name={id} />;
    case "new-alert-channel":
      return <ChannelForm />;
    case "alert-channels":
      return isEditing ? <ChannelForm key={id} name={id} /> : <AlertChannels />;
    case "keys":
      return <Keys />;
    case "projects":
      return <Projects />;
    case "audit":
      return <Audit />;
    default:
      return (
        <Page title="Not found">
          <Empty title="There is no such page">
            <a href={href("/overview")}>Go to the overview</a>
          </Empty>
        </Page>
      );
  }
}
