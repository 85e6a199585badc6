# What programs written against 921d473 rely on. Made by `npm run record-release -- 921d473`.
has the entry:
  - of: the package
    for: sheer-ui, sheer-ui/audit, sheer-ui/combobox, sheer-ui/config, sheer-ui/menu, sheer-ui/package.json,
      sheer-ui/styles.css, sheer-ui/styles.layer.css, sheer-ui/toolbar, sheer-ui/vite
takes the flag:
  - of: sheer build
    for: --config <value>, --content <value>, --help, --out <value>, --version, --watch, -c <value>, -h, -o <value>, -v, -w
exports the type:
  - of: sheer-ui
    for: AlignmentProps, AsChildForm, AsForm, BadgeOptions, BadgeProps, BleedOptions, BleedProps, BoxProps, Bracketed,
      Breakpoint, ButtonOptions, ButtonProps, ByCondition, CardOptions, CardProps, ColumnOptions, ColumnProps,
      ColumnsOptions, ColumnsProps, ComponentOptions, ContainerOptions, ContainerProps, Described, DividerOptions,
      DividerProps, ElementProps, FlexOptions, FlexProps, Fraction, GridOptions, GridProps, HeadingOptions,
      HeadingProps, InlineOptions, InlineProps, LinkOptions, LinkProps, MergedProps, OmissionProps, PropsFunction,
      Register, RenderForm, RenderFunction, Responsive, Scale, SheerComponent, SheerProps, SlotProps, Space, Spacing,
      Sprinkles, StackOptions, StackProps, StyleProps, Tag, TextOptions, TextProps, ThemeMode, ThemeName, ThemeOptions,
      ThemeProps, ThemeTokens, TokenName, TokenValue, Tone, VariantProps, VariantsOf, Vars, VisuallyHiddenOptions,
      VisuallyHiddenProps, WithContainers
  - of: sheer-ui/toolbar
    for: ToolbarItemOptions, ToolbarOptions, ToolbarProviderProps, ToolbarRowOptions, ToolbarSeparatorOptions, ToolbarStore
  - of: sheer-ui/menu
    for: MenuButtonOptions, MenuItemOptions, MenuOptions, MenuProviderProps, MenuSeparatorOptions, MenuStore
  - of: sheer-ui/combobox
    for: ComboboxGroupOptions, ComboboxItemOptions, ComboboxLabelOptions, ComboboxListOptions, ComboboxOptions,
      ComboboxPopoverOptions, ComboboxProviderProps, ComboboxRowOptions, ComboboxStore
  - of: sheer-ui/config
    for: Config, ConfigTokens, FontValue, Groups
  - of: sheer-ui/vite
    for: SheerOptions
  - of: sheer-ui/audit
    for: Finding, Rule
exports the value:
  - of: sheer-ui
    for: Badge, Bleed, Box, Button, Card, Column, Columns, Container, Divider, Flex, Grid, Heading, Inline, Link, Slot,
      Slottable, Stack, Text, Theme, ThemeScript, VisuallyHidden, badgeProps, bleedProps, boxProps, buttonProps,
      cardProps, columnProps, columnsProps, containerProps, createComponent, createPropsFunction, cx, dividerProps,
      flexProps, getThemeMode, gridProps, headingProps, inlineProps, linkProps, mergeProps, setThemeMode, sprinkles,
      stackProps, textProps, themeProps, themeScriptSource, vars, visuallyHiddenProps
  - of: sheer-ui/toolbar
    for: Toolbar, ToolbarInput, ToolbarItem, ToolbarProvider, ToolbarRow, ToolbarSeparator, useStoreState, useToolbarStore
  - of: sheer-ui/menu
    for: Menu, MenuButton, MenuItem, MenuProvider, MenuSeparator, useMenuStore, useStoreState
  - of: sheer-ui/combobox
    for: Combobox, ComboboxEmpty, ComboboxGroup, ComboboxItem, ComboboxLabel, ComboboxList, ComboboxPopover,
      ComboboxProvider, ComboboxRow, useComboboxMatches, useComboboxStore, useStoreState
  - of: sheer-ui/config
    for: defineConfig
  - of: sheer-ui/vite
    for: sheer
  - of: sheer-ui/audit
    for: auditMarkup
takes the value:
  - of: <Bleed>.block, <Bleed>.inline, <Inline>.spacing, BleedOptions.block, BleedOptions.inline, InlineOptions.spacing,
      Space, StyleProps.columnGap, StyleProps.gap, StyleProps.padding, StyleProps.paddingBlock,
      StyleProps.paddingBottom, StyleProps.paddingInline, StyleProps.paddingInlineEnd, StyleProps.paddingInlineStart,
      StyleProps.paddingLeft, StyleProps.paddingRight, StyleProps.paddingTop, StyleProps.rowGap
    for: "'large', 'medium', 'none', 'small', 'xlarge', 'xsmall', 'xxlarge', 'xxsmall', 'xxxlarge', `[${string}]`"
  - of: <Columns>.spacing, <Stack>.spacing, ColumnsOptions.spacing, Spacing, StackOptions.spacing
    for: "'large', 'large'[], 'medium', 'medium'[], 'none', 'none'[], 'small', 'small'[], 'xlarge', 'xlarge'[], 'xsmall',
      'xsmall'[], 'xxlarge', 'xxlarge'[], 'xxsmall', 'xxsmall'[], 'xxxlarge', 'xxxlarge'[], `[${string}]`,
      `[${string}]`[]"
  - of: <ComboboxItem>.id, <ComboboxItem>.rowId, <ComboboxItem>.typeaheadText, <ComboboxItem>.value,
      <ComboboxProvider>.activeId, <ComboboxProvider>.defaultActiveId, <ComboboxProvider>.defaultInputValue,
      <ComboboxProvider>.defaultValue, <ComboboxProvider>.id, <ComboboxProvider>.inputValue, <ComboboxProvider>.value,
      <MenuItem>.id, <MenuItem>.rowId, <MenuItem>.typeaheadText, <MenuProvider>.activeId,
      <MenuProvider>.defaultActiveId, <MenuProvider>.id, <ThemeScript>.nonce, <ThemeScript>.storageKey,
      <Toolbar>.activeId, <Toolbar>.defaultActiveId, <ToolbarInput>.id, <ToolbarInput>.rowId,
      <ToolbarInput>.typeaheadText, <ToolbarItem>.id, <ToolbarItem>.rowId, <ToolbarItem>.typeaheadText,
      <ToolbarProvider>.activeId, <ToolbarProvider>.defaultActiveId, <ToolbarProvider>.id, ComboboxItemOptions.id,
      ComboboxItemOptions.rowId, ComboboxItemOptions.typeaheadText, ComboboxItemOptions.value, Finding.message,
      MenuItemOptions.id, MenuItemOptions.rowId, MenuItemOptions.typeaheadText, SheerOptions.config, SheerOptions.out,
      TokenValue, ToolbarItemOptions.id, ToolbarItemOptions.rowId, ToolbarItemOptions.typeaheadText,
      ToolbarOptions.activeId, ToolbarOptions.defaultActiveId
    for: string
  - of: <Theme>.mode, ThemeMode, ThemeOptions.mode
    for: "'dark', 'light', 'system'"
  - of: Config.breakpoints.desktop, Config.breakpoints.tablet, Config.breakpoints.wide, FontValue.fontSize,
      FontValue.fontWeight, FontValue.letterSpacing, FontValue.lineHeight, ThemeTokens.borderWidth.none,
      ThemeTokens.borderWidth.thick, ThemeTokens.borderWidth.thin, ThemeTokens.color.accent,
      ThemeTokens.color.accentSubtle, ThemeTokens.color.border, ThemeTokens.color.borderStrong,
      ThemeTokens.color.canvas, ThemeTokens.color.caution, ThemeTokens.color.cautionSubtle, ThemeTokens.color.critical,
      ThemeTokens.color.criticalSubtle, ThemeTokens.color.focus, ThemeTokens.color.onAccent,
      ThemeTokens.color.onCaution, ThemeTokens.color.onCritical, ThemeTokens.color.onPositive,
      ThemeTokens.color.positive, ThemeTokens.color.positiveSubtle, ThemeTokens.color.surface,
      ThemeTokens.color.surfaceMuted, ThemeTokens.color.text, ThemeTokens.color.textMuted, ThemeTokens.fontFamily.body,
      ThemeTokens.fontFamily.heading, ThemeTokens.fontFamily.mono, ThemeTokens.fontSize.large,
      ThemeTokens.fontSize.medium, ThemeTokens.fontSize.small, ThemeTokens.fontSize.xlarge, ThemeTokens.fontSize.xsmall,
      ThemeTokens.fontSize.xxlarge, ThemeTokens.fontSize.xxxlarge, ThemeTokens.fontWeight.bold,
      ThemeTokens.fontWeight.medium, ThemeTokens.fontWeight.regular, ThemeTokens.fontWeight.semibold,
      ThemeTokens.letterSpacing.normal, ThemeTokens.letterSpacing.tight, ThemeTokens.letterSpacing.wide,
      ThemeTokens.lineHeight.large, ThemeTokens.lineHeight.medium, ThemeTokens.lineHeight.small,
      ThemeTokens.lineHeight.xlarge, ThemeTokens.lineHeight.xsmall, ThemeTokens.lineHeight.xxlarge,
      ThemeTokens.lineHeight.xxxlarge, ThemeTokens.opacity.disabled, ThemeTokens.opacity.faint,
      ThemeTokens.opacity.muted, ThemeTokens.radius.full, ThemeTokens.radius.large, ThemeTokens.radius.medium,
      ThemeTokens.radius.none, ThemeTokens.radius.small, ThemeTokens.shadow.large, ThemeTokens.shadow.medium,
      ThemeTokens.shadow.none, ThemeTokens.shadow.small, ThemeTokens.size.control, ThemeTokens.size.icon,
      ThemeTokens.size.large, ThemeTokens.size.medium, ThemeTokens.size.prose, ThemeTokens.size.small,
      ThemeTokens.size.xlarge, ThemeTokens.size.xsmall, ThemeTokens.space.large, ThemeTokens.space.medium,
      ThemeTokens.space.none, ThemeTokens.space.small, ThemeTokens.space.xlarge, ThemeTokens.space.xsmall,
      ThemeTokens.space.xxlarge, ThemeTokens.space.xxsmall, ThemeTokens.space.xxxlarge
    for: number, string
  - of: <Badge>.tone, <Button>.tone, <Link>.tone, BadgeOptions.tone, ButtonOptions.tone, LinkOptions.tone, Tone
    for: "'accent', 'caution', 'critical', 'neutral', 'positive'"
  - of: Vars.borderWidth.none, Vars.borderWidth.thick, Vars.borderWidth.thin, Vars.color.accent, Vars.color.accentSubtle,
      Vars.color.border, Vars.color.borderStrong, Vars.color.canvas, Vars.color.caution, Vars.color.cautionSubtle,
      Vars.color.critical, Vars.color.criticalSubtle, Vars.color.focus, Vars.color.onAccent, Vars.color.onCaution,
      Vars.color.onCritical, Vars.color.onPositive, Vars.color.positive, Vars.color.positiveSubtle, Vars.color.surface,
      Vars.color.surfaceMuted, Vars.color.text, Vars.color.textMuted, Vars.fontFamily.body, Vars.fontFamily.heading,
      Vars.fontFamily.mono, Vars.fontSize.large, Vars.fontSize.medium, Vars.fontSize.small, Vars.fontSize.xlarge,
      Vars.fontSize.xsmall, Vars.fontSize.xxlarge, Vars.fontSize.xxxlarge, Vars.fontWeight.bold, Vars.fontWeight.medium,
      Vars.fontWeight.regular, Vars.fontWeight.semibold, Vars.letterSpacing.normal, Vars.letterSpacing.tight,
      Vars.letterSpacing.wide, Vars.lineHeight.large, Vars.lineHeight.medium, Vars.lineHeight.small,
      Vars.lineHeight.xlarge, Vars.lineHeight.xsmall, Vars.lineHeight.xxlarge, Vars.lineHeight.xxxlarge,
      Vars.opacity.disabled, Vars.opacity.faint, Vars.opacity.muted, Vars.radius.full, Vars.radius.large,
      Vars.radius.medium, Vars.radius.none, Vars.radius.small, Vars.shadow.large, Vars.shadow.medium, Vars.shadow.none,
      Vars.shadow.small, Vars.size.control, Vars.size.icon, Vars.size.large, Vars.size.medium, Vars.size.prose,
      Vars.size.small, Vars.size.xlarge, Vars.size.xsmall, Vars.space.large, Vars.space.medium, Vars.space.none,
      Vars.space.small, Vars.space.xlarge, Vars.space.xsmall, Vars.space.xxlarge, Vars.space.xxsmall,
      Vars.space.xxxlarge
    for: "`var(--${string})`"
  - of: <Columns>.align, <Flex>.align, <Grid>.align, <Inline>.align, <Stack>.align, AlignmentProps.align,
      ColumnsOptions.align, FlexOptions.align, GridOptions.align, InlineOptions.align, StackOptions.align,
      StyleProps.alignItems, StyleProps.alignSelf, StyleProps.justifyItems, StyleProps.justifySelf
    for: "'baseline', 'center', 'end', 'start', 'stretch', `[${string}]`"
  - of: <Flex>.justify, <Grid>.justify, <Inline>.justify, <Stack>.justify, AlignmentProps.justify, FlexOptions.justify,
      GridOptions.justify, InlineOptions.justify, StackOptions.justify, StyleProps.alignContent,
      StyleProps.justifyContent
    for: "'center', 'end', 'space-around', 'space-between', 'space-evenly', 'start', 'stretch', `[${string}]`"
  - of: <Combobox>.accessibleWhenDisabled, <Combobox>.autoFocus, <Combobox>.composite, <Combobox>.disabled,
      <Combobox>.focusOnMove, <Combobox>.focusable, <ComboboxItem>.accessibleWhenDisabled, <ComboboxItem>.autoFocus,
      <ComboboxItem>.clickOnEnter, <ComboboxItem>.clickOnSpace, <ComboboxItem>.disabled, <ComboboxItem>.focusable,
      <ComboboxItem>.shouldRegisterItem, <ComboboxItem>.tabbable, <ComboboxList>.alwaysVisible,
      <ComboboxPopover>.accessibleWhenDisabled, <ComboboxPopover>.alwaysVisible, <ComboboxPopover>.autoFocus,
      <ComboboxPopover>.disabled, <ComboboxPopover>.fitViewport, <ComboboxPopover>.fixed, <ComboboxPopover>.focusable,
      <ComboboxPopover>.hideWhenAnchorHidden, <ComboboxPopover>.modal, <ComboboxPopover>.open,
      <ComboboxPopover>.overlap, <ComboboxPopover>.portal, <ComboboxPopover>.preserveTabOrder,
      <ComboboxPopover>.preventBodyScroll, <ComboboxPopover>.sameWidth, <ComboboxPopover>.slide,
      <ComboboxPopover>.typeahead, <ComboboxPopover>.unmountOnHide, <ComboboxProvider>.compositeElementInFocusOrder,
      <ComboboxProvider>.defaultOpen, <ComboboxProvider>.focusShift, <ComboboxProvider>.includesBaseElement,
      <ComboboxProvider>.inline, <ComboboxProvider>.list, <ComboboxProvider>.open, <ComboboxProvider>.resetValueOnHide,
      <ComboboxProvider>.resetValueOnSelect, <ComboboxProvider>.rtl, <ComboboxProvider>.selectOnMove,
      <ComboboxProvider>.virtualFocus, <Inline>.omitForSingleChild, <Menu>.accessibleWhenDisabled, <Menu>.alwaysVisible,
      <Menu>.autoFocus, <Menu>.composite, <Menu>.disabled, <Menu>.fitViewport, <Menu>.fixed, <Menu>.focusOnMove,
      <Menu>.focusable, <Menu>.hideWhenAnchorHidden, <Menu>.modal, <Menu>.open, <Menu>.overlap, <Menu>.portal,
      <Menu>.preserveTabOrder, <Menu>.preventBodyScroll, <Menu>.sameWidth, <Menu>.slide, <Menu>.typeahead,
      <Menu>.unmountOnHide, <MenuButton>.accessibleWhenDisabled, <MenuButton>.autoFocus, <MenuButton>.clickOnEnter,
      <MenuButton>.clickOnSpace, <MenuButton>.disabled, <MenuButton>.focusable, <MenuButton>.typeahead,
      <MenuItem>.accessibleWhenDisabled, <MenuItem>.autoFocus, <MenuItem>.clickOnEnter, <MenuItem>.clickOnSpace,
      <MenuItem>.disabled, <MenuItem>.focusable, <MenuItem>.shouldRegisterItem, <MenuItem>.tabbable,
      <MenuProvider>.compositeElementInFocusOrder, <MenuProvider>.defaultOpen, <MenuProvider>.focusShift,
      <MenuProvider>.includesBaseElement, <MenuProvider>.open, <MenuProvider>.rtl, <MenuProvider>.virtualFocus,
      <Stack>.omitForSingleChild, <Toolbar>.accessibleWhenDisabled, <Toolbar>.autoFocus, <Toolbar>.composite,
      <Toolbar>.disabled, <Toolbar>.focusOnMove, <Toolbar>.focusShift, <Toolbar>.focusable, <Toolbar>.rtl,
      <Toolbar>.virtualFocus, <ToolbarInput>.accessibleWhenDisabled, <ToolbarInput>.autoFocus,
      <ToolbarInput>.clickOnEnter, <ToolbarInput>.clickOnSpace, <ToolbarInput>.disabled, <ToolbarInput>.focusable,
      <ToolbarInput>.shouldRegisterItem, <ToolbarInput>.tabbable, <ToolbarItem>.accessibleWhenDisabled,
      <ToolbarItem>.autoFocus, <ToolbarItem>.clickOnEnter, <ToolbarItem>.clickOnSpace, <ToolbarItem>.disabled,
      <ToolbarItem>.focusable, <ToolbarItem>.shouldRegisterItem, <ToolbarItem>.tabbable,
      <ToolbarProvider>.compositeElementInFocusOrder, <ToolbarProvider>.focusShift,
      <ToolbarProvider>.includesBaseElement, <ToolbarProvider>.rtl, <ToolbarProvider>.virtualFocus,
      <VisuallyHidden>.focusable, ComboboxItemOptions.accessibleWhenDisabled, ComboboxItemOptions.autoFocus,
      ComboboxItemOptions.clickOnEnter, ComboboxItemOptions.clickOnSpace, ComboboxItemOptions.disabled,
      ComboboxItemOptions.focusable, ComboboxItemOptions.shouldRegisterItem, ComboboxItemOptions.tabbable,
      ComboboxListOptions.alwaysVisible, ComboboxOptions.accessibleWhenDisabled, ComboboxOptions.autoFocus,
      ComboboxOptions.composite, ComboboxOptions.disabled, ComboboxOptions.focusOnMove, ComboboxOptions.focusable,
      ComboboxPopoverOptions.accessibleWhenDisabled, ComboboxPopoverOptions.alwaysVisible,
      ComboboxPopoverOptions.autoFocus, ComboboxPopoverOptions.disabled, ComboboxPopoverOptions.fitViewport,
      ComboboxPopoverOptions.fixed, ComboboxPopoverOptions.focusable, ComboboxPopoverOptions.hideWhenAnchorHidden,
      ComboboxPopoverOptions.modal, ComboboxPopoverOptions.open, ComboboxPopoverOptions.overlap,
      ComboboxPopoverOptions.portal, ComboboxPopoverOptions.preserveTabOrder, ComboboxPopoverOptions.preventBodyScroll,
      ComboboxPopoverOptions.sameWidth, ComboboxPopoverOptions.slide, ComboboxPopoverOptions.typeahead,
      ComboboxPopoverOptions.unmountOnHide, Config.hideDefaults, InlineOptions.omitForSingleChild,
      MenuButtonOptions.accessibleWhenDisabled, MenuButtonOptions.autoFocus, MenuButtonOptions.clickOnEnter,
      MenuButtonOptions.clickOnSpace, MenuButtonOptions.disabled, MenuButtonOptions.focusable,
      MenuButtonOptions.typeahead, MenuItemOptions.accessibleWhenDisabled, MenuItemOptions.autoFocus,
      MenuItemOptions.clickOnEnter, MenuItemOptions.clickOnSpace, MenuItemOptions.disabled, MenuItemOptions.focusable,
      MenuItemOptions.shouldRegisterItem, MenuItemOptions.tabbable, MenuOptions.accessibleWhenDisabled,
      MenuOptions.alwaysVisible, MenuOptions.autoFocus, MenuOptions.composite, MenuOptions.disabled,
      MenuOptions.fitViewport, MenuOptions.fixed, MenuOptions.focusOnMove, MenuOptions.focusable,
      MenuOptions.hideWhenAnchorHidden, MenuOptions.modal, MenuOptions.open, MenuOptions.overlap, MenuOptions.portal,
      MenuOptions.preserveTabOrder, MenuOptions.preventBodyScroll, MenuOptions.sameWidth, MenuOptions.slide,
      MenuOptions.typeahead, MenuOptions.unmountOnHide, OmissionProps.omitForSingleChild, SheerOptions.prune,
      StackOptions.omitForSingleChild, ToolbarItemOptions.accessibleWhenDisabled, ToolbarItemOptions.autoFocus,
      ToolbarItemOptions.clickOnEnter, ToolbarItemOptions.clickOnSpace, ToolbarItemOptions.disabled,
      ToolbarItemOptions.focusable, ToolbarItemOptions.shouldRegisterItem, ToolbarItemOptions.tabbable,
      ToolbarOptions.accessibleWhenDisabled, ToolbarOptions.autoFocus, ToolbarOptions.composite,
      ToolbarOptions.disabled, ToolbarOptions.focusOnMove, ToolbarOptions.focusShift, ToolbarOptions.focusable,
      ToolbarOptions.rtl, ToolbarOptions.virtualFocus, VisuallyHiddenOptions.focusable
    for: false, true
  - of: Fraction
    for: "'1/12', '1/2', '1/3', '1/4', '1/5', '1/6', '11/12', '2/3', '2/5', '3/4', '3/5', '4/5', '5/12', '5/6', '7/12'"
  - of: Bracketed, StyleProps.font
    for: "`[${string}]`"
  - of: Sprinkles.display
    for: "'block', 'contents', 'flex', 'grid', 'inline', 'inline-block', 'inline-flex', 'inline-grid', 'none'"
  - of: Sprinkles.containerType
    for: "'inline-size', 'normal', 'size'"
  - of: Sprinkles.visibility
    for: "'hidden', 'visible'"
  - of: Sprinkles.columnGap, Sprinkles.gap, Sprinkles.padding, Sprinkles.paddingBlock, Sprinkles.paddingBottom,
      Sprinkles.paddingInline, Sprinkles.paddingInlineEnd, Sprinkles.paddingInlineStart, Sprinkles.paddingLeft,
      Sprinkles.paddingRight, Sprinkles.paddingTop, Sprinkles.rowGap
    for: "'large', 'medium', 'none', 'small', 'xlarge', 'xsmall', 'xxlarge', 'xxsmall', 'xxxlarge'"
  - of: Sprinkles.margin, Sprinkles.marginBlock, Sprinkles.marginBottom, Sprinkles.marginInline, Sprinkles.marginInlineEnd,
      Sprinkles.marginInlineStart, Sprinkles.marginLeft, Sprinkles.marginRight, Sprinkles.marginTop
    for: "'auto', 'large', 'medium', 'none', 'small', 'xlarge', 'xsmall', 'xxlarge', 'xxsmall', 'xxxlarge'"
  - of: Sprinkles.flexDirection
    for: "'column', 'column-reverse', 'row', 'row-reverse'"
  - of: Sprinkles.flexWrap
    for: "'nowrap', 'wrap', 'wrap-reverse'"
  - of: Sprinkles.alignItems, Sprinkles.alignSelf, Sprinkles.justifyItems, Sprinkles.justifySelf
    for: "'baseline', 'center', 'end', 'start', 'stretch'"
  - of: Sprinkles.alignContent, Sprinkles.justifyContent
    for: "'center', 'end', 'space-around', 'space-between', 'space-evenly', 'start', 'stretch'"
  - of: Sprinkles.flex
    for: "'auto', 'none', 1"
  - of: Sprinkles.flexGrow, Sprinkles.flexShrink
    for: 0, 1
  - of: Sprinkles.flexBasis
    for: "'auto', 'control', 'full', 'icon', 'large', 'medium', 'prose', 'small', 'xlarge', 'xsmall', 0"
  - of: Sprinkles.order
    for: -1, 0, 1, 2, 3
  - of: Sprinkles.gridTemplateColumns, Sprinkles.gridTemplateRows
    for: "'none', 'subgrid', 1, 10, 11, 12, 2, 3, 4, 5, 6, 7, 8, 9"
  - of: Sprinkles.gridTemplateAreas
    for: "'none'"
  - of: Sprinkles.gridAutoFlow
    for: "'column', 'dense', 'row'"
  - of: Sprinkles.gridAutoColumns, Sprinkles.gridAutoRows
    for: "'auto', 'equal'"
  - of: Sprinkles.gridArea
    for: "'auto'"
  - of: Sprinkles.gridColumn, Sprinkles.gridRow
    for: "'auto', 'full', 1, 10, 11, 12, 2, 3, 4, 5, 6, 7, 8, 9"
  - of: Sprinkles.width
    for: "'auto', 'control', 'fit-content', 'full', 'icon', 'large', 'max-content', 'medium', 'min-content', 'prose',
      'screen', 'small', 'xlarge', 'xsmall'"
  - of: Sprinkles.minWidth
    for: "'auto', 'control', 'full', 'icon', 'large', 'max-content', 'medium', 'min-content', 'prose', 'screen', 'small',
      'xlarge', 'xsmall', 0"
  - of: Sprinkles.maxWidth
    for: "'control', 'fit-content', 'full', 'icon', 'large', 'medium', 'none', 'prose', 'screen', 'small', 'xlarge',
      'xsmall'"
  - of: Sprinkles.height
    for: "'auto', 'control', 'fit-content', 'full', 'icon', 'large', 'medium', 'prose', 'screen', 'small', 'xlarge',
      'xsmall'"
  - of: Sprinkles.minHeight
    for: "'auto', 'control', 'full', 'icon', 'large', 'medium', 'prose', 'screen', 'small', 'xlarge', 'xsmall', 0"
  - of: Sprinkles.maxHeight
    for: "'control', 'full', 'icon', 'large', 'medium', 'none', 'prose', 'screen', 'small', 'xlarge', 'xsmall'"
  - of: Sprinkles.aspectRatio
    for: "'1/1', '16/9', '3/2', '4/3', 'auto'"
  - of: Sprinkles.objectFit
    for: "'contain', 'cover', 'fill', 'none'"
  - of: Sprinkles.position
    for: "'absolute', 'fixed', 'relative', 'static', 'sticky'"
  - of: Sprinkles.bottom, Sprinkles.inset, Sprinkles.insetInlineEnd, Sprinkles.insetInlineStart, Sprinkles.left,
      Sprinkles.right, Sprinkles.top
    for: "'auto', 'large', 'medium', 'none', 'small', 'xlarge', 'xsmall', 'xxlarge', 'xxsmall', 'xxxlarge', 0"
  - of: Sprinkles.zIndex
    for: "'auto', 'base', 'overlay', 'popover', 'raised', 'sticky'"
  - of: Sprinkles.overflow, Sprinkles.overflowX, Sprinkles.overflowY
    for: "'auto', 'clip', 'hidden', 'scroll', 'visible'"
  - of: Sprinkles.background, Sprinkles.borderBottomColor, Sprinkles.borderColor, Sprinkles.borderLeftColor,
      Sprinkles.borderRightColor, Sprinkles.borderTopColor, Sprinkles.color
    for: "'accent', 'accentSubtle', 'border', 'borderStrong', 'canvas', 'caution', 'cautionSubtle', 'critical',
      'criticalSubtle', 'currentColor', 'focus', 'onAccent', 'onCaution', 'onCritical', 'onPositive', 'positive',
      'positiveSubtle', 'surface', 'surfaceMuted', 'text', 'textMuted', 'transparent'"
  - of: Sprinkles.borderBottomWidth, Sprinkles.borderInlineEndWidth, Sprinkles.borderInlineStartWidth,
      Sprinkles.borderLeftWidth, Sprinkles.borderRightWidth, Sprinkles.borderTopWidth, Sprinkles.borderWidth
    for: "'none', 'thick', 'thin'"
  - of: Sprinkles.borderStyle
    for: "'dashed', 'dotted', 'none', 'solid'"
  - of: Sprinkles.borderRadius
    for: "'full', 'large', 'medium', 'none', 'small'"
  - of: Sprinkles.boxShadow
    for: "'large', 'medium', 'none', 'small'"
  - of: Sprinkles.opacity
    for: "'disabled', 'faint', 'muted', 0, 1"
  - of: Sprinkles.fontFamily
    for: "'body', 'heading', 'mono'"
  - of: Sprinkles.fontSize
    for: "'large', 'medium', 'small', 'xlarge', 'xsmall', 'xxlarge', 'xxxlarge'"
  - of: Sprinkles.fontWeight
    for: "'bold', 'medium', 'regular', 'semibold'"
  - of: Sprinkles.lineHeight
    for: "'large', 'medium', 'small', 'xlarge', 'xsmall', 'xxlarge', 'xxxlarge', 1"
  - of: Sprinkles.letterSpacing
    for: "'normal', 'tight', 'wide'"
  - of: Sprinkles.fontStyle
    for: "'italic', 'normal'"
  - of: Sprinkles.fontVariantNumeric
    for: "'normal', 'tabular-nums'"
  - of: Sprinkles.textAlign
    for: "'center', 'end', 'left', 'right', 'start'"
  - of: Sprinkles.textDecoration
    for: "'line-through', 'none', 'underline'"
  - of: Sprinkles.textTransform
    for: "'capitalize', 'lowercase', 'none', 'uppercase'"
  - of: Sprinkles.whiteSpace
    for: "'normal', 'nowrap', 'pre', 'pre-line', 'pre-wrap'"
  - of: Sprinkles.textWrap
    for: "'balance', 'pretty', 'wrap'"
  - of: Sprinkles.overflowWrap
    for: "'anywhere', 'break-word', 'normal'"
  - of: Sprinkles.verticalAlign
    for: "'baseline', 'bottom', 'middle', 'top'"
  - of: Sprinkles.borderCollapse
    for: "'collapse', 'separate'"
  - of: Sprinkles.listStyleType
    for: "'decimal', 'disc', 'none'"
  - of: Sprinkles.cursor
    for: "'auto', 'default', 'grab', 'move', 'not-allowed', 'pointer', 'text', 'wait'"
  - of: Sprinkles.pointerEvents
    for: "'auto', 'none'"
  - of: Sprinkles.userSelect
    for: "'all', 'auto', 'none', 'text'"
  - of: StyleProps.display
    for: "'block', 'contents', 'flex', 'grid', 'inline', 'inline-block', 'inline-flex', 'inline-grid', 'none',
      `[${string}]`"
  - of: StyleProps.containerType
    for: "'inline-size', 'normal', 'size', `[${string}]`"
  - of: StyleProps.visibility
    for: "'hidden', 'visible', `[${string}]`"
  - of: StyleProps.margin, StyleProps.marginBlock, StyleProps.marginBottom, StyleProps.marginInline,
      StyleProps.marginInlineEnd, StyleProps.marginInlineStart, StyleProps.marginLeft, StyleProps.marginRight,
      StyleProps.marginTop
    for: "'auto', 'large', 'medium', 'none', 'small', 'xlarge', 'xsmall', 'xxlarge', 'xxsmall', 'xxxlarge', `[${string}]`"
  - of: <Flex>.direction, FlexOptions.direction, StyleProps.flexDirection
    for: "'column', 'column-reverse', 'row', 'row-reverse', `[${string}]`"
  - of: StyleProps.flexWrap
    for: "'nowrap', 'wrap', 'wrap-reverse', `[${string}]`"
  - of: StyleProps.flex
    for: "'auto', 'none', 1, `[${string}]`"
  - of: StyleProps.flexGrow, StyleProps.flexShrink
    for: 0, 1, `[${string}]`
  - of: StyleProps.flexBasis
    for: "'auto', 'control', 'full', 'icon', 'large', 'medium', 'prose', 'small', 'xlarge', 'xsmall', 0, `[${string}]`"
  - of: StyleProps.order
    for: -1, 0, 1, 2, 3, `[${string}]`
  - of: <Grid>.columns, <Grid>.rows, GridOptions.columns, GridOptions.rows, StyleProps.gridTemplateColumns,
      StyleProps.gridTemplateRows
    for: "'none', 'subgrid', 1, 10, 11, 12, 2, 3, 4, 5, 6, 7, 8, 9, `[${string}]`"
  - of: <Grid>.areas, GridOptions.areas, StyleProps.gridTemplateAreas
    for: "'none', `[${string}]`"
  - of: <Grid>.flow, GridOptions.flow, StyleProps.gridAutoFlow
    for: "'column', 'dense', 'row', `[${string}]`"
  - of: StyleProps.gridAutoColumns, StyleProps.gridAutoRows
    for: "'auto', 'equal', `[${string}]`"
  - of: StyleProps.gridArea
    for: "'auto', `[${string}]`"
  - of: StyleProps.gridColumn, StyleProps.gridRow
    for: "'auto', 'full', 1, 10, 11, 12, 2, 3, 4, 5, 6, 7, 8, 9, `[${string}]`"
  - of: StyleProps.width
    for: "'auto', 'control', 'fit-content', 'full', 'icon', 'large', 'max-content', 'medium', 'min-content', 'prose',
      'screen', 'small', 'xlarge', 'xsmall', `[${string}]`, number"
  - of: StyleProps.minWidth
    for: "'auto', 'control', 'full', 'icon', 'large', 'max-content', 'medium', 'min-content', 'prose', 'screen', 'small',
      'xlarge', 'xsmall', 0, `[${string}]`"
  - of: StyleProps.maxWidth
    for: "'control', 'fit-content', 'full', 'icon', 'large', 'medium', 'none', 'prose', 'screen', 'small', 'xlarge',
      'xsmall', `[${string}]`"
  - of: StyleProps.height
    for: "'auto', 'control', 'fit-content', 'full', 'icon', 'large', 'medium', 'prose', 'screen', 'small', 'xlarge',
      'xsmall', `[${string}]`, number"
  - of: StyleProps.minHeight
    for: "'auto', 'control', 'full', 'icon', 'large', 'medium', 'prose', 'screen', 'small', 'xlarge', 'xsmall', 0,
      `[${string}]`"
  - of: StyleProps.maxHeight
    for: "'control', 'full', 'icon', 'large', 'medium', 'none', 'prose', 'screen', 'small', 'xlarge', 'xsmall',
      `[${string}]`"
  - of: StyleProps.aspectRatio
    for: "'1/1', '16/9', '3/2', '4/3', 'auto', `[${string}]`"
  - of: StyleProps.objectFit
    for: "'contain', 'cover', 'fill', 'none', `[${string}]`"
  - of: StyleProps.position
    for: "'absolute', 'fixed', 'relative', 'static', 'sticky', `[${string}]`"
  - of: StyleProps.bottom, StyleProps.inset, StyleProps.insetInlineEnd, StyleProps.insetInlineStart, StyleProps.left,
      StyleProps.right, StyleProps.top
    for: "'auto', 'large', 'medium', 'none', 'small', 'xlarge', 'xsmall', 'xxlarge', 'xxsmall', 'xxxlarge', 0,
      `[${string}]`"
  - of: StyleProps.zIndex
    for: "'auto', 'base', 'overlay', 'popover', 'raised', 'sticky', `[${string}]`"
  - of: StyleProps.overflow, StyleProps.overflowX, StyleProps.overflowY
    for: "'auto', 'clip', 'hidden', 'scroll', 'visible', `[${string}]`"
  - of: StyleProps.background, StyleProps.borderBottomColor, StyleProps.borderColor, StyleProps.borderLeftColor,
      StyleProps.borderRightColor, StyleProps.borderTopColor, StyleProps.color
    for: "'accent', 'accentSubtle', 'border', 'borderStrong', 'canvas', 'caution', 'cautionSubtle', 'critical',
      'criticalSubtle', 'currentColor', 'focus', 'onAccent', 'onCaution', 'onCritical', 'onPositive', 'positive',
      'positiveSubtle', 'surface', 'surfaceMuted', 'text', 'textMuted', 'transparent', `[${string}]`"
  - of: StyleProps.borderBottomWidth, StyleProps.borderInlineEndWidth, StyleProps.borderInlineStartWidth,
      StyleProps.borderLeftWidth, StyleProps.borderRightWidth, StyleProps.borderTopWidth, StyleProps.borderWidth
    for: "'none', 'thick', 'thin', `[${string}]`"
  - of: StyleProps.borderStyle
    for: "'dashed', 'dotted', 'none', 'solid', `[${string}]`"
  - of: StyleProps.borderRadius
    for: "'full', 'large', 'medium', 'none', 'small', `[${string}]`"
  - of: StyleProps.boxShadow
    for: "'large', 'medium', 'none', 'small', `[${string}]`"
  - of: StyleProps.opacity
    for: "'disabled', 'faint', 'muted', 0, 1, `[${string}]`"
  - of: StyleProps.fontFamily
    for: "'body', 'heading', 'mono', `[${string}]`"
  - of: <Heading>.size, <Link>.size, <Text>.size, HeadingOptions.size, LinkOptions.size, StyleProps.fontSize,
      TextOptions.size
    for: "'large', 'medium', 'small', 'xlarge', 'xsmall', 'xxlarge', 'xxxlarge', `[${string}]`"
  - of: StyleProps.fontWeight
    for: "'bold', 'medium', 'regular', 'semibold', `[${string}]`"
  - of: StyleProps.lineHeight
    for: "'large', 'medium', 'small', 'xlarge', 'xsmall', 'xxlarge', 'xxxlarge', 1, `[${string}]`"
  - of: StyleProps.letterSpacing
    for: "'normal', 'tight', 'wide', `[${string}]`"
  - of: StyleProps.fontStyle
    for: "'italic', 'normal', `[${string}]`"
  - of: StyleProps.fontVariantNumeric
    for: "'normal', 'tabular-nums', `[${string}]`"
  - of: StyleProps.textAlign
    for: "'center', 'end', 'left', 'right', 'start', `[${string}]`"
  - of: StyleProps.textDecoration
    for: "'line-through', 'none', 'underline', `[${string}]`"
  - of: StyleProps.textTransform
    for: "'capitalize', 'lowercase', 'none', 'uppercase', `[${string}]`"
  - of: StyleProps.whiteSpace
    for: "'normal', 'nowrap', 'pre', 'pre-line', 'pre-wrap', `[${string}]`"
  - of: StyleProps.textWrap
    for: "'balance', 'pretty', 'wrap', `[${string}]`"
  - of: StyleProps.overflowWrap
    for: "'anywhere', 'break-word', 'normal', `[${string}]`"
  - of: StyleProps.verticalAlign
    for: "'baseline', 'bottom', 'middle', 'top', `[${string}]`"
  - of: StyleProps.borderCollapse
    for: "'collapse', 'separate', `[${string}]`"
  - of: StyleProps.listStyleType
    for: "'decimal', 'disc', 'none', `[${string}]`"
  - of: StyleProps.cursor
    for: "'auto', 'default', 'grab', 'move', 'not-allowed', 'pointer', 'text', 'wait', `[${string}]`"
  - of: StyleProps.pointerEvents
    for: "'auto', 'none', `[${string}]`"
  - of: StyleProps.userSelect
    for: "'all', 'auto', 'none', 'text', `[${string}]`"
  - of: <Theme>.name, ThemeName, ThemeOptions.name
    for: "'default'"
  - of: Breakpoint
    for: "'desktop', 'tablet', 'wide'"
  - of: Scale
    for: "'borderWidth', 'color', 'font', 'fontFamily', 'fontSize', 'fontWeight', 'letterSpacing', 'lineHeight', 'opacity',
      'radius', 'shadow', 'size', 'space', 'zIndex'"
  - of: <Badge>.variant, BadgeOptions.variant
    for: "'outline', 'soft', 'solid'"
  - of: <Badge>.size, <Button>.size, BadgeOptions.size, ButtonOptions.size
    for: "'large', 'medium', 'small'"
  - of: <Button>.variant, ButtonOptions.variant
    for: "'ghost', 'outline', 'soft', 'solid'"
  - of: <Button>.icon, <ComboboxGroup>.label, ButtonOptions.icon, ComboboxGroupOptions.label
    for: false, number, string, true
  - of: <Card>.variant, CardOptions.variant
    for: "'outline', 'raised', 'subtle'"
  - of: <Column>.span, ColumnOptions.span
    for: "'1/12', '1/2', '1/3', '1/4', '1/5', '1/6', '11/12', '2/3', '2/5', '3/4', '3/5', '4/5', '5/12', '5/6', '7/12',
      'content'"
  - of: <Columns>.collapseBelow, ColumnsOptions.collapseBelow
    for: "'@large', '@medium', '@small', 'desktop', 'tablet', 'wide'"
  - of: <Container>.size, ContainerOptions.size
    for: "'large', 'medium', 'small', 'xlarge'"
  - of: <Divider>.orientation, <MenuSeparator>.orientation, <ToolbarSeparator>.orientation, DividerOptions.orientation,
      MenuSeparatorOptions.orientation, ToolbarSeparatorOptions.orientation
    for: "'horizontal', 'vertical'"
  - of: <Flex>.wrap, FlexOptions.wrap
    for: "'nowrap', 'wrap', 'wrap-reverse', `[${string}]`, false, true"
  - of: <Grid>.minColumnWidth, GridOptions.minColumnWidth
    for: "'control', 'icon', 'large', 'medium', 'prose', 'small', 'xlarge', 'xsmall', `[${string}]`"
  - of: <Heading>.level, HeadingOptions.level
    for: 1, 2, 3, 4, 5, 6
  - of: <Link>.variant, LinkOptions.variant
    for: "'plain', 'underline'"
  - of: <Stack>.direction, StackOptions.direction
    for: "'column', 'row'"
  - of: <ComboboxProvider>.animated, <MenuProvider>.animated, <Text>.truncate, TextOptions.truncate
    for: false, number, true
  - of: <Combobox>.getAutoSelectId, <Combobox>.onFocusVisible, <Combobox>.unstable_scrollIntoView, <ComboboxItem>.getItem,
      <ComboboxItem>.onFocusVisible, <ComboboxItem>.unstable_scrollIntoView, <ComboboxPopover>.getAnchorRect,
      <ComboboxPopover>.getPersistentElements, <ComboboxPopover>.onClose, <ComboboxPopover>.onFocusVisible,
      <ComboboxPopover>.portalElement, <ComboboxPopover>.portalRef, <ComboboxPopover>.updatePosition,
      <ComboboxProvider>.match, <ComboboxProvider>.setActiveId, <ComboboxProvider>.setInputValue,
      <ComboboxProvider>.setItems, <ComboboxProvider>.setMounted, <ComboboxProvider>.setOpen,
      <ComboboxProvider>.setSelectedValue, <ComboboxProvider>.setValue, <Menu>.getAnchorRect,
      <Menu>.getPersistentElements, <Menu>.onClose, <Menu>.onFocusVisible, <Menu>.portalElement, <Menu>.portalRef,
      <Menu>.unstable_scrollIntoView, <Menu>.updatePosition, <MenuButton>.onFocusVisible, <MenuItem>.getItem,
      <MenuItem>.onFocusVisible, <MenuItem>.unstable_scrollIntoView, <MenuProvider>.setActiveId,
      <MenuProvider>.setItems, <MenuProvider>.setMounted, <MenuProvider>.setOpen, <MenuProvider>.setValues,
      <Toolbar>.onFocusVisible, <Toolbar>.setActiveId, <Toolbar>.unstable_scrollIntoView, <ToolbarInput>.getItem,
      <ToolbarInput>.onFocusVisible, <ToolbarInput>.unstable_scrollIntoView, <ToolbarItem>.getItem,
      <ToolbarItem>.onFocusVisible, <ToolbarItem>.unstable_scrollIntoView, <ToolbarProvider>.setActiveId,
      <ToolbarProvider>.setItems, ComboboxItemOptions.getItem, ComboboxItemOptions.onFocusVisible,
      ComboboxItemOptions.unstable_scrollIntoView, ComboboxOptions.getAutoSelectId, ComboboxOptions.onFocusVisible,
      ComboboxOptions.unstable_scrollIntoView, ComboboxPopoverOptions.getAnchorRect,
      ComboboxPopoverOptions.getPersistentElements, ComboboxPopoverOptions.onClose,
      ComboboxPopoverOptions.onFocusVisible, ComboboxPopoverOptions.portalElement, ComboboxPopoverOptions.portalRef,
      ComboboxPopoverOptions.updatePosition, ComboboxStore.down, ComboboxStore.first, ComboboxStore.getState,
      ComboboxStore.hide, ComboboxStore.item, ComboboxStore.last, ComboboxStore.move, ComboboxStore.next,
      ComboboxStore.previous, ComboboxStore.registerItem, ComboboxStore.renderItem, ComboboxStore.resetInputValue,
      ComboboxStore.resetValue, ComboboxStore.setActiveId, ComboboxStore.setAnchorElement,
      ComboboxStore.setArrowElement, ComboboxStore.setBaseElement, ComboboxStore.setCompositeElement,
      ComboboxStore.setContentElement, ComboboxStore.setDisclosureElement, ComboboxStore.setInputElement,
      ComboboxStore.setInputValue, ComboboxStore.setLabelElement, ComboboxStore.setOpen,
      ComboboxStore.setPopoverElement, ComboboxStore.setSelectElement, ComboboxStore.setSelectLabelElement,
      ComboboxStore.setSelectedValue, ComboboxStore.setState, ComboboxStore.setValue, ComboboxStore.show,
      ComboboxStore.stopAnimation, ComboboxStore.toggle, ComboboxStore.unstable_onHideRequest,
      ComboboxStore.unstable_requestHide, ComboboxStore.up, ComboboxStore.useState, MenuButtonOptions.onFocusVisible,
      MenuItemOptions.getItem, MenuItemOptions.onFocusVisible, MenuItemOptions.unstable_scrollIntoView,
      MenuOptions.getAnchorRect, MenuOptions.getPersistentElements, MenuOptions.onClose, MenuOptions.onFocusVisible,
      MenuOptions.portalElement, MenuOptions.portalRef, MenuOptions.unstable_scrollIntoView, MenuOptions.updatePosition,
      MenuStore.down, MenuStore.first, MenuStore.getState, MenuStore.hide, MenuStore.hideAll, MenuStore.item,
      MenuStore.last, MenuStore.move, MenuStore.next, MenuStore.previous, MenuStore.registerItem, MenuStore.renderItem,
      MenuStore.setActiveId, MenuStore.setAnchorElement, MenuStore.setArrowElement, MenuStore.setAutoFocusOnShow,
      MenuStore.setBaseElement, MenuStore.setCompositeElement, MenuStore.setContentElement,
      MenuStore.setDisclosureElement, MenuStore.setInitialFocus, MenuStore.setOpen, MenuStore.setPopoverElement,
      MenuStore.setState, MenuStore.setValue, MenuStore.setValues, MenuStore.show, MenuStore.stopAnimation,
      MenuStore.toggle, MenuStore.unstable_onHideRequest, MenuStore.unstable_requestHide, MenuStore.up,
      MenuStore.useState, PropsFunction, RenderFunction, ToolbarItemOptions.getItem, ToolbarItemOptions.onFocusVisible,
      ToolbarItemOptions.unstable_scrollIntoView, ToolbarOptions.onFocusVisible, ToolbarOptions.setActiveId,
      ToolbarOptions.unstable_scrollIntoView, ToolbarStore.down, ToolbarStore.first, ToolbarStore.getState,
      ToolbarStore.item, ToolbarStore.last, ToolbarStore.move, ToolbarStore.next, ToolbarStore.previous,
      ToolbarStore.registerItem, ToolbarStore.renderItem, ToolbarStore.setActiveId, ToolbarStore.setBaseElement,
      ToolbarStore.setCompositeElement, ToolbarStore.setState, ToolbarStore.up, ToolbarStore.useState
    for: a function
  - of: <ComboboxProvider>.orientation, <MenuProvider>.orientation, <Toolbar>.orientation, <ToolbarProvider>.orientation,
      ToolbarOptions.orientation
    for: "'both', 'horizontal', 'vertical'"
  - of: <ComboboxProvider>.focusLoop, <ComboboxProvider>.focusWrap, <MenuProvider>.focusLoop, <MenuProvider>.focusWrap,
      <Toolbar>.focusLoop, <Toolbar>.focusWrap, <ToolbarProvider>.focusLoop, <ToolbarProvider>.focusWrap,
      ToolbarOptions.focusLoop, ToolbarOptions.focusWrap
    for: "'both', 'horizontal', 'vertical', false, true"
  - of: <Combobox>.blurActiveItemOnClick, <Combobox>.moveOnKeyPress, <Combobox>.setValueOnChange,
      <Combobox>.setValueOnClick, <Combobox>.showOnChange, <Combobox>.showOnClick, <Combobox>.showOnKeyDown,
      <Combobox>.showOnKeyPress, <Combobox>.showOnMouseDown, <ComboboxItem>.blurOnHoverEnd, <ComboboxItem>.focusOnHover,
      <ComboboxItem>.hideOnClick, <ComboboxItem>.moveOnKeyPress, <ComboboxItem>.preventScrollOnKeyDown,
      <ComboboxItem>.resetValueOnSelect, <ComboboxItem>.selectValueOnClick, <ComboboxItem>.setValueOnClick,
      <ComboboxPopover>.autoFocusOnHide, <ComboboxPopover>.autoFocusOnShow, <ComboboxPopover>.hideOnEscape,
      <ComboboxPopover>.hideOnInteractOutside, <ComboboxPopover>.resetOnEscape, <Menu>.autoFocusOnHide,
      <Menu>.autoFocusOnShow, <Menu>.disablePointerEventsOnApproach, <Menu>.hideOnEscape, <Menu>.hideOnHoverOutside,
      <Menu>.hideOnInteractOutside, <Menu>.moveOnKeyPress, <MenuButton>.showOnHover, <MenuButton>.toggleOnClick,
      <MenuButton>.unstable_showOnHoverWhenDisabled, <MenuItem>.blurOnHoverEnd, <MenuItem>.focusOnHover,
      <MenuItem>.hideOnClick, <MenuItem>.moveOnKeyPress, <MenuItem>.preventScrollOnKeyDown, <Toolbar>.moveOnKeyPress,
      <ToolbarInput>.moveOnKeyPress, <ToolbarInput>.preventScrollOnKeyDown, <ToolbarItem>.moveOnKeyPress,
      <ToolbarItem>.preventScrollOnKeyDown, ComboboxItemOptions.blurOnHoverEnd, ComboboxItemOptions.focusOnHover,
      ComboboxItemOptions.hideOnClick, ComboboxItemOptions.moveOnKeyPress, ComboboxItemOptions.preventScrollOnKeyDown,
      ComboboxItemOptions.resetValueOnSelect, ComboboxItemOptions.selectValueOnClick,
      ComboboxItemOptions.setValueOnClick, ComboboxOptions.blurActiveItemOnClick, ComboboxOptions.moveOnKeyPress,
      ComboboxOptions.setValueOnChange, ComboboxOptions.setValueOnClick, ComboboxOptions.showOnChange,
      ComboboxOptions.showOnClick, ComboboxOptions.showOnKeyDown, ComboboxOptions.showOnKeyPress,
      ComboboxOptions.showOnMouseDown, ComboboxPopoverOptions.autoFocusOnHide, ComboboxPopoverOptions.autoFocusOnShow,
      ComboboxPopoverOptions.hideOnEscape, ComboboxPopoverOptions.hideOnInteractOutside,
      ComboboxPopoverOptions.resetOnEscape, MenuButtonOptions.showOnHover, MenuButtonOptions.toggleOnClick,
      MenuButtonOptions.unstable_showOnHoverWhenDisabled, MenuItemOptions.blurOnHoverEnd, MenuItemOptions.focusOnHover,
      MenuItemOptions.hideOnClick, MenuItemOptions.moveOnKeyPress, MenuItemOptions.preventScrollOnKeyDown,
      MenuOptions.autoFocusOnHide, MenuOptions.autoFocusOnShow, MenuOptions.disablePointerEventsOnApproach,
      MenuOptions.hideOnEscape, MenuOptions.hideOnHoverOutside, MenuOptions.hideOnInteractOutside,
      MenuOptions.moveOnKeyPress, ToolbarItemOptions.moveOnKeyPress, ToolbarItemOptions.preventScrollOnKeyDown,
      ToolbarOptions.moveOnKeyPress
    for: a function, false, true
  - of: <ComboboxProvider>.placement, <MenuProvider>.placement
    for: "'bottom', 'bottom-end', 'bottom-start', 'left', 'left-end', 'left-start', 'right', 'right-end', 'right-start',
      'top', 'top-end', 'top-start'"
  - of: <Combobox>.showMinLength, <ComboboxPopover>.arrowPadding, <ComboboxPopover>.gutter,
      <ComboboxPopover>.overflowPadding, <ComboboxPopover>.shift, <ComboboxProvider>.columns,
      <ComboboxProvider>.minValueLength, <Menu>.arrowPadding, <Menu>.gutter, <Menu>.overflowPadding, <Menu>.shift,
      <MenuProvider>.hideTimeout, <MenuProvider>.showTimeout, <MenuProvider>.timeout, ComboboxOptions.showMinLength,
      ComboboxPopoverOptions.arrowPadding, ComboboxPopoverOptions.gutter, ComboboxPopoverOptions.overflowPadding,
      ComboboxPopoverOptions.shift, MenuOptions.arrowPadding, MenuOptions.gutter, MenuOptions.overflowPadding,
      MenuOptions.shift
    for: number
  - of: <ComboboxPopover>.flip, <Menu>.flip, ComboboxPopoverOptions.flip, MenuOptions.flip
    for: false, string, true
  - of: <ComboboxPopover>.backdrop, <Menu>.backdrop, ComboboxPopoverOptions.backdrop, MenuOptions.backdrop
    for: "'abbr', 'address', 'article', 'aside', 'b', 'bdi', 'bdo', 'big', 'caption', 'center', 'cite', 'code', 'dd', 'dfn',
      'div', 'dt', 'em', 'figcaption', 'figure', 'footer', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'head', 'header',
      'hgroup', 'i', 'kbd', 'keygen', 'main', 'mark', 'menu', 'menuitem', 'nav', 'noindex', 'noscript', 'p', 'picture',
      'rp', 'rt', 'ruby', 's', 'samp', 'search', 'section', 'small', 'span', 'strong', 'sub', 'summary', 'sup', 'u',
      'var', 'wbr', 'webview', a function, false, true"
  - of: <Combobox>.autoComplete, ComboboxOptions.autoComplete
    for: "'both', 'inline', 'list', 'none'"
  - of: <Combobox>.autoSelect, <ComboboxProvider>.autoSelect, ComboboxOptions.autoSelect
    for: "'always', false, true"
  - of: <ComboboxProvider>.values, Config.keep, SheerOptions.content
    for: string[]
  - of: <ComboboxProvider>.limit
    for: false, number
  - of: <ComboboxProvider>.defaultSelectedValue, <ComboboxProvider>.selectedValue, Config.sources, FontValue.fontFamily,
      SheerOptions.sources
    for: string, string[]
  - of: Finding.rule, Rule
    for: "'invalid-nesting', 'mergeable-wrapper', 'nested-stack', 'single-child-layout'"
takes the condition:
  - of: <Bleed>.block, <Bleed>.inline, <Grid>.flow, <Grid>.minColumnWidth, <Grid>.rows, <Heading>.size, <Link>.size,
      <Text>.size, BleedOptions.block, BleedOptions.inline, GridOptions.flow, GridOptions.minColumnWidth,
      GridOptions.rows, HeadingOptions.size, LinkOptions.size, Space, Sprinkles.aspectRatio,
      Sprinkles.borderBottomWidth, Sprinkles.borderInlineEndWidth, Sprinkles.borderInlineStartWidth,
      Sprinkles.borderLeftWidth, Sprinkles.borderRadius, Sprinkles.borderRightWidth, Sprinkles.borderTopWidth,
      Sprinkles.borderWidth, Sprinkles.bottom, Sprinkles.containerType, Sprinkles.flex, Sprinkles.flexBasis,
      Sprinkles.flexGrow, Sprinkles.flexShrink, Sprinkles.font, Sprinkles.fontFamily, Sprinkles.fontSize,
      Sprinkles.fontStyle, Sprinkles.fontVariantNumeric, Sprinkles.fontWeight, Sprinkles.gridArea,
      Sprinkles.gridAutoColumns, Sprinkles.gridAutoFlow, Sprinkles.gridAutoRows, Sprinkles.gridColumn,
      Sprinkles.gridRow, Sprinkles.gridTemplateRows, Sprinkles.height, Sprinkles.inset, Sprinkles.insetInlineEnd,
      Sprinkles.insetInlineStart, Sprinkles.left, Sprinkles.letterSpacing, Sprinkles.lineHeight, Sprinkles.margin,
      Sprinkles.marginBlock, Sprinkles.marginBottom, Sprinkles.marginInline, Sprinkles.marginInlineEnd,
      Sprinkles.marginInlineStart, Sprinkles.marginLeft, Sprinkles.marginRight, Sprinkles.marginTop,
      Sprinkles.maxHeight, Sprinkles.maxWidth, Sprinkles.minHeight, Sprinkles.minWidth, Sprinkles.order,
      Sprinkles.overflow, Sprinkles.overflowWrap, Sprinkles.overflowX, Sprinkles.overflowY, Sprinkles.position,
      Sprinkles.right, Sprinkles.textDecoration, Sprinkles.textTransform, Sprinkles.textWrap, Sprinkles.top,
      Sprinkles.visibility, Sprinkles.whiteSpace, Sprinkles.width, Sprinkles.zIndex, StyleProps.aspectRatio,
      StyleProps.borderBottomWidth, StyleProps.borderInlineEndWidth, StyleProps.borderInlineStartWidth,
      StyleProps.borderLeftWidth, StyleProps.borderRadius, StyleProps.borderRightWidth, StyleProps.borderTopWidth,
      StyleProps.borderWidth, StyleProps.bottom, StyleProps.containerType, StyleProps.flex, StyleProps.flexBasis,
      StyleProps.flexGrow, StyleProps.flexShrink, StyleProps.font, StyleProps.fontFamily, StyleProps.fontSize,
      StyleProps.fontStyle, StyleProps.fontVariantNumeric, StyleProps.fontWeight, StyleProps.gridArea,
      StyleProps.gridAutoColumns, StyleProps.gridAutoFlow, StyleProps.gridAutoRows, StyleProps.gridColumn,
      StyleProps.gridRow, StyleProps.gridTemplateRows, StyleProps.height, StyleProps.inset, StyleProps.insetInlineEnd,
      StyleProps.insetInlineStart, StyleProps.left, StyleProps.letterSpacing, StyleProps.lineHeight, StyleProps.margin,
      StyleProps.marginBlock, StyleProps.marginBottom, StyleProps.marginInline, StyleProps.marginInlineEnd,
      StyleProps.marginInlineStart, StyleProps.marginLeft, StyleProps.marginRight, StyleProps.marginTop,
      StyleProps.maxHeight, StyleProps.maxWidth, StyleProps.minHeight, StyleProps.minWidth, StyleProps.order,
      StyleProps.overflow, StyleProps.overflowWrap, StyleProps.overflowX, StyleProps.overflowY, StyleProps.position,
      StyleProps.right, StyleProps.textDecoration, StyleProps.textTransform, StyleProps.textWrap, StyleProps.top,
      StyleProps.visibility, StyleProps.whiteSpace, StyleProps.width, StyleProps.zIndex, TextOptions.size
    for: base, desktop, tablet, wide
  - of: <Stack>.spacing, Spacing, StackOptions.spacing
    for: "@large, @medium, @small, base, base in an array, desktop, desktop in an array, tablet, tablet in an array, wide,
      wide in an array"
  - of: <Theme>.tokens.zIndex, ThemeOptions.tokens.zIndex, ThemeProps.tokens.zIndex, ThemeTokens.zIndex, Vars.zIndex
    for: base, overlay, popover, raised, sticky
  - of: <Columns>.align, <Flex>.align, <Flex>.direction, <Flex>.justify, <Flex>.wrap, <Grid>.align, <Grid>.areas,
      <Grid>.columns, <Grid>.justify, <Inline>.align, <Inline>.justify, <Inline>.spacing, <Stack>.align,
      <Stack>.direction, <Stack>.justify, AlignmentProps.align, AlignmentProps.justify, ColumnsOptions.align,
      FlexOptions.align, FlexOptions.direction, FlexOptions.justify, FlexOptions.wrap, GridOptions.align,
      GridOptions.areas, GridOptions.columns, GridOptions.justify, InlineOptions.align, InlineOptions.justify,
      InlineOptions.spacing, Sprinkles.alignContent, Sprinkles.alignItems, Sprinkles.alignSelf, Sprinkles.columnGap,
      Sprinkles.display, Sprinkles.flexDirection, Sprinkles.flexWrap, Sprinkles.gap, Sprinkles.gridTemplateAreas,
      Sprinkles.gridTemplateColumns, Sprinkles.justifyContent, Sprinkles.justifyItems, Sprinkles.justifySelf,
      Sprinkles.padding, Sprinkles.paddingBlock, Sprinkles.paddingBottom, Sprinkles.paddingInline,
      Sprinkles.paddingInlineEnd, Sprinkles.paddingInlineStart, Sprinkles.paddingLeft, Sprinkles.paddingRight,
      Sprinkles.paddingTop, Sprinkles.rowGap, Sprinkles.textAlign, StackOptions.align, StackOptions.direction,
      StackOptions.justify, StyleProps.alignContent, StyleProps.alignItems, StyleProps.alignSelf, StyleProps.columnGap,
      StyleProps.display, StyleProps.flexDirection, StyleProps.flexWrap, StyleProps.gap, StyleProps.gridTemplateAreas,
      StyleProps.gridTemplateColumns, StyleProps.justifyContent, StyleProps.justifyItems, StyleProps.justifySelf,
      StyleProps.padding, StyleProps.paddingBlock, StyleProps.paddingBottom, StyleProps.paddingInline,
      StyleProps.paddingInlineEnd, StyleProps.paddingInlineStart, StyleProps.paddingLeft, StyleProps.paddingRight,
      StyleProps.paddingTop, StyleProps.rowGap, StyleProps.textAlign
    for: "@large, @medium, @small, base, desktop, tablet, wide"
  - of: Sprinkles.background, Sprinkles.borderBottomColor, Sprinkles.borderColor, Sprinkles.borderLeftColor,
      Sprinkles.borderRightColor, Sprinkles.borderTopColor, Sprinkles.boxShadow, Sprinkles.color, Sprinkles.opacity,
      StyleProps.background, StyleProps.borderBottomColor, StyleProps.borderColor, StyleProps.borderLeftColor,
      StyleProps.borderRightColor, StyleProps.borderTopColor, StyleProps.boxShadow, StyleProps.color, StyleProps.opacity
    for: active, base, disabled, focus, hover
  - of: <Columns>.spacing, ColumnsOptions.spacing
    for: base, base in an array, desktop, desktop in an array, tablet, tablet in an array, wide, wide in an array
works with:
  - of: <Badge>, <Bleed>, <Box>, <Button>, <Card>, <Column>, <Columns>, <Combobox>, <ComboboxEmpty>, <ComboboxGroup>,
      <ComboboxItem>, <ComboboxLabel>, <ComboboxList>, <ComboboxPopover>, <ComboboxProvider>, <ComboboxRow>,
      <Container>, <Divider>, <Flex>, <Grid>, <Heading>, <Inline>, <Link>, <Menu>, <MenuButton>, <MenuItem>,
      <MenuProvider>, <MenuSeparator>, <Slot>, <Slottable>, <Stack>, <Text>, <Theme>, <Theme>.tokens, <ThemeScript>,
      <Toolbar>, <ToolbarInput>, <ToolbarItem>, <ToolbarProvider>, <ToolbarRow>, <ToolbarSeparator>, <VisuallyHidden>,
      AlignmentProps, BadgeOptions, BadgeProps, BleedOptions, BleedProps, BoxProps, ButtonOptions, ButtonProps,
      CardOptions, CardProps, ColumnOptions, ColumnProps, ColumnsOptions, ColumnsProps, ComboboxGroupOptions,
      ComboboxItemOptions, ComboboxLabelOptions, ComboboxListOptions, ComboboxOptions, ComboboxPopoverOptions,
      ComboboxProviderProps, ComboboxRowOptions, Config, Config.breakpoints, Config.tokens, ConfigTokens,
      ContainerOptions, ContainerProps, DividerOptions, DividerProps, ElementProps, ElementProps.style, FlexOptions,
      FlexProps, FontValue, GridOptions, GridProps, HeadingOptions, HeadingProps, InlineOptions, InlineProps,
      LinkOptions, LinkProps, MenuButtonOptions, MenuItemOptions, MenuOptions, MenuProviderProps, MenuSeparatorOptions,
      OmissionProps, SheerOptions, SlotProps, Sprinkles, StackOptions, StackProps, StyleProps, TextOptions, TextProps,
      ThemeOptions, ThemeOptions.tokens, ThemeProps, ThemeProps.tokens, ThemeTokens, ThemeTokens.borderWidth,
      ThemeTokens.color, ThemeTokens.fontFamily, ThemeTokens.fontSize, ThemeTokens.fontWeight,
      ThemeTokens.letterSpacing, ThemeTokens.lineHeight, ThemeTokens.opacity, ThemeTokens.radius, ThemeTokens.shadow,
      ThemeTokens.size, ThemeTokens.space, ToolbarItemOptions, ToolbarOptions, ToolbarProviderProps, ToolbarRowOptions,
      ToolbarSeparatorOptions, VisuallyHiddenOptions, VisuallyHiddenProps
    for: no props
has the prop:
  - of: <ThemeScript>
    for: nonce, storageKey
  - of: <Theme>.tokens, Config.tokens, ConfigTokens, ThemeOptions.tokens, ThemeProps.tokens, ThemeTokens, Vars
    for: borderWidth, color, font, fontFamily, fontSize, fontWeight, letterSpacing, lineHeight, opacity, radius, shadow,
      size, space, zIndex
  - of: ThemeTokens.space, Vars.space
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
  - of: ThemeTokens.size, Vars.size
    for: control, icon, large, medium, prose, small, xlarge, xsmall
  - of: ThemeTokens.color, Vars.color
    for: accent, accentSubtle, border, borderStrong, canvas, caution, cautionSubtle, critical, criticalSubtle, focus,
      onAccent, onCaution, onCritical, onPositive, positive, positiveSubtle, surface, surfaceMuted, text, textMuted
  - of: ThemeTokens.radius, Vars.radius
    for: full, large, medium, none, small
  - of: ThemeTokens.borderWidth, Vars.borderWidth
    for: none, thick, thin
  - of: ThemeTokens.shadow, Vars.shadow
    for: large, medium, none, small
  - of: ThemeTokens.fontFamily, Vars.fontFamily
    for: body, heading, mono
  - of: ThemeTokens.fontSize, ThemeTokens.lineHeight, Vars.fontSize, Vars.lineHeight
    for: large, medium, small, xlarge, xsmall, xxlarge, xxxlarge
  - of: ThemeTokens.fontWeight, Vars.fontWeight
    for: bold, medium, regular, semibold
  - of: ThemeTokens.letterSpacing, Vars.letterSpacing
    for: normal, tight, wide
  - of: ThemeTokens.opacity, Vars.opacity
    for: disabled, faint, muted
  - of: <Slot>, SlotProps
    for: ref
  - of: <Slottable>
    for: children
  - of: AlignmentProps
    for: align, justify
  - of: OmissionProps
    for: omitForSingleChild
  - of: Sprinkles, StyleProps
    for: alignContent, alignItems, alignSelf, aspectRatio, background, borderBottomColor, borderBottomWidth, borderCollapse,
      borderColor, borderInlineEndWidth, borderInlineStartWidth, borderLeftColor, borderLeftWidth, borderRadius,
      borderRightColor, borderRightWidth, borderStyle, borderTopColor, borderTopWidth, borderWidth, bottom, boxShadow,
      color, columnGap, containerType, cursor, display, flex, flexBasis, flexDirection, flexGrow, flexShrink, flexWrap,
      font, fontFamily, fontSize, fontStyle, fontVariantNumeric, fontWeight, gap, gridArea, gridAutoColumns,
      gridAutoFlow, gridAutoRows, gridColumn, gridRow, gridTemplateAreas, gridTemplateColumns, gridTemplateRows, height,
      inset, insetInlineEnd, insetInlineStart, justifyContent, justifyItems, justifySelf, left, letterSpacing,
      lineHeight, listStyleType, margin, marginBlock, marginBottom, marginInline, marginInlineEnd, marginInlineStart,
      marginLeft, marginRight, marginTop, maxHeight, maxWidth, minHeight, minWidth, objectFit, opacity, order, overflow,
      overflowWrap, overflowX, overflowY, padding, paddingBlock, paddingBottom, paddingInline, paddingInlineEnd,
      paddingInlineStart, paddingLeft, paddingRight, paddingTop, pointerEvents, position, right, rowGap, textAlign,
      textDecoration, textTransform, textWrap, top, userSelect, verticalAlign, visibility, whiteSpace, width, zIndex
  - of: BadgeOptions, LinkOptions
    for: size, tone, variant
  - of: <Badge>, <Link>, BadgeProps, LinkProps
    for: as, asChild, children, ref, render, size, tone, variant
  - of: BleedOptions
    for: block, inline
  - of: <Bleed>, BleedProps
    for: as, asChild, block, children, inline, ref, render
  - of: <Box>, <ComboboxEmpty>, AsChildForm, BoxProps, RenderForm
    for: as, asChild, children, ref, render
  - of: ButtonOptions
    for: icon, size, tone, variant
  - of: <Button>, ButtonProps
    for: as, asChild, children, icon, ref, render, size, tone, variant
  - of: CardOptions
    for: variant
  - of: <Card>, CardProps
    for: as, asChild, children, ref, render, variant
  - of: ColumnOptions
    for: span
  - of: <Column>, ColumnProps
    for: as, asChild, children, ref, render, span
  - of: ColumnsOptions
    for: align, collapseBelow, spacing
  - of: <Columns>, ColumnsProps
    for: align, as, asChild, children, collapseBelow, ref, render, spacing
  - of: ContainerOptions
    for: size
  - of: <Container>, ContainerProps
    for: as, asChild, children, ref, render, size
  - of: DividerOptions
    for: orientation
  - of: <Divider>, DividerProps
    for: as, asChild, children, orientation, ref, render
  - of: FlexOptions
    for: align, direction, justify, wrap
  - of: <Flex>, FlexProps
    for: align, as, asChild, children, direction, justify, ref, render, wrap
  - of: GridOptions
    for: align, areas, columns, flow, justify, minColumnWidth, rows
  - of: <Grid>, GridProps
    for: align, areas, as, asChild, children, columns, flow, justify, minColumnWidth, ref, render, rows
  - of: HeadingOptions
    for: level, size
  - of: <Heading>, HeadingProps
    for: as, asChild, children, level, ref, render, size
  - of: InlineOptions
    for: align, justify, omitForSingleChild, spacing
  - of: <Inline>, InlineProps
    for: align, as, asChild, children, justify, omitForSingleChild, ref, render, spacing
  - of: StackOptions
    for: align, direction, justify, omitForSingleChild, spacing
  - of: <Stack>, StackProps
    for: align, as, asChild, children, direction, justify, omitForSingleChild, ref, render, spacing
  - of: TextOptions
    for: size, truncate
  - of: <Text>, TextProps
    for: as, asChild, children, ref, render, size, truncate
  - of: ThemeOptions
    for: mode, name, tokens
  - of: <Theme>, ThemeProps
    for: as, asChild, children, mode, name, ref, render, tokens
  - of: VisuallyHiddenOptions
    for: focusable
  - of: <VisuallyHidden>, VisuallyHiddenProps
    for: as, asChild, children, focusable, ref, render
  - of: ElementProps
    for: ref, style
  - of: <ToolbarProvider>, ToolbarProviderProps
    for: activeId, children, compositeElementInFocusOrder, defaultActiveId, defaultItems, focusLoop, focusShift, focusWrap,
      id, includesBaseElement, items, orientation, rtl, setActiveId, setItems, store, virtualFocus
  - of: ToolbarStore
    for: down, first, getState, item, last, move, next, previous, registerItem, renderItem, setActiveId, setBaseElement,
      setCompositeElement, setState, up, useState
  - of: <Toolbar>
    for: accessibleWhenDisabled, activeId, as, asChild, autoFocus, children, composite, defaultActiveId, disabled,
      focusLoop, focusOnMove, focusShift, focusWrap, focusable, moveOnKeyPress, onFocusVisible, orientation, ref,
      render, rtl, setActiveId, store, unstable_scrollIntoView, virtualFocus
  - of: ToolbarOptions
    for: accessibleWhenDisabled, activeId, autoFocus, composite, defaultActiveId, disabled, focusLoop, focusOnMove,
      focusShift, focusWrap, focusable, moveOnKeyPress, onFocusVisible, orientation, rtl, setActiveId, store,
      unstable_scrollIntoView, virtualFocus
  - of: <ToolbarInput>, <ToolbarItem>
    for: accessibleWhenDisabled, as, asChild, autoFocus, children, clickOnEnter, clickOnSpace, disabled, focusable, getItem,
      id, moveOnKeyPress, onFocusVisible, preventScrollOnKeyDown, ref, render, rowId, shouldRegisterItem, store,
      tabbable, typeaheadText, unstable_scrollIntoView
  - of: ToolbarItemOptions
    for: accessibleWhenDisabled, autoFocus, clickOnEnter, clickOnSpace, disabled, focusable, getItem, id, moveOnKeyPress,
      onFocusVisible, preventScrollOnKeyDown, rowId, shouldRegisterItem, store, tabbable, typeaheadText,
      unstable_scrollIntoView
  - of: <ComboboxLabel>, <ComboboxRow>, <ToolbarRow>
    for: as, asChild, children, ref, render, store
  - of: ComboboxLabelOptions, ComboboxRowOptions, ToolbarRowOptions
    for: store
  - of: <MenuSeparator>, <ToolbarSeparator>
    for: as, asChild, children, orientation, ref, render, store
  - of: MenuSeparatorOptions, ToolbarSeparatorOptions
    for: orientation, store
  - of: <MenuProvider>, MenuProviderProps
    for: activeId, animated, children, combobox, compositeElementInFocusOrder, defaultActiveId, defaultItems, defaultOpen,
      defaultValues, disclosure, focusLoop, focusShift, focusWrap, hideTimeout, id, includesBaseElement, items, menubar,
      open, orientation, parent, placement, popover, rtl, setActiveId, setItems, setMounted, setOpen, setValues,
      showTimeout, store, timeout, values, virtualFocus
  - of: MenuStore
    for: combobox, disclosure, down, first, getState, hide, hideAll, item, last, menubar, move, next, parent, previous,
      registerItem, render, renderItem, setActiveId, setAnchorElement, setArrowElement, setAutoFocusOnShow,
      setBaseElement, setCompositeElement, setContentElement, setDisclosureElement, setInitialFocus, setOpen,
      setPopoverElement, setState, setValue, setValues, show, stopAnimation, toggle, unstable_onHideRequest,
      unstable_requestHide, up, useState
  - of: <Menu>
    for: accessibleWhenDisabled, alwaysVisible, arrowPadding, as, asChild, autoFocus, autoFocusOnHide, autoFocusOnShow,
      backdrop, children, composite, disablePointerEventsOnApproach, disabled, finalFocus, fitViewport, fixed, flip,
      focusOnMove, focusable, getAnchorRect, getPersistentElements, gutter, hideOnEscape, hideOnHoverOutside,
      hideOnInteractOutside, hideWhenAnchorHidden, initialFocus, modal, moveOnKeyPress, onClose, onFocusVisible, open,
      overflowPadding, overlap, portal, portalElement, portalRef, preserveTabOrder, preserveTabOrderAnchor,
      preventBodyScroll, ref, render, sameWidth, shift, slide, store, typeahead, unmountOnHide,
      unstable_otherElementRef, unstable_scrollIntoView, unstable_treeSnapshotKey, unstable_wrapperElement,
      updatePosition, wrapperProps
  - of: <MenuButton>
    for: accessibleWhenDisabled, as, asChild, autoFocus, children, clickOnEnter, clickOnSpace, disabled, focusable,
      onFocusVisible, ref, render, showOnHover, store, toggleOnClick, typeahead, unstable_showOnHoverWhenDisabled
  - of: <MenuItem>
    for: accessibleWhenDisabled, as, asChild, autoFocus, blurOnHoverEnd, children, clickOnEnter, clickOnSpace, disabled,
      focusOnHover, focusable, getItem, hideOnClick, id, moveOnKeyPress, onFocusVisible, preventScrollOnKeyDown, ref,
      render, rowId, shouldRegisterItem, store, tabbable, typeaheadText, unstable_scrollIntoView
  - of: MenuButtonOptions
    for: accessibleWhenDisabled, autoFocus, clickOnEnter, clickOnSpace, disabled, focusable, onFocusVisible, showOnHover,
      store, toggleOnClick, typeahead, unstable_showOnHoverWhenDisabled
  - of: MenuItemOptions
    for: accessibleWhenDisabled, autoFocus, blurOnHoverEnd, clickOnEnter, clickOnSpace, disabled, focusOnHover, focusable,
      getItem, hideOnClick, id, moveOnKeyPress, onFocusVisible, preventScrollOnKeyDown, rowId, shouldRegisterItem,
      store, tabbable, typeaheadText, unstable_scrollIntoView
  - of: MenuOptions
    for: accessibleWhenDisabled, alwaysVisible, arrowPadding, autoFocus, autoFocusOnHide, autoFocusOnShow, backdrop,
      composite, disablePointerEventsOnApproach, disabled, finalFocus, fitViewport, fixed, flip, focusOnMove, focusable,
      getAnchorRect, getPersistentElements, gutter, hideOnEscape, hideOnHoverOutside, hideOnInteractOutside,
      hideWhenAnchorHidden, initialFocus, modal, moveOnKeyPress, onClose, onFocusVisible, open, overflowPadding,
      overlap, portal, portalElement, portalRef, preserveTabOrder, preserveTabOrderAnchor, preventBodyScroll, sameWidth,
      shift, slide, store, typeahead, unmountOnHide, unstable_otherElementRef, unstable_scrollIntoView,
      unstable_treeSnapshotKey, unstable_wrapperElement, updatePosition, wrapperProps
  - of: ComboboxStore
    for: disclosure, down, first, getState, hide, item, last, move, next, previous, registerItem, render, renderItem,
      resetInputValue, resetValue, setActiveId, setAnchorElement, setArrowElement, setBaseElement, setCompositeElement,
      setContentElement, setDisclosureElement, setInputElement, setInputValue, setLabelElement, setOpen,
      setPopoverElement, setSelectElement, setSelectLabelElement, setSelectedValue, setState, setValue, show,
      stopAnimation, tag, toggle, unstable_onHideRequest, unstable_requestHide, up, useState
  - of: <Combobox>
    for: accessibleWhenDisabled, as, asChild, autoComplete, autoFocus, autoSelect, blurActiveItemOnClick, children,
      composite, disabled, focusOnMove, focusable, getAutoSelectId, moveOnKeyPress, onFocusVisible, ref, render,
      setValueOnChange, setValueOnClick, showMinLength, showOnChange, showOnClick, showOnKeyDown, showOnKeyPress,
      showOnMouseDown, store, unstable_scrollIntoView
  - of: ComboboxOptions
    for: accessibleWhenDisabled, autoComplete, autoFocus, autoSelect, blurActiveItemOnClick, composite, disabled,
      focusOnMove, focusable, getAutoSelectId, moveOnKeyPress, onFocusVisible, setValueOnChange, setValueOnClick,
      showMinLength, showOnChange, showOnClick, showOnKeyDown, showOnKeyPress, showOnMouseDown, store,
      unstable_scrollIntoView
  - of: <ComboboxGroup>
    for: as, asChild, children, label, ref, render, store
  - of: <ComboboxItem>
    for: accessibleWhenDisabled, as, asChild, autoFocus, blurOnHoverEnd, children, clickOnEnter, clickOnSpace, disabled,
      focusOnHover, focusable, getItem, hideOnClick, id, moveOnKeyPress, onFocusVisible, preventScrollOnKeyDown, ref,
      render, resetValueOnSelect, rowId, selectValueOnClick, setValueOnClick, shouldRegisterItem, store, tabbable,
      typeaheadText, unstable_scrollIntoView, value
  - of: ComboboxGroupOptions
    for: label, store
  - of: ComboboxItemOptions
    for: accessibleWhenDisabled, autoFocus, blurOnHoverEnd, clickOnEnter, clickOnSpace, disabled, focusOnHover, focusable,
      getItem, hideOnClick, id, moveOnKeyPress, onFocusVisible, preventScrollOnKeyDown, resetValueOnSelect, rowId,
      selectValueOnClick, setValueOnClick, shouldRegisterItem, store, tabbable, typeaheadText, unstable_scrollIntoView,
      value
  - of: <ComboboxList>
    for: alwaysVisible, as, asChild, children, ref, render, store
  - of: <ComboboxPopover>
    for: accessibleWhenDisabled, alwaysVisible, arrowPadding, as, asChild, autoFocus, autoFocusOnHide, autoFocusOnShow,
      backdrop, children, disabled, finalFocus, fitViewport, fixed, flip, focusable, getAnchorRect,
      getPersistentElements, gutter, hideOnEscape, hideOnInteractOutside, hideWhenAnchorHidden, initialFocus, modal,
      onClose, onFocusVisible, open, overflowPadding, overlap, portal, portalElement, portalRef, preserveTabOrder,
      preserveTabOrderAnchor, preventBodyScroll, ref, render, resetOnEscape, sameWidth, shift, slide, store, typeahead,
      unmountOnHide, unstable_otherElementRef, unstable_treeSnapshotKey, unstable_wrapperElement, updatePosition,
      wrapperProps
  - of: ComboboxListOptions
    for: alwaysVisible, store
  - of: ComboboxPopoverOptions
    for: accessibleWhenDisabled, alwaysVisible, arrowPadding, autoFocus, autoFocusOnHide, autoFocusOnShow, backdrop,
      disabled, finalFocus, fitViewport, fixed, flip, focusable, getAnchorRect, getPersistentElements, gutter,
      hideOnEscape, hideOnInteractOutside, hideWhenAnchorHidden, initialFocus, modal, onClose, onFocusVisible, open,
      overflowPadding, overlap, portal, portalElement, portalRef, preserveTabOrder, preserveTabOrderAnchor,
      preventBodyScroll, resetOnEscape, sameWidth, shift, slide, store, typeahead, unmountOnHide,
      unstable_otherElementRef, unstable_treeSnapshotKey, unstable_wrapperElement, updatePosition, wrapperProps
  - of: <ComboboxProvider>, ComboboxProviderProps
    for: activeId, animated, autoSelect, children, columns, compositeElementInFocusOrder, defaultActiveId,
      defaultInputValue, defaultItems, defaultOpen, defaultSelectedValue, defaultValue, disclosure, focusLoop,
      focusShift, focusWrap, id, includesBaseElement, inline, inputValue, items, limit, list, match, minValueLength,
      open, orientation, placement, popover, resetValueOnHide, resetValueOnSelect, rtl, selectOnMove, selectedValue,
      setActiveId, setInputValue, setItems, setMounted, setOpen, setSelectedValue, setValue, store, tag, value, values,
      virtualFocus
  - of: Config
    for: breakpoints, groups, hideDefaults, keep, sources, themes, tokens
  - of: Config.breakpoints
    for: desktop, tablet, wide
  - of: FontValue
    for: fontFamily, fontSize, fontWeight, letterSpacing, lineHeight
  - of: SheerOptions
    for: config, content, out, prune, sources
  - of: Finding
    for: element, message, rule
takes the style prop:
  - of: <Badge>, <Bleed>, <Box>, <Button>, <Card>, <Column>, <Columns>, <Combobox>, <ComboboxEmpty>, <ComboboxGroup>,
      <ComboboxItem>, <ComboboxLabel>, <ComboboxList>, <ComboboxPopover>, <ComboboxRow>, <Container>, <Divider>, <Flex>,
      <Grid>, <Heading>, <Inline>, <Link>, <Menu>, <MenuButton>, <MenuItem>, <MenuSeparator>, <Slot>, <Stack>, <Text>,
      <Theme>, <Toolbar>, <ToolbarInput>, <ToolbarItem>, <ToolbarRow>, <ToolbarSeparator>, <VisuallyHidden>, BadgeProps,
      BleedProps, BoxProps, ButtonProps, CardProps, ColumnProps, ColumnsProps, ContainerProps, DividerProps, FlexProps,
      GridProps, HeadingProps, InlineProps, LinkProps, SlotProps, StackProps, TextProps, ThemeProps, VisuallyHiddenProps
    for: alignContent, alignItems, alignSelf, aspectRatio, background, borderBottomColor, borderBottomWidth, borderCollapse,
      borderColor, borderInlineEndWidth, borderInlineStartWidth, borderLeftColor, borderLeftWidth, borderRadius,
      borderRightColor, borderRightWidth, borderStyle, borderTopColor, borderTopWidth, borderWidth, bottom, boxShadow,
      color, columnGap, containerType, cursor, display, flex, flexBasis, flexDirection, flexGrow, flexShrink, flexWrap,
      font, fontFamily, fontSize, fontStyle, fontVariantNumeric, fontWeight, gap, gridArea, gridAutoColumns,
      gridAutoFlow, gridAutoRows, gridColumn, gridRow, gridTemplateAreas, gridTemplateColumns, gridTemplateRows, height,
      inset, insetInlineEnd, insetInlineStart, justifyContent, justifyItems, justifySelf, left, letterSpacing,
      lineHeight, listStyleType, margin, marginBlock, marginBottom, marginInline, marginInlineEnd, marginInlineStart,
      marginLeft, marginRight, marginTop, maxHeight, maxWidth, minHeight, minWidth, objectFit, opacity, order, overflow,
      overflowWrap, overflowX, overflowY, padding, paddingBlock, paddingBottom, paddingInline, paddingInlineEnd,
      paddingInlineStart, paddingLeft, paddingRight, paddingTop, pointerEvents, position, right, rowGap, textAlign,
      textDecoration, textTransform, textWrap, top, userSelect, verticalAlign, visibility, whiteSpace, width, zIndex
gives var(--sheer-space-*) for:
  - of: vars.space
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
gives var(--sheer-size-*) for:
  - of: vars.size
    for: control, icon, large, medium, prose, small, xlarge, xsmall
gives var(--sheer-color-*) for:
  - of: vars.color
    for: accent, accentSubtle, border, borderStrong, canvas, caution, cautionSubtle, critical, criticalSubtle, focus,
      onAccent, onCaution, onCritical, onPositive, positive, positiveSubtle, surface, surfaceMuted, text, textMuted
gives var(--sheer-radius-*) for:
  - of: vars.radius
    for: full, large, medium, none, small
gives var(--sheer-borderWidth-*) for:
  - of: vars.borderWidth
    for: none, thick, thin
gives var(--sheer-shadow-*) for:
  - of: vars.shadow
    for: large, medium, none, small
gives var(--sheer-fontFamily-*) for:
  - of: vars.fontFamily
    for: body, heading, mono
gives var(--sheer-fontSize-*) for:
  - of: vars.fontSize
    for: large, medium, small, xlarge, xsmall, xxlarge, xxxlarge
gives var(--sheer-fontWeight-*) for:
  - of: vars.fontWeight
    for: bold, medium, regular, semibold
gives var(--sheer-lineHeight-*) for:
  - of: vars.lineHeight
    for: large, medium, small, xlarge, xsmall, xxlarge, xxxlarge
gives var(--sheer-letterSpacing-*) for:
  - of: vars.letterSpacing
    for: normal, tight, wide
gives var(--sheer-zIndex-*) for:
  - of: vars.zIndex
    for: base, overlay, popover, raised, sticky
gives var(--sheer-opacity-*) for:
  - of: vars.opacity
    for: disabled, faint, muted
writes the class:
  - of: alignContent, alignItems, alignSelf, columnGap, display, flexDirection, flexWrap, gap, gridTemplateAreas,
      gridTemplateColumns, justifyContent, justifyItems, justifySelf, padding, paddingBlock, paddingBottom,
      paddingInline, paddingInlineEnd, paddingInlineStart, paddingLeft, paddingRight, paddingTop, rowGap, textAlign
    for: sh-*, sh-* for base, sh-d_* for desktop, sh-l_* for @large, sh-m_* for @medium, sh-s_* for @small, sh-t_* for
      tablet, sh-w_* for wide
  - of: aspectRatio, borderBottomWidth, borderInlineEndWidth, borderInlineStartWidth, borderLeftWidth, borderRadius,
      borderRightWidth, borderTopWidth, borderWidth, bottom, containerType, flex, flexBasis, fontFamily, fontSize,
      fontStyle, fontVariantNumeric, fontWeight, gridArea, gridAutoColumns, gridAutoFlow, gridAutoRows, gridColumn,
      gridRow, gridTemplateRows, height, inset, insetInlineEnd, insetInlineStart, left, letterSpacing, lineHeight,
      margin, marginBlock, marginBottom, marginInline, marginInlineEnd, marginInlineStart, marginLeft, marginRight,
      marginTop, maxHeight, maxWidth, minHeight, minWidth, overflow, overflowWrap, overflowX, overflowY, position,
      right, textDecoration, textTransform, textWrap, top, visibility, whiteSpace, width, zIndex
    for: sh-*, sh-* for base, sh-d_* for desktop, sh-t_* for tablet, sh-w_* for wide
  - of: borderCollapse, borderStyle, cursor, listStyleType, objectFit, pointerEvents, userSelect, verticalAlign
    for: sh-*
  - of: background, borderBottomColor, borderColor, borderLeftColor, borderRightColor, borderTopColor, boxShadow, color,
      opacity
    for: sh-*, sh-* for base, sh-a_* for active, sh-f_* for focus, sh-h_* for hover, sh-x_* for disabled
sets:
  - of: localStorage['sheer-mode']
    for: data-sheer-mode=dark when it is dark, data-sheer-mode=light when it is light, data-sheer-mode=system when it is
      system
has the layer:
  - of: sheer-ui/styles.css
    for: none
  - of: sheer-ui/styles.layer.css
    for: sheer
declares the variable:
  - of: the stylesheet
    for: --sheer-borderWidth-none, --sheer-borderWidth-thick, --sheer-borderWidth-thin, --sheer-color-accent,
      --sheer-color-accentSubtle, --sheer-color-border, --sheer-color-borderStrong, --sheer-color-canvas,
      --sheer-color-caution, --sheer-color-cautionSubtle, --sheer-color-critical, --sheer-color-criticalSubtle,
      --sheer-color-focus, --sheer-color-onAccent, --sheer-color-onCaution, --sheer-color-onCritical,
      --sheer-color-onPositive, --sheer-color-positive, --sheer-color-positiveSubtle, --sheer-color-surface,
      --sheer-color-surfaceMuted, --sheer-color-text, --sheer-color-textMuted, --sheer-dark, --sheer-fontFamily-body,
      --sheer-fontFamily-heading, --sheer-fontFamily-mono, --sheer-fontSize-large, --sheer-fontSize-medium,
      --sheer-fontSize-small, --sheer-fontSize-xlarge, --sheer-fontSize-xsmall, --sheer-fontSize-xxlarge,
      --sheer-fontSize-xxxlarge, --sheer-fontWeight-bold, --sheer-fontWeight-medium, --sheer-fontWeight-regular,
      --sheer-fontWeight-semibold, --sheer-letterSpacing-normal, --sheer-letterSpacing-tight,
      --sheer-letterSpacing-wide, --sheer-light, --sheer-lineHeight-large, --sheer-lineHeight-medium,
      --sheer-lineHeight-small, --sheer-lineHeight-xlarge, --sheer-lineHeight-xsmall, --sheer-lineHeight-xxlarge,
      --sheer-lineHeight-xxxlarge, --sheer-opacity-disabled, --sheer-opacity-faint, --sheer-opacity-muted,
      --sheer-radius-full, --sheer-radius-large, --sheer-radius-medium, --sheer-radius-none, --sheer-radius-small,
      --sheer-shadow-large, --sheer-shadow-medium, --sheer-shadow-none, --sheer-shadow-small, --sheer-size-control,
      --sheer-size-icon, --sheer-size-large, --sheer-size-medium, --sheer-size-prose, --sheer-size-small,
      --sheer-size-xlarge, --sheer-size-xsmall, --sheer-space-large, --sheer-space-medium, --sheer-space-none,
      --sheer-space-small, --sheer-space-xlarge, --sheer-space-xsmall, --sheer-space-xxlarge, --sheer-space-xxsmall,
      --sheer-space-xxxlarge, --sheer-zIndex-base, --sheer-zIndex-overlay, --sheer-zIndex-popover,
      --sheer-zIndex-raised, --sheer-zIndex-sticky
uses the variable:
  - of: the stylesheet
    for: --sheer-borderWidth-none, --sheer-borderWidth-thick, --sheer-borderWidth-thin, --sheer-color-accent,
      --sheer-color-accentSubtle, --sheer-color-border, --sheer-color-borderStrong, --sheer-color-canvas,
      --sheer-color-caution, --sheer-color-cautionSubtle, --sheer-color-critical, --sheer-color-criticalSubtle,
      --sheer-color-focus, --sheer-color-onAccent, --sheer-color-onCaution, --sheer-color-onCritical,
      --sheer-color-onPositive, --sheer-color-positive, --sheer-color-positiveSubtle, --sheer-color-surface,
      --sheer-color-surfaceMuted, --sheer-color-text, --sheer-color-textMuted, --sheer-dark, --sheer-dark-color-accent,
      --sheer-dark-color-accentSubtle, --sheer-dark-color-border, --sheer-dark-color-borderStrong,
      --sheer-dark-color-canvas, --sheer-dark-color-caution, --sheer-dark-color-cautionSubtle,
      --sheer-dark-color-critical, --sheer-dark-color-criticalSubtle, --sheer-dark-color-focus,
      --sheer-dark-color-onAccent, --sheer-dark-color-onCaution, --sheer-dark-color-onCritical,
      --sheer-dark-color-onPositive, --sheer-dark-color-positive, --sheer-dark-color-positiveSubtle,
      --sheer-dark-color-surface, --sheer-dark-color-surfaceMuted, --sheer-dark-color-text,
      --sheer-dark-color-textMuted, --sheer-dark-fontFamily-heading, --sheer-dark-shadow-large,
      --sheer-dark-shadow-medium, --sheer-dark-shadow-small, --sheer-fontFamily-body, --sheer-fontFamily-heading,
      --sheer-fontFamily-mono, --sheer-fontSize-large, --sheer-fontSize-medium, --sheer-fontSize-small,
      --sheer-fontSize-xlarge, --sheer-fontSize-xsmall, --sheer-fontSize-xxlarge, --sheer-fontSize-xxxlarge,
      --sheer-fontWeight-bold, --sheer-fontWeight-medium, --sheer-fontWeight-regular, --sheer-fontWeight-semibold,
      --sheer-letterSpacing-normal, --sheer-letterSpacing-tight, --sheer-letterSpacing-wide, --sheer-light,
      --sheer-light-color-accent, --sheer-light-color-accentSubtle, --sheer-light-color-border,
      --sheer-light-color-borderStrong, --sheer-light-color-canvas, --sheer-light-color-caution,
      --sheer-light-color-cautionSubtle, --sheer-light-color-critical, --sheer-light-color-criticalSubtle,
      --sheer-light-color-focus, --sheer-light-color-onAccent, --sheer-light-color-onCaution,
      --sheer-light-color-onCritical, --sheer-light-color-onPositive, --sheer-light-color-positive,
      --sheer-light-color-positiveSubtle, --sheer-light-color-surface, --sheer-light-color-surfaceMuted,
      --sheer-light-color-text, --sheer-light-color-textMuted, --sheer-light-fontFamily-heading,
      --sheer-light-shadow-large, --sheer-light-shadow-medium, --sheer-light-shadow-small, --sheer-lineHeight-large,
      --sheer-lineHeight-medium, --sheer-lineHeight-small, --sheer-lineHeight-xlarge, --sheer-lineHeight-xsmall,
      --sheer-lineHeight-xxlarge, --sheer-lineHeight-xxxlarge, --sheer-opacity-disabled, --sheer-opacity-faint,
      --sheer-opacity-muted, --sheer-radius-full, --sheer-radius-large, --sheer-radius-medium, --sheer-radius-none,
      --sheer-radius-small, --sheer-shadow-large, --sheer-shadow-medium, --sheer-shadow-none, --sheer-shadow-small,
      --sheer-size-control, --sheer-size-icon, --sheer-size-large, --sheer-size-medium, --sheer-size-prose,
      --sheer-size-small, --sheer-size-xlarge, --sheer-size-xsmall, --sheer-space-large, --sheer-space-medium,
      --sheer-space-none, --sheer-space-small, --sheer-space-xlarge, --sheer-space-xsmall, --sheer-space-xxlarge,
      --sheer-space-xxsmall, --sheer-space-xxxlarge, --sheer-zIndex-base, --sheer-zIndex-overlay,
      --sheer-zIndex-popover, --sheer-zIndex-raised, --sheer-zIndex-sticky
has a rule for:
  - of: the stylesheet
    for: sh-Badge, sh-Bleed, sh-Box, sh-Button, sh-Card, sh-Column, sh-Columns, sh-Combobox, sh-ComboboxEmpty,
      sh-ComboboxGroup, sh-ComboboxItem, sh-ComboboxLabel, sh-ComboboxList, sh-ComboboxPopover, sh-ComboboxRow,
      sh-Container, sh-Divider, sh-Flex, sh-Grid, sh-Heading, sh-Inline, sh-Link, sh-Menu, sh-MenuButton, sh-MenuItem,
      sh-MenuSeparator, sh-Stack, sh-Text, sh-Theme, sh-Toolbar, sh-ToolbarInput, sh-ToolbarItem, sh-ToolbarRow,
      sh-ToolbarSeparator, sh-VisuallyHidden, sh-gap10, sh-gap11, sh-gap12, sh-gap13, sh-gap2, sh-gap3, sh-gap4,
      sh-gap5, sh-gap6, sh-gap7, sh-gap8, sh-gap9
  - of: sh-Heading_level-*
    for: 1, 2, 3, 4, 5, 6
  - of: sh-Card_variant-*
    for: outline, raised, subtle
  - of: sh-Badge_variant-*
    for: outline, soft, solid
  - of: sh-Badge_tone-*, sh-Button_tone-*, sh-Link_tone-*
    for: accent, caution, critical, neutral, positive
  - of: sh-Badge_size-*, sh-Button_size-*
    for: large, medium, small
  - of: sh-Divider_orientation-*
    for: horizontal, vertical
  - of: sh-Link_variant-*
    for: plain, underline
  - of: sh-Button_variant-*
    for: ghost, outline, soft, solid
  - of: sh-Container_size-*
    for: large, medium, small, xlarge
  - of: sh-Column_span-*
    for: 11__2f_12, 1__2f_12, 1__2f_2, 1__2f_3, 1__2f_4, 1__2f_5, 1__2f_6, 2__2f_3, 2__2f_5, 3__2f_4, 3__2f_5, 4__2f_5,
      5__2f_12, 5__2f_6, 7__2f_12, content
  - of: sh-bleedBlock-*, sh-bleedInline-*, sh-d_bleedBlock-*, sh-d_bleedInline-*, sh-d_gap10-*, sh-d_gap11-*, sh-d_gap12-*,
      sh-d_gap13-*, sh-d_gap2-*, sh-d_gap3-*, sh-d_gap4-*, sh-d_gap5-*, sh-d_gap6-*, sh-d_gap7-*, sh-d_gap8-*,
      sh-d_gap9-*, sh-d_gapBefore-*, sh-d_gutter-*, sh-gap10-*, sh-gap11-*, sh-gap12-*, sh-gap13-*, sh-gap2-*,
      sh-gap3-*, sh-gap4-*, sh-gap5-*, sh-gap6-*, sh-gap7-*, sh-gap8-*, sh-gap9-*, sh-gapBefore-*, sh-gutter-*,
      sh-t_bleedBlock-*, sh-t_bleedInline-*, sh-t_gap10-*, sh-t_gap11-*, sh-t_gap12-*, sh-t_gap13-*, sh-t_gap2-*,
      sh-t_gap3-*, sh-t_gap4-*, sh-t_gap5-*, sh-t_gap6-*, sh-t_gap7-*, sh-t_gap8-*, sh-t_gap9-*, sh-t_gapBefore-*,
      sh-t_gutter-*, sh-w_bleedBlock-*, sh-w_bleedInline-*, sh-w_gap10-*, sh-w_gap11-*, sh-w_gap12-*, sh-w_gap13-*,
      sh-w_gap2-*, sh-w_gap3-*, sh-w_gap4-*, sh-w_gap5-*, sh-w_gap6-*, sh-w_gap7-*, sh-w_gap8-*, sh-w_gap9-*,
      sh-w_gapBefore-*, sh-w_gutter-*
    for: _, large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
  - of: sh-d_minColumnWidth-*, sh-minColumnWidth-*, sh-t_minColumnWidth-*, sh-w_minColumnWidth-*
    for: _, control, icon, large, medium, prose, small, xlarge, xsmall
  - of: sh-lineClamp-*
    for: 1, 2, 3, 4, 5, 6, _
  - of: sh-borderLeftWidth-*, sh-borderRightWidth-*, sh-d_borderLeftWidth-*, sh-d_borderRightWidth-*, sh-d_left-*,
      sh-d_marginLeft-*, sh-d_marginRight-*, sh-d_paddingLeft-*, sh-d_paddingRight-*, sh-d_right-*, sh-l_paddingLeft-*,
      sh-l_paddingRight-*, sh-left-*, sh-m_paddingLeft-*, sh-m_paddingRight-*, sh-marginLeft-*, sh-marginRight-*,
      sh-paddingLeft-*, sh-paddingRight-*, sh-right-*, sh-s_paddingLeft-*, sh-s_paddingRight-*, sh-t_borderLeftWidth-*,
      sh-t_borderRightWidth-*, sh-t_left-*, sh-t_marginLeft-*, sh-t_marginRight-*, sh-t_paddingLeft-*,
      sh-t_paddingRight-*, sh-t_right-*, sh-w_borderLeftWidth-*, sh-w_borderRightWidth-*, sh-w_left-*,
      sh-w_marginLeft-*, sh-w_marginRight-*, sh-w_paddingLeft-*, sh-w_paddingRight-*, sh-w_right-*
    for: __
reads:
  - of: sh-bleedBlock-_, sh-bleedInline-_, sh-d_bleedBlock-_, sh-d_bleedInline-_, sh-d_gap10-_, sh-d_gap11-_, sh-d_gap12-_,
      sh-d_gap13-_, sh-d_gap2-_, sh-d_gap3-_, sh-d_gap4-_, sh-d_gap5-_, sh-d_gap6-_, sh-d_gap7-_, sh-d_gap8-_,
      sh-d_gap9-_, sh-d_gapBefore-_, sh-d_gutter-_, sh-d_minColumnWidth-_, sh-gap10-_, sh-gap11-_, sh-gap12-_,
      sh-gap13-_, sh-gap2-_, sh-gap3-_, sh-gap4-_, sh-gap5-_, sh-gap6-_, sh-gap7-_, sh-gap8-_, sh-gap9-_,
      sh-gapBefore-_, sh-gutter-_, sh-lineClamp-_, sh-minColumnWidth-_, sh-t_bleedBlock-_, sh-t_bleedInline-_,
      sh-t_gap10-_, sh-t_gap11-_, sh-t_gap12-_, sh-t_gap13-_, sh-t_gap2-_, sh-t_gap3-_, sh-t_gap4-_, sh-t_gap5-_,
      sh-t_gap6-_, sh-t_gap7-_, sh-t_gap8-_, sh-t_gap9-_, sh-t_gapBefore-_, sh-t_gutter-_, sh-t_minColumnWidth-_,
      sh-w_bleedBlock-_, sh-w_bleedInline-_, sh-w_gap10-_, sh-w_gap11-_, sh-w_gap12-_, sh-w_gap13-_, sh-w_gap2-_,
      sh-w_gap3-_, sh-w_gap4-_, sh-w_gap5-_, sh-w_gap6-_, sh-w_gap7-_, sh-w_gap8-_, sh-w_gap9-_, sh-w_gapBefore-_,
      sh-w_gutter-_, sh-w_minColumnWidth-_
    for: its inline variable
sets {display:*} for:
  - of: sh-d_display-*, sh-display-*, sh-l_display-*, sh-m_display-*, sh-s_display-*, sh-t_display-*, sh-w_display-*
    for: block, contents, flex, grid, inline, inline-block, inline-flex, inline-grid, none
sets {display:var(--*)} for:
  - of: sh-d_display-*, sh-display-*, sh-l_display-*, sh-m_display-*, sh-s_display-*, sh-t_display-*, sh-w_display-*
    for: _
sets {container-type:*} for:
  - of: sh-containerType-*, sh-d_containerType-*, sh-t_containerType-*, sh-w_containerType-*
    for: inline-size, normal, size
sets {container-type:var(--*)} for:
  - of: sh-containerType-*, sh-d_containerType-*, sh-t_containerType-*, sh-w_containerType-*
    for: _
sets {visibility:*} for:
  - of: sh-d_visibility-*, sh-t_visibility-*, sh-visibility-*, sh-w_visibility-*
    for: hidden, visible
sets {visibility:var(--*)} for:
  - of: sh-d_visibility-*, sh-t_visibility-*, sh-visibility-*, sh-w_visibility-*
    for: _
sets {padding:var(--sheer-space-*)} for:
  - of: sh-d_padding-*, sh-l_padding-*, sh-m_padding-*, sh-padding-*, sh-s_padding-*, sh-t_padding-*, sh-w_padding-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {padding:var(--*)} for:
  - of: sh-d_padding-*, sh-l_padding-*, sh-m_padding-*, sh-padding-*, sh-s_padding-*, sh-t_padding-*, sh-w_padding-*
    for: _
sets {padding-bottom:var(--sheer-space-*);padding-top:var(--sheer-space-*)} for:
  - of: sh-d_paddingBlock-*, sh-l_paddingBlock-*, sh-m_paddingBlock-*, sh-paddingBlock-*, sh-s_paddingBlock-*,
      sh-t_paddingBlock-*, sh-w_paddingBlock-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {padding-bottom:var(--*);padding-top:var(--*)} for:
  - of: sh-d_paddingBlock-*, sh-l_paddingBlock-*, sh-m_paddingBlock-*, sh-paddingBlock-*, sh-s_paddingBlock-*,
      sh-t_paddingBlock-*, sh-w_paddingBlock-*
    for: _
sets {padding-left:var(--sheer-space-*);padding-right:var(--sheer-space-*)} for:
  - of: sh-d_paddingInline-*, sh-l_paddingInline-*, sh-m_paddingInline-*, sh-paddingInline-*, sh-s_paddingInline-*,
      sh-t_paddingInline-*, sh-w_paddingInline-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {padding-left:var(--*);padding-right:var(--*)} for:
  - of: sh-d_paddingInline-*, sh-l_paddingInline-*, sh-m_paddingInline-*, sh-paddingInline-*, sh-s_paddingInline-*,
      sh-t_paddingInline-*, sh-w_paddingInline-*
    for: _
sets {padding-top:var(--sheer-space-*)} for:
  - of: sh-d_paddingTop-*, sh-l_paddingTop-*, sh-m_paddingTop-*, sh-paddingTop-*, sh-s_paddingTop-*, sh-t_paddingTop-*,
      sh-w_paddingTop-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {padding-top:var(--*)} for:
  - of: sh-d_paddingTop-*, sh-l_paddingTop-*, sh-m_paddingTop-*, sh-paddingTop-*, sh-s_paddingTop-*, sh-t_paddingTop-*,
      sh-w_paddingTop-*
    for: _
sets {padding-right:var(--sheer-space-*)} for:
  - of: sh-d_paddingRight-*, sh-l_paddingRight-*, sh-m_paddingRight-*, sh-paddingRight-*, sh-s_paddingRight-*,
      sh-t_paddingRight-*, sh-w_paddingRight-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {padding-right:var(--*)} for:
  - of: sh-d_paddingRight-*, sh-l_paddingRight-*, sh-m_paddingRight-*, sh-paddingRight-*, sh-s_paddingRight-*,
      sh-t_paddingRight-*, sh-w_paddingRight-*
    for: _
sets {padding-bottom:var(--sheer-space-*)} for:
  - of: sh-d_paddingBottom-*, sh-l_paddingBottom-*, sh-m_paddingBottom-*, sh-paddingBottom-*, sh-s_paddingBottom-*,
      sh-t_paddingBottom-*, sh-w_paddingBottom-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {padding-bottom:var(--*)} for:
  - of: sh-d_paddingBottom-*, sh-l_paddingBottom-*, sh-m_paddingBottom-*, sh-paddingBottom-*, sh-s_paddingBottom-*,
      sh-t_paddingBottom-*, sh-w_paddingBottom-*
    for: _
sets {padding-left:var(--sheer-space-*)} for:
  - of: sh-d_paddingLeft-*, sh-l_paddingLeft-*, sh-m_paddingLeft-*, sh-paddingLeft-*, sh-s_paddingLeft-*,
      sh-t_paddingLeft-*, sh-w_paddingLeft-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {padding-left:var(--*)} for:
  - of: sh-d_paddingLeft-*, sh-l_paddingLeft-*, sh-m_paddingLeft-*, sh-paddingLeft-*, sh-s_paddingLeft-*,
      sh-t_paddingLeft-*, sh-w_paddingLeft-*
    for: _
sets {padding-inline-start:var(--sheer-space-*)} for:
  - of: sh-d_paddingInlineStart-*, sh-l_paddingInlineStart-*, sh-m_paddingInlineStart-*, sh-paddingInlineStart-*,
      sh-s_paddingInlineStart-*, sh-t_paddingInlineStart-*, sh-w_paddingInlineStart-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {padding-inline-start:var(--*)} for:
  - of: sh-d_paddingInlineStart-*, sh-l_paddingInlineStart-*, sh-m_paddingInlineStart-*, sh-paddingInlineStart-*,
      sh-s_paddingInlineStart-*, sh-t_paddingInlineStart-*, sh-w_paddingInlineStart-*
    for: _
sets {padding-inline-end:var(--sheer-space-*)} for:
  - of: sh-d_paddingInlineEnd-*, sh-l_paddingInlineEnd-*, sh-m_paddingInlineEnd-*, sh-paddingInlineEnd-*,
      sh-s_paddingInlineEnd-*, sh-t_paddingInlineEnd-*, sh-w_paddingInlineEnd-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {padding-inline-end:var(--*)} for:
  - of: sh-d_paddingInlineEnd-*, sh-l_paddingInlineEnd-*, sh-m_paddingInlineEnd-*, sh-paddingInlineEnd-*,
      sh-s_paddingInlineEnd-*, sh-t_paddingInlineEnd-*, sh-w_paddingInlineEnd-*
    for: _
sets {margin:*} for:
  - of: sh-d_margin-*, sh-margin-*, sh-t_margin-*, sh-w_margin-*
    for: auto
sets {margin:var(--sheer-space-*)} for:
  - of: sh-d_margin-*, sh-margin-*, sh-t_margin-*, sh-w_margin-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {margin:var(--*)} for:
  - of: sh-d_margin-*, sh-margin-*, sh-t_margin-*, sh-w_margin-*
    for: _
sets {margin-bottom:*;margin-top:*} for:
  - of: sh-d_marginBlock-*, sh-marginBlock-*, sh-t_marginBlock-*, sh-w_marginBlock-*
    for: auto
sets {margin-bottom:var(--sheer-space-*);margin-top:var(--sheer-space-*)} for:
  - of: sh-d_marginBlock-*, sh-marginBlock-*, sh-t_marginBlock-*, sh-w_marginBlock-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {margin-bottom:var(--*);margin-top:var(--*)} for:
  - of: sh-d_marginBlock-*, sh-marginBlock-*, sh-t_marginBlock-*, sh-w_marginBlock-*
    for: _
sets {margin-left:*;margin-right:*} for:
  - of: sh-d_marginInline-*, sh-marginInline-*, sh-t_marginInline-*, sh-w_marginInline-*
    for: auto
sets {margin-left:var(--sheer-space-*);margin-right:var(--sheer-space-*)} for:
  - of: sh-d_marginInline-*, sh-marginInline-*, sh-t_marginInline-*, sh-w_marginInline-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {margin-left:var(--*);margin-right:var(--*)} for:
  - of: sh-d_marginInline-*, sh-marginInline-*, sh-t_marginInline-*, sh-w_marginInline-*
    for: _
sets {margin-top:*} for:
  - of: sh-d_marginTop-*, sh-marginTop-*, sh-t_marginTop-*, sh-w_marginTop-*
    for: auto
sets {margin-top:var(--sheer-space-*)} for:
  - of: sh-d_marginTop-*, sh-marginTop-*, sh-t_marginTop-*, sh-w_marginTop-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {margin-top:var(--*)} for:
  - of: sh-d_marginTop-*, sh-marginTop-*, sh-t_marginTop-*, sh-w_marginTop-*
    for: _
sets {margin-right:*} for:
  - of: sh-d_marginRight-*, sh-marginRight-*, sh-t_marginRight-*, sh-w_marginRight-*
    for: auto
sets {margin-right:var(--sheer-space-*)} for:
  - of: sh-d_marginRight-*, sh-marginRight-*, sh-t_marginRight-*, sh-w_marginRight-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {margin-right:var(--*)} for:
  - of: sh-d_marginRight-*, sh-marginRight-*, sh-t_marginRight-*, sh-w_marginRight-*
    for: _
sets {margin-bottom:*} for:
  - of: sh-d_marginBottom-*, sh-marginBottom-*, sh-t_marginBottom-*, sh-w_marginBottom-*
    for: auto
sets {margin-bottom:var(--sheer-space-*)} for:
  - of: sh-d_marginBottom-*, sh-marginBottom-*, sh-t_marginBottom-*, sh-w_marginBottom-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {margin-bottom:var(--*)} for:
  - of: sh-d_marginBottom-*, sh-marginBottom-*, sh-t_marginBottom-*, sh-w_marginBottom-*
    for: _
sets {margin-left:*} for:
  - of: sh-d_marginLeft-*, sh-marginLeft-*, sh-t_marginLeft-*, sh-w_marginLeft-*
    for: auto
sets {margin-left:var(--sheer-space-*)} for:
  - of: sh-d_marginLeft-*, sh-marginLeft-*, sh-t_marginLeft-*, sh-w_marginLeft-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {margin-left:var(--*)} for:
  - of: sh-d_marginLeft-*, sh-marginLeft-*, sh-t_marginLeft-*, sh-w_marginLeft-*
    for: _
sets {margin-inline-start:*} for:
  - of: sh-d_marginInlineStart-*, sh-marginInlineStart-*, sh-t_marginInlineStart-*, sh-w_marginInlineStart-*
    for: auto
sets {margin-inline-start:var(--sheer-space-*)} for:
  - of: sh-d_marginInlineStart-*, sh-marginInlineStart-*, sh-t_marginInlineStart-*, sh-w_marginInlineStart-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {margin-inline-start:var(--*)} for:
  - of: sh-d_marginInlineStart-*, sh-marginInlineStart-*, sh-t_marginInlineStart-*, sh-w_marginInlineStart-*
    for: _
sets {margin-inline-end:*} for:
  - of: sh-d_marginInlineEnd-*, sh-marginInlineEnd-*, sh-t_marginInlineEnd-*, sh-w_marginInlineEnd-*
    for: auto
sets {margin-inline-end:var(--sheer-space-*)} for:
  - of: sh-d_marginInlineEnd-*, sh-marginInlineEnd-*, sh-t_marginInlineEnd-*, sh-w_marginInlineEnd-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {margin-inline-end:var(--*)} for:
  - of: sh-d_marginInlineEnd-*, sh-marginInlineEnd-*, sh-t_marginInlineEnd-*, sh-w_marginInlineEnd-*
    for: _
sets {gap:var(--sheer-space-*)} for:
  - of: sh-d_gap-*, sh-gap-*, sh-l_gap-*, sh-m_gap-*, sh-s_gap-*, sh-t_gap-*, sh-w_gap-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {gap:var(--*)} for:
  - of: sh-d_gap-*, sh-gap-*, sh-l_gap-*, sh-m_gap-*, sh-s_gap-*, sh-t_gap-*, sh-w_gap-*
    for: _
sets {row-gap:var(--sheer-space-*)} for:
  - of: sh-d_rowGap-*, sh-l_rowGap-*, sh-m_rowGap-*, sh-rowGap-*, sh-s_rowGap-*, sh-t_rowGap-*, sh-w_rowGap-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {row-gap:var(--*)} for:
  - of: sh-d_rowGap-*, sh-l_rowGap-*, sh-m_rowGap-*, sh-rowGap-*, sh-s_rowGap-*, sh-t_rowGap-*, sh-w_rowGap-*
    for: _
sets {column-gap:var(--sheer-space-*)} for:
  - of: sh-columnGap-*, sh-d_columnGap-*, sh-l_columnGap-*, sh-m_columnGap-*, sh-s_columnGap-*, sh-t_columnGap-*,
      sh-w_columnGap-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {column-gap:var(--*)} for:
  - of: sh-columnGap-*, sh-d_columnGap-*, sh-l_columnGap-*, sh-m_columnGap-*, sh-s_columnGap-*, sh-t_columnGap-*,
      sh-w_columnGap-*
    for: _
sets {flex-direction:*} for:
  - of: sh-d_flexDirection-*, sh-flexDirection-*, sh-l_flexDirection-*, sh-m_flexDirection-*, sh-s_flexDirection-*,
      sh-t_flexDirection-*, sh-w_flexDirection-*
    for: column, column-reverse, row, row-reverse
sets {flex-direction:var(--*)} for:
  - of: sh-d_flexDirection-*, sh-flexDirection-*, sh-l_flexDirection-*, sh-m_flexDirection-*, sh-s_flexDirection-*,
      sh-t_flexDirection-*, sh-w_flexDirection-*
    for: _
sets {flex-wrap:*} for:
  - of: sh-d_flexWrap-*, sh-flexWrap-*, sh-l_flexWrap-*, sh-m_flexWrap-*, sh-s_flexWrap-*, sh-t_flexWrap-*, sh-w_flexWrap-*
    for: nowrap, wrap, wrap-reverse
sets {flex-wrap:var(--*)} for:
  - of: sh-d_flexWrap-*, sh-flexWrap-*, sh-l_flexWrap-*, sh-m_flexWrap-*, sh-s_flexWrap-*, sh-t_flexWrap-*, sh-w_flexWrap-*
    for: _
sets {align-items:*} for:
  - of: sh-alignItems-*, sh-d_alignItems-*, sh-l_alignItems-*, sh-m_alignItems-*, sh-s_alignItems-*, sh-t_alignItems-*,
      sh-w_alignItems-*
    for: baseline, center, end, start, stretch
sets {align-items:var(--*)} for:
  - of: sh-alignItems-*, sh-d_alignItems-*, sh-l_alignItems-*, sh-m_alignItems-*, sh-s_alignItems-*, sh-t_alignItems-*,
      sh-w_alignItems-*
    for: _
sets {align-self:*} for:
  - of: sh-alignSelf-*, sh-d_alignSelf-*, sh-l_alignSelf-*, sh-m_alignSelf-*, sh-s_alignSelf-*, sh-t_alignSelf-*,
      sh-w_alignSelf-*
    for: baseline, center, end, start, stretch
sets {align-self:var(--*)} for:
  - of: sh-alignSelf-*, sh-d_alignSelf-*, sh-l_alignSelf-*, sh-m_alignSelf-*, sh-s_alignSelf-*, sh-t_alignSelf-*,
      sh-w_alignSelf-*
    for: _
sets {align-content:*} for:
  - of: sh-alignContent-*, sh-d_alignContent-*, sh-l_alignContent-*, sh-m_alignContent-*, sh-s_alignContent-*,
      sh-t_alignContent-*, sh-w_alignContent-*
    for: center, end, space-around, space-between, space-evenly, start, stretch
sets {align-content:var(--*)} for:
  - of: sh-alignContent-*, sh-d_alignContent-*, sh-l_alignContent-*, sh-m_alignContent-*, sh-s_alignContent-*,
      sh-t_alignContent-*, sh-w_alignContent-*
    for: _
sets {justify-items:*} for:
  - of: sh-d_justifyItems-*, sh-justifyItems-*, sh-l_justifyItems-*, sh-m_justifyItems-*, sh-s_justifyItems-*,
      sh-t_justifyItems-*, sh-w_justifyItems-*
    for: baseline, center, end, start, stretch
sets {justify-items:var(--*)} for:
  - of: sh-d_justifyItems-*, sh-justifyItems-*, sh-l_justifyItems-*, sh-m_justifyItems-*, sh-s_justifyItems-*,
      sh-t_justifyItems-*, sh-w_justifyItems-*
    for: _
sets {justify-self:*} for:
  - of: sh-d_justifySelf-*, sh-justifySelf-*, sh-l_justifySelf-*, sh-m_justifySelf-*, sh-s_justifySelf-*,
      sh-t_justifySelf-*, sh-w_justifySelf-*
    for: baseline, center, end, start, stretch
sets {justify-self:var(--*)} for:
  - of: sh-d_justifySelf-*, sh-justifySelf-*, sh-l_justifySelf-*, sh-m_justifySelf-*, sh-s_justifySelf-*,
      sh-t_justifySelf-*, sh-w_justifySelf-*
    for: _
sets {justify-content:*} for:
  - of: sh-d_justifyContent-*, sh-justifyContent-*, sh-l_justifyContent-*, sh-m_justifyContent-*, sh-s_justifyContent-*,
      sh-t_justifyContent-*, sh-w_justifyContent-*
    for: center, end, space-around, space-between, space-evenly, start, stretch
sets {justify-content:var(--*)} for:
  - of: sh-d_justifyContent-*, sh-justifyContent-*, sh-l_justifyContent-*, sh-m_justifyContent-*, sh-s_justifyContent-*,
      sh-t_justifyContent-*, sh-w_justifyContent-*
    for: _
sets {flex:*} for:
  - of: sh-d_flex-*, sh-flex-*, sh-t_flex-*, sh-w_flex-*
    for: 1, auto, none
sets {flex:var(--*)} for:
  - of: sh-d_flex-*, sh-flex-*, sh-t_flex-*, sh-w_flex-*
    for: _
sets {flex-grow:*} for:
  - of: sh-d_flexGrow-*, sh-flexGrow-*, sh-t_flexGrow-*, sh-w_flexGrow-*
    for: 0, 1
sets {flex-grow:1} for:
  - of: sh-d_flexGrow-*, sh-flexGrow-*, sh-t_flexGrow-*, sh-w_flexGrow-*
    for: auto
sets {flex-grow:0} for:
  - of: sh-d_flexGrow-*, sh-flexGrow-*, sh-t_flexGrow-*, sh-w_flexGrow-*
    for: none
sets {flex-grow:var(--*)} for:
  - of: sh-d_flexGrow-*, sh-flexGrow-*, sh-t_flexGrow-*, sh-w_flexGrow-*
    for: _
sets {flex-shrink:*} for:
  - of: sh-d_flexShrink-*, sh-flexShrink-*, sh-t_flexShrink-*, sh-w_flexShrink-*
    for: 0, 1
sets {flex-shrink:1} for:
  - of: sh-d_flexShrink-*, sh-flexShrink-*, sh-t_flexShrink-*, sh-w_flexShrink-*
    for: auto
sets {flex-shrink:0} for:
  - of: sh-d_flexShrink-*, sh-flexShrink-*, sh-t_flexShrink-*, sh-w_flexShrink-*
    for: none
sets {flex-shrink:var(--*)} for:
  - of: sh-d_flexShrink-*, sh-flexShrink-*, sh-t_flexShrink-*, sh-w_flexShrink-*
    for: _
sets {flex-basis:*} for:
  - of: sh-d_flexBasis-*, sh-flexBasis-*, sh-t_flexBasis-*, sh-w_flexBasis-*
    for: 0, auto
sets {flex-basis:0%} for:
  - of: sh-d_flexBasis-*, sh-flexBasis-*, sh-t_flexBasis-*, sh-w_flexBasis-*
    for: 1
sets {flex-basis:auto} for:
  - of: sh-d_flexBasis-*, sh-flexBasis-*, sh-t_flexBasis-*, sh-w_flexBasis-*
    for: none
sets {flex-basis:100%} for:
  - of: sh-d_flexBasis-*, sh-flexBasis-*, sh-t_flexBasis-*, sh-w_flexBasis-*
    for: full
sets {flex-basis:var(--sheer-size-*)} for:
  - of: sh-d_flexBasis-*, sh-flexBasis-*, sh-t_flexBasis-*, sh-w_flexBasis-*
    for: control, icon, large, medium, prose, small, xlarge, xsmall
sets {flex-basis:var(--*)} for:
  - of: sh-d_flexBasis-*, sh-flexBasis-*, sh-t_flexBasis-*, sh-w_flexBasis-*
    for: _
sets {order:*} for:
  - of: sh-d_order-*, sh-order-*, sh-t_order-*, sh-w_order-*
    for: -1, 0, 1, 2, 3
sets {order:var(--*)} for:
  - of: sh-d_order-*, sh-order-*, sh-t_order-*, sh-w_order-*
    for: _
sets {grid-template-columns:repeat(1,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateColumns-*, sh-gridTemplateColumns-*, sh-l_gridTemplateColumns-*, sh-m_gridTemplateColumns-*,
      sh-s_gridTemplateColumns-*, sh-t_gridTemplateColumns-*, sh-w_gridTemplateColumns-*
    for: 1
sets {grid-template-columns:repeat(2,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateColumns-*, sh-gridTemplateColumns-*, sh-l_gridTemplateColumns-*, sh-m_gridTemplateColumns-*,
      sh-s_gridTemplateColumns-*, sh-t_gridTemplateColumns-*, sh-w_gridTemplateColumns-*
    for: 2
sets {grid-template-columns:repeat(3,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateColumns-*, sh-gridTemplateColumns-*, sh-l_gridTemplateColumns-*, sh-m_gridTemplateColumns-*,
      sh-s_gridTemplateColumns-*, sh-t_gridTemplateColumns-*, sh-w_gridTemplateColumns-*
    for: 3
sets {grid-template-columns:repeat(4,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateColumns-*, sh-gridTemplateColumns-*, sh-l_gridTemplateColumns-*, sh-m_gridTemplateColumns-*,
      sh-s_gridTemplateColumns-*, sh-t_gridTemplateColumns-*, sh-w_gridTemplateColumns-*
    for: 4
sets {grid-template-columns:repeat(5,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateColumns-*, sh-gridTemplateColumns-*, sh-l_gridTemplateColumns-*, sh-m_gridTemplateColumns-*,
      sh-s_gridTemplateColumns-*, sh-t_gridTemplateColumns-*, sh-w_gridTemplateColumns-*
    for: 5
sets {grid-template-columns:repeat(6,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateColumns-*, sh-gridTemplateColumns-*, sh-l_gridTemplateColumns-*, sh-m_gridTemplateColumns-*,
      sh-s_gridTemplateColumns-*, sh-t_gridTemplateColumns-*, sh-w_gridTemplateColumns-*
    for: 6
sets {grid-template-columns:repeat(7,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateColumns-*, sh-gridTemplateColumns-*, sh-l_gridTemplateColumns-*, sh-m_gridTemplateColumns-*,
      sh-s_gridTemplateColumns-*, sh-t_gridTemplateColumns-*, sh-w_gridTemplateColumns-*
    for: 7
sets {grid-template-columns:repeat(8,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateColumns-*, sh-gridTemplateColumns-*, sh-l_gridTemplateColumns-*, sh-m_gridTemplateColumns-*,
      sh-s_gridTemplateColumns-*, sh-t_gridTemplateColumns-*, sh-w_gridTemplateColumns-*
    for: 8
sets {grid-template-columns:repeat(9,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateColumns-*, sh-gridTemplateColumns-*, sh-l_gridTemplateColumns-*, sh-m_gridTemplateColumns-*,
      sh-s_gridTemplateColumns-*, sh-t_gridTemplateColumns-*, sh-w_gridTemplateColumns-*
    for: 9
sets {grid-template-columns:repeat(10,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateColumns-*, sh-gridTemplateColumns-*, sh-l_gridTemplateColumns-*, sh-m_gridTemplateColumns-*,
      sh-s_gridTemplateColumns-*, sh-t_gridTemplateColumns-*, sh-w_gridTemplateColumns-*
    for: 10
sets {grid-template-columns:repeat(11,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateColumns-*, sh-gridTemplateColumns-*, sh-l_gridTemplateColumns-*, sh-m_gridTemplateColumns-*,
      sh-s_gridTemplateColumns-*, sh-t_gridTemplateColumns-*, sh-w_gridTemplateColumns-*
    for: 11
sets {grid-template-columns:repeat(12,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateColumns-*, sh-gridTemplateColumns-*, sh-l_gridTemplateColumns-*, sh-m_gridTemplateColumns-*,
      sh-s_gridTemplateColumns-*, sh-t_gridTemplateColumns-*, sh-w_gridTemplateColumns-*
    for: 12
sets {grid-template-columns:*} for:
  - of: sh-d_gridTemplateColumns-*, sh-gridTemplateColumns-*, sh-l_gridTemplateColumns-*, sh-m_gridTemplateColumns-*,
      sh-s_gridTemplateColumns-*, sh-t_gridTemplateColumns-*, sh-w_gridTemplateColumns-*
    for: none, subgrid
sets {grid-template-columns:var(--*)} for:
  - of: sh-d_gridTemplateColumns-*, sh-gridTemplateColumns-*, sh-l_gridTemplateColumns-*, sh-m_gridTemplateColumns-*,
      sh-s_gridTemplateColumns-*, sh-t_gridTemplateColumns-*, sh-w_gridTemplateColumns-*
    for: _
sets {grid-template-rows:repeat(1,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateRows-*, sh-gridTemplateRows-*, sh-t_gridTemplateRows-*, sh-w_gridTemplateRows-*
    for: 1
sets {grid-template-rows:repeat(2,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateRows-*, sh-gridTemplateRows-*, sh-t_gridTemplateRows-*, sh-w_gridTemplateRows-*
    for: 2
sets {grid-template-rows:repeat(3,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateRows-*, sh-gridTemplateRows-*, sh-t_gridTemplateRows-*, sh-w_gridTemplateRows-*
    for: 3
sets {grid-template-rows:repeat(4,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateRows-*, sh-gridTemplateRows-*, sh-t_gridTemplateRows-*, sh-w_gridTemplateRows-*
    for: 4
sets {grid-template-rows:repeat(5,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateRows-*, sh-gridTemplateRows-*, sh-t_gridTemplateRows-*, sh-w_gridTemplateRows-*
    for: 5
sets {grid-template-rows:repeat(6,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateRows-*, sh-gridTemplateRows-*, sh-t_gridTemplateRows-*, sh-w_gridTemplateRows-*
    for: 6
sets {grid-template-rows:repeat(7,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateRows-*, sh-gridTemplateRows-*, sh-t_gridTemplateRows-*, sh-w_gridTemplateRows-*
    for: 7
sets {grid-template-rows:repeat(8,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateRows-*, sh-gridTemplateRows-*, sh-t_gridTemplateRows-*, sh-w_gridTemplateRows-*
    for: 8
sets {grid-template-rows:repeat(9,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateRows-*, sh-gridTemplateRows-*, sh-t_gridTemplateRows-*, sh-w_gridTemplateRows-*
    for: 9
sets {grid-template-rows:repeat(10,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateRows-*, sh-gridTemplateRows-*, sh-t_gridTemplateRows-*, sh-w_gridTemplateRows-*
    for: 10
sets {grid-template-rows:repeat(11,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateRows-*, sh-gridTemplateRows-*, sh-t_gridTemplateRows-*, sh-w_gridTemplateRows-*
    for: 11
sets {grid-template-rows:repeat(12,minmax(0,1fr))} for:
  - of: sh-d_gridTemplateRows-*, sh-gridTemplateRows-*, sh-t_gridTemplateRows-*, sh-w_gridTemplateRows-*
    for: 12
sets {grid-template-rows:*} for:
  - of: sh-d_gridTemplateRows-*, sh-gridTemplateRows-*, sh-t_gridTemplateRows-*, sh-w_gridTemplateRows-*
    for: none, subgrid
sets {grid-template-rows:var(--*)} for:
  - of: sh-d_gridTemplateRows-*, sh-gridTemplateRows-*, sh-t_gridTemplateRows-*, sh-w_gridTemplateRows-*
    for: _
sets {grid-template-areas:*} for:
  - of: sh-d_gridTemplateAreas-*, sh-gridTemplateAreas-*, sh-l_gridTemplateAreas-*, sh-m_gridTemplateAreas-*,
      sh-s_gridTemplateAreas-*, sh-t_gridTemplateAreas-*, sh-w_gridTemplateAreas-*
    for: none
sets {grid-template-areas:var(--*)} for:
  - of: sh-d_gridTemplateAreas-*, sh-gridTemplateAreas-*, sh-l_gridTemplateAreas-*, sh-m_gridTemplateAreas-*,
      sh-s_gridTemplateAreas-*, sh-t_gridTemplateAreas-*, sh-w_gridTemplateAreas-*
    for: _
sets {grid-auto-flow:*} for:
  - of: sh-d_gridAutoFlow-*, sh-gridAutoFlow-*, sh-t_gridAutoFlow-*, sh-w_gridAutoFlow-*
    for: column, dense, row
sets {grid-auto-flow:var(--*)} for:
  - of: sh-d_gridAutoFlow-*, sh-gridAutoFlow-*, sh-t_gridAutoFlow-*, sh-w_gridAutoFlow-*
    for: _
sets {grid-auto-columns:*} for:
  - of: sh-d_gridAutoColumns-*, sh-gridAutoColumns-*, sh-t_gridAutoColumns-*, sh-w_gridAutoColumns-*
    for: auto
sets {grid-auto-columns:minmax(0,1fr)} for:
  - of: sh-d_gridAutoColumns-*, sh-gridAutoColumns-*, sh-t_gridAutoColumns-*, sh-w_gridAutoColumns-*
    for: equal
sets {grid-auto-columns:var(--*)} for:
  - of: sh-d_gridAutoColumns-*, sh-gridAutoColumns-*, sh-t_gridAutoColumns-*, sh-w_gridAutoColumns-*
    for: _
sets {grid-auto-rows:*} for:
  - of: sh-d_gridAutoRows-*, sh-gridAutoRows-*, sh-t_gridAutoRows-*, sh-w_gridAutoRows-*
    for: auto
sets {grid-auto-rows:minmax(0,1fr)} for:
  - of: sh-d_gridAutoRows-*, sh-gridAutoRows-*, sh-t_gridAutoRows-*, sh-w_gridAutoRows-*
    for: equal
sets {grid-auto-rows:var(--*)} for:
  - of: sh-d_gridAutoRows-*, sh-gridAutoRows-*, sh-t_gridAutoRows-*, sh-w_gridAutoRows-*
    for: _
sets {grid-area:*} for:
  - of: sh-d_gridArea-*, sh-gridArea-*, sh-t_gridArea-*, sh-w_gridArea-*
    for: auto
sets {grid-area:var(--*)} for:
  - of: sh-d_gridArea-*, sh-gridArea-*, sh-t_gridArea-*, sh-w_gridArea-*
    for: _
sets {grid-column:span 1} for:
  - of: sh-d_gridColumn-*, sh-gridColumn-*, sh-t_gridColumn-*, sh-w_gridColumn-*
    for: 1
sets {grid-column:span 2} for:
  - of: sh-d_gridColumn-*, sh-gridColumn-*, sh-t_gridColumn-*, sh-w_gridColumn-*
    for: 2
sets {grid-column:span 3} for:
  - of: sh-d_gridColumn-*, sh-gridColumn-*, sh-t_gridColumn-*, sh-w_gridColumn-*
    for: 3
sets {grid-column:span 4} for:
  - of: sh-d_gridColumn-*, sh-gridColumn-*, sh-t_gridColumn-*, sh-w_gridColumn-*
    for: 4
sets {grid-column:span 5} for:
  - of: sh-d_gridColumn-*, sh-gridColumn-*, sh-t_gridColumn-*, sh-w_gridColumn-*
    for: 5
sets {grid-column:span 6} for:
  - of: sh-d_gridColumn-*, sh-gridColumn-*, sh-t_gridColumn-*, sh-w_gridColumn-*
    for: 6
sets {grid-column:span 7} for:
  - of: sh-d_gridColumn-*, sh-gridColumn-*, sh-t_gridColumn-*, sh-w_gridColumn-*
    for: 7
sets {grid-column:span 8} for:
  - of: sh-d_gridColumn-*, sh-gridColumn-*, sh-t_gridColumn-*, sh-w_gridColumn-*
    for: 8
sets {grid-column:span 9} for:
  - of: sh-d_gridColumn-*, sh-gridColumn-*, sh-t_gridColumn-*, sh-w_gridColumn-*
    for: 9
sets {grid-column:span 10} for:
  - of: sh-d_gridColumn-*, sh-gridColumn-*, sh-t_gridColumn-*, sh-w_gridColumn-*
    for: 10
sets {grid-column:span 11} for:
  - of: sh-d_gridColumn-*, sh-gridColumn-*, sh-t_gridColumn-*, sh-w_gridColumn-*
    for: 11
sets {grid-column:span 12} for:
  - of: sh-d_gridColumn-*, sh-gridColumn-*, sh-t_gridColumn-*, sh-w_gridColumn-*
    for: 12
sets {grid-column:*} for:
  - of: sh-d_gridColumn-*, sh-gridColumn-*, sh-t_gridColumn-*, sh-w_gridColumn-*
    for: auto
sets {grid-column:1/-1} for:
  - of: sh-d_gridColumn-*, sh-gridColumn-*, sh-t_gridColumn-*, sh-w_gridColumn-*
    for: full
sets {grid-column:var(--*)} for:
  - of: sh-d_gridColumn-*, sh-gridColumn-*, sh-t_gridColumn-*, sh-w_gridColumn-*
    for: _
sets {grid-row:span 1} for:
  - of: sh-d_gridRow-*, sh-gridRow-*, sh-t_gridRow-*, sh-w_gridRow-*
    for: 1
sets {grid-row:span 2} for:
  - of: sh-d_gridRow-*, sh-gridRow-*, sh-t_gridRow-*, sh-w_gridRow-*
    for: 2
sets {grid-row:span 3} for:
  - of: sh-d_gridRow-*, sh-gridRow-*, sh-t_gridRow-*, sh-w_gridRow-*
    for: 3
sets {grid-row:span 4} for:
  - of: sh-d_gridRow-*, sh-gridRow-*, sh-t_gridRow-*, sh-w_gridRow-*
    for: 4
sets {grid-row:span 5} for:
  - of: sh-d_gridRow-*, sh-gridRow-*, sh-t_gridRow-*, sh-w_gridRow-*
    for: 5
sets {grid-row:span 6} for:
  - of: sh-d_gridRow-*, sh-gridRow-*, sh-t_gridRow-*, sh-w_gridRow-*
    for: 6
sets {grid-row:span 7} for:
  - of: sh-d_gridRow-*, sh-gridRow-*, sh-t_gridRow-*, sh-w_gridRow-*
    for: 7
sets {grid-row:span 8} for:
  - of: sh-d_gridRow-*, sh-gridRow-*, sh-t_gridRow-*, sh-w_gridRow-*
    for: 8
sets {grid-row:span 9} for:
  - of: sh-d_gridRow-*, sh-gridRow-*, sh-t_gridRow-*, sh-w_gridRow-*
    for: 9
sets {grid-row:span 10} for:
  - of: sh-d_gridRow-*, sh-gridRow-*, sh-t_gridRow-*, sh-w_gridRow-*
    for: 10
sets {grid-row:span 11} for:
  - of: sh-d_gridRow-*, sh-gridRow-*, sh-t_gridRow-*, sh-w_gridRow-*
    for: 11
sets {grid-row:span 12} for:
  - of: sh-d_gridRow-*, sh-gridRow-*, sh-t_gridRow-*, sh-w_gridRow-*
    for: 12
sets {grid-row:*} for:
  - of: sh-d_gridRow-*, sh-gridRow-*, sh-t_gridRow-*, sh-w_gridRow-*
    for: auto
sets {grid-row:1/-1} for:
  - of: sh-d_gridRow-*, sh-gridRow-*, sh-t_gridRow-*, sh-w_gridRow-*
    for: full
sets {grid-row:var(--*)} for:
  - of: sh-d_gridRow-*, sh-gridRow-*, sh-t_gridRow-*, sh-w_gridRow-*
    for: _
sets {width:*} for:
  - of: sh-d_width-*, sh-t_width-*, sh-w_width-*, sh-width-*
    for: auto, fit-content, max-content, min-content
sets {width:100%} for:
  - of: sh-d_width-*, sh-t_width-*, sh-w_width-*, sh-width-*
    for: full
sets {width:100vw} for:
  - of: sh-d_width-*, sh-t_width-*, sh-w_width-*, sh-width-*
    for: screen
sets {width:var(--sheer-size-*)} for:
  - of: sh-d_width-*, sh-t_width-*, sh-w_width-*, sh-width-*
    for: control, icon, large, medium, prose, small, xlarge, xsmall
sets {width:var(--*)} for:
  - of: sh-d_width-*, sh-t_width-*, sh-w_width-*, sh-width-*
    for: _
sets {min-width:*} for:
  - of: sh-d_minWidth-*, sh-minWidth-*, sh-t_minWidth-*, sh-w_minWidth-*
    for: 0, auto, max-content, min-content
sets {min-width:100%} for:
  - of: sh-d_minWidth-*, sh-minWidth-*, sh-t_minWidth-*, sh-w_minWidth-*
    for: full
sets {min-width:100vw} for:
  - of: sh-d_minWidth-*, sh-minWidth-*, sh-t_minWidth-*, sh-w_minWidth-*
    for: screen
sets {min-width:var(--sheer-size-*)} for:
  - of: sh-d_minWidth-*, sh-minWidth-*, sh-t_minWidth-*, sh-w_minWidth-*
    for: control, icon, large, medium, prose, small, xlarge, xsmall
sets {min-width:var(--*)} for:
  - of: sh-d_minWidth-*, sh-minWidth-*, sh-t_minWidth-*, sh-w_minWidth-*
    for: _
sets {max-width:*} for:
  - of: sh-d_maxWidth-*, sh-maxWidth-*, sh-t_maxWidth-*, sh-w_maxWidth-*
    for: fit-content, none
sets {max-width:100%} for:
  - of: sh-d_maxWidth-*, sh-maxWidth-*, sh-t_maxWidth-*, sh-w_maxWidth-*
    for: full
sets {max-width:100vw} for:
  - of: sh-d_maxWidth-*, sh-maxWidth-*, sh-t_maxWidth-*, sh-w_maxWidth-*
    for: screen
sets {max-width:var(--sheer-size-*)} for:
  - of: sh-d_maxWidth-*, sh-maxWidth-*, sh-t_maxWidth-*, sh-w_maxWidth-*
    for: control, icon, large, medium, prose, small, xlarge, xsmall
sets {max-width:var(--*)} for:
  - of: sh-d_maxWidth-*, sh-maxWidth-*, sh-t_maxWidth-*, sh-w_maxWidth-*
    for: _
sets {height:*} for:
  - of: sh-d_height-*, sh-height-*, sh-t_height-*, sh-w_height-*
    for: auto, fit-content
sets {height:100%} for:
  - of: sh-d_height-*, sh-height-*, sh-t_height-*, sh-w_height-*
    for: full
sets {height:100dvh} for:
  - of: sh-d_height-*, sh-height-*, sh-t_height-*, sh-w_height-*
    for: screen
sets {height:var(--sheer-size-*)} for:
  - of: sh-d_height-*, sh-height-*, sh-t_height-*, sh-w_height-*
    for: control, icon, large, medium, prose, small, xlarge, xsmall
sets {height:var(--*)} for:
  - of: sh-d_height-*, sh-height-*, sh-t_height-*, sh-w_height-*
    for: _
sets {min-height:*} for:
  - of: sh-d_minHeight-*, sh-minHeight-*, sh-t_minHeight-*, sh-w_minHeight-*
    for: 0, auto
sets {min-height:100%} for:
  - of: sh-d_minHeight-*, sh-minHeight-*, sh-t_minHeight-*, sh-w_minHeight-*
    for: full
sets {min-height:100dvh} for:
  - of: sh-d_minHeight-*, sh-minHeight-*, sh-t_minHeight-*, sh-w_minHeight-*
    for: screen
sets {min-height:var(--sheer-size-*)} for:
  - of: sh-d_minHeight-*, sh-minHeight-*, sh-t_minHeight-*, sh-w_minHeight-*
    for: control, icon, large, medium, prose, small, xlarge, xsmall
sets {min-height:var(--*)} for:
  - of: sh-d_minHeight-*, sh-minHeight-*, sh-t_minHeight-*, sh-w_minHeight-*
    for: _
sets {max-height:*} for:
  - of: sh-d_maxHeight-*, sh-maxHeight-*, sh-t_maxHeight-*, sh-w_maxHeight-*
    for: none
sets {max-height:100%} for:
  - of: sh-d_maxHeight-*, sh-maxHeight-*, sh-t_maxHeight-*, sh-w_maxHeight-*
    for: full
sets {max-height:100dvh} for:
  - of: sh-d_maxHeight-*, sh-maxHeight-*, sh-t_maxHeight-*, sh-w_maxHeight-*
    for: screen
sets {max-height:var(--sheer-size-*)} for:
  - of: sh-d_maxHeight-*, sh-maxHeight-*, sh-t_maxHeight-*, sh-w_maxHeight-*
    for: control, icon, large, medium, prose, small, xlarge, xsmall
sets {max-height:var(--*)} for:
  - of: sh-d_maxHeight-*, sh-maxHeight-*, sh-t_maxHeight-*, sh-w_maxHeight-*
    for: _
sets {aspect-ratio:*} for:
  - of: sh-aspectRatio-*, sh-d_aspectRatio-*, sh-t_aspectRatio-*, sh-w_aspectRatio-*
    for: auto
sets {aspect-ratio:1/1} for:
  - of: sh-aspectRatio-*, sh-d_aspectRatio-*, sh-t_aspectRatio-*, sh-w_aspectRatio-*
    for: 1__2f_1
sets {aspect-ratio:4/3} for:
  - of: sh-aspectRatio-*, sh-d_aspectRatio-*, sh-t_aspectRatio-*, sh-w_aspectRatio-*
    for: 4__2f_3
sets {aspect-ratio:3/2} for:
  - of: sh-aspectRatio-*, sh-d_aspectRatio-*, sh-t_aspectRatio-*, sh-w_aspectRatio-*
    for: 3__2f_2
sets {aspect-ratio:16/9} for:
  - of: sh-aspectRatio-*, sh-d_aspectRatio-*, sh-t_aspectRatio-*, sh-w_aspectRatio-*
    for: 16__2f_9
sets {aspect-ratio:var(--*)} for:
  - of: sh-aspectRatio-*, sh-d_aspectRatio-*, sh-t_aspectRatio-*, sh-w_aspectRatio-*
    for: _
sets {object-fit:*} for:
  - of: sh-objectFit-*
    for: contain, cover, fill, none
sets {object-fit:var(--*)} for:
  - of: sh-objectFit-*
    for: _
sets {position:*} for:
  - of: sh-d_position-*, sh-position-*, sh-t_position-*, sh-w_position-*
    for: absolute, fixed, relative, static, sticky
sets {position:var(--*)} for:
  - of: sh-d_position-*, sh-position-*, sh-t_position-*, sh-w_position-*
    for: _
sets {inset:*} for:
  - of: sh-d_inset-*, sh-inset-*, sh-t_inset-*, sh-w_inset-*
    for: 0, auto
sets {inset:var(--sheer-space-*)} for:
  - of: sh-d_inset-*, sh-inset-*, sh-t_inset-*, sh-w_inset-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {inset:var(--*)} for:
  - of: sh-d_inset-*, sh-inset-*, sh-t_inset-*, sh-w_inset-*
    for: _
sets {top:*} for:
  - of: sh-d_top-*, sh-t_top-*, sh-top-*, sh-w_top-*
    for: 0, auto
sets {top:var(--sheer-space-*)} for:
  - of: sh-d_top-*, sh-t_top-*, sh-top-*, sh-w_top-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {top:var(--*)} for:
  - of: sh-d_top-*, sh-t_top-*, sh-top-*, sh-w_top-*
    for: _
sets {right:*} for:
  - of: sh-d_right-*, sh-right-*, sh-t_right-*, sh-w_right-*
    for: 0, auto
sets {right:var(--sheer-space-*)} for:
  - of: sh-d_right-*, sh-right-*, sh-t_right-*, sh-w_right-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {right:var(--*)} for:
  - of: sh-d_right-*, sh-right-*, sh-t_right-*, sh-w_right-*
    for: _
sets {bottom:*} for:
  - of: sh-bottom-*, sh-d_bottom-*, sh-t_bottom-*, sh-w_bottom-*
    for: 0, auto
sets {bottom:var(--sheer-space-*)} for:
  - of: sh-bottom-*, sh-d_bottom-*, sh-t_bottom-*, sh-w_bottom-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {bottom:var(--*)} for:
  - of: sh-bottom-*, sh-d_bottom-*, sh-t_bottom-*, sh-w_bottom-*
    for: _
sets {left:*} for:
  - of: sh-d_left-*, sh-left-*, sh-t_left-*, sh-w_left-*
    for: 0, auto
sets {left:var(--sheer-space-*)} for:
  - of: sh-d_left-*, sh-left-*, sh-t_left-*, sh-w_left-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {left:var(--*)} for:
  - of: sh-d_left-*, sh-left-*, sh-t_left-*, sh-w_left-*
    for: _
sets {inset-inline-start:*} for:
  - of: sh-d_insetInlineStart-*, sh-insetInlineStart-*, sh-t_insetInlineStart-*, sh-w_insetInlineStart-*
    for: 0, auto
sets {inset-inline-start:var(--sheer-space-*)} for:
  - of: sh-d_insetInlineStart-*, sh-insetInlineStart-*, sh-t_insetInlineStart-*, sh-w_insetInlineStart-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {inset-inline-start:var(--*)} for:
  - of: sh-d_insetInlineStart-*, sh-insetInlineStart-*, sh-t_insetInlineStart-*, sh-w_insetInlineStart-*
    for: _
sets {inset-inline-end:*} for:
  - of: sh-d_insetInlineEnd-*, sh-insetInlineEnd-*, sh-t_insetInlineEnd-*, sh-w_insetInlineEnd-*
    for: 0, auto
sets {inset-inline-end:var(--sheer-space-*)} for:
  - of: sh-d_insetInlineEnd-*, sh-insetInlineEnd-*, sh-t_insetInlineEnd-*, sh-w_insetInlineEnd-*
    for: large, medium, none, small, xlarge, xsmall, xxlarge, xxsmall, xxxlarge
sets {inset-inline-end:var(--*)} for:
  - of: sh-d_insetInlineEnd-*, sh-insetInlineEnd-*, sh-t_insetInlineEnd-*, sh-w_insetInlineEnd-*
    for: _
sets {z-index:*} for:
  - of: sh-d_zIndex-*, sh-t_zIndex-*, sh-w_zIndex-*, sh-zIndex-*
    for: auto
sets {z-index:var(--sheer-zIndex-*)} for:
  - of: sh-d_zIndex-*, sh-t_zIndex-*, sh-w_zIndex-*, sh-zIndex-*
    for: base, overlay, popover, raised, sticky
sets {z-index:var(--*)} for:
  - of: sh-d_zIndex-*, sh-t_zIndex-*, sh-w_zIndex-*, sh-zIndex-*
    for: _
sets {overflow:*} for:
  - of: sh-d_overflow-*, sh-overflow-*, sh-t_overflow-*, sh-w_overflow-*
    for: auto, clip, hidden, scroll, visible
sets {overflow:var(--*)} for:
  - of: sh-d_overflow-*, sh-overflow-*, sh-t_overflow-*, sh-w_overflow-*
    for: _
sets {overflow-x:*} for:
  - of: sh-d_overflowX-*, sh-overflowX-*, sh-t_overflowX-*, sh-w_overflowX-*
    for: auto, clip, hidden, scroll, visible
sets {overflow-x:var(--*)} for:
  - of: sh-d_overflowX-*, sh-overflowX-*, sh-t_overflowX-*, sh-w_overflowX-*
    for: _
sets {overflow-y:*} for:
  - of: sh-d_overflowY-*, sh-overflowY-*, sh-t_overflowY-*, sh-w_overflowY-*
    for: auto, clip, hidden, scroll, visible
sets {overflow-y:var(--*)} for:
  - of: sh-d_overflowY-*, sh-overflowY-*, sh-t_overflowY-*, sh-w_overflowY-*
    for: _
sets {color:*} for:
  - of: sh-a_color-*, sh-color-*, sh-f_color-*, sh-h_color-*, sh-x_color-*
    for: currentColor, transparent
sets {color:var(--sheer-color-*)} for:
  - of: sh-a_color-*, sh-color-*, sh-f_color-*, sh-h_color-*, sh-x_color-*
    for: accent, accentSubtle, border, borderStrong, canvas, caution, cautionSubtle, critical, criticalSubtle, focus,
      onAccent, onCaution, onCritical, onPositive, positive, positiveSubtle, surface, surfaceMuted, text, textMuted
sets {color:var(--*)} for:
  - of: sh-a_color-*, sh-color-*, sh-f_color-*, sh-h_color-*, sh-x_color-*
    for: _
sets {background:*} for:
  - of: sh-a_background-*, sh-background-*, sh-f_background-*, sh-h_background-*, sh-x_background-*
    for: currentColor, transparent
sets {background:var(--sheer-color-*)} for:
  - of: sh-a_background-*, sh-background-*, sh-f_background-*, sh-h_background-*, sh-x_background-*
    for: accent, accentSubtle, border, borderStrong, canvas, caution, cautionSubtle, critical, criticalSubtle, focus,
      onAccent, onCaution, onCritical, onPositive, positive, positiveSubtle, surface, surfaceMuted, text, textMuted
sets {background:var(--*)} for:
  - of: sh-a_background-*, sh-background-*, sh-f_background-*, sh-h_background-*, sh-x_background-*
    for: _
sets {border-style:solid;border-width:var(--sheer-borderWidth-*)} for:
  - of: sh-borderWidth-*, sh-d_borderWidth-*, sh-t_borderWidth-*, sh-w_borderWidth-*
    for: none, thick, thin
sets {border-style:solid;border-width:var(--*)} for:
  - of: sh-borderWidth-*, sh-d_borderWidth-*, sh-t_borderWidth-*, sh-w_borderWidth-*
    for: _
sets {border-top-style:solid;border-top-width:var(--sheer-borderWidth-*)} for:
  - of: sh-borderTopWidth-*, sh-d_borderTopWidth-*, sh-t_borderTopWidth-*, sh-w_borderTopWidth-*
    for: none, thick, thin
sets {border-top-style:solid;border-top-width:var(--*)} for:
  - of: sh-borderTopWidth-*, sh-d_borderTopWidth-*, sh-t_borderTopWidth-*, sh-w_borderTopWidth-*
    for: _
sets {border-right-style:solid;border-right-width:var(--sheer-borderWidth-*)} for:
  - of: sh-borderRightWidth-*, sh-d_borderRightWidth-*, sh-t_borderRightWidth-*, sh-w_borderRightWidth-*
    for: none, thick, thin
sets {border-right-style:solid;border-right-width:var(--*)} for:
  - of: sh-borderRightWidth-*, sh-d_borderRightWidth-*, sh-t_borderRightWidth-*, sh-w_borderRightWidth-*
    for: _
sets {border-bottom-style:solid;border-bottom-width:var(--sheer-borderWidth-*)} for:
  - of: sh-borderBottomWidth-*, sh-d_borderBottomWidth-*, sh-t_borderBottomWidth-*, sh-w_borderBottomWidth-*
    for: none, thick, thin
sets {border-bottom-style:solid;border-bottom-width:var(--*)} for:
  - of: sh-borderBottomWidth-*, sh-d_borderBottomWidth-*, sh-t_borderBottomWidth-*, sh-w_borderBottomWidth-*
    for: _
sets {border-left-style:solid;border-left-width:var(--sheer-borderWidth-*)} for:
  - of: sh-borderLeftWidth-*, sh-d_borderLeftWidth-*, sh-t_borderLeftWidth-*, sh-w_borderLeftWidth-*
    for: none, thick, thin
sets {border-left-style:solid;border-left-width:var(--*)} for:
  - of: sh-borderLeftWidth-*, sh-d_borderLeftWidth-*, sh-t_borderLeftWidth-*, sh-w_borderLeftWidth-*
    for: _
sets {border-inline-start-style:solid;border-inline-start-width:var(--sheer-borderWidth-*)} for:
  - of: sh-borderInlineStartWidth-*, sh-d_borderInlineStartWidth-*, sh-t_borderInlineStartWidth-*,
      sh-w_borderInlineStartWidth-*
    for: none, thick, thin
sets {border-inline-start-style:solid;border-inline-start-width:var(--*)} for:
  - of: sh-borderInlineStartWidth-*, sh-d_borderInlineStartWidth-*, sh-t_borderInlineStartWidth-*,
      sh-w_borderInlineStartWidth-*
    for: _
sets {border-inline-end-style:solid;border-inline-end-width:var(--sheer-borderWidth-*)} for:
  - of: sh-borderInlineEndWidth-*, sh-d_borderInlineEndWidth-*, sh-t_borderInlineEndWidth-*, sh-w_borderInlineEndWidth-*
    for: none, thick, thin
sets {border-inline-end-style:solid;border-inline-end-width:var(--*)} for:
  - of: sh-borderInlineEndWidth-*, sh-d_borderInlineEndWidth-*, sh-t_borderInlineEndWidth-*, sh-w_borderInlineEndWidth-*
    for: _
sets {border-style:*} for:
  - of: sh-borderStyle-*
    for: dashed, dotted, none, solid
sets {border-style:var(--*)} for:
  - of: sh-borderStyle-*
    for: _
sets {border-color:*} for:
  - of: sh-a_borderColor-*, sh-borderColor-*, sh-f_borderColor-*, sh-h_borderColor-*, sh-x_borderColor-*
    for: currentColor, transparent
sets {border-color:var(--sheer-color-*)} for:
  - of: sh-a_borderColor-*, sh-borderColor-*, sh-f_borderColor-*, sh-h_borderColor-*, sh-x_borderColor-*
    for: accent, accentSubtle, border, borderStrong, canvas, caution, cautionSubtle, critical, criticalSubtle, focus,
      onAccent, onCaution, onCritical, onPositive, positive, positiveSubtle, surface, surfaceMuted, text, textMuted
sets {border-color:var(--*)} for:
  - of: sh-a_borderColor-*, sh-borderColor-*, sh-f_borderColor-*, sh-h_borderColor-*, sh-x_borderColor-*
    for: _
sets {border-top-color:*} for:
  - of: sh-a_borderTopColor-*, sh-borderTopColor-*, sh-f_borderTopColor-*, sh-h_borderTopColor-*, sh-x_borderTopColor-*
    for: currentColor, transparent
sets {border-top-color:var(--sheer-color-*)} for:
  - of: sh-a_borderTopColor-*, sh-borderTopColor-*, sh-f_borderTopColor-*, sh-h_borderTopColor-*, sh-x_borderTopColor-*
    for: accent, accentSubtle, border, borderStrong, canvas, caution, cautionSubtle, critical, criticalSubtle, focus,
      onAccent, onCaution, onCritical, onPositive, positive, positiveSubtle, surface, surfaceMuted, text, textMuted
sets {border-top-color:var(--*)} for:
  - of: sh-a_borderTopColor-*, sh-borderTopColor-*, sh-f_borderTopColor-*, sh-h_borderTopColor-*, sh-x_borderTopColor-*
    for: _
sets {border-right-color:*} for:
  - of: sh-a_borderRightColor-*, sh-borderRightColor-*, sh-f_borderRightColor-*, sh-h_borderRightColor-*,
      sh-x_borderRightColor-*
    for: currentColor, transparent
sets {border-right-color:var(--sheer-color-*)} for:
  - of: sh-a_borderRightColor-*, sh-borderRightColor-*, sh-f_borderRightColor-*, sh-h_borderRightColor-*,
      sh-x_borderRightColor-*
    for: accent, accentSubtle, border, borderStrong, canvas, caution, cautionSubtle, critical, criticalSubtle, focus,
      onAccent, onCaution, onCritical, onPositive, positive, positiveSubtle, surface, surfaceMuted, text, textMuted
sets {border-right-color:var(--*)} for:
  - of: sh-a_borderRightColor-*, sh-borderRightColor-*, sh-f_borderRightColor-*, sh-h_borderRightColor-*,
      sh-x_borderRightColor-*
    for: _
sets {border-bottom-color:*} for:
  - of: sh-a_borderBottomColor-*, sh-borderBottomColor-*, sh-f_borderBottomColor-*, sh-h_borderBottomColor-*,
      sh-x_borderBottomColor-*
    for: currentColor, transparent
sets {border-bottom-color:var(--sheer-color-*)} for:
  - of: sh-a_borderBottomColor-*, sh-borderBottomColor-*, sh-f_borderBottomColor-*, sh-h_borderBottomColor-*,
      sh-x_borderBottomColor-*
    for: accent, accentSubtle, border, borderStrong, canvas, caution, cautionSubtle, critical, criticalSubtle, focus,
      onAccent, onCaution, onCritical, onPositive, positive, positiveSubtle, surface, surfaceMuted, text, textMuted
sets {border-bottom-color:var(--*)} for:
  - of: sh-a_borderBottomColor-*, sh-borderBottomColor-*, sh-f_borderBottomColor-*, sh-h_borderBottomColor-*,
      sh-x_borderBottomColor-*
    for: _
sets {border-left-color:*} for:
  - of: sh-a_borderLeftColor-*, sh-borderLeftColor-*, sh-f_borderLeftColor-*, sh-h_borderLeftColor-*, sh-x_borderLeftColor-*
    for: currentColor, transparent
sets {border-left-color:var(--sheer-color-*)} for:
  - of: sh-a_borderLeftColor-*, sh-borderLeftColor-*, sh-f_borderLeftColor-*, sh-h_borderLeftColor-*, sh-x_borderLeftColor-*
    for: accent, accentSubtle, border, borderStrong, canvas, caution, cautionSubtle, critical, criticalSubtle, focus,
      onAccent, onCaution, onCritical, onPositive, positive, positiveSubtle, surface, surfaceMuted, text, textMuted
sets {border-left-color:var(--*)} for:
  - of: sh-a_borderLeftColor-*, sh-borderLeftColor-*, sh-f_borderLeftColor-*, sh-h_borderLeftColor-*, sh-x_borderLeftColor-*
    for: _
sets {border-radius:var(--sheer-radius-*)} for:
  - of: sh-borderRadius-*, sh-d_borderRadius-*, sh-t_borderRadius-*, sh-w_borderRadius-*
    for: full, large, medium, none, small
sets {border-radius:var(--*)} for:
  - of: sh-borderRadius-*, sh-d_borderRadius-*, sh-t_borderRadius-*, sh-w_borderRadius-*
    for: _
sets {box-shadow:var(--sheer-shadow-*)} for:
  - of: sh-a_boxShadow-*, sh-boxShadow-*, sh-f_boxShadow-*, sh-h_boxShadow-*, sh-x_boxShadow-*
    for: large, medium, none, small
sets {box-shadow:var(--*)} for:
  - of: sh-a_boxShadow-*, sh-boxShadow-*, sh-f_boxShadow-*, sh-h_boxShadow-*, sh-x_boxShadow-*
    for: _
sets {opacity:*} for:
  - of: sh-a_opacity-*, sh-f_opacity-*, sh-h_opacity-*, sh-opacity-*, sh-x_opacity-*
    for: 0, 1
sets {opacity:var(--sheer-opacity-*)} for:
  - of: sh-a_opacity-*, sh-f_opacity-*, sh-h_opacity-*, sh-opacity-*, sh-x_opacity-*
    for: disabled, faint, muted
sets {opacity:var(--*)} for:
  - of: sh-a_opacity-*, sh-f_opacity-*, sh-h_opacity-*, sh-opacity-*, sh-x_opacity-*
    for: _
sets {font:var(--*)} for:
  - of: sh-d_font-*, sh-font-*, sh-t_font-*, sh-w_font-*
    for: _
sets {font-family:var(--sheer-fontFamily-*)} for:
  - of: sh-d_fontFamily-*, sh-fontFamily-*, sh-t_fontFamily-*, sh-w_fontFamily-*
    for: body, heading, mono
sets {font-family:var(--*)} for:
  - of: sh-d_fontFamily-*, sh-fontFamily-*, sh-t_fontFamily-*, sh-w_fontFamily-*
    for: _
sets {font-size:var(--sheer-fontSize-*);line-height:var(--sheer-lineHeight-*)} for:
  - of: sh-d_fontSize-*, sh-fontSize-*, sh-t_fontSize-*, sh-w_fontSize-*
    for: large, medium, small, xlarge, xsmall, xxlarge, xxxlarge
sets {font-size:var(--*)} for:
  - of: sh-d_fontSize-*, sh-fontSize-*, sh-t_fontSize-*, sh-w_fontSize-*
    for: _
sets {font-weight:var(--sheer-fontWeight-*)} for:
  - of: sh-d_fontWeight-*, sh-fontWeight-*, sh-t_fontWeight-*, sh-w_fontWeight-*
    for: bold, medium, regular, semibold
sets {font-weight:var(--*)} for:
  - of: sh-d_fontWeight-*, sh-fontWeight-*, sh-t_fontWeight-*, sh-w_fontWeight-*
    for: _
sets {line-height:*} for:
  - of: sh-d_lineHeight-*, sh-lineHeight-*, sh-t_lineHeight-*, sh-w_lineHeight-*
    for: 1
sets {line-height:var(--sheer-lineHeight-*)} for:
  - of: sh-d_lineHeight-*, sh-lineHeight-*, sh-t_lineHeight-*, sh-w_lineHeight-*
    for: large, medium, small, xlarge, xsmall, xxlarge, xxxlarge
sets {line-height:var(--*)} for:
  - of: sh-d_lineHeight-*, sh-lineHeight-*, sh-t_lineHeight-*, sh-w_lineHeight-*
    for: _
sets {letter-spacing:var(--sheer-letterSpacing-*)} for:
  - of: sh-d_letterSpacing-*, sh-letterSpacing-*, sh-t_letterSpacing-*, sh-w_letterSpacing-*
    for: normal, tight, wide
sets {letter-spacing:var(--*)} for:
  - of: sh-d_letterSpacing-*, sh-letterSpacing-*, sh-t_letterSpacing-*, sh-w_letterSpacing-*
    for: _
sets {font-style:*} for:
  - of: sh-d_fontStyle-*, sh-fontStyle-*, sh-t_fontStyle-*, sh-w_fontStyle-*
    for: italic, normal
sets {font-style:var(--*)} for:
  - of: sh-d_fontStyle-*, sh-fontStyle-*, sh-t_fontStyle-*, sh-w_fontStyle-*
    for: _
sets {font-variant-numeric:*} for:
  - of: sh-d_fontVariantNumeric-*, sh-fontVariantNumeric-*, sh-t_fontVariantNumeric-*, sh-w_fontVariantNumeric-*
    for: normal, tabular-nums
sets {font-variant-numeric:var(--*)} for:
  - of: sh-d_fontVariantNumeric-*, sh-fontVariantNumeric-*, sh-t_fontVariantNumeric-*, sh-w_fontVariantNumeric-*
    for: _
sets {text-align:*} for:
  - of: sh-d_textAlign-*, sh-l_textAlign-*, sh-m_textAlign-*, sh-s_textAlign-*, sh-t_textAlign-*, sh-textAlign-*,
      sh-w_textAlign-*
    for: center, end, left, right, start
sets {text-align:var(--*)} for:
  - of: sh-d_textAlign-*, sh-l_textAlign-*, sh-m_textAlign-*, sh-s_textAlign-*, sh-t_textAlign-*, sh-textAlign-*,
      sh-w_textAlign-*
    for: _
sets {text-decoration:*} for:
  - of: sh-d_textDecoration-*, sh-t_textDecoration-*, sh-textDecoration-*, sh-w_textDecoration-*
    for: line-through, none, underline
sets {text-decoration:var(--*)} for:
  - of: sh-d_textDecoration-*, sh-t_textDecoration-*, sh-textDecoration-*, sh-w_textDecoration-*
    for: _
sets {text-transform:*} for:
  - of: sh-d_textTransform-*, sh-t_textTransform-*, sh-textTransform-*, sh-w_textTransform-*
    for: capitalize, lowercase, none, uppercase
sets {text-transform:var(--*)} for:
  - of: sh-d_textTransform-*, sh-t_textTransform-*, sh-textTransform-*, sh-w_textTransform-*
    for: _
sets {white-space:*} for:
  - of: sh-d_whiteSpace-*, sh-t_whiteSpace-*, sh-w_whiteSpace-*, sh-whiteSpace-*
    for: normal, nowrap, pre, pre-line, pre-wrap
sets {white-space:var(--*)} for:
  - of: sh-d_whiteSpace-*, sh-t_whiteSpace-*, sh-w_whiteSpace-*, sh-whiteSpace-*
    for: _
sets {text-wrap:*} for:
  - of: sh-d_textWrap-*, sh-t_textWrap-*, sh-textWrap-*, sh-w_textWrap-*
    for: balance, pretty, wrap
sets {text-wrap:var(--*)} for:
  - of: sh-d_textWrap-*, sh-t_textWrap-*, sh-textWrap-*, sh-w_textWrap-*
    for: _
sets {overflow-wrap:*} for:
  - of: sh-d_overflowWrap-*, sh-overflowWrap-*, sh-t_overflowWrap-*, sh-w_overflowWrap-*
    for: anywhere, break-word, normal
sets {overflow-wrap:var(--*)} for:
  - of: sh-d_overflowWrap-*, sh-overflowWrap-*, sh-t_overflowWrap-*, sh-w_overflowWrap-*
    for: _
sets {vertical-align:*} for:
  - of: sh-verticalAlign-*
    for: baseline, bottom, middle, top
sets {vertical-align:var(--*)} for:
  - of: sh-verticalAlign-*
    for: _
sets {border-collapse:*} for:
  - of: sh-borderCollapse-*
    for: collapse, separate
sets {border-collapse:var(--*)} for:
  - of: sh-borderCollapse-*
    for: _
sets {list-style-type:*} for:
  - of: sh-listStyleType-*
    for: decimal, disc, none
sets {list-style-type:var(--*)} for:
  - of: sh-listStyleType-*
    for: _
sets {cursor:*} for:
  - of: sh-cursor-*
    for: auto, default, grab, move, not-allowed, pointer, text, wait
sets {cursor:var(--*)} for:
  - of: sh-cursor-*
    for: _
sets {pointer-events:*} for:
  - of: sh-pointerEvents-*
    for: auto, none
sets {pointer-events:var(--*)} for:
  - of: sh-pointerEvents-*
    for: _
sets {user-select:*} for:
  - of: sh-userSelect-*
    for: all, auto, none, text
sets {user-select:var(--*)} for:
  - of: sh-userSelect-*
    for: _
implies {border-color:var(--sheer-color-border)} for:
  - of: sh-borderBottomWidth-*, sh-borderInlineEndWidth-*, sh-borderInlineStartWidth-*, sh-borderLeftWidth-*,
      sh-borderRightWidth-*, sh-borderTopWidth-*, sh-borderWidth-*, sh-d_borderBottomWidth-*,
      sh-d_borderInlineEndWidth-*, sh-d_borderInlineStartWidth-*, sh-d_borderLeftWidth-*, sh-d_borderRightWidth-*,
      sh-d_borderTopWidth-*, sh-d_borderWidth-*, sh-t_borderBottomWidth-*, sh-t_borderInlineEndWidth-*,
      sh-t_borderInlineStartWidth-*, sh-t_borderLeftWidth-*, sh-t_borderRightWidth-*, sh-t_borderTopWidth-*,
      sh-t_borderWidth-*, sh-w_borderBottomWidth-*, sh-w_borderInlineEndWidth-*, sh-w_borderInlineStartWidth-*,
      sh-w_borderLeftWidth-*, sh-w_borderRightWidth-*, sh-w_borderTopWidth-*, sh-w_borderWidth-*
    for: _, none, thick, thin
implies {border-width:0} for:
  - of: sh-borderStyle-*
    for: _, dashed, dotted, none, solid
applies under:
  - of: sh-alignContent-*, sh-alignItems-*, sh-alignSelf-*, sh-aspectRatio-*, sh-background-*, sh-borderBottomColor-*,
      sh-borderBottomWidth-*, sh-borderCollapse-*, sh-borderColor-*, sh-borderInlineEndWidth-*,
      sh-borderInlineStartWidth-*, sh-borderLeftColor-*, sh-borderLeftWidth-*, sh-borderRadius-*, sh-borderRightColor-*,
      sh-borderRightWidth-*, sh-borderStyle-*, sh-borderTopColor-*, sh-borderTopWidth-*, sh-borderWidth-*, sh-bottom-*,
      sh-boxShadow-*, sh-color-*, sh-columnGap-*, sh-containerType-*, sh-cursor-*, sh-display-*, sh-flex-*,
      sh-flexBasis-*, sh-flexDirection-*, sh-flexGrow-*, sh-flexShrink-*, sh-flexWrap-*, sh-font-*, sh-fontFamily-*,
      sh-fontSize-*, sh-fontStyle-*, sh-fontVariantNumeric-*, sh-fontWeight-*, sh-gap-*, sh-gridArea-*,
      sh-gridAutoColumns-*, sh-gridAutoFlow-*, sh-gridAutoRows-*, sh-gridColumn-*, sh-gridRow-*, sh-gridTemplateAreas-*,
      sh-gridTemplateColumns-*, sh-gridTemplateRows-*, sh-height-*, sh-inset-*, sh-insetInlineEnd-*,
      sh-insetInlineStart-*, sh-justifyContent-*, sh-justifyItems-*, sh-justifySelf-*, sh-left-*, sh-letterSpacing-*,
      sh-lineHeight-*, sh-listStyleType-*, sh-margin-*, sh-marginBlock-*, sh-marginBottom-*, sh-marginInline-*,
      sh-marginInlineEnd-*, sh-marginInlineStart-*, sh-marginLeft-*, sh-marginRight-*, sh-marginTop-*, sh-maxHeight-*,
      sh-maxWidth-*, sh-minHeight-*, sh-minWidth-*, sh-objectFit-*, sh-opacity-*, sh-order-*, sh-overflow-*,
      sh-overflowWrap-*, sh-overflowX-*, sh-overflowY-*, sh-padding-*, sh-paddingBlock-*, sh-paddingBottom-*,
      sh-paddingInline-*, sh-paddingInlineEnd-*, sh-paddingInlineStart-*, sh-paddingLeft-*, sh-paddingRight-*,
      sh-paddingTop-*, sh-pointerEvents-*, sh-position-*, sh-right-*, sh-rowGap-*, sh-textAlign-*, sh-textDecoration-*,
      sh-textTransform-*, sh-textWrap-*, sh-top-*, sh-userSelect-*, sh-verticalAlign-*, sh-visibility-*,
      sh-whiteSpace-*, sh-width-*, sh-zIndex-*
    for: no condition
  - of: sh-t_alignContent-*, sh-t_alignItems-*, sh-t_alignSelf-*, sh-t_aspectRatio-*, sh-t_borderBottomWidth-*,
      sh-t_borderInlineEndWidth-*, sh-t_borderInlineStartWidth-*, sh-t_borderLeftWidth-*, sh-t_borderRadius-*,
      sh-t_borderRightWidth-*, sh-t_borderTopWidth-*, sh-t_borderWidth-*, sh-t_bottom-*, sh-t_columnGap-*,
      sh-t_containerType-*, sh-t_display-*, sh-t_flex-*, sh-t_flexBasis-*, sh-t_flexDirection-*, sh-t_flexGrow-*,
      sh-t_flexShrink-*, sh-t_flexWrap-*, sh-t_font-*, sh-t_fontFamily-*, sh-t_fontSize-*, sh-t_fontStyle-*,
      sh-t_fontVariantNumeric-*, sh-t_fontWeight-*, sh-t_gap-*, sh-t_gridArea-*, sh-t_gridAutoColumns-*,
      sh-t_gridAutoFlow-*, sh-t_gridAutoRows-*, sh-t_gridColumn-*, sh-t_gridRow-*, sh-t_gridTemplateAreas-*,
      sh-t_gridTemplateColumns-*, sh-t_gridTemplateRows-*, sh-t_height-*, sh-t_inset-*, sh-t_insetInlineEnd-*,
      sh-t_insetInlineStart-*, sh-t_justifyContent-*, sh-t_justifyItems-*, sh-t_justifySelf-*, sh-t_left-*,
      sh-t_letterSpacing-*, sh-t_lineHeight-*, sh-t_margin-*, sh-t_marginBlock-*, sh-t_marginBottom-*,
      sh-t_marginInline-*, sh-t_marginInlineEnd-*, sh-t_marginInlineStart-*, sh-t_marginLeft-*, sh-t_marginRight-*,
      sh-t_marginTop-*, sh-t_maxHeight-*, sh-t_maxWidth-*, sh-t_minHeight-*, sh-t_minWidth-*, sh-t_order-*,
      sh-t_overflow-*, sh-t_overflowWrap-*, sh-t_overflowX-*, sh-t_overflowY-*, sh-t_padding-*, sh-t_paddingBlock-*,
      sh-t_paddingBottom-*, sh-t_paddingInline-*, sh-t_paddingInlineEnd-*, sh-t_paddingInlineStart-*,
      sh-t_paddingLeft-*, sh-t_paddingRight-*, sh-t_paddingTop-*, sh-t_position-*, sh-t_right-*, sh-t_rowGap-*,
      sh-t_textAlign-*, sh-t_textDecoration-*, sh-t_textTransform-*, sh-t_textWrap-*, sh-t_top-*, sh-t_visibility-*,
      sh-t_whiteSpace-*, sh-t_width-*, sh-t_zIndex-*
    for: "@media (min-width:48em)"
  - of: sh-d_alignContent-*, sh-d_alignItems-*, sh-d_alignSelf-*, sh-d_aspectRatio-*, sh-d_borderBottomWidth-*,
      sh-d_borderInlineEndWidth-*, sh-d_borderInlineStartWidth-*, sh-d_borderLeftWidth-*, sh-d_borderRadius-*,
      sh-d_borderRightWidth-*, sh-d_borderTopWidth-*, sh-d_borderWidth-*, sh-d_bottom-*, sh-d_columnGap-*,
      sh-d_containerType-*, sh-d_display-*, sh-d_flex-*, sh-d_flexBasis-*, sh-d_flexDirection-*, sh-d_flexGrow-*,
      sh-d_flexShrink-*, sh-d_flexWrap-*, sh-d_font-*, sh-d_fontFamily-*, sh-d_fontSize-*, sh-d_fontStyle-*,
      sh-d_fontVariantNumeric-*, sh-d_fontWeight-*, sh-d_gap-*, sh-d_gridArea-*, sh-d_gridAutoColumns-*,
      sh-d_gridAutoFlow-*, sh-d_gridAutoRows-*, sh-d_gridColumn-*, sh-d_gridRow-*, sh-d_gridTemplateAreas-*,
      sh-d_gridTemplateColumns-*, sh-d_gridTemplateRows-*, sh-d_height-*, sh-d_inset-*, sh-d_insetInlineEnd-*,
      sh-d_insetInlineStart-*, sh-d_justifyContent-*, sh-d_justifyItems-*, sh-d_justifySelf-*, sh-d_left-*,
      sh-d_letterSpacing-*, sh-d_lineHeight-*, sh-d_margin-*, sh-d_marginBlock-*, sh-d_marginBottom-*,
      sh-d_marginInline-*, sh-d_marginInlineEnd-*, sh-d_marginInlineStart-*, sh-d_marginLeft-*, sh-d_marginRight-*,
      sh-d_marginTop-*, sh-d_maxHeight-*, sh-d_maxWidth-*, sh-d_minHeight-*, sh-d_minWidth-*, sh-d_order-*,
      sh-d_overflow-*, sh-d_overflowWrap-*, sh-d_overflowX-*, sh-d_overflowY-*, sh-d_padding-*, sh-d_paddingBlock-*,
      sh-d_paddingBottom-*, sh-d_paddingInline-*, sh-d_paddingInlineEnd-*, sh-d_paddingInlineStart-*,
      sh-d_paddingLeft-*, sh-d_paddingRight-*, sh-d_paddingTop-*, sh-d_position-*, sh-d_right-*, sh-d_rowGap-*,
      sh-d_textAlign-*, sh-d_textDecoration-*, sh-d_textTransform-*, sh-d_textWrap-*, sh-d_top-*, sh-d_visibility-*,
      sh-d_whiteSpace-*, sh-d_width-*, sh-d_zIndex-*
    for: "@media (min-width:64em)"
  - of: sh-w_alignContent-*, sh-w_alignItems-*, sh-w_alignSelf-*, sh-w_aspectRatio-*, sh-w_borderBottomWidth-*,
      sh-w_borderInlineEndWidth-*, sh-w_borderInlineStartWidth-*, sh-w_borderLeftWidth-*, sh-w_borderRadius-*,
      sh-w_borderRightWidth-*, sh-w_borderTopWidth-*, sh-w_borderWidth-*, sh-w_bottom-*, sh-w_columnGap-*,
      sh-w_containerType-*, sh-w_display-*, sh-w_flex-*, sh-w_flexBasis-*, sh-w_flexDirection-*, sh-w_flexGrow-*,
      sh-w_flexShrink-*, sh-w_flexWrap-*, sh-w_font-*, sh-w_fontFamily-*, sh-w_fontSize-*, sh-w_fontStyle-*,
      sh-w_fontVariantNumeric-*, sh-w_fontWeight-*, sh-w_gap-*, sh-w_gridArea-*, sh-w_gridAutoColumns-*,
      sh-w_gridAutoFlow-*, sh-w_gridAutoRows-*, sh-w_gridColumn-*, sh-w_gridRow-*, sh-w_gridTemplateAreas-*,
      sh-w_gridTemplateColumns-*, sh-w_gridTemplateRows-*, sh-w_height-*, sh-w_inset-*, sh-w_insetInlineEnd-*,
      sh-w_insetInlineStart-*, sh-w_justifyContent-*, sh-w_justifyItems-*, sh-w_justifySelf-*, sh-w_left-*,
      sh-w_letterSpacing-*, sh-w_lineHeight-*, sh-w_margin-*, sh-w_marginBlock-*, sh-w_marginBottom-*,
      sh-w_marginInline-*, sh-w_marginInlineEnd-*, sh-w_marginInlineStart-*, sh-w_marginLeft-*, sh-w_marginRight-*,
      sh-w_marginTop-*, sh-w_maxHeight-*, sh-w_maxWidth-*, sh-w_minHeight-*, sh-w_minWidth-*, sh-w_order-*,
      sh-w_overflow-*, sh-w_overflowWrap-*, sh-w_overflowX-*, sh-w_overflowY-*, sh-w_padding-*, sh-w_paddingBlock-*,
      sh-w_paddingBottom-*, sh-w_paddingInline-*, sh-w_paddingInlineEnd-*, sh-w_paddingInlineStart-*,
      sh-w_paddingLeft-*, sh-w_paddingRight-*, sh-w_paddingTop-*, sh-w_position-*, sh-w_right-*, sh-w_rowGap-*,
      sh-w_textAlign-*, sh-w_textDecoration-*, sh-w_textTransform-*, sh-w_textWrap-*, sh-w_top-*, sh-w_visibility-*,
      sh-w_whiteSpace-*, sh-w_width-*, sh-w_zIndex-*
    for: "@media (min-width:80em)"
  - of: sh-s_alignContent-*, sh-s_alignItems-*, sh-s_alignSelf-*, sh-s_columnGap-*, sh-s_display-*, sh-s_flexDirection-*,
      sh-s_flexWrap-*, sh-s_gap-*, sh-s_gridTemplateAreas-*, sh-s_gridTemplateColumns-*, sh-s_justifyContent-*,
      sh-s_justifyItems-*, sh-s_justifySelf-*, sh-s_padding-*, sh-s_paddingBlock-*, sh-s_paddingBottom-*,
      sh-s_paddingInline-*, sh-s_paddingInlineEnd-*, sh-s_paddingInlineStart-*, sh-s_paddingLeft-*, sh-s_paddingRight-*,
      sh-s_paddingTop-*, sh-s_rowGap-*, sh-s_textAlign-*
    for: "@container (min-width:20em)"
  - of: sh-m_alignContent-*, sh-m_alignItems-*, sh-m_alignSelf-*, sh-m_columnGap-*, sh-m_display-*, sh-m_flexDirection-*,
      sh-m_flexWrap-*, sh-m_gap-*, sh-m_gridTemplateAreas-*, sh-m_gridTemplateColumns-*, sh-m_justifyContent-*,
      sh-m_justifyItems-*, sh-m_justifySelf-*, sh-m_padding-*, sh-m_paddingBlock-*, sh-m_paddingBottom-*,
      sh-m_paddingInline-*, sh-m_paddingInlineEnd-*, sh-m_paddingInlineStart-*, sh-m_paddingLeft-*, sh-m_paddingRight-*,
      sh-m_paddingTop-*, sh-m_rowGap-*, sh-m_textAlign-*
    for: "@container (min-width:32em)"
  - of: sh-l_alignContent-*, sh-l_alignItems-*, sh-l_alignSelf-*, sh-l_columnGap-*, sh-l_display-*, sh-l_flexDirection-*,
      sh-l_flexWrap-*, sh-l_gap-*, sh-l_gridTemplateAreas-*, sh-l_gridTemplateColumns-*, sh-l_justifyContent-*,
      sh-l_justifyItems-*, sh-l_justifySelf-*, sh-l_padding-*, sh-l_paddingBlock-*, sh-l_paddingBottom-*,
      sh-l_paddingInline-*, sh-l_paddingInlineEnd-*, sh-l_paddingInlineStart-*, sh-l_paddingLeft-*, sh-l_paddingRight-*,
      sh-l_paddingTop-*, sh-l_rowGap-*, sh-l_textAlign-*
    for: "@container (min-width:48em)"
  - of: sh-h_background-*, sh-h_borderBottomColor-*, sh-h_borderColor-*, sh-h_borderLeftColor-*, sh-h_borderRightColor-*,
      sh-h_borderTopColor-*, sh-h_boxShadow-*, sh-h_color-*, sh-h_opacity-*
    for: :hover
  - of: sh-f_background-*, sh-f_borderBottomColor-*, sh-f_borderColor-*, sh-f_borderLeftColor-*, sh-f_borderRightColor-*,
      sh-f_borderTopColor-*, sh-f_boxShadow-*, sh-f_color-*, sh-f_opacity-*
    for: :focus-visible
  - of: sh-a_background-*, sh-a_borderBottomColor-*, sh-a_borderColor-*, sh-a_borderLeftColor-*, sh-a_borderRightColor-*,
      sh-a_borderTopColor-*, sh-a_boxShadow-*, sh-a_color-*, sh-a_opacity-*
    for: :active
  - of: sh-x_background-*, sh-x_borderBottomColor-*, sh-x_borderColor-*, sh-x_borderLeftColor-*, sh-x_borderRightColor-*,
      sh-x_borderTopColor-*, sh-x_boxShadow-*, sh-x_color-*, sh-x_opacity-*
    for: :disabled, [aria-disabled="true"]
