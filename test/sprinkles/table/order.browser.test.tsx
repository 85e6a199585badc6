import { expect, test } from 'vitest';
import { componentProperties } from '../../../src/sprinkles/table/component-properties.js';
import { properties } from '../../../src/sprinkles/table/properties.js';

const rows = Object.keys({ ...componentProperties, ...properties });

/** A logical side may be any physical one. */
const withoutSides = (longhand) => longhand.replace(/\b(top|right|bottom|left|inset|block|inline|start|end)\b-?/g, '');

test('props that set the same CSS property stand in the stylesheet in the order of the table', () => {
  const setters = new Map();
  for (const rule of Array.from(document.styleSheets).flatMap((sheet) => [...sheet.cssRules])) {
    // A class that restates a side stands after all the others.
    const name = /^\.sh-(\w+)-(?!__$)[\w-]+(:where\(.*\))?$/.exec(rule.selectorText)?.[1];
    if (!rows.includes(name)) continue;
    for (const longhand of [...rule.style].filter((one) => !one.startsWith('--')).map(withoutSides))
      setters.set(longhand, new Set([...(setters.get(longhand) ?? []), name]));
  }
  expect([...setters.get('outline-offset')]).toEqual(['outline', 'outlineOffset']);
  for (const names of setters.values()) expect([...names]).toEqual(rows.filter((name) => names.has(name)));
});
