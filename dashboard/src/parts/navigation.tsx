import type { ReactNode } from "react";
import { useCan, useSession } from "../api/session.js";
import { count } from "../format.js";
import { href, useLocation } from "../router.js";
import { Icon, type IconName } from "../ui/icon.js";
import { useOpenIncidents } from "./incident.js";
import { useStats } from "./stats.js";

function Item({
  to,
  alarm = 0,
  children,
}: {
  to: IconName;
  alarm?: number;
  children: ReactNode;
}): ReactNode {
  const [section = ""] = useLocation().segments;
  const isCurrent = section === to || `${section}s` === `new-${to}`;
  return (
    <a href={href(`/${to}`)} aria-current={isCurrent ? "page" : undefined}>
      <Icon name={to} />
      {children}
      {alarm > 0 && <span className="alarm">{count(alarm)}</span>}
    </a>
  );
}

export function Navigation(): ReactNode {
  const isAdmin = useCan("admin");
  const { project } = useSession();
  const incidents = useOpenIncidents().data?.length;
  const deadLetters = useStats({}, "1h").data?.backlog?.deadLetters;
  return (
    <nav aria-label="Pages">
      <Item to="overview">Overview</Item>
      <Item to="events">Events</Item>
      <Item to="deliveries">Deliveries</Item>
      <p>Recover</p>
      <Item to="incidents" alarm={incidents}>
        Incidents
      </Item>
      <Item to="dead-letters" alarm={deadLetters}>
        Dead letters
      </Item>
      <Item to="rejections">Rejections</Item>
      <Item to="jobs">Jobs</Item>
      <p>Configure</p>
      <Item to="sources">Sources</Item>
      <Item to="destinations">Destinations</Item>
      <Item to="monitors">Monitors</Item>
      <Item to="alert-channels">Alert channels</Item>
      {isAdmin && (
        <>
          <p>Manage</p>
          <Item to="keys">API keys</Item>
          {project === "default" && <Item to="projects">Projects</Item>}
          <Item to="audit">Audit</Item>
          <Item to="setup">Set-up guide</Item>
        </>
      )}
    </nav>
  );
}
