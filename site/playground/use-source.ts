import { useEffect, useState } from 'react';
import { fromFragment, toFragment } from './link.js';
import sample from './sample.txt?raw';

const pauseInTyping = 300;

interface Source {
  /** What the editor holds. It is `undefined` until the address has been read. */
  text: string | undefined;
  /** The text as of the last pause in typing. */
  debouncedText: string | undefined;
  edit: (text: string) => void;
  isLinkDamaged: boolean;
}

/** The playground's source, kept in step with the page's address. */
export function useSource(): Source {
  const [state, setState] = useState<{ text?: string; origin?: 'link' | 'damagedLink' | 'edit' }>({});
  const { text, origin } = state;
  const [debouncedText, setDebouncedText] = useState<string>();

  useEffect(() => {
    function readAddress(): void {
      fromFragment(location.hash).then(
        // After another fragment, such as the skip link's, the text is written into the address again.
        (linked) =>
          setState((last) =>
            linked === undefined && last.text !== undefined
              ? { text: last.text, origin: 'edit' }
              : { text: linked ?? sample, origin: 'link' },
          ),
        () => setState((last) => ({ text: last.text ?? sample, origin: 'damagedLink' })),
      );
    }
    readAddress();
    addEventListener('hashchange', readAddress);
    return () => removeEventListener('hashchange', readAddress);
  }, []);

  useEffect(() => {
    if (state.text === undefined) return undefined;
    const isEdit = state.origin === 'edit';
    async function settle(source: string): Promise<void> {
      if (isEdit) history.replaceState(null, '', await toFragment(source));
      setDebouncedText(source);
    }
    const timer = setTimeout(settle, isEdit ? pauseInTyping : 0, state.text);
    return () => clearTimeout(timer);
  }, [state]);

  return {
    text,
    debouncedText,
    edit: (edited) => setState({ text: edited, origin: 'edit' }),
    isLinkDamaged: origin === 'damagedLink',
  };
}
