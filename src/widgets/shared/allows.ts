/** Many of Ariakit's options are a boolean, or a function that decides for each event. */
export type Decision<Event> = boolean | ((event: Event) => boolean);

/** Reads an option that is on by default. */
export function allows<Event>(option: Decision<Event> | undefined, event: Event): boolean {
  return typeof option === 'function' ? option(event) : option !== false;
}
