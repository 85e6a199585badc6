import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Shop } from '../shop.js';
import { Markdown } from './markdown.js';
import { IconButton, Row } from './primitives.js';

type NoticeProps = NonNullable<Shop['notice']> & { onDismiss: () => void };

export function Notice({ text, tone, background, onDismiss }: NoticeProps): ReactNode {
  return (
    <Row role="status" justify="space-between" padding="smallPlus" borderRadius="medium" background={background}>
      <Markdown source={text} />
      <IconButton label="Dismiss" size="small" tone={tone} icon={<X size={16} />} onClick={onDismiss} />
    </Row>
  );
}
