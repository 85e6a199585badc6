// An admin app made of the site's patterns, with no `style` prop and no CSS of its own. The site shows it under two configs.
import { ArrowLeft, ChartColumn, Hexagon, Monitor, Moon, Palette, PenTool, Plus, Rocket, Sun } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Avatar, Button, setThemeMode, Stack } from 'sheer-ui';
import { Toaster } from 'sheer-ui/toast';
import { href } from '../links.js';
import { Breadcrumbs } from '../patterns/breadcrumbs/breadcrumbs.js';
import { CommandPalette, type Command } from '../patterns/command-palette/command-palette.js';
import { ReleaseTable } from '../patterns/data-table/release-table.js';
import { EditDrawer } from '../patterns/edit-drawer/edit-drawer.js';
import { statusIcons } from '../patterns/release-parts.js';
import { sampleReleases, type Release } from '../patterns/releases.js';
import { SidebarLayout, type NavGroup } from '../patterns/sidebar/sidebar.js';
import { useUndoableList } from '../patterns/undo/use-undoable-list.js';
import { DeploymentsScreen } from './deployments-screen.js';
import { Figures } from './figures.js';
import { ScreenHeader } from './screen-header.js';
import { screens, useScreen, type Screen } from './use-screen.js';
import { ViewMenu } from './view-menu.js';

const screenIcons = { Overview: <ChartColumn size={16} />, Deployments: <Rocket size={16} /> };

const modeCommands: Command[] = [
  { label: 'Light mode', group: 'Appearance', icon: <Sun size={16} />, run: () => setThemeMode('light') },
  { label: 'Dark mode', group: 'Appearance', icon: <Moon size={16} />, run: () => setThemeMode('dark') },
  { label: 'System mode', group: 'Appearance', icon: <Monitor size={16} />, run: () => setThemeMode('system') },
];

function navigation(screen: Screen, path: string): NavGroup[] {
  const toScreens = screens.map((label) => ({
    label,
    href: `#${label}`,
    icon: screenIcons[label],
    isCurrent: label === screen,
  }));
  const otherDesign = path.includes('poster')
    ? { label: 'Default design', href: href('/dashboard/'), icon: <Palette size={16} /> }
    : { label: 'Poster design', href: href('/dashboard/poster/'), icon: <Palette size={16} /> };
  const toSite = [
    otherDesign,
    { label: 'Patterns', href: href('/patterns/sidebar/'), icon: <PenTool size={16} /> },
    { label: 'Back to Sheer', href: href('/'), icon: <ArrowLeft size={16} /> },
  ];
  return [
    { label: 'Project', items: toScreens },
    { label: 'About this app', items: toSite },
  ];
}

let lastId = sampleReleases.length;
const newId = (): number => ++lastId;

/** Stands in for a request to a server. */
function useIsLoading(): boolean {
  const [isLoading, setLoading] = useState(true);
  useEffect(() => {
    const timer = setTimeout(() => setLoading(false), 700);
    return () => clearTimeout(timer);
  }, []);
  return isLoading;
}

function Dashboard({ path }: { path: string }): ReactNode {
  const screen = useScreen();
  const isLoading = useIsLoading();
  const [period, setPeriod] = useState(12);
  const { items: releases, save, remove } = useUndoableList(sampleReleases);
  const [editor, setEditor] = useState<{ open: boolean; release?: Release | undefined }>({ open: false });
  const edit = (release?: Release): void => setEditor({ open: true, release });

  const commands: Command[] = [
    { label: 'New release', group: 'Actions', icon: <Plus size={16} />, run: () => edit() },
    ...screens.map((label) => ({
      label,
      group: 'Go to',
      icon: screenIcons[label],
      run: () => location.assign(`#${label}`),
    })),
    ...modeCommands,
    ...releases.map((one) => ({
      label: `#${one.id} ${one.name}`,
      group: 'Releases',
      icon: statusIcons[one.status],
      run: () => edit(one),
    })),
  ];

  const header = (
    <>
      <Breadcrumbs ancestors={[{ label: 'Storefront', href: '#Overview' }]} current={screen} flexGrow={1} />
      <CommandPalette commands={commands} />
    </>
  );
  const logo = (
    <Avatar width="32" height="32" borderRadius="medium" background="accent" color="onAccent">
      <Hexagon size={16} />
    </Avatar>
  );

  return (
    <>
      <SidebarLayout name="Storefront" logo={logo} groups={navigation(screen, path)} header={header} minHeight="screen">
        <Stack
          as="main"
          id="main"
          spacing={{ base: 'medium', tablet: 'large' }}
          padding={{ base: 'smallPlus', tablet: 'large' }}
        >
          {screen === 'Deployments' ? (
            <DeploymentsScreen />
          ) : (
            <>
              <ScreenHeader title="Overview" summary="How the shop is doing, and what ships next.">
                <ViewMenu period={period} setPeriod={setPeriod} />
                <Button icon={<Plus size={16} />} onClick={() => edit()}>
                  New release
                </Button>
              </ScreenHeader>
              <Figures period={period} loading={isLoading} />
              <ReleaseTable
                releases={isLoading ? undefined : releases}
                onEdit={edit}
                onDuplicate={(release) => save({ ...release, id: newId(), name: `${release.name} (copy)` })}
                onDelete={remove}
              />
            </>
          )}
        </Stack>
      </SidebarLayout>
      <EditDrawer
        open={editor.open}
        release={editor.release}
        onClose={() => setEditor((last) => ({ ...last, open: false }))}
        onSave={(release) => save({ ...release, id: editor.release?.id ?? newId() })}
      />
      <Toaster placement="bottom" />
    </>
  );
}

export function dashboardPage(path: string): ReactNode {
  return <Dashboard path={path} />;
}
