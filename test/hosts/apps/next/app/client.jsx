'use client';
import { useSyncExternalStore } from 'react';
import { Button, Card, Field, Stack } from 'sheer-ui';
import { useThemeMode } from 'sheer-ui/theme';
import { toast } from 'sheer-ui/toast';

export function ClientCard(props) {
  const hydrated = useSyncExternalStore(
    () => () => {},
    () => true,
    () => undefined,
  );
  const { mode } = useThemeMode();
  return <Card padding="large" data-mode={mode} {...props} {...(props.asChild && { 'data-hydrated': hydrated })} />;
}

export const ClientStack = (props) => <Stack {...props} />;

export const ClientField = (props) => <Field {...props} />;

export const ToastButton = () => <Button onClick={() => toast('Saved')}>Save</Button>;
