export const look = { marginTop: { tablet: 'xlarge' } };
