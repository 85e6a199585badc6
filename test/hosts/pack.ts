import { join } from 'node:path';
import { mustRun } from '../support/run.js';
import { makeTempFolder, removeFolder } from '../support/temp-folder.js';

/** Packs the built package once, for every host. */
export default function pack(project) {
  const folder = makeTempFolder();
  const name = mustRun('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', folder])
    .trim()
    .split('\n')
    .at(-1)!;
  project.provide('tarball', join(folder, name));
  return () => removeFolder(folder);
}
