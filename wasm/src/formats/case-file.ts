// A case as JSON. The page adds `page`, the fragment of its link, for what a case does not hold.
import { canonicalCase } from "../model/canonical-case.js";
import type { Case, CompoundCase } from "../model/case.js";
import { invalid, warning } from "../model/diagnostics.js";
import type { Diagnostic, Result } from "../model/results.js";
import { parseCompoundCase } from "../model/schema.js";
import { readLink, writeFragment, type LinkContent } from "./link.js";

type PageParts = Pick<LinkContent, "draft" | "view">;

const spelled = (column?: CompoundCase): string | undefined =>
  column && JSON.stringify(canonicalCase(column as Case));

function withPageParts(
  column: CompoundCase,
  page: unknown,
): { content: LinkContent<CompoundCase>; notes: Diagnostic[] } {
  const link = typeof page === "string" ? readLink(page) : undefined;
  if (link?.status !== "ok") {
    const message =
      "The field “page” is damaged, so the case was opened without the units and settings that it was saved with.";
    const notes = page === undefined ? [] : [warning("page-damaged", message, "page")];
    return { content: { case: column }, notes };
  }
  const { case: saved, draft, view } = link.content;
  // The cells must not overrule a case that was edited in the file.
  const cells = spelled(saved) === spelled(column) ? draft : undefined;
  return { content: { case: column, draft: cells, view }, notes: [] };
}

export function readCaseJson(text: string): Result<{ content: LinkContent<CompoundCase> }> {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (thrown) {
    const reason = (thrown as Error).message.replace(/\s+/g, " ");
    const position = /position (\d+)/.exec(reason)?.[1];
    const line = position && ` on line ${text.slice(0, Number(position)).split("\n").length}`;
    return invalid(
      "bad-json",
      `The file is not valid JSON${line ?? ""}: ${reason}. Correct it there.`,
    );
  }
  const parsed = parseCompoundCase(data);
  if (parsed.status !== "ok") return parsed;
  const { content, notes } = withPageParts(parsed.column, (data as { page?: unknown }).page);
  return { status: "ok", diagnostics: [...parsed.diagnostics, ...notes], content };
}

export function writeCaseJson(column: Case, { draft, view }: PageParts = {}): string {
  const page = (draft ?? view) ? writeFragment({ case: column, draft, view }) : undefined;
  return `${JSON.stringify({ ...canonicalCase(column), page }, null, 2)}\n`;
}
