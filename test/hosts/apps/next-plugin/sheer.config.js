export default { sources: 'tokens.json', conditions: { busy: '&[data-busy]' } };
