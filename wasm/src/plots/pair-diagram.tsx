// How two components boil: y against x, and the temperature against both.
import type { JSX } from "preact";
import { inUnit } from "../base/quantities.js";
import type { TemperatureUnit } from "../base/units.js";
import type { MeasuredPoint } from "../model/case.js";
import type { PairCurve } from "../model/mixture-results.js";
import {
  Canvas,
  heightAbove,
  lettersIn,
  Line,
  lineSample,
  shortened,
  useTheme,
  type LegendItem,
  type Point,
  type Size,
} from "./canvas.js";
import { Frame, makeAxes } from "./frame.js";
import { Dot, PinchMark } from "./markers.js";
import { seriesStyle, type Theme } from "./theme.js";

interface Props extends Size {
  pair: PairCurve;
  /** The user's own, of the same first component and at the same pressure. */
  points: MeasuredPoint[];
}

function marksOf({ pair, points }: Props, theme: Theme): LegendItem[] {
  const azeotrope = (at: Point): JSX.Element => <PinchMark at={at} color={theme.alert} />;
  const own = (at: Point): JSX.Element => <Dot at={at} color={theme.ink} />;
  return [
    ...(pair.facts.azeotrope ? [{ label: "Azeotrope", mark: azeotrope }] : []),
    ...(points.length > 0 ? [{ label: "Your points", mark: own }] : []),
  ];
}

const nameOfFirst = ({ pair, width }: Props): string =>
  shortened(pair.facts.between[0], lettersIn(width) - 26);

export function XyDiagram(props: Props): JSX.Element {
  const theme = useTheme();
  const { pair, width } = props;
  const points = props.points.filter(({ y }) => y !== undefined);
  const style = seriesStyle(theme, 0);
  const legend = [lineSample("Equilibrium", style), ...marksOf({ ...props, points }, theme)];
  const height = heightAbove(legend, props);
  const axes = makeAxes(width, height, [0, 1], [0, 1]);
  const { azeotrope } = pair.facts;
  const title = `Vapor against liquid for ${pair.facts.between.join(" and ")}`;
  return (
    <Canvas width={width} height={height} title={title} legend={legend}>
      <Frame axes={axes} xLabel={`x, ${nameOfFirst(props)} in the liquid`} yLabel="y, in the vapor">
        <Line points={[axes.place([0, 0]), axes.place([1, 1])]} color={theme.muted} />
        <Line points={pair.curve.map(({ x, y }) => axes.place([x, y]))} width={2.5} {...style} />
        {points.map(({ x, y = 0 }) => (
          <Dot at={axes.place([x, y])} color={theme.ink} />
        ))}
        {azeotrope && (
          <PinchMark
            at={axes.place([azeotrope.fraction, azeotrope.fraction])}
            color={theme.alert}
          />
        )}
      </Frame>
    </Canvas>
  );
}

export function TxyDiagram(props: Props & { unit: TemperatureUnit }): JSX.Element {
  const theme = useTheme();
  const { pair, width, unit } = props;
  const points = props.points.filter(({ temperature }) => temperature !== undefined);
  const [liquid, vapor] = [seriesStyle(theme, 0), seriesStyle(theme, 1)];
  const legend = [
    lineSample("Liquid", liquid),
    lineSample("Vapor", vapor),
    ...marksOf({ ...props, points }, theme),
  ];
  const degrees = (kelvin = NaN): number => inUnit(kelvin, "temperature", unit);
  const all = [...pair.curve, ...points].map(({ temperature }) => degrees(temperature));
  const height = heightAbove(legend, props);
  const axes = makeAxes(width, height, [0, 1], [Math.min(...all) - 0.5, Math.max(...all) + 0.5]);
  const at = (share: number, kelvin?: number): Point => axes.place([share, degrees(kelvin)]);
  const { azeotrope } = pair.facts;
  const title = `Boiling and dew points of ${pair.facts.between.join(" and ")}`;
  return (
    <Canvas width={width} height={height} title={title} legend={legend}>
      <Frame
        axes={axes}
        xLabel={`Mole fraction of ${nameOfFirst(props)}`}
        yLabel={`Temperature, ${unit}`}
      >
        <Line
          points={pair.curve.map(({ x, temperature }) => at(x, temperature))}
          width={2.5}
          {...liquid}
        />
        <Line
          points={pair.curve.map(({ y, temperature }) => at(y, temperature))}
          width={2.5}
          {...vapor}
        />
        {points.flatMap(({ x, y, temperature }) =>
          [x, y ?? x].map((share) => <Dot at={at(share, temperature)} color={theme.ink} />),
        )}
        {azeotrope && (
          <PinchMark at={at(azeotrope.fraction, azeotrope.temperature)} color={theme.alert} />
        )}
      </Frame>
    </Canvas>
  );
}
