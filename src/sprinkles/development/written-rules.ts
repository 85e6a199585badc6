// Development only. A stylesheet that was made from an app's source has rules for that app's uses and no others,
// so what is valid is looked up in the stylesheet itself: the page's, or on a development server the file.

/** The class of the rule that ends such a stylesheet. No element has it. */
export const fromSourceClass = 'sh-from-source';

/** The environment variable in which a plugin leaves the path of the stylesheet: a line for each server in the process. */
export const serverStylesheetVariable = 'SHEER_STYLESHEET';

/** Reached through `globalThis` so that no bundler takes this module for one that needs Node. */
export function nodeProcess(): Partial<NodeJS.Process> | undefined {
  return Reflect.get(globalThis, 'process') as Partial<NodeJS.Process> | undefined;
}

const classesIn = (text: string): string[] => text.match(/(?<=\.)sh-[\w-]+/g) ?? [];

function selectorsIn(rules: CSSRuleList): string[] {
  return Array.from(rules).flatMap((rule) => {
    const { selectorText = '', cssRules, styleSheet } = rule as Partial<CSSStyleRule & CSSImportRule>;
    const inner = cssRules ?? styleSheet?.cssRules;
    return inner?.length ? [selectorText, ...selectorsIn(inner)] : selectorText;
  });
}

function classesInPage(): string[] {
  return Array.from(document.styleSheets).flatMap((sheet) => {
    try {
      return classesIn(selectorsIn(sheet.cssRules).join());
    } catch {
      // A sheet from another origin cannot be read.
      return [];
    }
  });
}

function classesOnServer(): string[] {
  const node = nodeProcess();
  const files = node?.env?.[serverStylesheetVariable]?.split('\n').filter(Boolean) ?? [];
  try {
    return files.flatMap((file) => classesIn(node?.getBuiltinModule?.('node:fs').readFileSync(file, 'utf8') ?? ''));
  } catch {
    return [];
  }
}

let latest: { classes: ReadonlySet<string>; at: number } | undefined;

/** The classes that have rules, if the stylesheet was made from the source. One reading serves a whole render. */
function writtenClasses(): ReadonlySet<string> | undefined {
  if (!latest || Date.now() - latest.at > 250) {
    const classes = new Set(typeof document === 'undefined' ? classesOnServer() : classesInPage());
    latest = { classes, at: Date.now() };
  }
  return latest.classes.has(fromSourceClass) ? latest.classes : undefined;
}

/** After an edit, the code may arrive before the stylesheet does. */
const patience = 2000;

/** Until then, it is the first render, for which the stylesheet was there in time. */
let firstRenderEnds: number | undefined;

/**
 * If the stylesheet was made from the source, gives `true`, and calls back once it is clear that it has no rule
 * for a class.
 */
export function whenRuleIsMissing(name: string, callback: () => void): boolean {
  const classes = writtenClasses();
  if (!classes) return false;
  firstRenderEnds ??= Date.now() + 500;
  if (classes.has(name)) return true;
  if (Date.now() < firstRenderEnds) callback();
  else {
    const timer: unknown = setTimeout(() => writtenClasses()?.has(name) === false && callback(), patience);
    (timer as Partial<NodeJS.Timeout>).unref?.();
  }
  return true;
}

/** Whether the stylesheet has a rule under a condition of the project's. */
export function hasRuleUnder(condition: string): boolean {
  return [...(writtenClasses() ?? [])].some((name) => name.startsWith(`sh-${condition}_`));
}

/** Whether the page has one of Sheer's whole stylesheets, and that has no rule for a class. */
export function isMissingInPage(name: string): boolean {
  const classes = typeof document === 'undefined' ? [] : classesInPage();
  return classes.includes('sh-display-none') && !classes.includes(name);
}
