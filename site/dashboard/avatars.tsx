import { Braces, Database, Globe, PenTool } from 'lucide-react';
import type { ReactNode } from 'react';
import { Flex, VisuallyHidden } from 'sheer-ui';
import type { Team } from './data.js';
import { Avatar } from './parts.js';

const icons = { Web: Globe, API: Braces, Design: PenTool, Data: Database };

export function Avatars({ teams }: { teams: readonly Team[] }): ReactNode {
  return (
    <Flex as="ul" aria-label="Teams" paddingInlineStart="xxsmall">
      {teams.map((team) => {
        const Icon = icons[team];
        return (
          <Avatar key={team} team={team}>
            <Icon size={14} />
            <VisuallyHidden>{team}</VisuallyHidden>
          </Avatar>
        );
      })}
    </Flex>
  );
}
