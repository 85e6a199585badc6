import { Button } from 'sheer-ui';
import { Toolbar, ToolbarItem } from 'sheer-ui/toolbar';
import { Tooltip, TooltipAnchor, TooltipProvider } from 'sheer-ui/tooltip';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { walk } from '../../support/keys.js';
import { byId, render } from '../../support/render.js';
import { isGone, isShown, named, staysOpen } from '../popups.js';

const Hinted = ({ name, as }) => (
  <TooltipProvider showTimeout={0} hideTimeout={200}>
    <TooltipAnchor as={as}>{name}</TooltipAnchor>
    <Tooltip id={name}>About {name}</Tooltip>
  </TooltipProvider>
);

test('follows the keyboard focus, and describes its anchor while it shows', async () => {
  render(
    <Toolbar aria-label="Format">
      <Hinted name="bold" as={ToolbarItem} />
      <Hinted name="italic" as={ToolbarItem} />
    </Toolbar>,
  );
  await walk('Tab: bold');
  await isShown('bold');
  expect(byId('bold').role).toBe('tooltip');
  await expect.element(named('bold')).toHaveAccessibleDescription('About bold');
  await walk('ArrowRight: italic');
  await isShown('italic');
  await isGone('bold');
  await walk('Escape: italic');
  await isGone('italic');
  expect(document.querySelector('[aria-describedby]')).toBeNull();
});

test('shows on hover, stays while it is hovered itself, and goes with the pointer', async () => {
  render(
    <div style={{ padding: 80 }}>
      <Hinted name="save" as={Button} />
      <p id="away">away</p>
    </div>,
  );
  // Ariakit waits for a pointer that moves, so each hover takes two steps.
  const moveOver = async (element) => {
    for (const x of [8, 12]) await userEvent.hover(element, { position: { x, y: 8 } });
  };
  await moveOver(named('save'));
  await isShown('save');
  await moveOver(byId('save'));
  // Longer than the hideTimeout.
  await new Promise((resolve) => setTimeout(resolve, 300));
  await staysOpen('save');
  await moveOver(byId('away'));
  await isGone('save');
});

test.each([false, true])('describes its anchor by the time that the focus arrives (portal: %s)', async (portal) => {
  render(
    <TooltipProvider>
      <TooltipAnchor as={Button}>Retry</TooltipAnchor>
      <Tooltip id="hint" portal={portal}>
        Sends it <b>again</b>
      </Tooltip>
    </TooltipProvider>,
  );
  const anchor = named('Retry');
  let description;
  anchor.addEventListener('focus', () => (description = byId(anchor.getAttribute('aria-describedby'))?.textContent));
  await walk('Tab: Retry');
  expect(description).toBe('Sends it again');
  await isShown('hint');
});

test.each([
  ['removed', null],
  [
    'hidden',
    <TooltipAnchor as={Button} hidden>
      Retry
    </TooltipAnchor>,
  ],
])('goes when its focused anchor is %s', async (_, later) => {
  const page = (anchor) => (
    <TooltipProvider>
      {anchor}
      <Tooltip id="hint">Sends it again</Tooltip>
    </TooltipProvider>
  );
  const view = render(page(<TooltipAnchor as={Button}>Retry</TooltipAnchor>));
  await walk('Tab: Retry');
  await isShown('hint');
  view.rerender(page(later));
  await isGone('hint');
});

test('describes a disabled button that stays focusable, which does nothing', async () => {
  const onClick = vi.fn();
  render(
    <TooltipProvider>
      <TooltipAnchor as={Button} disabled accessibleWhenDisabled onClick={onClick}>
        Publish
      </TooltipAnchor>
      <Tooltip id="hint">Add a title first</Tooltip>
    </TooltipProvider>,
  );
  await walk('Tab: Publish', 'Enter: Publish');
  await isShown('hint');
  expect([named('Publish').ariaDisabled, onClick.mock.calls]).toEqual(['true', []]);
});
