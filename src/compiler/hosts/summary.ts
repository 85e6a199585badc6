import { gzipSync } from 'node:zlib';
import type { Cost } from '../stylesheet/costs.js';
import { sizeOf, type Sheet } from '../stylesheet/sheet.js';
import { count, describe, someOf } from '../tokens/build-error.js';
import type { Project } from '../tokens/project.js';
import { bytesOf, type Files } from './output.js';
import type { Built } from './session.js';
import { summarizeNotes } from './summary-notes.js';

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

/** A very large sheet is measured piece by piece, which comes to a little more. */
function gzipSize(sheet: Sheet): number {
  const pieces = sizeOf(sheet) < 32_000_000 ? [Buffer.concat(sheet)] : sheet;
  return pieces.reduce((sum, piece) => sum + (piece.length && gzipSync(piece).length), 0);
}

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
  return [...files].map(([file, content]) => {
    const bytes = bytesOf(content);
    const gzip = file.endsWith('styles.css') ? `, ${kilobytes(gzipSize(bytes))} gzip` : '';
    return `Wrote ${describe({ file })} (${kilobytes(sizeOf(bytes))}${gzip}).`;
  });
}

const largeSheet = 2_000_000;

/** For a stylesheet that was made without the app's source. */
export function summarizeWholeSheet({ sheet }: Built): string[] {
  if (sizeOf(sheet) <= largeSheet) return [];
  return [
    `The stylesheet is ${(sizeOf(sheet) / 1e6).toFixed(1)} MB, since it has a rule for every token of every prop.`,
    'The build step keeps only what the app uses: add --content src, or use the plugin for Vite, Next.js or webpack.',
  ];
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
  const heading =
    'These values are not known before the app runs. Choosing them from a constant array or object would keep fewer rules:';
  return [
    ...(shown.length ? [heading, ...shown.map(describeCost)] : []),
    ...(rest ? [`  and ${count(rest, 'other place')}, which --verbose or the "verbose" option lists`] : []),
    ...summarizeTight(built),
  ];
}

function summarizeTight(built: Built): string[] {
  const sheet = built.tightSheet();
  if (!sheet) return [];
  const [now, tight] = [gzipSize(built.sheet), gzipSize(sheet)];
  if (now - tight < 100) return [];
  return [
    `The stylesheet is ${kilobytes(now)} gzip. If the app's data holds no objects of conditions, ` +
      `prune: 'tight' (--prune tight) saves ${kilobytes(now - tight)} of that.`,
  ];
}
