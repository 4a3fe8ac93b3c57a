import type { JSX } from "preact";
import { formatNumber, formatReflux, type Comparison, type Variant } from "#model";
import { Action } from "../controls/controls.js";
import { FigureTable } from "../controls/figure-table.js";
import { Outcome } from "../controls/outcome.js";
import { currentCase, freshAnswer } from "../state/answer.js";
import { isOnScreen } from "../state/display.js";
import { orderFeeds } from "../state/edits.js";
import { showsReal } from "../state/real-answer.js";
import { job, type Found } from "../work/job.js";
import { SweepStudy } from "./sweep.js";

/** Also for a case that is infeasible, which another order of feeds may mend. */
const comparison = job("The comparison", "compare", () => {
  const column =
    isOnScreen("compare") && !showsReal.value && (freshAnswer.value?.settled ?? currentCase.value);
  return column && { column, options: {} };
});

function Alternatives({ column, result }: Found<Comparison>): JSX.Element {
  const { rmin, feedOrders, premixed, decomposition } = result;
  const change = (value: number | null): string => {
    if (value === null || !rmin) return "";
    const percent = Math.abs(100 * (value / rmin - 1)).toFixed(1);
    return percent === "0.0" ? "same" : `${value > rmin ? "+" : "−"}${percent}%`;
  };
  const figures = (variant: Variant): string[] => [
    variant.rmin === null
      ? variant.status === "failed"
        ? "not found"
        : "infeasible"
      : formatReflux(variant.rmin),
    change(variant.rmin),
    variant.vrebMin === null ? "" : formatNumber(variant.vrebMin),
  ];
  const orders = feedOrders.map((variant) => {
    const present = column.streams
      .map(({ name }) => name)
      .filter((name) => variant.order.includes(name));
    const current = present.every((name, n) => name === variant.order[n]);
    const apply = (
      <Action
        label={`Apply ${variant.order.join(", ")}`}
        brief="Apply"
        change={(next) => {
          orderFeeds(next, variant.order);
        }}
      />
    );
    return {
      strong: current,
      cells: [
        variant.order.join(", "),
        ...figures(variant),
        current ? "this case" : variant.rmin !== null && apply,
      ],
    };
  });
  const others = [
    [`Premixed, below ${premixed.below}`, ...figures(premixed)],
    [
      "Underwood, one feed at a time",
      decomposition.rmin === null ? "none" : formatReflux(decomposition.rmin),
      change(decomposition.rmin),
      "",
    ],
  ];
  const headings = ["Rmin", "Change", "Boil-up"];
  return (
    <>
      {orders.length > 1 && (
        <div class="tall">
          <FigureTable
            caption="Orders of the feeds, best first"
            headings={["From the top", ...headings, "Use"]}
            rows={orders}
          />
        </div>
      )}
      {others.some(([, , differs]) => differs !== "same") ? (
        <FigureTable
          caption="The usual shortcuts"
          headings={["Shortcut", ...headings]}
          rows={others}
        />
      ) : (
        <p class="muted">Underwood's method for one mixed feed gives the same Rmin.</p>
      )}
    </>
  );
}

export function Compare(): JSX.Element {
  if (!currentCase.value) return <p>Correct the inputs to compare.</p>;
  return (
    <>
      <h2>Other ways to feed the column</h2>
      <Outcome job={comparison}>{(found) => <Alternatives {...found} />}</Outcome>
      <SweepStudy />
    </>
  );
}
