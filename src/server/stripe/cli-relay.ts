import { once } from "node:events";
import type { WebSocket } from "ws";
import type { Admin } from "../../admin/context.js";
import type { OpenSession } from "../../admin/listeners/cli-sessions.js";
import { pollEvents } from "../../admin/listeners/listeners.js";
import type { SignedForm } from "../../model/records/listening.js";
import { SECOND } from "../../model/units.js";
import { withDeadline } from "../../runtime/deadline.js";
import { SOURCE } from "./route.js";

const RECEIPT_WITHIN_MS = 30 * SECOND;

function messagesFor({ id, thin, headers: http_headers, body }: SignedForm): object[] {
  const payload = Buffer.from(body, "base64").toString();
  if (thin) return [{ type: "v2_event", destination_id: "ed_cli", payload, http_headers }];
  // Sent once for each API version. The CLI keeps the first, or with --latest the second, and does
  // not tell the server which.
  return [null, "latest"].map((api_version) => ({
    type: "webhook_event",
    webhook_id: "we_cli",
    webhook_conversation_id: id,
    endpoint: { api_version },
    event_payload: payload,
    http_headers,
  }));
}

/**
 * Waits until the CLI has received everything sent so far. It uses a ping, because the CLI sends no
 * ack for a message that it cannot parse.
 */
async function receipt(socket: WebSocket, signal: AbortSignal): Promise<void> {
  const pong = once(socket, "pong", { signal });
  socket.ping();
  await withDeadline(pong, RECEIPT_WITHIN_MS, () => new Error("The CLI stopped responding."));
}

/** Sends a session's events until the signal, or until the session is no longer allowed. */
export async function relay(
  admin: Admin,
  session: OpenSession,
  socket: WebSocket,
  signal: AbortSignal,
): Promise<void> {
  let { cursor } = session;
  await session.save(cursor);
  for (let caller = session.caller(); caller !== undefined; caller = session.caller()) {
    const page = await pollEvents(admin, caller, SOURCE, { ...session.interest, cursor, signal });
    await admin.catalog.confirm();
    if (signal.aborted || session.caller() === undefined) return;
    for (const message of page.data.flatMap(({ forms }) => forms).flatMap(messagesFor)) {
      socket.send(JSON.stringify(message));
    }
    await receipt(socket, signal);
    if (page.cursor !== cursor) await session.save(page.cursor);
    cursor = page.cursor;
  }
}
