import type { ReactNode } from "react";
import { conversionLine, KEY_WARNING, UPGRADE_NEEDED } from "../../../src/model/store-notices.js";
import { api } from "../api/client.js";
import { useRead } from "../api/queries.js";
import { useSession } from "../api/session.js";
import type { StoreStatus } from "../api/types.js";
import { Notice } from "../ui/badge.js";
import { Ask } from "../ui/dialog.js";

function Upgrade(): ReactNode {
  return (
    <Ask
      small
      needs="admin"
      label="Upgrade"
      title="Upgrade the store to format 2?"
      verb="Upgrade"
      run={() => api("POST", "/store/upgrade")}
    >
      <p>
        Do this once every node runs this release. An older node then refuses webhooks and delivers
        nothing, and there is no way back.
      </p>
      <p>
        Bodies, headers and responses will be encrypted. Losing the encryption key then loses them
        all, so keep a copy of it in another place.
      </p>
    </Ask>
  );
}

/** Shows only while the store is on its way from format 1 to format 2. */
export function StoreNotice(): ReactNode {
  const { upgradeNeeded, conversion } = useRead<StoreStatus>("/store").data ?? {};
  const isOperator = useSession().project === "default";
  if (conversion) {
    return (
      <Notice tone="neutral">
        {conversionLine(conversion)} {KEY_WARNING}
      </Notice>
    );
  }
  if (!upgradeNeeded) return null;
  return (
    <Notice tone="warning">
      <div className="row spread">
        <span>{UPGRADE_NEEDED}</span>
        {isOperator && <Upgrade />}
      </div>
    </Notice>
  );
}
