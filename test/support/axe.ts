import axe from 'axe-core';

/** Axe's violations in the document, once transitions have ended. Page-wide rules do not apply to a fragment. */
export async function violations(disabled: string[] = []) {
  await new Promise((resolve) => setTimeout(resolve, 50));
  await Promise.allSettled(document.getAnimations().map((animation) => animation.finished));
  const rules = Object.fromEntries(['region', ...disabled].map((id) => [id, { enabled: false }]));
  // A portal's focus guards pass the focus on at once, which axe cannot see.
  const result = await axe.run({ include: [document.body], exclude: ['[data-focus-trap]'] }, { rules });
  return result.violations.map(
    ({ id, nodes }) => `${id}: ${nodes.map((node) => `${node.html} ${node.failureSummary}`).join('\n')}`,
  );
}
