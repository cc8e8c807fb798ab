import type { z } from "zod";
import {
  channelView,
  completeChannel,
  maskChannel,
  showChannels,
} from "../../admin/alerting/alert-channels.js";
import { type AlertingKind, deleteAlerting, saveAlerting } from "../../admin/alerting/editing.js";
import {
  completeMonitor,
  maskMonitor,
  monitorView,
  showMonitors,
} from "../../admin/alerting/monitors.js";
import type { Admin } from "../../admin/context.js";
import { invalid } from "../../model/errors.js";
import { dig, isObject, type JsonObject, mergePatch } from "../../model/json/values.js";
import { pageOf } from "../../model/paging.js";
import { pageFields } from "../../model/records/history-filter.js";
import { channelSettings, sendingRecord } from "../../model/settings/alert-channel.js";
import { monitorSettings, probeRecord } from "../../model/settings/monitor.js";
import { fields } from "../../model/settings/validation.js";
import type { Resources } from "../../store/catalog/catalog.js";
import { type Call, deleted, listOf, type Route, RouteResponse, route } from "../route.js";

interface Shape<Kind extends AlertingKind, Settings = Resources[Kind]["document"]["settings"]> {
  kind: Kind;
  /** With its article. */
  noun: string;
  settings: z.ZodObject;
  view: z.ZodType<object>;
  show(admin: Admin, resources: Resources[Kind][]): Promise<object[]>;
  /** The settings with each secret hidden, which `complete` takes back. */
  mask(settings: Settings): object;
  complete(admin: Admin, input: unknown, before: Settings | undefined): Settings;
  /** Makes a change take effect at once. */
  saved(admin: Admin, resource: Resources[Kind]): Promise<void> | void;
}

function patched(shown: object, changes: unknown, schema: z.ZodObject): JsonObject {
  if (!isObject(changes)) throw invalid("Send the patch as a JSON object.");
  const merged = mergePatch(shown, changes) as JsonObject;
  // Left out, the headers would be kept.
  if (changes.headers === null && "headers" in shown && merged.kind === dig(shown, "kind")) {
    merged.headers = {};
  }
  // A merge patch silently drops a null for an unknown field. Keep it, so that validation names it.
  for (const [field, value] of Object.entries(changes)) {
    if (value === null && !Object.hasOwn(schema.shape, field)) merged[field] = null;
  }
  return merged;
}

function routesFor<Kind extends AlertingKind>(shape: Shape<Kind>): Route[] {
  const { noun, settings, view } = shape;
  const kind: AlertingKind = shape.kind;
  const path = `/${kind}s/{name}` as const;
  const find = ({ admin, caller, params }: Call<"name">): Resources[Kind] =>
    admin.catalog.get(shape.kind, caller.project.id, params.name);
  const show = async (call: Call<"name">): Promise<object> =>
    (await shape.show(call.admin, [find(call)]))[0] ?? {};

  async function save(call: Call<"name">, input: () => unknown): Promise<object> {
    const { admin, caller, params, body } = call;
    let hadSecret = false;
    const created = await saveAlerting(admin, caller, [shape.kind, params.name], (before) => {
      hadSecret = dig(before, "secret") !== undefined;
      return shape.complete(admin, input(), before);
    });
    const resource = find(call);
    await shape.saved(admin, resource);
    const isGenerated = !hadSecret && !dig(body, "secret");
    const secret = isGenerated ? dig(resource.document.settings, "secret") : undefined;
    return new RouteResponse(created ? 201 : 200, { ...(await show(call)), secret });
  }

  return [
    route({
      method: "GET",
      path: `/${kind}s`,
      scope: "read",
      summary: `List the ${kind.replace("-", " ")}s`,
      query: fields(pageFields),
      response: listOf(view),
      async handle({ admin, caller, query }) {
        const page = pageOf(admin.catalog.list(shape.kind, caller.project.id), query, (one) => one);
        return { ...page, data: await shape.show(admin, page.data) };
      },
    }),
    route({
      method: "GET",
      path,
      scope: "read",
      summary: `Read ${noun}`,
      response: view,
      handle: show,
    }),
    route({
      method: "PUT",
      path,
      scope: "admin",
      summary: `Create or replace ${noun}; a secret or status that is left out is kept`,
      settings,
      response: view,
      creates: true,
      handle: (call) => save(call, () => call.body),
    }),
    route({
      method: "PATCH",
      path,
      scope: "admin",
      summary: `Change ${noun} with a JSON merge patch`,
      settings: settings.partial(),
      response: view,
      handle: (call) =>
        save(call, () => patched(shape.mask(find(call).document.settings), call.body, settings)),
    }),
    route({
      method: "DELETE",
      path,
      scope: "admin",
      summary: `Delete ${noun}`,
      response: deleted,
      async handle({ admin, caller, params }) {
        await deleteAlerting(admin, caller, [kind, params.name]);
        return { deleted: true as const };
      },
    }),
  ];
}

export const alertingRoutes: Route[] = [
  ...routesFor({
    kind: "alert-channel",
    noun: "an alert channel",
    settings: channelSettings,
    view: channelView,
    show: showChannels,
    mask: maskChannel,
    complete: completeChannel,
    saved: ({ alerter }, channel) => alerter.retryNow(channel),
  }),
  route({
    method: "POST",
    path: "/alert-channels/{name}/test",
    scope: "write",
    summary: "Send one test alert, and return the result",
    response: sendingRecord,
    handle: ({ admin, caller: { project }, params }) =>
      admin.alerter.test(admin.catalog.get("alert-channel", project.id, params.name), project.name),
  }),
  ...routesFor({
    kind: "monitor",
    noun: "a monitor",
    settings: monitorSettings,
    view: monitorView,
    show: showMonitors,
    mask: maskMonitor,
    complete: completeMonitor,
    saved: ({ prober }) => prober.routine.soon(),
  }),
  route({
    method: "GET",
    path: "/monitors/{name}/probes",
    scope: "read",
    summary: "List a monitor's probes",
    query: fields(pageFields),
    response: listOf(probeRecord),
    handle: ({ admin: { catalog, store }, caller, params, query }) =>
      store.monitoring.listProbes(catalog.get("monitor", caller.project.id, params.name).id, query),
  }),
];
