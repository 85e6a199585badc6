declare module 'virtual:reference' {
  const reference: import('../scripts/reference/read-reference.js').Reference;
  export default reference;
}
