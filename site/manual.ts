const files = import.meta.glob<string>(['../docs/*.md', '../README.md', '../CONTRIBUTING.md'], {
  import: 'default',
  query: '?raw',
});

/** The Markdown of a page of the manual, by its name in the site's addresses. */
export function loadManual(name: string): Promise<string> {
  return files[name === 'contributing' ? '../CONTRIBUTING.md' : `../docs/${name}.md`]!();
}

export function loadReadme(): Promise<string> {
  return files['../README.md']!();
}
