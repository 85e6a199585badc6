// The test puts the site's settings screen beside this file.
import { SettingsScreen } from './settings-screen.js';
import { checkSettings } from './settings.js';

async function save(_, data) {
  'use server';
  return checkSettings(data);
}

async function erase() {
  'use server';
}

export default function Page() {
  return <SettingsScreen save={save} erase={erase} />;
}
