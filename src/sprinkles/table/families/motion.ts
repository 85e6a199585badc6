import { variable } from '../../../tokens/names.js';
import type { Declarations, Property } from '../property.js';

const [fast, standard] = [variable('duration', 'fast'), variable('easing', 'standard')];

const transitions = {
  colors: 'color,background-color,border-color,outline-color,text-decoration-color,fill,stroke',
  opacity: 'opacity,visibility',
  shadow: 'box-shadow',
  transform: 'transform,translate,scale,rotate',
  all: 'all',
} as const;

const animations = {
  spin: { duration: '1s', easing: 'linear', count: 'infinite' },
  pulse: { duration: '2s', easing: 'ease-in-out', count: 'infinite' },
  fadeIn: { duration: variable('duration', 'medium'), easing: variable('easing', 'enter'), count: '1' },
} as const;

type Animation = keyof typeof animations;

function eachAnimation(value: (name: Animation) => string): Record<Animation, string> {
  return Object.fromEntries((Object.keys(animations) as Animation[]).map((name) => [name, value(name)])) as Record<
    Animation,
    string
  >;
}

function eachTransition(value: string): Record<string, string> {
  return Object.fromEntries(Object.keys(transitions).map((name) => [name, value]));
}

function unlessReduced(rule: Declarations, reduced: Declarations): Declarations {
  return { ...rule, '@media': { '(prefers-reduced-motion)': reduced } };
}

function transition(value: string): Declarations {
  const isList = Object.values<string>(transitions).includes(value);
  const rule = isList ? { transition: `${fast} ${standard}`, transitionProperty: value } : { transition: value };
  return unlessReduced(rule, { transition: 'none' });
}

/** A spinner signals progress, so it alone goes on under reduced motion. */
function animation(value: string): Declarations {
  return value.startsWith('sh-spin ')
    ? { animation: value }
    : unlessReduced({ animation: value }, { animationName: 'none' });
}

const duration = { when: 'none', shared: true, scale: 'duration' } as const;
const easing = { when: 'none', shared: true, scale: 'easing', keywords: ['linear'] } as const;

export const motion = {
  /** What changes smoothly, for the `fast` duration. Off under reduced motion. @example transition="colors" */
  transition: {
    when: 'none',
    shared: true,
    keywords: ['none'],
    named: transitions,
    css: transition,
    longhands: ['transitionProperty', 'transitionDuration', 'transitionTimingFunction'],
  },
  /** @example transitionDuration="slow" */
  transitionDuration: {
    ...duration,
    css: (value: string): Declarations => unlessReduced({ transitionDuration: value }, { transitionDuration: '0s' }),
    carried: eachTransition(fast),
  },
  transitionTimingFunction: { ...easing, carried: eachTransition(standard) },

  /** The config's `animations` add to these. Under reduced motion only `spin` runs. @example animation="pulse" */
  animation: {
    when: 'none',
    shared: true,
    keywords: ['none'],
    named: eachAnimation((name) => `sh-${name} ${Object.values(animations[name]).join(' ')}`),
    keyframes: {
      spin: { to: { transform: 'rotate(1turn)' } },
      pulse: { '50%': { opacity: 0.5 } },
      fadeIn: { from: { opacity: 0 } },
    },
    css: animation,
    longhands: ['animationName', 'animationDuration', 'animationTimingFunction', 'animationDelay', 'animationFillMode'],
  },
  animationDuration: { ...duration, carried: eachAnimation((name) => animations[name].duration) },
  animationTimingFunction: { ...easing, carried: eachAnimation((name) => animations[name].easing) },
  animationDelay: duration,
  /** `backwards` shows the first frame during the delay. */
  animationFillMode: { when: 'none', shared: true, keywords: ['none', 'forwards', 'backwards', 'both'] },
} as const satisfies Record<string, Property>;
