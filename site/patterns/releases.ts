// Sample data for the patterns and the dashboard.
export const statuses = ['Planned', 'In progress', 'Blocked', 'Shipped'] as const;
export const teams = ['Web Store', 'Payments API', 'Design System', 'Data Platform'] as const;

export type Status = (typeof statuses)[number];
export type Team = (typeof teams)[number];

export interface Release {
  id: number;
  name: string;
  team: Team;
  status: Status;
  /** From 0 to 100. */
  progress: number;
  /** As `2027-03-14`. */
  due: string;
}

const rows: [name: string, team: number, status: number, progress: number, due: string][] = [
  ['Saved filters', 0, 1, 65, '03-04'],
  ['One-tap checkout', 1, 2, 40, '03-09'],
  ['Dark mode', 2, 3, 100, '02-16'],
  ['Search by region', 3, 1, 80, '03-11'],
  ['Gift cards', 1, 0, 0, '04-20'],
  ['Address autofill', 0, 3, 100, '02-02'],
  ['CSV reports', 3, 1, 30, '03-25'],
  ['New icon set', 2, 0, 10, '04-06'],
  ['Split payments', 1, 1, 55, '03-30'],
  ['Order tracking', 0, 0, 5, '04-13'],
  ['Stock alerts', 3, 2, 70, '03-18'],
  ['Right-to-left layouts', 2, 3, 100, '01-26'],
  ['Refund portal', 1, 0, 0, '05-04'],
  ['Product reviews', 0, 1, 45, '04-01'],
  ['Sales forecast', 3, 0, 15, '05-11'],
  ['Larger touch targets', 2, 1, 90, '03-02'],
  ['Wish lists', 0, 3, 100, '01-19'],
  ['Tax by country', 1, 2, 25, '04-27'],
];

export const sampleReleases: Release[] = rows.map(([name, team, status, progress, due], index) => ({
  id: index + 1,
  name,
  team: teams[team]!,
  status: statuses[status]!,
  progress,
  due: `2027-${due}`,
}));
