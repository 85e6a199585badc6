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

/** A console message as one text, with each `%s` or the like filled in. */
function consoleText([format, ...values]: unknown[]): string {
  const text = String(format).replace(/%[sdoO]/g, () => (values.length ? String(values.shift()) : ''));
  return [text, ...values.map(String)].join(' ').trim();
}

/** Keeps `autoFocus` and an open dialog from taking the caret out of the editor while the visitor types. */
function focusOnlyWhileInUse(): void {
  // oxlint-disable-next-line typescript/unbound-method -- It is called with its element.
  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (document.hasFocus()) focus.call(this, options);
  };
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
  // The sandbox shows no alert, so its text goes with the warnings.
  window.alert = (text) => console.warn('alert:', text);
  focusOnlyWhileInUse();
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
