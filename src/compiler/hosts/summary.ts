import { gzipSync } from 'node:zlib';
import type { Cost } from '../stylesheet/costs.js';
import { count, describe, someOf } from '../tokens/build-error.js';
import type { Project } from '../tokens/project.js';
import type { Files } from './output.js';
import type { Built } from './session.js';
import { summarizeNotes } from './summary-notes.js';

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

function summarizeThemes({ themes, axes = [], shorthands = {} }: Project['set']): string[] {
  const onAxes = axes.flatMap((axis) => axis.themes);
  const others = Object.keys(themes).filter((name) => !onAxes.includes(name));
  return [
    ...axes.map(({ name, themes: own, initial }) => {
      const list = own.map((theme) => (theme === initial ? `${theme} (default)` : theme));
      return `  Themes${axes.length > 1 ? ` for ${name}` : ''}: ${list.join(', ')}`;
    }),
    ...(others.length ? [`  Themes${axes.length ? ' of the config' : ''}: ${others.join(', ')}`] : []),
    ...Object.entries(shorthands).map(
      ([name, members]) => `  The theme ${name} is ${members.join(' and ')}${members[1] ? ' together' : ''}.`,
    ),
  ];
}

/** What was read, and all that was not. */
export function summarizeInput({ configFile, sources, names, set, notes }: Project, isVerbose = false): string[] {
  const inputs = [
    ...(configFile ? [describe({ file: configFile })] : []),
    ...sources.map(({ files, format }) => `${count(files.length, 'file')} (${format})`),
  ];
  if (!inputs.length) return ['Read no config and no token file, so these are the default tokens.'];

  const scales = Object.entries(names).filter(([, list]) => list.length);
  const total = scales.reduce((sum, [, list]) => sum + list.length, 0);
  return [
    `Read ${inputs.join(' and ')}: ${count(total, 'token')}.`,
    ...(total ? [`  ${scales.map(([scale, list]) => `${scale} ${list.length}`).join(', ')}`] : []),
    ...summarizeThemes(set),
    ...summarizeNotes(notes, isVerbose),
  ];
}

export function summarizeOutput(files: Files): string[] {
  return [...files].map(([file, text]) => {
    const gzip = file.endsWith('styles.css') ? `, ${kilobytes(gzipSync(text).length)} gzip` : '';
    return `Wrote ${describe({ file })} (${kilobytes(Buffer.byteLength(text))}${gzip}).`;
  });
}

/** A place that keeps fewer bytes than this is not worth a reader's time. */
const notableCost = 3000;
const mostPlaces = 5;

function describeCost({ place, props, rules, bytes }: Cost): string {
  const where =
    'package' in place ? `package ${place.package}` : describe(place) + (place.line ? `:${place.line()}` : '');
  return `  ${where}: ${someOf(props, 3)} ${props.length > 1 ? 'keep' : 'keeps'} ${count(rules, 'rule')}, ${kilobytes(bytes)}`;
}

/** The places that keep the most CSS because their values could not be worked out, and what `tight` would save. */
export function summarizeCosts(built: Built): string[] {
  const costs = built.costs().filter(({ bytes }) => built.isVerbose || bytes >= notableCost);
  const shown = built.isVerbose ? costs : costs.slice(0, mostPlaces);
  const rest = costs.length - shown.length;
  const heading = 'These values are not known before the app runs. A pick from a constant list or map would keep less:';
  return [
    ...(shown.length ? [heading, ...shown.map(describeCost)] : []),
    ...(rest ? [`  and ${count(rest, 'other place')}, which --verbose or the "verbose" option lists`] : []),
    ...summarizeTight(built),
  ];
}

function summarizeTight(built: Built): string[] {
  const css = built.tightCss();
  if (css === undefined) return [];
  const [now, tight] = [gzipSync(built.css).length, gzipSync(css).length];
  if (now - tight < 100) return [];
  return [
    `The stylesheet is ${kilobytes(now)} gzip. If the app's data holds no objects of conditions, ` +
      `prune: 'tight' (--prune tight) saves ${kilobytes(now - tight)} of that.`,
  ];
}
