import { Avatar } from 'sheer-ui';
import {
  SelectButton,
  SelectGroup,
  SelectGroupLabel,
  SelectItem,
  SelectPopover,
  SelectProvider,
} from 'sheer-ui/select';

export const items = (
  <SelectGroup>
    <SelectGroupLabel>Fruit</SelectGroupLabel>
    <SelectItem value="apple">
      <svg aria-hidden data-icon />
      Apple
    </SelectItem>
    <SelectItem value="banana" disabled>
      Banana
    </SelectItem>
    <SelectItem value="cherry" label="Cherry">
      Cherry <small>in season</small>
    </SelectItem>
    <SelectItem value="date">
      <Avatar name="Zed Young" aria-hidden />
      Date
    </SelectItem>
    <SelectItem value="elderberry">🫐 Elderberry</SelectItem>
  </SelectGroup>
);

/** The button is `#button` and the list is `#list`. Other props are the provider's. */
export const Fruit = ({ button = {}, children = items, ...props }) => (
  <SelectProvider {...props}>
    <SelectButton id="button" aria-label="Fruit" placeholder="Choose" {...button} />
    <SelectPopover id="list">{children}</SelectPopover>
  </SelectProvider>
);
