// Finds the file that a specifier means, as nearly as can be done before the bundler runs.
import { existsSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { ResolverFactory } from 'oxc-resolver';
import { isStylesheet } from '../../source/uses/file-findings.js';

export interface ResolveOptions {
  /** The bundler's own answer for a specifier that is no relative path. It is asked first. */
  resolve?: ((specifier: string, importer: string) => Promise<string | undefined>) | undefined;
  /** As webpack takes them. */
  alias?: Record<string, string[]> | undefined;
  extensions?: readonly string[] | undefined;
}

const scriptEndings = ['.mjs', '.js', '.mts', '.ts', '.jsx', '.tsx', '.json', '.cjs', '.cts', '.mdx'];
const stylesheetEndings = ['.css', '.scss', '.sass', '.less', '.styl', '.pcss'];

export function isFile(path: string): boolean {
  try {
    return isAbsolute(path) && statSync(path).isFile();
  } catch {
    // Bundlers make up paths that no file system would take.
    return false;
  }
}

export class Resolver {
  readonly #fromBundler: ResolveOptions['resolve'];
  /** A tsconfig that cannot be read fails every request, so the second does without. */
  readonly #scripts: ResolverFactory[];
  readonly #stylesheets: ResolverFactory;
  readonly #known = new Map<string, Promise<string | undefined>>();

  constructor(root: string, { resolve, alias = {}, extensions = [] }: ResolveOptions) {
    this.#fromBundler = resolve;
    const jsconfig = join(root, 'jsconfig.json');
    const tsconfig = existsSync(jsconfig) ? { configFile: jsconfig } : 'auto';
    const shared = { alias, roots: [root] };
    const forScripts = {
      ...shared,
      extensions: [...new Set([...extensions, ...scriptEndings])],
      extensionAlias: {
        '.js': ['.js', '.ts', '.tsx', '.jsx'],
        '.jsx': ['.jsx', '.tsx'],
        '.mjs': ['.mjs', '.mts'],
        '.cjs': ['.cjs', '.cts'],
      },
      conditionNames: ['browser', 'module', 'import', 'require'],
      mainFields: ['module', 'main'],
    };
    this.#scripts = [new ResolverFactory({ ...forScripts, tsconfig }), new ResolverFactory(forScripts)];
    this.#stylesheets = new ResolverFactory({
      ...shared,
      extensions: stylesheetEndings,
      conditionNames: ['style', 'sass'],
      mainFields: ['style', 'sass', 'main'],
      mainFiles: ['index', '_index'],
      preferRelative: true,
    });
  }

  /** Forgets what it knows of the disk. */
  clear(): void {
    for (const factory of [...this.#scripts, this.#stylesheets]) factory.clearCache();
    this.#known.clear();
  }

  resolve(request: string, importer: string): Promise<string | undefined> {
    const key = `${dirname(importer)}\0${isStylesheet(importer)}\0${request}`;
    if (!this.#known.has(key)) this.#known.set(key, this.#find(request.replace(/\?.*/, ''), importer));
    return this.#known.get(key)!;
  }

  async #find(specifier: string, importer: string): Promise<string | undefined> {
    if (/^([a-z]{2,}:|\/\/)/.test(specifier)) return undefined;
    if (isStylesheet(importer)) {
      // Sass leaves out the `_` of a partial, and webpack marks a package with `~`.
      const plain = specifier.replace(/^~(?!\/)/, '');
      for (const name of [plain, plain.replace(/[^/]*$/, '_$&')]) {
        const { path } = this.#stylesheets.sync(dirname(importer), name);
        if (path) return path;
      }
    }
    const answer = specifier.startsWith('.')
      ? undefined
      : await this.#fromBundler?.(specifier, importer).catch(() => undefined);
    const file = answer?.replace(/\?.*/, '');
    if (file && isFile(file)) return join(file);
    for (const factory of this.#scripts) {
      const { path } = factory.resolveFileSync(importer, specifier);
      if (path) return path;
    }
    return undefined;
  }
}
