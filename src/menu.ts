'use client';

export { MenuProvider, useMenuStore, useStoreState } from '@ariakit/react';
export type { MenuProviderProps, MenuStore } from '@ariakit/react';
export { Menu, MenuButton, MenuItem, MenuSeparator } from './components/menu/menu.js';
export type { MenuButtonOptions, MenuItemOptions, MenuOptions, MenuSeparatorOptions } from './components/menu/menu.js';
