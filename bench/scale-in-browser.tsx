import '../dist/styles.css';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { auditMarkup } from '../dist/audit.js';
import { Combobox, ComboboxPopover, ComboboxProvider } from '../dist/combobox.js';
import { Card, Stack, Text } from '../dist/index.js';
import { median, timed } from './statistics.js';

/** Mounts a tree, and gives the time that took, or what `then` gives. */
async function mounted(node: ReactNode, then?: (host: HTMLElement) => number | Promise<number>): Promise<number> {
  const host = document.body.appendChild(document.createElement('div'));
  const root = createRoot(host);
  const time = timed(() => {
    flushSync(() => root.render(node));
    host.getBoundingClientRect();
  });
  const result = (await then?.(host)) ?? time;
  root.unmount();
  host.remove();
  return result;
}

function picker(count: number): ReactNode {
  const values = Array.from({ length: count }, (_, index) => `Crème brûlée nº ${index}`);
  return (
    <ComboboxProvider values={values} defaultOpen>
      <Combobox />
      <ComboboxPopover />
    </ComboboxProvider>
  );
}

/** No value starts with what is typed, so each key reads the whole list. Timed until the options are laid out. */
async function type(host: HTMLElement): Promise<number> {
  host.querySelector('input')!.focus();
  const times = [];
  for (const key of 'brulee no 123') {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    document.execCommand('insertText', false, key);
    await Promise.resolve();
    host.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  if (!host.querySelector('[role=option]')?.textContent.endsWith(' 123'))
    throw new Error('The options did not follow the typed text.');
  return median(times);
}

const Foreign = (): ReactNode => <p>Row</p>;
const list = (count: number, item: (key: number) => ReactNode): ReactNode[] =>
  Array.from({ length: count }, (_, key) => item(key));

const tasks = {
  // A foreign first child makes Stack give every later one a class: its slowest path.
  stack: (count: number) =>
    mounted(
      <Stack spacing={['small', 'large']}>
        <Foreign />
        {list(count, (key) => (
          <Text key={key}>Row</Text>
        ))}
      </Stack>,
    ),
  comboboxMount: (count: number) => mounted(picker(count)),
  comboboxKey: (count: number) => mounted(picker(count), type),
  audit: (count: number) =>
    mounted(
      <div hidden>
        {list(count / 4, (key) => (
          <Card key={key}>
            <Stack>
              <Text />
              <Text />
            </Stack>
          </Card>
        ))}
      </div>,
      (host) => timed(() => auditMarkup(host)),
    ),
};

Object.assign(window, { tasks });
