import type { Tone } from 'sheer-ui';

export const statusTones = { Paid: 'positive', Sent: 'accent', Overdue: 'critical', Draft: 'neutral' } satisfies Record<
  string,
  Tone
>;

export type Status = keyof typeof statusTones;

export interface Invoice {
  number: number;
  project: string;
  amount: number;
  status: Status;
  due?: string;
}

export const sampleInvoices: Invoice[] = [
  { number: 209, project: 'Brand refresh', amount: 8400, status: 'Sent', due: 'Due 14 March' },
  { number: 208, project: 'Café menu boards', amount: 1250, status: 'Overdue', due: 'Was due 2 February' },
  { number: 207, project: 'Checkout redesign', amount: 12600, status: 'Paid' },
  { number: 206, project: 'Design token audit', amount: 3200, status: 'Sent', due: 'Due 28 February' },
  { number: 205, project: 'Icon library', amount: 4750, status: 'Draft' },
  { number: 204, project: 'Onboarding study', amount: 5900, status: 'Paid' },
];

export const orders = {
  Newest: (a, b) => b.number - a.number,
  Largest: (a, b) => b.amount - a.amount,
  Project: (a, b) => a.project.localeCompare(b.project, 'en'),
} satisfies Record<string, (a: Invoice, b: Invoice) => number>;

export function money(amount: number): string {
  return `$${amount.toLocaleString('en')}`;
}
