'use client';

export { ToolbarProvider, useStoreState, useToolbarStore } from '@ariakit/react';
export type { ToolbarProviderProps, ToolbarStore } from '@ariakit/react';
export { Toolbar, type ToolbarOptions } from './widgets/toolbar/toolbar.js';
export { ToolbarInput, ToolbarItem, type ToolbarItemOptions } from './widgets/toolbar/toolbar-item.js';
export { ToolbarRow, type ToolbarRowOptions } from './widgets/toolbar/toolbar-row.js';
export { ToolbarSeparator, type ToolbarSeparatorOptions } from './widgets/toolbar/toolbar-separator.js';
export type * from './widgets/toolbar/toolbar-props.js';
