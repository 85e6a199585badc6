import * as Ariakit from '@ariakit/react';
import {
  createContext,
  useContext,
  useEffect,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
  type ReactNode,
  type RefObject,
} from 'react';
import { createMatcher } from './matcher.js';

export interface ComboboxProviderProps extends Ariakit.ComboboxStoreProps {
  /** What to match the typed text against. */
  values?: readonly string[] | undefined;
  /** Takes the place of the built-in matching. It gives the values to show, in order. */
  match?: ((values: readonly string[], typed: string) => readonly string[]) | undefined;
  /** The most matches to show, also with `list={false}`: 10 by default, or `false` for all. */
  limit?: number | false | undefined;
  /** With fewer characters than this typed, there are no matches and the popover is closed. */
  minValueLength?: number | undefined;
  /** `false` shows the same values whatever is typed. */
  list?: boolean | undefined;
  /** Shows the active option in the input. With `autoSelect`, that completes the typed text. */
  inline?: boolean | undefined;
  /** Makes the first option active as the user types, or with `"always"` on opening too. */
  autoSelect?: boolean | 'always' | undefined;
  /** Lays the options out as a grid, with keys in two dimensions. */
  columns?: number | undefined;
  /** What a screen reader is told of the number of options, in place of "3 results". `false` tells it nothing. */
  announce?: ((count: number) => string) | false | undefined;
  children?: ReactNode;
}

interface Defaults {
  text?: string | undefined;
  selection?: ComboboxProviderProps['defaultSelectedValue'];
}

interface Settings extends Pick<
  ComboboxProviderProps,
  'minValueLength' | 'list' | 'inline' | 'autoSelect' | 'columns' | 'announce'
> {
  /** Less than `minValueLength` has been typed. */
  tooShort?: boolean;
  /** Enough has been typed, and no option is there. */
  empty?: boolean;
  /** The app holds this state, so the reset of a form leaves it alone. */
  controlsText?: boolean;
  controlsSelection?: boolean;
  /** What a reset restores. A ref, since an array written in place would otherwise render every item again. */
  defaults?: RefObject<Defaults>;
}

// Apart, since matches change on every key and settings seldom do.
const SettingsContext = /* @__PURE__ */ createContext<Settings>({});
export const MatchesContext = /* @__PURE__ */ createContext<readonly string[] | undefined>(undefined);

function checkProps({ values = [], limit, columns }: ComboboxProviderProps): void {
  const wrong = (prop: string, rule: string): never => {
    throw new Error(`Sheer: ComboboxProvider's ${prop} must be ${rule}.`);
  };
  if (!Array.isArray(values) || values.some((value) => typeof value !== 'string')) {
    wrong('values', 'an array of strings. Map records to their labels first');
  }
  if (typeof limit === 'number' && !(limit >= 0)) wrong('limit', 'a number from 0 up, or false');
  if (columns !== undefined && !(Number.isInteger(columns) && columns > 0))
    wrong('columns', 'a whole number from 1 up');
}

/** Holds the state of a Combobox, and matches its values. It renders no element. */
export function ComboboxProvider(props: ComboboxProviderProps): ReactNode {
  if (process.env.NODE_ENV !== 'production') checkProps(props);
  const {
    values,
    match,
    limit = 10,
    minValueLength = 0,
    list = true,
    inline,
    autoSelect,
    columns,
    announce,
    children,
    ...storeProps
  } = props;
  const store = Ariakit.useComboboxStore(storeProps);
  const typed = Ariakit.useStoreState(store, 'inputValue');
  const hasItems = Ariakit.useStoreState(store, (state) => state.renderedItems.length > 0);
  const tooShort = typed.length < minValueLength;

  // Once for each text, since a controlled `open` may refuse. The popover then hides itself.
  useEffect(() => {
    if (typed.length < minValueLength) store.hide();
  }, [store, typed, minValueLength]);

  const [matcher] = useState(createMatcher);
  const query = list ? typed : '';
  const matches = useMemo(() => {
    if (!values || tooShort) return [];
    const most = limit === false ? Infinity : limit;
    return match && list ? [...new Set(match(values, query))].slice(0, most) : matcher(values, query, most);
  }, [values, tooShort, limit, match, list, query, matcher]);

  const empty = !tooShort && !hasItems && !matches.length;
  const controlsText = (props.inputValue ?? props.value) !== undefined;
  const controlsSelection = props.selectedValue !== undefined;
  const defaults = useRef<Defaults>({});
  // After an action, React resets the form before any other effect runs.
  useInsertionEffect(() => {
    defaults.current = { text: props.defaultInputValue ?? props.defaultValue, selection: props.defaultSelectedValue };
  });
  const settings = useMemo(
    () => ({
      minValueLength,
      list,
      inline,
      autoSelect,
      columns,
      announce,
      tooShort,
      empty,
      controlsText,
      controlsSelection,
      defaults,
    }),
    [minValueLength, list, inline, autoSelect, columns, announce, tooShort, empty, controlsText, controlsSelection],
  );

  return (
    <Ariakit.ComboboxProvider store={store}>
      <SettingsContext.Provider value={settings}>
        <MatchesContext.Provider value={matches}>{children}</MatchesContext.Provider>
      </SettingsContext.Provider>
    </Ariakit.ComboboxProvider>
  );
}

/** The provider's settings, and the store that a part belongs to. */
export function useCombobox(given?: Ariakit.ComboboxStore): Settings & { store: Ariakit.ComboboxStore | undefined } {
  const provided = Ariakit.useComboboxContext();
  return { ...useContext(SettingsContext), store: given ?? provided };
}

/** The provider's `values` that match what is typed, for items written by hand. */
export function useComboboxMatches(): readonly string[] {
  const matches = useContext(MatchesContext);
  if (!matches) throw new Error('Sheer: useComboboxMatches must be called in a component inside a ComboboxProvider.');
  return matches;
}
