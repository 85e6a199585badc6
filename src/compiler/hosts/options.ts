/** The options of the plugins for Vite, Next.js and webpack. Paths are from the app's root. */
export interface SheerOptions {
  /** The config. By default `sheer.config.ts`, if there is one. */
  config?: string;
  /** Token files, folders or globs, in place of the config's `sources`. */
  sources?: string | readonly string[];
  /** Where `tokens.d.ts` goes. By default `src/sheer`, or `sheer` where there is no `src`. */
  out?: string;
  /** Whether the stylesheet keeps only the rules that the app can use. `true` by default. */
  prune?: boolean;
  /** Further files to read, such as templates outside the root. */
  content?: readonly string[];
  /** Whether a production build turns uses of components into plain elements. `true` by default. */
  compile?: boolean;
  /** Has a production build print each use that it did not compile, with its place and the reason. */
  listUncompiled?: boolean;
}
