// By hand, more looks are only more class strings.
export { Page as Varied } from './page.js';
