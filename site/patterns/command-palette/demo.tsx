import { Monitor, Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { setThemeMode } from 'sheer-ui';
import { CommandPalette, type Command } from './command-palette.js';

const commands: Command[] = [
  { label: 'Light mode', group: 'Appearance', icon: <Sun size={16} />, run: () => setThemeMode('light') },
  { label: 'Dark mode', group: 'Appearance', icon: <Moon size={16} />, run: () => setThemeMode('dark') },
  { label: 'System mode', group: 'Appearance', icon: <Monitor size={16} />, run: () => setThemeMode('system') },
];

export default function Demo(): ReactNode {
  return <CommandPalette commands={commands} />;
}
