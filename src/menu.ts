'use client';

export { MenuProvider, useMenuStore, useStoreState } from '@ariakit/react';
export type { MenuProviderProps, MenuStore } from '@ariakit/react';
export { Menu, MenuButton, MenuItem, MenuSeparator } from './widgets/menu/menu.js';
export type { MenuButtonOptions, MenuItemOptions, MenuOptions, MenuSeparatorOptions } from './widgets/menu/menu.js';
