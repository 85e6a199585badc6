import { cx, sprinkles } from 'sheer-ui';
import { expect, test } from 'vitest';

const small = sprinkles({ padding: 'small' });
const large = sprinkles({ padding: 'large' });

test('classes can be read', () => {
  expect(sprinkles({ padding: { base: 'small', tablet: 'large' }, color: { hover: 'accent' } })).toBe(
    'sh-padding-small sh-t_padding-large sh-h_color-accent',
  );
});

test('the later class wins, across lists and within one', () => {
  expect([cx(small, large), cx(large, small), cx(`${large} ${small}`)]).toEqual([large, small, small]);
});

test('empty values are skipped', () => {
  expect([cx(), cx(false, null, undefined, '', ' ', small)]).toEqual(['', small]);
});

test("other people's classes stay, however much they look like ours", () => {
  expect(cx('p-4 sh-foo-a sh-constructor-a sh-Foo-a md:p-[3px]', 'p-2 sh-foo-b sh-constructor-b sh-Foo-b')).toBe(
    'p-4 sh-foo-a sh-constructor-a sh-Foo-a md:p-[3px] p-2 sh-foo-b sh-constructor-b sh-Foo-b',
  );
});

test('a stronger value leaves a weaker one below its lowest breakpoint', () => {
  expect(cx(sprinkles({ gap: { base: 'small', wide: 'large' } }), sprinkles({ gap: { tablet: 'none' } }))).toBe(
    'sh-gap-small sh-t_gap-none',
  );
});

test('a condition that the run time has never heard of merges for itself alone', () => {
  expect(cx('sh-busy_opacity-muted sh-icons_opacity-0 sh-opacity-1', 'sh-opacity-faint sh-busy_opacity-1')).toBe(
    'sh-icons_opacity-0 sh-opacity-faint sh-busy_opacity-1',
  );
});
