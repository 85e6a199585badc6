import { formatHex, wcagContrast } from 'culori';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Field, Flex, Grid, Input, Stack } from 'sheer-ui';
import { largestRadius, type Entry } from './choice.js';

export const accents = {
  Indigo: '#4349d2',
  Navy: '#0b3d91',
  Blue: '#2563eb',
  Teal: '#0d9488',
  Green: '#15803d',
  Lime: '#a3e635',
  Yellow: '#facc15',
  Orange: '#f97316',
  Red: '#dc2626',
  Pink: '#db2777',
  Violet: '#7c3aed',
  Black: '#000000',
};

export const neutrals = {
  Slate: '#64748b',
  Grey: '#737373',
  Stone: '#78716c',
  Sand: '#857a62',
  Sage: '#66796d',
  Mauve: '#7b6f88',
};

const radii = [0, 2, 4, 8, 12, 16];

interface FieldProps<Value> {
  entry: Entry<Value>;
  onEnter: (text: string) => void;
}

interface ColorFieldProps extends FieldProps<string> {
  label: string;
  presets: Record<string, string>;
}

export function ColorField({ label, presets, entry, onEnter }: ColorFieldProps): ReactNode {
  const hex = formatHex(entry.value);
  return (
    <Stack spacing="small">
      <Field label={label} error={entry.error}>
        <Flex gap="small">
          <Input
            dir="ltr"
            fontFamily="mono"
            autoComplete="off"
            autoCapitalize="none"
            spellCheck={false}
            value={entry.text}
            onChange={(event) => onEnter(event.target.value)}
          />
          <Input
            type="color"
            aria-label={`Pick the ${label.toLowerCase()}`}
            value={hex}
            onChange={(event) => onEnter(event.target.value)}
          />
        </Flex>
      </Field>
      <Grid role="group" aria-label={`${label} presets`} columns={6} gap="xsmallPlus">
        {Object.entries(presets).map(([name, color]) => (
          <Button
            key={name}
            size="small"
            title={name}
            aria-label={name}
            aria-pressed={color === hex}
            paddingInline="none"
            background={`[${color}]`}
            borderColor="border"
            color={wcagContrast(color, 'white') < 3 ? '[black]' : '[white]'}
            // Forced colours would make every swatch the same.
            style={{ forcedColorAdjust: 'none' }}
            onClick={() => onEnter(color)}
          >
            {color === hex && <Check size={16} strokeWidth={3} />}
          </Button>
        ))}
      </Grid>
    </Stack>
  );
}

export function RadiusField({ entry, onEnter }: FieldProps<number>): ReactNode {
  return (
    <Stack spacing="small">
      <Field label="Radius, in px" error={entry.error}>
        <Input
          type="number"
          min={0}
          max={largestRadius}
          step="any"
          fontFamily="mono"
          value={entry.text}
          onChange={(event) => onEnter(event.target.value)}
        />
      </Field>
      <Grid role="group" aria-label="Radius presets" columns={6} gap="xsmallPlus">
        {radii.map((radius) => (
          <Button
            key={radius}
            size="small"
            tone="neutral"
            variant={radius === entry.value ? 'solid' : 'outline'}
            aria-pressed={radius === entry.value}
            paddingInline="none"
            borderRadius={`[${radius}px]`}
            onClick={() => onEnter(String(radius))}
          >
            {radius}
          </Button>
        ))}
      </Grid>
    </Stack>
  );
}
