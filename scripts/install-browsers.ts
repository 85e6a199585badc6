// Installs each browser that the tests need and this machine lacks. The tests would, when they came to it.
import { chromiumOptions } from './chromium.js';
import { buildOf, otherEngines } from './engines.js';

chromiumOptions();
otherEngines.forEach((engine) => buildOf(engine));
