import { useState, type ReactNode } from 'react';
import { Area, AreaChart, CartesianGrid, Legend, Pie, PieChart, Tooltip, XAxis, YAxis } from 'recharts';
import { Box, vars } from 'sheer-ui';
import type { Shop } from '../shop.js';
import { chartOptions, seriesLook, type ChartOptions } from './options.js';

function Measured({ aspect, children }: { aspect: number; children: (options: ChartOptions) => ReactNode }): ReactNode {
  const [width, setWidth] = useState(480);
  function observe(element: HTMLDivElement): () => void {
    const observer = new ResizeObserver(() => setWidth(element.clientWidth));
    observer.observe(element);
    return () => observer.disconnect();
  }
  return (
    <Box ref={observe} overflow="hidden">
      {children(chartOptions(width, aspect))}
    </Box>
  );
}

export function RevenueChart({ months }: Pick<Shop, 'months'>): ReactNode {
  return (
    <Measured aspect={2.5}>
      {({ width, height, margin, axis, tooltip }) => (
        <AreaChart data={months} width={width} height={height} margin={margin}>
          <CartesianGrid vertical={false} stroke={vars.color.border} />
          <XAxis dataKey="month" {...axis} />
          <YAxis width={width / 12} {...axis} />
          <Tooltip contentStyle={tooltip} />
          {['revenue', 'refunds'].map((key, index, { length }) => {
            const { color, opacity } = seriesLook(index, length);
            return <Area key={key} dataKey={key} stroke={color} fill={color} opacity={opacity} />;
          })}
        </AreaChart>
      )}
    </Measured>
  );
}

export function ChannelChart({ channels }: Pick<Shop, 'channels'>): ReactNode {
  const slices = channels.map((channel, index) => ({ ...channel, fill: seriesLook(index, channels.length).color }));
  return (
    <Measured aspect={1.2}>
      {({ width, height, margin, tooltip }) => (
        <PieChart width={width} height={height} margin={margin}>
          <Pie data={slices} dataKey="orders" nameKey="name" innerRadius="55%" />
          <Tooltip contentStyle={tooltip} />
          <Legend />
        </PieChart>
      )}
    </Measured>
  );
}
