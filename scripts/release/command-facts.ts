import { spawnSync } from 'node:child_process';
import { facts, type Fact } from './facts.js';

/** The flags that a command's help lists, and that it accepts. */
export function commandFacts(command: string, file: string): Fact[] {
  const help = (...args: string[]) => spawnSync(process.execPath, [file, ...args, '--help'], { encoding: 'utf8' });
  const accepts = (flags: string[]) => help('build', ...flags.flatMap((flag) => flag.split(' '))).status === 0;

  const listed = [...help().stdout.matchAll(/^ +(?:(-\w), )?(--[\w-]+)( <)?/gm)].flatMap(([, short, long, argument]) =>
    [short, long].filter((flag) => flag !== undefined).map((flag) => (argument ? `${flag} <value>` : flag)),
  );
  return facts(
    `${command} build`,
    'takes the flag',
    accepts(listed) ? listed : listed.filter((flag) => accepts([flag])),
  );
}
