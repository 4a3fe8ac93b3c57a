import { computed } from "@preact/signals";
import type { JSX } from "preact";
import {
  boilUpGauge,
  endsOf,
  gaugeOf,
  headingOf,
  heatGauge,
  isFeed,
  type Comparison,
  type Levers,
  type Variant,
} from "#model";
import { Action } from "../controls/controls.js";
import { FigureTable } from "../controls/figure-table.js";
import { Outcome } from "../controls/outcome.js";
import { currentCase, freshAnswer, lever } from "../state/answer.js";
import { isOnScreen, printing } from "../state/display.js";
import { orderFeeds } from "../state/edits.js";
import { settledCase, showsReal } from "../state/real-answer.js";
import { units } from "../state/sheet.js";
import { job, type Found } from "../work/job.js";
import { SweepStudy } from "./sweep.js";

/** A real column with one given feed has nothing to compare, and each variant takes a search. */
const hasAlternatives = computed(
  () =>
    !showsReal.value ||
    (currentCase.value?.streams.filter(({ kind, free }) => isFeed(kind) && !free).length ?? 0) > 1,
);

/** Also for a case that is infeasible, which another order of feeds may mend. */
export const comparison = job("The comparison", "compare", () => {
  if (!isOnScreen("compare") || !hasAlternatives.value || lever.value === "none") return undefined;
  const real = showsReal.value;
  const column = real ? settledCase.value : (freshAnswer.value?.settled ?? currentCase.value);
  return column && { column, options: { real } };
});

export function Alternatives({
  column,
  options,
  result,
}: Found<Comparison, { real: boolean }>): JSX.Element {
  const { feedOrders, premixed, decomposition } = result;
  const names = column.streams.map(({ name }) => name);
  const isCurrent = ({ order }: { order: string[] }): boolean =>
    names.filter((name) => order.includes(name)).every((name, n) => name === order[n]);
  const sample = feedOrders.find(({ rmin }) => rmin !== null);
  const gauge = gaugeOf(column, sample, units.value.duty);
  const heat = options.real ? heatGauge(column, sample, units.value.duty) : boilUpGauge({});
  const beside = endsOf(column).reboiler && heat.name !== gauge.name ? [heat] : [];
  const present = gauge.read(feedOrders.find(isCurrent) ?? { rmin: result.rmin, vrebMin: null });
  const figures = (variant: Levers & Partial<Variant>): string[] => {
    const value = gauge.read(variant);
    const percent = value !== undefined && present ? 100 * (value / present - 1) : undefined;
    const change = percent
      ?.toFixed(1)
      .replace(/^(?=\d)/, "+")
      .replace("-", "−");
    const none = variant.status === "failed" ? "not found" : variant.status ? "infeasible" : "none";
    return [
      value === undefined ? none : gauge.format(value),
      change === undefined ? "" : change.slice(1) === "0.0" ? "same" : `${change}%`,
      ...beside.map(({ read, format }) => {
        const figure = read(variant);
        return figure === undefined ? "" : format(figure);
      }),
    ];
  };
  const orders = feedOrders.map((variant) => {
    const current = isCurrent(variant);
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
        current ? "this case" : variant.rmin !== null && !printing.value && apply,
      ],
    };
  });
  const others = [
    [`Premixed, below ${premixed.below}`, ...figures(premixed)],
    ...(options.real
      ? []
      : [
          [
            "Underwood, one feed at a time",
            ...figures({ rmin: decomposition.rmin, vrebMin: null }),
          ],
        ]),
  ];
  const headings = [
    lever.value === "reflux" ? "Rmin" : `Least ${headingOf(gauge)}`,
    "Change",
    ...beside.map((own) => headingOf(own).replace(/^./, (letter) => letter.toUpperCase())),
  ];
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
      {options.real || others.some(([, , differs]) => differs !== "same") ? (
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
  if (lever.value === "none")
    return (
      <p class="muted">There is no minimum to vary. Make the oil, water or gas a free feed.</p>
    );
  return (
    <>
      {hasAlternatives.value && <h2>Other ways to feed the column</h2>}
      <Outcome job={comparison}>{(found) => <Alternatives {...found} />}</Outcome>
      <SweepStudy />
    </>
  );
}
