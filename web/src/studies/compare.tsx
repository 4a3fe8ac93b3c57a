import type { JSX } from "preact";
import { formatNumber, formatReflux, type Comparison, type Variant } from "#model";
import { Action } from "../controls/controls.js";
import { FigureTable } from "../controls/figure-table.js";
import { JobStatus } from "../controls/progress.js";
import type { Solved } from "../results/tables.js";
import { currentCase, freshAnswer } from "../state/answer.js";
import { orderFeeds } from "../state/edits.js";
import { useJob } from "../work/jobs.js";
import { SweepStudy } from "./sweep.js";

function Alternatives({
  comparison,
  column,
}: {
  comparison: Comparison;
  column: Solved["column"];
}): JSX.Element {
  const { rmin, feedOrders, premixed, decomposition } = comparison;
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
    { cells: [`Premixed, below ${premixed.below}`, ...figures(premixed)] },
    {
      cells: [
        "Underwood, one feed at a time",
        decomposition.rmin === null ? "none" : formatReflux(decomposition.rmin),
        change(decomposition.rmin),
        "",
      ],
    },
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
      <FigureTable
        caption="The usual shortcuts"
        headings={["Shortcut", ...headings]}
        rows={others}
      />
    </>
  );
}

/** Also for a case that is infeasible, which another order of feeds may mend. */
export function Compare(): JSX.Element {
  const column = currentCase.value;
  const job = useJob("compare", freshAnswer.value?.settled ?? column, {});
  if (!column) return <p>Correct the inputs to compare.</p>;
  return (
    <>
      <h2>Other ways to feed the column</h2>
      <JobStatus task="The comparison" job={job} />
      {job.result?.status === "ok" && <Alternatives comparison={job.result} column={column} />}
      {freshAnswer.value && <SweepStudy {...freshAnswer.value} />}
    </>
  );
}
