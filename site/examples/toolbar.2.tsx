// Rows, with arrow keys in two dimensions.
import { Toolbar, ToolbarItem, ToolbarRow } from 'sheer-ui/toolbar';

export default function Example() {
  return (
    <Toolbar aria-label="Keypad" focusWrap>
      {['123', '456'].map((row) => (
        <ToolbarRow key={row}>
          {row.split('').map((digit) => (
            <ToolbarItem key={digit}>{digit}</ToolbarItem>
          ))}
        </ToolbarRow>
      ))}
    </Toolbar>
  );
}
