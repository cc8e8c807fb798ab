type Write = (fields: object, message: string) => void;

/** The part of pino's interface that Hookledger uses. */
export interface Log {
  debug: Write;
  info: Write;
  warn: Write;
  error: Write;
}

function ignore(): void {}

export const silentLog: Log = { debug: ignore, info: ignore, warn: ignore, error: ignore };

/** Passes each warning or error at most once a second for a destination, so that an outage is no flood. */
export function withoutFloods(log: Log): Log {
  const recent = new Map<string, { until: number; omitted: number }>();
  function limited(level: "warn" | "error"): Write {
    return (fields, message) => {
      const now = performance.now();
      const subject = `${message}/${"destination" in fields ? fields.destination : ""}`;
      const last = recent.get(subject);
      if (last !== undefined && now < last.until) {
        last.omitted++;
        return;
      }
      recent.set(subject, { until: now + 1000, omitted: 0 });
      log[level](last?.omitted ? { ...fields, omitted: last.omitted } : fields, message);
    };
  }
  return {
    debug: (fields, message) => log.debug(fields, message),
    info: (fields, message) => log.info(fields, message),
    warn: limited("warn"),
    error: limited("error"),
  };
}
