// Hover over a button, or reach it with Tab. The anchor and the Button are one element.
import { Archive, Pin } from 'lucide-react';
import { Button, Inline } from 'sheer-ui';
import { Tooltip, TooltipAnchor, TooltipArrow, TooltipProvider } from 'sheer-ui/tooltip';

const actions = [
  { name: 'Pin', icon: <Pin size={16} />, hint: 'Keep it at the top of the list' },
  {
    name: 'Archive',
    icon: <Archive size={16} />,
    hint: 'Hide it until you search for it',
  },
];

export default function Example() {
  return (
    <Inline spacing="small">
      {actions.map(({ name, icon, hint }) => (
        <TooltipProvider key={name}>
          <TooltipAnchor as={Button} variant="soft" icon={icon} aria-label={name} />
          <Tooltip>
            <TooltipArrow />
            {hint}
          </Tooltip>
        </TooltipProvider>
      ))}
    </Inline>
  );
}
