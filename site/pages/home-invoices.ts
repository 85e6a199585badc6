export const invoices = [
  { title: 'Invoice 204', due: 'Due 14 March', summary: 'Design and build of the new site.' },
  { title: 'Invoice 205', summary: 'Hosting for the first quarter. It has no subtitle, and its gap is still right.' },
  { title: 'Invoice 206', due: 'Due 2 April', summary: 'An audit of the design tokens.' },
];
