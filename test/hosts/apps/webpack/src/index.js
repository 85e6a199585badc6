import 'sheer-ui/styles.css';
import { look } from 'looks';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { Card } from 'sheer-ui';

createRoot(document.getElementById('root')).render(
  createElement(Card, { as: 'main', padding: 'snug', gap: 'small', ...look }),
);
