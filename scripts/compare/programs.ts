// Finds the written programs that run in a browser.
import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { globSync } from 'tinyglobby';
import { includes } from '../release/history.js';
import type { Side } from './difference.js';

export interface Program {
  /** What a report calls it. */
  name: string;
  /** Where the app has it. */
  file: string;
  exported: string;
  /** What the export is called with, as source. Without it, the export is the component. */
  argument?: string | undefined;
  /** It is complete after one render, so there is nothing to wait for. */
  isStatic?: boolean;
}

/** Programs, and the files and folders that the app needs for them: each by its path in the app. */
export interface Sources {
  programs: Program[];
  copies: Record<string, string>;
}

/** A release has those that existed at its commit. */
const apps: Omit<Program, 'name'>[] = [
  { file: 'site/app/app.tsx', exported: 'appPage', argument: "'overview'" },
  { file: 'site/app/app.tsx', exported: 'appPage', argument: "'settings'" },
  { file: 'site/dashboard/dashboard.tsx', exported: 'dashboardPage' },
  { file: 'site/pages/plan-after.tsx', exported: 'After' },
  { file: 'test/release/app/app.tsx', exported: 'App' },
];

/** Those files, the examples, and what they import. */
const releaseFiles = [
  'site/{app,dashboard,examples}/**',
  'site/{links.ts,pages/home-invoices.ts,pages/plan-after.tsx}',
  'test/release/app/*.tsx',
];

export function examplesAndApps({ folder }: Side): Sources {
  const files = globSync(releaseFiles, { cwd: folder }).toSorted();
  const examples = files
    .filter((file) => file.startsWith('site/examples/'))
    .map((file) => ({ file, exported: 'default' }));
  const programs: Omit<Program, 'name'>[] = [...examples, ...apps.filter(({ file }) => files.includes(file))];
  return {
    programs: programs.map((program) => ({ ...program, name: [program.file, program.argument].join(' ').trim() })),
    copies: {
      ...Object.fromEntries(files.map((file) => [file, join(folder, file)])),
      'sheer.config.ts': join(folder, 'site/sheer.config.ts'),
    },
  };
}

/** Those that were written against the release, or an earlier one. */
export function scenarios(release: Side): Sources {
  const folder = 'test/release/scenarios';
  const files = readdirSync(folder).filter((name) => includes(release.name, parse(name).name));
  const programs = files.flatMap((file) =>
    [...readFileSync(join(folder, file), 'utf8').matchAll(/^export const (\w+)/gm)].map(([, exported = '']) => ({
      name: `scenario ${exported}`,
      file: `scenarios/${file}`,
      exported,
    })),
  );
  return { programs, copies: Object.fromEntries(files.map((file) => [`scenarios/${file}`, join(folder, file)])) };
}

/** The default export of each JSX file at the top of a folder. */
export function programsIn(folder: string, index: number): Sources {
  const programs = globSync('*.{jsx,tsx}', { cwd: folder })
    .toSorted()
    .map((file) => ({ name: join(folder, file), file: `more-${index}/${file}`, exported: 'default' }));
  return { programs, copies: { [`more-${index}`]: folder } };
}
