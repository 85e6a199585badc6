import { isValidElement, type ReactNode } from 'react';
import { addToast, dismissToast, getToasts, type ToastId, type ToastOptions } from './toast-store.js';

/** A message, or a function that makes one from how a promise ended. */
type Outcome<Result> = ReactNode | ((result: Result) => ReactNode);

export interface ToastPromiseOptions<Value> extends Omit<ToastOptions, 'tone'> {
  loading: ReactNode;
  /** With none, the toast just closes. */
  success?: Outcome<Value>;
  /** With none, the toast shows the error's own message. */
  error?: Outcome<unknown>;
}

interface ToastFunction {
  /** Shows a toast, and gives its id. */
  (message: ReactNode, options?: ToastOptions): ToastId;
  /** Shows a toast with the `positive` tone. */
  success: (message: ReactNode, options?: ToastOptions) => ToastId;
  /** Shows a toast with the `critical` tone. The message may be an `Error`. */
  error: (message: ReactNode | Error, options?: ToastOptions) => ToastId;
  /** Shows a spinner until a promise settles, and then how it ended. It gives the promise back. */
  promise: <Value>(
    work: PromiseLike<Value> | (() => PromiseLike<Value>),
    options: ToastPromiseOptions<Value>,
  ) => Promise<Value>;
  /** Closes one toast, or with no id all of them. */
  dismiss: (id?: ToastId) => void;
}

let count = 0;

const newId = (): string => `sheer-toast-${++count}`;

/** What a `catch` gets is often an object, on which React would throw and take the page down. */
function asContent(value: unknown): ReactNode {
  if (typeof value !== 'object' || !value || isValidElement(value)) return value as ReactNode;
  if (Array.isArray(value)) return value.map(asContent);
  return 'message' in value ? asContent(value.message) : JSON.stringify(value);
}

function show(message: unknown, options: ToastOptions & { isLoading?: boolean } = {}): ToastId {
  const id = options.id ?? newId();
  addToast({ ...options, id, message: asContent(message), description: asContent(options.description) });
  return id;
}

function follow<Value>(
  work: PromiseLike<Value> | (() => PromiseLike<Value>),
  { loading, success, error, ...options }: ToastPromiseOptions<Value>,
): Promise<Value> {
  const id = show(loading, { id: options.id, duration: Infinity, isLoading: true });
  const promise = new Promise<Value>((resolve) => resolve(typeof work === 'function' ? work() : work));
  const read = <Result>(outcome: Outcome<Result>, result: Result): ReactNode =>
    typeof outcome === 'function' ? outcome(result) : outcome;

  function succeed(value: Value): void {
    const message = read(success, value);
    const isOpen = getToasts().some((toast) => toast.id === id && !toast.isLeaving);
    if (message && isOpen) show(message, { ...options, id, tone: 'positive' });
    else dismissToast(id);
  }
  // A failure shows even if the user has closed the spinner.
  const fail = (reason: unknown): ToastId => show(reason, { duration: options.duration, id, tone: 'critical' });

  promise
    .then(succeed)
    .catch((reason: unknown) => fail(read(error, reason) ?? reason))
    .catch(fail);
  return promise;
}

/**
 * Shows a short message in the page's Toaster. Call it from anywhere in the browser. On a server it does nothing.
 *
 * @example toast('Invoice deleted', { action: { label: 'Undo', onClick: restore } });
 */
export const toast: ToastFunction = /* @__PURE__ */ Object.assign(
  (message: ReactNode, options?: ToastOptions) => show(message, options),
  {
    success: (message: ReactNode, options?: ToastOptions) => show(message, { tone: 'positive', ...options }),
    error: (message: ReactNode | Error, options?: ToastOptions) => show(message, { tone: 'critical', ...options }),
    promise: follow,
    // As an event handler it gets the event.
    dismiss: (id?: ToastId) => dismissToast(typeof id === 'object' ? undefined : id),
  },
);
