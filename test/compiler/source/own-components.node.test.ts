import { describe, expect, test } from 'vitest';
import { appOf, listed, styledIn } from './styled.js';

const dot = 'const Dot = ({ size }) => <Box gap={size} />;';
const dotFile = (text = `export ${dot}`) => ({ 'src/dot.tsx': `import { Box } from 'sheer-ui'; ${text}` });

describe.each([true, 'tight'])('with prune: %s', (prune) => {
  const kept = (code, files?) => styledIn(appOf(code, files), undefined, { prune });

  test.each([
    [`${dot} <Dot size="none" />; <Dot size={u ? "xlarge" : { hover: "none" }} />`, 'gap-none gap-xlarge h_gap-none'],
    ['function Dot(props) { return <Box gap={props.space} /> } <Dot space="none" />', 'gap-none'],
    ['const Dot = ({ size: s = "xlarge" }) => <Box gap={s} />; <Dot size="none" />; <Dot />', 'gap-none gap-xlarge'],
    [`${dot} const Big = ({ of }) => <Dot size={of} />; <Big of="xlarge" />`, 'gap-xlarge'],
    [`${dot} const Big = (props) => <Dot {...props} />; <Big size="xlarge" />`, 'gap-xlarge'],
    [`${dot} const look = { size: "none" }; <Dot {...look} />`, 'gap-none'],
    [`${dot} <Dot {...u} size="none" />`, 'gap-none'],
    [`import { memo } from "react"; ${dot} const Kept = memo(Dot); <Kept size="none" />`, 'gap-none'],
    ['const Tree = ({ size }) => <Box gap={size}><Tree size={size} /></Box>; <Tree size="none" />', 'gap-none'],
    ['import { Dot as Spot } from "./dot"; <Spot size="none" />', 'gap-none', dotFile()],
    [
      'import * as ui from "./ui"; <ui.Dot size="none" />',
      'gap-none',
      { ...dotFile(), 'src/ui.ts': 'export * from "./dot"' },
    ],
    [
      'const Plot = ({ width, height }) => <svg width={width} height={height} />; <Plot width={u} height={u} color="text" />',
      '',
    ],
    [`${dot} const Frame = (p) => <Box asChild {...p} />; <Frame size="none"><Dot /></Frame>`, 'gap-none'],
    ['import "./a.props.js"; const A = (p) => p.children, B = () => null; <A><B gap={u} /></A>', ''],
    [`${dot} const Big = ({ children: c }) => <c.type {...c.props} size="xlarge" />; <Big><Dot /></Big>`, 'gap-xlarge'],
    ['function Row() { return <Box {...arguments[0]} /> } <Row gap="none" />', 'gap-none'],
    [
      `const Column = () => null; const Table = ({ children }) => children.map((child) => <Box {...child.props} />);
      <Table><Column gap="none" />{u.map(() => <Column gap={{ hover: "none" }} />)}</Table>`,
      'gap-none h_gap-none',
    ],
    [
      'const Cell = () => null; const Row = ({ cells }) => cells.map(({ props }) => <Box {...props} />); <Row cells={[<Cell gap="none" />]} />',
      'gap-none',
    ],
    ['const Row = ({ color, ...rest }) => <Box {...rest} />; <Row color={u} gap="none" />', 'gap-none'],
  ])('a prop has the values that its callers give: %s', async (code, expected, files?) => {
    expect(await kept(code, files)).toEqual(listed(expected));
  });

  test.each([
    ['one gives data', `${dot} <Dot size="none" />; <Dot size={u} />`],
    ['one spreads data', `${dot} <Dot size="none" {...u} />`],
    ['it is the content', 'const Gap = ({ children }) => <Box gap={children} />; <Gap>xxlarge</Gap>'],
    ['a parent merges into it', `${dot} const Frame = (p) => <Box asChild {...p} />; <Frame {...u}><Dot /></Frame>`],
    ['it is a value', `${dot} <Dot size="none" />; rows.map(Dot)`],
    ['it is an `as`', `${dot} <Dot size="none" />; <Other as={Dot} />`],
    ['it is wrapped', `${dot} <Dot size="none" />; export default connect(Dot)`],
    ['it has default props', `${dot} <Dot size="none" />; Dot.defaultProps = u`],
    ['its element is cloned', `${dot} cloneElement(<Dot size="none" />, { size: u })`],
    ['nothing imports its file', '', dotFile(`export ${dot} <Dot size="none" />`)],
    ['it is loaded lazily', 'import { Dot } from "./dot"; <Dot size="none" />; import("./dot")', dotFile()],
    [
      'MDX uses it',
      'import { Dot } from "./dot"; <Dot size="none" />',
      { ...dotFile(), 'src/a.mdx': 'import { Dot } from "./dot"\n\n<Dot size="xxlarge" />' },
    ],
  ])('a prop is unknown if %s', async (_, code, files?) => expect(await kept(code, files)).toContain('gap-xxlarge'));
});
