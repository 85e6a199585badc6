'use client';

export { ToolbarProvider, useStoreState, useToolbarStore } from '@ariakit/react';
export type { ToolbarProviderProps, ToolbarStore } from '@ariakit/react';
export { Toolbar, type ToolbarOptions } from './components/toolbar/toolbar.js';
export { ToolbarInput, ToolbarItem, type ToolbarItemOptions } from './components/toolbar/toolbar-item.js';
export { ToolbarRow, type ToolbarRowOptions } from './components/toolbar/toolbar-row.js';
export { ToolbarSeparator, type ToolbarSeparatorOptions } from './components/toolbar/toolbar-separator.js';
