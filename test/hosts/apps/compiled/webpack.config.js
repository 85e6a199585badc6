import { sheer } from 'sheer-ui/webpack';
import webpack from 'webpack';

const { AS_WRITTEN, SIZES } = process.env;

export default {
  mode: 'production',
  target: 'node',
  entry: './src/page.jsx',
  output: { filename: 'page.cjs' },
  cache: { type: 'filesystem' },
  externals: [/^react/],
  externalsType: 'commonjs',
  module: { rules: [{ test: /\.jsx$/, loader: 'esbuild-loader', options: { jsx: 'automatic' } }] },
  plugins: [
    sheer({ compile: !AS_WRITTEN, listUncompiled: true }),
    SIZES && new webpack.NormalModuleReplacementPlugin(/^\.\/sizes\.js$/, SIZES),
  ],
};
