// A list that wraps.
import { Badge, Inline } from 'sheer-ui';

export default function Example() {
  return (
    <Inline as="ul" spacing="small">
      {['Tokens', 'Layout', 'Themes', 'Widgets'].map((topic) => (
        <Badge as="li" key={topic} size="large">
          {topic}
        </Badge>
      ))}
    </Inline>
  );
}
