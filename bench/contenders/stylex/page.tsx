import * as stylex from '@stylexjs/stylex';
import type { ReactNode } from 'react';
import type { PageProps } from '../../cards.js';

const styles = stylex.create({
  card: {
    display: 'flex',
    flexDirection: 'column',
    borderWidth: 1,
    borderStyle: 'solid',
    borderColor: '#dfe1e8',
    borderRadius: 12,
    fontFamily: 'Inter, system-ui, sans-serif',
    lineHeight: 1.5,
  },
  title: { margin: 0, fontSize: 24, fontWeight: 600 },
  subtitle: { marginTop: 4, marginBottom: 0, color: '#595e6d' },
  body: { marginTop: 16, marginBottom: 0 },
  row: { display: 'flex', flexWrap: 'wrap', gap: 8, marginTop: 16 },
  badge: {
    paddingBlock: 2,
    paddingInline: 8,
    borderRadius: 9999,
    backgroundColor: '#f0f1f5',
    fontSize: 12,
    fontWeight: 500,
  },
  look0: { padding: { default: 8, '@media (min-width: 48em)': 16 }, backgroundColor: '#fff' },
  look1: { padding: { default: 16, '@media (min-width: 48em)': 24 }, backgroundColor: '#f0f1f5' },
  look2: { padding: { default: 24, '@media (min-width: 48em)': 32 }, backgroundColor: '#e8e9fa' },
});
const looks = [styles.look0, styles.look1, styles.look2];

export function Page({ cards }: PageProps): ReactNode {
  return cards.map((card) => (
    <article key={card.id} {...stylex.props(styles.card, looks[card.look])}>
      <h2 {...stylex.props(styles.title)}>{card.title}</h2>
      <p {...stylex.props(styles.subtitle)}>{card.subtitle}</p>
      <p {...stylex.props(styles.body)}>{card.body}</p>
      <div {...stylex.props(styles.row)}>
        <span {...stylex.props(styles.badge)}>{card.badges[0]}</span>
        <span {...stylex.props(styles.badge)}>{card.badges[1]}</span>
      </div>
    </article>
  ));
}
