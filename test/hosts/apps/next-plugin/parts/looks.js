export const tones = { late: 'critical', paid: 'positive' };
