// The differences from each release that are meant. Keep a pattern as narrow as its cause, since it hides all that it fits.
import type { Difference } from './difference.js';

/** Fits a difference if each of its expressions matches the field of that name. */
export type Pattern = Partial<Record<keyof Difference, RegExp>>;

export interface KnownDifference {
  /** A heading of docs/upgrading.md, unless it is a correction. */
  title: string;
  /** The release's result was wrong, so no program needs a change. */
  isCorrection?: true;
  patterns: Pattern[];
}

const scenario = (...names: string[]): RegExp => new RegExp(`^scenario (${names.join('|')})$`);

const layout = /geometry|style/;
const addedHandlers = /^(aria-(busy|disabled)|tabIndex|onClick|on\w+Capture)$/;

/** These differ from both releases. */
const fromBoth: KnownDifference[] = [
  {
    title: "A border's width alone drew in the text colour",
    isCorrection: true,
    patterns: [
      {
        kind: /style/,
        where: /\.sh-(Checkbox|MenuItem|Radio|Switch|ToolbarSeparator|VisuallyHidden)$/,
        what: /^border-\w+-(color|style)$/,
      },
    ],
  },
];

const from921d473: KnownDifference[] = [
  {
    title: 'Truncation is a line clamp',
    patterns: [
      { program: scenario('MeasuringTruncation') },
      { kind: /geometry/, program: /<Text [^>]*truncate=/ },
      {
        kind: /style/,
        program: /<Text [^>]*truncate=|examples\/text\./,
        what: /^(display|overflow-|text-wrap-mode|word-break|-webkit-(box-orient|line-clamp)|(min|max)-(width|height)|vertical-align)/,
      },
    ],
  },
  { title: 'A wrapper around truncated text can shrink', patterns: [{ program: scenario('ShortNameInWrapper') }] },
  {
    title: 'A Button with only an icon is square',
    patterns: [
      { kind: /geometry/, program: /^scenario IconButtons$|examples\/visually-hidden\./ },
      {
        program: /^scenario IconButtons$|examples\/visually-hidden\.|site\/app\//,
        where: /sh-Button[\w.-]*$/,
        what: /^(\.sh-Button_iconOnly-true|flex-shrink|min-width|padding-(left|right))$/,
      },
    ],
  },
  {
    title: 'A disabled Button is inert as any element',
    patterns: [
      { program: scenario('DisabledButtons'), where: /^(a|div)\.sh-Button$/ },
      { kind: /props/, program: /^<Button .*disabled=/, what: addedHandlers },
    ],
  },
  {
    title: 'Two flags are taken',
    patterns: [
      { kind: /props/, program: /^<Button .*loading=\{true}/, what: addedHandlers },
      { kind: /props/, what: /^(loading|dividers)$/, before: /^true$/ },
    ],
  },
  {
    title: 'More names are style props',
    patterns: [
      {
        kind: /props/,
        program: / (asChild|render=\{Foreign}) /,
        what: /^(accentColor|animation|appearance|backdropFilter|border\w+(Radius|Width)|containerName|filter|inset|isolation|listStylePosition|maskImage|mixBlendMode|objectPosition|outline|overscrollBehavior|resize|rotate|scale|scrollMargin|tableLayout|text(Decoration|Overflow|Underline)|trans(form|ition|late)|wordBreak)/,
      },
    ],
  },
  { title: "A non-Sheer child's prop replaces no style", patterns: [{ program: scenario('ForeignPropWithOurName') }] },
  {
    title: 'A spacing array needs dir beside your own classes',
    patterns: [{ program: scenario('DirectionFromStylesheetWithClasses') }],
  },
  { title: 'omitForSingleChild keeps a wrapper that has a meaning', patterns: [{ program: scenario('OmittedList') }] },
  {
    title: 'Columns respects sizes',
    patterns: [
      { program: scenario('SizedColumns') },
      { kind: layout, program: /^<Columns spacing="medium"><\w+[^>]* (width=|orientation=\{[^>]*'vertical')/ },
      { kind: layout, program: /<Column [^>]*span=/ },
      { kind: /style/, program: /examples\/column\./, what: /^(flex-|max-width)/ },
    ],
  },
  {
    title: 'A Divider is one line',
    patterns: [
      { program: scenario('StyledDividers') },
      { kind: layout, program: /<Divider /, where: /sh-Divider$/ },
      { program: /<Divider [^>]*(color|borderWidth)=/ },
    ],
  },
  {
    title: 'A Container in a row is centred',
    patterns: [{ program: /^<Stack direction="row" .*<Container/ }],
  },
  {
    title: 'Popups are in the top layer',
    patterns: [
      { program: scenario('BannerOverMenu') },
      {
        program: scenario('OpenMenu', 'OpenCombobox'),
        where: /^div$/,
        what: /^(style|data-popup|popover|overlay|position)$/,
      },
    ],
  },
  {
    title: 'A portal takes its theme from its place',
    patterns: [{ program: scenario('Portal'), what: /inside/ }, { program: scenario('PortalElement') }],
  },
  {
    title: "A submenu's opener is a div with an arrow",
    patterns: [{ program: scenario('OpenMenu'), where: /sh-MenuButton\.sh-MenuItem$/ }],
  },
  {
    title: 'Combobox announces its matches, and follows its form',
    patterns: [
      { program: scenario('OpenCombobox'), where: /^div$/, what: /^element$/ },
      { kind: /props/, program: /^<Combobox /, what: /^defaultValue$/ },
    ],
  },
  {
    title: 'Widgets share the look of the form controls',
    patterns: [
      {
        kind: /style/,
        where: /\.sh-(Combobox|ToolbarInput)$/,
        what: /^((min|max)-width|padding-(top|bottom)|transition-|vertical-align|border-\w+-color)/,
      },
      {
        kind: /style/,
        where: /\.sh-(Menu|Combobox)\w*$|\.sh-MenuButton/,
        what: /^(overflow-wrap|vertical-align|transition-timing)/,
      },
    ],
  },
  {
    title: 'A stored mode beats the mode on html',
    patterns: [{ program: scenario('StoredMode'), what: /^(mode after the app sets one|script)$/ }],
  },
  {
    title: 'A nested theme keeps the other axes',
    patterns: [{ kind: /tokens/, program: /tokens\/resolver$/, where: /theme=.* > .*theme=/, what: /-(brand|link)$/ }],
  },
  {
    title: 'A run-time token follows its alias into another mode',
    patterns: [{ program: scenario('RunTimeTokens'), what: /^alias/ }],
  },
  {
    title: 'A gap was on the wrong side of a child with its own dir, or after a hidden one',
    isCorrection: true,
    patterns: [
      { program: scenario('ChildWithItsOwnDirection', 'HiddenChildren') },
      { kind: layout, program: /spacing=\{\[.* (position|display)=\{\{/, what: /^(x|y|margin-\w+)$/ },
    ],
  },
  {
    title: 'A spacing array writes other classes for the same gaps',
    patterns: [
      { kind: /html/, program: /spacing=\{\[.* (position|display)=/, what: /^\.sh-gapBefore-/ },
      {
        kind: layout,
        program: /spacing=\{\[.*<VisuallyHidden/,
        where: /sh-VisuallyHidden$/,
        what: /^(x|y|margin-\w+)$/,
      },
    ],
  },
  {
    title: "Styles were lost: on Suspense, an image's width, a CSS-wide keyword, a bare number as a token",
    isCorrection: true,
    patterns: [
      { program: scenario('SuspenseAsChild', 'ImageSize') },
      { program: scenario('Brackets'), kind: /html/, what: /^style$/ },
      { program: scenario('RunTimeTokens'), what: /^bare number$/ },
    ],
  },
  {
    title: 'An alpha beside a colour was dropped',
    isCorrection: true,
    patterns: [{ kind: /tokens/, program: /tokens\/resolver$/, what: /-faint$/ }],
  },
  {
    title: "A solid Button's label could not be read on a subtle background",
    isCorrection: true,
    patterns: [
      {
        kind: /style/,
        program: /<Button [^>]*background=\{'\w+Subtle'}/,
        what: /color$/,
        before: /^rgb\((255, 255, 255|18, 20, 58)\)$/,
      },
    ],
  },
];

const from1ef1fec: KnownDifference[] = [
  {
    title: 'Truncated text in a table cell keeps some width',
    patterns: [
      { program: scenario('ShortNameInTable'), before: /true/ },
      { kind: /geometry/, program: /<td><Text [^>]*truncate=/ },
      { kind: /style/, where: /\bt[dh]\b/, what: /^min-width$/, after: /^calc-size/ },
    ],
  },
  {
    title: 'A non-Sheer component gets disabled beside an address',
    patterns: [{ kind: /props/, program: /^<Button .*(href|to)=/, what: /^disabled$/, after: /^true$/ }],
  },
  {
    title: 'Dividers were placed as if every Stack ran left to right on one line',
    isCorrection: true,
    patterns: [
      { kind: /style/, what: /^anchor-(name|scope)$/, after: /--sh-before-/ },
      { kind: /style/, where: /\.sh-Stack[\w.-]* > ::before$/, what: /^align-self$/ },
      { kind: /style/, program: /dividers=/, where: /::after$/, what: /^clip-path$/ },
    ],
  },
  {
    title: 'A gap ignored a direction from a stylesheet',
    isCorrection: true,
    patterns: [{ kind: layout, program: scenario('DirectionFromStylesheet') }],
  },
  {
    title: 'Props did not reach a non-Sheer component or a custom element',
    isCorrection: true,
    patterns: [
      { program: scenario('CustomElement'), before: /^(false|null)$/ },
      {
        kind: /props/,
        program: /^<(Button|Stack) /,
        what: /^(loading|dividers|iconOnly|realGap)$/,
        before: /^\(none\)$/,
      },
      { kind: /props/, program: /^<Button .*loading=\{("text"|2)}/, what: addedHandlers },
    ],
  },
];

export const knownDifferences: Record<string, KnownDifference[]> = {
  '921d473': [...from921d473, ...fromBoth],
  '1ef1fec': [...from1ef1fec, ...fromBoth],
};
