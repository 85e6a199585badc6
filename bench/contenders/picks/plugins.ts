export { plugins } from '../compiled/plugins.js';
