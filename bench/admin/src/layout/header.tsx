import { Moon, PanelLeft, Sun } from 'lucide-react';
import type { Dispatch, ReactNode } from 'react';
import { Heading } from 'sheer-ui';
import type { Member } from '../shop.js';
import type { Shell, ShellAction } from '../state/shell.js';
import { Avatar } from '../ui/avatar.js';
import { IconButton, Row } from '../ui/primitives.js';

interface HeaderProps {
  title: string;
  member: Member | undefined;
  shell: Shell;
  dispatch: Dispatch<ShellAction>;
}

export function Header({ title, member, shell, dispatch }: HeaderProps): ReactNode {
  return (
    <Row
      position="sticky"
      top={0}
      zIndex="sticky"
      paddingBlock="small"
      paddingInline={{ base: 'medium', tablet: 'large' }}
      background="surface"
      borderBottomWidth="thin"
    >
      <IconButton
        label="Sidebar"
        aria-expanded={shell.sidebar.open}
        icon={<PanelLeft size={16} />}
        onClick={() => dispatch({ type: 'toggleSidebar' })}
      />
      <Heading level={1} size={{ base: 'medium', tablet: 'large' }} flexGrow={1}>
        {title}
      </Heading>
      <IconButton
        label="Switch mode"
        icon={shell.mode === 'dark' ? <Sun size={16} /> : <Moon size={16} />}
        onClick={() => dispatch({ type: 'toggleMode' })}
      />
      {member && <Avatar name={member.name} color={member.color} size="32" />}
    </Row>
  );
}
