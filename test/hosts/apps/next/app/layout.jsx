import 'sheer-ui/styles.css';
import { Theme, ThemeScript } from 'sheer-ui';

export default function Layout({ children }) {
  return (
    <Theme as="html" lang="en" mode="light">
      <head>
        <ThemeScript />
      </head>
      <body>{children}</body>
    </Theme>
  );
}
