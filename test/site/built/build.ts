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
  project.provide('site', { folder, log, auditScript: output[0].code });
  return () => removeFolder(folder);
}
