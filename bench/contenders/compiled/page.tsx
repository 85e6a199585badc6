export { Page } from '../sheer/page.js';
