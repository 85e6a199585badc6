'use client';

export type { ThemeMode } from './components/theme/stored-mode.js';
export { useThemeMode, type ThemeModeState } from './components/theme/use-theme-mode.js';
