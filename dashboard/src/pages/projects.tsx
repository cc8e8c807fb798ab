import type { ReactNode } from "react";
import { api, create, path } from "../api/client.js";
import { usePages } from "../api/queries.js";
import type { Project } from "../api/types.js";
import { Delete } from "../parts/delete.js";
import { href } from "../router.js";
import { LinkButton } from "../ui/buttons.js";
import { Ask } from "../ui/dialog.js";
import { Input, NAME_RULE } from "../ui/fields.js";
import { Card, Page } from "../ui/layout.js";
import { Empty, Listed } from "../ui/states.js";
import { Table } from "../ui/table.js";
import { Time } from "../ui/time.js";
import { NewKey } from "./keys.js";

function actionsOf({ name, description }: Project): ReactNode {
  return (
    <>
      {name !== "default" && (
        <Delete small collection="/projects" name={name}>
          Its keys go with it. It must have no sources or destinations.
        </Delete>
      )}
      <Ask
        small
        needs="admin"
        label="Edit"
        title={`Edit ${name}`}
        verb="Save"
        run={(field) => api("PUT", path`/projects/${name}`, { description: field("description") })}
      >
        <Input name="description" label="Description" defaultValue={description} />
      </Ask>
      <LinkButton small href={href("/keys", { project: name })}>
        Keys
      </LinkButton>
    </>
  );
}

export function Projects(): ReactNode {
  const creation = (
    <Ask
      needs="admin"
      look="primary"
      label="New project"
      title="New project"
      verb="Create"
      run={(field) =>
        create<Project>("/projects", field("name"), { description: field("description") })
      }
      result={({ key }) => <NewKey text={key} />}
    >
      <Input name="name" label="Name" help={NAME_RULE.title} {...NAME_RULE} />
      <Input name="description" label="Description" />
    </Ask>
  );
  return (
    <Page
      title="Projects"
      about="Each has its own sources, destinations, history and keys. To open one, sign in with its key."
      actions={creation}
    >
      <Card flush>
        <Listed query={usePages<Project>("/projects")} empty={<Empty title="No projects" />}>
          {(rows) => (
            <Table
              rows={rows}
              keyOf={({ name }) => name}
              columns={[
                { title: "Project", cell: ({ name }) => <span className="name">{name}</span> },
                { title: "Description", kind: "text", cell: ({ description }) => description },
                { title: "Created", cell: ({ createdAt }) => <Time at={createdAt} /> },
                { title: "Actions", kind: "actions", cell: actionsOf },
              ]}
            />
          )}
        </Listed>
      </Card>
    </Page>
  );
}
