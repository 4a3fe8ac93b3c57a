// Which arrangement of columns needs least vapor for the case's feed.
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import {
  ARRANGEMENT_NAMES,
  ARRANGEMENTS_ASSUME,
  entriesOf,
  rankingHeadings,
  RANKING_SIGNS,
  rankingTables,
  titleOf,
  type Arrangements,
  type Case,
  type PureProduct,
  type RankedArrangement,
  type RankingRow,
  type Success,
} from "#model";
import { arrangementCaption, ArrangementDrawing, leastDrawingWidth } from "#plots";
import { Messages } from "../controls/controls.js";
import { FigureTable } from "../controls/figure-table.js";
import { Notes, Progress } from "../controls/outcome.js";
import { Plot } from "../controls/plot.js";
import { Explained } from "../controls/terms.js";
import { currentCase } from "../state/answer.js";
import { groups, openColumn, ungrouped, unsearched } from "../state/arranging.js";
import { isOnScreen } from "../state/display.js";
import { setView, shown } from "../state/view.js";
import { job } from "../work/job.js";
import { solver } from "../work/solver.js";
import { Vmin } from "./vmin.js";

const MOST_ROWS = 100;
/** The case's own column may stay clear of these, but pure products cannot. */
const BARS_TO_PURITY = ["azeotrope", "two-liquids"];

const search = job("The search of all configurations", "arrangements", () => {
  const [column, quick] = isOnScreen("arrangements") ? [currentCase.value, unsearched.value] : [];
  const hasChoices = quick?.status === "ok" && quick.products.length > 2;
  return hasChoices && column && { column, options: { groups: groups.value } };
});

/** Between each two components is a switch that makes them one product. */
function Products({ all, grouped }: { all: PureProduct[]; grouped: PureProduct[] }): JSX.Element {
  const items = all.map(({ name, components: [key = ""] }, n) => {
    const joined = shown("joined").includes(key);
    const next = all[n + 1];
    const toggle = (): void => {
      const others = shown("joined").filter((other) => other !== key);
      setView({ joined: joined ? others : [...others, key], arranged: undefined });
    };
    return (
      <span>
        <b>{grouped.find(({ components }) => components[0] === key)?.letter}</b> {name}{" "}
        {next && all.length > 2 && (
          <button
            class="icon"
            aria-pressed={joined}
            aria-label={`Group ${name} with ${next.name}`}
            title={joined ? "Part them" : "Make them one product"}
            onClick={toggle}
          >
            {joined ? "+" : "|"}
          </button>
        )}
      </span>
    );
  });
  return (
    <p class="row products">
      {items}
      {all.length > 2 && <small>Click a bar to group two neighbors.</small>}
    </p>
  );
}

function Chosen({ column, entry }: { column: Case; entry: RankedArrangement }): JSX.Element {
  const made = useMemo(
    () => solver.arrangement(column, { ...entry, groups: groups.value }),
    [column, entry, groups.value],
  );
  if (made.status !== "ok") return <Messages of={made.diagnostics} />;
  const buttons = made.columns.map((one, c) => (
    <button
      onClick={() => {
        openColumn(one, `Column ${c + 1} of ${titleOf(entry).slice(0, 200)}`);
      }}
    >
      Open column {c + 1}
    </button>
  ));
  return (
    <Plot
      name="arrangement"
      caption={arrangementCaption(made, titleOf(entry), column.flowUnit)}
      draw={({ width }) => <ArrangementDrawing arrangement={made} width={width} />}
      leastWidth={leastDrawingWidth(made)}
      tools={buttons}
    />
  );
}

function Ranking({ column, quick }: { column: Case; quick: Success<Arrangements> }): JSX.Element {
  const found = search.found.value?.result ?? quick;
  const [wanted, setWanted] = useState("");
  const drawing = useRef<HTMLDivElement>(null);
  const { configurations } = found;
  const words = wanted.toUpperCase().split(" ").filter(Boolean);
  const matching = configurations.filter(({ name }) =>
    words.every((word) => name.split(" ").some((part) => part === word || part === `${word}*`)),
  );
  const tables = rankingTables(found, () => matching.slice(0, MOST_ROWS));
  const entries = entriesOf(found);
  const [chosenName, chosenIsLiquid] = shown("arranged") ?? [];
  const chosen =
    entries.find(({ name, liquid }) => name === chosenName && liquid === chosenIsLiquid) ??
    entries[0];
  const table = (caption: string, rows: RankingRow[]): JSX.Element => (
    <FigureTable
      caption={caption}
      headings={rankingHeadings(found)}
      rows={rows.map(({ entry, cells: [title, ...figures] }) => {
        const choose = (): void => {
          setView({ arranged: [entry.name, entry.liquid] });
          drawing.current?.scrollIntoView({ block: "nearest" });
        };
        const button = (
          <button class="link" aria-pressed={entry === chosen} onClick={choose}>
            {title}
          </button>
        );
        return { strong: entry === chosen, cells: [button, ...figures] };
      })}
    />
  );
  const unit = column.flowUnit ? `, with vapor in ${column.flowUnit}` : "";

  return (
    <div class="ranking">
      {table(
        `The best${configurations.length > 0 ? " for each number of couplings" : ""}${unit}`,
        tables.best,
      )}
      <Progress job={search} />
      <Notes job={search} of={search.state.value ? undefined : quick} repeats={BARS_TO_PURITY} />
      <div ref={drawing}>{chosen && <Chosen column={column} entry={chosen} />}</div>
      <p class="muted small">
        <Explained>{`${ARRANGEMENT_NAMES} ${RANKING_SIGNS}`}</Explained>
      </p>
      {tables.known.length > 0 && table("Those with a name", tables.known)}
      <details>
        <summary>Simple sequences</summary>
        {table(found.products.length > 6 ? "The best ten" : "All of them", tables.sharp)}
      </details>
      {configurations.length > 0 && (
        <details>
          <summary>All {configurations.length.toLocaleString("en")} configurations</summary>
          <label class="row">
            With the mixtures
            <input
              placeholder="AB* BC"
              maxLength={60}
              value={wanted}
              onInput={({ currentTarget }) => {
                setWanted(currentTarget.value);
              }}
            />
          </label>
          <div class="tall">
            {table(
              `The best ${tables.configurations.length} of ${matching.length}`,
              tables.configurations,
            )}
          </div>
        </details>
      )}
    </div>
  );
}

export function ArrangementsTab(): JSX.Element {
  const [column, all, quick] = [currentCase.value, ungrouped.value, unsearched.value];
  const usable = quick?.status === "ok" ? quick : undefined;
  if (!column || !quick) return <p class="muted">This needs the components and a feed first.</p>;
  return (
    <>
      <p class="muted">{ARRANGEMENTS_ASSUME}</p>
      {all?.status === "ok" && <Products all={all.products} grouped={usable?.products ?? []} />}
      {usable ? (
        <>
          <Ranking column={column} quick={usable} />
          <h2>Vmin diagram</h2>
          <Vmin column={column} found={usable} />
        </>
      ) : (
        <Messages of={quick.diagnostics} />
      )}
    </>
  );
}
