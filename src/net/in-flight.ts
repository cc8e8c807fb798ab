import { messageOf } from "../model/errors.js";

interface Abortable {
  abort(hint: string): void;
}

interface Group {
  members: Set<Abortable>;
  onAbort: () => void;
}

/** The running attempts, by signal: a signal gets one listener, however many attempts share it. */
export class InFlight {
  private readonly groups = new Map<AbortSignal | undefined, Group>();

  add(member: Abortable, signal: AbortSignal | undefined): void {
    const group = this.groups.get(signal);
    if (group !== undefined) {
      group.members.add(member);
      return;
    }
    const members = new Set([member]);
    const onAbort = (): void => {
      for (const each of members) each.abort(messageOf(signal?.reason));
    };
    this.groups.set(signal, { members, onAbort });
    signal?.addEventListener("abort", onAbort);
  }

  delete(member: Abortable, signal: AbortSignal | undefined): void {
    const group = this.groups.get(signal);
    group?.members.delete(member);
    if (group?.members.size !== 0) return;
    this.groups.delete(signal);
    signal?.removeEventListener("abort", group.onAbort);
  }

  abortAll(hint: string): void {
    for (const { members } of this.groups.values()) {
      for (const member of members) member.abort(hint);
    }
  }
}
