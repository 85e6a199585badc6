export default {
  sources: 'tokens.json',
  conditions: { busy: '&[data-busy]' },
  components: { Badge: { variants: { variant: { square: { borderRadius: 'none' } } } } },
};
