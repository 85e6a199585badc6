import { Stack } from 'sheer-ui';
import { Popover, PopoverArrow, PopoverDisclosure, PopoverProvider } from 'sheer-ui/popover';
import { Tooltip, TooltipAnchor, TooltipArrow, TooltipProvider } from 'sheer-ui/tooltip';
import { describe, expect, test } from 'vitest';
import { css, gapsOf, tokenColor } from '../../support/page.js';
import { byId, render } from '../../support/render.js';
import { isShown } from '../popups.js';

const box = (id) => byId(id).getBoundingClientRect();
const middle = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

describe.each([
  ['Popover', PopoverProvider, PopoverDisclosure, Popover, PopoverArrow],
  ['Tooltip', TooltipProvider, TooltipAnchor, Tooltip, TooltipArrow],
])("a %s's arrow", (_, Provider, Anchor, Popup, Arrow) => {
  const Page = ({ placement, top = 200, ...props }) => (
    <Provider open placement={placement}>
      <Anchor id="anchor" style={{ position: 'fixed', top, left: 400 }}>
        Open
      </Anchor>
      <Popup id="popup" aria-label="Details" paddingBlock="large" {...props}>
        <Arrow id="arrow" />
        <p>Some words</p>
        <p>Some more</p>
      </Popup>
    </Provider>
  );

  test.each([
    ['bottom', 'top', 1],
    ['top', 'bottom', 1],
    ['left', 'right', 0],
    ['right', 'left', 0],
  ])('at the %s is on its %s edge, level with the anchor, and is not clipped', async (placement, edge, axis) => {
    render(<Page placement={placement} background="critical" />);
    await isShown('popup');
    const centre = middle(box('arrow'));
    expect(Math.abs(centre[axis] - box('popup')[edge])).toBeLessThan(1.5);
    expect(Math.abs(centre[1 - axis] - middle(box('anchor'))[1 - axis])).toBeLessThan(1.5);
    expect([byId('arrow').children.length, css(byId('arrow'), 'backgroundColor')]).toEqual([0, tokenColor('critical')]);

    byId('arrow').style.pointerEvents = 'auto';
    const tip = centre.with(axis, centre[axis] + (edge === 'top' || edge === 'left' ? -3 : 3));
    expect(document.elementFromPoint(...tip)).toBe(byId('arrow'));
  });

  test('turns with a popup that flips, and takes no place in a Stack', async () => {
    render(<Page placement="top" top={4} as={Stack} spacing={['xlarge', 'small']} />);
    await isShown('popup');
    expect(byId('arrow').dataset.arrow).toBe('bottom');
    expect(gapsOf(byId('popup'))).toEqual([25, 8, 25]);
  });
});
