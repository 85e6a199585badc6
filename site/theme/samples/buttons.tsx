import { Download, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge, Button, Divider, Grid, Inline } from 'sheer-ui';

const tones = ['accent', 'neutral', 'positive', 'caution', 'critical'] as const;
const statuses = { accent: 'Sent', neutral: 'Draft', positive: 'Paid', caution: 'Due', critical: 'Late' };
const buttonVariants = ['solid', 'soft', 'outline', 'ghost'] as const;
const badgeVariants = ['solid', 'soft', 'outline'] as const;
const sizes = ['small', 'medium', 'large'] as const;

const titled = (word: string): string => word[0]!.toUpperCase() + word.slice(1);

export function Buttons(): ReactNode {
  return (
    <>
      <Grid columns={4} gap={{ base: 'xsmall', wide: 'small' }}>
        {tones.flatMap((tone) =>
          buttonVariants.map((variant) => (
            <Button key={tone + variant} tone={tone} variant={variant} paddingInline="none">
              {titled(variant)}
            </Button>
          )),
        )}
        {buttonVariants.map((variant) => (
          <Button key={variant} variant={variant} paddingInline="none" disabled>
            Disabled
          </Button>
        ))}
      </Grid>
      <Inline spacing="small" align="center">
        {sizes.map((size) => (
          <Button key={size} size={size}>
            {titled(size)}
          </Button>
        ))}
      </Inline>
      <Inline spacing="small">
        <Button icon={<Plus size={16} />}>New</Button>
        <Button loading>Saving</Button>
        <Button variant="soft" aria-label="Download" icon={<Download size={16} />} />
      </Inline>
      <Divider />
      <Grid gap="small">
        {badgeVariants.map((variant) => (
          <Inline key={variant} spacing="xsmall">
            {tones.map((tone) => (
              <Badge key={tone} tone={tone} variant={variant}>
                {statuses[tone]}
              </Badge>
            ))}
          </Inline>
        ))}
        <Inline spacing="xsmall" align="center">
          {sizes.map((size) => (
            <Badge key={size} tone="accent" size={size}>
              {titled(size)}
            </Badge>
          ))}
        </Inline>
      </Grid>
    </>
  );
}
