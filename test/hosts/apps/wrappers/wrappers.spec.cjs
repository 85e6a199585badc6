const { Actions, Row, Save } = require('house-ui');
const { act, createElement } = require('react');
const { createRoot } = require('react-dom/client');
const { exports: entries } = require('sheer-ui/package.json');
require('sheer-ui/styles.css');

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

async function render(element) {
  const container = document.body.appendChild(document.createElement('div'));
  await act(async () => createRoot(container).render(element));
  return container;
}

const plugins = ['./vite', './next', './webpack'];

test.each(
  Object.keys(entries).filter((entry) => entries[entry].require && !plugins.some((name) => entry.startsWith(name))),
)('%s loads', (entry) => {
  expect(() => require(`sheer-ui${entry.slice(1)}`)).not.toThrow();
});

test('wrappers render', async () => {
  const { firstChild: row } = await render(createElement(Row, { padding: 'small' }, createElement(Save, {}, 'Save')));
  expect([...row.classList]).toEqual(expect.arrayContaining(['sh-Flex', 'sh-padding-small']));
  expect(row.querySelector('button').textContent).toBe('Save now');
});

test('a menu opens, and its item acts', async () => {
  const onClick = jest.fn();
  const container = await render(createElement(Actions, { onClick }, 'Rename'));
  const button = container.querySelector('button');
  await act(async () => button.click());
  expect(button.getAttribute('aria-expanded')).toBe('true');
  await act(async () => container.querySelector('[role=menuitem]').click());
  expect(onClick).toHaveBeenCalledTimes(1);
});
