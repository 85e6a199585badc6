import { themeScriptSource } from 'sheer-ui';

const themeScript = {
  name: 'theme-script',
  transformIndexHtml: () => [{ tag: 'script', children: themeScriptSource(), injectTo: 'head' }],
};

export default { plugins: [themeScript] };
