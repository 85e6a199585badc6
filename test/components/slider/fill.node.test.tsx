// The filled part of the track is in no element's styles, so this reads the pixels.
import { readFileSync } from 'node:fs';
import { renderToStaticMarkup } from 'react-dom/server';
import { Slider } from 'sheer-ui';
import { expect, test } from 'vitest';
import { newPage } from '../../support/chromium.js';

test.each([
  ['ltr', [true, false, false], [true, true, false]],
  ['rtl', [false, false, true], [false, true, true]],
])('the track is filled up to the value with no script, from the %s start', async (dir, low, high) => {
  const { page } = await newPage();
  const slider = renderToStaticMarkup(<Slider defaultValue={30} width="[400px]" color="[#f00]" />);
  await page.setContent(
    `<style>${readFileSync('dist/styles.css', 'utf8')}</style><div dir="${dir}" style="width:400px">${slider}</div>`,
  );
  const filled = async () =>
    page.evaluate(
      async (png) => {
        const context = new OffscreenCanvas(400, 24).getContext('2d');
        context.drawImage(await createImageBitmap(new Blob([Uint8Array.from(png)])), 0, 0);
        return [40, 200, 360].map((x) => context.getImageData(x, 12, 1, 1).data[1] < 50);
      },
      [...(await page.locator('input').screenshot())],
    );
  expect(await filled()).toEqual(low);
  await page.evaluate(() => void (document.querySelector('input').value = '70'));
  expect(await filled()).toEqual(high);
});
