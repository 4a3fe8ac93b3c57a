import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { Scene } from "#plots";
import { MaybeOld } from "../controls/old.js";
import { lanesAreMain } from "../results/figures.js";
import { LanesPlot, MainPlot } from "../results/main-plot.js";
import { answer, isStale } from "../state/answer.js";
import { isRealMixture } from "../state/reflux.js";
import { operationIsOld, scene } from "../state/scene.js";
import { lastRunIsOld } from "../state/stage-run.js";
import { shown, showTab, TABS, type View } from "../state/view.js";
import { ArrangementsTab } from "./arrangements.js";
import { Bounds, LeastVaporStudy } from "./bounds.js";
import { Compare } from "./compare.js";
import { DesignTab } from "./design.js";
import { ProfileTab } from "./profile.js";
import { RatingTab } from "./rating.js";
import { Working } from "./working.js";

type Tab = View["show"];

const tabs = computed(() => TABS.filter((tab) => tab !== "lanes" || !lanesAreMain.value));
const current = computed(() => (tabs.value.includes(shown("show")) ? shown("show") : "main"));
const isBinary = computed(() => answer.value?.solution.groups.length === 2);

function labelOf(tab: Tab): string {
  if (tab === "lanes" || (tab === "main" && lanesAreMain.value)) return "Root lanes";
  if (tab === "main") return isBinary.value ? "McCabe–Thiele" : "Simplices";
  return tab.charAt(0).toUpperCase() + tab.slice(1);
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

function AtConstantAlpha(): JSX.Element | null {
  return isRealMixture.value ? (
    <p class="muted small">This tab is the paper's method, at constant α.</p>
  ) : null;
}

const PANELS: Record<Tab, () => JSX.Element> = {
  main: () => <OfScene fills Draw={MainPlot} />,
  lanes: () => <OfScene fills Draw={LanesPlot} />,
  design: DesignTab,
  profile: ProfileTab,
  rating: RatingTab,
  bounds: () => (
    <>
      <OfScene Draw={Bounds} />
      <LeastVaporStudy />
    </>
  ),
  compare: () => (
    <>
      <AtConstantAlpha />
      <Compare />
    </>
  ),
  arrangements: ArrangementsTab,
  working: () =>
    answer.value ? (
      <MaybeOld old={isStale.value}>
        <AtConstantAlpha />
        <Working {...answer.value} />
      </MaybeOld>
    ) : (
      NO_ANSWER
    ),
};

function onKeyDown({ key }: KeyboardEvent): void {
  const at = tabs.value.indexOf(current.value);
  const next = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.value.length, Home: 0, End: -1 }[
    key
  ];
  const tab = next === undefined ? undefined : tabs.value.at(next);
  if (!tab) return;
  showTab(tab);
  document.getElementById(`tab-${tab}`)?.focus();
}

export function Tabs(): JSX.Element {
  const Panel = PANELS[current.value];
  return (
    <section class="views" aria-label="Views">
      <div role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
        {tabs.value.map((tab) => (
          <button
            key={tab}
            role="tab"
            id={`tab-${tab}`}
            aria-selected={tab === current.value}
            aria-controls="panel"
            tabIndex={tab === current.value ? 0 : -1}
            onClick={() => {
              showTab(tab);
            }}
          >
            {labelOf(tab)}
          </button>
        ))}
      </div>
      <div
        key={current.value}
        role="tabpanel"
        id="panel"
        tabIndex={0}
        aria-labelledby={`tab-${current.value}`}
      >
        <Panel />
      </div>
    </section>
  );
}
