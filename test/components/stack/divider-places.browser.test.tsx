// Wherever the children of a Stack end up, a line lies midway between each two that are side by side.
import fc from 'fast-check';
import { cloneElement } from 'react';
import { Box, Card, Stack, VisuallyHidden } from 'sheer-ui';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { needs } from '../../support/engine.js';
import { addStylesheet, css, setWidth } from '../../support/page.js';
import { render } from '../../support/render.js';
import { isRuled, linesOf } from './lines.js';

const sized = (width, height) => ({ minWidth: `[${width}px]`, minHeight: `[${height}px]`, flexShrink: 0 });
const Foreign = () => <div style={{ minWidth: 26, minHeight: 14 }} />;

const kinds = {
  small: <Box {...sized(10, 12)} />,
  large: <Box {...sized(40, 30)} />,
  clipping: <Card {...sized(20, 20)} padding="none" overflow="hidden" />,
  foreign: <Foreign />,
  ltr: <Box {...sized(16, 16)} dir="ltr" />,
  rtl: <Box {...sized(16, 16)} style={{ direction: 'rtl' }} />,
  ownClass: <Box {...sized(16, 16)} className="row" />,
  ownAfter: <Box {...sized(16, 16)} className="after:block" />,
  hidden: <p hidden />,
  style: <style />,
  unseen: <VisuallyHidden>a</VisuallyHidden>,
  absolute: <Box {...sized(8, 8)} position="absolute" />,
  fromTablet: <Box {...sized(12, 12)} display={{ base: 'none', tablet: 'block' }} />,
  liftedOnTablets: <Box {...sized(12, 12)} position={{ tablet: 'absolute' }} />,
};

const direction = fc.constantFrom('row', 'column', 'row-reverse', 'column-reverse');
const layoutsOf = (spacing) =>
  fc.record({
    children: fc.array(fc.constantFrom(...Object.keys(kinds)), { minLength: 2, maxLength: 7, size: 'max' }),
    spacing,
    dir: fc.constantFrom('ltr', 'rtl'),
    flexDirection: fc.oneof(fc.constant(undefined), direction, fc.record({ base: direction, tablet: direction })),
    flexWrap: fc.constantFrom(undefined, undefined, 'wrap', 'wrap-reverse'),
    align: fc.constantFrom(undefined, 'start', 'center', 'end'),
    justify: fc.constantFrom(undefined, 'center', 'end', 'space-between', 'space-around', 'space-evenly', {
      tablet: 'space-between',
    }),
    paddingLeft: fc.constantFrom(undefined, 'small'),
    paddingBottom: fc.constantFrom(undefined, 'medium'),
  });

const stackOf = ({ children, flexWrap, ...props }, key?) => (
  <Stack
    key={key}
    dividers
    width="[130px]"
    height="[130px]"
    flexWrap={Array.isArray(props.spacing) ? undefined : flexWrap}
    {...props}
  >
    {children.map((kind, index) => cloneElement(kinds[kind], { key: index }))}
  </Stack>
);

/** Where the lines belong, by the boxes of the children alone. */
function placesIn(stack) {
  const style = getComputedStyle(stack);
  const origin = stack.getBoundingClientRect();
  const isRow = style.flexDirection.startsWith('row');
  const isBackwards = style.flexDirection.endsWith('reverse') !== (isRow && style.direction === 'rtl');
  const [start, end, crossStart, crossEnd] = isRow
    ? ['left', 'right', 'top', 'bottom']
    : ['top', 'bottom', 'left', 'right'];
  const padding = (side) => parseFloat(style.getPropertyValue(`padding-${side}`));
  const content = {
    [crossStart]: origin[crossStart] + padding(crossStart),
    [crossEnd]: origin[crossEnd] - padding(crossEnd),
  };
  const boxes = [...stack.children]
    .filter((child) => child.getClientRects().length && css(child, 'position') !== 'absolute')
    .map((child) => child.getBoundingClientRect());

  return boxes.slice(1).flatMap((box, index) => {
    const [from, to] = isBackwards ? [box[end], boxes[index][start]] : [boxes[index][end], box[start]];
    if (to < from - 0.5) return [];
    const span = style.flexWrap === 'nowrap' ? content : box;
    const [along, across] = [(from + to) / 2 - 0.5 - origin[start], span[crossStart] - origin[crossStart]];
    const length = span[crossEnd] - span[crossStart];
    return [isRow ? [along, across, 1, length] : [across, along, length, 1]];
  });
}

function differences(stack, about = {}) {
  const [drawn, expected] = [linesOf(stack), placesIn(stack)];
  const lengths = expected.flat();
  const isSame =
    drawn.length === expected.length && drawn.flat().every((length, at) => Math.abs(length - lengths[at]) < 0.6);
  return isSame ? [] : [JSON.stringify({ ...about, drawn, expected })];
}

test('for any children, direction, alignment and width', async () => {
  const spacing = fc.constantFrom(undefined, 'small', '[14px]', ['medium', 'xsmall'], {
    base: 'xsmall',
    tablet: 'medium',
  });
  const samples = fc.sample(layoutsOf(spacing), { seed: 23, numRuns: 200 });
  const { container } = render(samples.map(stackOf));
  for (const breakpoint of ['desktop', 'base']) {
    await setWidth(breakpoint);
    const stacks = [...container.children];
    const different = stacks.flatMap((stack, at) =>
      isRuled(stack) ? [] : differences(stack, { breakpoint, ...samples[at] }),
    );
    expect(different.slice(0, 3)).toEqual([]);
    expect(stacks.flatMap(linesOf).length).toBeGreaterThan(150);
    expect(stacks.filter(isRuled).flatMap(linesOf)).toEqual([]);
  }
});

test('also where the browser draws the lines, and no line is painted anywhere else', async () => {
  needs('cdp');
  addStylesheet('.sh-dividers-between{--sheer-color-border:#f00}.sh-Card{border-color:#0000}', 'after');
  const samples = fc.sample(layoutsOf(fc.constant('small')), { seed: 5, numRuns: 40 });
  // Few enough children for each to stay inside its Stack.
  const fitting = samples.map((sample) => ({ ...sample, children: sample.children.slice(0, sample.flexWrap ? 7 : 3) }));
  const { element } = render(<div style={{ display: 'flex', flexWrap: 'wrap', gap: 6 }}>{fitting.map(stackOf)}</div>);
  const stacks = [...element.children];
  expect(stacks.filter(isRuled).length).toBeGreaterThan(10);

  const image = new Image();
  image.src = `data:image/png;base64,${await page.screenshot({ element, save: false })}`;
  await image.decode();
  const frame = element.getBoundingClientRect();
  const canvas = new OffscreenCanvas(frame.width, frame.height).getContext('2d')!;
  canvas.drawImage(image, 0, 0, frame.width, frame.height);
  const isPainted = (x, y, width, height) =>
    canvas.getImageData(x, y, width, height).data.some((green, at) => at % 4 === 1 && green < 200);

  const lines = stacks.flatMap((stack, at) => {
    const { x, y } = stack.getBoundingClientRect();
    return placesIn(stack).map(([left, top, width, height]) => {
      const [middleX, middleY] = [x - frame.x + left + width / 2, y - frame.y + top + height / 2];
      // The browser's own line may be longer than the child.
      const band = width === 1 ? [middleX - 2.5, y - frame.y - 2, 5, 134] : [x - frame.x - 2, middleY - 2.5, 134, 5];
      return { sample: fitting[at], band, isThere: isPainted(middleX - 1, middleY - 1, 3, 3) };
    });
  });
  expect(lines.filter(({ isThere }) => !isThere)).toEqual([]);
  canvas.fillStyle = 'white';
  for (const { band } of lines) canvas.fillRect(...band);
  expect(isPainted(0, 0, frame.width, frame.height)).toBe(false);
});

test.each(['ltr', 'rtl'])('in a long row that wraps, %s', (dir) => {
  const children = Array.from({ length: 30 }, (_, index) => (index % 3 ? 'small' : 'large'));
  for (const flexDirection of ['row', 'row-reverse']) {
    const { element } = render(stackOf({ children, dir, flexDirection, flexWrap: 'wrap', spacing: 'small' }));
    expect(differences(element)).toEqual([]);
  }
});

test.each([{ style: { direction: 'rtl' } }, { className: 'rtl' }])('in a direction that comes from %o', (props) => {
  addStylesheet('.rtl{direction:rtl}', 'after');
  const children = ['small', 'large', 'small'];
  const { element } = render(
    <div {...props}>
      {['row', 'column'].map((flexDirection) => stackOf({ children, flexDirection, spacing: 'small' }, flexDirection))}
    </div>,
  );
  expect([...element.children].flatMap((stack) => differences(stack))).toEqual([]);
});

test('in a Stack that is inside another', () => {
  const props = { flexDirection: 'row', justify: 'space-between', padding: 'small' };
  const inner = stackOf({ ...props, children: ['small', 'small', 'small'] });
  const { container } = render(
    <>
      <Stack dividers {...props} width="[500px]">
        <div>{inner}</div>
        <div>{inner}</div>
        <div>{inner}</div>
      </Stack>
      <Stack dividers spacing={['medium']} width="[130px]">
        {inner}
        {inner}
      </Stack>
    </>,
  );
  const stacks = [...container.querySelectorAll('.sh-Stack')];
  expect(stacks.flatMap((stack) => differences(stack))).toEqual([]);
});
