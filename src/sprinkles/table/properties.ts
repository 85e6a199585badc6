import { borders } from './families/borders.js';
import { colors } from './families/colors.js';
import { display } from './families/display.js';
import { effects } from './families/effects.js';
import { flex } from './families/flex.js';
import { grid } from './families/grid.js';
import { interaction } from './families/interaction.js';
import { motion } from './families/motion.js';
import { outline } from './families/outline.js';
import { position } from './families/position.js';
import { sizing } from './families/sizing.js';
import { spacing } from './families/spacing.js';
import { transforms } from './families/transforms.js';
import { typography } from './families/typography.js';

// Spelt out, since an inferred type would lose the doc comments that editors show for each prop.
type Properties = typeof display &
  typeof spacing &
  typeof flex &
  typeof grid &
  typeof sizing &
  typeof position &
  typeof colors &
  typeof borders &
  typeof outline &
  typeof effects &
  typeof transforms &
  typeof motion &
  typeof typography &
  typeof interaction;

/**
 * The style props. This table makes the CSS, the runtime's index, the types and the reference.
 * Of two rows that can set the same thing the later wins, so a shorthand stands before its longhands.
 */
export const properties: Properties = {
  ...display,
  ...spacing,
  ...flex,
  ...grid,
  ...sizing,
  ...position,
  ...colors,
  ...borders,
  ...outline,
  ...effects,
  ...transforms,
  ...motion,
  ...typography,
  ...interaction,
};
