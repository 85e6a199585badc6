import { parseArgs } from 'node:util';
import { BuildError } from '../tokens/build-error.js';
import { baseOf, findFiles } from '../tokens/find-files.js';
import { readPackaged } from './output.js';
import { Session } from './session.js';
import { sourceGlob } from './app/file-kinds.js';
import { summarizeCosts, summarizeInput, summarizeOutput } from './summary.js';
import { watchSession } from './watch-session.js';
import { isWithin } from './watch.js';

const help = `Usage: sheer build [files…] [options]

Makes a stylesheet and types from your tokens. "files" are token files, folders
or globs, and take the place of the config's "sources".

Options:
  -o, --out <dir>         Where to write (default: src/sheer, or sheer)
  -c, --config <file>     The config (default: sheer.config.ts, if there is one)
      --content <globs…>  Keep only the rules that these files and their imports can use
  -w, --watch             Build again when an input changes
      --verbose           List all that was left out or not read, one to a line
  -h, --help              Show this text
  -v, --version           Show the version

Example:
  sheer build tokens --content "src/**/*.tsx"`;

interface Request {
  files: string[];
  content: string[];
  out?: string;
  config?: string;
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

  // Words after `--content` are its own, since a shell expands an unquoted glob into many.
  const words: string[] = [];
  const content = parsed.values.content ?? [];
  let list = words;
  for (const token of parsed.tokens) {
    if (token.kind === 'positional') list.push(token.value);
    else list = token.kind === 'option' && token.name === 'content' ? content : words;
  }
  const [command, ...files] = words;
  if (command !== undefined && command !== 'build')
    throw misuse(`There is no command "${command}". The command is "build".`);
  return { help: command === undefined, ...parsed.values, files, content };
}

/** The command that was run, with these sources. */
function commandWith({ out, config, content, watch }: Request, sources: string[]): string {
  const words = [
    ...sources,
    ...(out ? ['--out', out] : []),
    ...(config ? ['--config', config] : []),
    ...(watch ? ['--watch'] : []),
    ...(content.length ? ['--content', ...content] : []),
  ];
  return [
    'sheer build',
    ...words.map((word) => (/^[\w./-]+$/.test(word) ? word : `"${word.replace(/["$`]/g, '\\$&')}"`)),
  ].join(' ');
}

function contentFiles(patterns: string[], root: string, out: string): string[] {
  return patterns.flatMap((pattern) => {
    const files = findFiles(pattern, root, sourceGlob).filter(
      (file) => !isWithin(file, out) || !/(styles(\.layer)?\.css|tokens\.d\.ts)$/.test(file),
    );
    if (files.length) return files;
    throw new BuildError(
      undefined,
      `--content ${pattern} matches no file, so its styles would be pruned away.`,
      'Correct the glob, and put it in quotes.',
    );
  });
}

/** Shows a fault in the input, or in reading it, and gives the exit code. Any other error is a bug and is thrown. */
function report(error: unknown): number {
  if (!(error instanceof BuildError) && !(error instanceof Error && 'syscall' in error)) throw error;
  console.error(`sheer: ${error.message}`);
  return 1;
}

const idleConditions =
  "The config's conditions have no rules, since those are made for uses. Give --content, or use a plugin.";

async function build(request: Request): Promise<number> {
  const root = process.cwd();
  const { content, config, out, files: sources } = request;
  const app = {
    findFiles: (session: Session) => contentFiles(content, root, session.out),
    folders: content.map((pattern) => baseOf(pattern, root)),
  };
  const session = new Session({
    root,
    sources,
    ...(config !== undefined && { config }),
    ...(out !== undefined && { out }),
    app: content.length ? app : undefined,
    spellSources: (paths) => commandWith(request, paths),
  });

  async function once(): Promise<number> {
    const built = await session.update();
    const { project, isFresh, files } = built;
    const notes = !content.length && Object.keys(project.config.conditions ?? {}).length ? [idleConditions] : [];
    const input = isFresh ? [...summarizeInput(project, request.verbose), ...notes, ...summarizeCosts(built)] : [];
    console.log([...input, ...summarizeOutput(files)].join('\n'));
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
    if (!request.version && !request.help) return await build(request);
    console.log(request.version ? (readPackaged('../package.json') as { version: string }).version : help);
    return 0;
  } catch (error) {
    return report(error);
  }
}
