// Each pair is painted with the CSS that the components use, and its ratio comes from what the browser computed.
import { wcagContrast } from 'culori';
import { Check, X } from 'lucide-react';
import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { Badge, Box, Card, Table, vars, type ThemeTokens } from 'sheer-ui';
import { leastContrast } from '../../src/brand/tone-colors.js';
import { builtInTones, solidShare, toneVariables } from '../../src/tokens/tones.js';

/** A colour, and all that it stands on. */
interface Pairs {
  name: string;
  kind: keyof typeof leastContrast;
  color: string;
  grounds: string[];
}

const { canvas, surface, surfaceMuted, accentSubtle, text, textMuted, focus, borderStrong } = vars.color;
const surfaces = [canvas, surface, surfaceMuted];

const roleOf = (tone: string, role = ''): string => toneVariables(tone)[`--sh-tone${role && `-${role}`}`]!;

const onSurfaces: Pairs[] = [
  { name: 'text', kind: 'text', color: text, grounds: [...surfaces, accentSubtle] },
  { name: 'textMuted', kind: 'text', color: textMuted, grounds: [...surfaces, accentSubtle] },
  ...builtInTones.map((tone): Pairs => {
    const grounds = [...surfaces, roleOf(tone, 'subtle')];
    return { name: `${tone}Text`, kind: 'text', color: roleOf(tone, 'text'), grounds };
  }),
  { name: 'focus', kind: 'shape', color: focus, grounds: [...surfaces, accentSubtle] },
  { name: 'borderStrong', kind: 'shape', color: borderStrong, grounds: surfaces },
];

const onButtons = [...builtInTones, 'neutral'].flatMap((tone): Pairs[] => {
  const mixed = (role: string, shares: number[]): string[] =>
    shares.map((share) => `color-mix(in srgb, ${roleOf(tone)} ${share}%, ${roleOf(tone, role)})`);
  const solid = mixed('shade', [100, solidShare.hover, solidShare.press]);
  const soft = mixed('subtle', [0, solidShare.softHover, solidShare.softPress]);
  return [
    { name: `Solid ${tone}`, kind: 'text', color: roleOf(tone, 'on'), grounds: solid },
    { name: `Soft ${tone}`, kind: 'text', color: roleOf(tone, 'text'), grounds: soft },
  ];
});

function ratioOf(sample: Element): number {
  const { outlineColor, backgroundColor } = getComputedStyle(sample);
  return wcagContrast(outlineColor, backgroundColor);
}

function Row({ pairs, columns, tokens }: { pairs: Pairs; columns: string[]; tokens: ThemeTokens }): ReactNode {
  const { name, kind, color, grounds } = pairs;
  const row = useRef<HTMLTableRowElement>(null);
  const [ratios, setRatios] = useState<number[]>();
  useLayoutEffect(() => setRatios([...row.current!.querySelectorAll('[data-ratio]')].map(ratioOf)), [tokens]);
  const fails = ratios?.some((ratio) => ratio < leastContrast[kind]);
  // A line is drawn around its figure, and text is the figure itself.
  const look = kind === 'text' ? { color, outlineColor: color } : { outline: `2px solid ${color}`, outlineOffset: -2 };
  return (
    <tr ref={row}>
      <Box as="th" scope="row" paddingInlineEnd="xxsmall" whiteSpace="nowrap">
        {name}
      </Box>
      {columns.map((column, index) => (
        <Box as="td" key={column} paddingInline="xxsmall">
          {grounds[index] && (
            <Box
              data-ratio
              fontWeight="medium"
              textAlign="center"
              minWidth="32"
              paddingBlock="xsmall"
              borderRadius="small"
              style={{ ...look, background: grounds[index] }}
            >
              {/* Rounded down, since 4.49 does not pass. */}
              {ratios ? (Math.floor(ratios[index]! * 10) / 10).toFixed(1) : '…'}
            </Box>
          )}
        </Box>
      ))}
      <Box as="td" paddingInlineStart="xxsmall" textAlign="end">
        <Badge size="small" tone={!ratios ? 'neutral' : fails ? 'critical' : 'positive'}>
          {ratios &&
            (fails ? <X size={12} role="img" aria-label="Below" /> : <Check size={12} role="img" aria-label="Meets" />)}
          {leastContrast[kind].toFixed(1)}
        </Badge>
      </Box>
    </tr>
  );
}

const tables = [
  { title: 'Colour', columns: ['Page', 'Card', 'Well', 'Tint'], rows: onSurfaces },
  { title: 'Button', columns: ['Rest', 'Hover', 'Pressed'], rows: onButtons },
];

/** It measures again whenever `tokens` changes. */
export function Contrast({ tokens }: { tokens: ThemeTokens }): ReactNode {
  return tables.map(({ title, columns, rows }) => (
    <Card key={title} padding="none" overflowX="auto" tabIndex={0}>
      <Table size="small" fontSize={{ base: 'xsmall', wide: 'small' }}>
        <thead>
          <tr>
            <th scope="col">{title}</th>
            {columns.map((column) => (
              <Box
                as="th"
                key={column}
                scope="col"
                width={`[${56 / columns.length}%]`}
                paddingInline="xxsmall"
                textAlign="center"
              >
                {column}
              </Box>
            ))}
            <Box as="th" scope="col" textAlign="end">
              AA
            </Box>
          </tr>
        </thead>
        <tbody>
          {rows.map((pairs) => (
            <Row key={pairs.name} pairs={pairs} columns={columns} tokens={tokens} />
          ))}
        </tbody>
      </Table>
    </Card>
  ));
}
