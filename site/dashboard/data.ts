import type { Team } from '../patterns/releases.js';

export interface Figure {
  label: string;
  value: string;
  change: string;
  isGood: boolean;
  /** The last twelve days, in quarters of the tallest bar. */
  days: readonly (1 | 2 | 3 | 4)[];
}

export interface Deployment {
  id: string;
  title: string;
  branch: string;
  status: Status;
  age: string;
  teams: readonly Team[];
}

export type Status = 'Ready' | 'Building' | 'Failed';

export const figures: readonly Figure[] = [
  { label: 'Requests', value: '2.4M', change: '+12%', isGood: true, days: [1, 2, 2, 3, 2, 2, 3, 3, 2, 3, 4, 4] },
  { label: 'Median response', value: '84 ms', change: '−6%', isGood: true, days: [4, 3, 4, 3, 3, 3, 2, 3, 2, 2, 2, 2] },
  { label: 'Error rate', value: '0.31%', change: '+0.08', isGood: false, days: [1, 1, 2, 1, 1, 1, 2, 1, 2, 4, 3, 2] },
  { label: 'Build time', value: '112 s', change: '−14%', isGood: true, days: [3, 4, 4, 3, 3, 2, 3, 2, 2, 2, 1, 2] },
];

export const deployments: readonly Deployment[] = [
  {
    id: '9f3c2e1',
    title: 'Add saved filters to the orders table',
    branch: 'saved-filters',
    status: 'Building',
    age: '1 min',
    teams: ['Web Store', 'Design System'],
  },
  {
    id: '41b7a90',
    title: 'Cache the product search by region and by currency',
    branch: 'main',
    status: 'Ready',
    age: '26 min',
    teams: ['Payments API', 'Data Platform', 'Web Store'],
  },
  {
    id: 'c08d5f4',
    title: 'Move checkout to the new payments API',
    branch: 'payments',
    status: 'Failed',
    age: '2 h',
    teams: ['Payments API'],
  },
  {
    id: '7e21b6d',
    title: 'Fix the focus order in the address form',
    branch: 'main',
    status: 'Ready',
    age: '5 h',
    teams: ['Design System', 'Web Store'],
  },
  {
    id: 'b5a94c3',
    title: 'Export reports as CSV',
    branch: 'reports',
    status: 'Ready',
    age: '1 d',
    teams: ['Data Platform', 'Payments API'],
  },
  {
    id: '2d6f8a7',
    title: 'Serve images in modern formats',
    branch: 'main',
    status: 'Ready',
    age: '2 d',
    teams: ['Web Store'],
  },
];

export const usage = [
  { label: 'Bandwidth', amount: '750 of 1,000 GB', share: 0.75 },
  { label: 'Build minutes', amount: '2,000 of 6,000', share: 0.33 },
  { label: 'Storage', amount: '25 of 100 GB', share: 0.25 },
] as const;
