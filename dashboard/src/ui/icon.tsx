import type { ReactNode } from "react";

const RING = "M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2";

const SHAPES = {
  good: "M3.5 8.5l3 3 6-7",
  bad: "M4.5 4.5l7 7m0-7l-7 7",
  waiting: `${RING}M8 5v3.2l2 1.3`,
  warning: "M8 2.5l6 11H2zM8 7v2.5M8 11.5v.01",
  neutral: "M4 8h8",
  paused: "M6 4v8M10 4v8",
  copy: "M6 6h7.5v7.5H6zM10 3.5v-1H2.5V10h1",
  search: "M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.5 10.5l3 3",
  menu: "M2.5 4h11M2.5 8h11M2.5 12h11",
  dark: "M13.5 9.5A5.8 5.8 0 0 1 6.5 2.5a5.8 5.8 0 1 0 7 7",
  light:
    "M8 5.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5M8 1.5v1M8 13.5v1M1.5 8h1M13.5 8h1M3.4 3.4l.7.7M11.9 11.9l.7.7M3.4 12.6l.7-.7M11.9 4.1l.7-.7",
  overview: "M3 13V8.5M8 13V3M13 13V6",
  events: "M9 2L3.5 9H8l-1 5 5.5-7H8z",
  deliveries: "M14 2L2 7l5 2 2 5zM14 2L7 9",
  incidents: "M8 2.5l6 11H2zM8 7v2.5M8 11.5v.01",
  "dead-letters": "M2 9l2-6h8l2 6v4H2zM2 9h3.5l1 1.5h3l1-1.5H14",
  rejections: `${RING}M3.8 3.8l8.4 8.4`,
  jobs: "M8 2l6 3-6 3-6-3zM2 8l6 3 6-3M2 11l6 3 6-3",
  sources: "M2 8h8M7 5l3 3-3 3M10 2.5h3.5v11H10",
  destinations: "M6 8h8M11 5l3 3-3 3M6 2.5H2.5v11H6",
  monitors: "M1.5 8h3l2-5 3 10 2-5h3",
  "alert-channels": "M4 7a4 4 0 0 1 8 0v3l1.5 1.5h-11L4 10zM6.5 14h3",
  keys: "M5 8a3 3 0 1 0 0 6 3 3 0 0 0 0-6M7.2 8.8L13.5 2.5M11 5l2 2",
  projects: "M2 3.5h4L7.5 5H14v8H2z",
  audit: "M3.5 2h9v12h-9zM6 5.5h4M6 8h4M6 10.5h2",
  setup: "M3.5 14V2.5h9l-2 3 2 3h-9",
};
export type IconName = keyof typeof SHAPES;

export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={SHAPES[name]} />
    </svg>
  );
}
