import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';
import type { PluginOption } from 'vite';

export const plugins = (): PluginOption[] => [vanillaExtractPlugin({ identifiers: 'short' })];
