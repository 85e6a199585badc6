import { parseArgs } from 'node:util';
import { BuildError } from '../tokens/build-error.js';
import { findFiles } from '../tokens/find-files.js';
import { readPackaged } from './output.js';
import { isWithin, realPath } from './paths.js';
import { Session } from './session.js';
import { sourceGlob } from './app/file-kinds.js';
import { StartFiles } from './app/start-files.js';
import { printSummary } from './summary-lines.js';
import { summarizeCosts, summarizeInput, summarizeOutput, summarizeWholeSheet } from './summary.js';
import { watchSession } from './watch-session.js';

const help = `Usage: sheer build [files…] [options]
       sheer types [files…] [--out <dir>] [--config <file>]

"build" makes a stylesheet and types from your tokens. "types" writes only the
tokens.d.ts that a plugin would. "files" are token files, folders or globs, and
take the place of the config's "sources".

Options:
  -o, --out <dir>         Where to write (default: src/sheer, or sheer)
  -c, --config <file>     The config (default: sheer.config.ts, if there is one)
      --content <globs…>  Keep only the rules that these files and their imports can use
      --exclude <globs…>  Leave these out of --content, unless they are imported
      --prune tight       With --content: keep far fewer, if data holds no objects of conditions
  -w, --watch             Build again when an input changes
      --verbose           List all that was left out, not read or not known, one to a line
  -h, --help              Show this text
  -v, --version           Show the version

Example:
  sheer build tokens --content "src/**/*.tsx"`;

interface Request {
  command: string;
  files: string[];
  content: string[];
  exclude: string[];
  out?: string;
  config?: string;
  prune?: string;
  watch?: boolean;
  verbose?: boolean;
  help?: boolean;
  version?: boolean;
}

function misuse(cause: string): BuildError {
  return new BuildError(undefined, cause, 'See sheer --help.');
}

function parseRequest(args: string[]): Request {
  const options = {
    out: { type: 'string', short: 'o' },
    config: { type: 'string', short: 'c' },
    content: { type: 'string', multiple: true },
    exclude: { type: 'string', multiple: true },
    prune: { type: 'string' },
    watch: { type: 'boolean', short: 'w' },
    verbose: { type: 'boolean' },
    help: { type: 'boolean', short: 'h' },
    version: { type: 'boolean', short: 'v' },
  } as const;
  let parsed;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true, tokens: true });
  } catch (error) {
    throw misuse(`${(error as Error).message.split(/\.\s|\.$/)[0]}.`);
  }

  // Words after `--content` or `--exclude` are its own, since a shell expands an unquoted glob into many.
  const words: string[] = [];
  const { content = [], exclude = [] } = parsed.values;
  const lists: Record<string, string[] | undefined> = { content, exclude };
  let list = words;
  for (const token of parsed.tokens) {
    if (token.kind === 'positional') list.push(token.value);
    else list = (token.kind === 'option' ? lists[token.name] : undefined) ?? words;
  }
  const [command, ...files] = words;
  if (command !== undefined && command !== 'build' && command !== 'types')
    throw misuse(`There is no command "${command}". The commands are "build" and "types".`);
  const { prune } = parsed.values;
  if (prune !== undefined && prune !== 'tight') throw misuse(`--prune takes "tight", and not "${prune}".`);
  if (prune && !content.length) throw misuse('--prune needs --content, which names the files that use the rules.');
  return { help: command === undefined, ...parsed.values, command: command ?? 'build', files, content, exclude };
}

/** The command that was run, with these sources. */
function commandWith({ command, out, config, content, exclude, prune, watch }: Request, sources: string[]): string {
  const words = [
    ...sources,
    ...(out ? ['--out', out] : []),
    ...(config ? ['--config', config] : []),
    ...(prune ? ['--prune', prune] : []),
    ...(watch ? ['--watch'] : []),
    ...(content.length ? ['--content', ...content] : []),
    ...(exclude.length ? ['--exclude', ...exclude] : []),
  ];
  return [
    `sheer ${command}`,
    ...words.map((word) => (/^[\w./-]+$/.test(word) ? word : `"${word.replace(/["$`]/g, '\\$&')}"`)),
  ].join(' ');
}

function contentFiles({ content }: Request, start: StartFiles, { root, sheets }: Session): string[] {
  const isSource = (file: string): boolean =>
    !isWithin(realPath(file), sheets) || !/(styles(\.layer)?\.css|tokens\.d\.ts)$/.test(file);
  const empty = content.find((pattern) => !findFiles(pattern, root, sourceGlob).some(isSource));
  if (empty !== undefined)
    throw new BuildError(
      undefined,
      `--content ${empty} matches no file, so its styles would be pruned away.`,
      'Correct the glob, and put it in quotes.',
    );
  const files = start.list(new Set()).filter(isSource);
  if (files.length) return files;
  throw new BuildError(undefined, '--exclude leaves no file of --content to read.', 'Make its globs narrower.');
}

/**
 * Prints an error in the input, or in reading it, and returns the exit code. Any other error is a bug and is thrown.
 */
function report(error: unknown): number {
  if (!(error instanceof BuildError) && !(error instanceof Error && 'syscall' in error)) throw error;
  console.error(`sheer: ${error.message}`);
  return 1;
}

const idleConditions =
  "The config's conditions get rules only for the uses in your source. Give --content, or use a plugin.";

function createSession(request: Request): Session {
  const root = process.cwd();
  const { content, exclude, config, out, files: sources } = request;
  const start = new StartFiles({ root, content, exclude });
  const app = { start, findFiles: (session: Session) => contentFiles(request, start, session) };
  return new Session({
    root,
    sources,
    ...(config !== undefined && { config }),
    ...(out !== undefined && { out }),
    prune: request.prune ? 'tight' : true,
    verbose: request.verbose ?? false,
    app: content.length ? app : undefined,
    spellSources: (paths) => commandWith(request, paths),
  });
}

async function writeTypes(request: Request): Promise<number> {
  const { content, exclude, watch } = request;
  if (content.length || exclude.length || watch)
    throw misuse('"sheer types" reads no source and runs once, so it takes no --content, --exclude or --watch.');
  console.log(printSummary(summarizeOutput(await createSession(request).writeTypes())));
  return 0;
}

async function build(request: Request): Promise<number> {
  const { content, exclude } = request;
  if (exclude.length && !content.length) throw misuse('--exclude leaves files out of --content, which was not given.');
  const session = createSession(request);

  async function once(): Promise<number> {
    const built = await session.update();
    const { project, isFresh, files } = built;
    const notes = !content.length && Object.keys(project.config.conditions ?? {}).length ? [idleConditions] : [];
    const input = isFresh ? [...summarizeInput(project, request.verbose), ...notes, ...summarizeCosts(built)] : [];
    const advice = content.length ? [] : summarizeWholeSheet(built);
    console.log(printSummary([...input, ...summarizeOutput(files), ...advice]));
    return 0;
  }

  if (!request.watch) return once();
  const rebuild = (): Promise<number> => once().catch(report);
  await rebuild();
  await watchSession(session, { rebuild, persistent: true });
  console.log('Watching for changes.');
  return 0;
}

/** Runs the `sheer` command, and gives its exit code. */
export async function runCommand(args: string[]): Promise<number> {
  try {
    const request = parseRequest(args);
    if (!request.version && !request.help) return await (request.command === 'types' ? writeTypes : build)(request);
    console.log(request.version ? (readPackaged('../package.json') as { version: string }).version : help);
    return 0;
  } catch (error) {
    return report(error);
  }
}
