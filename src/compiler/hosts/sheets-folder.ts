/*
 * Builds and servers that run at once in one app must not share a stylesheet. No option tells them apart, since a
 * config may read the environment. So each takes the first folder that is free: `production`, `production-2` and
 * so on. There are never more folders than ran at once.
 */
import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { serverStylesheetVariable } from '../../sprinkles/development/written-rules.js';
import { realPath } from './paths.js';

export interface SheetsFolder {
  path: string;
  /** Lets another build or server take the folder. The end of the process does so too. */
  release(): void;
}

const machine = hostname().replace(/\W/g, '-').slice(0, 64);

/**
 * There is no way to tell whether a process in another container still runs, and an id may be reused. So locks expire
 * unless they are renewed.
 */
const [renewal, lifetime] = [60_000, 3_600_000];

/** The locks of this process. Each is an empty file, named `<folder>.<machine>.<process id>.<random>`. */
const held = new Set<string>();
let renewing: NodeJS.Timeout | undefined;

function drop(lock: string): void {
  if (held.delete(lock)) rmSync(lock, { force: true });
}

function renewAll(): void {
  for (const lock of held) {
    try {
      writeFileSync(lock, '');
    } catch {
      // The folder was deleted, and the stylesheet with it.
    }
  }
}

function hold(lock: string): void {
  writeFileSync(lock, '');
  held.add(lock);
  if (renewing) return;
  renewing = setInterval(renewAll, renewal).unref();
  process.once('exit', () => held.forEach(drop));
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** The folder of each lock that is still valid. One that a killed process left is removed. */
function lockedFolders(locks: string): string[] {
  return readdirSync(locks).flatMap((name) => {
    const [folder = '', owner, pid] = name.split('.');
    const renewed = statSync(join(locks, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - renewed < lifetime && (owner !== machine || isRunning(Number(pid)))) return folder;
    rmSync(join(locks, name), { force: true });
    return [];
  });
}

function lockIn(parent: string, name: string): SheetsFolder {
  const locks = join(parent, 'claims');
  mkdirSync(locks, { recursive: true });
  if (!existsSync(join(parent, '.gitignore'))) writeFileSync(join(parent, '.gitignore'), '*\n');
  for (let number = 1; ; number++) {
    const folder = number > 1 ? `${name}-${number}` : name;
    const lock = join(locks, [folder, machine, process.pid, randomUUID()].join('.'));
    // Each writes before it looks, so of two that come together at least one sees the other.
    hold(lock);
    const isAlone = lockedFolders(locks).filter((locked) => locked === folder).length === 1;
    if (isAlone) return { path: realPath(join(parent, folder)), release: () => drop(lock) };
    drop(lock);
  }
}

/** Takes a folder in `parent` that no other build or server is using: `name`, if that is free. */
export function lockSheetsFolder(parent: string, name: string): SheetsFolder {
  try {
    return lockIn(parent, name);
  } catch {
    // A tool may only want the config, on a disk that it cannot write to. A build fails at its stylesheet.
    return { path: realPath(join(parent, name)), release: () => undefined };
  }
}

/** The folder is outside `node_modules`, where webpack would take its files never to change. */
export function lockOwnFolder(root: string, isDevelopment: boolean): SheetsFolder {
  return lockSheetsFolder(join(root, '.sheer'), isDevelopment ? 'development' : 'production');
}

/**
 * Lets the warnings of a development server, which has no page to look at, find the stylesheet. It gives a
 * function that takes that back.
 */
export function announceStylesheet(sheets: string): () => void {
  const file = join(sheets, 'styles.css');
  const others = (): string[] =>
    (process.env[serverStylesheetVariable] ?? '').split('\n').filter((other) => other && other !== file);
  process.env[serverStylesheetVariable] = [...others(), file].join('\n');
  return () => void (process.env[serverStylesheetVariable] = others().join('\n'));
}
