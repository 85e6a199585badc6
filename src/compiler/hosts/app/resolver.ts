// Finds the file that a specifier means, as nearly as can be done before the bundler runs.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ResolverFactory } from 'oxc-resolver';
import { isStylesheet } from '../../source/uses/file-findings.js';
import { isFile, realPath } from '../paths.js';

export interface ResolveOptions {
  /** The bundler's own resolver, for a specifier that is not a relative path. It is tried first. */
  resolve?: ((specifier: string, importer: string) => Promise<string | undefined>) | undefined;
  /** What each build that is running loads for a specifier, with all of its plugins. `external` is for one that it leaves. */
  resolveInBuilds?: ((specifier: string, importer: string) => Promise<string[]>) | undefined;
  /** As webpack takes them. */
  alias?: Record<string, string[]> | undefined;
  extensions?: readonly string[] | undefined;
  /** The conditions of `exports` that hold beside the usual ones, such as `development`. */
  conditions?: readonly string[] | undefined;
  /** Those of each further bundle that is made from the same source, such as a server's. */
  otherConditions?: readonly (readonly string[])[] | undefined;
}

export const external = '\0external';

const scriptEndings = ['.mjs', '.js', '.mts', '.ts', '.jsx', '.tsx', '.json', '.cjs', '.cts', '.mdx'];
const stylesheetEndings = ['.css', '.scss', '.sass', '.less', '.styl', '.pcss'];
const usualConditions = ['module', 'import', 'require'];

export class Resolver {
  readonly #fromBundler: ResolveOptions['resolve'];
  /** A tsconfig that cannot be read fails every request, so the second does without. */
  readonly #scripts: ResolverFactory[];
  readonly #others: ResolverFactory[];
  readonly #stylesheets: ResolverFactory;
  readonly #known = new Map<string, Promise<string | undefined>>();

  constructor(root: string, { resolve, alias = {}, extensions = [], ...options }: ResolveOptions) {
    const { conditions = [], otherConditions = [] } = options;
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
      conditionNames: ['browser', ...usualConditions, ...conditions],
      mainFields: ['module', 'main'],
    };
    this.#scripts = [new ResolverFactory({ ...forScripts, tsconfig }), new ResolverFactory(forScripts)];
    this.#others = otherConditions.map(
      (names) => new ResolverFactory({ ...forScripts, conditionNames: [...usualConditions, ...names] }),
    );
    this.#stylesheets = new ResolverFactory({
      ...shared,
      extensions: stylesheetEndings,
      conditionNames: ['style', 'sass', ...conditions],
      mainFields: ['style', 'sass', 'main'],
      mainFiles: ['index', '_index'],
      preferRelative: true,
    });
  }

  /** Forgets what it knows of the disk. */
  clear(): void {
    for (const factory of [...this.#scripts, ...this.#others, this.#stylesheets]) factory.clearCache();
    this.#known.clear();
  }

  resolve(request: string, importer: string): Promise<string | undefined> {
    const key = `${dirname(importer)}\0${isStylesheet(importer)}\0${request}`;
    if (!this.#known.has(key)) this.#known.set(key, this.#find(request.replace(/\?.*/, ''), importer));
    return this.#known.get(key)!;
  }

  /** The further files that a package's `exports` give to the other bundles. */
  resolveForOthers(request: string, importer: string): string[] {
    if (!this.#others.length || /^[./]/.test(request) || isStylesheet(importer)) return [];
    const find = (factory: ResolverFactory): string | undefined => factory.sync(dirname(importer), request).path;
    const forBrowser = find(this.#scripts.at(-1)!);
    return this.#others.flatMap((factory) => find(factory) ?? []).filter((file) => file !== forBrowser);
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
    if (file && isFile(file)) return realPath(join(file));
    for (const factory of this.#scripts) {
      const { path } = factory.resolveFileSync(importer, specifier);
      if (path) return path;
    }
    return undefined;
  }
}
