// The button shows the chosen item's content, also in a server's HTML.
import { Bike, Plane, TrainFront } from 'lucide-react';
import { Field } from 'sheer-ui';
import { SelectButton, SelectItem, SelectPopover, SelectProvider } from 'sheer-ui/select';

export default function Example() {
  return (
    <Field label="Travel by" maxWidth="small">
      <SelectProvider defaultValue="train">
        <SelectButton name="travel" />
        <SelectPopover>
          <SelectItem value="bike">
            <Bike size={16} /> Bike
          </SelectItem>
          <SelectItem value="train">
            <TrainFront size={16} /> Train
          </SelectItem>
          <SelectItem value="plane" disabled>
            <Plane size={16} /> Plane
          </SelectItem>
        </SelectPopover>
      </SelectProvider>
    </Field>
  );
}
