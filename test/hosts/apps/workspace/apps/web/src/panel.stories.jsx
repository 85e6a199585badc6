import { Panel } from 'ui';

export default { title: 'Panel', component: Panel };

export const Roomy = { args: { inset: 'roomy' } };
