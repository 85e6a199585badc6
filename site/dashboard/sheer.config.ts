// The dashboard's own design: a brand, and a few changes to the built-in components.
import { defineConfig } from 'sheer-ui/config';

export default defineConfig({
  brand: { accent: '#2563eb' },
  tokens: { fontFamily: { body: ['Inter Variable', 'system-ui', 'sans-serif'] } },
  conditions: { mirrored: '[dir=rtl] &' },
  components: {
    Card: { base: { boxShadow: 'small' } },
    Badge: { base: { borderRadius: 'medium' } },
  },
});
