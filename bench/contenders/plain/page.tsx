import type { ReactNode } from 'react';
import type { PageProps } from '../../cards.js';
import './page.css';

const looks = ['card look-0', 'card look-1', 'card look-2'];

export function Page({ cards }: PageProps): ReactNode {
  return cards.map((card) => (
    <article key={card.id} className={looks[card.look]}>
      <h2 className="title">{card.title}</h2>
      <p className="subtitle">{card.subtitle}</p>
      <p className="body">{card.body}</p>
      <div className="row">
        <span className="badge">{card.badges[0]}</span>
        <span className="badge">{card.badges[1]}</span>
      </div>
    </article>
  ));
}
