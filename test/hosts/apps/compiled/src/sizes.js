export const sizes = ['small', 'large'];
