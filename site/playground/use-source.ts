import { useEffect, useState } from 'react';
import { fromFragment, toFragment } from './link.js';
import sample from './sample.txt?raw';

const pauseInTyping = 300;

interface Source {
  /** What the editor holds. It is `undefined` until the address has been read. */
  text: string | undefined;
  /** The text as of the last pause in typing. */
  settled: string | undefined;
  edit: (text: string) => void;
  isLinkDamaged: boolean;
}

/** The playground's source, kept in step with the page's address. */
export function useSource(): Source {
  const [{ text, origin }, setState] = useState<{ text?: string; origin?: 'link' | 'damagedLink' | 'edit' }>({});
  const [settled, setSettled] = useState<string>();

  useEffect(() => {
    function readAddress(): void {
      fromFragment(location.hash).then(
        // Another fragment, such as the skip link's, leaves the text alone.
        (linked) => setState((last) => ({ text: linked ?? last.text ?? sample, origin: 'link' })),
        () => setState((last) => ({ text: last.text ?? sample, origin: 'damagedLink' })),
      );
    }
    readAddress();
    addEventListener('hashchange', readAddress);
    return () => removeEventListener('hashchange', readAddress);
  }, []);

  useEffect(() => {
    if (text === undefined) return undefined;
    const isEdit = origin === 'edit';
    async function settle(source: string): Promise<void> {
      if (isEdit) history.replaceState(null, '', await toFragment(source));
      setSettled(source);
    }
    const timer = setTimeout(settle, isEdit ? pauseInTyping : 0, text);
    return () => clearTimeout(timer);
  }, [text, origin]);

  return {
    text,
    settled,
    edit: (edited) => setState({ text: edited, origin: 'edit' }),
    isLinkDamaged: origin === 'damagedLink',
  };
}
