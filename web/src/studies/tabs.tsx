import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { Scene } from "#plots";
import { MaybeOld } from "../controls/old.js";
import { lanesAreMain } from "../results/figures.js";
import { LanesPlot, MainPlot } from "../results/main-plot.js";
import { RealPlot } from "../results/real-figure.js";
import { answer, isPapersColumn, isStale } from "../state/answer.js";
import { showsReal } from "../state/real-answer.js";
import { operationIsOld, scene } from "../state/scene.js";
import { lastRunIsOld } from "../state/stage-run.js";
import { isPapersView, setView, shown, showTab, type View } from "../state/view.js";
import { ArrangementsTab } from "./arrangements.js";
import { Bounds, LeastVaporStudy } from "./bounds.js";
import { Compare } from "./compare.js";
import { CostTab } from "./cost.js";
import { DesignTab } from "./design.js";
import { ProfileTab } from "./profile.js";
import { RatingTab } from "./rating.js";
import { Working } from "./working.js";

type Show = View["show"];

/** Each opens on the first of its views. */
const TABS: { label: string; views: [Show, ...Show[]] }[] = [
  { label: "Pinch", views: ["main", "lanes", "bounds", "working"] },
  { label: "Design", views: ["design", "profile", "cost"] },
  { label: "Rating", views: ["rating"] },
  { label: "What if", views: ["compare"] },
  { label: "Arrangements", views: ["arrangements"] },
];

const isOffered = (show: Show): boolean =>
  !(showsReal.value && isPapersView(show)) && !(show === "lanes" && lanesAreMain.value);
const current = computed(() => (isOffered(shown("show")) ? shown("show") : "main"));
const currentTab = computed(() => TABS.findIndex(({ views }) => views.includes(current.value)));

function labelOf(show: Show): string {
  if (show === "lanes" || (show === "main" && lanesAreMain.value)) return "Root lanes";
  if (show === "main")
    return answer.value?.solution.groups.length === 2 ? "McCabe–Thiele" : "Simplices";
  return show === "design" ? "Sheet" : show.charAt(0).toUpperCase() + show.slice(1);
}

const NO_ANSWER = <p class="muted">This needs an answer first.</p>;

function OfScene({
  fills,
  Draw,
}: {
  fills?: boolean;
  Draw: (props: { scene: Scene }) => JSX.Element;
}): JSX.Element {
  if (!scene.value) return NO_ANSWER;
  // Only the plots that fill the tab draw the profile.
  const old = operationIsOld.value || (fills === true && lastRunIsOld.value && "profile");
  return (
    <MaybeOld old={old} class={fills ? "fills" : ""}>
      <Draw scene={scene.value} />
    </MaybeOld>
  );
}

const PANELS: Record<Show, () => JSX.Element> = {
  main: () => (showsReal.value ? <RealPlot /> : <OfScene fills Draw={MainPlot} />),
  lanes: () => <OfScene fills Draw={LanesPlot} />,
  design: DesignTab,
  profile: ProfileTab,
  cost: CostTab,
  rating: RatingTab,
  bounds: () => (
    <>
      <OfScene Draw={Bounds} />
      <LeastVaporStudy />
    </>
  ),
  compare: Compare,
  arrangements: () =>
    isPapersColumn.value ? (
      <ArrangementsTab />
    ) : (
      <p class="muted">Arrangements are of columns with a condenser, a reboiler and given feeds.</p>
    ),
  working: () =>
    answer.value ? (
      <MaybeOld old={isStale.value}>
        <Working {...answer.value} />
      </MaybeOld>
    ) : (
      NO_ANSWER
    ),
};

function onKeyDown({ key }: KeyboardEvent): void {
  const at = currentTab.value;
  const next = { ArrowLeft: at - 1, ArrowRight: (at + 1) % TABS.length, Home: 0, End: -1 }[key];
  const show = next === undefined ? undefined : TABS.at(next)?.views[0];
  if (!show) return;
  showTab(show);
  document.getElementById(`tab-${show}`)?.focus();
}

/** Within a tab, the reflux stays as it is. */
function Views({ views }: { views: Show[] }): JSX.Element | null {
  if (views.length < 2) return null;
  return (
    <div class="within small" role="group" aria-label="View">
      {views.map((show) => (
        <button
          key={show}
          aria-pressed={show === current.value}
          onClick={() => {
            setView({ show });
          }}
        >
          {labelOf(show)}
        </button>
      ))}
    </div>
  );
}

export function Tabs(): JSX.Element {
  const Panel = PANELS[current.value];
  const { views = [] } = TABS[currentTab.value] ?? {};
  return (
    <section class="views" aria-label="Views">
      <div class="tabs">
        <div role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
          {TABS.map(({ label, views: [show] }, n) => (
            <button
              key={show}
              role="tab"
              id={`tab-${show}`}
              aria-selected={n === currentTab.value}
              aria-controls="panel"
              tabIndex={n === currentTab.value ? 0 : -1}
              onClick={() => {
                showTab(show);
              }}
            >
              {label}
            </button>
          ))}
        </div>
        <Views views={views.filter(isOffered)} />
      </div>
      <div
        key={current.value}
        role="tabpanel"
        id="panel"
        tabIndex={0}
        aria-labelledby={`tab-${views[0] ?? ""}`}
      >
        <Panel />
      </div>
    </section>
  );
}
