// Finds and builds commits of this repository.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { recordsFolder } from './record.js';

/** The short hash of a commit or tag, if this clone has it. */
export function commitOf(name: string): string | undefined {
  const args = ['rev-parse', '--verify', '--quiet', '--short=7', '--end-of-options', `${name}^{commit}`];
  return spawnSync('git', args, { encoding: 'utf8' }).stdout?.trim() || undefined;
}

export function requireCommit(name: string): string {
  const commit = commitOf(name);
  if (commit) return commit;
  throw new Error(`There is no commit or tag "${name}". In a shallow clone, run "git fetch --unshallow" first.`);
}

/** Whether `commit` is `earlier`, or comes after it. */
export const includes = (commit: string, earlier: string): boolean =>
  spawnSync('git', ['merge-base', '--is-ancestor', earlier, commit]).status === 0;

export const recordedReleases = (): string[] => readdirSync(recordsFolder).map((file) => parse(file).name);

/** Gives a folder with the commit, installed from its own lockfile and built. It is kept for the next call. */
export function buildCommit(commit: string): string {
  const folder = resolve('.releases', commit);
  const finished = join(folder, '.built');
  if (existsSync(finished)) return folder;

  console.warn(`Building ${commit}.`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync('git', ['archive', '--output', join(folder, 'source.tar'), commit]);
  const run = (command: string, ...args: string[]): unknown => execFileSync(command, args, { cwd: folder });
  run('tar', '-xf', 'source.tar');
  run('npm', 'ci', '--ignore-scripts', '--include=dev', '--prefer-offline', '--no-audit', '--no-fund');
  run('npm', 'run', 'build');
  writeFileSync(finished, '');
  return folder;
}
