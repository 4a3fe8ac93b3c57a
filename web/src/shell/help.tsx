import type { JSX } from "preact";
import { GLOSSARY } from "../controls/terms.js";

const HOW_TO = {
  "Start a column":
    "New asks for the compounds, the feed, the pressure and the keys. You can also paste or drop a stream table from a spreadsheet or a simulator.",
  "Leave things open":
    "An empty α comes from the compound's name, and an empty product flow from the specs. What was found is in blue italics.",
  "Move the reflux":
    "The slider drives every view, and its ticks are the bounds. Type a ratio, or a multiple of the minimum such as 1.2x.",
  "Design or rate":
    "Design counts the stages and gives a sheet to print. Rating takes the trays of an existing column, and gives its products.",
  "Split into pure products":
    "Arrangements ranks the sets of columns that split your feed, by their vapor. Any of their columns opens as a case.",
  Teach:
    "Each example is a lesson with one thing to try. Present enlarges the page, and Share shows a QR code of what is on screen.",
  "Keep your work":
    "The address holds the whole case. Back returns to the case before, and File lists what you edited lately.",
};

function List({ heading, entries }: { heading: string; entries: [string, string][] }): JSX.Element {
  return (
    <>
      <h3>{heading}</h3>
      <dl>
        {entries.map(([name, text]) => (
          <div>
            <dt>{name}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

export function Help(): JSX.Element {
  return (
    <div class="help">
      <p>
        minreflux finds the minimum reflux of a column with any number of feeds and sidedraws, by
        the method of Jiang, Tawarmalani and Agrawal (arXiv:2503.20917). That method assumes
        constant α and molar overflow; for compounds given by name, a real column is solved beside
        it. Everything is computed on your own machine.
      </p>
      <List heading="How to" entries={Object.entries(HOW_TO)} />
      {GLOSSARY.map(({ heading, terms }) => (
        <List
          heading={`Terms ${heading.toLowerCase()}`}
          entries={terms.map(({ name, meaning }) => [name, meaning])}
        />
      ))}
    </div>
  );
}
