import * as pagefind from 'pagefind';

function checked<Response extends { errors: string[] }>(response: Response): Response {
  if (response.errors.length) throw new Error(`Pagefind could not index the site: ${response.errors.join(' ')}`);
  return response;
}

/** Pagefind's index of some pages, with its script, as files by their path. It reads what has `data-pagefind-body`. */
export async function searchIndex(pages: Map<string, string>): Promise<Map<string, Uint8Array>> {
  try {
    const index = checked(await pagefind.createIndex()).index!;
    for (const [url, content] of pages) {
      if (content.includes('data-pagefind-body')) checked(await index.addHTMLFile({ url, content }));
    }
    const { files } = checked(await index.getFiles());
    // The site has a search box of its own, so Pagefind's are left out.
    const needed = files.filter(({ path }) => !/-(ui|highlight)\./.test(path));
    return new Map(needed.map(({ path, content }) => [`/pagefind/${path}`, content]));
  } finally {
    await pagefind.close();
  }
}
