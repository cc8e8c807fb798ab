import { createReadStream } from "node:fs";
import { errorCode, HookledgerError, invalid, messageOf } from "../../model/errors.js";
import type { SyncJob, SyncRequest } from "../../model/records/sync.js";
import { counted } from "../../model/text.js";
import { FileFault, inParts, readRows } from "../../tabular/rows.js";
import type { ApiClient } from "../api-client.js";
import { path } from "../commands/frame.js";
import { progress } from "../output.js";

const UNREADABLE: Record<string, string> = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder. Give a CSV, JSON or JSON Lines file.",
  EACCES: "Permission denied. Let this user read the file.",
};

function inFile(file: string, error: unknown): unknown {
  const name = file === "-" ? "Standard input" : file;
  if (error instanceof HookledgerError)
    return error.param === "against" ? invalid(`${name}: ${error.message}`) : error;
  if (!(error instanceof FileFault) && errorCode(error) === "") return error;
  return invalid(`${name}: ${UNREADABLE[errorCode(error)] ?? messageOf(error)}`);
}

/** Starts a sync with the rows of a file, part by part. If that fails, the job is not left waiting. */
export async function uploadRows(
  api: ApiClient,
  route: string,
  request: Partial<SyncRequest>,
  file: string,
): Promise<SyncJob> {
  let job: SyncJob | undefined;
  try {
    const bytes = file === "-" ? process.stdin : createReadStream(file);
    for await (const part of inParts(readRows(bytes, request.columns))) {
      const target: string = job === undefined ? route : path`/jobs/${job.id}/rows`;
      const body = job === undefined ? { ...request, against: part.rows, more: part.more } : part;
      job = await api.json<SyncJob>("POST", target, { body, has: "total" });
      progress(`Uploaded ${counted(job.result.rows, "row")}`);
    }
    return job as SyncJob;
  } catch (error) {
    // A job that cannot be cancelled now is ended by the gateway, once its upload counts as abandoned.
    if (job !== undefined)
      await api.json<SyncJob>("POST", path`/jobs/${job.id}/cancel`, { has: "id" }).catch(() => {});
    throw inFile(file, error);
  } finally {
    progress("");
  }
}
