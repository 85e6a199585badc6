import { Input, Stack } from 'sheer-ui';
import { DialogDescription, DialogDismiss, DialogHeading } from 'sheer-ui/dialog';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { violations } from '../../support/axe.js';
import { active, walk } from '../../support/keys.js';
import { css } from '../../support/page.js';
import { byId, render } from '../../support/render.js';
import { openPanel, panels } from '../panels.js';
import { clickBlank, isGone } from '../popups.js';

const { Panel } = panels.Drawer;

/** The edges of the window that the drawer touches. */
function edges() {
  const { top, right, bottom, left } = byId('panel').getBoundingClientRect();
  const gaps = { top, right: innerWidth - right, bottom: innerHeight - bottom, left };
  return Object.keys(gaps)
    .filter((side) => Math.abs(gaps[side]) < 1)
    .join(' ');
}

test.each([
  [undefined, 'ltr', 'top right bottom', '100%'],
  ['end', 'rtl', 'top bottom left', '-100%'],
  ['start', 'ltr', 'top bottom left', '-100%'],
  ['start', 'rtl', 'top right bottom', '100%'],
  ['top', 'rtl', 'top right left', '0px -100%'],
  ['bottom', 'ltr', 'right bottom left', '0px 100%'],
])('at the side %s in %s text it touches %s, and slides in from there', async (side, dir, touched, from) => {
  render(
    <div dir={dir}>
      <Panel side={side} as={Stack} spacing="small">
        <Input aria-label="Name" />
      </Panel>
    </div>,
  );
  await openPanel();
  expect([byId('panel').localName, byId('panel').matches(':modal'), edges()]).toEqual(['dialog', true, touched]);
  byId('panel').style.translate = 'var(--sh-from)';
  expect(css(byId('panel'), 'translate')).toBe(from);
});

test('it has the parts and the keys of a Dialog', async () => {
  render(
    <Panel aria-label={undefined}>
      <DialogHeading>Edit</DialogHeading>
      <DialogDescription>Change the name.</DialogDescription>
      <Input aria-label="Name" />
      <DialogDismiss />
    </Panel>,
  );
  await openPanel();
  expect([active(), byId(byId('panel').getAttribute('aria-labelledby')).textContent]).toEqual(['Name', 'Edit']);
  expect(await violations()).toEqual([]);
  await walk('Tab: Close', 'Escape: Open');
  await isGone('panel');
});

test.each(['end', 'top'])(
  'on a phone, one at the %s leaves some of the page to tap, and long content scrolls',
  async (side) => {
    await page.viewport(320, 800);
    render(
      <Panel side={side}>
        <div style={{ height: 2000 }} />
      </Panel>,
    );
    await openPanel();
    const { offsetWidth, offsetHeight, scrollHeight } = byId('panel');
    expect([offsetWidth, offsetHeight]).toEqual(side === 'end' ? [280, 800] : [320, 760]);
    expect(scrollHeight).toBeGreaterThan(2000);
    await clickBlank();
    await isGone('panel');
  },
);
