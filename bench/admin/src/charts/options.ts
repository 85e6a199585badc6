// Options for the chart library. Many keys are also the names of style props.
import { vars } from 'sheer-ui';

export interface ChartOptions {
  width: number;
  height: number;
  margin: { top: number; right: number; bottom: number; left: number };
  axis: { fontSize: number; stroke: string };
  tooltip: { background: string; color: string; borderRadius: number; padding: number };
}

const palette = [vars.color.accent, vars.color.positive, vars.color.caution, vars.color.critical];

export function seriesLook(index: number, count: number): { color: string; opacity: number } {
  return { color: palette[index % palette.length]!, opacity: 1 - index / (count * 2) };
}

export function chartOptions(width: number, aspect: number): ChartOptions {
  const gutter = Math.round(width / 50);
  return {
    width,
    height: Math.round(width / aspect),
    margin: { top: gutter, right: gutter, bottom: 0, left: gutter },
    axis: { fontSize: width < 400 ? 10 : 12, stroke: vars.color.textMuted },
    tooltip: { background: vars.color.surface, color: vars.color.text, borderRadius: gutter / 2, padding: gutter },
  };
}
