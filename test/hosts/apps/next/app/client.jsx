'use client';
import { useEffect, useState } from 'react';
import { Card, Stack } from 'sheer-ui';

export function ClientCard(props) {
  const [hydrated, setHydrated] = useState();
  useEffect(() => setHydrated(true), []);
  return <Card padding="large" {...props} {...(props.asChild && { 'data-hydrated': hydrated })} />;
}

export const ClientStack = (props) => <Stack {...props} />;
