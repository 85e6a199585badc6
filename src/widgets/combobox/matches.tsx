import { Fragment, useContext, useState, type ReactNode } from 'react';
import { isElement, rendersNothing, resolveLazy } from '../../slot/children.js';
import { definitionOf } from '../../slot/definition.js';
import { mapContent } from '../../slot/target.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { ComboboxEmpty, ComboboxGroup, ComboboxItem, ComboboxRow } from './combobox-item.js';
import { MatchesContext } from './combobox-provider.js';

function Matches({ columns }: { columns: number | undefined }): ReactNode {
  const items = (useContext(MatchesContext) ?? []).map((value) => <ComboboxItem key={value} value={value} />);
  if (!columns) return items;
  return Array.from({ length: Math.ceil(items.length / columns) }, (_, row) => (
    <ComboboxRow key={row}>{items.slice(row * columns, (row + 1) * columns)}</ComboboxRow>
  ));
}

/** Whether any child passes the test. An empty array is tested as one child. */
function someChild(children: unknown, test: (child: unknown) => boolean): boolean {
  const child = resolveLazy(children);
  if (Array.isArray(child) && child.length) return child.some((each) => someChild(each, test));
  return isElement(child) && child.type === Fragment ? someChild(child.props.children, test) : test(child);
}

/** A styled part has the name of its base. */
function isOneOf(child: unknown, ...parts: unknown[]): boolean {
  const name = isElement(child) && definitionOf(resolveLazy(child.type))?.name;
  return parts.some((part) => definitionOf(part)!.name === name);
}

const isOptions = (child: unknown): boolean => isOneOf(child, ComboboxItem, ComboboxGroup, ComboboxRow);
const isContent = (child: unknown): boolean => !rendersNothing(child) && !isOneOf(child, ComboboxEmpty);

/** Puts the provider's matches in a list that has no content but its empty state. */
export function useMatchesInside(props: AnyProps, columns: number | undefined): AnyProps {
  let written: unknown;
  mapContent(props, (children) => (written = children));

  // A `false` child looks the same whether it hides an empty state or the user's own options. So this remembers whether
  // there ever were options.
  const [hadOptions, setHadOptions] = useState(false);
  if (!hadOptions && someChild(written, isOptions)) setHadOptions(true);
  const isPlain = written === undefined || isOneOf(resolveLazy(written), ComboboxEmpty);
  if (!isPlain && (hadOptions || someChild(written, isContent))) return props;

  return mapContent(props, (children) => (
    <>
      <Matches columns={columns} />
      {children as ReactNode}
    </>
  ));
}
