import 'sheer-ui/styles.css';
import { Theme } from 'sheer-ui';

export default function Layout({ children }) {
  return (
    <Theme as="html" lang="en" mode="light">
      <body>{children}</body>
    </Theme>
  );
}
