// Three ways to one store: the component, the component on a Card, and the hook on a plain button.
import { Bold } from 'lucide-react';
import { buttonProps, Card, Inline } from 'sheer-ui';
import { Toggle, useCheckboxStore, useToggle } from 'sheer-ui/toggle';

export default function Example() {
  const store = useCheckboxStore({ defaultValue: ['bold'] });
  return (
    <Inline spacing="small" align="center">
      <Toggle store={store} value="bold" aria-label="Bold" icon={<Bold size={16} />} />
      <Toggle store={store} value="quote" as={Card} paddingBlock="small">
        Show as a quote
      </Toggle>
      <button {...useToggle({ store, value: 'italic', type: 'button' }, buttonProps())}>
        Italic
      </button>
    </Inline>
  );
}
