'use client';
import { useSyncExternalStore } from 'react';
import { Card, Field, Stack } from 'sheer-ui';

export function ClientCard(props) {
  const hydrated = useSyncExternalStore(
    () => () => {},
    () => true,
    () => undefined,
  );
  return <Card padding="large" {...props} {...(props.asChild && { 'data-hydrated': hydrated })} />;
}

export const ClientStack = (props) => <Stack {...props} />;

export const ClientField = (props) => <Field {...props} />;
