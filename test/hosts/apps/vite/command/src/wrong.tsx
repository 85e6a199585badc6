import { Box, Theme } from 'sheer-ui';

export const misspelt = <Box padding="4000" />;
export const hiddenDefault = <Box padding="medium" />;
export const noSuchTheme = <Theme name="desert" />;
