import type { RetiredSecret } from "../secrets.js";

/** A named piece of configuration. Never changed in place: an edit makes a new object. */
export interface Resource<Document> {
  id: number;
  projectId: number;
  name: string;
  revision: number;
  createdAt: number;
  updatedAt: number;
  document: Document;
}

/** What sources and destinations both keep beside their settings. */
export interface Configured<Settings> {
  settings: Settings;
  retired: RetiredSecret[];
  /** The fields that the config file last set. One that leaves the file returns to its default. */
  fileFields: string[];
}

/** Computes something once for each revision of a resource. */
export function derived<Subject extends object, Value>(
  compute: (subject: Subject) => Value,
): (subject: Subject) => Value {
  const cache = new WeakMap<Subject, Value>();
  return (subject) => {
    if (!cache.has(subject)) cache.set(subject, compute(subject));
    return cache.get(subject) as Value;
  };
}
