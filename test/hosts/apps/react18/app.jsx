import { useEffect, useRef, version } from 'react';
import { Button, Card, Stack, styled, Text } from 'sheer-ui';
import { Combobox, ComboboxPopover, ComboboxProvider } from 'sheer-ui/combobox';
import { SelectButton, SelectItem, SelectPopover, SelectProvider } from 'sheer-ui/select';
import { useThemeMode } from 'sheer-ui/theme';
import { toast, Toaster } from 'sheer-ui/toast';
import { Toolbar, ToolbarItem } from 'sheer-ui/toolbar';

const Nothing = () => null;
const Note = styled(Text, { variants: { quiet: { true: { color: 'textMuted' } } } });

export function App() {
  const [outer, inner, text] = [useRef(), useRef(), useRef()];
  const { mode, setMode } = useThemeMode();
  useEffect(() => {
    document.title = [version.slice(0, 4), ...[outer, inner, text].map((ref) => ref.current.tagName)].join(' ');
  });
  return (
    <Stack as="main" spacing={['xsmall', 'medium', 'xlarge']}>
      <Card asChild ref={outer}>
        <a href="/" ref={inner}>
          Link
        </a>
      </Card>
      <Nothing />
      <Note quiet ref={text}>
        Text
      </Note>
      <Toolbar>
        <ToolbarItem as={Button} data-mode={mode} onClick={() => setMode('dark')}>
          One
        </ToolbarItem>
        <ToolbarItem render={<Button icon={<svg />} />}>Two</ToolbarItem>
      </Toolbar>
      <ComboboxProvider values={['Apple']}>
        <Combobox aria-label="Fruit" />
        <ComboboxPopover />
      </ComboboxProvider>
      <SelectProvider setValue={(size) => toast(`Chose ${size}`)}>
        <SelectButton aria-label="Size" name="size" />
        <SelectPopover>
          <SelectItem value="Large" />
        </SelectPopover>
      </SelectProvider>
      <Toaster />
    </Stack>
  );
}
