import { Field, Slider } from 'sheer-ui';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { violations } from '../../support/axe.js';
import { css } from '../../support/page.js';
import { byId, render } from '../../support/render.js';

test('it is a native range, which takes keys and submits and resets with its form', async () => {
  const { element: form } = render(
    <form>
      <Field label="Volume">
        <Slider id="it" name="volume" defaultValue={20} step={5} size="small" />
      </Field>
    </form>,
  );
  byId('it').focus();
  await userEvent.keyboard('{ArrowRight}');
  expect([new FormData(form).get('volume'), css(byId('it'), 'outlineStyle'), byId('it').offsetHeight]).toEqual([
    '25',
    'solid',
    24,
  ]);
  form.reset();
  expect(byId('it').value).toBe('20');
  expect(await violations()).toEqual([]);
});
