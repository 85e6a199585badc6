/** Bounds on what is read. Each is far above real systems, and is checked before the costly work. */
export const limits = {
  fileBytes: 32 * 1024 * 1024,
  files: 1000,
  /** Of JSON nesting, and of groups that extend groups. */
  depth: 64,
  /** Keys and values in a YAML file, with its aliases written out. */
  yamlNodes: 500_000,
  /** Distinct paths. A token that has a value in several modes counts once. */
  tokens: 20_000,
  themes: 64,
  /** Aliases that lead to aliases. */
  aliasChain: 100,
  /** Characters in a value once its aliases are filled in. */
  valueLength: 10_000,
} as const;
