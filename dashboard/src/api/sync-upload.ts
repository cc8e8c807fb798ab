import { inParts, readRows } from "../../../src/tabular/rows.js";
import { api, path } from "./client.js";
import type { SyncJob, SyncRequest } from "./types.js";

/** Not every browser can iterate over a stream by itself. */
async function* bytesOf(file: File): AsyncGenerator<Uint8Array> {
  const reader = file.stream().getReader();
  for (let read = await reader.read(); !read.done; read = await reader.read()) yield read.value;
}

/** Starts a sync with the rows of a file, part by part. If that fails, the job is not left waiting. */
export async function uploadRows(
  route: string,
  request: Partial<SyncRequest>,
  file: File,
): Promise<SyncJob> {
  let job: SyncJob | undefined;
  try {
    for await (const part of inParts(readRows(bytesOf(file), request.columns))) {
      job = await (job === undefined
        ? api<SyncJob>("POST", route, { ...request, against: part.rows, more: part.more })
        : api<SyncJob>("POST", path`/jobs/${job.id}/rows`, part));
    }
    return job as SyncJob;
  } catch (error) {
    if (job !== undefined) await api("POST", path`/jobs/${job.id}/cancel`).catch(() => {});
    throw error;
  }
}
