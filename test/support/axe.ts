import axe from 'axe-core';

/** Waits for every transition and animation that has an end. A Spinner's has none. */
export function motionEnds() {
  const finite = document.getAnimations().filter(({ effect }) => effect?.getComputedTiming().endTime !== Infinity);
  return Promise.allSettled(finite.map((animation) => animation.finished));
}

/** Axe's violations in the document, once transitions have ended. Page-wide rules do not apply to a fragment. */
export async function violations(disabled: string[] = []) {
  await new Promise((resolve) => setTimeout(resolve, 50));
  await motionEnds();
  const rules = Object.fromEntries(['region', ...disabled].map((id) => [id, { enabled: false }]));
  // A portal's focus guards pass the focus on at once, which axe cannot see.
  const result = await axe.run({ include: [document.body], exclude: ['[data-focus-trap]'] }, { rules });
  return result.violations.map(
    ({ id, nodes }) => `${id}: ${nodes.map((node) => `${node.html} ${node.failureSummary}`).join('\n')}`,
  );
}
