// A library as it was published against 921d473: its classes were worked out then, and are only strings now.
import type { CSSProperties, ReactNode } from 'react';
import { cx } from 'sheer-ui';

export const compiled = {
  notice:
    'sh-padding-small sh-t_padding-large sh-color-textMuted sh-h_color-accent sh-borderWidth-thin sh-borderRadius-medium',
  stack: 'sh-Stack sh-gap2 sh-gap3 sh-gap2-xsmall sh-gap3-medium sh-t_gap3-large',
  button: 'sh-Button sh-Button_tone-critical sh-Button_size-small',
};

export function Notice({ className, ...props }: { id: string; className?: string; children?: ReactNode }) {
  const style = { '--sh-width': '123px' } as CSSProperties;
  return <div {...props} className={cx(compiled.notice, 'sh-width-_', className)} style={style} />;
}

export const Steps = ({ id, children }: { id: string; children: ReactNode }) => (
  <div id={id} className={compiled.stack}>
    {children}
  </div>
);

export const Action = ({ id }: { id: string }) => (
  <button id={id} type="button" className={compiled.button}>
    Go
  </button>
);
