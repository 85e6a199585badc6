import { Circle, CircleCheck, CircleDashed, CircleSlash } from 'lucide-react';
import type { ReactNode } from 'react';
import { Avatar, Badge, styled } from 'sheer-ui';
import type { Status, Team } from './releases.js';

export const statusIcons: Record<Status, ReactNode> = {
  Planned: <Circle size={14} />,
  'In progress': <CircleDashed size={14} />,
  Blocked: <CircleSlash size={14} />,
  Shipped: <CircleCheck size={14} />,
};

export const StatusBadge = styled(Badge, {
  variants: {
    status: {
      Planned: { tone: 'neutral' },
      'In progress': { tone: 'accent' },
      Blocked: { tone: 'critical' },
      Shipped: { tone: 'positive' },
    },
  },
});

const teamTones = {
  'Web Store': 'accent',
  'Payments API': 'positive',
  'Design System': 'critical',
  'Data Platform': 'caution',
} as const;

/** It stands beside the team's name, so screen readers skip it. */
export function TeamAvatar({ team }: { team: Team }): ReactNode {
  return (
    <Avatar aria-hidden name={team} tone={teamTones[team]} size="small" width="24" height="24" fontSize="[.625rem]" />
  );
}
