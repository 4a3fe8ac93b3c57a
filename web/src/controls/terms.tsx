// Explains the method's terms where they appear. The manual's glossary is their one source.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import manual from "#docs/glossary.md?raw";
import { Dialog } from "./dialog.js";

export interface Term {
  name: string;
  /** The name and its other forms, in lower case. */
  forms: string[];
  meaning: string;
}

export const GLOSSARY = manual
  .split(/^## /m)
  .slice(1)
  .map((part) => ({
    heading: part.slice(0, part.indexOf("\n")).trim(),
    terms: [...part.matchAll(/^\*\*(.+?)\*\*(?: \((.+?)\))?: ((?:.+\r?\n)+)/gm)].map(
      ([, name = "", others = "", meaning = ""]): Term => ({
        name,
        forms: [name, ...others.split(", ")].filter(Boolean).map((form) => form.toLowerCase()),
        meaning: meaning.charAt(0).toUpperCase() + meaning.slice(1),
      }),
    ),
  }));

/** Those of the textbooks are left to Help, or every other word would be marked. */
const MARKED = GLOSSARY.at(-1)?.terms ?? [];
const FORMS = MARKED.flatMap(({ forms }) => forms).sort((a, b) => b.length - a.length);
const ANY_FORM = new RegExp(`(?<!\\p{L})(${FORMS.join("|")})(?!\\p{L})`, "iu");

const asked = signal<Term | undefined>(undefined);

/** A text in which the first use of each term is a button. */
export function Explained({ children: text }: { children: string }): JSX.Element {
  const seen = new Set<Term>();
  const pieces = text.split(ANY_FORM).map((piece) => {
    const term = MARKED.find(({ forms }) => forms.includes(piece.toLowerCase()));
    if (!term || seen.has(term)) return piece;
    seen.add(term);
    return (
      <button
        class="term"
        aria-haspopup="dialog"
        title={term.meaning}
        onClick={() => (asked.value = term)}
      >
        {piece}
      </button>
    );
  });
  return <>{pieces}</>;
}

export function TermDialog(): JSX.Element | null {
  const term = asked.value;
  if (!term) return null;
  return (
    <Dialog title={term.name} onClose={() => (asked.value = undefined)}>
      {() => (
        <p class="prose">
          <Explained>{term.meaning}</Explained>
        </p>
      )}
    </Dialog>
  );
}
