import { PanelLeft } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Box, Button, Flex, Stack, styled, Text, VisuallyHidden, type StyleProps } from 'sheer-ui';
import { DialogDisclosure, DialogDismiss, Drawer, useDialogStore } from 'sheer-ui/dialog';
import { Tooltip, TooltipAnchor, TooltipProvider } from 'sheer-ui/tooltip';

export interface NavItem {
  label: string;
  href: string;
  icon: ReactNode;
  isCurrent?: boolean;
}

export interface NavGroup {
  label: string;
  items: readonly NavItem[];
}

const NavLink = styled('a', {
  base: {
    display: 'flex',
    alignItems: 'center',
    gap: 'small',
    height: '32',
    paddingInline: 'small',
    borderRadius: 'medium',
    fontSize: 'small',
    fontWeight: 'medium',
    textDecoration: 'none',
    whiteSpace: 'nowrap',
    color: { base: 'textMuted', hover: 'text', selected: 'accentText' },
    background: { hover: 'surfaceMuted', selected: 'accentSubtle' },
    outline: { focus: 'ring' },
    transition: 'colors',
  },
});

const IconButton = styled(Button, { base: { variant: 'ghost', tone: 'neutral', size: 'small' } });

function Item({ label, href, icon, isCurrent, isCollapsed }: NavItem & { isCollapsed: boolean }): ReactNode {
  return (
    <TooltipProvider placement="right">
      <TooltipAnchor render={<NavLink href={href} aria-current={isCurrent ? 'page' : undefined} />}>
        {icon}
        {isCollapsed ? <VisuallyHidden>{label}</VisuallyHidden> : label}
      </TooltipAnchor>
      {isCollapsed && <Tooltip>{label}</Tooltip>}
    </TooltipProvider>
  );
}

interface NavigationProps {
  name: string;
  logo: ReactNode;
  groups: readonly NavGroup[];
}

function Navigation({ name, logo, groups, isCollapsed }: NavigationProps & { isCollapsed: boolean }): ReactNode {
  return (
    <>
      <Flex align="center" gap="small" height="32" fontWeight="semibold">
        {logo}
        {!isCollapsed && name}
      </Flex>
      {groups.map(({ label, items }) => (
        <Flex key={label} role="group" aria-label={label} direction="column" gap="xxsmall">
          {!isCollapsed && (
            <Text aria-hidden size="xsmall" color="textMuted" paddingInline="small" paddingBottom="xsmall">
              {label}
            </Text>
          )}
          {items.map((item) => (
            <Item key={item.href} {...item} isCollapsed={isCollapsed} />
          ))}
        </Flex>
      ))}
    </>
  );
}

type SidebarLayoutProps = NavigationProps & StyleProps & { header: ReactNode; children: ReactNode };

/** On a wide screen the sidebar collapses to its icons. On a narrow one it is a Drawer. CSS chooses, so a server renders it right. */
export function SidebarLayout({ name, logo, groups, header, children, ...props }: SidebarLayoutProps): ReactNode {
  const [isCollapsed, setCollapsed] = useState(false);
  const drawer = useDialogStore();
  const navigation = { name, logo, groups };
  return (
    <Flex {...props}>
      <Stack
        as="nav"
        aria-label={name}
        display={{ base: 'none', desktop: 'flex', print: 'none' }}
        spacing="mediumPlus"
        position="sticky"
        top={0}
        flexShrink={0}
        width={isCollapsed ? undefined : 'small'}
        maxHeight="screen"
        overflowY="auto"
        padding="smallPlus"
        borderInlineEndWidth="thin"
        background="surface"
      >
        <Navigation {...navigation} isCollapsed={isCollapsed} />
      </Stack>
      <Drawer
        store={drawer}
        side="start"
        aria-label={name}
        as={Stack}
        spacing="mediumPlus"
        width="small"
        padding="medium"
        onClick={({ target }) => (target as Element).closest('a') && drawer.hide()}
      >
        <Navigation {...navigation} isCollapsed={false} />
        <DialogDismiss />
      </Drawer>
      <Box flex={1} minWidth={0}>
        <Flex
          as="header"
          align="center"
          gap="small"
          paddingBlock="smallPlus"
          paddingInline={{ base: 'smallPlus', tablet: 'mediumPlus' }}
          borderBottomWidth="thin"
          background="surface"
        >
          <IconButton
            display={{ base: 'none', desktop: 'inline-flex' }}
            aria-label="Sidebar"
            aria-expanded={!isCollapsed}
            icon={<PanelLeft size={16} />}
            onClick={() => setCollapsed(!isCollapsed)}
          />
          <DialogDisclosure
            store={drawer}
            render={<IconButton display={{ desktop: 'none' }} aria-label="Menu" icon={<PanelLeft size={16} />} />}
          />
          {header}
        </Flex>
        {children}
      </Box>
    </Flex>
  );
}
