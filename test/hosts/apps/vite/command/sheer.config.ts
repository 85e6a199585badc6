import { defineConfig } from 'sheer-ui/config';

export default defineConfig({
  sources: 'tokens.json',
  themes: { forest: { color: { 'text.brand': 'green' } } },
  hideDefaults: true,
});
