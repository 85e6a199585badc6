import { useRef } from 'react';
import { Button, buttonProps, Card, Checkbox, Field, Input, Radio, Select, Spinner, Switch, Textarea } from 'sheer-ui';
import { Tab } from 'sheer-ui/tabs';
import { Toggle, useCheckboxStore, useToggle } from 'sheer-ui/toggle';
import { useForm } from 'react-hook-form';
import { expectTypeOf } from 'vitest';

export function useControls() {
  const { register, formState } = useForm<{ name: string }>();
  const store = useCheckboxStore({ defaultValue: ['bold'] });
  return [
    <Field label="Name" error={formState.errors.name?.message}>
      <Input {...register('name')} />
      <Textarea {...register('name')} />
      <Select {...register('name')} />
      <Checkbox {...register('name')} />
      <Radio {...register('name')} />
      <Switch {...register('name')} />
    </Field>,
    <Field as="fieldset" label={<b>Plan</b>} disabled />,
    <Input size={4} ref={useRef<HTMLInputElement>(null)} />,
    <Select size="small" onChange={(event) => expectTypeOf(event.currentTarget).toExtend<HTMLSelectElement>()} />,
    <Button as="a" href="/" disabled loading />,
    <Tab as="a" href="/" />,
    <Toggle variant="ghost" onChange={(event) => expectTypeOf(event.target.checked).toBeBoolean()} />,
    <Toggle as={Card} store={store} value="bold" />,
    <button {...useToggle({ store, padding: 'small' }, buttonProps())} />,
    // @ts-expect-error: no such size
    <Input size="huge" />,
    // @ts-expect-error: a textarea has no such attribute
    <Textarea size={4} />,
    // @ts-expect-error: the label is an attribute, so it is text
    <Spinner label={<b />} />,
  ];
}
