import type { ReactNode } from 'react';
import { sprinkles, Text, type StyleProps } from 'sheer-ui';
import { SugarHigh, tokenize } from 'sugar-high';

export const syntaxColors = {
  keyword: sprinkles({ color: 'criticalText' }),
  string: sprinkles({ color: 'positiveText' }),
  entity: sprinkles({ color: 'accentText' }),
  class: sprinkles({ color: 'accentText' }),
  property: sprinkles({ color: 'cautionText' }),
  comment: sprinkles({ color: 'textMuted' }),
};

function highlight(code: string): ReactNode[] {
  return tokenize(code).map(([type, text], index) => {
    const className = syntaxColors[SugarHigh.TokenTypes[type] as keyof typeof syntaxColors];
    return className ? (
      <span key={index} className={className}>
        {text}
      </span>
    ) : (
      text
    );
  });
}

/** A block of code. It can be focused, so that a keyboard can scroll it. */
export function Code({ code, plain, ...props }: { code: string; plain?: boolean } & StyleProps): ReactNode {
  return (
    <Text
      as="pre"
      tabIndex={0}
      dir="ltr"
      fontSize="[0.8125rem]"
      lineHeight="[1.65]"
      padding="medium"
      overflowX="auto"
      {...props}
    >
      {plain ? code : highlight(code)}
    </Text>
  );
}

export function InlineCode({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text
      as="code"
      fontSize="[0.85em]"
      paddingInline="xsmall"
      paddingBlock="xxsmall"
      borderRadius="small"
      background="surfaceMuted"
    >
      {children}
    </Text>
  );
}
