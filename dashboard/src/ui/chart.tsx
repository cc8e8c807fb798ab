import { type ReactNode, useEffect, useRef, useState } from "react";
import uPlot from "uplot";
import { duration, NONE } from "../format.js";
import { useTheme } from "../theme.js";

export interface Series {
  label: string;
  colour: "accent" | "good" | "bad" | "warning" | "neutral";
  values: (number | null)[];
  /** The legend's figure while no point is under the cursor. */
  overall: number | null;
}

interface ChartProps {
  title: string;
  /** Bars are stacked. */
  shape: "bars" | "lines";
  /** In seconds. */
  times: number[];
  series: Series[];
  format: (value: number) => string;
}

const HEIGHT = 150;
const WHOLE_STEPS = Array.from({ length: 10 }, (_, power) =>
  [1, 2, 5].map((step) => step * 10 ** power),
).flat();
/** Steps that stay round when written in seconds, minutes or hours. */
const TIME_STEPS = [
  ...WHOLE_STEPS.filter((ms) => ms <= 20_000),
  ...[1, 2, 5, 10, 20, 60, 120, 360, 720, 2880].map((minutes) => minutes * 60_000),
];

/** Half a step on each side, so that the outer bars are whole. */
function padded({ data: [times] }: uPlot): uPlot.Range.MinMax {
  const first = times[0] ?? 0;
  const last = times[times.length - 1] ?? 0;
  const margin = (last - first) / Math.max(1, times.length - 1) / 2 || 30;
  return [first - margin, last + margin];
}

/** The last series comes first, so that each bar is drawn over the taller one behind it. */
function dataOf({ shape, times, series }: ChartProps): uPlot.AlignedData {
  const stacked = (upTo: number): number[] =>
    times.map((_, point) =>
      series.slice(0, upTo + 1).reduce((sum, { values }) => sum + (values[point] ?? 0), 0),
    );
  return [
    times,
    ...series.map(({ values }, index) => (shape === "bars" ? stacked(index) : values)).reverse(),
  ];
}

function moment(seconds: number, parts: Intl.DateTimeFormatOptions): string {
  return new Date(seconds * 1000).toLocaleString(undefined, { hourCycle: "h23", ...parts });
}
const DAY = { month: "short", day: "numeric" } as const;
const CLOCK = { hour: "2-digit", minute: "2-digit" } as const;
const SECONDS = { ...CLOCK, second: "2-digit" } as const;

/** A canvas cannot read the style sheet, so the colours come from the legend. */
function optionsOf(
  figure: HTMLElement,
  { shape, format }: ChartProps,
): Omit<uPlot.Options, "width"> {
  const { color, borderTopColor, fontFamily } = getComputedStyle(figure);
  const colours = [...figure.querySelectorAll(".swatch")].map(
    (swatch) => getComputedStyle(swatch).color,
  );
  const axis = { stroke: color, font: `11px ${fontFamily}`, ticks: { show: false } };
  const look = (colour: string): uPlot.Series =>
    shape === "bars"
      ? {
          fill: colour,
          width: 0,
          paths: uPlot.paths.bars?.({ size: [0.7, 24] }),
          points: { show: false },
        }
      : { stroke: colour, width: 1.5, points: { show: true, size: 3, fill: colour } };
  return {
    height: HEIGHT,
    padding: [8, 16, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false }, points: { show: false } },
    scales: {
      x: { range: padded },
      y: { range: (_plot, _least, most) => [0, Math.max(2, (most ?? 0) * 1.1)] },
    },
    axes: [
      {
        ...axis,
        size: 24,
        space: 70,
        grid: { show: false },
        values: (_plot, ticks, _axis, _space, step) =>
          ticks.map((at) => moment(at, step < 60 ? SECONDS : step < 86_400 ? CLOCK : DAY)),
      },
      {
        ...axis,
        size: 54,
        incrs: format === duration ? TIME_STEPS : WHOLE_STEPS,
        grid: { stroke: borderTopColor, width: 1 },
        values: (_plot, ticks) => ticks.map(format),
      },
    ],
    series: [{}, ...colours.reverse().map(look)],
  };
}

export function Chart(props: ChartProps): ReactNode {
  const { title, times, series, format } = props;
  const figure = useRef<HTMLElement>(null);
  const plot = useRef<uPlot>(null);
  const [point, setPoint] = useState<number | null>(null);
  const theme = useTheme();

  // biome-ignore lint/correctness/useExhaustiveDependencies: new data does not need a new plot, but new colours do
  useEffect(() => {
    const area = figure.current?.querySelector<HTMLElement>(".plot");
    if (!figure.current || !area) return;
    const hooks = { setCursor: [({ cursor }: uPlot) => setPoint(cursor.idx ?? null)] };
    const made = new uPlot(
      { ...optionsOf(figure.current, props), width: area.clientWidth, hooks },
      dataOf(props),
      area,
    );
    plot.current = made;
    const observer = new ResizeObserver(() =>
      made.setSize({ width: area.clientWidth, height: HEIGHT }),
    );
    observer.observe(area);
    return () => {
      observer.disconnect();
      made.destroy();
    };
  }, [theme]);
  useEffect(() => plot.current?.setData(dataOf(props)), [props]);

  const at = point === null ? undefined : times[point];
  return (
    <figure className="card chart" ref={figure}>
      <figcaption>
        <div className="row spread">
          <h2>{title}</h2>
          {at !== undefined && <small>{moment(at, { ...DAY, ...CLOCK })}</small>}
        </div>
        <div className="legend">
          {series.map(({ label, colour, values, overall }) => {
            const value = point === null ? overall : values[point];
            return (
              <span key={label}>
                <i className={`swatch ${colour}`} /> {label}{" "}
                <b>{typeof value === "number" ? format(value) : NONE}</b>
              </span>
            );
          })}
        </div>
      </figcaption>
      <div className="plot" />
    </figure>
  );
}
