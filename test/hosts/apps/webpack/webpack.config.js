import { resolve } from 'node:path';
import CssPlugin from 'mini-css-extract-plugin';
import { sheer } from 'sheer-ui/webpack';

export default {
  plugins: [sheer({ sources: 'tokens.json' }), new CssPlugin()],
  module: { rules: [{ test: /\.css$/, use: [CssPlugin.loader, 'css-loader'] }] },
  resolve: { alias: { looks: resolve('.looks') } },
  performance: false,
  devServer: { host: '127.0.0.1', port: 'auto', static: 'public' },
};
