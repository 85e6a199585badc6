import { motion } from 'motion/react';
import { Box } from 'sheer-ui';
import { expect, test } from 'vitest';
import { render } from '../support/render.js';

test('an animation library runs with its own transition', async () => {
  // Were the transition lost, the default one would end before the quick one.
  const ended: string[] = [];
  const fade = (name, transition) => (
    <Box
      as={motion.div}
      initial={{ x: 0 }}
      animate={{ x: 9 }}
      transition={transition}
      onAnimationComplete={() => ended.push(name)}
    />
  );
  render(
    <>
      {fade('slow', { duration: 600 })}
      {fade('quick', { delay: 0.7, duration: 0.01 })}
    </>,
  );
  await expect.poll(() => ended).toEqual(['quick']);
});
