// What the visitor has chosen, read from text and kept in the address.
import { formatHex, parse } from 'culori';
import { useEffect, useRef, useState } from 'react';
import { brandTokens } from 'sheer-ui/brand';

export interface Choice {
  accent: string;
  neutral: string;
  radius: number;
}

type Key = keyof Choice;

/** One part of the choice, as a field shows it. While its text has an error, `value` is the last good one. */
export interface Entry<Value> {
  text: string;
  value: Value;
  error?: string;
}

type Entries = { [K in Key]: Entry<Choice[K]> };
type Reading<Value> = { value: Value } | { error: string };

export const largestRadius = 24;

const initial: Entries = {
  accent: { text: '#4349d2', value: '#4349d2' },
  neutral: { text: '#64748b', value: '#64748b' },
  radius: { text: '8', value: 8 },
};

const keys = Object.keys(initial) as Key[];

function readColor(text: string): Reading<string> {
  const written = text
    .trim()
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^[\da-f]{6}$/, '#$&');
  // Design tools copy six digits with no `#`. culori would also take a word such as `bad` for one.
  const color = /^[\da-f]+$/.test(written) ? undefined : parse(written);
  if (!color) return { error: 'Enter a CSS colour, such as #0b3d91, teal or oklch(0.6 0.2 30).' };
  if ((color.alpha ?? 1) < 1) return { error: 'Enter an opaque colour, so that its contrast is known.' };
  try {
    brandTokens({ accent: written });
    return { value: written };
  } catch {
    // A brand takes the common notations, and not `lab()` and the like.
    return { value: formatHex(color) };
  }
}

function readRadius(text: string): Reading<number> {
  const value = text.trim() ? Number(text) : NaN;
  return value >= 0 && value <= largestRadius
    ? { value: Number(value.toFixed(2)) }
    : { error: `Enter a number from 0 to ${largestRadius}.` };
}

function withText(entries: Entries, key: Key, text: string): Entries {
  const reading = key === 'radius' ? readRadius(text) : readColor(text);
  return { ...entries, [key]: { text, value: entries[key].value, ...reading } };
}

function fromAddress(): Entries {
  const query = new URLSearchParams(location.search);
  return keys.reduce((entries, key) => (query.has(key) ? withText(entries, key, query.get(key)!) : entries), initial);
}

function toAddress(entries: Entries): void {
  const url = new URL(location.href);
  for (const key of keys) url.searchParams.set(key, String(entries[key].value));
  history.replaceState(null, '', url);
}

export function useChoice(): [Entries, (key: Key, text: string) => void] {
  const [entries, setEntries] = useState(initial);
  const isEdited = useRef(false);
  // oxlint-disable-next-line react/set-state-in-effect -- the page is rendered ahead of time, so the address counts only once it has hydrated
  useEffect(() => setEntries(fromAddress()), []);
  useEffect(() => {
    if (!isEdited.current) return undefined;
    // A dragged picker changes on every frame, and Safari throws if the address does.
    const timer = setTimeout(() => toAddress(entries), 150);
    return () => clearTimeout(timer);
  }, [entries]);

  function enter(key: Key, text: string): void {
    isEdited.current = true;
    setEntries((before) => withText(before, key, text));
  }
  return [entries, enter];
}
