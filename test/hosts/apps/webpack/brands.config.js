import { resolve } from 'node:path';
import CssPlugin from 'mini-css-extract-plugin';
import { sheer } from 'sheer-ui/webpack';
import config from './webpack.config.js';

export default process.env.BRANDS.split(' ').map((name) => ({
  ...config,
  name,
  mode: 'development',
  cache: { type: 'filesystem' },
  output: { path: resolve('build', name) },
  plugins: [sheer({ sources: `.brands/${name}.json`, out: `.brands/${name}` }), new CssPlugin()],
}));
