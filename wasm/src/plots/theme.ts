import { createContext, type JSX } from "preact";

export interface Theme {
  ink: string;
  muted: string;
  grid: string;
  paper: string;
  alert: string;
  /** After Okabe and Ito's palette for color-blind readers. */
  series: readonly string[];
  /** For components, so that none is taken for a section. */
  components: readonly string[];
}

export const LIGHT: Theme = {
  ink: "#17202a",
  muted: "#55606c",
  grid: "#dde2e8",
  paper: "#ffffff",
  alert: "#b3261e",
  series: ["#0072b2", "#d55e00", "#00876a", "#b5548f", "#b07d00", "#3f9fd6", "#6b6b6b"],
  components: [
    "#c79500",
    "#a64ca6",
    "#33378c",
    "#6f8a14",
    "#e0607e",
    "#7d4b32",
    "#1fa3ab",
    "#66717e",
  ],
};

export const DARK: Theme = {
  ink: "#e8ecf1",
  muted: "#a5afbb",
  grid: "#333c47",
  paper: "#1a2028",
  alert: "#ff9d94",
  series: ["#56b4e9", "#f28c3a", "#2fc79c", "#e09ac3", "#f0e442", "#8f9bff", "#b5b5b5"],
  components: [
    "#f2c14e",
    "#d98ad9",
    "#9097f5",
    "#a9c74a",
    "#f78fa7",
    "#c99a7d",
    "#5fd3da",
    "#aab4c0",
  ],
};

/** Color is never the only cue: each series has its own dashes, and a number or a name. */
const DASHES = [undefined, "7 3", "2 3", "9 3 2 3", "4 4", "12 4"];

export function seriesStyle(theme: Theme, index: number): { color: string; dashes?: string } {
  return {
    color: theme.series[index % theme.series.length] ?? theme.ink,
    dashes: DASHES[index % DASHES.length],
  };
}

export function componentStyle(theme: Theme, index: number): { color: string; dashes?: string } {
  const count = theme.components.length;
  return {
    color: theme.components[index % count] ?? theme.ink,
    dashes: DASHES[Math.floor(index / count) % DASHES.length],
  };
}

/** A strip that shares a plot's picture, at its right or below its legend. */
export interface Aside {
  upright: boolean;
  /** Its width if it is upright, and else its height. */
  thickness: number;
  draw: (box: { left: number; top: number; width: number; height: number }) => JSX.Element;
}

export const PlotStyle = createContext<{
  theme: Theme;
  /** The part that the user points at, such as "section-0". */
  highlight?: string;
  /** For a picture that stands alone. */
  caption?: string;
  aside?: Aside;
}>({ theme: LIGHT });
