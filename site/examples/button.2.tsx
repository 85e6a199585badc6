// With a link for a child, the icon moves inside it.
import { Download } from 'lucide-react';
import { Button } from 'sheer-ui';

export default function Example() {
  return (
    <Button size="large" icon={<Download size={18} />} asChild>
      <a href="#report">Download the report</a>
    </Button>
  );
}
