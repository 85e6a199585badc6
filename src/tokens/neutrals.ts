/** The default colours that belong to no tone. */
export const neutrals = {
  text: { light: '#1a1c23', dark: '#ecedf2' },
  textMuted: { light: '#595e6d', dark: '#a3a8b7' },
  canvas: { light: '#fafafc', dark: '#0f1014' },
  surface: { light: '#ffffff', dark: '#181a20' },
  surfaceMuted: { light: '#f0f1f5', dark: '#23262e' },
  border: { light: '#dfe1e8', dark: '#31343f' },
  borderStrong: { light: '#838897', dark: '#717686' },
} as const;

export type Neutral = keyof typeof neutrals;
