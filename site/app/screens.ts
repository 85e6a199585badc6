import { ChartNoAxesColumn, Settings } from 'lucide-react';
import { useEffect, useState, type MouseEvent } from 'react';
import { href } from '../links.js';

export const screens = {
  overview: { path: '/app/', label: 'Overview', Icon: ChartNoAxesColumn },
  settings: { path: '/app/settings/', label: 'Settings', Icon: Settings },
};

export type Screen = keyof typeof screens;
export type Follow = (event: MouseEvent<HTMLAnchorElement>) => void;

function screenHere(): Screen {
  return location.pathname.replace(/\/?$/, '/') === href(screens.settings.path) ? 'settings' : 'overview';
}

/** Each screen is a page of the site. Links between them load nothing, so the invoices and the theme stay. */
export function useScreen(first: Screen): [Screen, Follow] {
  const [screen, setScreen] = useState(first);
  useEffect(() => {
    const update = (): void => setScreen(screenHere());
    addEventListener('popstate', update);
    return () => removeEventListener('popstate', update);
  }, []);

  const follow: Follow = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    history.pushState(null, '', event.currentTarget.href);
    setScreen(screenHere());
  };
  return [screen, follow];
}
