// Turbopack shows no plugin its graph. The source maps of the server's code list the same files.
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { checkLoaded } from './missed-files.js';
import { checkPackaged } from './packaged-sheet.js';
import { isFile, isWithin } from './paths.js';
import type { Session } from './session.js';

interface SourceMap {
  sources?: string[];
  sections?: { map: SourceMap }[];
}

function sourcesOf({ sources = [], sections = [] }: SourceMap): string[] {
  return [...sources, ...sections.flatMap(({ map }) => sourcesOf(map))];
}

function filesIn(mapFile: string): string[] {
  try {
    return sourcesOf(JSON.parse(readFileSync(mapFile, 'utf8')) as SourceMap).map((source) =>
      source.startsWith('file:') ? fileURLToPath(source) : resolve(dirname(mapFile), decodeURIComponent(source)),
    );
  } catch {
    // It is another tool's file that only has the ending.
    return [];
  }
}

export async function checkNextOutput(session: Session, distDir: string): Promise<void> {
  const list = (pattern: string): string[] => globSync(pattern, { cwd: distDir, absolute: true });
  const files = new Set([...list('server/**/*.js.map'), ...list('static/**/*.map')].flatMap(filesIn));
  const loaded = [...files].filter((file) => !isWithin(file, distDir) && isFile(file)).map((file) => ({ file }));
  const sheets = list('static/**/*.css').map((file) => [file, readFileSync(file, 'utf8')] as const);
  const builtCss = sheets.map(([, css]) => css).join('\n');
  const packaged = await checkPackaged(session, files, builtCss);
  if (packaged) console.warn(`[sheer] ${packaged}`);
  const missed = await checkLoaded(session, loaded, builtCss);
  if (!missed) return;
  console.warn(`[sheer] ${missed.warning}`);
  for (const [file, css] of sheets) writeFileSync(file, missed.fix(css));
}
