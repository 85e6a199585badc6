// WebKitGTK has no headless mode, so each run gets a virtual desktop of its own.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Defer } from './driver.js';
import { scratchFolder } from './scratch-folder.js';

interface Settings {
  isDark: boolean;
  isStill: boolean;
}

interface Desktop {
  start(command: string, args: string[]): ChildProcess;
  change(settings: Partial<Settings>): void;
}

/** WebKit takes `prefers-color-scheme` from the name of the GTK theme. X gives 96 dots an inch in 1024ths. */
const xsettings = ({ isDark, isStill }: Settings): string =>
  `Net/ThemeName "Adwaita${isDark ? '-dark' : ''}"\nGtk/EnableAnimations ${isStill ? 0 : 1}\nXft/DPI ${96 * 1024}\n`;

/** Stops a process and all that it has started, which share its group. */
async function stop(child: ChildProcess): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  process.kill(-child.pid!, 'SIGTERM');
  await once(child, 'exit');
}

export async function startDesktop(defer: Defer): Promise<Desktop> {
  const home = scratchFolder('webkit', defer);

  const env: NodeJS.ProcessEnv = {
    PATH: process.env.PATH,
    HOME: home,
    LANG: 'C.UTF-8',
    GDK_BACKEND: 'x11',
    GSETTINGS_BACKEND: 'memory',
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    NO_AT_BRIDGE: '1',
  };

  function start(command: string, args: string[], output: 'ignore' | 'pipe' = 'ignore'): ChildProcess {
    // With setpriv the process ends with this one, even if this one is killed. The browser ends with its display.
    const child = spawn('setpriv', ['--pdeathsig', 'TERM', command, ...args], {
      env,
      detached: true,
      stdio: ['ignore', output, 'ignore'],
    });
    defer(() => stop(child));
    return child;
  }

  // Xvfb picks a free display, and prints its number when it is ready.
  const xvfb = start(
    'Xvfb',
    ['-displayfd', '1', '-screen', '0', '1600x1100x24', '-nolisten', 'tcp', '-noreset'],
    'pipe',
  );
  const [display] = await once(xvfb.stdout!, 'data', { signal: AbortSignal.timeout(60_000) });
  env.DISPLAY = `:${Number.parseInt(display)}`;

  // With no window manager, the page never has the focus.
  start('openbox', ['--sm-disable']);

  const settings: Settings = { isDark: false, isStill: false };
  const settingsFile = join(home, 'xsettings');
  writeFileSync(settingsFile, xsettings(settings));
  const xsettingsd = start('xsettingsd', ['-c', settingsFile]);

  return {
    start,
    change(changes) {
      writeFileSync(settingsFile, xsettings(Object.assign(settings, changes)));
      xsettingsd.kill('SIGHUP');
    },
  };
}
