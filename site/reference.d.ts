declare module 'virtual:reference' {
  const reference: import('./tooling/reference-plugin.js').Reference;
  export default reference;
}
