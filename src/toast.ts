'use client';

export { toast, type ToastPromiseOptions } from './widgets/toast/toast.js';
export type { ToastAction, ToastId, ToastOptions } from './widgets/toast/toast-store.js';
export { Toaster, type ToasterOptions, type ToasterProps } from './widgets/toast/toaster.js';
