import { Actions, Panel, QuietCard, Row, Save, Search, Well } from 'house-ui';
import { createRoot } from 'react-dom/client';
import { Text } from 'sheer-ui';
import { MenuItem } from 'sheer-ui/menu';
import 'sheer-ui/styles.css';

declare module 'sheer-ui' {
  interface Register {
    space: 'gutter';
  }
}

createRoot(document.getElementById('root')!).render(
  <Panel as="main">
    <Row padding="small" id="row">
      <Search aria-label="Search" />
      <Save busy asChild>
        <a href="#saved">Save</a>
      </Save>
      <Actions>Rename</Actions>
    </Row>
    <Well as={Text} size="small" />
  </Panel>,
);

export const typesOnly = () => [
  // The app's own token reaches the library's props.
  <Row padding="gutter" />,
  <QuietCard margin="-gutter" />,
  <MenuItem hideOnClick={false} onClick={(event) => event.pageX} />,
  // @ts-expect-error: no such token
  <Save padding="huge" />,
  // @ts-expect-error: a div has no href
  <Panel href="/" />,
  // @ts-expect-error: no such token
  <Actions padding="huge" />,
  // @ts-expect-error: no such token
  <MenuItem padding="huge" />,
];
