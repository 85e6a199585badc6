import { useState, type ReactNode } from 'react';
import { Field } from 'sheer-ui';
import { DatePicker } from './date-picker.js';

export default function Demo(): ReactNode {
  const [day, setDay] = useState('2027-03-14');
  return (
    <Field label="Delivery" maxWidth="small">
      <DatePicker value={day} onChange={setDay} />
    </Field>
  );
}
