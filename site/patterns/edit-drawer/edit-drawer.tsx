import type { ReactNode } from 'react';
import { Controller, useForm, useWatch } from 'react-hook-form';
import { Button, Field, Inline, Input, Slider, Stack } from 'sheer-ui';
import { DialogDescription, DialogDismiss, DialogHeading, Drawer } from 'sheer-ui/dialog';
import { SelectButton, SelectItem, SelectPopover, SelectProvider } from 'sheer-ui/select';
import { DatePicker } from '../date-picker/date-picker.js';
import { statusIcons, TeamAvatar } from '../release-parts.js';
import { statuses, teams, type Release } from '../releases.js';

interface FormProps {
  /** With none, the form makes a new one. */
  release: Release | undefined;
  onSave: (release: Release) => void;
}

const blank = { name: '', status: 'Planned', progress: 0, due: '' } as const;

// The Drawer unmounts its content as it closes, so the form starts afresh each time.
function ReleaseForm({ release, onSave }: FormProps): ReactNode {
  const { register, control, handleSubmit, formState } = useForm<Release>({ defaultValues: release ?? blank });
  const { errors } = formState;
  const progress = useWatch({ control, name: 'progress' });
  return (
    <Stack as="form" noValidate onSubmit={handleSubmit(onSave)} spacing="mediumPlus" flexGrow={1}>
      <Field label="Name" error={errors.name?.message}>
        <Input {...register('name', { validate: (name) => name.trim() !== '' || 'Enter a name.' })} />
      </Field>
      <Field label="Team" error={errors.team?.message}>
        <Controller
          name="team"
          control={control}
          rules={{ required: 'Choose a team.' }}
          render={({ field: { value, onChange, ...field } }) => (
            <SelectProvider value={value} setValue={onChange}>
              <SelectButton placeholder="Choose a team" {...field} />
              <SelectPopover>
                {teams.map((team) => (
                  <SelectItem key={team} value={team}>
                    <TeamAvatar team={team} />
                    {team}
                  </SelectItem>
                ))}
              </SelectPopover>
            </SelectProvider>
          )}
        />
      </Field>
      <Field label="Status">
        <Controller
          name="status"
          control={control}
          render={({ field: { value, onChange, ...field } }) => (
            <SelectProvider value={value} setValue={onChange}>
              <SelectButton {...field} />
              <SelectPopover>
                {statuses.map((status) => (
                  <SelectItem key={status} value={status}>
                    {statusIcons[status]}
                    {status}
                  </SelectItem>
                ))}
              </SelectPopover>
            </SelectProvider>
          )}
        />
      </Field>
      <Field label="Due" error={errors.due?.message}>
        <Controller
          name="due"
          control={control}
          rules={{ required: 'Pick a day.' }}
          render={({ field }) => <DatePicker {...field} />}
        />
      </Field>
      <Field label="Progress" description={`${progress}% done`} flexGrow={1}>
        <Slider step={5} {...register('progress', { valueAsNumber: true })} />
      </Field>
      <Inline spacing="small" justify="end">
        <DialogDismiss as={Button} variant="outline" tone="neutral">
          Cancel
        </DialogDismiss>
        <Button type="submit">Save</Button>
      </Inline>
    </Stack>
  );
}

/** Keep `release` as it is while the Drawer closes, so that it does not change as it slides out. */
export function EditDrawer({
  open,
  onClose,
  release,
  onSave,
}: FormProps & { open: boolean; onClose: () => void }): ReactNode {
  return (
    <Drawer open={open} onClose={onClose} as={Stack} spacing={['xsmall', 'large']}>
      <DialogHeading>{release ? 'Edit release' : 'New release'}</DialogHeading>
      <DialogDescription>The whole team sees your changes.</DialogDescription>
      <ReleaseForm key={release?.id} release={release} onSave={(saved) => [onSave(saved), onClose()]} />
      <DialogDismiss />
    </Drawer>
  );
}
