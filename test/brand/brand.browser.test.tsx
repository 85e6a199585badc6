import { Badge, Button, Card, Checkbox, Field, Input, Link, Stack, Text, Theme } from 'sheer-ui';
import { brandTokens } from 'sheer-ui/brand';
import { expect, test } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { motionEnds, violations } from '../support/axe.js';
import { contrast } from '../support/contrast.js';
import { css } from '../support/page.js';
import { byId, render } from '../support/render.js';

const hard = ['#0b3d91', '#ff9500', '#777777', '#000000'];
const others = ['#ffffff', '#ffff00', '#00ff00', '#00ffff', '#ff0000', '#ff00ff', '#0000ff', '#0d9488'];
const modes = ['light', 'dark'];

function Sample() {
  return (
    <Stack as={Card} spacing="small">
      {['solid', 'soft', 'outline', 'ghost'].map((variant) => (
        <Button key={variant} id={variant} variant={variant}>
          Save
        </Button>
      ))}
      {['solid', 'soft', 'outline'].map((variant) => (
        <Badge key={variant} tone="accent" variant={variant}>
          New
        </Badge>
      ))}
      <Text color="textMuted" background="surfaceMuted">
        Read <Link href="#terms">the terms</Link>
      </Text>
      <Field label="Email" description="We never share it" error="Add a domain">
        <Input />
      </Field>
      <Field label="Agree">
        <Checkbox defaultChecked />
      </Field>
    </Stack>
  );
}

const branded = (brand, mode) => (
  <Theme mode={mode} tokens={brandTokens(brand)} background="canvas">
    <Sample />
  </Theme>
);

test.each([...hard, ...others])('axe finds no fault with %s as the accent and the neutral', async (color) => {
  const { rerender } = render(null);
  for (const mode of modes) {
    rerender(branded({ accent: color, neutral: color }, mode));
    expect(await violations(), mode).toEqual([]);
  }
});

test.each(hard)(
  'a Button of %s can be read under the pointer and when pressed, and each state shows',
  async (accent) => {
    const { rerender, container } = render(null);
    for (const mode of modes) {
      rerender(branded({ accent }, mode));
      for (const button of ['solid', 'soft'].map(byId)) {
        const fills = new Set();
        async function check() {
          await motionEnds();
          fills.add(css(button, 'backgroundColor'));
          const ground = css(container.querySelector('.sh-Card'), 'backgroundColor');
          expect(contrast(css(button, 'color'), css(button, 'backgroundColor'), ground)).toBeGreaterThanOrEqual(4.5);
        }
        await check();
        await userEvent.hover(button);
        await check();
        await commands.mouseButton('down');
        await check().finally(() => commands.mouseButton('up'));
        await commands.parkMouse();
        expect(fills.size, `${button.id} in ${mode} mode`).toBe(3);
      }
    }
  },
);

test('a nested mode takes its own colours from the brand around it', () => {
  const tokens = brandTokens({ accent: '#0b3d91' });
  render(
    <>
      <Theme mode="light" tokens={tokens}>
        <Link id="light" href="#a" />
        <Theme mode="dark">
          <Link id="nested" href="#a" />
        </Theme>
      </Theme>
      <Theme mode="dark" tokens={tokens}>
        <Link id="dark" href="#a" />
      </Theme>
    </>,
  );
  const [light, nested, dark] = ['light', 'nested', 'dark'].map((id) => css(byId(id), 'color'));
  expect([light, nested]).toEqual(['rgb(11, 61, 145)', dark]);
  expect(dark).not.toBe(light);
});

test("without a brand, a Link still follows an accent that the app's CSS sets on any element", () => {
  render(
    <div style={{ '--sheer-color-accent': 'rgb(1, 2, 3)' }}>
      <Link id="link" href="#a" />
      <Button id="button" variant="ghost" />
    </div>,
  );
  expect(['link', 'button'].map((id) => css(byId(id), 'color'))).toEqual(['rgb(1, 2, 3)', 'rgb(1, 2, 3)']);
});
