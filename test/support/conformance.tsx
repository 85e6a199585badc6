import { createRef, Fragment } from 'react';
import { flushSync } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { Box, sprinkles } from 'sheer-ui';
import { describe, expect, test, vi } from 'vitest';
import { css } from './page.js';
import { byId, render } from './render.js';

const Forwarding = (props) => <section data-forwarded {...props} />;
const settle = () => new Promise((resolve) => setTimeout(resolve, 20));

/**
 * What every component owes its users. `Around` gives a widget's part its context, and `neighbours`
 * says that the part may have other elements around it.
 */
export function conformance(
  name,
  Component,
  { tag, propsFunction, Around = Fragment, neighbours = Around !== Fragment },
) {
  const subject = (props) => (
    <Around>
      <Component data-subject {...props} />
    </Around>
  );
  const find = () => document.querySelector<HTMLElement>('[data-subject]')!;
  const mount = async (node) => {
    const view = render(node);
    if (neighbours) await settle();
    else expect(view.container.querySelectorAll('*')).toHaveLength(1);
    expect(document.querySelectorAll('[data-subject]')).toHaveLength(1);
    return find();
  };

  describe(name, () => {
    test(`renders one <${tag}>, with its attributes, ref, class and style`, async () => {
      const ref = createRef();
      const node = await mount(subject({ ref, lang: 'cy', className: 'mine', style: { order: 7 } }));
      expect([node.localName, node.lang, node.style.order]).toEqual([tag, 'cy', '7']);
      expect(node.classList).toContain('mine');
      expect(ref.current).toBe(node);
      expect(Component.displayName).toBe(name);
    });

    test('takes style props, which beat its look and stay off the element', async () => {
      const node = await mount(
        subject({ padding: { base: 'small', tablet: 'xlarge' }, display: 'grid', maxWidth: '[123px]', color: '[red]' }),
      );
      expect(['paddingLeft', 'display', 'maxWidth'].map((key) => css(node, key))).toEqual(['32px', 'grid', '123px']);
      expect(node.getAttributeNames().filter((key) => /padding|display|width|color/i.test(key))).toEqual([]);
    });

    test('lets a Sheer class beat its style props', async () => {
      const node = await mount(subject({ padding: 'xlarge', className: sprinkles({ padding: 'small' }) }));
      expect(css(node, 'paddingTop')).toBe('8px');
    });

    test('is hidden by the attribute', async () => {
      expect(css(await mount(subject({ hidden: true, display: { base: 'flex', tablet: 'grid' } })), 'display')).toBe(
        'none',
      );
    });

    test.each([
      ['as a tag', { as: 'section' }],
      ['as a component', { as: Forwarding }],
      ['asChild', { asChild: true, children: <section /> }],
      ['asChild with a component', { asChild: true, children: <Box as="section" /> }],
      ['a render element', { render: <section /> }],
      ['a render function', { render: (props) => <section {...props} /> }],
      ...(neighbours ? [] : [['a function child', { children: (props) => <section {...props} /> }]]),
    ])('composes by %s', async (_, form) => {
      const ref = createRef();
      const onClick = vi.fn();
      const node = await mount(subject({ ...form, ref, onClick, padding: 'large' }));
      expect([node.localName, css(node, 'paddingTop')]).toEqual(['section', '24px']);
      expect(node.getAttributeNames().filter((key) => /^(as|aschild|render)$/.test(key))).toEqual([]);
      expect(ref.current).toBe(node);
      flushSync(() => node.click());
      expect(onClick).toHaveBeenCalledOnce();
    });

    test('yields to the style props of the child that it merges into', async () => {
      const node = await mount(subject({ padding: 'large', render: <Box paddingTop="small" /> }));
      expect([css(node, 'paddingTop'), css(node, 'paddingBottom')]).toEqual(['8px', '24px']);
    });

    test('renders on a server and hydrates', async () => {
      const node = subject({ padding: { base: 'small', tablet: '[5px]' } });
      const host = render(<div id="host" dangerouslySetInnerHTML={{ __html: renderToString(node) }} />);
      const before = find();
      const onRecoverableError = vi.fn();
      const root = hydrateRoot(host.element, node, { onRecoverableError });
      await settle();
      expect([find(), css(before, 'paddingTop')]).toEqual([before, '5px']);
      expect(onRecoverableError).not.toHaveBeenCalled();
      root.unmount();
    });

    if (propsFunction) {
      test('has a props function with the same look', () => {
        render(
          <>
            <Component as="section" id="component" padding="small" />
            <section {...propsFunction({ padding: 'small' }, { id: 'function' })} />
          </>,
        );
        expect(byId('function').className).toBe(byId('component').className);
      });
    }
  });
}
