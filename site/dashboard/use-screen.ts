import { useEffect, useState } from 'react';

export const screens = ['Overview', 'Deployments'] as const;

export type Screen = (typeof screens)[number];

/** The screen that the address names after its `#`. Any other fragment, such as the skip link's, leaves the screen as it is. */
export function useScreen(): Screen {
  const [screen, setScreen] = useState<Screen>('Overview');
  useEffect(() => {
    const follow = (): void =>
      setScreen((last) => screens.find((name) => `#${name}` === (location.hash || '#Overview')) ?? last);
    follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  return screen;
}
