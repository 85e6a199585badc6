import type { ReactNode } from 'react';
import reference from 'virtual:reference';
import { slug } from './links.js';
import { patterns } from './patterns/patterns.js';

export interface Route {
  path: string;
  title: string;
  /** Its heading in the side navigation. A page without one has the full width. */
  section?: string;
  /** With no section, it is still as wide as a page that has one. */
  wide?: boolean;
  /** It brings its own header. */
  bare?: boolean;
  /** In place of the site's. */
  stylesheet?: string;
  load: () => Promise<ReactNode>;
}

const manual = {
  'getting-started': 'Getting started',
  'style-props': 'Style props',
  composition: 'Composition',
  'own-components': 'Your own components',
  stack: 'Spacing with Stack',
  components: 'Components',
  forms: 'Forms',
  popups: 'Popups',
  brand: 'Your brand',
  theming: 'Theming',
  restyling: 'Restyling components',
  'build-step': 'The build step',
  tokens: 'Your own tokens',
  'token-formats': 'Token formats',
  compiling: 'Compiling',
  'vanilla-extract': 'With vanilla-extract',
  audit: 'Markup audit',
  migrating: 'From other libraries',
  upgrading: 'Upgrading',
  limits: 'Known limits',
  performance: 'Performance',
  architecture: 'Architecture',
  contributing: 'Contributing',
};

const widgets = [...new Set(reference.components.map(({ entry }) => entry))]
  .filter((entry) => entry !== 'index')
  .map((entry) => entry[0]!.toUpperCase() + entry.slice(1));

export const routes: Route[] = [
  { path: '/', title: 'Sheer', load: async () => (await import('./pages/home.js')).homePage() },
  {
    path: '/before-after/',
    title: 'Before and after',
    load: async () => (await import('./pages/before-after.js')).beforeAfterPage(),
  },
  {
    path: '/theme/',
    title: 'Make a theme',
    wide: true,
    load: async () => (await import('./theme/theme-page.js')).themePage(),
  },
  {
    path: '/playground/',
    title: 'Playground',
    wide: true,
    load: async () => (await import('./playground/playground.js')).playgroundPage(),
  },
  {
    path: '/app/',
    title: 'Example app',
    bare: true,
    load: async () => (await import('./app/app.js')).appPage('overview'),
  },
  {
    path: '/app/settings/',
    title: 'Example settings',
    bare: true,
    load: async () => (await import('./app/app.js')).appPage('settings'),
  },
  {
    path: '/dashboard/',
    title: 'Example dashboard',
    bare: true,
    stylesheet: 'dashboard/imports.css',
    load: async () => (await import('./dashboard/dashboard.js')).dashboardPage('/dashboard/'),
  },
  {
    path: '/dashboard/poster/',
    title: 'Example dashboard, in another design',
    bare: true,
    stylesheet: 'poster/imports.css',
    load: async () => (await import('./dashboard/dashboard.js')).dashboardPage('/dashboard/poster/'),
  },
  ...Object.entries(manual).map(([name, title]) => ({
    path: `/docs/${name}/`,
    title,
    section: 'Manual',
    load: async () => (await import('./pages/manual.js')).manualPage(name),
  })),
  ...reference.components
    .filter(({ entry }) => entry === 'index')
    .map((component) => ({
      path: `/components/${slug(component.name)}/`,
      title: component.name,
      section: 'Components',
      load: async () => (await import('./pages/component.js')).componentPage(component),
    })),
  ...widgets.map((title) => ({
    path: `/docs/${slug(title)}/`,
    title,
    section: 'Widgets',
    load: async () => (await import('./pages/component.js')).widgetPage(slug(title)),
  })),
  ...Object.entries(patterns).map(([name, { title }]) => ({
    path: `/patterns/${name}/`,
    title,
    section: 'Patterns',
    load: async () => (await import('./pages/pattern.js')).patternPage(name as keyof typeof patterns),
  })),
  {
    path: '/docs/props/',
    title: 'All props',
    section: 'Reference',
    load: async () => (await import('./pages/manual.js')).manualPage('props'),
  },
  {
    path: '/reference/tokens/',
    title: 'Default tokens',
    section: 'Reference',
    load: async () => (await import('./pages/tokens.js')).tokensPage(),
  },
];
