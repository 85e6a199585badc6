// React's build for Server Components, where a widget is a reference that throws when it is read.
import { expect, test } from 'vitest';
import { mustRun } from '../../support/run.js';

/** For each of some Fields' children, the name of the element that gets the label's id. */
function labelled(source) {
  const script = `
    import { createElement as h, Fragment } from 'react';
    import { Field, Input } from 'sheer-ui';
    import * as React from 'react';
    React.__SERVER_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE.H = { useId: () => 'it' };
    const client = (name) => new Proxy(Object.assign(() => {}, { $$id: 'widgets.js#' + name }), {
      get(target, key) {
        if (!['$$id', '$$typeof', 'name', 'displayName', 'defaultProps'].includes(key)) throw new Error('Read ' + String(key));
        return target[key];
      },
    });
    const [PopoverProvider, PopoverDisclosure, Popover, Tooltip, Swatch] =
      ['PopoverProvider', 'PopoverDisclosure', 'Popover', 'Tooltip', 'Swatch'].map(client);
    const popover = h(PopoverProvider, null, h(PopoverDisclosure), h(Popover, null, h(Input)));
    const takers = (node) => [node].flat(9).filter((one) => one?.props).flatMap(({ type, props }) =>
      props.id === 'it' ? (type.$$id ?? type.displayName) : takers(props.children));
    console.log(JSON.stringify([${source}].flatMap((children) => {
      const parts = Field({ label: 'Colour', children }).props.children;
      return takers(parts.type(parts.props));
    })));`;
  return JSON.parse(mustRun(process.execPath, ['--conditions=react-server', '--input-type=module', '-e', script]));
}

test("it tells a popup by its name, but still finds a control in another library's provider of that name", () => {
  expect(labelled('popover, h(Fragment, null, popover, h(Swatch)), h(Tooltip, null, h(Input))')).toEqual([
    'widgets.js#PopoverDisclosure',
    'widgets.js#Swatch',
    'Input',
  ]);
});
