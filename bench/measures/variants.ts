// A component with variants, rendered 5,000 times on a server with no plugin.
import { cva } from 'class-variance-authority';
import { createElement, type ElementType, type ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import { twMerge } from 'tailwind-merge';
import { Card, styled } from '../../dist/index.js';
import { ratio, shuffledRounds, table, timed } from '../statistics.js';

const options = {
  base: { display: 'inline-flex', paddingInline: 'small', borderRadius: 'full' },
  variants: {
    status: { paid: { background: 'positiveSubtle' }, late: { background: 'criticalSubtle' } },
    size: { small: { fontSize: 'xsmall' }, large: { fontSize: 'medium' } },
  },
} as const;

const chipClasses = cva('inline-flex px-2 rounded-full', {
  variants: { status: { paid: 'bg-green-100', late: 'bg-red-100' }, size: { small: 'text-xs', large: 'text-base' } },
});

type Choice = { status: 'paid' | 'late'; size: 'small' | 'large' };

function CvaChip({ status, size, className, ...props }: Choice & { className?: string }): ReactNode {
  return createElement('span', { className: twMerge(chipClasses({ status, size }), className), ...props });
}

const choices = Array.from({ length: 5000 }, (_, index): Choice => {
  return { status: index % 2 ? 'paid' : 'late', size: index % 3 ? 'small' : 'large' };
});

/** Each use chooses two variants, and overrides the padding. */
const contenders: Record<string, [type: ElementType, propsFor: (choice: Choice) => object]> = {
  'Plain elements': ['span', (choice) => ({ className: twMerge(chipClasses(choice), 'px-4') })],
  'Card, with the same styles as props': [
    Card,
    ({ status, size }) => ({
      ...options.base,
      ...options.variants.status[status],
      ...options.variants.size[size],
      paddingInline: 'medium',
    }),
  ],
  '`styled` on a tag': [styled('span', options), (choice) => ({ ...choice, paddingInline: 'medium' })],
  '`styled` on Card': [styled(Card, options), (choice) => ({ ...choice, paddingInline: 'medium' })],
  'cva with tailwind-merge': [CvaChip, (choice) => ({ ...choice, className: 'px-4' })],
};

export async function measure(): Promise<string> {
  const pages = Object.entries(contenders).map(([name, [type, propsFor]]) => {
    const uses = choices.map((choice, key) => createElement(type, { key, ...propsFor(choice) }, 'Due'));
    return [name, createElement('div', null, uses)] as const;
  });
  const byName = Object.fromEntries(pages);
  const times = await shuffledRounds(Object.keys(byName), { rounds: 61, warmUp: 20 }, (name) => [
    timed(() => renderToString(byName[name])),
  ]);
  const plain = times['Plain elements']![0]!;
  return table(
    ['', `Server render, of ${plain.toFixed(1)} ms`],
    Object.entries(times).map(([name, [time]]) => [name, ratio(time!, plain)]),
  );
}
