import { Hexagon, House, Package, Settings } from 'lucide-react';
import type { ReactNode } from 'react';
import { Avatar, Text } from 'sheer-ui';
import { SidebarLayout } from './sidebar.js';

const groups = [
  {
    label: 'Shop',
    items: [
      { label: 'Home', href: '#home', icon: <House size={16} />, isCurrent: true },
      { label: 'Orders', href: '#orders', icon: <Package size={16} /> },
      { label: 'Settings', href: '#settings', icon: <Settings size={16} /> },
    ],
  },
];

export default function Demo(): ReactNode {
  const logo = (
    <Avatar tone="accent" width="32" height="32" borderRadius="medium">
      <Hexagon size={16} />
    </Avatar>
  );
  return (
    <SidebarLayout
      name="Storefront"
      logo={logo}
      groups={groups}
      header={<Text size="small">Home</Text>}
      minHeight="small"
      borderWidth="thin"
    >
      <Text color="textMuted" padding="mediumPlus">
        The page goes here.
      </Text>
    </SidebarLayout>
  );
}
