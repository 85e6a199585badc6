import { defineConfig } from '@pandacss/dev';

export default defineConfig({
  jsxFramework: 'react',
  preflight: true,
  include: ['page.tsx'],
  outdir: 'styled-system',
  // The page chooses these at run time.
  staticCss: {
    css: [
      { properties: { padding: ['2', '4', '6', '8'] }, conditions: ['md'] },
      { properties: { background: ['white', 'gray.100', 'indigo.100'] } },
    ],
  },
});
