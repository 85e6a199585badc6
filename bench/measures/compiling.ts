// What compiling does for real screens, which a page of cards would flatter, and what it adds to a build.
import { execFileSync } from 'node:child_process';
import { buildSite } from '../site.js';
import { ratio, shuffledRounds, table } from '../statistics.js';

const screens = ['/app/', '/app/settings/', '/dashboard/'];

/** The median time of each screen's render on a server, by path and then by build. Both run in one new process. */
function renderTimes(folders: string[]): Record<string, number[]> {
  const script = `
    const servers = await Promise.all(${JSON.stringify(folders)}.map((folder) => import(folder + '/server.mjs')));
    const medians = {};
    for (const path of ${JSON.stringify(screens)}) {
      const times = servers.map(() => []);
      for (let round = 0; round < 600; round++) {
        for (const index of round % 2 ? [0, 1] : [1, 0]) {
          const start = performance.now();
          Buffer.byteLength(await servers[index].renderPage(path));
          if (round >= 200) times[index].push(performance.now() - start);
        }
      }
      medians[path] = times.map((list) => list.sort((a, b) => a - b)[list.length >> 1]);
    }
    console.log(JSON.stringify(medians));`;
  return JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' }),
  ) as never;
}

function shareIn(list: string, folders: RegExp): string {
  const counts = [...list.matchAll(/^(\S+): (\d+) of (\d+)$/gm)].filter(([, file]) => folders.test(file!));
  const [compiled, all] = [2, 3].map((at) => counts.reduce((sum, match) => sum + Number(match[at]), 0));
  return `${compiled} of ${all} (${Math.round((100 * compiled!) / all!)}%)`;
}

export async function measure(): Promise<string> {
  const [written] = await buildSite(false, 'server');
  const [compiled, list] = await buildSite(true, 'server');
  const renders = Object.entries(renderTimes([written, compiled])).map(([path, [without, withIt]]) => [
    `Server render of ${path}`,
    `${without!.toFixed(2)} ms`,
    `${withIt!.toFixed(2)} ms`,
    ratio(withIt!, without!),
  ]);
  const builds = await shuffledRounds(['written', 'compiled'], { rounds: 3, warmUp: 1 }, async (name) => {
    const start = performance.now();
    await buildSite(name === 'compiled', 'whole');
    return [(performance.now() - start) / 1000];
  });
  const [without, withIt] = [builds.written[0]!, builds.compiled[0]!];
  const rows = [
    ...renders,
    ["The site's build", `${without.toFixed(1)} s`, `${withIt.toFixed(1)} s`, ratio(withIt, without)],
  ];
  return [
    `Uses compiled: ${shareIn(list, /^(app|dashboard)\//)} in the site's apps, and ${shareIn(list, /^/)} in the whole site.`,
    table(['', '`compile: false`', 'Compiled', 'Ratio'], rows),
  ].join('\n\n');
}
