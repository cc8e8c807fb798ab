import type { ReactNode } from "react";
import { api, path } from "../api/client.js";
import { go } from "../router.js";
import { Ask } from "../ui/dialog.js";

interface DeleteProps {
  /** Both the API's route and the page that lists it. */
  collection: string;
  name: string;
  small?: boolean;
  /** Tells the user what the delete will lose. */
  children: ReactNode;
}

export function Delete({ collection, name, small, children }: DeleteProps): ReactNode {
  async function run(): Promise<void> {
    await api("DELETE", collection + path`/${name}`);
    go(collection);
  }
  return (
    <Ask
      needs="admin"
      look="danger"
      small={small}
      label="Delete"
      title={`Delete ${name}?`}
      verb="Delete"
      run={run}
    >
      <p>{children}</p>
    </Ask>
  );
}
