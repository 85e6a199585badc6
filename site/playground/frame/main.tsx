// The script of the playground's sandboxed frame: it renders one version of the source, and reports on the result.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { themeProps } from 'sheer-ui';
import { auditMarkup } from 'sheer-ui/audit';
import { formatHtml } from '../../parts/format-html.js';
import type { Failure, Mode, Report, Request } from '../messages.js';
import { describeFailure, evaluate } from './evaluate.js';

const warnings = new Set<string>();
let failure: Failure | undefined;

function setMode(mode: Mode): void {
  const { className, ...attributes } = themeProps({ mode });
  document.documentElement.className = className ?? '';
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('data-')) document.documentElement.setAttribute(name, String(value));
  }
}

function report(): Report {
  const audit = auditMarkup(document.body).map(({ rule, message }) => ({ label: rule, message }));
  return {
    ...formatHtml(document.body.innerHTML, 72),
    findings: [...audit, ...[...warnings].map((message) => ({ label: 'warning', message }))],
    failure,
  };
}

/** Fills in the `%s` of a console message. */
function consoleText([format, ...values]: unknown[]): string {
  return String(format)
    .replace(/%s/g, () => (values.length ? String(values.shift()) : ''))
    .trim();
}

function run(source: string, port: MessagePort): void {
  let timer: number | undefined;
  function reportSoon(): void {
    timer ??= window.setTimeout(() => {
      timer = undefined;
      port.postMessage(report());
    }, 30);
  }
  function fail(error: unknown): void {
    failure ??= describeFailure(error);
    reportSoon();
  }

  console.warn = console.error = (...values: unknown[]) => {
    warnings.add(consoleText(values));
    reportSoon();
  };
  addEventListener('error', (event) => [event.preventDefault(), fail(event.error ?? event.message)]);
  addEventListener('unhandledrejection', (event) => [event.preventDefault(), fail(event.reason)]);
  // A link or a form would take the frame to another page.
  addEventListener('click', (event) => (event.target as Element).closest('a[href]') && event.preventDefault());
  addEventListener(
    'submit',
    (event) => (event.target as HTMLFormElement).method !== 'dialog' && event.preventDefault(),
  );
  const everything = { subtree: true, childList: true, attributes: true, characterData: true };
  new MutationObserver(reportSoon).observe(document.body, everything);

  try {
    const element = evaluate(source);
    flushSync(() => createRoot(document.body, { onUncaughtError: fail }).render(element));
    reportSoon();
  } catch (error) {
    fail(error);
  }
}

// The page sends a port, which the source cannot reach, and then its requests through that.
addEventListener(
  'message',
  ({ ports: [port] }) => {
    let hasRun = false;
    port!.addEventListener('message', ({ data }: MessageEvent<Request>) => {
      setMode(data.mode);
      if (!hasRun) run(data.source, port!);
      hasRun = true;
    });
    port!.start();
  },
  { once: true },
);
