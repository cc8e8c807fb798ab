import type { ReactNode } from "react";
import { path } from "../api/client.js";
import { href } from "../router.js";

interface Named {
  destination: string;
  destinationDeleted: boolean;
}

export function destinationName({ destination, destinationDeleted }: Named): string {
  return destinationDeleted ? `${destination} (deleted)` : destination;
}

/** A deleted destination has no page, and a new one may have its name, so it gets no link. */
export function DestinationLink({ of }: { of: Named }): ReactNode {
  if (of.destinationDeleted) return <span className="name">{destinationName(of)}</span>;
  return (
    <a className="name" href={href(path`/destinations/${of.destination}`)}>
      {of.destination}
    </a>
  );
}
