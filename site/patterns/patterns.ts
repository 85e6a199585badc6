/** By folder. Each has a `demo.tsx`, and its page shows every file in it. */
export const patterns = {
  sidebar: {
    title: 'Sidebar',
    summary: 'It collapses to its icons on a wide screen, and is a Drawer on a narrow one.',
  },
  breadcrumbs: { title: 'Breadcrumbs', summary: 'The path to the current page, as a list of links.' },
  'command-palette': { title: 'Command palette', summary: 'A Combobox in a Dialog, which Ctrl+K or ⌘K opens.' },
  'data-table': {
    title: 'Data table',
    summary:
      'TanStack Table with filters, sorting, selection, row menus and pages. It needs `@tanstack/react-table` 9.',
  },
  pagination: { title: 'Pagination', summary: 'The first page, the last, and those around the current one.' },
  'edit-drawer': { title: 'Edit drawer', summary: 'A form in a Drawer, validated by `react-hook-form`.' },
  'date-picker': { title: 'Date picker', summary: '`react-day-picker` in a Popover, with no stylesheet of its own.' },
  loading: { title: 'Loading state', summary: 'Skeletons in the shape of the real content.' },
  undo: { title: 'Undo', summary: 'Delete at once, and offer a toast that brings it back.' },
} as const;
