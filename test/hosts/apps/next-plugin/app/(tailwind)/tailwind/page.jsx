import { Box } from 'sheer-ui';

export default function Page() {
  return <Box as="main" padding="snug" className="pt-1" />;
}
