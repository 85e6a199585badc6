import { Search } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { Button, InputGroup, Kbd, Stack, Text } from 'sheer-ui';
import {
  Combobox,
  ComboboxEmpty,
  ComboboxGroup,
  ComboboxItem,
  ComboboxList,
  ComboboxProvider,
  useComboboxMatches,
} from 'sheer-ui/combobox';
import { Dialog, DialogDisclosure, useDialogStore } from 'sheer-ui/dialog';

export interface Command {
  /** No two may have the same label. */
  label: string;
  group: string;
  icon: ReactNode;
  run: () => void;
}

interface ResultsProps {
  commands: readonly Command[];
  close: () => void;
}

function Results({ commands, close }: ResultsProps): ReactNode {
  const matches = useComboboxMatches().flatMap((label) => commands.filter((command) => command.label === label));
  const groups = [...new Set(matches.map(({ group }) => group))];
  return (
    <ComboboxList aria-label="Commands" maxHeight="[20rem]" borderWidth="none">
      {groups.map((group) => (
        <ComboboxGroup key={group} label={group}>
          {matches
            .filter((command) => command.group === group)
            .map(({ label, icon, run }) => (
              <ComboboxItem key={label} focusOnHover onClick={() => [close(), run()]}>
                {icon}
                {label}
              </ComboboxItem>
            ))}
        </ComboboxGroup>
      ))}
      <ComboboxEmpty padding="large" textAlign="center">
        Nothing matches.
      </ComboboxEmpty>
    </ComboboxList>
  );
}

/** A button, and the palette that it opens. Ctrl+K or ⌘K opens it too. */
export function CommandPalette({ commands }: { commands: readonly Command[] }): ReactNode {
  const dialog = useDialogStore();

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      dialog.toggle();
    }
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, [dialog]);

  return (
    <>
      <DialogDisclosure
        store={dialog}
        as={Button}
        variant="outline"
        tone="neutral"
        size="small"
        gap="small"
        color="textMuted"
        fontWeight="regular"
        icon={<Search size={14} />}
        aria-keyshortcuts="Control+K Meta+K"
      >
        <Text as="span" marginInlineEnd={{ tablet: 'xxlarge' }}>
          Commands
        </Text>
        <Kbd aria-hidden display={{ base: 'none', tablet: 'inline-block' }}>
          Ctrl K
        </Kbd>
      </DialogDisclosure>
      <Dialog store={dialog} aria-label="Command palette" as={Stack} padding="none" marginTop="[15vh]" maxHeight="3/4">
        <ComboboxProvider values={commands.map(({ label }) => label)} limit={false} autoSelect="always">
          <InputGroup
            paddingBlock="xsmallPlus"
            borderWidth="none"
            borderBottomWidth="thin"
            borderColor="border"
            borderRadius="none"
            outline="none"
          >
            <Search size={16} />
            <Combobox aria-label="Command" placeholder="Type a command or search" />
          </InputGroup>
          <Results commands={commands} close={dialog.hide} />
        </ComboboxProvider>
      </Dialog>
    </>
  );
}
