// A name that Sheer took after a release still reaches a component of the app's own.
import { renderToStaticMarkup as html } from 'react-dom/server';
import { Button, Container, Stack } from 'sheer-ui';
import { describe, expect, test, vi } from 'vitest';

const forms = {
  as: (Foreign) => ({ as: Foreign }),
  asChild: (Foreign) => ({ asChild: true, children: <Foreign>Go</Foreign> }),
  render: (Foreign) => ({ render: <Foreign /> }),
};

describe.each(Object.keys(forms))('by %s', (form) => {
  function received(Component, props) {
    const Foreign = vi.fn((_props) => null);
    html(<Component {...{ children: 'Go', ...props, ...forms[form](Foreign) }} />);
    const { children: _, ...rest } = Foreign.mock.calls[0][0];
    return rest;
  }

  test.each(['lazy', '', 0, 2, { delay: 1 }, () => null])('a loading or dividers of %j is no flag', (value) => {
    expect(received(Button, { loading: value })).toEqual({ className: 'sh-Button', loading: value });
    expect(received(Stack, { dividers: value })).toEqual({ className: 'sh-Stack', dividers: value });
  });

  test.each([true, false, null])('%j is a flag', (value) => {
    const [button, stack] = [received(Button, { loading: value }), received(Stack, { dividers: value })];
    expect(['loading' in button, 'dividers' in stack]).toEqual([false, false]);
    expect([button['aria-busy'], stack.className.includes('dividers')]).toEqual([value || undefined, Boolean(value)]);
  });

  test.each([{}, { href: '/next' }, { to: '/next' }])('disabled arrives beside %j', (address) => {
    expect(received(Button, { disabled: true, ...address })).toMatchObject({ disabled: true, ...address });
  });

  test('the names of internal props are free', () => {
    expect(received(Button, { iconOnly: true })).toEqual({ className: 'sh-Button', iconOnly: true });
    expect(received(Stack, { realGap: 'small' })).toEqual({ className: 'sh-Stack', realGap: 'small' });
  });
});

test('an internal prop and a foreign one of its name both hold', () => {
  const Foreign = ({ className, iconOnly, realGap }) => <i className={className} title={iconOnly ?? realGap} />;
  expect(html(<Button as={Foreign} iconOnly="mine" icon={<svg />} aria-label="Close" />)).toBe(
    '<i class="sh-Button sh-Button_iconOnly-true" title="mine"></i>',
  );
  expect(
    html(
      <Stack as={Foreign} realGap="mine" direction="row" spacing={['small']}>
        <b />
        <Container />
      </Stack>,
    ),
  ).toMatch(/sh-columnGap-small.*title="mine"/);
});

test('a tag gets them only if it can have a use for them', () => {
  expect(html(<Button as="img" loading="lazy" />)).toBe('<img loading="lazy" class="sh-Button"/>');
  expect(html(<Button as="my-button" disabled loading="lazy" />)).toMatch(/ disabled="" loading="lazy"/);
  expect(html(<Button as="div" disabled />)).not.toContain(' disabled');
  expect(html(<Stack dividers={3} />)).toBe(html(<Stack dividers />));
});
