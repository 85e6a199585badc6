import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { build } from 'vite';
import { bin, mustRun } from '../../support/run.js';
import { makeTempFolder, removeFolder } from '../../support/temp-folder.js';

/** Builds the site once, for every test in this folder. */
export default async function buildSite(project) {
  const folder = makeTempFolder();
  const log = mustRun(bin('vite'), ['build', 'site', '--outDir', folder]);
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, lib: { entry: 'dist/audit.js', formats: ['iife'], name: 'sheer' } },
  });
  writeFileSync(join(folder, 'checkers.js'), axe.source + output[0].code);
  project.provide('site', { folder, log });
  return () => removeFolder(folder);
}
