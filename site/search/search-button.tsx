import { Search } from 'lucide-react';
import { lazy, Suspense, useEffect, useState, type ReactNode } from 'react';
import { Button } from 'sheer-ui';

const SearchDialog = lazy(() => import('./search-dialog.js'));

/** Opens the search, as do Ctrl+K and ⌘K. Its code and its index load at that moment. */
export function SearchButton(): ReactNode {
  // It is `undefined` until the first opening.
  const [open, setOpen] = useState<boolean>();

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== 'k' || !(event.ctrlKey || event.metaKey) || event.defaultPrevented) return;
      event.preventDefault();
      setOpen(true);
    }
    // On the window it comes last, so a page that has its own use for these keys can prevent it.
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <>
      <Button
        variant="ghost"
        tone="neutral"
        aria-label="Search"
        aria-haspopup="dialog"
        aria-keyshortcuts="Control+K Meta+K"
        icon={<Search size={18} />}
        onClick={() => setOpen(true)}
      />
      <Suspense>{open !== undefined && <SearchDialog open={open} onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
