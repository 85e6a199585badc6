// Compiles a whole app before webpack or Turbopack loads any of it, since their loaders may run in another process.
import { AppCompiler, type TextOf } from './app-compiler.js';
import type { SheerOptions } from './options.js';
import type { Session } from './session.js';

export interface CompiledFile {
  /** What it was compiled from. */
  text: string;
  code: string;
  /** A source map, as JSON. */
  map: string;
  /** Whether it compiles to the same with what the build made of its imports. */
  holds(textOf: TextOf): Promise<boolean>;
}

export type CompiledFiles = ReadonlyMap<string, CompiledFile>;

/** For a production build, once the session is up to date. */
export async function compileApp(
  session: Session,
  options: SheerOptions,
  log: (message: string) => void,
): Promise<CompiledFiles> {
  const files = new Map<string, CompiledFile>();
  if (options.compile === false) return files;

  const compiler = await AppCompiler.open(session, options, log);
  for (const file of session.sourcePaths().toSorted()) {
    const { rewritten } = compiler.compileAsRead(file);
    if (!rewritten) continue;
    const text = compiler.textOf(file)!;
    const holds = async (textOf: TextOf): Promise<boolean> => {
      const loaded: TextOf = async (link) => {
        const built = await textOf(link);
        return built !== undefined && compiler.readsAsWritten(link.file) ? compiler.textOf(link.file) : built;
      };
      return (await compiler.compileAsLoaded(file, text, loaded)).rewritten?.code === rewritten.code;
    };
    files.set(file, { text, code: rewritten.code, map: rewritten.map.toString(), holds });
  }
  if (options.listUncompiled) log(compiler.report());
  return files;
}
