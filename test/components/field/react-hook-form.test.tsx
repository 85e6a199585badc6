import { Controller, useForm } from 'react-hook-form';
import { Checkbox, Field, Input, Radio, Select, Switch, Textarea } from 'sheer-ui';
import { expect, test, vi } from 'vitest';
import { byId, render } from '../../support/render.js';

const required = { required: 'Required.' };

// prettier-ignore
function Form({ onValid }) {
  const { register, control, handleSubmit, formState: { errors } } = useForm({ defaultValues: { around: '', inside: '' } });
  return (
    <form onSubmit={handleSubmit(onValid)}>
      <Field label="Name" error={errors.name?.message}><Input {...register('name', required)} /></Field>
      <Field label="Notes" error={errors.notes?.message}><Textarea {...register('notes', required)} /></Field>
      <Field label="Size" error={errors.size?.message}>
        <Select {...register('size', required)}><option value="" /><option>big</option></Select>
      </Field>
      <Field label="Terms" error={errors.terms?.message}><Checkbox {...register('terms', required)} /></Field>
      <Field label="News" error={errors.news?.message}><Switch {...register('news', required)} /></Field>
      <Field label="Around" error={errors.around?.message}>
        <Controller name="around" control={control} rules={required} render={({ field }) => <Input {...field} />} />
      </Field>
      <Controller name="inside" control={control} rules={required} render={({ field, fieldState }) => (
        <Field label="Inside" error={fieldState.error?.message}><Input {...field} /></Field>
      )} />
      <Field as="fieldset" label="Plan" error={errors.plan?.message}>
        <Field label="Free"><Radio value="free" {...register('plan', required)} /></Field>
      </Field>
    </form>
  );
}

/** Sets a value as typing does, behind the back of React's record of it. */
function enter(node, value) {
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(node), 'value')!.set!.call(node, value);
  node.dispatchEvent(new Event(node.localName === 'select' ? 'change' : 'input', { bubbles: true }));
}

test('registered and controlled fields show their errors, take the focus, and submit', async () => {
  const onValid = vi.fn();
  const form = render(<Form onValid={onValid} />).element;
  const labelled = Object.fromEntries(
    [...form.querySelectorAll('label')].map((label) => [label.textContent, byId(label.htmlFor)]),
  );
  const errors = () =>
    [...form.querySelectorAll('[aria-invalid=true]')].map(
      (node) =>
        `${node.getAttribute('name') ?? node.localName} ${byId(node.getAttribute('aria-describedby')).textContent}`,
    );

  form.requestSubmit();
  await expect
    .poll(errors)
    .toEqual(
      ['name', 'notes', 'size', 'terms', 'news', 'around', 'inside', 'fieldset'].map((name) => `${name} Required.`),
    );
  await expect.poll(() => document.activeElement).toBe(labelled.Name);

  for (const label of ['Name', 'Notes', 'Size', 'Around', 'Inside']) enter(labelled[label], 'big');
  for (const label of ['Terms', 'News', 'Free']) labelled[label].click();
  await expect.poll(errors).toEqual([]);
  form.requestSubmit();
  await expect
    .poll(() => onValid.mock.lastCall?.[0])
    .toEqual({
      name: 'big',
      notes: 'big',
      size: 'big',
      around: 'big',
      inside: 'big',
      terms: true,
      news: true,
      plan: 'free',
    });
});
