import type { ReactNode } from 'react';
import { Breadcrumbs } from './breadcrumbs.js';

const ancestors = [
  { label: 'Storefront', href: '#storefront' },
  { label: 'Releases', href: '#releases' },
];

export default function Demo(): ReactNode {
  return <Breadcrumbs ancestors={ancestors} current="Saved filters" />;
}
