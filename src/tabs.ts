'use client';

export { TabProvider, useTabStore, useStoreState } from '@ariakit/react';
export type { TabProviderProps, TabStore } from '@ariakit/react';
export { Tab, TabList, type TabListOptions, type TabOptions } from './widgets/tabs/tab-list.js';
export { TabPanel, type TabPanelOptions } from './widgets/tabs/tab-panel.js';
export type * from './widgets/tabs/tabs-props.js';
