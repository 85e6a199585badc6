import { useEffect, useLayoutEffect } from 'react';

/** A layout effect, without the warning that React 18 gives for one on a server. */
export const useEffectBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;
