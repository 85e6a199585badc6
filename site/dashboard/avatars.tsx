import { Braces, Database, Globe, PenTool } from 'lucide-react';
import type { ReactNode } from 'react';
import { Flex, VisuallyHidden } from 'sheer-ui';
import type { Team } from './data.js';

const looks = {
  Web: { Icon: Globe, color: 'accent', background: 'accentSubtle' },
  API: { Icon: Braces, color: 'positive', background: 'positiveSubtle' },
  Design: { Icon: PenTool, color: 'critical', background: 'criticalSubtle' },
  Data: { Icon: Database, color: 'caution', background: 'cautionSubtle' },
} as const;

export function Avatars({ teams }: { teams: readonly Team[] }): ReactNode {
  return (
    <Flex as="ul" aria-label="Teams" paddingInlineStart="small">
      {teams.map((team) => {
        const { Icon, color, background } = looks[team];
        return (
          <Flex
            key={team}
            as="li"
            align="center"
            justify="center"
            width="32"
            height="32"
            marginInlineStart="-small"
            borderRadius="full"
            borderWidth="thick"
            borderColor="surface"
            color={color}
            background={background}
          >
            <Icon size={14} />
            <VisuallyHidden>{team}</VisuallyHidden>
          </Flex>
        );
      })}
    </Flex>
  );
}
