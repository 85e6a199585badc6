import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { Box, Text } from 'sheer-ui';
import { href } from '../links.js';
import { frameFile, type Mode, type Report, type Request } from './messages.js';

interface FrameProps extends Request {
  frameHtml: string;
  isShown: boolean;
  /** The width of its viewport, and the factor by which it is drawn smaller to fit. */
  width: number;
  scale: number;
  onReport: (report: Report) => void;
}

/** Runs one version of the source. Without `allow-same-origin` it cannot reach this page, its cookies or its storage. */
function Frame({ frameHtml, source, mode, isShown, width, scale, onReport }: FrameProps): ReactNode {
  const [port, setPort] = useState<MessagePort>();
  const onMessage = useEffectEvent(({ data }: MessageEvent<Report>) => onReport(data));

  useEffect(() => {
    port?.addEventListener('message', (event) => onMessage(event));
    port?.start();
    return () => port?.close();
  }, [port]);
  useEffect(() => port?.postMessage({ source, mode } satisfies Request), [port, source, mode]);

  function connect(frame: HTMLIFrameElement): void {
    const { port1, port2 } = new MessageChannel();
    frame.contentWindow!.postMessage('connect', '*', [port2]);
    setPort(port1);
  }

  return (
    <Box
      as="iframe"
      title={isShown ? 'Preview' : 'Next preview'}
      sandbox="allow-scripts allow-forms"
      srcDoc={frameHtml}
      // A later load would be of another page, to which the source has taken the frame.
      onLoad={({ currentTarget }) => port ?? connect(currentTarget)}
      position="absolute"
      top={0}
      left="[50%]"
      borderWidth="none"
      boxShadow="small"
      visibility={isShown ? 'visible' : 'hidden'}
      style={{ width, height: `${100 / scale}%`, translate: '-50%', scale, transformOrigin: 'top' }}
    />
  );
}

/** The frame's document. It is `null` if that could not be loaded. */
function useFrameHtml(): string | null | undefined {
  const [text, setText] = useState<string | null>();
  useEffect(() => {
    fetch(href(`/${frameFile}`))
      .then((response) => (response.ok ? response.text() : null))
      .then(setText, () => setText(null));
  }, []);
  return text;
}

interface PreviewProps {
  source: string | undefined;
  mode: Mode;
  width: number;
  onReport: (report: Report, isShown: boolean) => void;
}

/**
 * Each version of the source gets a new frame, so no timer or state is left from the last. That frame stays hidden until
 * it has rendered. So nothing flashes, and the last good result stays in view while the source has an error.
 */
export function Preview({ source, mode, width, onReport }: PreviewProps): ReactNode {
  const frameHtml = useFrameHtml();
  const [runs, setRuns] = useState<{ id: number; source: string; isShown: boolean }[]>([]);
  const latest = runs.at(-1);
  if (source !== undefined && source !== latest?.source)
    setRuns([...runs.filter(({ isShown }) => isShown), { id: (latest?.id ?? 0) + 1, source, isShown: false }]);

  function onLatestReport(report: Report): void {
    if (!report.failure && !latest!.isShown) setRuns([{ ...latest!, isShown: true }]);
    onReport(report, latest!.isShown || !report.failure);
  }

  const stage = useRef<HTMLDivElement>(null);
  const [availableWidth, setAvailableWidth] = useState(width);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setAvailableWidth(entry!.contentRect.width));
    observer.observe(stage.current!);
    return () => observer.disconnect();
  }, []);

  return (
    <Box ref={stage} position="relative" overflow="hidden" background="surfaceMuted">
      {!runs.some(({ isShown }) => isShown) && (
        <Text padding="large" color="textMuted" textAlign="center">
          {frameHtml === null
            ? 'The preview did not load. Check the connection, and reload the page.'
            : 'Nothing is shown yet.'}
        </Text>
      )}
      {frameHtml &&
        runs.map((run) => (
          <Frame
            key={run.id}
            frameHtml={frameHtml}
            source={run.source}
            isShown={run.isShown}
            mode={mode}
            width={width}
            scale={Math.min(availableWidth / width, 1)}
            onReport={run === latest ? onLatestReport : () => {}}
          />
        ))}
    </Box>
  );
}
