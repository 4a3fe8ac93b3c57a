import type { Diagnostic, Failure } from "./results.js";

export function error(code: string, message: string, path?: string): Diagnostic {
  return { code, severity: "error", message, ...(path ? { path } : {}) };
}

export function warning(code: string, message: string, path?: string): Diagnostic {
  return { ...error(code, message, path), severity: "warning" };
}

export function invalid(code: string, message: string, path?: string): Failure {
  return { status: "invalid", diagnostics: [error(code, message, path)] };
}

/** Quotes the user's text, cut short so that a message stays readable. */
export function quoted(text: string): string {
  return `“${text.length > 60 ? `${text.slice(0, 57)}…` : text}”`;
}

const OF_THE_PAPERS_COLUMN = [
  "alpha-reference",
  "ceiling",
  "dry-section",
  "ends-unknown",
  "over-specified",
  "product-at-limit",
  "supercritical",
  "unproved",
];

/** Of what `solve` and the look-up of α say for a real mixture. The real column reports its own errors. */
export const concernsTheReal = ({ code, severity }: Diagnostic): boolean =>
  severity === "warning" && !OF_THE_PAPERS_COLUMN.includes(code);
