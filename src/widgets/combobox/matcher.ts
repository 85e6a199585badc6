/** Letters that Unicode does not split into a base and an accent. */
const plainLetters: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
  '\u0671': '\u0627',
};

// Accents, then the vowel and chant marks of Hebrew, Arabic and Syriac, then the stroke that stretches an Arabic word.
const signs = /[\u0300-\u036f]|(?=\p{Mn})[\u0591-\u074a]|\u0640|[øłđıßæœς\u0671]/gu;

/** Removes case and accents. Marks that are letters in their own script, as in Hindi, stay. */
function normalise(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(signs, (sign) => plainLetters[sign] ?? '');
}

export type Matcher = (values: readonly string[], typed: string, limit: number) => string[];

/**
 * Makes the built-in matching: values that start with the typed text, then those that contain it, each in the given
 * order. It normalises a list once, even if a new array of the same values comes on every render.
 */
export function createMatcher(): Matcher {
  let known: readonly string[] = [];
  let unique: string[] = [];
  let normalised: string[] = [];

  return (values, typed, limit) => {
    if (values !== known && (values.length !== known.length || values.some((value, index) => value !== known[index]))) {
      unique = [...new Set(values)];
      normalised = unique.map(normalise);
    }
    known = values;

    const query = normalise(typed).trimStart();
    const starting: string[] = [];
    const containing: string[] = [];
    for (let index = 0; index < normalised.length && starting.length < limit; index++) {
      const at = normalised[index]!.indexOf(query);
      if (at === 0) starting.push(unique[index]!);
      else if (at > 0 && containing.length < limit) containing.push(unique[index]!);
    }
    return starting.concat(containing).slice(0, limit);
  };
}
