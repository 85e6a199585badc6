import { ChartArea, CircleHelp, Package, Settings } from 'lucide-react';
import { Dashboard } from './dashboard.js';
import { Help } from './help.js';
import { Orders } from './orders.js';
import { ShopSettings } from './settings.js';

export const pages = [
  { id: 'dashboard', title: 'Dashboard', Icon: ChartArea, Page: Dashboard },
  { id: 'orders', title: 'Orders', Icon: Package, Page: Orders },
  { id: 'settings', title: 'Settings', Icon: Settings, Page: ShopSettings },
  { id: 'help', title: 'Help', Icon: CircleHelp, Page: Help },
] as const;
