import { z } from "zod";

export function withScheme(url: string): string {
  const trimmed = url.trim();
  if (/^\d+(\/|$)/.test(trimmed)) return `http://localhost:${trimmed}`;
  return /^[a-z][a-z0-9+.-]*:\/\//i.test(trimmed) ? trimmed : `http://${trimmed}`;
}

export const httpUrl = z
  .string()
  .max(2048)
  .trim()
  .superRefine((text, context) => {
    const url = /^https?:\/\/\S+$/i.test(text) ? URL.parse(text) : null;
    if (url === null) {
      context.addIssue('Give an http or https URL, such as "https://example.com/webhook".');
    } else if (url.username !== "" || url.password !== "") {
      context.addIssue(
        'Take the credentials out of the URL, and set "Authorization" in "headers", which is kept secret.',
      );
    }
  });
