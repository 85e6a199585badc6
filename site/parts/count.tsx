import type { ReactNode } from 'react';
import { Badge, type Tone } from 'sheer-ui';

export function Count({ elements, tone = 'accent' }: { elements: number; tone?: Tone }): ReactNode {
  return (
    <Badge tone={tone} data-count={elements}>
      {elements === 1 ? '1 element' : `${elements} elements`}
    </Badge>
  );
}
