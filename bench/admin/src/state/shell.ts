export interface Shell {
  mode: 'light' | 'dark';
  sidebar: { open: boolean; width: number };
  notice: { open: boolean };
}

export type ShellAction = { type: 'toggleSidebar' | 'toggleMode' | 'dismissNotice' };

export const initialShell: Shell = { mode: 'light', sidebar: { open: true, width: 240 }, notice: { open: true } };

export function shellReducer(state: Shell, action: ShellAction): Shell {
  switch (action.type) {
    case 'toggleSidebar':
      return { ...state, sidebar: { ...state.sidebar, open: !state.sidebar.open } };
    case 'toggleMode':
      return { ...state, mode: state.mode === 'dark' ? 'light' : 'dark' };
    case 'dismissNotice':
      return { ...state, notice: { open: false } };
  }
}
