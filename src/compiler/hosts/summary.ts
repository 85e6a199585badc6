import { gzipSync } from 'node:zlib';
import { count, describe } from '../tokens/build-error.js';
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
    ...Object.entries(shorthands).map(([name, members]) => `  The theme ${name} is ${members.join(' and ')} together.`),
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

/** Fewer rules than this are not worth a reader's time. */
const notableCost = 100;

/** The places that keep the most rules, because their values could not be worked out. */
export function summarizeCosts({ costs }: Built): string[] {
  const dearest = costs.filter(({ rules }) => rules >= notableCost);
  const lines = dearest
    .slice(0, 5)
    .map(
      ({ place, rules }) =>
        `  ${describe({ file: place.file })}:${place.line()}: ${place.prop} keeps ${count(rules, 'rule')}`,
    );
  if (!lines.length) return [];
  const rest = dearest.length - lines.length;
  return [
    'These values are not known before the app runs. A pick from a constant list or map would keep less:',
    ...lines,
    ...(rest ? [`  and ${count(rest, 'other place')}`] : []),
  ];
}
