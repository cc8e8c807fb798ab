import type { Admin } from "./admin.js";
import type { Receiver } from "./receiver.js";
import { loosenedSettings, type Sabotage } from "./sabotage/kinds.js";
import { COMMON_SETTINGS, SECOND_PROJECT, STREAMS, type StreamName } from "./streams.js";

interface Setup {
  receiver: Receiver;
  sourceSecret: string;
  sabotage: Sabotage[];
  urlOf(stream: StreamName, version: number): string;
}

/**
 * Creates the streams through the API, since a config file would pin the fields that the operator
 * changes. Returns the second project's admin key.
 */
export async function configure(admin: Admin, setup: Setup): Promise<string> {
  const created = await admin.call<{ key: string }>({
    method: "PUT",
    path: `/projects/${SECOND_PROJECT}`,
    body: {},
  });
  for (const { name, project, settings } of STREAMS) {
    const key = project === SECOND_PROJECT ? created.body.key : undefined;
    const source = { provider: "stripe", secrets: [setup.sourceSecret] };
    const destination = {
      ...COMMON_SETTINGS,
      ...settings,
      ...loosenedSettings(setup.sabotage, name),
      sources: [name],
      url: setup.urlOf(name, 0),
      secret: setup.receiver.secretsOf(name).add().secret,
    };
    await admin.call({ method: "PUT", key, path: `/sources/${name}`, body: source });
    await admin.call({ method: "PUT", key, path: `/destinations/${name}`, body: destination });
  }
  return created.body.key;
}
