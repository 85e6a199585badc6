// What the server sends. Some of it names tokens, so those values are unknown at build time.
import type { TokenName, Tone } from 'sheer-ui';

export interface Tile {
  title: string;
  value: string;
  change: number;
  span: 1 | 2;
  color: TokenName<'color'>;
}

export interface Order {
  id: number;
  customer: string;
  status: 'paid' | 'pending' | 'refunded';
  total: number;
  labels: { name: string; background: TokenName<'color'> }[];
}

export interface Member {
  name: string;
  email: string;
  role: string;
  color: TokenName<'color'>;
}

export interface Shop {
  name: string;
  notice?: { text: string; tone: Tone; background: TokenName<'color'> };
  preferences: { density: TokenName<'space'>; textSize: 'small' | 'medium' };
  tiles: Tile[];
  months: { month: string; revenue: number; refunds: number }[];
  channels: { name: string; orders: number }[];
  orders: Order[];
  members: Member[];
}

export async function loadShop(): Promise<Shop> {
  const response = await fetch('/shop.json');
  if (!response.ok) throw new Error(`The shop did not load: ${response.status}.`);
  return (await response.json()) as Shop;
}
