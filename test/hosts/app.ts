import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, inject, onTestFinished } from 'vitest';
import { newPage } from '../support/chromium.js';
import { mustRun } from '../support/run.js';
import { serve } from '../support/serve.js';
import { startServer } from '../support/start.js';
import { makeTempFolder, removeFolder } from '../support/temp-folder.js';

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Packages at the versions that this repository is developed with. */
export const asOurs = (...names) => names.map((name) => `${name}@${devDependencies[name]}`);

export const install = (folder, packages) =>
  mustRun('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...packages], folder);

/** A copy of `apps/<name>` outside the checkout, with the tarball installed, for this file's tests. */
export function installedApp(name, packages) {
  const folder = makeTempFolder();
  beforeAll(() => {
    cpSync(join('test/hosts/apps', name), folder, { recursive: true });
    install(folder, [inject('tarball'), ...packages]);
  });
  afterAll(() => removeFolder(folder));
  return appIn(folder);
}

/** Runs and opens the app in a folder, once it is installed. */
export function appIn(folder) {
  const bin = (command) => join(folder, 'node_modules/.bin', command);
  return {
    folder,
    bin,
    run: (command, args, env?) => mustRun(bin(command), args, folder, env),

    /** The text of the files in a folder that have an ending. */
    built: (path, ending) =>
      readdirSync(join(folder, path), { recursive: true })
        .filter((file) => String(file).endsWith(ending))
        .map((file) => readFileSync(join(folder, path, String(file)), 'utf8'))
        .join('\n'),

    async open(path, headers?) {
      const server = await serve(join(folder, path), headers);
      onTestFinished(server.close);
      const view = await newPage();
      await view.page.goto(server.url);
      return view;
    },

    start: (command, args, env?) => startServer(bin(command), args, folder, env),
  };
}
