import { Search } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Box, InputGroup, Stack, Text } from 'sheer-ui';
import { Combobox, ComboboxEmpty, ComboboxItem, ComboboxList, ComboboxProvider } from 'sheer-ui/combobox';
import { Dialog } from 'sheer-ui/dialog';
import { search, type Hit } from './search.js';

interface Results {
  hits: Hit[];
  /** Shown while there are no hits. */
  message: string;
}

/** The latest results. Those of the last query stay until those of the next have arrived. */
function useResults(query: string): Results {
  const [results, setResults] = useState<Results>({ hits: [], message: 'Searching…' });
  useEffect(() => {
    let isCurrent = true;
    function show(next: Results): void {
      if (isCurrent) setResults(next);
    }
    if (query) {
      search(query).then(
        (hits) => show({ hits, message: `Nothing matches “${query}”.` }),
        () => show({ hits: [], message: 'The search index did not load. Check the connection, and reload the page.' }),
      );
    }
    return () => void (isCurrent = false);
  }, [query]);
  return query ? results : { hits: [], message: 'Type a prop, a component or a topic.' };
}

function HitItem({ hit, onClick }: { hit: Hit; onClick: () => void }): ReactNode {
  return (
    <ComboboxItem as="a" href={hit.url} display="block" paddingBlock="small" focusOnHover onClick={onClick}>
      <Text as="span" display="block" fontWeight="semibold">
        {hit.section ? `${hit.page} › ${hit.section}` : hit.page}
      </Text>
      <Text as="span" display="block" size="small">
        {hit.excerpt.map((piece, index) =>
          index % 2 ? (
            <Box as="mark" key={index} background="cautionSubtle" color="text" borderRadius="small">
              {piece}
            </Box>
          ) : (
            piece
          ),
        )}
      </Text>
    </ComboboxItem>
  );
}

export default function SearchDialog({ open, onClose }: { open: boolean; onClose: () => void }): ReactNode {
  const [typed, setTyped] = useState('');
  const { hits, message } = useResults(typed.trim());
  return (
    <Dialog
      open={open}
      onClose={onClose}
      aria-label="Search the manual"
      as={Stack}
      width="[40rem]"
      padding="none"
      marginTop="[10vh]"
      maxHeight="3/4"
    >
      <ComboboxProvider inputValue={typed} setInputValue={setTyped} autoSelect="always">
        <InputGroup
          flexShrink={0}
          paddingBlock="xsmallPlus"
          borderWidth="none"
          borderBottomWidth="thin"
          borderColor="border"
          borderRadius="none"
          outline="none"
        >
          <Search size={16} />
          <Combobox aria-label="Search" placeholder="Search the manual" />
        </InputGroup>
        <ComboboxList aria-label="Results" maxHeight="[60vh]" borderWidth="none">
          {hits.map((hit) => (
            <HitItem key={hit.url} hit={hit} onClick={onClose} />
          ))}
          <ComboboxEmpty padding="large" textAlign="center">
            {message}
          </ComboboxEmpty>
        </ComboboxList>
      </ComboboxProvider>
    </Dialog>
  );
}
