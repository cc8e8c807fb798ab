import type { ReactNode } from "react";
import { DestinationTable } from "../parts/destination-table.js";
import { RangeChoice } from "../parts/stats.js";
import { href } from "../router.js";
import { LinkButton } from "../ui/buttons.js";
import { Card, Page } from "../ui/layout.js";

export function Destinations(): ReactNode {
  return (
    <Page
      title="Destinations"
      about="The handlers that events are delivered to."
      actions={
        <>
          <RangeChoice />
          <LinkButton needs="admin" look="primary" href={href("/new-destination")}>
            New destination
          </LinkButton>
        </>
      }
    >
      <Card flush>
        <DestinationTable />
      </Card>
    </Page>
  );
}
