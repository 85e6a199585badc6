import { SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, setThemeMode } from 'sheer-ui';
import {
  Menu,
  MenuButton,
  MenuGroup,
  MenuGroupLabel,
  MenuItem,
  MenuItemRadio,
  MenuProvider,
  MenuSeparator,
} from 'sheer-ui/menu';

interface Props {
  period: number;
  setPeriod: (days: number) => void;
}

export function ViewMenu({ period, setPeriod }: Props): ReactNode {
  return (
    <MenuProvider placement="bottom-end" values={{ period }} setValues={(values) => setPeriod(Number(values.period))}>
      <MenuButton as={Button} variant="outline" tone="neutral" icon={<SlidersHorizontal size={16} />}>
        View
      </MenuButton>
      <Menu>
        <MenuGroup>
          <MenuGroupLabel>Charts</MenuGroupLabel>
          {[4, 7, 12].map((days) => (
            <MenuItemRadio key={days} name="period" value={days}>
              Last {days} days
            </MenuItemRadio>
          ))}
        </MenuGroup>
        <MenuSeparator />
        <MenuGroup>
          <MenuGroupLabel>Mode</MenuGroupLabel>
          <MenuItem onClick={() => setThemeMode('light')}>Light</MenuItem>
          <MenuItem onClick={() => setThemeMode('dark')}>Dark</MenuItem>
          <MenuItem onClick={() => setThemeMode('system')}>System</MenuItem>
        </MenuGroup>
      </Menu>
    </MenuProvider>
  );
}
