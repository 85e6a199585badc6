import { execSync } from 'node:child_process';
import type { PluginOption } from 'vite';

export function plugins(): PluginOption[] {
  execSync('npx panda codegen && npx panda cssgen', { cwd: 'bench/contenders/panda' });
  return [];
}
