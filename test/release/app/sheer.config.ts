import { defineConfig } from 'sheer-ui/config';

export default defineConfig({
  sources: ['tokens.json'],
  groups: { depth: 'space', legacy: false },
  tokens: { color: { brand: { light: '#0b6b5d', dark: '#62d6bd' } }, radius: { medium: 3 } },
  themes: { moss: { color: { accent: '{color.brand}' } } },
  breakpoints: { tablet: 640 },
  keep: ['gutter', 'brand', /^moss$/],
  hideDefaults: false,
});
