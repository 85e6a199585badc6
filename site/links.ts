/** A path on this site, wherever the site is served from. */
export function href(path: string): string {
  return import.meta.env.BASE_URL + path.slice(1);
}

export function slug(text: string): string {
  return text
    .replace(/(?<=[a-z])[A-Z]/g, '-$&')
    .toLowerCase()
    .replace(/[^\w\s-]/g, '')
    .replace(/\s+/g, '-');
}
