export const fractions = [
  '1/2',
  '1/3',
  '2/3',
  '1/4',
  '3/4',
  '1/5',
  '2/5',
  '3/5',
  '4/5',
  '1/6',
  '5/6',
  '1/12',
  '5/12',
  '7/12',
  '11/12',
] as const;

export type Fraction = (typeof fractions)[number];
