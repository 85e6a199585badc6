// With no exit motion a panel leaves the document at once, so the order of events differs.
import { beforeEach } from 'vitest';
import { emulateMedia } from './page.js';

beforeEach(() => emulateMedia({ reducedMotion: 'reduce' }));
