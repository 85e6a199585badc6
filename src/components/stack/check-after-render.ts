// Development only. Some mistakes show only after layout. A Stack has no hooks, so the page is read soon after a
// render.

const waiting = /* @__PURE__ */ new Set<() => void>();

export function checkAfterRender(check: () => void): void {
  const hasLayout =
    typeof Element !== 'undefined' &&
    'checkVisibility' in Element.prototype &&
    !/jsdom|HappyDOM/.test(navigator.userAgent);
  if (!hasLayout || waiting.has(check)) return;
  waiting.add(check);
  setTimeout(() => {
    waiting.delete(check);
    check();
  }, 50);
}
