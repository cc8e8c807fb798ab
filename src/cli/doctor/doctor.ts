import { Doctor, type DoctorFinding } from "../../monitor/doctor.js";
import { createAddressGuard } from "../../net/address-guard.js";
import { createHttpTransport } from "../../net/http.js";
import { systemClock } from "../../runtime/clock.js";
import type { LocalRun } from "../commands/frame.js";
import { print, progress } from "../output.js";
import type { DoctorFlags } from "./command.js";
import { diskFindings } from "./disk.js";
import { targetOf } from "./target.js";

function line({ status, check, message }: DoctorFinding): string {
  const label = status === "fail" || status === "warn" ? status.toUpperCase() : status;
  return `${label}  ${check.replace("_", " ").padEnd(14)}  ${message}`;
}

function conclusion(findings: DoctorFinding[]): string {
  const has = (status: string): boolean => findings.some((one) => one.status === status);
  if (has("fail")) return "Fix what failed, and run this again.";
  if (has("warn")) return "Nothing failed, but see the warnings.";
  const good = findings.find(({ check }) => check === "good_signature");
  return good?.status === "pass" ? "The handler is ready." : "Nothing failed, so far as checked.";
}

export async function doctor(run: LocalRun<DoctorFlags>): Promise<void> {
  const target = await targetOf(run);
  const http = createHttpTransport({ guard: createAddressGuard(), env: process.env });
  const findings: DoctorFinding[] = [];
  const waiting = `Waiting for ${new URL(target.url).host}…`;
  try {
    progress(waiting);
    for await (const finding of new Doctor(http, systemClock, target).examine()) {
      findings.push(finding);
      progress("");
      if (!run.flags.json) print([line(finding)]);
      progress(waiting);
    }
  } finally {
    progress("");
    await http.close();
  }
  for (const finding of await diskFindings(run)) {
    findings.push(finding);
    if (!run.flags.json) print([line(finding)]);
  }
  const ok = findings.every(({ status }) => status !== "fail");
  run.show({ ok, findings }, () => ["", conclusion(findings)]);
  if (!ok) process.exitCode = 1;
}
