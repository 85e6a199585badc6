import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';
import { sheer } from 'sheer-ui/vite';

export default { plugins: [vanillaExtractPlugin(), sheer()] };
