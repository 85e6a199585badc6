export { auditMarkup, type Finding, type Rule } from './audit/audit-markup.js';
