export const tones = ['neutral', 'accent', 'positive', 'caution', 'critical'] as const;

export type Tone = (typeof tones)[number];
