import { sheer } from 'sheer-ui/webpack';

export default {
  mode: 'production',
  target: 'node',
  entry: './src/page.jsx',
  output: { filename: 'page.cjs' },
  cache: { type: 'filesystem' },
  externals: [/^react/],
  externalsType: 'commonjs',
  module: { rules: [{ test: /\.jsx$/, loader: 'esbuild-loader', options: { jsx: 'automatic' } }] },
  plugins: [sheer({ compile: !process.env.AS_WRITTEN, listUncompiled: true })],
};
