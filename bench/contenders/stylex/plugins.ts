import stylex from '@stylexjs/unplugin/vite';
import type { PluginOption } from 'vite';

export const plugins = (): PluginOption[] => [stylex({ dev: false, runtimeInjection: false })];
