import { gzipSync } from 'node:zlib';
import { describe } from '../tokens/build-error.js';
import type { Files } from './output.js';
import type { Project } from '../tokens/project.js';

const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

/** What was read, and every token that was left out. */
export function summarizeInput({ configFile, sources, names, set, skipped, lengthened }: Project): string[] {
  const inputs = [
    ...(configFile ? [describe({ file: configFile })] : []),
    ...sources.map(({ files, format }) => `${count(files.length, 'file')} (${format})`),
  ];
  if (!inputs.length) return ['Read no config and no token file, so these are the default tokens.'];

  const scales = Object.entries(names).filter(([, list]) => list.length);
  const total = scales.reduce((sum, [, list]) => sum + list.length, 0);
  const themes = Object.keys(set.themes);
  return [
    `Read ${inputs.join(' and ')}: ${count(total, 'token')}.`,
    ...(total ? [`  ${scales.map(([scale, list]) => `${scale} ${list.length}`).join(', ')}`] : []),
    ...(themes.length ? [`  Themes: ${themes.join(', ')}`] : []),
    ...(lengthened
      ? [`  ${count(lengthened, 'name')} kept the path above the scale's group, since shorter ones would clash.`]
      : []),
    ...(skipped.length ? [`Left out ${count(skipped.length, 'token')}:`] : []),
    ...skipped.map((token) => `  ${describe(token)}: ${token.reason}.`),
  ];
}

export function summarizeOutput(files: Files): string[] {
  return [...files].map(([file, text]) => {
    const gzip = file.endsWith('styles.css') ? `, ${kilobytes(gzipSync(text).length)} gzip` : '';
    return `Wrote ${describe({ file })} (${kilobytes(Buffer.byteLength(text))}${gzip}).`;
  });
}
