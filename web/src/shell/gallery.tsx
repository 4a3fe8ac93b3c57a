import type { JSX } from "preact";
import { formatNumber, formatReflux } from "#model";
import type { Lesson } from "../state/lesson.js";
import { LESSONS } from "../state/lessons.js";
import { openLesson } from "../state/opening.js";
import { solver } from "../work/solver.js";

function Figures({ column, published }: Lesson): JSX.Element | null {
  if (!published) return null;
  const solution = solver.solve(column);
  if (solution.status !== "ok") return null;
  const vapor = published.figure === "vrebMin";
  return (
    <p class="muted">
      {vapor ? "Reboiler vapor" : "Rmin"}: {published.by} <b>{published.value}</b>, minreflux{" "}
      <b>{vapor ? formatNumber(solution.vrebMin, 4) : formatReflux(solution.rmin)}</b>
    </p>
  );
}

export function Gallery({ close }: { close: () => void }): JSX.Element {
  return (
    <>
      <ul class="gallery">
        {LESSONS.map((lesson) => (
          <li>
            <button
              onClick={() => {
                openLesson(lesson);
                close();
              }}
            >
              {lesson.column.title}
            </button>
            <p>{lesson.point}</p>
            <Figures {...lesson} />
          </li>
        ))}
      </ul>
      <p class="muted">The paper is Jiang, Tawarmalani and Agrawal, arXiv:2503.20917.</p>
    </>
  );
}
