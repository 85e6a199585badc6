// The floor for any component library: Sheer's tree, with ready class strings.
import '../plain/page.css';
import type { ReactNode } from 'react';
import type { PageProps } from '../../cards.js';

interface Props {
  children: ReactNode;
  className?: string;
}

const looks = ['card look-0', 'card look-1', 'card look-2'];

const Card = ({ children }: Props): ReactNode => children;
const Stack = ({ children, className }: Props): ReactNode => <article className={className}>{children}</article>;
const Heading = ({ children }: Props): ReactNode => <h2 className="title">{children}</h2>;
const Text = ({ children, className }: Props): ReactNode => <p className={className}>{children}</p>;
const Inline = ({ children }: Props): ReactNode => <div className="row">{children}</div>;
const Badge = ({ children }: Props): ReactNode => <span className="badge">{children}</span>;

export function Page({ cards }: PageProps): ReactNode {
  return cards.map((card) => (
    <Card key={card.id}>
      <Stack className={looks[card.look]!}>
        <Heading>{card.title}</Heading>
        <Text className="subtitle">{card.subtitle}</Text>
        <Text className="body">{card.body}</Text>
        <Inline>
          <Badge>{card.badges[0]}</Badge>
          <Badge>{card.badges[1]}</Badge>
        </Inline>
      </Stack>
    </Card>
  ));
}
