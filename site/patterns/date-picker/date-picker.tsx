import { CalendarDays, ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, useRef, type JSX, type ReactNode } from 'react';
import { DayPicker, type ChevronProps, type DayButtonProps } from 'react-day-picker';
import { Box, Button, buttonProps, inputProps, sprinkles } from 'sheer-ui';
import { Popover, PopoverDisclosure, usePopoverStore, type PopoverDisclosureProps } from 'sheer-ui/popover';

// A day is held as `2027-03-14`, which no time zone can move to another day.
const toDate = (day: string): Date => new Date(`${day}T00:00`);
const toDay = (date: Date): string => date.toLocaleDateString('sv');

export const formatDay = (day: string): string =>
  toDate(day).toLocaleDateString('en-US', { day: 'numeric', month: 'short', year: 'numeric' });

const { className: arrow = '' } = buttonProps({
  variant: 'ghost',
  tone: 'neutral',
  size: 'small',
  width: '32',
  paddingInline: 'none',
});

// The library's own labels say "14th", where a user who controls the page by voice sees "14".
const labels = { labelDayButton: (date: Date) => date.toLocaleDateString('en-US', { dateStyle: 'full' }) };

// Sheer's classes take the place of the library's stylesheet.
const classNames = {
  months: sprinkles({ position: 'relative' }),
  nav: sprinkles({ position: 'absolute', insetInline: 0, display: 'flex', justifyContent: 'space-between' }),
  button_previous: arrow,
  button_next: arrow,
  month_caption: sprinkles({
    paddingTop: 'xsmall',
    paddingBottom: 'smallPlus',
    textAlign: 'center',
    fontWeight: 'medium',
  }),
  month_grid: sprinkles({ borderCollapse: 'collapse' }),
  weekday: sprinkles({ paddingBottom: 'xsmall', color: 'textMuted', fontSize: 'xsmall', fontWeight: 'regular' }),
  day: sprinkles({ padding: 'none' }),
};

function DayButton({ day: _, modifiers, color: __, ...props }: DayButtonProps): JSX.Element {
  const ref = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (modifiers.focused) ref.current?.focus();
  }, [modifiers.focused]);
  return (
    <Button
      ref={ref}
      variant={modifiers.selected ? 'solid' : modifiers.today ? 'soft' : 'ghost'}
      tone={modifiers.selected ? 'accent' : 'neutral'}
      width="control"
      paddingInline="none"
      fontWeight="regular"
      {...props}
    />
  );
}

function Chevron({ orientation }: ChevronProps): JSX.Element {
  const Icon = orientation === 'left' ? ChevronLeft : ChevronRight;
  return <Box rotate={{ mirrored: 180 }} render={<Icon size={16} />} />;
}

type DatePickerProps = Omit<PopoverDisclosureProps, 'value' | 'onChange'> & {
  value: string;
  onChange: (day: string) => void;
};

/** Its other props go to the button, so a Field can label it. */
export function DatePicker({ value, onChange, ...props }: DatePickerProps): ReactNode {
  const popover = usePopoverStore({ placement: 'bottom-start' });
  const selected = value ? toDate(value) : undefined;
  return (
    <>
      <PopoverDisclosure
        store={popover}
        unstyled
        // As a combobox, it has its label for a name and its text for a value.
        role="combobox"
        className={inputProps({ display: 'flex', alignItems: 'center', gap: 'small', cursor: 'pointer' }).className}
        color={value ? undefined : 'textMuted'}
        {...props}
      >
        <CalendarDays size={16} />
        {value ? formatDay(value) : 'Pick a day'}
      </PopoverDisclosure>
      <Popover store={popover} aria-label="Calendar" padding="smallPlus" autoFocusOnShow={false}>
        <DayPicker
          mode="single"
          required
          autoFocus
          selected={selected}
          {...(selected && { defaultMonth: selected })}
          labels={labels}
          onSelect={(date) => [onChange(toDay(date)), popover.hide()]}
          classNames={classNames}
          components={{ DayButton, Chevron }}
        />
      </Popover>
    </>
  );
}
