import { defineConfig } from 'sheer-ui/config';

export default defineConfig({
  tokens: { fontFamily: { body: ['Inter Variable', 'system-ui', 'sans-serif'] } },
  conditions: { mirrored: '[dir=rtl] &' },
  themes: {
    forest: {
      color: {
        accent: { light: '#0b6b5d', dark: '#62d6bd' },
        onAccent: { light: '#fff', dark: '#04241e' },
        canvas: { light: '#f7f8f3', dark: '#0c1210' },
        surface: { light: '#fffffc', dark: '#141c19' },
        surfaceMuted: { light: '#edf0e6', dark: '#1e2925' },
        border: { light: '#d9dfd0', dark: '#2d3b35' },
      },
      radius: { medium: 3, large: 4 },
      fontFamily: { heading: ['Charter', 'Georgia', 'serif'] },
    },
  },
});
