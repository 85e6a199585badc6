/** The options of the plugins for Vite, Next.js and webpack. Paths are from the app's root. */
export interface SheerOptions {
  /** The config. By default `sheer.config.ts`, if there is one. */
  config?: string;
  /** Token files, folders or globs, in place of the config's `sources`. */
  sources?: string | readonly string[];
  /** Where `tokens.d.ts` goes. By default `src/sheer`, or `sheer` where there is no `src`. */
  out?: string;
  /**
   * Whether the stylesheet keeps only the rules that the app can use. `true` by default. `'tight'` keeps far fewer,
   * and is right if the app's data holds token names but no objects of conditions such as `{ tablet: 'large' }`.
   */
  prune?: boolean | 'tight';
  /** Makes the build's summary list everything that it would otherwise only count. */
  verbose?: boolean;
  /** Further files to read, such as templates outside the root, or a folder that git ignores. */
  content?: readonly string[];
  /** Files, folders or globs to leave out, such as stories. One that the app imports is still read. */
  exclude?: readonly string[];
  /**
   * Whether a production build turns uses of components into plain elements. `true` by default, with which a large app
   * that needs the runtime anyway has only its lists compiled. `'all'` compiles all that can be, for more bytes.
   */
  compile?: boolean | 'all';
  /** Makes a production build print each use that it did not compile, with its place and the reason. */
  listUncompiled?: boolean;
}

export interface NextOptions extends SheerOptions {
  /** The app's folder, which has `app` or `pages`. By default, the one that `next` is run on. */
  root?: string;
}
