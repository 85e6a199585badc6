# What programs written against 1ef1fec rely on. Made by `npm run record-release -- 1ef1fec`.
has the entry:
  - of: the package
    for: sheer-ui, sheer-ui/audit, sheer-ui/combobox, sheer-ui/config, sheer-ui/dialog, sheer-ui/menu, sheer-ui/next,
      sheer-ui/package.json, sheer-ui/popover, sheer-ui/styles.css, sheer-ui/styles.layer.css, sheer-ui/tabs,
      sheer-ui/toggle, sheer-ui/toolbar, sheer-ui/tooltip, sheer-ui/vite, sheer-ui/webpack
takes the flag:
  - of: sheer build
    for: --config <value>, --content <value>, --help, --out <value>, --verbose, --version, --watch, -c <value>, -h, -o
      <value>, -v, -w
exports the type:
  - of: sheer-ui
    for: AlignmentProps, AllSlotProps, AllStyleProps, AsChildForm, AsForm, BadgeOptions, BadgeProps, BaseProps,
      BleedOptions, BleedProps, BoxProps, Bracketed, Breakpoint, ButtonOptions, ButtonProps, ByCondition, CardOptions,
      CardProps, CheckboxOptions, CheckboxProps, ColumnOptions, ColumnProps, ColumnsOptions, ColumnsProps,
      ComponentOptions, ComposedRef, CompositionProps, Conditions, ContainerOptions, ContainerProps, Described,
      DisclosureOptions, DisclosureProps, DividerOptions, DividerProps, ElementProps, FieldOptions, FieldProps,
      FieldTexts, FlexOptions, FlexProps, Fraction, GridOptions, GridProps, HeadingOptions, HeadingProps, InlineOptions,
      InlineProps, InputOptions, InputProps, KeptProps, LinkOptions, LinkProps, MergedProps, OmissionProps,
      PropsFunction, RadioProps, Register, RenderForm, RenderFunction, Responsive, Scale, SelectOptions, SelectProps,
      SharedStyleProps, SheerComponent, SheerProps, SlotComponent, SlotProps, SlottableProps, Space, Spacing,
      SpinnerOptions, SpinnerProps, Sprinkles, StackOptions, StackProps, StyleProps, StyleValue, SwitchProps,
      TableOptions, TableProps, Tag, TargetProps, TextOptions, TextProps, TextareaOptions, TextareaProps, ThemeMode,
      ThemeName, ThemeOptions, ThemeProps, ThemeTokens, TokenName, TokenValue, Tone, VariantProps, VariantsOf, Vars,
      VisuallyHiddenOptions, VisuallyHiddenProps, WithContainers
  - of: sheer-ui/toolbar
    for: ToolbarItemOptions, ToolbarOptions, ToolbarProviderProps, ToolbarRowOptions, ToolbarSeparatorOptions, ToolbarStore
  - of: sheer-ui/menu
    for: MenuButtonOptions, MenuGroupLabelOptions, MenuGroupOptions, MenuItemCheckboxOptions, MenuItemOptions,
      MenuItemRadioOptions, MenuOptions, MenuProviderProps, MenuSeparatorOptions, MenuStore
  - of: sheer-ui/combobox
    for: ComboboxGroupOptions, ComboboxItemOptions, ComboboxLabelOptions, ComboboxListOptions, ComboboxOptions,
      ComboboxPopoverOptions, ComboboxProviderProps, ComboboxRowOptions, ComboboxStore
  - of: sheer-ui/dialog
    for: DialogDescriptionOptions, DialogDisclosureOptions, DialogDismissOptions, DialogHeadingOptions, DialogOptions,
      DialogProviderProps, DialogStore
  - of: sheer-ui/popover
    for: PopoverDisclosureOptions, PopoverDismissOptions, PopoverHeadingOptions, PopoverOptions, PopoverProviderProps,
      PopoverStore
  - of: sheer-ui/tooltip
    for: TooltipAnchorOptions, TooltipOptions, TooltipProviderProps, TooltipStore
  - of: sheer-ui/tabs
    for: TabListOptions, TabOptions, TabPanelOptions, TabProviderProps, TabStore
  - of: sheer-ui/toggle
    for: CheckboxProviderProps, CheckboxStore, CheckedOptions, ToggleOptions
  - of: sheer-ui/config
    for: Config, ConfigTokens, FontValue, Groups
  - of: sheer-ui/vite, sheer-ui/webpack
    for: SheerOptions
  - of: sheer-ui/next
    for: NextConfigFunction, SheerOptions
  - of: sheer-ui/audit
    for: Finding, Rule
exports the value:
  - of: sheer-ui
    for: Badge, Bleed, Box, Button, Card, Checkbox, Column, Columns, Container, Disclosure, Divider, Field, Flex, Grid,
      Heading, Inline, Input, Link, Radio, Select, Slot, Slottable, Spinner, Stack, Switch, Table, Text, Textarea,
      Theme, ThemeScript, VisuallyHidden, badgeProps, bleedProps, boxProps, buttonProps, cardProps, checkboxProps,
      columnProps, columnsProps, containerProps, createComponent, createPropsFunction, cx, disclosureProps,
      dividerProps, fieldProps, flexProps, getThemeMode, gridProps, headingProps, inlineProps, inputProps, linkProps,
      mergeProps, radioProps, selectProps, setThemeMode, spinnerProps, sprinkles, stackProps, switchProps, tableProps,
      textProps, textareaProps, themeProps, themeScriptSource, vars, visuallyHiddenProps
  - of: sheer-ui/toolbar
    for: Toolbar, ToolbarInput, ToolbarItem, ToolbarProvider, ToolbarRow, ToolbarSeparator, useStoreState, useToolbarStore
  - of: sheer-ui/menu
    for: Menu, MenuButton, MenuGroup, MenuGroupLabel, MenuItem, MenuItemCheckbox, MenuItemRadio, MenuProvider,
      MenuSeparator, useMenuStore, useStoreState
  - of: sheer-ui/combobox
    for: Combobox, ComboboxEmpty, ComboboxGroup, ComboboxItem, ComboboxLabel, ComboboxList, ComboboxPopover,
      ComboboxProvider, ComboboxRow, useComboboxMatches, useComboboxStore, useStoreState
  - of: sheer-ui/dialog
    for: Dialog, DialogDescription, DialogDisclosure, DialogDismiss, DialogHeading, DialogProvider, useDialogStore,
      useStoreState
  - of: sheer-ui/popover
    for: Popover, PopoverDisclosure, PopoverDismiss, PopoverHeading, PopoverProvider, usePopoverStore, useStoreState
  - of: sheer-ui/tooltip
    for: Tooltip, TooltipAnchor, TooltipProvider, useStoreState, useTooltipStore
  - of: sheer-ui/tabs
    for: Tab, TabList, TabPanel, TabProvider, useStoreState, useTabStore
  - of: sheer-ui/toggle
    for: CheckboxProvider, Toggle, useCheckboxStore, useStoreState, useToggle
  - of: sheer-ui/config
    for: defineConfig
  - of: sheer-ui/vite, sheer-ui/webpack
    for: sheer
  - of: sheer-ui/next
    for: withSheer
  - of: sheer-ui/audit
    for: auditMarkup
takes the value:
  - of: <Badge>.scrollMargin, <Badge>.scrollMarginTop, <Bleed>.block, <Bleed>.inline, <Bleed>.scrollMargin,
      <Bleed>.scrollMarginTop, <Box>.scrollMargin, <Box>.scrollMarginTop, <Button>.scrollMargin,
      <Button>.scrollMarginTop, <Card>.scrollMargin, <Card>.scrollMarginTop, <Checkbox>.scrollMargin,
      <Checkbox>.scrollMarginTop, <Column>.scrollMargin, <Column>.scrollMarginTop, <Columns>.scrollMargin,
      <Columns>.scrollMarginTop, <Combobox>.scrollMargin, <Combobox>.scrollMarginTop, <ComboboxEmpty>.scrollMargin,
      <ComboboxEmpty>.scrollMarginTop, <ComboboxGroup>.scrollMargin, <ComboboxGroup>.scrollMarginTop,
      <ComboboxItem>.scrollMargin, <ComboboxItem>.scrollMarginTop, <ComboboxLabel>.scrollMargin,
      <ComboboxLabel>.scrollMarginTop, <ComboboxList>.scrollMargin, <ComboboxList>.scrollMarginTop,
      <ComboboxPopover>.scrollMargin, <ComboboxPopover>.scrollMarginTop, <ComboboxRow>.scrollMargin,
      <ComboboxRow>.scrollMarginTop, <Container>.scrollMargin, <Container>.scrollMarginTop, <Dialog>.scrollMargin,
      <Dialog>.scrollMarginTop, <DialogDescription>.scrollMargin, <DialogDescription>.scrollMarginTop,
      <DialogDisclosure>.scrollMargin, <DialogDisclosure>.scrollMarginTop, <DialogDismiss>.scrollMargin,
      <DialogDismiss>.scrollMarginTop, <DialogHeading>.scrollMargin, <DialogHeading>.scrollMarginTop,
      <Disclosure>.scrollMargin, <Disclosure>.scrollMarginTop, <Divider>.scrollMargin, <Divider>.scrollMarginTop,
      <Field>.scrollMargin, <Field>.scrollMarginTop, <Flex>.scrollMargin, <Flex>.scrollMarginTop, <Grid>.scrollMargin,
      <Grid>.scrollMarginTop, <Heading>.scrollMargin, <Heading>.scrollMarginTop, <Inline>.scrollMargin,
      <Inline>.scrollMarginTop, <Inline>.spacing, <Input>.scrollMargin, <Input>.scrollMarginTop, <Link>.scrollMargin,
      <Link>.scrollMarginTop, <Menu>.scrollMargin, <Menu>.scrollMarginTop, <MenuButton>.scrollMargin,
      <MenuButton>.scrollMarginTop, <MenuGroup>.scrollMargin, <MenuGroup>.scrollMarginTop,
      <MenuGroupLabel>.scrollMargin, <MenuGroupLabel>.scrollMarginTop, <MenuItem>.scrollMargin,
      <MenuItem>.scrollMarginTop, <MenuItemCheckbox>.scrollMargin, <MenuItemCheckbox>.scrollMarginTop,
      <MenuItemRadio>.scrollMargin, <MenuItemRadio>.scrollMarginTop, <MenuSeparator>.scrollMargin,
      <MenuSeparator>.scrollMarginTop, <Popover>.scrollMargin, <Popover>.scrollMarginTop,
      <PopoverDisclosure>.scrollMargin, <PopoverDisclosure>.scrollMarginTop, <PopoverDismiss>.scrollMargin,
      <PopoverDismiss>.scrollMarginTop, <PopoverHeading>.scrollMargin, <PopoverHeading>.scrollMarginTop,
      <Radio>.scrollMargin, <Radio>.scrollMarginTop, <Select>.scrollMargin, <Select>.scrollMarginTop,
      <Slot>.scrollMargin, <Slot>.scrollMarginTop, <Spinner>.scrollMargin, <Spinner>.scrollMarginTop,
      <Stack>.scrollMargin, <Stack>.scrollMarginTop, <Switch>.scrollMargin, <Switch>.scrollMarginTop,
      <Tab>.scrollMargin, <Tab>.scrollMarginTop, <TabList>.scrollMargin, <TabList>.scrollMarginTop,
      <TabPanel>.scrollMargin, <TabPanel>.scrollMarginTop, <Table>.scrollMargin, <Table>.scrollMarginTop,
      <Text>.scrollMargin, <Text>.scrollMarginTop, <Textarea>.scrollMargin, <Textarea>.scrollMarginTop,
      <Theme>.scrollMargin, <Theme>.scrollMarginTop, <Toggle>.scrollMargin, <Toggle>.scrollMarginTop,
      <Toolbar>.scrollMargin, <Toolbar>.scrollMarginTop, <ToolbarInput>.scrollMargin, <ToolbarInput>.scrollMarginTop,
      <ToolbarItem>.scrollMargin, <ToolbarItem>.scrollMarginTop, <ToolbarRow>.scrollMargin,
      <ToolbarRow>.scrollMarginTop, <ToolbarSeparator>.scrollMargin, <ToolbarSeparator>.scrollMarginTop,
      <Tooltip>.scrollMargin, <Tooltip>.scrollMarginTop, <TooltipAnchor>.scrollMargin, <TooltipAnchor>.scrollMarginTop,
      <VisuallyHidden>.scrollMargin, <VisuallyHidden>.scrollMarginTop, AllSlotProps.scrollMargin,
      AllSlotProps.scrollMarginTop, AllStyleProps.scrollMargin, AllStyleProps.scrollMarginTop, BleedOptions.block,
      BleedOptions.inline, InlineOptions.spacing, SharedStyleProps.scrollMargin, SharedStyleProps.scrollMarginTop,
      Space, StyleProps.columnGap, StyleProps.gap, StyleProps.padding, StyleProps.paddingBlock,
      StyleProps.paddingBottom, StyleProps.paddingInline, StyleProps.paddingInlineEnd, StyleProps.paddingInlineStart,
      StyleProps.paddingLeft, StyleProps.paddingRight, StyleProps.paddingTop, StyleProps.rowGap
    for: "'large', 'medium', 'mediumPlus', 'none', 'small', 'smallPlus', 'xlarge', 'xlargePlus', 'xsmall', 'xsmallPlus',
      'xxlarge', 'xxsmall', 'xxxlarge', `[${string}]`"
  - of: <Columns>.spacing, <Stack>.spacing, ColumnsOptions.spacing, Spacing, StackOptions.spacing
    for: "'large', 'large'[], 'medium', 'medium'[], 'mediumPlus', 'mediumPlus'[], 'none', 'none'[], 'small', 'small'[],
      'smallPlus', 'smallPlus'[], 'xlarge', 'xlarge'[], 'xlargePlus', 'xlargePlus'[], 'xsmall', 'xsmall'[],
      'xsmallPlus', 'xsmallPlus'[], 'xxlarge', 'xxlarge'[], 'xxsmall', 'xxsmall'[], 'xxxlarge', 'xxxlarge'[],
      `[${string}]`, `[${string}]`[]"
  - of: <ComboboxItem>.id, <ComboboxItem>.rowId, <ComboboxItem>.typeaheadText, <ComboboxItem>.value,
      <ComboboxProvider>.activeId, <ComboboxProvider>.defaultActiveId, <ComboboxProvider>.defaultInputValue,
      <ComboboxProvider>.defaultValue, <ComboboxProvider>.id, <ComboboxProvider>.inputValue, <ComboboxProvider>.value,
      <MenuItem>.id, <MenuItem>.rowId, <MenuItem>.typeaheadText, <MenuItemCheckbox>.id, <MenuItemCheckbox>.name,
      <MenuItemCheckbox>.rowId, <MenuItemCheckbox>.typeaheadText, <MenuItemRadio>.id, <MenuItemRadio>.name,
      <MenuItemRadio>.rowId, <MenuItemRadio>.typeaheadText, <MenuProvider>.activeId, <MenuProvider>.defaultActiveId,
      <MenuProvider>.id, <Spinner>.label, <Tab>.id, <Tab>.rowId, <Tab>.typeaheadText, <TabPanel>.id, <TabPanel>.tabId,
      <TabProvider>.activeId, <TabProvider>.defaultActiveId, <TabProvider>.defaultSelectedId, <TabProvider>.id,
      <TabProvider>.selectedId, <ThemeScript>.nonce, <ThemeScript>.storageKey, <Toolbar>.activeId,
      <Toolbar>.defaultActiveId, <ToolbarInput>.id, <ToolbarInput>.rowId, <ToolbarInput>.typeaheadText,
      <ToolbarItem>.id, <ToolbarItem>.rowId, <ToolbarItem>.typeaheadText, <ToolbarProvider>.activeId,
      <ToolbarProvider>.defaultActiveId, <ToolbarProvider>.id, ComboboxItemOptions.id, ComboboxItemOptions.rowId,
      ComboboxItemOptions.typeaheadText, ComboboxItemOptions.value, Finding.message, MenuItemCheckboxOptions.id,
      MenuItemCheckboxOptions.name, MenuItemCheckboxOptions.rowId, MenuItemCheckboxOptions.typeaheadText,
      MenuItemOptions.id, MenuItemOptions.rowId, MenuItemOptions.typeaheadText, MenuItemRadioOptions.id,
      MenuItemRadioOptions.name, MenuItemRadioOptions.rowId, MenuItemRadioOptions.typeaheadText, SheerOptions.config,
      SheerOptions.out, SpinnerOptions.label, TabOptions.id, TabOptions.rowId, TabOptions.typeaheadText,
      TabPanelOptions.id, TabPanelOptions.tabId, TokenValue, ToolbarItemOptions.id, ToolbarItemOptions.rowId,
      ToolbarItemOptions.typeaheadText, ToolbarOptions.activeId, ToolbarOptions.defaultActiveId
    for: string
  - of: <Theme>.mode, ThemeMode, ThemeOptions.mode
    for: "'dark', 'light', 'system'"
  - of: <MenuItemRadio>.value, <Toggle>.value, CheckedOptions.value, Config.breakpoints.desktop, Config.breakpoints.tablet,
      Config.breakpoints.wide, FontValue.fontSize, FontValue.fontWeight, FontValue.letterSpacing, FontValue.lineHeight,
      MenuItemRadioOptions.value, ThemeTokens.borderWidth.none, ThemeTokens.borderWidth.thick,
      ThemeTokens.borderWidth.thin, ThemeTokens.color.accent, ThemeTokens.color.accentSubtle, ThemeTokens.color.border,
      ThemeTokens.color.borderStrong, ThemeTokens.color.canvas, ThemeTokens.color.caution,
      ThemeTokens.color.cautionSubtle, ThemeTokens.color.critical, ThemeTokens.color.criticalSubtle,
      ThemeTokens.color.focus, ThemeTokens.color.onAccent, ThemeTokens.color.onCaution, ThemeTokens.color.onCritical,
      ThemeTokens.color.onPositive, ThemeTokens.color.positive, ThemeTokens.color.positiveSubtle,
      ThemeTokens.color.surface, ThemeTokens.color.surfaceMuted, ThemeTokens.color.text, ThemeTokens.color.textMuted,
      ThemeTokens.duration.fast, ThemeTokens.duration.medium, ThemeTokens.duration.slow, ThemeTokens.easing.enter,
      ThemeTokens.easing.exit, ThemeTokens.easing.standard, ThemeTokens.fontFamily.body, ThemeTokens.fontFamily.heading,
      ThemeTokens.fontFamily.mono, ThemeTokens.fontSize.large, ThemeTokens.fontSize.medium,
      ThemeTokens.fontSize.mediumPlus, ThemeTokens.fontSize.small, ThemeTokens.fontSize.xlarge,
      ThemeTokens.fontSize.xsmall, ThemeTokens.fontSize.xxlarge, ThemeTokens.fontSize.xxxlarge,
      ThemeTokens.fontWeight.bold, ThemeTokens.fontWeight.medium, ThemeTokens.fontWeight.regular,
      ThemeTokens.fontWeight.semibold, ThemeTokens.letterSpacing.normal, ThemeTokens.letterSpacing.tight,
      ThemeTokens.letterSpacing.wide, ThemeTokens.lineHeight.large, ThemeTokens.lineHeight.medium,
      ThemeTokens.lineHeight.mediumPlus, ThemeTokens.lineHeight.small, ThemeTokens.lineHeight.xlarge,
      ThemeTokens.lineHeight.xsmall, ThemeTokens.lineHeight.xxlarge, ThemeTokens.lineHeight.xxxlarge,
      ThemeTokens.opacity.disabled, ThemeTokens.opacity.faint, ThemeTokens.opacity.muted, ThemeTokens.radius.full,
      ThemeTokens.radius.large, ThemeTokens.radius.medium, ThemeTokens.radius.none, ThemeTokens.radius.small,
      ThemeTokens.shadow.large, ThemeTokens.shadow.medium, ThemeTokens.shadow.none, ThemeTokens.shadow.small,
      ThemeTokens.size.12, ThemeTokens.size.128, ThemeTokens.size.16, ThemeTokens.size.20, ThemeTokens.size.24,
      ThemeTokens.size.32, ThemeTokens.size.40, ThemeTokens.size.48, ThemeTokens.size.64, ThemeTokens.size.8,
      ThemeTokens.size.80, ThemeTokens.size.96, ThemeTokens.size.control, ThemeTokens.size.icon, ThemeTokens.size.large,
      ThemeTokens.size.medium, ThemeTokens.size.prose, ThemeTokens.size.small, ThemeTokens.size.xlarge,
      ThemeTokens.size.xsmall, ThemeTokens.space.large, ThemeTokens.space.medium, ThemeTokens.space.mediumPlus,
      ThemeTokens.space.none, ThemeTokens.space.small, ThemeTokens.space.smallPlus, ThemeTokens.space.xlarge,
      ThemeTokens.space.xlargePlus, ThemeTokens.space.xsmall, ThemeTokens.space.xsmallPlus, ThemeTokens.space.xxlarge,
      ThemeTokens.space.xxsmall, ThemeTokens.space.xxxlarge, ToggleOptions.value
    for: number, string
  - of: <Badge>.tone, <Button>.tone, <Link>.tone, <Toggle>.tone, BadgeOptions.tone, ButtonOptions.tone, LinkOptions.tone,
      ToggleOptions.tone, Tone
    for: "'accent', 'caution', 'critical', 'neutral', 'positive'"
  - of: <Badge>.containerName, <Badge>.maskImage, <Badge>.transform, <Bleed>.containerName, <Bleed>.maskImage,
      <Bleed>.transform, <Box>.containerName, <Box>.maskImage, <Box>.transform, <Button>.containerName,
      <Button>.maskImage, <Button>.transform, <Card>.containerName, <Card>.maskImage, <Card>.transform,
      <Checkbox>.containerName, <Checkbox>.maskImage, <Checkbox>.transform, <Column>.containerName, <Column>.maskImage,
      <Column>.transform, <Columns>.containerName, <Columns>.maskImage, <Columns>.transform, <Combobox>.containerName,
      <Combobox>.maskImage, <Combobox>.transform, <ComboboxEmpty>.containerName, <ComboboxEmpty>.maskImage,
      <ComboboxEmpty>.transform, <ComboboxGroup>.containerName, <ComboboxGroup>.maskImage, <ComboboxGroup>.transform,
      <ComboboxItem>.containerName, <ComboboxItem>.maskImage, <ComboboxItem>.transform, <ComboboxLabel>.containerName,
      <ComboboxLabel>.maskImage, <ComboboxLabel>.transform, <ComboboxList>.containerName, <ComboboxList>.maskImage,
      <ComboboxList>.transform, <ComboboxPopover>.containerName, <ComboboxPopover>.maskImage,
      <ComboboxPopover>.transform, <ComboboxRow>.containerName, <ComboboxRow>.maskImage, <ComboboxRow>.transform,
      <Container>.containerName, <Container>.maskImage, <Container>.transform, <Dialog>.containerName,
      <Dialog>.maskImage, <Dialog>.transform, <DialogDescription>.containerName, <DialogDescription>.maskImage,
      <DialogDescription>.transform, <DialogDisclosure>.containerName, <DialogDisclosure>.maskImage,
      <DialogDisclosure>.transform, <DialogDismiss>.containerName, <DialogDismiss>.maskImage, <DialogDismiss>.transform,
      <DialogHeading>.containerName, <DialogHeading>.maskImage, <DialogHeading>.transform, <Disclosure>.containerName,
      <Disclosure>.maskImage, <Disclosure>.transform, <Divider>.containerName, <Divider>.maskImage, <Divider>.transform,
      <Field>.containerName, <Field>.maskImage, <Field>.transform, <Flex>.containerName, <Flex>.maskImage,
      <Flex>.transform, <Grid>.areas, <Grid>.containerName, <Grid>.maskImage, <Grid>.transform, <Heading>.containerName,
      <Heading>.maskImage, <Heading>.transform, <Inline>.containerName, <Inline>.maskImage, <Inline>.transform,
      <Input>.containerName, <Input>.maskImage, <Input>.transform, <Link>.containerName, <Link>.maskImage,
      <Link>.transform, <Menu>.containerName, <Menu>.maskImage, <Menu>.transform, <MenuButton>.containerName,
      <MenuButton>.maskImage, <MenuButton>.transform, <MenuGroup>.containerName, <MenuGroup>.maskImage,
      <MenuGroup>.transform, <MenuGroupLabel>.containerName, <MenuGroupLabel>.maskImage, <MenuGroupLabel>.transform,
      <MenuItem>.containerName, <MenuItem>.maskImage, <MenuItem>.transform, <MenuItemCheckbox>.containerName,
      <MenuItemCheckbox>.maskImage, <MenuItemCheckbox>.transform, <MenuItemRadio>.containerName,
      <MenuItemRadio>.maskImage, <MenuItemRadio>.transform, <MenuSeparator>.containerName, <MenuSeparator>.maskImage,
      <MenuSeparator>.transform, <Popover>.containerName, <Popover>.maskImage, <Popover>.transform,
      <PopoverDisclosure>.containerName, <PopoverDisclosure>.maskImage, <PopoverDisclosure>.transform,
      <PopoverDismiss>.containerName, <PopoverDismiss>.maskImage, <PopoverDismiss>.transform,
      <PopoverHeading>.containerName, <PopoverHeading>.maskImage, <PopoverHeading>.transform, <Radio>.containerName,
      <Radio>.maskImage, <Radio>.transform, <Select>.containerName, <Select>.maskImage, <Select>.transform,
      <Slot>.containerName, <Slot>.maskImage, <Slot>.transform, <Spinner>.containerName, <Spinner>.maskImage,
      <Spinner>.transform, <Stack>.containerName, <Stack>.maskImage, <Stack>.transform, <Switch>.containerName,
      <Switch>.maskImage, <Switch>.transform, <Tab>.containerName, <Tab>.maskImage, <Tab>.transform,
      <TabList>.containerName, <TabList>.maskImage, <TabList>.transform, <TabPanel>.containerName, <TabPanel>.maskImage,
      <TabPanel>.transform, <Table>.containerName, <Table>.maskImage, <Table>.transform, <Text>.containerName,
      <Text>.maskImage, <Text>.transform, <Textarea>.containerName, <Textarea>.maskImage, <Textarea>.transform,
      <Theme>.containerName, <Theme>.maskImage, <Theme>.transform, <Toggle>.containerName, <Toggle>.maskImage,
      <Toggle>.transform, <Toolbar>.containerName, <Toolbar>.maskImage, <Toolbar>.transform,
      <ToolbarInput>.containerName, <ToolbarInput>.maskImage, <ToolbarInput>.transform, <ToolbarItem>.containerName,
      <ToolbarItem>.maskImage, <ToolbarItem>.transform, <ToolbarRow>.containerName, <ToolbarRow>.maskImage,
      <ToolbarRow>.transform, <ToolbarSeparator>.containerName, <ToolbarSeparator>.maskImage,
      <ToolbarSeparator>.transform, <Tooltip>.containerName, <Tooltip>.maskImage, <Tooltip>.transform,
      <TooltipAnchor>.containerName, <TooltipAnchor>.maskImage, <TooltipAnchor>.transform,
      <VisuallyHidden>.containerName, <VisuallyHidden>.maskImage, <VisuallyHidden>.transform,
      AllSlotProps.containerName, AllSlotProps.maskImage, AllSlotProps.transform, AllStyleProps.containerName,
      AllStyleProps.maskImage, AllStyleProps.transform, GridOptions.areas, SharedStyleProps.containerName,
      SharedStyleProps.maskImage, SharedStyleProps.transform, StyleProps.gridTemplateAreas
    for: "'none', `[${string}]`"
  - of: <Badge>.tableLayout, <Bleed>.tableLayout, <Box>.tableLayout, <Button>.tableLayout, <Card>.tableLayout,
      <Checkbox>.tableLayout, <Column>.tableLayout, <Columns>.tableLayout, <Combobox>.tableLayout,
      <ComboboxEmpty>.tableLayout, <ComboboxGroup>.tableLayout, <ComboboxItem>.tableLayout, <ComboboxLabel>.tableLayout,
      <ComboboxList>.tableLayout, <ComboboxPopover>.tableLayout, <ComboboxRow>.tableLayout, <Container>.tableLayout,
      <Dialog>.tableLayout, <DialogDescription>.tableLayout, <DialogDisclosure>.tableLayout,
      <DialogDismiss>.tableLayout, <DialogHeading>.tableLayout, <Disclosure>.tableLayout, <Divider>.tableLayout,
      <Field>.tableLayout, <Flex>.tableLayout, <Grid>.tableLayout, <Heading>.tableLayout, <Inline>.tableLayout,
      <Input>.tableLayout, <Link>.tableLayout, <Menu>.tableLayout, <MenuButton>.tableLayout, <MenuGroup>.tableLayout,
      <MenuGroupLabel>.tableLayout, <MenuItem>.tableLayout, <MenuItemCheckbox>.tableLayout, <MenuItemRadio>.tableLayout,
      <MenuSeparator>.tableLayout, <Popover>.tableLayout, <PopoverDisclosure>.tableLayout, <PopoverDismiss>.tableLayout,
      <PopoverHeading>.tableLayout, <Radio>.tableLayout, <Select>.tableLayout, <Slot>.tableLayout,
      <Spinner>.tableLayout, <Stack>.tableLayout, <Switch>.tableLayout, <Tab>.tableLayout, <TabList>.tableLayout,
      <TabPanel>.tableLayout, <Table>.tableLayout, <Text>.tableLayout, <Textarea>.tableLayout, <Theme>.tableLayout,
      <Toggle>.tableLayout, <Toolbar>.tableLayout, <ToolbarInput>.tableLayout, <ToolbarItem>.tableLayout,
      <ToolbarRow>.tableLayout, <ToolbarSeparator>.tableLayout, <Tooltip>.tableLayout, <TooltipAnchor>.tableLayout,
      <VisuallyHidden>.tableLayout, AllSlotProps.tableLayout, AllStyleProps.tableLayout, SharedStyleProps.tableLayout
    for: "'auto', 'fixed', `[${string}]`"
  - of: <Badge>.objectPosition, <Badge>.transformOrigin, <Bleed>.objectPosition, <Bleed>.transformOrigin,
      <Box>.objectPosition, <Box>.transformOrigin, <Button>.objectPosition, <Button>.transformOrigin,
      <Card>.objectPosition, <Card>.transformOrigin, <Checkbox>.objectPosition, <Checkbox>.transformOrigin,
      <Column>.objectPosition, <Column>.transformOrigin, <Columns>.objectPosition, <Columns>.transformOrigin,
      <Combobox>.objectPosition, <Combobox>.transformOrigin, <ComboboxEmpty>.objectPosition,
      <ComboboxEmpty>.transformOrigin, <ComboboxGroup>.objectPosition, <ComboboxGroup>.transformOrigin,
      <ComboboxItem>.objectPosition, <ComboboxItem>.transformOrigin, <ComboboxLabel>.objectPosition,
      <ComboboxLabel>.transformOrigin, <ComboboxList>.objectPosition, <ComboboxList>.transformOrigin,
      <ComboboxPopover>.objectPosition, <ComboboxPopover>.transformOrigin, <ComboboxRow>.objectPosition,
      <ComboboxRow>.transformOrigin, <Container>.objectPosition, <Container>.transformOrigin, <Dialog>.objectPosition,
      <Dialog>.transformOrigin, <DialogDescription>.objectPosition, <DialogDescription>.transformOrigin,
      <DialogDisclosure>.objectPosition, <DialogDisclosure>.transformOrigin, <DialogDismiss>.objectPosition,
      <DialogDismiss>.transformOrigin, <DialogHeading>.objectPosition, <DialogHeading>.transformOrigin,
      <Disclosure>.objectPosition, <Disclosure>.transformOrigin, <Divider>.objectPosition, <Divider>.transformOrigin,
      <Field>.objectPosition, <Field>.transformOrigin, <Flex>.objectPosition, <Flex>.transformOrigin,
      <Grid>.objectPosition, <Grid>.transformOrigin, <Heading>.objectPosition, <Heading>.transformOrigin,
      <Inline>.objectPosition, <Inline>.transformOrigin, <Input>.objectPosition, <Input>.transformOrigin,
      <Link>.objectPosition, <Link>.transformOrigin, <Menu>.objectPosition, <Menu>.transformOrigin,
      <MenuButton>.objectPosition, <MenuButton>.transformOrigin, <MenuGroup>.objectPosition,
      <MenuGroup>.transformOrigin, <MenuGroupLabel>.objectPosition, <MenuGroupLabel>.transformOrigin,
      <MenuItem>.objectPosition, <MenuItem>.transformOrigin, <MenuItemCheckbox>.objectPosition,
      <MenuItemCheckbox>.transformOrigin, <MenuItemRadio>.objectPosition, <MenuItemRadio>.transformOrigin,
      <MenuSeparator>.objectPosition, <MenuSeparator>.transformOrigin, <Popover>.objectPosition,
      <Popover>.transformOrigin, <PopoverDisclosure>.objectPosition, <PopoverDisclosure>.transformOrigin,
      <PopoverDismiss>.objectPosition, <PopoverDismiss>.transformOrigin, <PopoverHeading>.objectPosition,
      <PopoverHeading>.transformOrigin, <Radio>.objectPosition, <Radio>.transformOrigin, <Select>.objectPosition,
      <Select>.transformOrigin, <Slot>.objectPosition, <Slot>.transformOrigin, <Spinner>.objectPosition,
      <Spinner>.transformOrigin, <Stack>.objectPosition, <Stack>.transformOrigin, <Switch>.objectPosition,
      <Switch>.transformOrigin, <Tab>.objectPosition, <Tab>.transformOrigin, <TabList>.objectPosition,
      <TabList>.transformOrigin, <TabPanel>.objectPosition, <TabPanel>.transformOrigin, <Table>.objectPosition,
      <Table>.transformOrigin, <Text>.objectPosition, <Text>.transformOrigin, <Textarea>.objectPosition,
      <Textarea>.transformOrigin, <Theme>.objectPosition, <Theme>.transformOrigin, <Toggle>.objectPosition,
      <Toggle>.transformOrigin, <Toolbar>.objectPosition, <Toolbar>.transformOrigin, <ToolbarInput>.objectPosition,
      <ToolbarInput>.transformOrigin, <ToolbarItem>.objectPosition, <ToolbarItem>.transformOrigin,
      <ToolbarRow>.objectPosition, <ToolbarRow>.transformOrigin, <ToolbarSeparator>.objectPosition,
      <ToolbarSeparator>.transformOrigin, <Tooltip>.objectPosition, <Tooltip>.transformOrigin,
      <TooltipAnchor>.objectPosition, <TooltipAnchor>.transformOrigin, <VisuallyHidden>.objectPosition,
      <VisuallyHidden>.transformOrigin, AllSlotProps.objectPosition, AllSlotProps.transformOrigin,
      AllStyleProps.objectPosition, AllStyleProps.transformOrigin, SharedStyleProps.objectPosition,
      SharedStyleProps.transformOrigin
    for: "'bottom', 'center', 'left', 'right', 'top', `[${string}]`"
  - of: <Badge>.insetBlock, <Badge>.insetInline, <Bleed>.insetBlock, <Bleed>.insetInline, <Box>.insetBlock,
      <Box>.insetInline, <Button>.insetBlock, <Button>.insetInline, <Card>.insetBlock, <Card>.insetInline,
      <Checkbox>.insetBlock, <Checkbox>.insetInline, <Column>.insetBlock, <Column>.insetInline, <Columns>.insetBlock,
      <Columns>.insetInline, <Combobox>.insetBlock, <Combobox>.insetInline, <ComboboxEmpty>.insetBlock,
      <ComboboxEmpty>.insetInline, <ComboboxGroup>.insetBlock, <ComboboxGroup>.insetInline, <ComboboxItem>.insetBlock,
      <ComboboxItem>.insetInline, <ComboboxLabel>.insetBlock, <ComboboxLabel>.insetInline, <ComboboxList>.insetBlock,
      <ComboboxList>.insetInline, <ComboboxPopover>.insetBlock, <ComboboxPopover>.insetInline, <ComboboxRow>.insetBlock,
      <ComboboxRow>.insetInline, <Container>.insetBlock, <Container>.insetInline, <Dialog>.insetBlock,
      <Dialog>.insetInline, <DialogDescription>.insetBlock, <DialogDescription>.insetInline,
      <DialogDisclosure>.insetBlock, <DialogDisclosure>.insetInline, <DialogDismiss>.insetBlock,
      <DialogDismiss>.insetInline, <DialogHeading>.insetBlock, <DialogHeading>.insetInline, <Disclosure>.insetBlock,
      <Disclosure>.insetInline, <Divider>.insetBlock, <Divider>.insetInline, <Field>.insetBlock, <Field>.insetInline,
      <Flex>.insetBlock, <Flex>.insetInline, <Grid>.insetBlock, <Grid>.insetInline, <Heading>.insetBlock,
      <Heading>.insetInline, <Inline>.insetBlock, <Inline>.insetInline, <Input>.insetBlock, <Input>.insetInline,
      <Link>.insetBlock, <Link>.insetInline, <Menu>.insetBlock, <Menu>.insetInline, <MenuButton>.insetBlock,
      <MenuButton>.insetInline, <MenuGroup>.insetBlock, <MenuGroup>.insetInline, <MenuGroupLabel>.insetBlock,
      <MenuGroupLabel>.insetInline, <MenuItem>.insetBlock, <MenuItem>.insetInline, <MenuItemCheckbox>.insetBlock,
      <MenuItemCheckbox>.insetInline, <MenuItemRadio>.insetBlock, <MenuItemRadio>.insetInline,
      <MenuSeparator>.insetBlock, <MenuSeparator>.insetInline, <Popover>.insetBlock, <Popover>.insetInline,
      <PopoverDisclosure>.insetBlock, <PopoverDisclosure>.insetInline, <PopoverDismiss>.insetBlock,
      <PopoverDismiss>.insetInline, <PopoverHeading>.insetBlock, <PopoverHeading>.insetInline, <Radio>.insetBlock,
      <Radio>.insetInline, <Select>.insetBlock, <Select>.insetInline, <Slot>.insetBlock, <Slot>.insetInline,
      <Spinner>.insetBlock, <Spinner>.insetInline, <Stack>.insetBlock, <Stack>.insetInline, <Switch>.insetBlock,
      <Switch>.insetInline, <Tab>.insetBlock, <Tab>.insetInline, <TabList>.insetBlock, <TabList>.insetInline,
      <TabPanel>.insetBlock, <TabPanel>.insetInline, <Table>.insetBlock, <Table>.insetInline, <Text>.insetBlock,
      <Text>.insetInline, <Textarea>.insetBlock, <Textarea>.insetInline, <Theme>.insetBlock, <Theme>.insetInline,
      <Toggle>.insetBlock, <Toggle>.insetInline, <Toolbar>.insetBlock, <Toolbar>.insetInline, <ToolbarInput>.insetBlock,
      <ToolbarInput>.insetInline, <ToolbarItem>.insetBlock, <ToolbarItem>.insetInline, <ToolbarRow>.insetBlock,
      <ToolbarRow>.insetInline, <ToolbarSeparator>.insetBlock, <ToolbarSeparator>.insetInline, <Tooltip>.insetBlock,
      <Tooltip>.insetInline, <TooltipAnchor>.insetBlock, <TooltipAnchor>.insetInline, <VisuallyHidden>.insetBlock,
      <VisuallyHidden>.insetInline, AllSlotProps.insetBlock, AllSlotProps.insetInline, AllStyleProps.insetBlock,
      AllStyleProps.insetInline, SharedStyleProps.insetBlock, SharedStyleProps.insetInline, StyleProps.bottom,
      StyleProps.inset, StyleProps.insetInlineEnd, StyleProps.insetInlineStart, StyleProps.left, StyleProps.right,
      StyleProps.top
    for: "'-large', '-medium', '-mediumPlus', '-none', '-small', '-smallPlus', '-xlarge', '-xlargePlus', '-xsmall',
      '-xsmallPlus', '-xxlarge', '-xxsmall', '-xxxlarge', 'auto', 'large', 'medium', 'mediumPlus', 'none', 'small',
      'smallPlus', 'xlarge', 'xlargePlus', 'xsmall', 'xsmallPlus', 'xxlarge', 'xxsmall', 'xxxlarge', 0, `[${string}]`"
  - of: <Badge>.overscrollBehavior, <Bleed>.overscrollBehavior, <Box>.overscrollBehavior, <Button>.overscrollBehavior,
      <Card>.overscrollBehavior, <Checkbox>.overscrollBehavior, <Column>.overscrollBehavior,
      <Columns>.overscrollBehavior, <Combobox>.overscrollBehavior, <ComboboxEmpty>.overscrollBehavior,
      <ComboboxGroup>.overscrollBehavior, <ComboboxItem>.overscrollBehavior, <ComboboxLabel>.overscrollBehavior,
      <ComboboxList>.overscrollBehavior, <ComboboxPopover>.overscrollBehavior, <ComboboxRow>.overscrollBehavior,
      <Container>.overscrollBehavior, <Dialog>.overscrollBehavior, <DialogDescription>.overscrollBehavior,
      <DialogDisclosure>.overscrollBehavior, <DialogDismiss>.overscrollBehavior, <DialogHeading>.overscrollBehavior,
      <Disclosure>.overscrollBehavior, <Divider>.overscrollBehavior, <Field>.overscrollBehavior,
      <Flex>.overscrollBehavior, <Grid>.overscrollBehavior, <Heading>.overscrollBehavior, <Inline>.overscrollBehavior,
      <Input>.overscrollBehavior, <Link>.overscrollBehavior, <Menu>.overscrollBehavior, <MenuButton>.overscrollBehavior,
      <MenuGroup>.overscrollBehavior, <MenuGroupLabel>.overscrollBehavior, <MenuItem>.overscrollBehavior,
      <MenuItemCheckbox>.overscrollBehavior, <MenuItemRadio>.overscrollBehavior, <MenuSeparator>.overscrollBehavior,
      <Popover>.overscrollBehavior, <PopoverDisclosure>.overscrollBehavior, <PopoverDismiss>.overscrollBehavior,
      <PopoverHeading>.overscrollBehavior, <Radio>.overscrollBehavior, <Select>.overscrollBehavior,
      <Slot>.overscrollBehavior, <Spinner>.overscrollBehavior, <Stack>.overscrollBehavior, <Switch>.overscrollBehavior,
      <Tab>.overscrollBehavior, <TabList>.overscrollBehavior, <TabPanel>.overscrollBehavior, <Table>.overscrollBehavior,
      <Text>.overscrollBehavior, <Textarea>.overscrollBehavior, <Theme>.overscrollBehavior, <Toggle>.overscrollBehavior,
      <Toolbar>.overscrollBehavior, <ToolbarInput>.overscrollBehavior, <ToolbarItem>.overscrollBehavior,
      <ToolbarRow>.overscrollBehavior, <ToolbarSeparator>.overscrollBehavior, <Tooltip>.overscrollBehavior,
      <TooltipAnchor>.overscrollBehavior, <VisuallyHidden>.overscrollBehavior, AllSlotProps.overscrollBehavior,
      AllStyleProps.overscrollBehavior, SharedStyleProps.overscrollBehavior
    for: "'auto', 'contain', 'none', `[${string}]`"
  - of: <Badge>.accentColor, <Bleed>.accentColor, <Box>.accentColor, <Button>.accentColor, <Card>.accentColor,
      <Checkbox>.accentColor, <Column>.accentColor, <Columns>.accentColor, <Combobox>.accentColor,
      <ComboboxEmpty>.accentColor, <ComboboxGroup>.accentColor, <ComboboxItem>.accentColor, <ComboboxLabel>.accentColor,
      <ComboboxList>.accentColor, <ComboboxPopover>.accentColor, <ComboboxRow>.accentColor, <Container>.accentColor,
      <Dialog>.accentColor, <DialogDescription>.accentColor, <DialogDisclosure>.accentColor,
      <DialogDismiss>.accentColor, <DialogHeading>.accentColor, <Disclosure>.accentColor, <Divider>.accentColor,
      <Field>.accentColor, <Flex>.accentColor, <Grid>.accentColor, <Heading>.accentColor, <Inline>.accentColor,
      <Input>.accentColor, <Link>.accentColor, <Menu>.accentColor, <MenuButton>.accentColor, <MenuGroup>.accentColor,
      <MenuGroupLabel>.accentColor, <MenuItem>.accentColor, <MenuItemCheckbox>.accentColor, <MenuItemRadio>.accentColor,
      <MenuSeparator>.accentColor, <Popover>.accentColor, <PopoverDisclosure>.accentColor, <PopoverDismiss>.accentColor,
      <PopoverHeading>.accentColor, <Radio>.accentColor, <Select>.accentColor, <Slot>.accentColor,
      <Spinner>.accentColor, <Stack>.accentColor, <Switch>.accentColor, <Tab>.accentColor, <TabList>.accentColor,
      <TabPanel>.accentColor, <Table>.accentColor, <Text>.accentColor, <Textarea>.accentColor, <Theme>.accentColor,
      <Toggle>.accentColor, <Toolbar>.accentColor, <ToolbarInput>.accentColor, <ToolbarItem>.accentColor,
      <ToolbarRow>.accentColor, <ToolbarSeparator>.accentColor, <Tooltip>.accentColor, <TooltipAnchor>.accentColor,
      <VisuallyHidden>.accentColor, AllSlotProps.accentColor, AllStyleProps.accentColor, SharedStyleProps.accentColor
    for: "'accent', 'accentSubtle', 'auto', 'border', 'borderStrong', 'canvas', 'caution', 'cautionSubtle', 'critical',
      'criticalSubtle', 'focus', 'onAccent', 'onCaution', 'onCritical', 'onPositive', 'positive', 'positiveSubtle',
      'surface', 'surfaceMuted', 'text', 'textMuted', `[${string}]`"
  - of: <Badge>.borderBlockWidth, <Badge>.borderInlineWidth, <Badge>.outlineWidth, <Bleed>.borderBlockWidth,
      <Bleed>.borderInlineWidth, <Bleed>.outlineWidth, <Box>.borderBlockWidth, <Box>.borderInlineWidth,
      <Box>.outlineWidth, <Button>.borderBlockWidth, <Button>.borderInlineWidth, <Button>.outlineWidth,
      <Card>.borderBlockWidth, <Card>.borderInlineWidth, <Card>.outlineWidth, <Checkbox>.borderBlockWidth,
      <Checkbox>.borderInlineWidth, <Checkbox>.outlineWidth, <Column>.borderBlockWidth, <Column>.borderInlineWidth,
      <Column>.outlineWidth, <Columns>.borderBlockWidth, <Columns>.borderInlineWidth, <Columns>.outlineWidth,
      <Combobox>.borderBlockWidth, <Combobox>.borderInlineWidth, <Combobox>.outlineWidth,
      <ComboboxEmpty>.borderBlockWidth, <ComboboxEmpty>.borderInlineWidth, <ComboboxEmpty>.outlineWidth,
      <ComboboxGroup>.borderBlockWidth, <ComboboxGroup>.borderInlineWidth, <ComboboxGroup>.outlineWidth,
      <ComboboxItem>.borderBlockWidth, <ComboboxItem>.borderInlineWidth, <ComboboxItem>.outlineWidth,
      <ComboboxLabel>.borderBlockWidth, <ComboboxLabel>.borderInlineWidth, <ComboboxLabel>.outlineWidth,
      <ComboboxList>.borderBlockWidth, <ComboboxList>.borderInlineWidth, <ComboboxList>.outlineWidth,
      <ComboboxPopover>.borderBlockWidth, <ComboboxPopover>.borderInlineWidth, <ComboboxPopover>.outlineWidth,
      <ComboboxRow>.borderBlockWidth, <ComboboxRow>.borderInlineWidth, <ComboboxRow>.outlineWidth,
      <Container>.borderBlockWidth, <Container>.borderInlineWidth, <Container>.outlineWidth, <Dialog>.borderBlockWidth,
      <Dialog>.borderInlineWidth, <Dialog>.outlineWidth, <DialogDescription>.borderBlockWidth,
      <DialogDescription>.borderInlineWidth, <DialogDescription>.outlineWidth, <DialogDisclosure>.borderBlockWidth,
      <DialogDisclosure>.borderInlineWidth, <DialogDisclosure>.outlineWidth, <DialogDismiss>.borderBlockWidth,
      <DialogDismiss>.borderInlineWidth, <DialogDismiss>.outlineWidth, <DialogHeading>.borderBlockWidth,
      <DialogHeading>.borderInlineWidth, <DialogHeading>.outlineWidth, <Disclosure>.borderBlockWidth,
      <Disclosure>.borderInlineWidth, <Disclosure>.outlineWidth, <Divider>.borderBlockWidth,
      <Divider>.borderInlineWidth, <Divider>.outlineWidth, <Field>.borderBlockWidth, <Field>.borderInlineWidth,
      <Field>.outlineWidth, <Flex>.borderBlockWidth, <Flex>.borderInlineWidth, <Flex>.outlineWidth,
      <Grid>.borderBlockWidth, <Grid>.borderInlineWidth, <Grid>.outlineWidth, <Heading>.borderBlockWidth,
      <Heading>.borderInlineWidth, <Heading>.outlineWidth, <Inline>.borderBlockWidth, <Inline>.borderInlineWidth,
      <Inline>.outlineWidth, <Input>.borderBlockWidth, <Input>.borderInlineWidth, <Input>.outlineWidth,
      <Link>.borderBlockWidth, <Link>.borderInlineWidth, <Link>.outlineWidth, <Menu>.borderBlockWidth,
      <Menu>.borderInlineWidth, <Menu>.outlineWidth, <MenuButton>.borderBlockWidth, <MenuButton>.borderInlineWidth,
      <MenuButton>.outlineWidth, <MenuGroup>.borderBlockWidth, <MenuGroup>.borderInlineWidth, <MenuGroup>.outlineWidth,
      <MenuGroupLabel>.borderBlockWidth, <MenuGroupLabel>.borderInlineWidth, <MenuGroupLabel>.outlineWidth,
      <MenuItem>.borderBlockWidth, <MenuItem>.borderInlineWidth, <MenuItem>.outlineWidth,
      <MenuItemCheckbox>.borderBlockWidth, <MenuItemCheckbox>.borderInlineWidth, <MenuItemCheckbox>.outlineWidth,
      <MenuItemRadio>.borderBlockWidth, <MenuItemRadio>.borderInlineWidth, <MenuItemRadio>.outlineWidth,
      <MenuSeparator>.borderBlockWidth, <MenuSeparator>.borderInlineWidth, <MenuSeparator>.outlineWidth,
      <Popover>.borderBlockWidth, <Popover>.borderInlineWidth, <Popover>.outlineWidth,
      <PopoverDisclosure>.borderBlockWidth, <PopoverDisclosure>.borderInlineWidth, <PopoverDisclosure>.outlineWidth,
      <PopoverDismiss>.borderBlockWidth, <PopoverDismiss>.borderInlineWidth, <PopoverDismiss>.outlineWidth,
      <PopoverHeading>.borderBlockWidth, <PopoverHeading>.borderInlineWidth, <PopoverHeading>.outlineWidth,
      <Radio>.borderBlockWidth, <Radio>.borderInlineWidth, <Radio>.outlineWidth, <Select>.borderBlockWidth,
      <Select>.borderInlineWidth, <Select>.outlineWidth, <Slot>.borderBlockWidth, <Slot>.borderInlineWidth,
      <Slot>.outlineWidth, <Spinner>.borderBlockWidth, <Spinner>.borderInlineWidth, <Spinner>.outlineWidth,
      <Stack>.borderBlockWidth, <Stack>.borderInlineWidth, <Stack>.outlineWidth, <Switch>.borderBlockWidth,
      <Switch>.borderInlineWidth, <Switch>.outlineWidth, <Tab>.borderBlockWidth, <Tab>.borderInlineWidth,
      <Tab>.outlineWidth, <TabList>.borderBlockWidth, <TabList>.borderInlineWidth, <TabList>.outlineWidth,
      <TabPanel>.borderBlockWidth, <TabPanel>.borderInlineWidth, <TabPanel>.outlineWidth, <Table>.borderBlockWidth,
      <Table>.borderInlineWidth, <Table>.outlineWidth, <Text>.borderBlockWidth, <Text>.borderInlineWidth,
      <Text>.outlineWidth, <Textarea>.borderBlockWidth, <Textarea>.borderInlineWidth, <Textarea>.outlineWidth,
      <Theme>.borderBlockWidth, <Theme>.borderInlineWidth, <Theme>.outlineWidth, <Toggle>.borderBlockWidth,
      <Toggle>.borderInlineWidth, <Toggle>.outlineWidth, <Toolbar>.borderBlockWidth, <Toolbar>.borderInlineWidth,
      <Toolbar>.outlineWidth, <ToolbarInput>.borderBlockWidth, <ToolbarInput>.borderInlineWidth,
      <ToolbarInput>.outlineWidth, <ToolbarItem>.borderBlockWidth, <ToolbarItem>.borderInlineWidth,
      <ToolbarItem>.outlineWidth, <ToolbarRow>.borderBlockWidth, <ToolbarRow>.borderInlineWidth,
      <ToolbarRow>.outlineWidth, <ToolbarSeparator>.borderBlockWidth, <ToolbarSeparator>.borderInlineWidth,
      <ToolbarSeparator>.outlineWidth, <Tooltip>.borderBlockWidth, <Tooltip>.borderInlineWidth, <Tooltip>.outlineWidth,
      <TooltipAnchor>.borderBlockWidth, <TooltipAnchor>.borderInlineWidth, <TooltipAnchor>.outlineWidth,
      <VisuallyHidden>.borderBlockWidth, <VisuallyHidden>.borderInlineWidth, <VisuallyHidden>.outlineWidth,
      AllSlotProps.borderBlockWidth, AllSlotProps.borderInlineWidth, AllSlotProps.outlineWidth,
      AllStyleProps.borderBlockWidth, AllStyleProps.borderInlineWidth, AllStyleProps.outlineWidth,
      SharedStyleProps.borderBlockWidth, SharedStyleProps.borderInlineWidth, SharedStyleProps.outlineWidth,
      StyleProps.borderBottomWidth, StyleProps.borderInlineEndWidth, StyleProps.borderInlineStartWidth,
      StyleProps.borderLeftWidth, StyleProps.borderRightWidth, StyleProps.borderTopWidth, StyleProps.borderWidth
    for: "'none', 'thick', 'thin', `[${string}]`"
  - of: <Badge>.borderBottomLeftRadius, <Badge>.borderBottomRightRadius, <Badge>.borderEndEndRadius,
      <Badge>.borderEndStartRadius, <Badge>.borderStartEndRadius, <Badge>.borderStartStartRadius,
      <Badge>.borderTopLeftRadius, <Badge>.borderTopRightRadius, <Bleed>.borderBottomLeftRadius,
      <Bleed>.borderBottomRightRadius, <Bleed>.borderEndEndRadius, <Bleed>.borderEndStartRadius,
      <Bleed>.borderStartEndRadius, <Bleed>.borderStartStartRadius, <Bleed>.borderTopLeftRadius,
      <Bleed>.borderTopRightRadius, <Box>.borderBottomLeftRadius, <Box>.borderBottomRightRadius,
      <Box>.borderEndEndRadius, <Box>.borderEndStartRadius, <Box>.borderStartEndRadius, <Box>.borderStartStartRadius,
      <Box>.borderTopLeftRadius, <Box>.borderTopRightRadius, <Button>.borderBottomLeftRadius,
      <Button>.borderBottomRightRadius, <Button>.borderEndEndRadius, <Button>.borderEndStartRadius,
      <Button>.borderStartEndRadius, <Button>.borderStartStartRadius, <Button>.borderTopLeftRadius,
      <Button>.borderTopRightRadius, <Card>.borderBottomLeftRadius, <Card>.borderBottomRightRadius,
      <Card>.borderEndEndRadius, <Card>.borderEndStartRadius, <Card>.borderStartEndRadius,
      <Card>.borderStartStartRadius, <Card>.borderTopLeftRadius, <Card>.borderTopRightRadius,
      <Checkbox>.borderBottomLeftRadius, <Checkbox>.borderBottomRightRadius, <Checkbox>.borderEndEndRadius,
      <Checkbox>.borderEndStartRadius, <Checkbox>.borderStartEndRadius, <Checkbox>.borderStartStartRadius,
      <Checkbox>.borderTopLeftRadius, <Checkbox>.borderTopRightRadius, <Column>.borderBottomLeftRadius,
      <Column>.borderBottomRightRadius, <Column>.borderEndEndRadius, <Column>.borderEndStartRadius,
      <Column>.borderStartEndRadius, <Column>.borderStartStartRadius, <Column>.borderTopLeftRadius,
      <Column>.borderTopRightRadius, <Columns>.borderBottomLeftRadius, <Columns>.borderBottomRightRadius,
      <Columns>.borderEndEndRadius, <Columns>.borderEndStartRadius, <Columns>.borderStartEndRadius,
      <Columns>.borderStartStartRadius, <Columns>.borderTopLeftRadius, <Columns>.borderTopRightRadius,
      <Combobox>.borderBottomLeftRadius, <Combobox>.borderBottomRightRadius, <Combobox>.borderEndEndRadius,
      <Combobox>.borderEndStartRadius, <Combobox>.borderStartEndRadius, <Combobox>.borderStartStartRadius,
      <Combobox>.borderTopLeftRadius, <Combobox>.borderTopRightRadius, <ComboboxEmpty>.borderBottomLeftRadius,
      <ComboboxEmpty>.borderBottomRightRadius, <ComboboxEmpty>.borderEndEndRadius, <ComboboxEmpty>.borderEndStartRadius,
      <ComboboxEmpty>.borderStartEndRadius, <ComboboxEmpty>.borderStartStartRadius, <ComboboxEmpty>.borderTopLeftRadius,
      <ComboboxEmpty>.borderTopRightRadius, <ComboboxGroup>.borderBottomLeftRadius,
      <ComboboxGroup>.borderBottomRightRadius, <ComboboxGroup>.borderEndEndRadius, <ComboboxGroup>.borderEndStartRadius,
      <ComboboxGroup>.borderStartEndRadius, <ComboboxGroup>.borderStartStartRadius, <ComboboxGroup>.borderTopLeftRadius,
      <ComboboxGroup>.borderTopRightRadius, <ComboboxItem>.borderBottomLeftRadius,
      <ComboboxItem>.borderBottomRightRadius, <ComboboxItem>.borderEndEndRadius, <ComboboxItem>.borderEndStartRadius,
      <ComboboxItem>.borderStartEndRadius, <ComboboxItem>.borderStartStartRadius, <ComboboxItem>.borderTopLeftRadius,
      <ComboboxItem>.borderTopRightRadius, <ComboboxLabel>.borderBottomLeftRadius,
      <ComboboxLabel>.borderBottomRightRadius, <ComboboxLabel>.borderEndEndRadius, <ComboboxLabel>.borderEndStartRadius,
      <ComboboxLabel>.borderStartEndRadius, <ComboboxLabel>.borderStartStartRadius, <ComboboxLabel>.borderTopLeftRadius,
      <ComboboxLabel>.borderTopRightRadius, <ComboboxList>.borderBottomLeftRadius,
      <ComboboxList>.borderBottomRightRadius, <ComboboxList>.borderEndEndRadius, <ComboboxList>.borderEndStartRadius,
      <ComboboxList>.borderStartEndRadius, <ComboboxList>.borderStartStartRadius, <ComboboxList>.borderTopLeftRadius,
      <ComboboxList>.borderTopRightRadius, <ComboboxPopover>.borderBottomLeftRadius,
      <ComboboxPopover>.borderBottomRightRadius, <ComboboxPopover>.borderEndEndRadius,
      <ComboboxPopover>.borderEndStartRadius, <ComboboxPopover>.borderStartEndRadius,
      <ComboboxPopover>.borderStartStartRadius, <ComboboxPopover>.borderTopLeftRadius,
      <ComboboxPopover>.borderTopRightRadius, <ComboboxRow>.borderBottomLeftRadius,
      <ComboboxRow>.borderBottomRightRadius, <ComboboxRow>.borderEndEndRadius, <ComboboxRow>.borderEndStartRadius,
      <ComboboxRow>.borderStartEndRadius, <ComboboxRow>.borderStartStartRadius, <ComboboxRow>.borderTopLeftRadius,
      <ComboboxRow>.borderTopRightRadius, <Container>.borderBottomLeftRadius, <Container>.borderBottomRightRadius,
      <Container>.borderEndEndRadius, <Container>.borderEndStartRadius, <Container>.borderStartEndRadius,
      <Container>.borderStartStartRadius, <Container>.borderTopLeftRadius, <Container>.borderTopRightRadius,
      <Dialog>.borderBottomLeftRadius, <Dialog>.borderBottomRightRadius, <Dialog>.borderEndEndRadius,
      <Dialog>.borderEndStartRadius, <Dialog>.borderStartEndRadius, <Dialog>.borderStartStartRadius,
      <Dialog>.borderTopLeftRadius, <Dialog>.borderTopRightRadius, <DialogDescription>.borderBottomLeftRadius,
      <DialogDescription>.borderBottomRightRadius, <DialogDescription>.borderEndEndRadius,
      <DialogDescription>.borderEndStartRadius, <DialogDescription>.borderStartEndRadius,
      <DialogDescription>.borderStartStartRadius, <DialogDescription>.borderTopLeftRadius,
      <DialogDescription>.borderTopRightRadius, <DialogDisclosure>.borderBottomLeftRadius,
      <DialogDisclosure>.borderBottomRightRadius, <DialogDisclosure>.borderEndEndRadius,
      <DialogDisclosure>.borderEndStartRadius, <DialogDisclosure>.borderStartEndRadius,
      <DialogDisclosure>.borderStartStartRadius, <DialogDisclosure>.borderTopLeftRadius,
      <DialogDisclosure>.borderTopRightRadius, <DialogDismiss>.borderBottomLeftRadius,
      <DialogDismiss>.borderBottomRightRadius, <DialogDismiss>.borderEndEndRadius, <DialogDismiss>.borderEndStartRadius,
      <DialogDismiss>.borderStartEndRadius, <DialogDismiss>.borderStartStartRadius, <DialogDismiss>.borderTopLeftRadius,
      <DialogDismiss>.borderTopRightRadius, <DialogHeading>.borderBottomLeftRadius,
      <DialogHeading>.borderBottomRightRadius, <DialogHeading>.borderEndEndRadius, <DialogHeading>.borderEndStartRadius,
      <DialogHeading>.borderStartEndRadius, <DialogHeading>.borderStartStartRadius, <DialogHeading>.borderTopLeftRadius,
      <DialogHeading>.borderTopRightRadius, <Disclosure>.borderBottomLeftRadius, <Disclosure>.borderBottomRightRadius,
      <Disclosure>.borderEndEndRadius, <Disclosure>.borderEndStartRadius, <Disclosure>.borderStartEndRadius,
      <Disclosure>.borderStartStartRadius, <Disclosure>.borderTopLeftRadius, <Disclosure>.borderTopRightRadius,
      <Divider>.borderBottomLeftRadius, <Divider>.borderBottomRightRadius, <Divider>.borderEndEndRadius,
      <Divider>.borderEndStartRadius, <Divider>.borderStartEndRadius, <Divider>.borderStartStartRadius,
      <Divider>.borderTopLeftRadius, <Divider>.borderTopRightRadius, <Field>.borderBottomLeftRadius,
      <Field>.borderBottomRightRadius, <Field>.borderEndEndRadius, <Field>.borderEndStartRadius,
      <Field>.borderStartEndRadius, <Field>.borderStartStartRadius, <Field>.borderTopLeftRadius,
      <Field>.borderTopRightRadius, <Flex>.borderBottomLeftRadius, <Flex>.borderBottomRightRadius,
      <Flex>.borderEndEndRadius, <Flex>.borderEndStartRadius, <Flex>.borderStartEndRadius,
      <Flex>.borderStartStartRadius, <Flex>.borderTopLeftRadius, <Flex>.borderTopRightRadius,
      <Grid>.borderBottomLeftRadius, <Grid>.borderBottomRightRadius, <Grid>.borderEndEndRadius,
      <Grid>.borderEndStartRadius, <Grid>.borderStartEndRadius, <Grid>.borderStartStartRadius,
      <Grid>.borderTopLeftRadius, <Grid>.borderTopRightRadius, <Heading>.borderBottomLeftRadius,
      <Heading>.borderBottomRightRadius, <Heading>.borderEndEndRadius, <Heading>.borderEndStartRadius,
      <Heading>.borderStartEndRadius, <Heading>.borderStartStartRadius, <Heading>.borderTopLeftRadius,
      <Heading>.borderTopRightRadius, <Inline>.borderBottomLeftRadius, <Inline>.borderBottomRightRadius,
      <Inline>.borderEndEndRadius, <Inline>.borderEndStartRadius, <Inline>.borderStartEndRadius,
      <Inline>.borderStartStartRadius, <Inline>.borderTopLeftRadius, <Inline>.borderTopRightRadius,
      <Input>.borderBottomLeftRadius, <Input>.borderBottomRightRadius, <Input>.borderEndEndRadius,
      <Input>.borderEndStartRadius, <Input>.borderStartEndRadius, <Input>.borderStartStartRadius,
      <Input>.borderTopLeftRadius, <Input>.borderTopRightRadius, <Link>.borderBottomLeftRadius,
      <Link>.borderBottomRightRadius, <Link>.borderEndEndRadius, <Link>.borderEndStartRadius,
      <Link>.borderStartEndRadius, <Link>.borderStartStartRadius, <Link>.borderTopLeftRadius,
      <Link>.borderTopRightRadius, <Menu>.borderBottomLeftRadius, <Menu>.borderBottomRightRadius,
      <Menu>.borderEndEndRadius, <Menu>.borderEndStartRadius, <Menu>.borderStartEndRadius,
      <Menu>.borderStartStartRadius, <Menu>.borderTopLeftRadius, <Menu>.borderTopRightRadius,
      <MenuButton>.borderBottomLeftRadius, <MenuButton>.borderBottomRightRadius, <MenuButton>.borderEndEndRadius,
      <MenuButton>.borderEndStartRadius, <MenuButton>.borderStartEndRadius, <MenuButton>.borderStartStartRadius,
      <MenuButton>.borderTopLeftRadius, <MenuButton>.borderTopRightRadius, <MenuGroup>.borderBottomLeftRadius,
      <MenuGroup>.borderBottomRightRadius, <MenuGroup>.borderEndEndRadius, <MenuGroup>.borderEndStartRadius,
      <MenuGroup>.borderStartEndRadius, <MenuGroup>.borderStartStartRadius, <MenuGroup>.borderTopLeftRadius,
      <MenuGroup>.borderTopRightRadius, <MenuGroupLabel>.borderBottomLeftRadius,
      <MenuGroupLabel>.borderBottomRightRadius, <MenuGroupLabel>.borderEndEndRadius,
      <MenuGroupLabel>.borderEndStartRadius, <MenuGroupLabel>.borderStartEndRadius,
      <MenuGroupLabel>.borderStartStartRadius, <MenuGroupLabel>.borderTopLeftRadius,
      <MenuGroupLabel>.borderTopRightRadius, <MenuItem>.borderBottomLeftRadius, <MenuItem>.borderBottomRightRadius,
      <MenuItem>.borderEndEndRadius, <MenuItem>.borderEndStartRadius, <MenuItem>.borderStartEndRadius,
      <MenuItem>.borderStartStartRadius, <MenuItem>.borderTopLeftRadius, <MenuItem>.borderTopRightRadius,
      <MenuItemCheckbox>.borderBottomLeftRadius, <MenuItemCheckbox>.borderBottomRightRadius,
      <MenuItemCheckbox>.borderEndEndRadius, <MenuItemCheckbox>.borderEndStartRadius,
      <MenuItemCheckbox>.borderStartEndRadius, <MenuItemCheckbox>.borderStartStartRadius,
      <MenuItemCheckbox>.borderTopLeftRadius, <MenuItemCheckbox>.borderTopRightRadius,
      <MenuItemRadio>.borderBottomLeftRadius, <MenuItemRadio>.borderBottomRightRadius,
      <MenuItemRadio>.borderEndEndRadius, <MenuItemRadio>.borderEndStartRadius, <MenuItemRadio>.borderStartEndRadius,
      <MenuItemRadio>.borderStartStartRadius, <MenuItemRadio>.borderTopLeftRadius, <MenuItemRadio>.borderTopRightRadius,
      <MenuSeparator>.borderBottomLeftRadius, <MenuSeparator>.borderBottomRightRadius,
      <MenuSeparator>.borderEndEndRadius, <MenuSeparator>.borderEndStartRadius, <MenuSeparator>.borderStartEndRadius,
      <MenuSeparator>.borderStartStartRadius, <MenuSeparator>.borderTopLeftRadius, <MenuSeparator>.borderTopRightRadius,
      <Popover>.borderBottomLeftRadius, <Popover>.borderBottomRightRadius, <Popover>.borderEndEndRadius,
      <Popover>.borderEndStartRadius, <Popover>.borderStartEndRadius, <Popover>.borderStartStartRadius,
      <Popover>.borderTopLeftRadius, <Popover>.borderTopRightRadius, <PopoverDisclosure>.borderBottomLeftRadius,
      <PopoverDisclosure>.borderBottomRightRadius, <PopoverDisclosure>.borderEndEndRadius,
      <PopoverDisclosure>.borderEndStartRadius, <PopoverDisclosure>.borderStartEndRadius,
      <PopoverDisclosure>.borderStartStartRadius, <PopoverDisclosure>.borderTopLeftRadius,
      <PopoverDisclosure>.borderTopRightRadius, <PopoverDismiss>.borderBottomLeftRadius,
      <PopoverDismiss>.borderBottomRightRadius, <PopoverDismiss>.borderEndEndRadius,
      <PopoverDismiss>.borderEndStartRadius, <PopoverDismiss>.borderStartEndRadius,
      <PopoverDismiss>.borderStartStartRadius, <PopoverDismiss>.borderTopLeftRadius,
      <PopoverDismiss>.borderTopRightRadius, <PopoverHeading>.borderBottomLeftRadius,
      <PopoverHeading>.borderBottomRightRadius, <PopoverHeading>.borderEndEndRadius,
      <PopoverHeading>.borderEndStartRadius, <PopoverHeading>.borderStartEndRadius,
      <PopoverHeading>.borderStartStartRadius, <PopoverHeading>.borderTopLeftRadius,
      <PopoverHeading>.borderTopRightRadius, <Radio>.borderBottomLeftRadius, <Radio>.borderBottomRightRadius,
      <Radio>.borderEndEndRadius, <Radio>.borderEndStartRadius, <Radio>.borderStartEndRadius,
      <Radio>.borderStartStartRadius, <Radio>.borderTopLeftRadius, <Radio>.borderTopRightRadius,
      <Select>.borderBottomLeftRadius, <Select>.borderBottomRightRadius, <Select>.borderEndEndRadius,
      <Select>.borderEndStartRadius, <Select>.borderStartEndRadius, <Select>.borderStartStartRadius,
      <Select>.borderTopLeftRadius, <Select>.borderTopRightRadius, <Slot>.borderBottomLeftRadius,
      <Slot>.borderBottomRightRadius, <Slot>.borderEndEndRadius, <Slot>.borderEndStartRadius,
      <Slot>.borderStartEndRadius, <Slot>.borderStartStartRadius, <Slot>.borderTopLeftRadius,
      <Slot>.borderTopRightRadius, <Spinner>.borderBottomLeftRadius, <Spinner>.borderBottomRightRadius,
      <Spinner>.borderEndEndRadius, <Spinner>.borderEndStartRadius, <Spinner>.borderStartEndRadius,
      <Spinner>.borderStartStartRadius, <Spinner>.borderTopLeftRadius, <Spinner>.borderTopRightRadius,
      <Stack>.borderBottomLeftRadius, <Stack>.borderBottomRightRadius, <Stack>.borderEndEndRadius,
      <Stack>.borderEndStartRadius, <Stack>.borderStartEndRadius, <Stack>.borderStartStartRadius,
      <Stack>.borderTopLeftRadius, <Stack>.borderTopRightRadius, <Switch>.borderBottomLeftRadius,
      <Switch>.borderBottomRightRadius, <Switch>.borderEndEndRadius, <Switch>.borderEndStartRadius,
      <Switch>.borderStartEndRadius, <Switch>.borderStartStartRadius, <Switch>.borderTopLeftRadius,
      <Switch>.borderTopRightRadius, <Tab>.borderBottomLeftRadius, <Tab>.borderBottomRightRadius,
      <Tab>.borderEndEndRadius, <Tab>.borderEndStartRadius, <Tab>.borderStartEndRadius, <Tab>.borderStartStartRadius,
      <Tab>.borderTopLeftRadius, <Tab>.borderTopRightRadius, <TabList>.borderBottomLeftRadius,
      <TabList>.borderBottomRightRadius, <TabList>.borderEndEndRadius, <TabList>.borderEndStartRadius,
      <TabList>.borderStartEndRadius, <TabList>.borderStartStartRadius, <TabList>.borderTopLeftRadius,
      <TabList>.borderTopRightRadius, <TabPanel>.borderBottomLeftRadius, <TabPanel>.borderBottomRightRadius,
      <TabPanel>.borderEndEndRadius, <TabPanel>.borderEndStartRadius, <TabPanel>.borderStartEndRadius,
      <TabPanel>.borderStartStartRadius, <TabPanel>.borderTopLeftRadius, <TabPanel>.borderTopRightRadius,
      <Table>.borderBottomLeftRadius, <Table>.borderBottomRightRadius, <Table>.borderEndEndRadius,
      <Table>.borderEndStartRadius, <Table>.borderStartEndRadius, <Table>.borderStartStartRadius,
      <Table>.borderTopLeftRadius, <Table>.borderTopRightRadius, <Text>.borderBottomLeftRadius,
      <Text>.borderBottomRightRadius, <Text>.borderEndEndRadius, <Text>.borderEndStartRadius,
      <Text>.borderStartEndRadius, <Text>.borderStartStartRadius, <Text>.borderTopLeftRadius,
      <Text>.borderTopRightRadius, <Textarea>.borderBottomLeftRadius, <Textarea>.borderBottomRightRadius,
      <Textarea>.borderEndEndRadius, <Textarea>.borderEndStartRadius, <Textarea>.borderStartEndRadius,
      <Textarea>.borderStartStartRadius, <Textarea>.borderTopLeftRadius, <Textarea>.borderTopRightRadius,
      <Theme>.borderBottomLeftRadius, <Theme>.borderBottomRightRadius, <Theme>.borderEndEndRadius,
      <Theme>.borderEndStartRadius, <Theme>.borderStartEndRadius, <Theme>.borderStartStartRadius,
      <Theme>.borderTopLeftRadius, <Theme>.borderTopRightRadius, <Toggle>.borderBottomLeftRadius,
      <Toggle>.borderBottomRightRadius, <Toggle>.borderEndEndRadius, <Toggle>.borderEndStartRadius,
      <Toggle>.borderStartEndRadius, <Toggle>.borderStartStartRadius, <Toggle>.borderTopLeftRadius,
      <Toggle>.borderTopRightRadius, <Toolbar>.borderBottomLeftRadius, <Toolbar>.borderBottomRightRadius,
      <Toolbar>.borderEndEndRadius, <Toolbar>.borderEndStartRadius, <Toolbar>.borderStartEndRadius,
      <Toolbar>.borderStartStartRadius, <Toolbar>.borderTopLeftRadius, <Toolbar>.borderTopRightRadius,
      <ToolbarInput>.borderBottomLeftRadius, <ToolbarInput>.borderBottomRightRadius, <ToolbarInput>.borderEndEndRadius,
      <ToolbarInput>.borderEndStartRadius, <ToolbarInput>.borderStartEndRadius, <ToolbarInput>.borderStartStartRadius,
      <ToolbarInput>.borderTopLeftRadius, <ToolbarInput>.borderTopRightRadius, <ToolbarItem>.borderBottomLeftRadius,
      <ToolbarItem>.borderBottomRightRadius, <ToolbarItem>.borderEndEndRadius, <ToolbarItem>.borderEndStartRadius,
      <ToolbarItem>.borderStartEndRadius, <ToolbarItem>.borderStartStartRadius, <ToolbarItem>.borderTopLeftRadius,
      <ToolbarItem>.borderTopRightRadius, <ToolbarRow>.borderBottomLeftRadius, <ToolbarRow>.borderBottomRightRadius,
      <ToolbarRow>.borderEndEndRadius, <ToolbarRow>.borderEndStartRadius, <ToolbarRow>.borderStartEndRadius,
      <ToolbarRow>.borderStartStartRadius, <ToolbarRow>.borderTopLeftRadius, <ToolbarRow>.borderTopRightRadius,
      <ToolbarSeparator>.borderBottomLeftRadius, <ToolbarSeparator>.borderBottomRightRadius,
      <ToolbarSeparator>.borderEndEndRadius, <ToolbarSeparator>.borderEndStartRadius,
      <ToolbarSeparator>.borderStartEndRadius, <ToolbarSeparator>.borderStartStartRadius,
      <ToolbarSeparator>.borderTopLeftRadius, <ToolbarSeparator>.borderTopRightRadius, <Tooltip>.borderBottomLeftRadius,
      <Tooltip>.borderBottomRightRadius, <Tooltip>.borderEndEndRadius, <Tooltip>.borderEndStartRadius,
      <Tooltip>.borderStartEndRadius, <Tooltip>.borderStartStartRadius, <Tooltip>.borderTopLeftRadius,
      <Tooltip>.borderTopRightRadius, <TooltipAnchor>.borderBottomLeftRadius, <TooltipAnchor>.borderBottomRightRadius,
      <TooltipAnchor>.borderEndEndRadius, <TooltipAnchor>.borderEndStartRadius, <TooltipAnchor>.borderStartEndRadius,
      <TooltipAnchor>.borderStartStartRadius, <TooltipAnchor>.borderTopLeftRadius, <TooltipAnchor>.borderTopRightRadius,
      <VisuallyHidden>.borderBottomLeftRadius, <VisuallyHidden>.borderBottomRightRadius,
      <VisuallyHidden>.borderEndEndRadius, <VisuallyHidden>.borderEndStartRadius, <VisuallyHidden>.borderStartEndRadius,
      <VisuallyHidden>.borderStartStartRadius, <VisuallyHidden>.borderTopLeftRadius,
      <VisuallyHidden>.borderTopRightRadius, AllSlotProps.borderBottomLeftRadius, AllSlotProps.borderBottomRightRadius,
      AllSlotProps.borderEndEndRadius, AllSlotProps.borderEndStartRadius, AllSlotProps.borderStartEndRadius,
      AllSlotProps.borderStartStartRadius, AllSlotProps.borderTopLeftRadius, AllSlotProps.borderTopRightRadius,
      AllStyleProps.borderBottomLeftRadius, AllStyleProps.borderBottomRightRadius, AllStyleProps.borderEndEndRadius,
      AllStyleProps.borderEndStartRadius, AllStyleProps.borderStartEndRadius, AllStyleProps.borderStartStartRadius,
      AllStyleProps.borderTopLeftRadius, AllStyleProps.borderTopRightRadius, SharedStyleProps.borderBottomLeftRadius,
      SharedStyleProps.borderBottomRightRadius, SharedStyleProps.borderEndEndRadius,
      SharedStyleProps.borderEndStartRadius, SharedStyleProps.borderStartEndRadius,
      SharedStyleProps.borderStartStartRadius, SharedStyleProps.borderTopLeftRadius,
      SharedStyleProps.borderTopRightRadius, StyleProps.borderRadius
    for: "'full', 'large', 'medium', 'none', 'small', `[${string}]`"
  - of: <Badge>.outline, <Bleed>.outline, <Box>.outline, <Button>.outline, <Card>.outline, <Checkbox>.outline,
      <Column>.outline, <Columns>.outline, <Combobox>.outline, <ComboboxEmpty>.outline, <ComboboxGroup>.outline,
      <ComboboxItem>.outline, <ComboboxLabel>.outline, <ComboboxList>.outline, <ComboboxPopover>.outline,
      <ComboboxRow>.outline, <Container>.outline, <Dialog>.outline, <DialogDescription>.outline,
      <DialogDisclosure>.outline, <DialogDismiss>.outline, <DialogHeading>.outline, <Disclosure>.outline,
      <Divider>.outline, <Field>.outline, <Flex>.outline, <Grid>.outline, <Heading>.outline, <Inline>.outline,
      <Input>.outline, <Link>.outline, <Menu>.outline, <MenuButton>.outline, <MenuGroup>.outline,
      <MenuGroupLabel>.outline, <MenuItem>.outline, <MenuItemCheckbox>.outline, <MenuItemRadio>.outline,
      <MenuSeparator>.outline, <Popover>.outline, <PopoverDisclosure>.outline, <PopoverDismiss>.outline,
      <PopoverHeading>.outline, <Radio>.outline, <Select>.outline, <Slot>.outline, <Spinner>.outline, <Stack>.outline,
      <Switch>.outline, <Tab>.outline, <TabList>.outline, <TabPanel>.outline, <Table>.outline, <Text>.outline,
      <Textarea>.outline, <Theme>.outline, <Toggle>.outline, <Toolbar>.outline, <ToolbarInput>.outline,
      <ToolbarItem>.outline, <ToolbarRow>.outline, <ToolbarSeparator>.outline, <Tooltip>.outline,
      <TooltipAnchor>.outline, <VisuallyHidden>.outline, AllSlotProps.outline, AllStyleProps.outline,
      SharedStyleProps.outline
    for: "'none', 'ring', `[${string}]`"
  - of: <Badge>.outlineStyle, <Bleed>.outlineStyle, <Box>.outlineStyle, <Button>.outlineStyle, <Card>.outlineStyle,
      <Checkbox>.outlineStyle, <Column>.outlineStyle, <Columns>.outlineStyle, <Combobox>.outlineStyle,
      <ComboboxEmpty>.outlineStyle, <ComboboxGroup>.outlineStyle, <ComboboxItem>.outlineStyle,
      <ComboboxLabel>.outlineStyle, <ComboboxList>.outlineStyle, <ComboboxPopover>.outlineStyle,
      <ComboboxRow>.outlineStyle, <Container>.outlineStyle, <Dialog>.outlineStyle, <DialogDescription>.outlineStyle,
      <DialogDisclosure>.outlineStyle, <DialogDismiss>.outlineStyle, <DialogHeading>.outlineStyle,
      <Disclosure>.outlineStyle, <Divider>.outlineStyle, <Field>.outlineStyle, <Flex>.outlineStyle, <Grid>.outlineStyle,
      <Heading>.outlineStyle, <Inline>.outlineStyle, <Input>.outlineStyle, <Link>.outlineStyle, <Menu>.outlineStyle,
      <MenuButton>.outlineStyle, <MenuGroup>.outlineStyle, <MenuGroupLabel>.outlineStyle, <MenuItem>.outlineStyle,
      <MenuItemCheckbox>.outlineStyle, <MenuItemRadio>.outlineStyle, <MenuSeparator>.outlineStyle,
      <Popover>.outlineStyle, <PopoverDisclosure>.outlineStyle, <PopoverDismiss>.outlineStyle,
      <PopoverHeading>.outlineStyle, <Radio>.outlineStyle, <Select>.outlineStyle, <Slot>.outlineStyle,
      <Spinner>.outlineStyle, <Stack>.outlineStyle, <Switch>.outlineStyle, <Tab>.outlineStyle, <TabList>.outlineStyle,
      <TabPanel>.outlineStyle, <Table>.outlineStyle, <Text>.outlineStyle, <Textarea>.outlineStyle, <Theme>.outlineStyle,
      <Toggle>.outlineStyle, <Toolbar>.outlineStyle, <ToolbarInput>.outlineStyle, <ToolbarItem>.outlineStyle,
      <ToolbarRow>.outlineStyle, <ToolbarSeparator>.outlineStyle, <Tooltip>.outlineStyle, <TooltipAnchor>.outlineStyle,
      <VisuallyHidden>.outlineStyle, AllSlotProps.outlineStyle, AllStyleProps.outlineStyle,
      SharedStyleProps.outlineStyle, StyleProps.borderStyle
    for: "'dashed', 'dotted', 'none', 'solid', `[${string}]`"
  - of: <Badge>.outlineColor, <Badge>.textDecorationColor, <Bleed>.outlineColor, <Bleed>.textDecorationColor,
      <Box>.outlineColor, <Box>.textDecorationColor, <Button>.outlineColor, <Button>.textDecorationColor,
      <Card>.outlineColor, <Card>.textDecorationColor, <Checkbox>.outlineColor, <Checkbox>.textDecorationColor,
      <Column>.outlineColor, <Column>.textDecorationColor, <Columns>.outlineColor, <Columns>.textDecorationColor,
      <Combobox>.outlineColor, <Combobox>.textDecorationColor, <ComboboxEmpty>.outlineColor,
      <ComboboxEmpty>.textDecorationColor, <ComboboxGroup>.outlineColor, <ComboboxGroup>.textDecorationColor,
      <ComboboxItem>.outlineColor, <ComboboxItem>.textDecorationColor, <ComboboxLabel>.outlineColor,
      <ComboboxLabel>.textDecorationColor, <ComboboxList>.outlineColor, <ComboboxList>.textDecorationColor,
      <ComboboxPopover>.outlineColor, <ComboboxPopover>.textDecorationColor, <ComboboxRow>.outlineColor,
      <ComboboxRow>.textDecorationColor, <Container>.outlineColor, <Container>.textDecorationColor,
      <Dialog>.outlineColor, <Dialog>.textDecorationColor, <DialogDescription>.outlineColor,
      <DialogDescription>.textDecorationColor, <DialogDisclosure>.outlineColor, <DialogDisclosure>.textDecorationColor,
      <DialogDismiss>.outlineColor, <DialogDismiss>.textDecorationColor, <DialogHeading>.outlineColor,
      <DialogHeading>.textDecorationColor, <Disclosure>.outlineColor, <Disclosure>.textDecorationColor,
      <Divider>.outlineColor, <Divider>.textDecorationColor, <Field>.outlineColor, <Field>.textDecorationColor,
      <Flex>.outlineColor, <Flex>.textDecorationColor, <Grid>.outlineColor, <Grid>.textDecorationColor,
      <Heading>.outlineColor, <Heading>.textDecorationColor, <Inline>.outlineColor, <Inline>.textDecorationColor,
      <Input>.outlineColor, <Input>.textDecorationColor, <Link>.outlineColor, <Link>.textDecorationColor,
      <Menu>.outlineColor, <Menu>.textDecorationColor, <MenuButton>.outlineColor, <MenuButton>.textDecorationColor,
      <MenuGroup>.outlineColor, <MenuGroup>.textDecorationColor, <MenuGroupLabel>.outlineColor,
      <MenuGroupLabel>.textDecorationColor, <MenuItem>.outlineColor, <MenuItem>.textDecorationColor,
      <MenuItemCheckbox>.outlineColor, <MenuItemCheckbox>.textDecorationColor, <MenuItemRadio>.outlineColor,
      <MenuItemRadio>.textDecorationColor, <MenuSeparator>.outlineColor, <MenuSeparator>.textDecorationColor,
      <Popover>.outlineColor, <Popover>.textDecorationColor, <PopoverDisclosure>.outlineColor,
      <PopoverDisclosure>.textDecorationColor, <PopoverDismiss>.outlineColor, <PopoverDismiss>.textDecorationColor,
      <PopoverHeading>.outlineColor, <PopoverHeading>.textDecorationColor, <Radio>.outlineColor,
      <Radio>.textDecorationColor, <Select>.outlineColor, <Select>.textDecorationColor, <Slot>.outlineColor,
      <Slot>.textDecorationColor, <Spinner>.outlineColor, <Spinner>.textDecorationColor, <Stack>.outlineColor,
      <Stack>.textDecorationColor, <Switch>.outlineColor, <Switch>.textDecorationColor, <Tab>.outlineColor,
      <Tab>.textDecorationColor, <TabList>.outlineColor, <TabList>.textDecorationColor, <TabPanel>.outlineColor,
      <TabPanel>.textDecorationColor, <Table>.outlineColor, <Table>.textDecorationColor, <Text>.outlineColor,
      <Text>.textDecorationColor, <Textarea>.outlineColor, <Textarea>.textDecorationColor, <Theme>.outlineColor,
      <Theme>.textDecorationColor, <Toggle>.outlineColor, <Toggle>.textDecorationColor, <Toolbar>.outlineColor,
      <Toolbar>.textDecorationColor, <ToolbarInput>.outlineColor, <ToolbarInput>.textDecorationColor,
      <ToolbarItem>.outlineColor, <ToolbarItem>.textDecorationColor, <ToolbarRow>.outlineColor,
      <ToolbarRow>.textDecorationColor, <ToolbarSeparator>.outlineColor, <ToolbarSeparator>.textDecorationColor,
      <Tooltip>.outlineColor, <Tooltip>.textDecorationColor, <TooltipAnchor>.outlineColor,
      <TooltipAnchor>.textDecorationColor, <VisuallyHidden>.outlineColor, <VisuallyHidden>.textDecorationColor,
      AllSlotProps.outlineColor, AllSlotProps.textDecorationColor, AllStyleProps.outlineColor,
      AllStyleProps.textDecorationColor, SharedStyleProps.outlineColor, SharedStyleProps.textDecorationColor,
      StyleProps.background, StyleProps.borderBottomColor, StyleProps.borderColor, StyleProps.borderLeftColor,
      StyleProps.borderRightColor, StyleProps.borderTopColor, StyleProps.color
    for: "'accent', 'accentSubtle', 'border', 'borderStrong', 'canvas', 'caution', 'cautionSubtle', 'critical',
      'criticalSubtle', 'currentColor', 'focus', 'onAccent', 'onCaution', 'onCritical', 'onPositive', 'positive',
      'positiveSubtle', 'surface', 'surfaceMuted', 'text', 'textMuted', 'transparent', `[${string}]`"
  - of: <Badge>.outlineOffset, <Bleed>.outlineOffset, <Box>.outlineOffset, <Button>.outlineOffset, <Card>.outlineOffset,
      <Checkbox>.outlineOffset, <Column>.outlineOffset, <Columns>.outlineOffset, <Combobox>.outlineOffset,
      <ComboboxEmpty>.outlineOffset, <ComboboxGroup>.outlineOffset, <ComboboxItem>.outlineOffset,
      <ComboboxLabel>.outlineOffset, <ComboboxList>.outlineOffset, <ComboboxPopover>.outlineOffset,
      <ComboboxRow>.outlineOffset, <Container>.outlineOffset, <Dialog>.outlineOffset, <DialogDescription>.outlineOffset,
      <DialogDisclosure>.outlineOffset, <DialogDismiss>.outlineOffset, <DialogHeading>.outlineOffset,
      <Disclosure>.outlineOffset, <Divider>.outlineOffset, <Field>.outlineOffset, <Flex>.outlineOffset,
      <Grid>.outlineOffset, <Heading>.outlineOffset, <Inline>.outlineOffset, <Input>.outlineOffset,
      <Link>.outlineOffset, <Menu>.outlineOffset, <MenuButton>.outlineOffset, <MenuGroup>.outlineOffset,
      <MenuGroupLabel>.outlineOffset, <MenuItem>.outlineOffset, <MenuItemCheckbox>.outlineOffset,
      <MenuItemRadio>.outlineOffset, <MenuSeparator>.outlineOffset, <Popover>.outlineOffset,
      <PopoverDisclosure>.outlineOffset, <PopoverDismiss>.outlineOffset, <PopoverHeading>.outlineOffset,
      <Radio>.outlineOffset, <Select>.outlineOffset, <Slot>.outlineOffset, <Spinner>.outlineOffset,
      <Stack>.outlineOffset, <Switch>.outlineOffset, <Tab>.outlineOffset, <TabList>.outlineOffset,
      <TabPanel>.outlineOffset, <Table>.outlineOffset, <Text>.outlineOffset, <Textarea>.outlineOffset,
      <Theme>.outlineOffset, <Toggle>.outlineOffset, <Toolbar>.outlineOffset, <ToolbarInput>.outlineOffset,
      <ToolbarItem>.outlineOffset, <ToolbarRow>.outlineOffset, <ToolbarSeparator>.outlineOffset,
      <Tooltip>.outlineOffset, <TooltipAnchor>.outlineOffset, <VisuallyHidden>.outlineOffset,
      AllSlotProps.outlineOffset, AllStyleProps.outlineOffset, SharedStyleProps.outlineOffset
    for: "'-large', '-medium', '-mediumPlus', '-none', '-small', '-smallPlus', '-xlarge', '-xlargePlus', '-xsmall',
      '-xsmallPlus', '-xxlarge', '-xxsmall', '-xxxlarge', 'large', 'medium', 'mediumPlus', 'none', 'small', 'smallPlus',
      'xlarge', 'xlargePlus', 'xsmall', 'xsmallPlus', 'xxlarge', 'xxsmall', 'xxxlarge', `[${string}]`"
  - of: <Badge>.filter, <Bleed>.filter, <Box>.filter, <Button>.filter, <Card>.filter, <Checkbox>.filter, <Column>.filter,
      <Columns>.filter, <Combobox>.filter, <ComboboxEmpty>.filter, <ComboboxGroup>.filter, <ComboboxItem>.filter,
      <ComboboxLabel>.filter, <ComboboxList>.filter, <ComboboxPopover>.filter, <ComboboxRow>.filter, <Container>.filter,
      <Dialog>.filter, <DialogDescription>.filter, <DialogDisclosure>.filter, <DialogDismiss>.filter,
      <DialogHeading>.filter, <Disclosure>.filter, <Divider>.filter, <Field>.filter, <Flex>.filter, <Grid>.filter,
      <Heading>.filter, <Inline>.filter, <Input>.filter, <Link>.filter, <Menu>.filter, <MenuButton>.filter,
      <MenuGroup>.filter, <MenuGroupLabel>.filter, <MenuItem>.filter, <MenuItemCheckbox>.filter, <MenuItemRadio>.filter,
      <MenuSeparator>.filter, <Popover>.filter, <PopoverDisclosure>.filter, <PopoverDismiss>.filter,
      <PopoverHeading>.filter, <Radio>.filter, <Select>.filter, <Slot>.filter, <Spinner>.filter, <Stack>.filter,
      <Switch>.filter, <Tab>.filter, <TabList>.filter, <TabPanel>.filter, <Table>.filter, <Text>.filter,
      <Textarea>.filter, <Theme>.filter, <Toggle>.filter, <Toolbar>.filter, <ToolbarInput>.filter, <ToolbarItem>.filter,
      <ToolbarRow>.filter, <ToolbarSeparator>.filter, <Tooltip>.filter, <TooltipAnchor>.filter, <VisuallyHidden>.filter,
      AllSlotProps.filter, AllStyleProps.filter, SharedStyleProps.filter
    for: "'blur', 'grayscale', 'none', `[${string}]`"
  - of: <Badge>.backdropFilter, <Bleed>.backdropFilter, <Box>.backdropFilter, <Button>.backdropFilter,
      <Card>.backdropFilter, <Checkbox>.backdropFilter, <Column>.backdropFilter, <Columns>.backdropFilter,
      <Combobox>.backdropFilter, <ComboboxEmpty>.backdropFilter, <ComboboxGroup>.backdropFilter,
      <ComboboxItem>.backdropFilter, <ComboboxLabel>.backdropFilter, <ComboboxList>.backdropFilter,
      <ComboboxPopover>.backdropFilter, <ComboboxRow>.backdropFilter, <Container>.backdropFilter,
      <Dialog>.backdropFilter, <DialogDescription>.backdropFilter, <DialogDisclosure>.backdropFilter,
      <DialogDismiss>.backdropFilter, <DialogHeading>.backdropFilter, <Disclosure>.backdropFilter,
      <Divider>.backdropFilter, <Field>.backdropFilter, <Flex>.backdropFilter, <Grid>.backdropFilter,
      <Heading>.backdropFilter, <Inline>.backdropFilter, <Input>.backdropFilter, <Link>.backdropFilter,
      <Menu>.backdropFilter, <MenuButton>.backdropFilter, <MenuGroup>.backdropFilter, <MenuGroupLabel>.backdropFilter,
      <MenuItem>.backdropFilter, <MenuItemCheckbox>.backdropFilter, <MenuItemRadio>.backdropFilter,
      <MenuSeparator>.backdropFilter, <Popover>.backdropFilter, <PopoverDisclosure>.backdropFilter,
      <PopoverDismiss>.backdropFilter, <PopoverHeading>.backdropFilter, <Radio>.backdropFilter, <Select>.backdropFilter,
      <Slot>.backdropFilter, <Spinner>.backdropFilter, <Stack>.backdropFilter, <Switch>.backdropFilter,
      <Tab>.backdropFilter, <TabList>.backdropFilter, <TabPanel>.backdropFilter, <Table>.backdropFilter,
      <Text>.backdropFilter, <Textarea>.backdropFilter, <Theme>.backdropFilter, <Toggle>.backdropFilter,
      <Toolbar>.backdropFilter, <ToolbarInput>.backdropFilter, <ToolbarItem>.backdropFilter,
      <ToolbarRow>.backdropFilter, <ToolbarSeparator>.backdropFilter, <Tooltip>.backdropFilter,
      <TooltipAnchor>.backdropFilter, <VisuallyHidden>.backdropFilter, AllSlotProps.backdropFilter,
      AllStyleProps.backdropFilter, SharedStyleProps.backdropFilter
    for: "'blur', 'none', `[${string}]`"
  - of: <Badge>.mixBlendMode, <Bleed>.mixBlendMode, <Box>.mixBlendMode, <Button>.mixBlendMode, <Card>.mixBlendMode,
      <Checkbox>.mixBlendMode, <Column>.mixBlendMode, <Columns>.mixBlendMode, <Combobox>.mixBlendMode,
      <ComboboxEmpty>.mixBlendMode, <ComboboxGroup>.mixBlendMode, <ComboboxItem>.mixBlendMode,
      <ComboboxLabel>.mixBlendMode, <ComboboxList>.mixBlendMode, <ComboboxPopover>.mixBlendMode,
      <ComboboxRow>.mixBlendMode, <Container>.mixBlendMode, <Dialog>.mixBlendMode, <DialogDescription>.mixBlendMode,
      <DialogDisclosure>.mixBlendMode, <DialogDismiss>.mixBlendMode, <DialogHeading>.mixBlendMode,
      <Disclosure>.mixBlendMode, <Divider>.mixBlendMode, <Field>.mixBlendMode, <Flex>.mixBlendMode, <Grid>.mixBlendMode,
      <Heading>.mixBlendMode, <Inline>.mixBlendMode, <Input>.mixBlendMode, <Link>.mixBlendMode, <Menu>.mixBlendMode,
      <MenuButton>.mixBlendMode, <MenuGroup>.mixBlendMode, <MenuGroupLabel>.mixBlendMode, <MenuItem>.mixBlendMode,
      <MenuItemCheckbox>.mixBlendMode, <MenuItemRadio>.mixBlendMode, <MenuSeparator>.mixBlendMode,
      <Popover>.mixBlendMode, <PopoverDisclosure>.mixBlendMode, <PopoverDismiss>.mixBlendMode,
      <PopoverHeading>.mixBlendMode, <Radio>.mixBlendMode, <Select>.mixBlendMode, <Slot>.mixBlendMode,
      <Spinner>.mixBlendMode, <Stack>.mixBlendMode, <Switch>.mixBlendMode, <Tab>.mixBlendMode, <TabList>.mixBlendMode,
      <TabPanel>.mixBlendMode, <Table>.mixBlendMode, <Text>.mixBlendMode, <Textarea>.mixBlendMode, <Theme>.mixBlendMode,
      <Toggle>.mixBlendMode, <Toolbar>.mixBlendMode, <ToolbarInput>.mixBlendMode, <ToolbarItem>.mixBlendMode,
      <ToolbarRow>.mixBlendMode, <ToolbarSeparator>.mixBlendMode, <Tooltip>.mixBlendMode, <TooltipAnchor>.mixBlendMode,
      <VisuallyHidden>.mixBlendMode, AllSlotProps.mixBlendMode, AllStyleProps.mixBlendMode,
      SharedStyleProps.mixBlendMode
    for: "'difference', 'multiply', 'normal', 'overlay', 'screen', `[${string}]`"
  - of: <Badge>.isolation, <Bleed>.isolation, <Box>.isolation, <Button>.isolation, <Card>.isolation, <Checkbox>.isolation,
      <Column>.isolation, <Columns>.isolation, <Combobox>.isolation, <ComboboxEmpty>.isolation,
      <ComboboxGroup>.isolation, <ComboboxItem>.isolation, <ComboboxLabel>.isolation, <ComboboxList>.isolation,
      <ComboboxPopover>.isolation, <ComboboxRow>.isolation, <Container>.isolation, <Dialog>.isolation,
      <DialogDescription>.isolation, <DialogDisclosure>.isolation, <DialogDismiss>.isolation, <DialogHeading>.isolation,
      <Disclosure>.isolation, <Divider>.isolation, <Field>.isolation, <Flex>.isolation, <Grid>.isolation,
      <Heading>.isolation, <Inline>.isolation, <Input>.isolation, <Link>.isolation, <Menu>.isolation,
      <MenuButton>.isolation, <MenuGroup>.isolation, <MenuGroupLabel>.isolation, <MenuItem>.isolation,
      <MenuItemCheckbox>.isolation, <MenuItemRadio>.isolation, <MenuSeparator>.isolation, <Popover>.isolation,
      <PopoverDisclosure>.isolation, <PopoverDismiss>.isolation, <PopoverHeading>.isolation, <Radio>.isolation,
      <Select>.isolation, <Slot>.isolation, <Spinner>.isolation, <Stack>.isolation, <Switch>.isolation, <Tab>.isolation,
      <TabList>.isolation, <TabPanel>.isolation, <Table>.isolation, <Text>.isolation, <Textarea>.isolation,
      <Theme>.isolation, <Toggle>.isolation, <Toolbar>.isolation, <ToolbarInput>.isolation, <ToolbarItem>.isolation,
      <ToolbarRow>.isolation, <ToolbarSeparator>.isolation, <Tooltip>.isolation, <TooltipAnchor>.isolation,
      <VisuallyHidden>.isolation, AllSlotProps.isolation, AllStyleProps.isolation, SharedStyleProps.isolation
    for: "'auto', 'isolate', `[${string}]`"
  - of: <Badge>.translate, <Bleed>.translate, <Box>.translate, <Button>.translate, <Card>.translate, <Checkbox>.translate,
      <Column>.translate, <Columns>.translate, <Combobox>.translate, <ComboboxEmpty>.translate,
      <ComboboxGroup>.translate, <ComboboxItem>.translate, <ComboboxLabel>.translate, <ComboboxList>.translate,
      <ComboboxPopover>.translate, <ComboboxRow>.translate, <Container>.translate, <Dialog>.translate,
      <DialogDescription>.translate, <DialogDisclosure>.translate, <DialogDismiss>.translate, <DialogHeading>.translate,
      <Disclosure>.translate, <Divider>.translate, <Field>.translate, <Flex>.translate, <Grid>.translate,
      <Heading>.translate, <Inline>.translate, <Input>.translate, <Link>.translate, <Menu>.translate,
      <MenuButton>.translate, <MenuGroup>.translate, <MenuGroupLabel>.translate, <MenuItem>.translate,
      <MenuItemCheckbox>.translate, <MenuItemRadio>.translate, <MenuSeparator>.translate, <Popover>.translate,
      <PopoverDisclosure>.translate, <PopoverDismiss>.translate, <PopoverHeading>.translate, <Radio>.translate,
      <Select>.translate, <Slot>.translate, <Spinner>.translate, <Stack>.translate, <Switch>.translate, <Tab>.translate,
      <TabList>.translate, <TabPanel>.translate, <Table>.translate, <Text>.translate, <Textarea>.translate,
      <Theme>.translate, <Toggle>.translate, <Toolbar>.translate, <ToolbarInput>.translate, <ToolbarItem>.translate,
      <ToolbarRow>.translate, <ToolbarSeparator>.translate, <Tooltip>.translate, <TooltipAnchor>.translate,
      <VisuallyHidden>.translate, AllSlotProps.translate, AllStyleProps.translate, SharedStyleProps.translate
    for: "'center', 'down', 'no', 'none', 'up', 'yes', `[${string}]`"
  - of: <Badge>.rotate, <Bleed>.rotate, <Box>.rotate, <Button>.rotate, <Card>.rotate, <Checkbox>.rotate, <Column>.rotate,
      <Columns>.rotate, <Combobox>.rotate, <ComboboxEmpty>.rotate, <ComboboxGroup>.rotate, <ComboboxItem>.rotate,
      <ComboboxLabel>.rotate, <ComboboxList>.rotate, <ComboboxPopover>.rotate, <ComboboxRow>.rotate, <Container>.rotate,
      <Dialog>.rotate, <DialogDescription>.rotate, <DialogDisclosure>.rotate, <DialogDismiss>.rotate,
      <DialogHeading>.rotate, <Disclosure>.rotate, <Divider>.rotate, <Field>.rotate, <Flex>.rotate, <Grid>.rotate,
      <Heading>.rotate, <Inline>.rotate, <Input>.rotate, <Link>.rotate, <Menu>.rotate, <MenuButton>.rotate,
      <MenuGroup>.rotate, <MenuGroupLabel>.rotate, <MenuItem>.rotate, <MenuItemCheckbox>.rotate, <MenuItemRadio>.rotate,
      <MenuSeparator>.rotate, <Popover>.rotate, <PopoverDisclosure>.rotate, <PopoverDismiss>.rotate,
      <PopoverHeading>.rotate, <Radio>.rotate, <Select>.rotate, <Slot>.rotate, <Spinner>.rotate, <Stack>.rotate,
      <Switch>.rotate, <Tab>.rotate, <TabList>.rotate, <TabPanel>.rotate, <Table>.rotate, <Text>.rotate,
      <Textarea>.rotate, <Theme>.rotate, <Toggle>.rotate, <Toolbar>.rotate, <ToolbarInput>.rotate, <ToolbarItem>.rotate,
      <ToolbarRow>.rotate, <ToolbarSeparator>.rotate, <Tooltip>.rotate, <TooltipAnchor>.rotate, <VisuallyHidden>.rotate,
      AllSlotProps.rotate, AllStyleProps.rotate, SharedStyleProps.rotate
    for: "'none', -90, 180, 45, 90, `[${string}]`"
  - of: <Badge>.scale, <Bleed>.scale, <Box>.scale, <Button>.scale, <Card>.scale, <Checkbox>.scale, <Column>.scale,
      <Columns>.scale, <Combobox>.scale, <ComboboxEmpty>.scale, <ComboboxGroup>.scale, <ComboboxItem>.scale,
      <ComboboxLabel>.scale, <ComboboxList>.scale, <ComboboxPopover>.scale, <ComboboxRow>.scale, <Container>.scale,
      <Dialog>.scale, <DialogDescription>.scale, <DialogDisclosure>.scale, <DialogDismiss>.scale, <DialogHeading>.scale,
      <Disclosure>.scale, <Divider>.scale, <Field>.scale, <Flex>.scale, <Grid>.scale, <Heading>.scale, <Inline>.scale,
      <Input>.scale, <Link>.scale, <Menu>.scale, <MenuButton>.scale, <MenuGroup>.scale, <MenuGroupLabel>.scale,
      <MenuItem>.scale, <MenuItemCheckbox>.scale, <MenuItemRadio>.scale, <MenuSeparator>.scale, <Popover>.scale,
      <PopoverDisclosure>.scale, <PopoverDismiss>.scale, <PopoverHeading>.scale, <Radio>.scale, <Select>.scale,
      <Slot>.scale, <Spinner>.scale, <Stack>.scale, <Switch>.scale, <Tab>.scale, <TabList>.scale, <TabPanel>.scale,
      <Table>.scale, <Text>.scale, <Textarea>.scale, <Theme>.scale, <Toggle>.scale, <Toolbar>.scale,
      <ToolbarInput>.scale, <ToolbarItem>.scale, <ToolbarRow>.scale, <ToolbarSeparator>.scale, <Tooltip>.scale,
      <TooltipAnchor>.scale, <VisuallyHidden>.scale, AllSlotProps.scale, AllStyleProps.scale, SharedStyleProps.scale
    for: "'none', 0.95, 1, 1.05, `[${string}]`"
  - of: <Badge>.transition, <Bleed>.transition, <Box>.transition, <Button>.transition, <Card>.transition,
      <Checkbox>.transition, <Column>.transition, <Columns>.transition, <Combobox>.transition,
      <ComboboxEmpty>.transition, <ComboboxGroup>.transition, <ComboboxItem>.transition, <ComboboxLabel>.transition,
      <ComboboxList>.transition, <ComboboxPopover>.transition, <ComboboxRow>.transition, <Container>.transition,
      <Dialog>.transition, <DialogDescription>.transition, <DialogDisclosure>.transition, <DialogDismiss>.transition,
      <DialogHeading>.transition, <Disclosure>.transition, <Divider>.transition, <Field>.transition, <Flex>.transition,
      <Grid>.transition, <Heading>.transition, <Inline>.transition, <Input>.transition, <Link>.transition,
      <Menu>.transition, <MenuButton>.transition, <MenuGroup>.transition, <MenuGroupLabel>.transition,
      <MenuItem>.transition, <MenuItemCheckbox>.transition, <MenuItemRadio>.transition, <MenuSeparator>.transition,
      <Popover>.transition, <PopoverDisclosure>.transition, <PopoverDismiss>.transition, <PopoverHeading>.transition,
      <Radio>.transition, <Select>.transition, <Slot>.transition, <Spinner>.transition, <Stack>.transition,
      <Switch>.transition, <Tab>.transition, <TabList>.transition, <TabPanel>.transition, <Table>.transition,
      <Text>.transition, <Textarea>.transition, <Theme>.transition, <Toggle>.transition, <Toolbar>.transition,
      <ToolbarInput>.transition, <ToolbarItem>.transition, <ToolbarRow>.transition, <ToolbarSeparator>.transition,
      <Tooltip>.transition, <TooltipAnchor>.transition, <VisuallyHidden>.transition, AllSlotProps.transition,
      AllStyleProps.transition, SharedStyleProps.transition
    for: "'all', 'colors', 'none', 'opacity', 'shadow', 'transform', `[${string}]`"
  - of: <Badge>.animationDelay, <Badge>.animationDuration, <Badge>.transitionDuration, <Bleed>.animationDelay,
      <Bleed>.animationDuration, <Bleed>.transitionDuration, <Box>.animationDelay, <Box>.animationDuration,
      <Box>.transitionDuration, <Button>.animationDelay, <Button>.animationDuration, <Button>.transitionDuration,
      <Card>.animationDelay, <Card>.animationDuration, <Card>.transitionDuration, <Checkbox>.animationDelay,
      <Checkbox>.animationDuration, <Checkbox>.transitionDuration, <Column>.animationDelay, <Column>.animationDuration,
      <Column>.transitionDuration, <Columns>.animationDelay, <Columns>.animationDuration, <Columns>.transitionDuration,
      <Combobox>.animationDelay, <Combobox>.animationDuration, <Combobox>.transitionDuration,
      <ComboboxEmpty>.animationDelay, <ComboboxEmpty>.animationDuration, <ComboboxEmpty>.transitionDuration,
      <ComboboxGroup>.animationDelay, <ComboboxGroup>.animationDuration, <ComboboxGroup>.transitionDuration,
      <ComboboxItem>.animationDelay, <ComboboxItem>.animationDuration, <ComboboxItem>.transitionDuration,
      <ComboboxLabel>.animationDelay, <ComboboxLabel>.animationDuration, <ComboboxLabel>.transitionDuration,
      <ComboboxList>.animationDelay, <ComboboxList>.animationDuration, <ComboboxList>.transitionDuration,
      <ComboboxPopover>.animationDelay, <ComboboxPopover>.animationDuration, <ComboboxPopover>.transitionDuration,
      <ComboboxRow>.animationDelay, <ComboboxRow>.animationDuration, <ComboboxRow>.transitionDuration,
      <Container>.animationDelay, <Container>.animationDuration, <Container>.transitionDuration,
      <Dialog>.animationDelay, <Dialog>.animationDuration, <Dialog>.transitionDuration,
      <DialogDescription>.animationDelay, <DialogDescription>.animationDuration, <DialogDescription>.transitionDuration,
      <DialogDisclosure>.animationDelay, <DialogDisclosure>.animationDuration, <DialogDisclosure>.transitionDuration,
      <DialogDismiss>.animationDelay, <DialogDismiss>.animationDuration, <DialogDismiss>.transitionDuration,
      <DialogHeading>.animationDelay, <DialogHeading>.animationDuration, <DialogHeading>.transitionDuration,
      <Disclosure>.animationDelay, <Disclosure>.animationDuration, <Disclosure>.transitionDuration,
      <Divider>.animationDelay, <Divider>.animationDuration, <Divider>.transitionDuration, <Field>.animationDelay,
      <Field>.animationDuration, <Field>.transitionDuration, <Flex>.animationDelay, <Flex>.animationDuration,
      <Flex>.transitionDuration, <Grid>.animationDelay, <Grid>.animationDuration, <Grid>.transitionDuration,
      <Heading>.animationDelay, <Heading>.animationDuration, <Heading>.transitionDuration, <Inline>.animationDelay,
      <Inline>.animationDuration, <Inline>.transitionDuration, <Input>.animationDelay, <Input>.animationDuration,
      <Input>.transitionDuration, <Link>.animationDelay, <Link>.animationDuration, <Link>.transitionDuration,
      <Menu>.animationDelay, <Menu>.animationDuration, <Menu>.transitionDuration, <MenuButton>.animationDelay,
      <MenuButton>.animationDuration, <MenuButton>.transitionDuration, <MenuGroup>.animationDelay,
      <MenuGroup>.animationDuration, <MenuGroup>.transitionDuration, <MenuGroupLabel>.animationDelay,
      <MenuGroupLabel>.animationDuration, <MenuGroupLabel>.transitionDuration, <MenuItem>.animationDelay,
      <MenuItem>.animationDuration, <MenuItem>.transitionDuration, <MenuItemCheckbox>.animationDelay,
      <MenuItemCheckbox>.animationDuration, <MenuItemCheckbox>.transitionDuration, <MenuItemRadio>.animationDelay,
      <MenuItemRadio>.animationDuration, <MenuItemRadio>.transitionDuration, <MenuSeparator>.animationDelay,
      <MenuSeparator>.animationDuration, <MenuSeparator>.transitionDuration, <Popover>.animationDelay,
      <Popover>.animationDuration, <Popover>.transitionDuration, <PopoverDisclosure>.animationDelay,
      <PopoverDisclosure>.animationDuration, <PopoverDisclosure>.transitionDuration, <PopoverDismiss>.animationDelay,
      <PopoverDismiss>.animationDuration, <PopoverDismiss>.transitionDuration, <PopoverHeading>.animationDelay,
      <PopoverHeading>.animationDuration, <PopoverHeading>.transitionDuration, <Radio>.animationDelay,
      <Radio>.animationDuration, <Radio>.transitionDuration, <Select>.animationDelay, <Select>.animationDuration,
      <Select>.transitionDuration, <Slot>.animationDelay, <Slot>.animationDuration, <Slot>.transitionDuration,
      <Spinner>.animationDelay, <Spinner>.animationDuration, <Spinner>.transitionDuration, <Stack>.animationDelay,
      <Stack>.animationDuration, <Stack>.transitionDuration, <Switch>.animationDelay, <Switch>.animationDuration,
      <Switch>.transitionDuration, <Tab>.animationDelay, <Tab>.animationDuration, <Tab>.transitionDuration,
      <TabList>.animationDelay, <TabList>.animationDuration, <TabList>.transitionDuration, <TabPanel>.animationDelay,
      <TabPanel>.animationDuration, <TabPanel>.transitionDuration, <Table>.animationDelay, <Table>.animationDuration,
      <Table>.transitionDuration, <Text>.animationDelay, <Text>.animationDuration, <Text>.transitionDuration,
      <Textarea>.animationDelay, <Textarea>.animationDuration, <Textarea>.transitionDuration, <Theme>.animationDelay,
      <Theme>.animationDuration, <Theme>.transitionDuration, <Toggle>.animationDelay, <Toggle>.animationDuration,
      <Toggle>.transitionDuration, <Toolbar>.animationDelay, <Toolbar>.animationDuration, <Toolbar>.transitionDuration,
      <ToolbarInput>.animationDelay, <ToolbarInput>.animationDuration, <ToolbarInput>.transitionDuration,
      <ToolbarItem>.animationDelay, <ToolbarItem>.animationDuration, <ToolbarItem>.transitionDuration,
      <ToolbarRow>.animationDelay, <ToolbarRow>.animationDuration, <ToolbarRow>.transitionDuration,
      <ToolbarSeparator>.animationDelay, <ToolbarSeparator>.animationDuration, <ToolbarSeparator>.transitionDuration,
      <Tooltip>.animationDelay, <Tooltip>.animationDuration, <Tooltip>.transitionDuration,
      <TooltipAnchor>.animationDelay, <TooltipAnchor>.animationDuration, <TooltipAnchor>.transitionDuration,
      <VisuallyHidden>.animationDelay, <VisuallyHidden>.animationDuration, <VisuallyHidden>.transitionDuration,
      AllSlotProps.animationDelay, AllSlotProps.animationDuration, AllSlotProps.transitionDuration,
      AllStyleProps.animationDelay, AllStyleProps.animationDuration, AllStyleProps.transitionDuration,
      SharedStyleProps.animationDelay, SharedStyleProps.animationDuration, SharedStyleProps.transitionDuration
    for: "'fast', 'medium', 'slow', `[${string}]`"
  - of: <Badge>.animationTimingFunction, <Badge>.transitionTimingFunction, <Bleed>.animationTimingFunction,
      <Bleed>.transitionTimingFunction, <Box>.animationTimingFunction, <Box>.transitionTimingFunction,
      <Button>.animationTimingFunction, <Button>.transitionTimingFunction, <Card>.animationTimingFunction,
      <Card>.transitionTimingFunction, <Checkbox>.animationTimingFunction, <Checkbox>.transitionTimingFunction,
      <Column>.animationTimingFunction, <Column>.transitionTimingFunction, <Columns>.animationTimingFunction,
      <Columns>.transitionTimingFunction, <Combobox>.animationTimingFunction, <Combobox>.transitionTimingFunction,
      <ComboboxEmpty>.animationTimingFunction, <ComboboxEmpty>.transitionTimingFunction,
      <ComboboxGroup>.animationTimingFunction, <ComboboxGroup>.transitionTimingFunction,
      <ComboboxItem>.animationTimingFunction, <ComboboxItem>.transitionTimingFunction,
      <ComboboxLabel>.animationTimingFunction, <ComboboxLabel>.transitionTimingFunction,
      <ComboboxList>.animationTimingFunction, <ComboboxList>.transitionTimingFunction,
      <ComboboxPopover>.animationTimingFunction, <ComboboxPopover>.transitionTimingFunction,
      <ComboboxRow>.animationTimingFunction, <ComboboxRow>.transitionTimingFunction,
      <Container>.animationTimingFunction, <Container>.transitionTimingFunction, <Dialog>.animationTimingFunction,
      <Dialog>.transitionTimingFunction, <DialogDescription>.animationTimingFunction,
      <DialogDescription>.transitionTimingFunction, <DialogDisclosure>.animationTimingFunction,
      <DialogDisclosure>.transitionTimingFunction, <DialogDismiss>.animationTimingFunction,
      <DialogDismiss>.transitionTimingFunction, <DialogHeading>.animationTimingFunction,
      <DialogHeading>.transitionTimingFunction, <Disclosure>.animationTimingFunction,
      <Disclosure>.transitionTimingFunction, <Divider>.animationTimingFunction, <Divider>.transitionTimingFunction,
      <Field>.animationTimingFunction, <Field>.transitionTimingFunction, <Flex>.animationTimingFunction,
      <Flex>.transitionTimingFunction, <Grid>.animationTimingFunction, <Grid>.transitionTimingFunction,
      <Heading>.animationTimingFunction, <Heading>.transitionTimingFunction, <Inline>.animationTimingFunction,
      <Inline>.transitionTimingFunction, <Input>.animationTimingFunction, <Input>.transitionTimingFunction,
      <Link>.animationTimingFunction, <Link>.transitionTimingFunction, <Menu>.animationTimingFunction,
      <Menu>.transitionTimingFunction, <MenuButton>.animationTimingFunction, <MenuButton>.transitionTimingFunction,
      <MenuGroup>.animationTimingFunction, <MenuGroup>.transitionTimingFunction,
      <MenuGroupLabel>.animationTimingFunction, <MenuGroupLabel>.transitionTimingFunction,
      <MenuItem>.animationTimingFunction, <MenuItem>.transitionTimingFunction,
      <MenuItemCheckbox>.animationTimingFunction, <MenuItemCheckbox>.transitionTimingFunction,
      <MenuItemRadio>.animationTimingFunction, <MenuItemRadio>.transitionTimingFunction,
      <MenuSeparator>.animationTimingFunction, <MenuSeparator>.transitionTimingFunction,
      <Popover>.animationTimingFunction, <Popover>.transitionTimingFunction,
      <PopoverDisclosure>.animationTimingFunction, <PopoverDisclosure>.transitionTimingFunction,
      <PopoverDismiss>.animationTimingFunction, <PopoverDismiss>.transitionTimingFunction,
      <PopoverHeading>.animationTimingFunction, <PopoverHeading>.transitionTimingFunction,
      <Radio>.animationTimingFunction, <Radio>.transitionTimingFunction, <Select>.animationTimingFunction,
      <Select>.transitionTimingFunction, <Slot>.animationTimingFunction, <Slot>.transitionTimingFunction,
      <Spinner>.animationTimingFunction, <Spinner>.transitionTimingFunction, <Stack>.animationTimingFunction,
      <Stack>.transitionTimingFunction, <Switch>.animationTimingFunction, <Switch>.transitionTimingFunction,
      <Tab>.animationTimingFunction, <Tab>.transitionTimingFunction, <TabList>.animationTimingFunction,
      <TabList>.transitionTimingFunction, <TabPanel>.animationTimingFunction, <TabPanel>.transitionTimingFunction,
      <Table>.animationTimingFunction, <Table>.transitionTimingFunction, <Text>.animationTimingFunction,
      <Text>.transitionTimingFunction, <Textarea>.animationTimingFunction, <Textarea>.transitionTimingFunction,
      <Theme>.animationTimingFunction, <Theme>.transitionTimingFunction, <Toggle>.animationTimingFunction,
      <Toggle>.transitionTimingFunction, <Toolbar>.animationTimingFunction, <Toolbar>.transitionTimingFunction,
      <ToolbarInput>.animationTimingFunction, <ToolbarInput>.transitionTimingFunction,
      <ToolbarItem>.animationTimingFunction, <ToolbarItem>.transitionTimingFunction,
      <ToolbarRow>.animationTimingFunction, <ToolbarRow>.transitionTimingFunction,
      <ToolbarSeparator>.animationTimingFunction, <ToolbarSeparator>.transitionTimingFunction,
      <Tooltip>.animationTimingFunction, <Tooltip>.transitionTimingFunction, <TooltipAnchor>.animationTimingFunction,
      <TooltipAnchor>.transitionTimingFunction, <VisuallyHidden>.animationTimingFunction,
      <VisuallyHidden>.transitionTimingFunction, AllSlotProps.animationTimingFunction,
      AllSlotProps.transitionTimingFunction, AllStyleProps.animationTimingFunction,
      AllStyleProps.transitionTimingFunction, SharedStyleProps.animationTimingFunction,
      SharedStyleProps.transitionTimingFunction
    for: "'enter', 'exit', 'linear', 'standard', `[${string}]`"
  - of: <Badge>.animation, <Bleed>.animation, <Box>.animation, <Button>.animation, <Card>.animation, <Checkbox>.animation,
      <Column>.animation, <Columns>.animation, <Combobox>.animation, <ComboboxEmpty>.animation,
      <ComboboxGroup>.animation, <ComboboxItem>.animation, <ComboboxLabel>.animation, <ComboboxList>.animation,
      <ComboboxPopover>.animation, <ComboboxRow>.animation, <Container>.animation, <Dialog>.animation,
      <DialogDescription>.animation, <DialogDisclosure>.animation, <DialogDismiss>.animation, <DialogHeading>.animation,
      <Disclosure>.animation, <Divider>.animation, <Field>.animation, <Flex>.animation, <Grid>.animation,
      <Heading>.animation, <Inline>.animation, <Input>.animation, <Link>.animation, <Menu>.animation,
      <MenuButton>.animation, <MenuGroup>.animation, <MenuGroupLabel>.animation, <MenuItem>.animation,
      <MenuItemCheckbox>.animation, <MenuItemRadio>.animation, <MenuSeparator>.animation, <Popover>.animation,
      <PopoverDisclosure>.animation, <PopoverDismiss>.animation, <PopoverHeading>.animation, <Radio>.animation,
      <Select>.animation, <Slot>.animation, <Spinner>.animation, <Stack>.animation, <Switch>.animation, <Tab>.animation,
      <TabList>.animation, <TabPanel>.animation, <Table>.animation, <Text>.animation, <Textarea>.animation,
      <Theme>.animation, <Toggle>.animation, <Toolbar>.animation, <ToolbarInput>.animation, <ToolbarItem>.animation,
      <ToolbarRow>.animation, <ToolbarSeparator>.animation, <Tooltip>.animation, <TooltipAnchor>.animation,
      <VisuallyHidden>.animation, AllSlotProps.animation, AllStyleProps.animation, SharedStyleProps.animation
    for: "'fadeIn', 'none', 'pulse', 'spin', `[${string}]`"
  - of: <Badge>.animationFillMode, <Bleed>.animationFillMode, <Box>.animationFillMode, <Button>.animationFillMode,
      <Card>.animationFillMode, <Checkbox>.animationFillMode, <Column>.animationFillMode, <Columns>.animationFillMode,
      <Combobox>.animationFillMode, <ComboboxEmpty>.animationFillMode, <ComboboxGroup>.animationFillMode,
      <ComboboxItem>.animationFillMode, <ComboboxLabel>.animationFillMode, <ComboboxList>.animationFillMode,
      <ComboboxPopover>.animationFillMode, <ComboboxRow>.animationFillMode, <Container>.animationFillMode,
      <Dialog>.animationFillMode, <DialogDescription>.animationFillMode, <DialogDisclosure>.animationFillMode,
      <DialogDismiss>.animationFillMode, <DialogHeading>.animationFillMode, <Disclosure>.animationFillMode,
      <Divider>.animationFillMode, <Field>.animationFillMode, <Flex>.animationFillMode, <Grid>.animationFillMode,
      <Heading>.animationFillMode, <Inline>.animationFillMode, <Input>.animationFillMode, <Link>.animationFillMode,
      <Menu>.animationFillMode, <MenuButton>.animationFillMode, <MenuGroup>.animationFillMode,
      <MenuGroupLabel>.animationFillMode, <MenuItem>.animationFillMode, <MenuItemCheckbox>.animationFillMode,
      <MenuItemRadio>.animationFillMode, <MenuSeparator>.animationFillMode, <Popover>.animationFillMode,
      <PopoverDisclosure>.animationFillMode, <PopoverDismiss>.animationFillMode, <PopoverHeading>.animationFillMode,
      <Radio>.animationFillMode, <Select>.animationFillMode, <Slot>.animationFillMode, <Spinner>.animationFillMode,
      <Stack>.animationFillMode, <Switch>.animationFillMode, <Tab>.animationFillMode, <TabList>.animationFillMode,
      <TabPanel>.animationFillMode, <Table>.animationFillMode, <Text>.animationFillMode, <Textarea>.animationFillMode,
      <Theme>.animationFillMode, <Toggle>.animationFillMode, <Toolbar>.animationFillMode,
      <ToolbarInput>.animationFillMode, <ToolbarItem>.animationFillMode, <ToolbarRow>.animationFillMode,
      <ToolbarSeparator>.animationFillMode, <Tooltip>.animationFillMode, <TooltipAnchor>.animationFillMode,
      <VisuallyHidden>.animationFillMode, AllSlotProps.animationFillMode, AllStyleProps.animationFillMode,
      SharedStyleProps.animationFillMode
    for: "'backwards', 'both', 'forwards', 'none', `[${string}]`"
  - of: <Badge>.textDecorationStyle, <Bleed>.textDecorationStyle, <Box>.textDecorationStyle, <Button>.textDecorationStyle,
      <Card>.textDecorationStyle, <Checkbox>.textDecorationStyle, <Column>.textDecorationStyle,
      <Columns>.textDecorationStyle, <Combobox>.textDecorationStyle, <ComboboxEmpty>.textDecorationStyle,
      <ComboboxGroup>.textDecorationStyle, <ComboboxItem>.textDecorationStyle, <ComboboxLabel>.textDecorationStyle,
      <ComboboxList>.textDecorationStyle, <ComboboxPopover>.textDecorationStyle, <ComboboxRow>.textDecorationStyle,
      <Container>.textDecorationStyle, <Dialog>.textDecorationStyle, <DialogDescription>.textDecorationStyle,
      <DialogDisclosure>.textDecorationStyle, <DialogDismiss>.textDecorationStyle, <DialogHeading>.textDecorationStyle,
      <Disclosure>.textDecorationStyle, <Divider>.textDecorationStyle, <Field>.textDecorationStyle,
      <Flex>.textDecorationStyle, <Grid>.textDecorationStyle, <Heading>.textDecorationStyle,
      <Inline>.textDecorationStyle, <Input>.textDecorationStyle, <Link>.textDecorationStyle, <Menu>.textDecorationStyle,
      <MenuButton>.textDecorationStyle, <MenuGroup>.textDecorationStyle, <MenuGroupLabel>.textDecorationStyle,
      <MenuItem>.textDecorationStyle, <MenuItemCheckbox>.textDecorationStyle, <MenuItemRadio>.textDecorationStyle,
      <MenuSeparator>.textDecorationStyle, <Popover>.textDecorationStyle, <PopoverDisclosure>.textDecorationStyle,
      <PopoverDismiss>.textDecorationStyle, <PopoverHeading>.textDecorationStyle, <Radio>.textDecorationStyle,
      <Select>.textDecorationStyle, <Slot>.textDecorationStyle, <Spinner>.textDecorationStyle,
      <Stack>.textDecorationStyle, <Switch>.textDecorationStyle, <Tab>.textDecorationStyle,
      <TabList>.textDecorationStyle, <TabPanel>.textDecorationStyle, <Table>.textDecorationStyle,
      <Text>.textDecorationStyle, <Textarea>.textDecorationStyle, <Theme>.textDecorationStyle,
      <Toggle>.textDecorationStyle, <Toolbar>.textDecorationStyle, <ToolbarInput>.textDecorationStyle,
      <ToolbarItem>.textDecorationStyle, <ToolbarRow>.textDecorationStyle, <ToolbarSeparator>.textDecorationStyle,
      <Tooltip>.textDecorationStyle, <TooltipAnchor>.textDecorationStyle, <VisuallyHidden>.textDecorationStyle,
      AllSlotProps.textDecorationStyle, AllStyleProps.textDecorationStyle, SharedStyleProps.textDecorationStyle
    for: "'dashed', 'dotted', 'double', 'solid', 'wavy', `[${string}]`"
  - of: <Badge>.textUnderlineOffset, <Bleed>.textUnderlineOffset, <Box>.textUnderlineOffset, <Button>.textUnderlineOffset,
      <Card>.textUnderlineOffset, <Checkbox>.textUnderlineOffset, <Column>.textUnderlineOffset,
      <Columns>.textUnderlineOffset, <Combobox>.textUnderlineOffset, <ComboboxEmpty>.textUnderlineOffset,
      <ComboboxGroup>.textUnderlineOffset, <ComboboxItem>.textUnderlineOffset, <ComboboxLabel>.textUnderlineOffset,
      <ComboboxList>.textUnderlineOffset, <ComboboxPopover>.textUnderlineOffset, <ComboboxRow>.textUnderlineOffset,
      <Container>.textUnderlineOffset, <Dialog>.textUnderlineOffset, <DialogDescription>.textUnderlineOffset,
      <DialogDisclosure>.textUnderlineOffset, <DialogDismiss>.textUnderlineOffset, <DialogHeading>.textUnderlineOffset,
      <Disclosure>.textUnderlineOffset, <Divider>.textUnderlineOffset, <Field>.textUnderlineOffset,
      <Flex>.textUnderlineOffset, <Grid>.textUnderlineOffset, <Heading>.textUnderlineOffset,
      <Inline>.textUnderlineOffset, <Input>.textUnderlineOffset, <Link>.textUnderlineOffset, <Menu>.textUnderlineOffset,
      <MenuButton>.textUnderlineOffset, <MenuGroup>.textUnderlineOffset, <MenuGroupLabel>.textUnderlineOffset,
      <MenuItem>.textUnderlineOffset, <MenuItemCheckbox>.textUnderlineOffset, <MenuItemRadio>.textUnderlineOffset,
      <MenuSeparator>.textUnderlineOffset, <Popover>.textUnderlineOffset, <PopoverDisclosure>.textUnderlineOffset,
      <PopoverDismiss>.textUnderlineOffset, <PopoverHeading>.textUnderlineOffset, <Radio>.textUnderlineOffset,
      <Select>.textUnderlineOffset, <Slot>.textUnderlineOffset, <Spinner>.textUnderlineOffset,
      <Stack>.textUnderlineOffset, <Switch>.textUnderlineOffset, <Tab>.textUnderlineOffset,
      <TabList>.textUnderlineOffset, <TabPanel>.textUnderlineOffset, <Table>.textUnderlineOffset,
      <Text>.textUnderlineOffset, <Textarea>.textUnderlineOffset, <Theme>.textUnderlineOffset,
      <Toggle>.textUnderlineOffset, <Toolbar>.textUnderlineOffset, <ToolbarInput>.textUnderlineOffset,
      <ToolbarItem>.textUnderlineOffset, <ToolbarRow>.textUnderlineOffset, <ToolbarSeparator>.textUnderlineOffset,
      <Tooltip>.textUnderlineOffset, <TooltipAnchor>.textUnderlineOffset, <VisuallyHidden>.textUnderlineOffset,
      AllSlotProps.textUnderlineOffset, AllStyleProps.textUnderlineOffset, SharedStyleProps.textUnderlineOffset
    for: "'auto', 'large', 'medium', 'mediumPlus', 'none', 'small', 'smallPlus', 'xlarge', 'xlargePlus', 'xsmall',
      'xsmallPlus', 'xxlarge', 'xxsmall', 'xxxlarge', `[${string}]`"
  - of: <Badge>.textOverflow, <Bleed>.textOverflow, <Box>.textOverflow, <Button>.textOverflow, <Card>.textOverflow,
      <Checkbox>.textOverflow, <Column>.textOverflow, <Columns>.textOverflow, <Combobox>.textOverflow,
      <ComboboxEmpty>.textOverflow, <ComboboxGroup>.textOverflow, <ComboboxItem>.textOverflow,
      <ComboboxLabel>.textOverflow, <ComboboxList>.textOverflow, <ComboboxPopover>.textOverflow,
      <ComboboxRow>.textOverflow, <Container>.textOverflow, <Dialog>.textOverflow, <DialogDescription>.textOverflow,
      <DialogDisclosure>.textOverflow, <DialogDismiss>.textOverflow, <DialogHeading>.textOverflow,
      <Disclosure>.textOverflow, <Divider>.textOverflow, <Field>.textOverflow, <Flex>.textOverflow, <Grid>.textOverflow,
      <Heading>.textOverflow, <Inline>.textOverflow, <Input>.textOverflow, <Link>.textOverflow, <Menu>.textOverflow,
      <MenuButton>.textOverflow, <MenuGroup>.textOverflow, <MenuGroupLabel>.textOverflow, <MenuItem>.textOverflow,
      <MenuItemCheckbox>.textOverflow, <MenuItemRadio>.textOverflow, <MenuSeparator>.textOverflow,
      <Popover>.textOverflow, <PopoverDisclosure>.textOverflow, <PopoverDismiss>.textOverflow,
      <PopoverHeading>.textOverflow, <Radio>.textOverflow, <Select>.textOverflow, <Slot>.textOverflow,
      <Spinner>.textOverflow, <Stack>.textOverflow, <Switch>.textOverflow, <Tab>.textOverflow, <TabList>.textOverflow,
      <TabPanel>.textOverflow, <Table>.textOverflow, <Text>.textOverflow, <Textarea>.textOverflow, <Theme>.textOverflow,
      <Toggle>.textOverflow, <Toolbar>.textOverflow, <ToolbarInput>.textOverflow, <ToolbarItem>.textOverflow,
      <ToolbarRow>.textOverflow, <ToolbarSeparator>.textOverflow, <Tooltip>.textOverflow, <TooltipAnchor>.textOverflow,
      <VisuallyHidden>.textOverflow, AllSlotProps.textOverflow, AllStyleProps.textOverflow,
      SharedStyleProps.textOverflow
    for: "'clip', 'ellipsis', `[${string}]`"
  - of: <Badge>.wordBreak, <Bleed>.wordBreak, <Box>.wordBreak, <Button>.wordBreak, <Card>.wordBreak, <Checkbox>.wordBreak,
      <Column>.wordBreak, <Columns>.wordBreak, <Combobox>.wordBreak, <ComboboxEmpty>.wordBreak,
      <ComboboxGroup>.wordBreak, <ComboboxItem>.wordBreak, <ComboboxLabel>.wordBreak, <ComboboxList>.wordBreak,
      <ComboboxPopover>.wordBreak, <ComboboxRow>.wordBreak, <Container>.wordBreak, <Dialog>.wordBreak,
      <DialogDescription>.wordBreak, <DialogDisclosure>.wordBreak, <DialogDismiss>.wordBreak, <DialogHeading>.wordBreak,
      <Disclosure>.wordBreak, <Divider>.wordBreak, <Field>.wordBreak, <Flex>.wordBreak, <Grid>.wordBreak,
      <Heading>.wordBreak, <Inline>.wordBreak, <Input>.wordBreak, <Link>.wordBreak, <Menu>.wordBreak,
      <MenuButton>.wordBreak, <MenuGroup>.wordBreak, <MenuGroupLabel>.wordBreak, <MenuItem>.wordBreak,
      <MenuItemCheckbox>.wordBreak, <MenuItemRadio>.wordBreak, <MenuSeparator>.wordBreak, <Popover>.wordBreak,
      <PopoverDisclosure>.wordBreak, <PopoverDismiss>.wordBreak, <PopoverHeading>.wordBreak, <Radio>.wordBreak,
      <Select>.wordBreak, <Slot>.wordBreak, <Spinner>.wordBreak, <Stack>.wordBreak, <Switch>.wordBreak, <Tab>.wordBreak,
      <TabList>.wordBreak, <TabPanel>.wordBreak, <Table>.wordBreak, <Text>.wordBreak, <Textarea>.wordBreak,
      <Theme>.wordBreak, <Toggle>.wordBreak, <Toolbar>.wordBreak, <ToolbarInput>.wordBreak, <ToolbarItem>.wordBreak,
      <ToolbarRow>.wordBreak, <ToolbarSeparator>.wordBreak, <Tooltip>.wordBreak, <TooltipAnchor>.wordBreak,
      <VisuallyHidden>.wordBreak, AllSlotProps.wordBreak, AllStyleProps.wordBreak, SharedStyleProps.wordBreak
    for: "'break-all', 'break-word', 'keep-all', 'normal', `[${string}]`"
  - of: <Badge>.listStylePosition, <Bleed>.listStylePosition, <Box>.listStylePosition, <Button>.listStylePosition,
      <Card>.listStylePosition, <Checkbox>.listStylePosition, <Column>.listStylePosition, <Columns>.listStylePosition,
      <Combobox>.listStylePosition, <ComboboxEmpty>.listStylePosition, <ComboboxGroup>.listStylePosition,
      <ComboboxItem>.listStylePosition, <ComboboxLabel>.listStylePosition, <ComboboxList>.listStylePosition,
      <ComboboxPopover>.listStylePosition, <ComboboxRow>.listStylePosition, <Container>.listStylePosition,
      <Dialog>.listStylePosition, <DialogDescription>.listStylePosition, <DialogDisclosure>.listStylePosition,
      <DialogDismiss>.listStylePosition, <DialogHeading>.listStylePosition, <Disclosure>.listStylePosition,
      <Divider>.listStylePosition, <Field>.listStylePosition, <Flex>.listStylePosition, <Grid>.listStylePosition,
      <Heading>.listStylePosition, <Inline>.listStylePosition, <Input>.listStylePosition, <Link>.listStylePosition,
      <Menu>.listStylePosition, <MenuButton>.listStylePosition, <MenuGroup>.listStylePosition,
      <MenuGroupLabel>.listStylePosition, <MenuItem>.listStylePosition, <MenuItemCheckbox>.listStylePosition,
      <MenuItemRadio>.listStylePosition, <MenuSeparator>.listStylePosition, <Popover>.listStylePosition,
      <PopoverDisclosure>.listStylePosition, <PopoverDismiss>.listStylePosition, <PopoverHeading>.listStylePosition,
      <Radio>.listStylePosition, <Select>.listStylePosition, <Slot>.listStylePosition, <Spinner>.listStylePosition,
      <Stack>.listStylePosition, <Switch>.listStylePosition, <Tab>.listStylePosition, <TabList>.listStylePosition,
      <TabPanel>.listStylePosition, <Table>.listStylePosition, <Text>.listStylePosition, <Textarea>.listStylePosition,
      <Theme>.listStylePosition, <Toggle>.listStylePosition, <Toolbar>.listStylePosition,
      <ToolbarInput>.listStylePosition, <ToolbarItem>.listStylePosition, <ToolbarRow>.listStylePosition,
      <ToolbarSeparator>.listStylePosition, <Tooltip>.listStylePosition, <TooltipAnchor>.listStylePosition,
      <VisuallyHidden>.listStylePosition, AllSlotProps.listStylePosition, AllStyleProps.listStylePosition,
      SharedStyleProps.listStylePosition
    for: "'inside', 'outside', `[${string}]`"
  - of: <Badge>.resize, <Bleed>.resize, <Box>.resize, <Button>.resize, <Card>.resize, <Checkbox>.resize, <Column>.resize,
      <Columns>.resize, <Combobox>.resize, <ComboboxEmpty>.resize, <ComboboxGroup>.resize, <ComboboxItem>.resize,
      <ComboboxLabel>.resize, <ComboboxList>.resize, <ComboboxPopover>.resize, <ComboboxRow>.resize, <Container>.resize,
      <Dialog>.resize, <DialogDescription>.resize, <DialogDisclosure>.resize, <DialogDismiss>.resize,
      <DialogHeading>.resize, <Disclosure>.resize, <Divider>.resize, <Field>.resize, <Flex>.resize, <Grid>.resize,
      <Heading>.resize, <Inline>.resize, <Input>.resize, <Link>.resize, <Menu>.resize, <MenuButton>.resize,
      <MenuGroup>.resize, <MenuGroupLabel>.resize, <MenuItem>.resize, <MenuItemCheckbox>.resize, <MenuItemRadio>.resize,
      <MenuSeparator>.resize, <Popover>.resize, <PopoverDisclosure>.resize, <PopoverDismiss>.resize,
      <PopoverHeading>.resize, <Radio>.resize, <Select>.resize, <Slot>.resize, <Spinner>.resize, <Stack>.resize,
      <Switch>.resize, <Tab>.resize, <TabList>.resize, <TabPanel>.resize, <Table>.resize, <Text>.resize,
      <Textarea>.resize, <Theme>.resize, <Toggle>.resize, <Toolbar>.resize, <ToolbarInput>.resize, <ToolbarItem>.resize,
      <ToolbarRow>.resize, <ToolbarSeparator>.resize, <Tooltip>.resize, <TooltipAnchor>.resize, <VisuallyHidden>.resize,
      AllSlotProps.resize, AllStyleProps.resize, SharedStyleProps.resize
    for: "'both', 'horizontal', 'none', 'vertical', `[${string}]`"
  - of: <Badge>.appearance, <Bleed>.appearance, <Box>.appearance, <Button>.appearance, <Card>.appearance,
      <Checkbox>.appearance, <Column>.appearance, <Columns>.appearance, <Combobox>.appearance,
      <ComboboxEmpty>.appearance, <ComboboxGroup>.appearance, <ComboboxItem>.appearance, <ComboboxLabel>.appearance,
      <ComboboxList>.appearance, <ComboboxPopover>.appearance, <ComboboxRow>.appearance, <Container>.appearance,
      <Dialog>.appearance, <DialogDescription>.appearance, <DialogDisclosure>.appearance, <DialogDismiss>.appearance,
      <DialogHeading>.appearance, <Disclosure>.appearance, <Divider>.appearance, <Field>.appearance, <Flex>.appearance,
      <Grid>.appearance, <Heading>.appearance, <Inline>.appearance, <Input>.appearance, <Link>.appearance,
      <Menu>.appearance, <MenuButton>.appearance, <MenuGroup>.appearance, <MenuGroupLabel>.appearance,
      <MenuItem>.appearance, <MenuItemCheckbox>.appearance, <MenuItemRadio>.appearance, <MenuSeparator>.appearance,
      <Popover>.appearance, <PopoverDisclosure>.appearance, <PopoverDismiss>.appearance, <PopoverHeading>.appearance,
      <Radio>.appearance, <Select>.appearance, <Slot>.appearance, <Spinner>.appearance, <Stack>.appearance,
      <Switch>.appearance, <Tab>.appearance, <TabList>.appearance, <TabPanel>.appearance, <Table>.appearance,
      <Text>.appearance, <Textarea>.appearance, <Theme>.appearance, <Toggle>.appearance, <Toolbar>.appearance,
      <ToolbarInput>.appearance, <ToolbarItem>.appearance, <ToolbarRow>.appearance, <ToolbarSeparator>.appearance,
      <Tooltip>.appearance, <TooltipAnchor>.appearance, <VisuallyHidden>.appearance, AllSlotProps.appearance,
      AllStyleProps.appearance, SharedStyleProps.appearance, StyleProps.pointerEvents
    for: "'auto', 'none', `[${string}]`"
  - of: <Button>.icon, <ComboboxGroup>.label, <Disclosure>.summary, <Field>.description, <Field>.error, <Field>.label,
      <Slottable>.child, <Toggle>.icon, ButtonOptions.icon, ComboboxGroupOptions.label, DisclosureOptions.summary,
      FieldOptions.description, FieldOptions.error, FieldOptions.label, FieldTexts.description, FieldTexts.error,
      FieldTexts.label, ToggleOptions.icon
    for: false, number, string, true
  - of: Vars.borderWidth.none, Vars.borderWidth.thick, Vars.borderWidth.thin, Vars.color.accent, Vars.color.accentSubtle,
      Vars.color.border, Vars.color.borderStrong, Vars.color.canvas, Vars.color.caution, Vars.color.cautionSubtle,
      Vars.color.critical, Vars.color.criticalSubtle, Vars.color.focus, Vars.color.onAccent, Vars.color.onCaution,
      Vars.color.onCritical, Vars.color.onPositive, Vars.color.positive, Vars.color.positiveSubtle, Vars.color.surface,
      Vars.color.surfaceMuted, Vars.color.text, Vars.color.textMuted, Vars.duration.fast, Vars.duration.medium,
      Vars.duration.slow, Vars.easing.enter, Vars.easing.exit, Vars.easing.standard, Vars.fontFamily.body,
      Vars.fontFamily.heading, Vars.fontFamily.mono, Vars.fontSize.large, Vars.fontSize.medium,
      Vars.fontSize.mediumPlus, Vars.fontSize.small, Vars.fontSize.xlarge, Vars.fontSize.xsmall, Vars.fontSize.xxlarge,
      Vars.fontSize.xxxlarge, Vars.fontWeight.bold, Vars.fontWeight.medium, Vars.fontWeight.regular,
      Vars.fontWeight.semibold, Vars.letterSpacing.normal, Vars.letterSpacing.tight, Vars.letterSpacing.wide,
      Vars.lineHeight.large, Vars.lineHeight.medium, Vars.lineHeight.mediumPlus, Vars.lineHeight.small,
      Vars.lineHeight.xlarge, Vars.lineHeight.xsmall, Vars.lineHeight.xxlarge, Vars.lineHeight.xxxlarge,
      Vars.opacity.disabled, Vars.opacity.faint, Vars.opacity.muted, Vars.radius.full, Vars.radius.large,
      Vars.radius.medium, Vars.radius.none, Vars.radius.small, Vars.shadow.large, Vars.shadow.medium, Vars.shadow.none,
      Vars.shadow.small, Vars.size.12, Vars.size.128, Vars.size.16, Vars.size.20, Vars.size.24, Vars.size.32,
      Vars.size.40, Vars.size.48, Vars.size.64, Vars.size.8, Vars.size.80, Vars.size.96, Vars.size.control,
      Vars.size.icon, Vars.size.large, Vars.size.medium, Vars.size.prose, Vars.size.small, Vars.size.xlarge,
      Vars.size.xsmall, Vars.space.large, Vars.space.medium, Vars.space.mediumPlus, Vars.space.none, Vars.space.small,
      Vars.space.smallPlus, Vars.space.xlarge, Vars.space.xlargePlus, Vars.space.xsmall, Vars.space.xsmallPlus,
      Vars.space.xxlarge, Vars.space.xxsmall, Vars.space.xxxlarge
    for: "`var(--${string})`"
  - of: <Columns>.align, <Flex>.align, <Grid>.align, <Inline>.align, <Stack>.align, AlignmentProps.align,
      ColumnsOptions.align, FlexOptions.align, GridOptions.align, InlineOptions.align, StackOptions.align,
      StyleProps.alignItems, StyleProps.alignSelf, StyleProps.justifyItems, StyleProps.justifySelf
    for: "'baseline', 'center', 'end', 'start', 'stretch', `[${string}]`"
  - of: <Flex>.justify, <Grid>.justify, <Inline>.justify, <Stack>.justify, AlignmentProps.justify, FlexOptions.justify,
      GridOptions.justify, InlineOptions.justify, StackOptions.justify, StyleProps.alignContent,
      StyleProps.justifyContent
    for: "'center', 'end', 'space-around', 'space-between', 'space-evenly', 'start', 'stretch', `[${string}]`"
  - of: <Button>.disabled, <Button>.loading, <Checkbox>.indeterminate, <Combobox>.accessibleWhenDisabled,
      <Combobox>.autoFocus, <Combobox>.composite, <Combobox>.disabled, <Combobox>.focusOnMove, <Combobox>.focusable,
      <ComboboxItem>.accessibleWhenDisabled, <ComboboxItem>.autoFocus, <ComboboxItem>.clickOnEnter,
      <ComboboxItem>.clickOnSpace, <ComboboxItem>.disabled, <ComboboxItem>.focusable, <ComboboxItem>.shouldRegisterItem,
      <ComboboxItem>.tabbable, <ComboboxList>.alwaysVisible, <ComboboxPopover>.accessibleWhenDisabled,
      <ComboboxPopover>.alwaysVisible, <ComboboxPopover>.autoFocus, <ComboboxPopover>.disabled,
      <ComboboxPopover>.fitViewport, <ComboboxPopover>.fixed, <ComboboxPopover>.focusable,
      <ComboboxPopover>.hideWhenAnchorHidden, <ComboboxPopover>.modal, <ComboboxPopover>.open,
      <ComboboxPopover>.overlap, <ComboboxPopover>.portal, <ComboboxPopover>.preserveTabOrder,
      <ComboboxPopover>.preventBodyScroll, <ComboboxPopover>.sameWidth, <ComboboxPopover>.slide,
      <ComboboxPopover>.typeahead, <ComboboxPopover>.unmountOnHide, <ComboboxProvider>.compositeElementInFocusOrder,
      <ComboboxProvider>.defaultOpen, <ComboboxProvider>.focusShift, <ComboboxProvider>.includesBaseElement,
      <ComboboxProvider>.inline, <ComboboxProvider>.list, <ComboboxProvider>.open, <ComboboxProvider>.resetValueOnHide,
      <ComboboxProvider>.resetValueOnSelect, <ComboboxProvider>.rtl, <ComboboxProvider>.selectOnMove,
      <ComboboxProvider>.virtualFocus, <Dialog>.accessibleWhenDisabled, <Dialog>.alwaysVisible, <Dialog>.autoFocus,
      <Dialog>.backdrop, <Dialog>.disabled, <Dialog>.focusable, <Dialog>.modal, <Dialog>.open, <Dialog>.portal,
      <Dialog>.preserveTabOrder, <Dialog>.preventBodyScroll, <Dialog>.unmountOnHide,
      <DialogDisclosure>.accessibleWhenDisabled, <DialogDisclosure>.autoFocus, <DialogDisclosure>.clickOnEnter,
      <DialogDisclosure>.clickOnSpace, <DialogDisclosure>.disabled, <DialogDisclosure>.focusable,
      <DialogDismiss>.accessibleWhenDisabled, <DialogDismiss>.autoFocus, <DialogDismiss>.clickOnEnter,
      <DialogDismiss>.clickOnSpace, <DialogDismiss>.disabled, <DialogDismiss>.focusable, <DialogProvider>.defaultOpen,
      <DialogProvider>.open, <Inline>.omitForSingleChild, <Menu>.accessibleWhenDisabled, <Menu>.alwaysVisible,
      <Menu>.autoFocus, <Menu>.composite, <Menu>.disabled, <Menu>.fitViewport, <Menu>.fixed, <Menu>.focusOnMove,
      <Menu>.focusable, <Menu>.hideWhenAnchorHidden, <Menu>.modal, <Menu>.open, <Menu>.overlap, <Menu>.portal,
      <Menu>.preserveTabOrder, <Menu>.preventBodyScroll, <Menu>.sameWidth, <Menu>.slide, <Menu>.typeahead,
      <Menu>.unmountOnHide, <MenuButton>.accessibleWhenDisabled, <MenuButton>.autoFocus, <MenuButton>.clickOnEnter,
      <MenuButton>.clickOnSpace, <MenuButton>.disabled, <MenuButton>.focusable, <MenuButton>.typeahead,
      <MenuItem>.accessibleWhenDisabled, <MenuItem>.autoFocus, <MenuItem>.clickOnEnter, <MenuItem>.clickOnSpace,
      <MenuItem>.disabled, <MenuItem>.focusable, <MenuItem>.shouldRegisterItem, <MenuItem>.tabbable,
      <MenuItemCheckbox>.accessibleWhenDisabled, <MenuItemCheckbox>.autoFocus, <MenuItemCheckbox>.checked,
      <MenuItemCheckbox>.clickOnEnter, <MenuItemCheckbox>.clickOnSpace, <MenuItemCheckbox>.defaultChecked,
      <MenuItemCheckbox>.disabled, <MenuItemCheckbox>.focusable, <MenuItemCheckbox>.shouldRegisterItem,
      <MenuItemCheckbox>.tabbable, <MenuItemRadio>.accessibleWhenDisabled, <MenuItemRadio>.autoFocus,
      <MenuItemRadio>.checked, <MenuItemRadio>.clickOnEnter, <MenuItemRadio>.clickOnSpace,
      <MenuItemRadio>.defaultChecked, <MenuItemRadio>.disabled, <MenuItemRadio>.focusable,
      <MenuItemRadio>.shouldRegisterItem, <MenuItemRadio>.tabbable, <MenuProvider>.compositeElementInFocusOrder,
      <MenuProvider>.defaultOpen, <MenuProvider>.focusShift, <MenuProvider>.includesBaseElement, <MenuProvider>.open,
      <MenuProvider>.rtl, <MenuProvider>.virtualFocus, <Popover>.accessibleWhenDisabled, <Popover>.alwaysVisible,
      <Popover>.autoFocus, <Popover>.disabled, <Popover>.fitViewport, <Popover>.fixed, <Popover>.focusable,
      <Popover>.hideWhenAnchorHidden, <Popover>.modal, <Popover>.open, <Popover>.overlap, <Popover>.portal,
      <Popover>.preserveTabOrder, <Popover>.preventBodyScroll, <Popover>.sameWidth, <Popover>.slide,
      <Popover>.unmountOnHide, <PopoverDisclosure>.accessibleWhenDisabled, <PopoverDisclosure>.autoFocus,
      <PopoverDisclosure>.clickOnEnter, <PopoverDisclosure>.clickOnSpace, <PopoverDisclosure>.disabled,
      <PopoverDisclosure>.focusable, <PopoverDismiss>.accessibleWhenDisabled, <PopoverDismiss>.autoFocus,
      <PopoverDismiss>.clickOnEnter, <PopoverDismiss>.clickOnSpace, <PopoverDismiss>.disabled,
      <PopoverDismiss>.focusable, <PopoverProvider>.defaultOpen, <PopoverProvider>.open, <Stack>.dividers,
      <Stack>.omitForSingleChild, <Tab>.accessibleWhenDisabled, <Tab>.autoFocus, <Tab>.clickOnEnter, <Tab>.clickOnSpace,
      <Tab>.disabled, <Tab>.focusable, <Tab>.shouldRegisterItem, <Tab>.tabbable, <TabList>.accessibleWhenDisabled,
      <TabList>.autoFocus, <TabList>.composite, <TabList>.disabled, <TabList>.focusOnMove, <TabList>.focusable,
      <TabPanel>.accessibleWhenDisabled, <TabPanel>.alwaysVisible, <TabPanel>.autoFocus, <TabPanel>.disabled,
      <TabPanel>.focusable, <TabPanel>.shouldRegisterItem, <TabPanel>.unmountOnHide,
      <TabProvider>.compositeElementInFocusOrder, <TabProvider>.focusShift, <TabProvider>.includesBaseElement,
      <TabProvider>.rtl, <TabProvider>.selectOnMove, <TabProvider>.virtualFocus, <Toggle>.accessibleWhenDisabled,
      <Toggle>.autoFocus, <Toggle>.clickOnEnter, <Toggle>.clickOnSpace, <Toggle>.disabled, <Toggle>.focusable,
      <Toggle>.loading, <Toolbar>.accessibleWhenDisabled, <Toolbar>.autoFocus, <Toolbar>.composite, <Toolbar>.disabled,
      <Toolbar>.focusOnMove, <Toolbar>.focusShift, <Toolbar>.focusable, <Toolbar>.rtl, <Toolbar>.virtualFocus,
      <ToolbarInput>.accessibleWhenDisabled, <ToolbarInput>.autoFocus, <ToolbarInput>.clickOnEnter,
      <ToolbarInput>.clickOnSpace, <ToolbarInput>.disabled, <ToolbarInput>.focusable, <ToolbarInput>.shouldRegisterItem,
      <ToolbarInput>.tabbable, <ToolbarItem>.accessibleWhenDisabled, <ToolbarItem>.autoFocus,
      <ToolbarItem>.clickOnEnter, <ToolbarItem>.clickOnSpace, <ToolbarItem>.disabled, <ToolbarItem>.focusable,
      <ToolbarItem>.shouldRegisterItem, <ToolbarItem>.tabbable, <ToolbarProvider>.compositeElementInFocusOrder,
      <ToolbarProvider>.focusShift, <ToolbarProvider>.includesBaseElement, <ToolbarProvider>.rtl,
      <ToolbarProvider>.virtualFocus, <Tooltip>.accessibleWhenDisabled, <Tooltip>.alwaysVisible, <Tooltip>.autoFocus,
      <Tooltip>.disabled, <Tooltip>.fitViewport, <Tooltip>.fixed, <Tooltip>.focusable, <Tooltip>.hideWhenAnchorHidden,
      <Tooltip>.modal, <Tooltip>.open, <Tooltip>.overlap, <Tooltip>.portal, <Tooltip>.preserveTabOrder,
      <Tooltip>.preventBodyScroll, <Tooltip>.sameWidth, <Tooltip>.slide, <Tooltip>.unmountOnHide,
      <TooltipAnchor>.accessibleWhenDisabled, <TooltipAnchor>.autoFocus, <TooltipAnchor>.disabled,
      <TooltipAnchor>.focusable, <TooltipProvider>.defaultOpen, <TooltipProvider>.open, <VisuallyHidden>.focusable,
      ButtonOptions.disabled, ButtonOptions.loading, CheckboxOptions.indeterminate,
      ComboboxItemOptions.accessibleWhenDisabled, ComboboxItemOptions.autoFocus, ComboboxItemOptions.clickOnEnter,
      ComboboxItemOptions.clickOnSpace, ComboboxItemOptions.disabled, ComboboxItemOptions.focusable,
      ComboboxItemOptions.shouldRegisterItem, ComboboxItemOptions.tabbable, ComboboxListOptions.alwaysVisible,
      ComboboxOptions.accessibleWhenDisabled, ComboboxOptions.autoFocus, ComboboxOptions.composite,
      ComboboxOptions.disabled, ComboboxOptions.focusOnMove, ComboboxOptions.focusable,
      ComboboxPopoverOptions.accessibleWhenDisabled, ComboboxPopoverOptions.alwaysVisible,
      ComboboxPopoverOptions.autoFocus, ComboboxPopoverOptions.disabled, ComboboxPopoverOptions.fitViewport,
      ComboboxPopoverOptions.fixed, ComboboxPopoverOptions.focusable, ComboboxPopoverOptions.hideWhenAnchorHidden,
      ComboboxPopoverOptions.modal, ComboboxPopoverOptions.open, ComboboxPopoverOptions.overlap,
      ComboboxPopoverOptions.portal, ComboboxPopoverOptions.preserveTabOrder, ComboboxPopoverOptions.preventBodyScroll,
      ComboboxPopoverOptions.sameWidth, ComboboxPopoverOptions.slide, ComboboxPopoverOptions.typeahead,
      ComboboxPopoverOptions.unmountOnHide, Config.hideDefaults, DialogDisclosureOptions.accessibleWhenDisabled,
      DialogDisclosureOptions.autoFocus, DialogDisclosureOptions.clickOnEnter, DialogDisclosureOptions.clickOnSpace,
      DialogDisclosureOptions.disabled, DialogDisclosureOptions.focusable, DialogDismissOptions.accessibleWhenDisabled,
      DialogDismissOptions.autoFocus, DialogDismissOptions.clickOnEnter, DialogDismissOptions.clickOnSpace,
      DialogDismissOptions.disabled, DialogDismissOptions.focusable, DialogOptions.accessibleWhenDisabled,
      DialogOptions.alwaysVisible, DialogOptions.autoFocus, DialogOptions.backdrop, DialogOptions.disabled,
      DialogOptions.focusable, DialogOptions.modal, DialogOptions.open, DialogOptions.portal,
      DialogOptions.preserveTabOrder, DialogOptions.preventBodyScroll, DialogOptions.unmountOnHide,
      InlineOptions.omitForSingleChild, MenuButtonOptions.accessibleWhenDisabled, MenuButtonOptions.autoFocus,
      MenuButtonOptions.clickOnEnter, MenuButtonOptions.clickOnSpace, MenuButtonOptions.disabled,
      MenuButtonOptions.focusable, MenuButtonOptions.typeahead, MenuItemCheckboxOptions.accessibleWhenDisabled,
      MenuItemCheckboxOptions.autoFocus, MenuItemCheckboxOptions.checked, MenuItemCheckboxOptions.clickOnEnter,
      MenuItemCheckboxOptions.clickOnSpace, MenuItemCheckboxOptions.defaultChecked, MenuItemCheckboxOptions.disabled,
      MenuItemCheckboxOptions.focusable, MenuItemCheckboxOptions.shouldRegisterItem, MenuItemCheckboxOptions.tabbable,
      MenuItemOptions.accessibleWhenDisabled, MenuItemOptions.autoFocus, MenuItemOptions.clickOnEnter,
      MenuItemOptions.clickOnSpace, MenuItemOptions.disabled, MenuItemOptions.focusable,
      MenuItemOptions.shouldRegisterItem, MenuItemOptions.tabbable, MenuItemRadioOptions.accessibleWhenDisabled,
      MenuItemRadioOptions.autoFocus, MenuItemRadioOptions.checked, MenuItemRadioOptions.clickOnEnter,
      MenuItemRadioOptions.clickOnSpace, MenuItemRadioOptions.defaultChecked, MenuItemRadioOptions.disabled,
      MenuItemRadioOptions.focusable, MenuItemRadioOptions.shouldRegisterItem, MenuItemRadioOptions.tabbable,
      MenuOptions.accessibleWhenDisabled, MenuOptions.alwaysVisible, MenuOptions.autoFocus, MenuOptions.composite,
      MenuOptions.disabled, MenuOptions.fitViewport, MenuOptions.fixed, MenuOptions.focusOnMove, MenuOptions.focusable,
      MenuOptions.hideWhenAnchorHidden, MenuOptions.modal, MenuOptions.open, MenuOptions.overlap, MenuOptions.portal,
      MenuOptions.preserveTabOrder, MenuOptions.preventBodyScroll, MenuOptions.sameWidth, MenuOptions.slide,
      MenuOptions.typeahead, MenuOptions.unmountOnHide, OmissionProps.omitForSingleChild,
      PopoverDisclosureOptions.accessibleWhenDisabled, PopoverDisclosureOptions.autoFocus,
      PopoverDisclosureOptions.clickOnEnter, PopoverDisclosureOptions.clickOnSpace, PopoverDisclosureOptions.disabled,
      PopoverDisclosureOptions.focusable, PopoverDismissOptions.accessibleWhenDisabled, PopoverDismissOptions.autoFocus,
      PopoverDismissOptions.clickOnEnter, PopoverDismissOptions.clickOnSpace, PopoverDismissOptions.disabled,
      PopoverDismissOptions.focusable, PopoverOptions.accessibleWhenDisabled, PopoverOptions.alwaysVisible,
      PopoverOptions.autoFocus, PopoverOptions.disabled, PopoverOptions.fitViewport, PopoverOptions.fixed,
      PopoverOptions.focusable, PopoverOptions.hideWhenAnchorHidden, PopoverOptions.modal, PopoverOptions.open,
      PopoverOptions.overlap, PopoverOptions.portal, PopoverOptions.preserveTabOrder, PopoverOptions.preventBodyScroll,
      PopoverOptions.sameWidth, PopoverOptions.slide, PopoverOptions.unmountOnHide, SheerOptions.compile,
      SheerOptions.listUncompiled, SheerOptions.prune, StackOptions.dividers, StackOptions.omitForSingleChild,
      TabListOptions.accessibleWhenDisabled, TabListOptions.autoFocus, TabListOptions.composite,
      TabListOptions.disabled, TabListOptions.focusOnMove, TabListOptions.focusable, TabOptions.accessibleWhenDisabled,
      TabOptions.autoFocus, TabOptions.clickOnEnter, TabOptions.clickOnSpace, TabOptions.disabled, TabOptions.focusable,
      TabOptions.shouldRegisterItem, TabOptions.tabbable, TabPanelOptions.accessibleWhenDisabled,
      TabPanelOptions.alwaysVisible, TabPanelOptions.autoFocus, TabPanelOptions.disabled, TabPanelOptions.focusable,
      TabPanelOptions.shouldRegisterItem, TabPanelOptions.unmountOnHide, ToggleOptions.accessibleWhenDisabled,
      ToggleOptions.autoFocus, ToggleOptions.clickOnEnter, ToggleOptions.clickOnSpace, ToggleOptions.disabled,
      ToggleOptions.focusable, ToggleOptions.loading, ToolbarItemOptions.accessibleWhenDisabled,
      ToolbarItemOptions.autoFocus, ToolbarItemOptions.clickOnEnter, ToolbarItemOptions.clickOnSpace,
      ToolbarItemOptions.disabled, ToolbarItemOptions.focusable, ToolbarItemOptions.shouldRegisterItem,
      ToolbarItemOptions.tabbable, ToolbarOptions.accessibleWhenDisabled, ToolbarOptions.autoFocus,
      ToolbarOptions.composite, ToolbarOptions.disabled, ToolbarOptions.focusOnMove, ToolbarOptions.focusShift,
      ToolbarOptions.focusable, ToolbarOptions.rtl, ToolbarOptions.virtualFocus,
      TooltipAnchorOptions.accessibleWhenDisabled, TooltipAnchorOptions.autoFocus, TooltipAnchorOptions.disabled,
      TooltipAnchorOptions.focusable, TooltipOptions.accessibleWhenDisabled, TooltipOptions.alwaysVisible,
      TooltipOptions.autoFocus, TooltipOptions.disabled, TooltipOptions.fitViewport, TooltipOptions.fixed,
      TooltipOptions.focusable, TooltipOptions.hideWhenAnchorHidden, TooltipOptions.modal, TooltipOptions.open,
      TooltipOptions.overlap, TooltipOptions.portal, TooltipOptions.preserveTabOrder, TooltipOptions.preventBodyScroll,
      TooltipOptions.sameWidth, TooltipOptions.slide, TooltipOptions.unmountOnHide, VisuallyHiddenOptions.focusable
    for: false, true
  - of: Fraction
    for: "'1/12', '1/2', '1/3', '1/4', '1/5', '1/6', '11/12', '2/3', '2/5', '3/4', '3/5', '4/5', '5/12', '5/6', '7/12'"
  - of: Bracketed, StyleProps.font
    for: "`[${string}]`"
  - of: Sprinkles.display
    for: "'block', 'contents', 'flex', 'grid', 'inline', 'inline-block', 'inline-flex', 'inline-grid', 'none'"
  - of: Sprinkles.containerType
    for: "'inline-size', 'normal', 'size'"
  - of: Sprinkles.containerName, Sprinkles.gridTemplateAreas, Sprinkles.maskImage, Sprinkles.transform
    for: "'none'"
  - of: Sprinkles.visibility
    for: "'hidden', 'visible'"
  - of: Sprinkles.tableLayout
    for: "'auto', 'fixed'"
  - of: Sprinkles.columnGap, Sprinkles.gap, Sprinkles.padding, Sprinkles.paddingBlock, Sprinkles.paddingBottom,
      Sprinkles.paddingInline, Sprinkles.paddingInlineEnd, Sprinkles.paddingInlineStart, Sprinkles.paddingLeft,
      Sprinkles.paddingRight, Sprinkles.paddingTop, Sprinkles.rowGap, Sprinkles.scrollMargin, Sprinkles.scrollMarginTop
    for: "'large', 'medium', 'mediumPlus', 'none', 'small', 'smallPlus', 'xlarge', 'xlargePlus', 'xsmall', 'xsmallPlus',
      'xxlarge', 'xxsmall', 'xxxlarge'"
  - of: Sprinkles.margin, Sprinkles.marginBlock, Sprinkles.marginBottom, Sprinkles.marginInline, Sprinkles.marginInlineEnd,
      Sprinkles.marginInlineStart, Sprinkles.marginLeft, Sprinkles.marginRight, Sprinkles.marginTop
    for: "'-large', '-medium', '-mediumPlus', '-none', '-small', '-smallPlus', '-xlarge', '-xlargePlus', '-xsmall',
      '-xsmallPlus', '-xxlarge', '-xxsmall', '-xxxlarge', 'auto', 'large', 'medium', 'mediumPlus', 'none', 'small',
      'smallPlus', 'xlarge', 'xlargePlus', 'xsmall', 'xsmallPlus', 'xxlarge', 'xxsmall', 'xxxlarge'"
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
    for: "'1/2', '1/3', '1/4', '12', '128', '16', '2/3', '20', '24', '3/4', '32', '40', '48', '64', '8', '80', '96', 'auto',
      'control', 'full', 'icon', 'large', 'medium', 'prose', 'small', 'xlarge', 'xsmall', 0"
  - of: Sprinkles.order
    for: -1, 0, 1, 2, 3
  - of: Sprinkles.gridTemplateColumns, Sprinkles.gridTemplateRows
    for: "'none', 'subgrid', 1, 10, 11, 12, 2, 3, 4, 5, 6, 7, 8, 9"
  - of: Sprinkles.gridAutoFlow
    for: "'column', 'dense', 'row'"
  - of: Sprinkles.gridAutoColumns, Sprinkles.gridAutoRows
    for: "'auto', 'equal'"
  - of: Sprinkles.gridArea
    for: "'auto'"
  - of: Sprinkles.gridColumn, Sprinkles.gridRow
    for: "'auto', 'full', 1, 10, 11, 12, 2, 3, 4, 5, 6, 7, 8, 9"
  - of: Sprinkles.width
    for: "'1/2', '1/3', '1/4', '12', '128', '16', '2/3', '20', '24', '3/4', '32', '40', '48', '64', '8', '80', '96', 'auto',
      'control', 'fit-content', 'full', 'icon', 'large', 'max-content', 'medium', 'min-content', 'prose', 'screen',
      'small', 'xlarge', 'xsmall'"
  - of: Sprinkles.minWidth
    for: "'1/2', '1/3', '1/4', '12', '128', '16', '2/3', '20', '24', '3/4', '32', '40', '48', '64', '8', '80', '96', 'auto',
      'control', 'full', 'icon', 'large', 'max-content', 'medium', 'min-content', 'prose', 'screen', 'small', 'xlarge',
      'xsmall', 0"
  - of: Sprinkles.maxWidth
    for: "'1/2', '1/3', '1/4', '12', '128', '16', '2/3', '20', '24', '3/4', '32', '40', '48', '64', '8', '80', '96',
      'control', 'fit-content', 'full', 'icon', 'large', 'medium', 'none', 'prose', 'screen', 'small', 'xlarge',
      'xsmall'"
  - of: Sprinkles.height
    for: "'1/2', '1/3', '1/4', '12', '128', '16', '2/3', '20', '24', '3/4', '32', '40', '48', '64', '8', '80', '96', 'auto',
      'control', 'fit-content', 'full', 'icon', 'large', 'medium', 'prose', 'screen', 'small', 'xlarge', 'xsmall'"
  - of: Sprinkles.minHeight
    for: "'1/2', '1/3', '1/4', '12', '128', '16', '2/3', '20', '24', '3/4', '32', '40', '48', '64', '8', '80', '96', 'auto',
      'control', 'full', 'icon', 'large', 'medium', 'prose', 'screen', 'small', 'xlarge', 'xsmall', 0"
  - of: Sprinkles.maxHeight
    for: "'1/2', '1/3', '1/4', '12', '128', '16', '2/3', '20', '24', '3/4', '32', '40', '48', '64', '8', '80', '96',
      'control', 'full', 'icon', 'large', 'medium', 'none', 'prose', 'screen', 'small', 'xlarge', 'xsmall'"
  - of: Sprinkles.aspectRatio
    for: "'1/1', '16/9', '3/2', '4/3', 'auto'"
  - of: Sprinkles.objectFit
    for: "'contain', 'cover', 'fill', 'none'"
  - of: Sprinkles.objectPosition, Sprinkles.transformOrigin
    for: "'bottom', 'center', 'left', 'right', 'top'"
  - of: Sprinkles.position
    for: "'absolute', 'fixed', 'relative', 'static', 'sticky'"
  - of: Sprinkles.bottom, Sprinkles.inset, Sprinkles.insetBlock, Sprinkles.insetInline, Sprinkles.insetInlineEnd,
      Sprinkles.insetInlineStart, Sprinkles.left, Sprinkles.right, Sprinkles.top
    for: "'-large', '-medium', '-mediumPlus', '-none', '-small', '-smallPlus', '-xlarge', '-xlargePlus', '-xsmall',
      '-xsmallPlus', '-xxlarge', '-xxsmall', '-xxxlarge', 'auto', 'large', 'medium', 'mediumPlus', 'none', 'small',
      'smallPlus', 'xlarge', 'xlargePlus', 'xsmall', 'xsmallPlus', 'xxlarge', 'xxsmall', 'xxxlarge', 0"
  - of: Sprinkles.zIndex
    for: "'auto', 'base', 'overlay', 'popover', 'raised', 'sticky'"
  - of: Sprinkles.overflow, Sprinkles.overflowX, Sprinkles.overflowY
    for: "'auto', 'clip', 'hidden', 'scroll', 'visible'"
  - of: Sprinkles.overscrollBehavior
    for: "'auto', 'contain', 'none'"
  - of: Sprinkles.background, Sprinkles.borderBottomColor, Sprinkles.borderColor, Sprinkles.borderLeftColor,
      Sprinkles.borderRightColor, Sprinkles.borderTopColor, Sprinkles.color, Sprinkles.outlineColor,
      Sprinkles.textDecorationColor
    for: "'accent', 'accentSubtle', 'border', 'borderStrong', 'canvas', 'caution', 'cautionSubtle', 'critical',
      'criticalSubtle', 'currentColor', 'focus', 'onAccent', 'onCaution', 'onCritical', 'onPositive', 'positive',
      'positiveSubtle', 'surface', 'surfaceMuted', 'text', 'textMuted', 'transparent'"
  - of: Sprinkles.accentColor
    for: "'accent', 'accentSubtle', 'auto', 'border', 'borderStrong', 'canvas', 'caution', 'cautionSubtle', 'critical',
      'criticalSubtle', 'focus', 'onAccent', 'onCaution', 'onCritical', 'onPositive', 'positive', 'positiveSubtle',
      'surface', 'surfaceMuted', 'text', 'textMuted'"
  - of: Sprinkles.borderBlockWidth, Sprinkles.borderBottomWidth, Sprinkles.borderInlineEndWidth,
      Sprinkles.borderInlineStartWidth, Sprinkles.borderInlineWidth, Sprinkles.borderLeftWidth,
      Sprinkles.borderRightWidth, Sprinkles.borderTopWidth, Sprinkles.borderWidth, Sprinkles.outlineWidth
    for: "'none', 'thick', 'thin'"
  - of: Sprinkles.borderStyle, Sprinkles.outlineStyle
    for: "'dashed', 'dotted', 'none', 'solid'"
  - of: Sprinkles.borderBottomLeftRadius, Sprinkles.borderBottomRightRadius, Sprinkles.borderEndEndRadius,
      Sprinkles.borderEndStartRadius, Sprinkles.borderRadius, Sprinkles.borderStartEndRadius,
      Sprinkles.borderStartStartRadius, Sprinkles.borderTopLeftRadius, Sprinkles.borderTopRightRadius
    for: "'full', 'large', 'medium', 'none', 'small'"
  - of: Sprinkles.outline
    for: "'none', 'ring'"
  - of: Sprinkles.outlineOffset
    for: "'-large', '-medium', '-mediumPlus', '-none', '-small', '-smallPlus', '-xlarge', '-xlargePlus', '-xsmall',
      '-xsmallPlus', '-xxlarge', '-xxsmall', '-xxxlarge', 'large', 'medium', 'mediumPlus', 'none', 'small', 'smallPlus',
      'xlarge', 'xlargePlus', 'xsmall', 'xsmallPlus', 'xxlarge', 'xxsmall', 'xxxlarge'"
  - of: Sprinkles.boxShadow
    for: "'large', 'medium', 'none', 'small'"
  - of: Sprinkles.opacity
    for: "'disabled', 'faint', 'muted', 0, 1"
  - of: Sprinkles.filter
    for: "'blur', 'grayscale', 'none'"
  - of: Sprinkles.backdropFilter
    for: "'blur', 'none'"
  - of: Sprinkles.mixBlendMode
    for: "'difference', 'multiply', 'normal', 'overlay', 'screen'"
  - of: Sprinkles.isolation
    for: "'auto', 'isolate'"
  - of: Sprinkles.translate
    for: "'center', 'down', 'none', 'up'"
  - of: Sprinkles.rotate
    for: "'none', -90, 180, 45, 90"
  - of: Sprinkles.scale
    for: "'none', 0.95, 1, 1.05"
  - of: Sprinkles.transition
    for: "'all', 'colors', 'none', 'opacity', 'shadow', 'transform'"
  - of: Sprinkles.animationDelay, Sprinkles.animationDuration, Sprinkles.transitionDuration
    for: "'fast', 'medium', 'slow'"
  - of: Sprinkles.animationTimingFunction, Sprinkles.transitionTimingFunction
    for: "'enter', 'exit', 'linear', 'standard'"
  - of: Sprinkles.animation
    for: "'fadeIn', 'none', 'pulse', 'spin'"
  - of: Sprinkles.animationFillMode
    for: "'backwards', 'both', 'forwards', 'none'"
  - of: Sprinkles.fontFamily
    for: "'body', 'heading', 'mono'"
  - of: Sprinkles.fontSize
    for: "'large', 'medium', 'mediumPlus', 'small', 'xlarge', 'xsmall', 'xxlarge', 'xxxlarge'"
  - of: Sprinkles.fontWeight
    for: "'bold', 'medium', 'regular', 'semibold'"
  - of: Sprinkles.lineHeight
    for: "'large', 'medium', 'mediumPlus', 'small', 'xlarge', 'xsmall', 'xxlarge', 'xxxlarge', 1"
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
  - of: Sprinkles.textDecorationStyle
    for: "'dashed', 'dotted', 'double', 'solid', 'wavy'"
  - of: Sprinkles.textUnderlineOffset
    for: "'auto', 'large', 'medium', 'mediumPlus', 'none', 'small', 'smallPlus', 'xlarge', 'xlargePlus', 'xsmall',
      'xsmallPlus', 'xxlarge', 'xxsmall', 'xxxlarge'"
  - of: Sprinkles.textOverflow
    for: "'clip', 'ellipsis'"
  - of: Sprinkles.wordBreak
    for: "'break-all', 'break-word', 'keep-all', 'normal'"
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
  - of: Sprinkles.listStylePosition
    for: "'inside', 'outside'"
  - of: Sprinkles.cursor
    for: "'auto', 'default', 'grab', 'move', 'not-allowed', 'pointer', 'text', 'wait'"
  - of: Sprinkles.appearance, Sprinkles.pointerEvents
    for: "'auto', 'none'"
  - of: Sprinkles.userSelect
    for: "'all', 'auto', 'none', 'text'"
  - of: Sprinkles.resize
    for: "'both', 'horizontal', 'none', 'vertical'"
  - of: StyleProps.fontFamily
    for: "'body', 'heading', 'mono', `[${string}]`"
  - of: <Heading>.size, <Link>.size, <Text>.size, HeadingOptions.size, LinkOptions.size, StyleProps.fontSize,
      TextOptions.size
    for: "'large', 'medium', 'mediumPlus', 'small', 'xlarge', 'xsmall', 'xxlarge', 'xxxlarge', `[${string}]`"
  - of: StyleProps.fontWeight
    for: "'bold', 'medium', 'regular', 'semibold', `[${string}]`"
  - of: StyleProps.lineHeight
    for: "'large', 'medium', 'mediumPlus', 'small', 'xlarge', 'xsmall', 'xxlarge', 'xxxlarge', 1, `[${string}]`"
  - of: StyleProps.letterSpacing
    for: "'normal', 'tight', 'wide', `[${string}]`"
  - of: StyleProps.zIndex
    for: "'auto', 'base', 'overlay', 'popover', 'raised', 'sticky', `[${string}]`"
  - of: StyleProps.opacity
    for: "'disabled', 'faint', 'muted', 0, 1, `[${string}]`"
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
    for: "'-large', '-medium', '-mediumPlus', '-none', '-small', '-smallPlus', '-xlarge', '-xlargePlus', '-xsmall',
      '-xsmallPlus', '-xxlarge', '-xxsmall', '-xxxlarge', 'auto', 'large', 'medium', 'mediumPlus', 'none', 'small',
      'smallPlus', 'xlarge', 'xlargePlus', 'xsmall', 'xsmallPlus', 'xxlarge', 'xxsmall', 'xxxlarge', `[${string}]`"
  - of: <Flex>.direction, FlexOptions.direction, StyleProps.flexDirection
    for: "'column', 'column-reverse', 'row', 'row-reverse', `[${string}]`"
  - of: StyleProps.flexWrap
    for: "'nowrap', 'wrap', 'wrap-reverse', `[${string}]`"
  - of: StyleProps.flex
    for: "'auto', 'none', 1, `[${string}]`"
  - of: StyleProps.flexGrow, StyleProps.flexShrink
    for: 0, 1, `[${string}]`
  - of: StyleProps.flexBasis
    for: "'1/2', '1/3', '1/4', '12', '128', '16', '2/3', '20', '24', '3/4', '32', '40', '48', '64', '8', '80', '96', 'auto',
      'control', 'full', 'icon', 'large', 'medium', 'prose', 'small', 'xlarge', 'xsmall', 0, `[${string}]`"
  - of: StyleProps.order
    for: -1, 0, 1, 2, 3, `[${string}]`
  - of: <Grid>.columns, <Grid>.rows, GridOptions.columns, GridOptions.rows, StyleProps.gridTemplateColumns,
      StyleProps.gridTemplateRows
    for: "'none', 'subgrid', 1, 10, 11, 12, 2, 3, 4, 5, 6, 7, 8, 9, `[${string}]`"
  - of: <Grid>.flow, GridOptions.flow, StyleProps.gridAutoFlow
    for: "'column', 'dense', 'row', `[${string}]`"
  - of: StyleProps.gridAutoColumns, StyleProps.gridAutoRows
    for: "'auto', 'equal', `[${string}]`"
  - of: StyleProps.gridArea
    for: "'auto', `[${string}]`"
  - of: StyleProps.gridColumn, StyleProps.gridRow
    for: "'auto', 'full', 1, 10, 11, 12, 2, 3, 4, 5, 6, 7, 8, 9, `[${string}]`"
  - of: StyleProps.width
    for: "'1/2', '1/3', '1/4', '12', '128', '16', '2/3', '20', '24', '3/4', '32', '40', '48', '64', '8', '80', '96', 'auto',
      'control', 'fit-content', 'full', 'icon', 'large', 'max-content', 'medium', 'min-content', 'prose', 'screen',
      'small', 'xlarge', 'xsmall', `[${string}]`, number"
  - of: StyleProps.minWidth
    for: "'1/2', '1/3', '1/4', '12', '128', '16', '2/3', '20', '24', '3/4', '32', '40', '48', '64', '8', '80', '96', 'auto',
      'control', 'full', 'icon', 'large', 'max-content', 'medium', 'min-content', 'prose', 'screen', 'small', 'xlarge',
      'xsmall', 0, `[${string}]`"
  - of: StyleProps.maxWidth
    for: "'1/2', '1/3', '1/4', '12', '128', '16', '2/3', '20', '24', '3/4', '32', '40', '48', '64', '8', '80', '96',
      'control', 'fit-content', 'full', 'icon', 'large', 'medium', 'none', 'prose', 'screen', 'small', 'xlarge',
      'xsmall', `[${string}]`"
  - of: StyleProps.height
    for: "'1/2', '1/3', '1/4', '12', '128', '16', '2/3', '20', '24', '3/4', '32', '40', '48', '64', '8', '80', '96', 'auto',
      'control', 'fit-content', 'full', 'icon', 'large', 'medium', 'prose', 'screen', 'small', 'xlarge', 'xsmall',
      `[${string}]`, number"
  - of: StyleProps.minHeight
    for: "'1/2', '1/3', '1/4', '12', '128', '16', '2/3', '20', '24', '3/4', '32', '40', '48', '64', '8', '80', '96', 'auto',
      'control', 'full', 'icon', 'large', 'medium', 'prose', 'screen', 'small', 'xlarge', 'xsmall', 0, `[${string}]`"
  - of: StyleProps.maxHeight
    for: "'1/2', '1/3', '1/4', '12', '128', '16', '2/3', '20', '24', '3/4', '32', '40', '48', '64', '8', '80', '96',
      'control', 'full', 'icon', 'large', 'medium', 'none', 'prose', 'screen', 'small', 'xlarge', 'xsmall',
      `[${string}]`"
  - of: StyleProps.aspectRatio
    for: "'1/1', '16/9', '3/2', '4/3', 'auto', `[${string}]`"
  - of: StyleProps.objectFit
    for: "'contain', 'cover', 'fill', 'none', `[${string}]`"
  - of: StyleProps.position
    for: "'absolute', 'fixed', 'relative', 'static', 'sticky', `[${string}]`"
  - of: StyleProps.overflow, StyleProps.overflowX, StyleProps.overflowY
    for: "'auto', 'clip', 'hidden', 'scroll', 'visible', `[${string}]`"
  - of: StyleProps.boxShadow
    for: "'large', 'medium', 'none', 'small', `[${string}]`"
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
  - of: StyleProps.userSelect
    for: "'all', 'auto', 'none', 'text', `[${string}]`"
  - of: ThemeName
    for: "'default'"
  - of: Breakpoint
    for: "'desktop', 'tablet', 'wide'"
  - of: Scale
    for: "'borderWidth', 'color', 'duration', 'easing', 'font', 'fontFamily', 'fontSize', 'fontWeight', 'letterSpacing',
      'lineHeight', 'opacity', 'radius', 'shadow', 'size', 'space', 'zIndex'"
  - of: <Badge>.variant, BadgeOptions.variant
    for: "'outline', 'soft', 'solid'"
  - of: <Badge>.size, <Button>.size, <Spinner>.size, <Table>.size, <Textarea>.size, <Toggle>.size, BadgeOptions.size,
      ButtonOptions.size, SpinnerOptions.size, TableOptions.size, TextareaOptions.size, ToggleOptions.size
    for: "'large', 'medium', 'small'"
  - of: <Button>.variant, <Toggle>.variant, ButtonOptions.variant, ToggleOptions.variant
    for: "'ghost', 'outline', 'soft', 'solid'"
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
    for: "'12', '128', '16', '20', '24', '32', '40', '48', '64', '8', '80', '96', 'control', 'icon', 'large', 'medium',
      'prose', 'small', 'xlarge', 'xsmall', `[${string}]`"
  - of: <Heading>.level, HeadingOptions.level
    for: 1, 2, 3, 4, 5, 6
  - of: <Input>.size, <Select>.size, InputOptions.size, SelectOptions.size
    for: "'large', 'medium', 'small', number"
  - of: <Link>.variant, LinkOptions.variant
    for: "'plain', 'underline'"
  - of: <Stack>.direction, StackOptions.direction
    for: "'column', 'row'"
  - of: <Table>.variant, TableOptions.variant
    for: "'lines', 'striped'"
  - of: <ComboboxProvider>.animated, <DialogProvider>.animated, <MenuProvider>.animated, <PopoverProvider>.animated,
      <Text>.truncate, <TooltipProvider>.animated, TextOptions.truncate
    for: false, number, true
  - of: <Theme>.name, ThemeOptions.name
    for: "'default', 'default'[], false[]"
  - of: <CheckboxProvider>.setValue, <Combobox>.getAutoSelectId, <Combobox>.onFocusVisible,
      <Combobox>.unstable_scrollIntoView, <ComboboxItem>.getItem, <ComboboxItem>.onFocusVisible,
      <ComboboxItem>.unstable_scrollIntoView, <ComboboxPopover>.getAnchorRect, <ComboboxPopover>.getPersistentElements,
      <ComboboxPopover>.onClose, <ComboboxPopover>.onFocusVisible, <ComboboxPopover>.portalElement,
      <ComboboxPopover>.portalRef, <ComboboxPopover>.updatePosition, <ComboboxProvider>.match,
      <ComboboxProvider>.setActiveId, <ComboboxProvider>.setInputValue, <ComboboxProvider>.setItems,
      <ComboboxProvider>.setMounted, <ComboboxProvider>.setOpen, <ComboboxProvider>.setSelectedValue,
      <ComboboxProvider>.setValue, <Dialog>.getPersistentElements, <Dialog>.onClose, <Dialog>.onFocusVisible,
      <Dialog>.portalElement, <Dialog>.portalRef, <DialogDisclosure>.onFocusVisible, <DialogDismiss>.onFocusVisible,
      <DialogProvider>.setMounted, <DialogProvider>.setOpen, <Menu>.getAnchorRect, <Menu>.getPersistentElements,
      <Menu>.onClose, <Menu>.onFocusVisible, <Menu>.portalElement, <Menu>.portalRef, <Menu>.unstable_scrollIntoView,
      <Menu>.updatePosition, <MenuButton>.onFocusVisible, <MenuItem>.getItem, <MenuItem>.onFocusVisible,
      <MenuItem>.unstable_scrollIntoView, <MenuItemCheckbox>.getItem, <MenuItemCheckbox>.onChange,
      <MenuItemCheckbox>.onFocusVisible, <MenuItemCheckbox>.unstable_scrollIntoView, <MenuItemRadio>.getItem,
      <MenuItemRadio>.onChange, <MenuItemRadio>.onFocusVisible, <MenuItemRadio>.unstable_scrollIntoView,
      <MenuProvider>.setActiveId, <MenuProvider>.setItems, <MenuProvider>.setMounted, <MenuProvider>.setOpen,
      <MenuProvider>.setValues, <Popover>.getAnchorRect, <Popover>.getPersistentElements, <Popover>.onClose,
      <Popover>.onFocusVisible, <Popover>.portalElement, <Popover>.portalRef, <Popover>.updatePosition,
      <PopoverDisclosure>.onFocusVisible, <PopoverDismiss>.onFocusVisible, <PopoverProvider>.setMounted,
      <PopoverProvider>.setOpen, <Tab>.getItem, <Tab>.onFocusVisible, <Tab>.unstable_scrollIntoView,
      <TabList>.onFocusVisible, <TabList>.unstable_scrollIntoView, <TabPanel>.getItem, <TabPanel>.onFocusVisible,
      <TabPanel>.scrollElement, <TabProvider>.setActiveId, <TabProvider>.setItems, <TabProvider>.setSelectedId,
      <Toggle>.onChange, <Toggle>.onFocusVisible, <Toggle>.store.getState, <Toggle>.store.setState,
      <Toggle>.store.setValue, <Toggle>.store.useState, <Toolbar>.onFocusVisible, <Toolbar>.setActiveId,
      <Toolbar>.unstable_scrollIntoView, <ToolbarInput>.getItem, <ToolbarInput>.onFocusVisible,
      <ToolbarInput>.unstable_scrollIntoView, <ToolbarItem>.getItem, <ToolbarItem>.onFocusVisible,
      <ToolbarItem>.unstable_scrollIntoView, <ToolbarProvider>.setActiveId, <ToolbarProvider>.setItems,
      <Tooltip>.getAnchorRect, <Tooltip>.getPersistentElements, <Tooltip>.onClose, <Tooltip>.onFocusVisible,
      <Tooltip>.portalElement, <Tooltip>.portalRef, <Tooltip>.updatePosition, <TooltipAnchor>.onFocusVisible,
      <TooltipProvider>.setMounted, <TooltipProvider>.setOpen, CheckboxStore.getState, CheckboxStore.setState,
      CheckboxStore.setValue, CheckboxStore.useState, CheckedOptions.onChange, CheckedOptions.store.getState,
      CheckedOptions.store.setState, CheckedOptions.store.setValue, CheckedOptions.store.useState,
      ComboboxItemOptions.getItem, ComboboxItemOptions.onFocusVisible, ComboboxItemOptions.unstable_scrollIntoView,
      ComboboxOptions.getAutoSelectId, ComboboxOptions.onFocusVisible, ComboboxOptions.unstable_scrollIntoView,
      ComboboxPopoverOptions.getAnchorRect, ComboboxPopoverOptions.getPersistentElements,
      ComboboxPopoverOptions.onClose, ComboboxPopoverOptions.onFocusVisible, ComboboxPopoverOptions.portalElement,
      ComboboxPopoverOptions.portalRef, ComboboxPopoverOptions.updatePosition, ComboboxStore.down, ComboboxStore.first,
      ComboboxStore.getState, ComboboxStore.hide, ComboboxStore.item, ComboboxStore.last, ComboboxStore.move,
      ComboboxStore.next, ComboboxStore.previous, ComboboxStore.registerItem, ComboboxStore.renderItem,
      ComboboxStore.resetInputValue, ComboboxStore.resetValue, ComboboxStore.setActiveId,
      ComboboxStore.setAnchorElement, ComboboxStore.setArrowElement, ComboboxStore.setBaseElement,
      ComboboxStore.setCompositeElement, ComboboxStore.setContentElement, ComboboxStore.setDisclosureElement,
      ComboboxStore.setInputElement, ComboboxStore.setInputValue, ComboboxStore.setLabelElement, ComboboxStore.setOpen,
      ComboboxStore.setPopoverElement, ComboboxStore.setSelectElement, ComboboxStore.setSelectLabelElement,
      ComboboxStore.setSelectedValue, ComboboxStore.setState, ComboboxStore.setValue, ComboboxStore.show,
      ComboboxStore.stopAnimation, ComboboxStore.toggle, ComboboxStore.unstable_onHideRequest,
      ComboboxStore.unstable_requestHide, ComboboxStore.up, ComboboxStore.useState, ComposedRef,
      DialogDisclosureOptions.onFocusVisible, DialogDismissOptions.onFocusVisible, DialogOptions.getPersistentElements,
      DialogOptions.onClose, DialogOptions.onFocusVisible, DialogOptions.portalElement, DialogOptions.portalRef,
      DialogStore.getState, DialogStore.hide, DialogStore.setContentElement, DialogStore.setDisclosureElement,
      DialogStore.setOpen, DialogStore.setState, DialogStore.show, DialogStore.stopAnimation, DialogStore.toggle,
      DialogStore.unstable_onHideRequest, DialogStore.unstable_requestHide, DialogStore.useState,
      MenuButtonOptions.onFocusVisible, MenuItemCheckboxOptions.getItem, MenuItemCheckboxOptions.onChange,
      MenuItemCheckboxOptions.onFocusVisible, MenuItemCheckboxOptions.unstable_scrollIntoView, MenuItemOptions.getItem,
      MenuItemOptions.onFocusVisible, MenuItemOptions.unstable_scrollIntoView, MenuItemRadioOptions.getItem,
      MenuItemRadioOptions.onChange, MenuItemRadioOptions.onFocusVisible, MenuItemRadioOptions.unstable_scrollIntoView,
      MenuOptions.getAnchorRect, MenuOptions.getPersistentElements, MenuOptions.onClose, MenuOptions.onFocusVisible,
      MenuOptions.portalElement, MenuOptions.portalRef, MenuOptions.unstable_scrollIntoView, MenuOptions.updatePosition,
      MenuStore.down, MenuStore.first, MenuStore.getState, MenuStore.hide, MenuStore.hideAll, MenuStore.item,
      MenuStore.last, MenuStore.move, MenuStore.next, MenuStore.previous, MenuStore.registerItem, MenuStore.renderItem,
      MenuStore.setActiveId, MenuStore.setAnchorElement, MenuStore.setArrowElement, MenuStore.setAutoFocusOnShow,
      MenuStore.setBaseElement, MenuStore.setCompositeElement, MenuStore.setContentElement,
      MenuStore.setDisclosureElement, MenuStore.setInitialFocus, MenuStore.setOpen, MenuStore.setPopoverElement,
      MenuStore.setState, MenuStore.setValue, MenuStore.setValues, MenuStore.show, MenuStore.stopAnimation,
      MenuStore.toggle, MenuStore.unstable_onHideRequest, MenuStore.unstable_requestHide, MenuStore.up,
      MenuStore.useState, PopoverDisclosureOptions.onFocusVisible, PopoverDismissOptions.onFocusVisible,
      PopoverOptions.getAnchorRect, PopoverOptions.getPersistentElements, PopoverOptions.onClose,
      PopoverOptions.onFocusVisible, PopoverOptions.portalElement, PopoverOptions.portalRef,
      PopoverOptions.updatePosition, PopoverStore.getState, PopoverStore.hide, PopoverStore.setAnchorElement,
      PopoverStore.setArrowElement, PopoverStore.setContentElement, PopoverStore.setDisclosureElement,
      PopoverStore.setOpen, PopoverStore.setPopoverElement, PopoverStore.setState, PopoverStore.show,
      PopoverStore.stopAnimation, PopoverStore.toggle, PopoverStore.unstable_onHideRequest,
      PopoverStore.unstable_requestHide, PopoverStore.useState, PropsFunction, RenderFunction, SlotComponent,
      TabListOptions.onFocusVisible, TabListOptions.unstable_scrollIntoView, TabOptions.getItem,
      TabOptions.onFocusVisible, TabOptions.unstable_scrollIntoView, TabPanelOptions.getItem,
      TabPanelOptions.onFocusVisible, TabPanelOptions.scrollElement, TabStore.down, TabStore.first, TabStore.getState,
      TabStore.item, TabStore.last, TabStore.move, TabStore.next, TabStore.panel, TabStore.previous,
      TabStore.registerItem, TabStore.renderItem, TabStore.select, TabStore.setActiveId, TabStore.setBaseElement,
      TabStore.setCompositeElement, TabStore.setSelectedId, TabStore.setState, TabStore.up, TabStore.useState,
      ToggleOptions.onChange, ToggleOptions.onFocusVisible, ToggleOptions.store.getState, ToggleOptions.store.setState,
      ToggleOptions.store.setValue, ToggleOptions.store.useState, ToolbarItemOptions.getItem,
      ToolbarItemOptions.onFocusVisible, ToolbarItemOptions.unstable_scrollIntoView, ToolbarOptions.onFocusVisible,
      ToolbarOptions.setActiveId, ToolbarOptions.unstable_scrollIntoView, ToolbarStore.down, ToolbarStore.first,
      ToolbarStore.getState, ToolbarStore.item, ToolbarStore.last, ToolbarStore.move, ToolbarStore.next,
      ToolbarStore.previous, ToolbarStore.registerItem, ToolbarStore.renderItem, ToolbarStore.setActiveId,
      ToolbarStore.setBaseElement, ToolbarStore.setCompositeElement, ToolbarStore.setState, ToolbarStore.up,
      ToolbarStore.useState, TooltipAnchorOptions.onFocusVisible, TooltipOptions.getAnchorRect,
      TooltipOptions.getPersistentElements, TooltipOptions.onClose, TooltipOptions.onFocusVisible,
      TooltipOptions.portalElement, TooltipOptions.portalRef, TooltipOptions.updatePosition, TooltipStore.getState,
      TooltipStore.hide, TooltipStore.setAnchorElement, TooltipStore.setArrowElement, TooltipStore.setAutoFocusOnShow,
      TooltipStore.setContentElement, TooltipStore.setDisclosureElement, TooltipStore.setOpen,
      TooltipStore.setPopoverElement, TooltipStore.setState, TooltipStore.show, TooltipStore.stopAnimation,
      TooltipStore.toggle, TooltipStore.unstable_onHideRequest, TooltipStore.unstable_requestHide, TooltipStore.useState
    for: a function
  - of: <ComboboxProvider>.orientation, <MenuProvider>.orientation, <TabProvider>.orientation, <Toolbar>.orientation,
      <ToolbarProvider>.orientation, ToolbarOptions.orientation
    for: "'both', 'horizontal', 'vertical'"
  - of: <ComboboxProvider>.focusLoop, <ComboboxProvider>.focusWrap, <MenuProvider>.focusLoop, <MenuProvider>.focusWrap,
      <TabProvider>.focusLoop, <TabProvider>.focusWrap, <Toolbar>.focusLoop, <Toolbar>.focusWrap,
      <ToolbarProvider>.focusLoop, <ToolbarProvider>.focusWrap, ToolbarOptions.focusLoop, ToolbarOptions.focusWrap
    for: "'both', 'horizontal', 'vertical', false, true"
  - of: <Combobox>.blurActiveItemOnClick, <Combobox>.moveOnKeyPress, <Combobox>.setValueOnChange,
      <Combobox>.setValueOnClick, <Combobox>.showOnChange, <Combobox>.showOnClick, <Combobox>.showOnKeyDown,
      <Combobox>.showOnKeyPress, <Combobox>.showOnMouseDown, <ComboboxItem>.blurOnHoverEnd, <ComboboxItem>.focusOnHover,
      <ComboboxItem>.hideOnClick, <ComboboxItem>.moveOnKeyPress, <ComboboxItem>.preventScrollOnKeyDown,
      <ComboboxItem>.resetValueOnSelect, <ComboboxItem>.selectValueOnClick, <ComboboxItem>.setValueOnClick,
      <ComboboxPopover>.autoFocusOnHide, <ComboboxPopover>.autoFocusOnShow, <ComboboxPopover>.hideOnEscape,
      <ComboboxPopover>.hideOnInteractOutside, <ComboboxPopover>.resetOnEscape, <Dialog>.autoFocusOnHide,
      <Dialog>.autoFocusOnShow, <Dialog>.hideOnEscape, <Dialog>.hideOnInteractOutside, <DialogDisclosure>.toggleOnClick,
      <Menu>.autoFocusOnHide, <Menu>.autoFocusOnShow, <Menu>.disablePointerEventsOnApproach, <Menu>.hideOnEscape,
      <Menu>.hideOnHoverOutside, <Menu>.hideOnInteractOutside, <Menu>.moveOnKeyPress, <MenuButton>.showOnHover,
      <MenuButton>.toggleOnClick, <MenuButton>.unstable_showOnHoverWhenDisabled, <MenuItem>.blurOnHoverEnd,
      <MenuItem>.focusOnHover, <MenuItem>.hideOnClick, <MenuItem>.moveOnKeyPress, <MenuItem>.preventScrollOnKeyDown,
      <MenuItemCheckbox>.blurOnHoverEnd, <MenuItemCheckbox>.focusOnHover, <MenuItemCheckbox>.hideOnClick,
      <MenuItemCheckbox>.moveOnKeyPress, <MenuItemCheckbox>.preventScrollOnKeyDown, <MenuItemRadio>.blurOnHoverEnd,
      <MenuItemRadio>.focusOnHover, <MenuItemRadio>.hideOnClick, <MenuItemRadio>.moveOnKeyPress,
      <MenuItemRadio>.preventScrollOnKeyDown, <Popover>.autoFocusOnHide, <Popover>.autoFocusOnShow,
      <Popover>.hideOnEscape, <Popover>.hideOnInteractOutside, <PopoverDisclosure>.toggleOnClick, <Tab>.moveOnKeyPress,
      <Tab>.preventScrollOnKeyDown, <TabList>.moveOnKeyPress, <Toolbar>.moveOnKeyPress, <ToolbarInput>.moveOnKeyPress,
      <ToolbarInput>.preventScrollOnKeyDown, <ToolbarItem>.moveOnKeyPress, <ToolbarItem>.preventScrollOnKeyDown,
      <Tooltip>.autoFocusOnHide, <Tooltip>.autoFocusOnShow, <Tooltip>.disablePointerEventsOnApproach,
      <Tooltip>.hideOnEscape, <Tooltip>.hideOnHoverOutside, <Tooltip>.hideOnInteractOutside,
      <TooltipAnchor>.hideOnClick, <TooltipAnchor>.hoverOnScroll, <TooltipAnchor>.showOnHover,
      <TooltipAnchor>.unstable_showOnHoverWhenDisabled, ComboboxItemOptions.blurOnHoverEnd,
      ComboboxItemOptions.focusOnHover, ComboboxItemOptions.hideOnClick, ComboboxItemOptions.moveOnKeyPress,
      ComboboxItemOptions.preventScrollOnKeyDown, ComboboxItemOptions.resetValueOnSelect,
      ComboboxItemOptions.selectValueOnClick, ComboboxItemOptions.setValueOnClick,
      ComboboxOptions.blurActiveItemOnClick, ComboboxOptions.moveOnKeyPress, ComboboxOptions.setValueOnChange,
      ComboboxOptions.setValueOnClick, ComboboxOptions.showOnChange, ComboboxOptions.showOnClick,
      ComboboxOptions.showOnKeyDown, ComboboxOptions.showOnKeyPress, ComboboxOptions.showOnMouseDown,
      ComboboxPopoverOptions.autoFocusOnHide, ComboboxPopoverOptions.autoFocusOnShow,
      ComboboxPopoverOptions.hideOnEscape, ComboboxPopoverOptions.hideOnInteractOutside,
      ComboboxPopoverOptions.resetOnEscape, DialogDisclosureOptions.toggleOnClick, DialogOptions.autoFocusOnHide,
      DialogOptions.autoFocusOnShow, DialogOptions.hideOnEscape, DialogOptions.hideOnInteractOutside,
      MenuButtonOptions.showOnHover, MenuButtonOptions.toggleOnClick,
      MenuButtonOptions.unstable_showOnHoverWhenDisabled, MenuItemCheckboxOptions.blurOnHoverEnd,
      MenuItemCheckboxOptions.focusOnHover, MenuItemCheckboxOptions.hideOnClick, MenuItemCheckboxOptions.moveOnKeyPress,
      MenuItemCheckboxOptions.preventScrollOnKeyDown, MenuItemOptions.blurOnHoverEnd, MenuItemOptions.focusOnHover,
      MenuItemOptions.hideOnClick, MenuItemOptions.moveOnKeyPress, MenuItemOptions.preventScrollOnKeyDown,
      MenuItemRadioOptions.blurOnHoverEnd, MenuItemRadioOptions.focusOnHover, MenuItemRadioOptions.hideOnClick,
      MenuItemRadioOptions.moveOnKeyPress, MenuItemRadioOptions.preventScrollOnKeyDown, MenuOptions.autoFocusOnHide,
      MenuOptions.autoFocusOnShow, MenuOptions.disablePointerEventsOnApproach, MenuOptions.hideOnEscape,
      MenuOptions.hideOnHoverOutside, MenuOptions.hideOnInteractOutside, MenuOptions.moveOnKeyPress,
      PopoverDisclosureOptions.toggleOnClick, PopoverOptions.autoFocusOnHide, PopoverOptions.autoFocusOnShow,
      PopoverOptions.hideOnEscape, PopoverOptions.hideOnInteractOutside, TabListOptions.moveOnKeyPress,
      TabOptions.moveOnKeyPress, TabOptions.preventScrollOnKeyDown, ToolbarItemOptions.moveOnKeyPress,
      ToolbarItemOptions.preventScrollOnKeyDown, ToolbarOptions.moveOnKeyPress, TooltipAnchorOptions.hideOnClick,
      TooltipAnchorOptions.hoverOnScroll, TooltipAnchorOptions.showOnHover,
      TooltipAnchorOptions.unstable_showOnHoverWhenDisabled, TooltipOptions.autoFocusOnHide,
      TooltipOptions.autoFocusOnShow, TooltipOptions.disablePointerEventsOnApproach, TooltipOptions.hideOnEscape,
      TooltipOptions.hideOnHoverOutside, TooltipOptions.hideOnInteractOutside
    for: a function, false, true
  - of: <Combobox>.showMinLength, <ComboboxPopover>.arrowPadding, <ComboboxPopover>.gutter,
      <ComboboxPopover>.overflowPadding, <ComboboxPopover>.shift, <ComboboxProvider>.columns,
      <ComboboxProvider>.minValueLength, <Menu>.arrowPadding, <Menu>.gutter, <Menu>.overflowPadding, <Menu>.shift,
      <MenuProvider>.hideTimeout, <MenuProvider>.showTimeout, <MenuProvider>.timeout, <Popover>.arrowPadding,
      <Popover>.gutter, <Popover>.overflowPadding, <Popover>.shift, <Tooltip>.arrowPadding, <Tooltip>.gutter,
      <Tooltip>.overflowPadding, <Tooltip>.shift, <TooltipProvider>.hideTimeout, <TooltipProvider>.showTimeout,
      <TooltipProvider>.skipTimeout, <TooltipProvider>.timeout, ComboboxOptions.showMinLength,
      ComboboxPopoverOptions.arrowPadding, ComboboxPopoverOptions.gutter, ComboboxPopoverOptions.overflowPadding,
      ComboboxPopoverOptions.shift, MenuOptions.arrowPadding, MenuOptions.gutter, MenuOptions.overflowPadding,
      MenuOptions.shift, PopoverOptions.arrowPadding, PopoverOptions.gutter, PopoverOptions.overflowPadding,
      PopoverOptions.shift, TooltipOptions.arrowPadding, TooltipOptions.gutter, TooltipOptions.overflowPadding,
      TooltipOptions.shift
    for: number
  - of: <ComboboxPopover>.flip, <Menu>.flip, <Popover>.flip, <Tooltip>.flip, ComboboxPopoverOptions.flip, MenuOptions.flip,
      PopoverOptions.flip, TooltipOptions.flip
    for: false, string, true
  - of: <ComboboxPopover>.backdrop, <Menu>.backdrop, <Popover>.backdrop, <Tooltip>.backdrop,
      ComboboxPopoverOptions.backdrop, MenuOptions.backdrop, PopoverOptions.backdrop, TooltipOptions.backdrop
    for: "'abbr', 'address', 'article', 'aside', 'b', 'bdi', 'bdo', 'big', 'caption', 'center', 'cite', 'code', 'dd', 'dfn',
      'div', 'dt', 'em', 'figcaption', 'figure', 'footer', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'head', 'header',
      'hgroup', 'i', 'kbd', 'keygen', 'main', 'mark', 'menu', 'menuitem', 'nav', 'noindex', 'noscript', 'p', 'picture',
      'rp', 'rt', 'ruby', 's', 'samp', 'search', 'section', 'small', 'span', 'strong', 'sub', 'summary', 'sup', 'u',
      'var', 'wbr', 'webview', a function, false, true"
  - of: <MenuItemCheckbox>.value, MenuItemCheckboxOptions.value
    for: number, string, string[]
  - of: <ComboboxProvider>.placement, <MenuProvider>.placement, <PopoverProvider>.placement, <TooltipProvider>.placement
    for: "'bottom', 'bottom-end', 'bottom-start', 'left', 'left-end', 'left-start', 'right', 'right-end', 'right-start',
      'top', 'top-end', 'top-start'"
  - of: <Combobox>.autoComplete, ComboboxOptions.autoComplete
    for: "'both', 'inline', 'list', 'none'"
  - of: <Combobox>.autoSelect, <ComboboxProvider>.autoSelect, ComboboxOptions.autoSelect
    for: "'always', false, true"
  - of: <ComboboxProvider>.values, Config.defaultThemes, Config.keep, Config.sets, SheerOptions.content
    for: string[]
  - of: <ComboboxProvider>.limit
    for: false, number
  - of: <ComboboxProvider>.announce
    for: a function, false
  - of: <ComboboxProvider>.defaultSelectedValue, <ComboboxProvider>.selectedValue, Config.sources, FontValue.fontFamily,
      SheerOptions.sources
    for: string, string[]
  - of: <TooltipProvider>.type
    for: "'description', 'label'"
  - of: <TabPanel>.scrollRestoration, TabPanelOptions.scrollRestoration
    for: "'reset', false, true"
  - of: <CheckboxProvider>.defaultValue, <CheckboxProvider>.value
    for: false, number, number[], string, string[], true
  - of: <Toggle>.checked, <Toggle>.defaultChecked, CheckedOptions.checked, CheckedOptions.defaultChecked,
      ToggleOptions.checked, ToggleOptions.defaultChecked
    for: "'mixed', false, true"
  - of: Finding.rule, Rule
    for: "'invalid-nesting', 'mergeable-wrapper', 'nested-stack', 'single-child-layout'"
takes the condition:
  - of: <Badge>.borderBlockWidth, <Badge>.borderBottomLeftRadius, <Badge>.borderBottomRightRadius,
      <Badge>.borderEndEndRadius, <Badge>.borderEndStartRadius, <Badge>.borderInlineWidth, <Badge>.borderStartEndRadius,
      <Badge>.borderStartStartRadius, <Badge>.borderTopLeftRadius, <Badge>.borderTopRightRadius, <Badge>.insetBlock,
      <Badge>.insetInline, <Bleed>.block, <Bleed>.borderBlockWidth, <Bleed>.borderBottomLeftRadius,
      <Bleed>.borderBottomRightRadius, <Bleed>.borderEndEndRadius, <Bleed>.borderEndStartRadius,
      <Bleed>.borderInlineWidth, <Bleed>.borderStartEndRadius, <Bleed>.borderStartStartRadius,
      <Bleed>.borderTopLeftRadius, <Bleed>.borderTopRightRadius, <Bleed>.inline, <Bleed>.insetBlock,
      <Bleed>.insetInline, <Box>.borderBlockWidth, <Box>.borderBottomLeftRadius, <Box>.borderBottomRightRadius,
      <Box>.borderEndEndRadius, <Box>.borderEndStartRadius, <Box>.borderInlineWidth, <Box>.borderStartEndRadius,
      <Box>.borderStartStartRadius, <Box>.borderTopLeftRadius, <Box>.borderTopRightRadius, <Box>.insetBlock,
      <Box>.insetInline, <Button>.borderBlockWidth, <Button>.borderBottomLeftRadius, <Button>.borderBottomRightRadius,
      <Button>.borderEndEndRadius, <Button>.borderEndStartRadius, <Button>.borderInlineWidth,
      <Button>.borderStartEndRadius, <Button>.borderStartStartRadius, <Button>.borderTopLeftRadius,
      <Button>.borderTopRightRadius, <Button>.insetBlock, <Button>.insetInline, <Card>.borderBlockWidth,
      <Card>.borderBottomLeftRadius, <Card>.borderBottomRightRadius, <Card>.borderEndEndRadius,
      <Card>.borderEndStartRadius, <Card>.borderInlineWidth, <Card>.borderStartEndRadius, <Card>.borderStartStartRadius,
      <Card>.borderTopLeftRadius, <Card>.borderTopRightRadius, <Card>.insetBlock, <Card>.insetInline,
      <Checkbox>.borderBlockWidth, <Checkbox>.borderBottomLeftRadius, <Checkbox>.borderBottomRightRadius,
      <Checkbox>.borderEndEndRadius, <Checkbox>.borderEndStartRadius, <Checkbox>.borderInlineWidth,
      <Checkbox>.borderStartEndRadius, <Checkbox>.borderStartStartRadius, <Checkbox>.borderTopLeftRadius,
      <Checkbox>.borderTopRightRadius, <Checkbox>.insetBlock, <Checkbox>.insetInline, <Column>.borderBlockWidth,
      <Column>.borderBottomLeftRadius, <Column>.borderBottomRightRadius, <Column>.borderEndEndRadius,
      <Column>.borderEndStartRadius, <Column>.borderInlineWidth, <Column>.borderStartEndRadius,
      <Column>.borderStartStartRadius, <Column>.borderTopLeftRadius, <Column>.borderTopRightRadius, <Column>.insetBlock,
      <Column>.insetInline, <Columns>.borderBlockWidth, <Columns>.borderBottomLeftRadius,
      <Columns>.borderBottomRightRadius, <Columns>.borderEndEndRadius, <Columns>.borderEndStartRadius,
      <Columns>.borderInlineWidth, <Columns>.borderStartEndRadius, <Columns>.borderStartStartRadius,
      <Columns>.borderTopLeftRadius, <Columns>.borderTopRightRadius, <Columns>.insetBlock, <Columns>.insetInline,
      <Combobox>.borderBlockWidth, <Combobox>.borderBottomLeftRadius, <Combobox>.borderBottomRightRadius,
      <Combobox>.borderEndEndRadius, <Combobox>.borderEndStartRadius, <Combobox>.borderInlineWidth,
      <Combobox>.borderStartEndRadius, <Combobox>.borderStartStartRadius, <Combobox>.borderTopLeftRadius,
      <Combobox>.borderTopRightRadius, <Combobox>.insetBlock, <Combobox>.insetInline, <ComboboxEmpty>.borderBlockWidth,
      <ComboboxEmpty>.borderBottomLeftRadius, <ComboboxEmpty>.borderBottomRightRadius,
      <ComboboxEmpty>.borderEndEndRadius, <ComboboxEmpty>.borderEndStartRadius, <ComboboxEmpty>.borderInlineWidth,
      <ComboboxEmpty>.borderStartEndRadius, <ComboboxEmpty>.borderStartStartRadius, <ComboboxEmpty>.borderTopLeftRadius,
      <ComboboxEmpty>.borderTopRightRadius, <ComboboxEmpty>.insetBlock, <ComboboxEmpty>.insetInline,
      <ComboboxGroup>.borderBlockWidth, <ComboboxGroup>.borderBottomLeftRadius, <ComboboxGroup>.borderBottomRightRadius,
      <ComboboxGroup>.borderEndEndRadius, <ComboboxGroup>.borderEndStartRadius, <ComboboxGroup>.borderInlineWidth,
      <ComboboxGroup>.borderStartEndRadius, <ComboboxGroup>.borderStartStartRadius, <ComboboxGroup>.borderTopLeftRadius,
      <ComboboxGroup>.borderTopRightRadius, <ComboboxGroup>.insetBlock, <ComboboxGroup>.insetInline,
      <ComboboxItem>.borderBlockWidth, <ComboboxItem>.borderBottomLeftRadius, <ComboboxItem>.borderBottomRightRadius,
      <ComboboxItem>.borderEndEndRadius, <ComboboxItem>.borderEndStartRadius, <ComboboxItem>.borderInlineWidth,
      <ComboboxItem>.borderStartEndRadius, <ComboboxItem>.borderStartStartRadius, <ComboboxItem>.borderTopLeftRadius,
      <ComboboxItem>.borderTopRightRadius, <ComboboxItem>.insetBlock, <ComboboxItem>.insetInline,
      <ComboboxLabel>.borderBlockWidth, <ComboboxLabel>.borderBottomLeftRadius, <ComboboxLabel>.borderBottomRightRadius,
      <ComboboxLabel>.borderEndEndRadius, <ComboboxLabel>.borderEndStartRadius, <ComboboxLabel>.borderInlineWidth,
      <ComboboxLabel>.borderStartEndRadius, <ComboboxLabel>.borderStartStartRadius, <ComboboxLabel>.borderTopLeftRadius,
      <ComboboxLabel>.borderTopRightRadius, <ComboboxLabel>.insetBlock, <ComboboxLabel>.insetInline,
      <ComboboxList>.borderBlockWidth, <ComboboxList>.borderBottomLeftRadius, <ComboboxList>.borderBottomRightRadius,
      <ComboboxList>.borderEndEndRadius, <ComboboxList>.borderEndStartRadius, <ComboboxList>.borderInlineWidth,
      <ComboboxList>.borderStartEndRadius, <ComboboxList>.borderStartStartRadius, <ComboboxList>.borderTopLeftRadius,
      <ComboboxList>.borderTopRightRadius, <ComboboxList>.insetBlock, <ComboboxList>.insetInline,
      <ComboboxPopover>.borderBlockWidth, <ComboboxPopover>.borderBottomLeftRadius,
      <ComboboxPopover>.borderBottomRightRadius, <ComboboxPopover>.borderEndEndRadius,
      <ComboboxPopover>.borderEndStartRadius, <ComboboxPopover>.borderInlineWidth,
      <ComboboxPopover>.borderStartEndRadius, <ComboboxPopover>.borderStartStartRadius,
      <ComboboxPopover>.borderTopLeftRadius, <ComboboxPopover>.borderTopRightRadius, <ComboboxPopover>.insetBlock,
      <ComboboxPopover>.insetInline, <ComboboxRow>.borderBlockWidth, <ComboboxRow>.borderBottomLeftRadius,
      <ComboboxRow>.borderBottomRightRadius, <ComboboxRow>.borderEndEndRadius, <ComboboxRow>.borderEndStartRadius,
      <ComboboxRow>.borderInlineWidth, <ComboboxRow>.borderStartEndRadius, <ComboboxRow>.borderStartStartRadius,
      <ComboboxRow>.borderTopLeftRadius, <ComboboxRow>.borderTopRightRadius, <ComboboxRow>.insetBlock,
      <ComboboxRow>.insetInline, <Container>.borderBlockWidth, <Container>.borderBottomLeftRadius,
      <Container>.borderBottomRightRadius, <Container>.borderEndEndRadius, <Container>.borderEndStartRadius,
      <Container>.borderInlineWidth, <Container>.borderStartEndRadius, <Container>.borderStartStartRadius,
      <Container>.borderTopLeftRadius, <Container>.borderTopRightRadius, <Container>.insetBlock,
      <Container>.insetInline, <Dialog>.borderBlockWidth, <Dialog>.borderBottomLeftRadius,
      <Dialog>.borderBottomRightRadius, <Dialog>.borderEndEndRadius, <Dialog>.borderEndStartRadius,
      <Dialog>.borderInlineWidth, <Dialog>.borderStartEndRadius, <Dialog>.borderStartStartRadius,
      <Dialog>.borderTopLeftRadius, <Dialog>.borderTopRightRadius, <Dialog>.insetBlock, <Dialog>.insetInline,
      <DialogDescription>.borderBlockWidth, <DialogDescription>.borderBottomLeftRadius,
      <DialogDescription>.borderBottomRightRadius, <DialogDescription>.borderEndEndRadius,
      <DialogDescription>.borderEndStartRadius, <DialogDescription>.borderInlineWidth,
      <DialogDescription>.borderStartEndRadius, <DialogDescription>.borderStartStartRadius,
      <DialogDescription>.borderTopLeftRadius, <DialogDescription>.borderTopRightRadius, <DialogDescription>.insetBlock,
      <DialogDescription>.insetInline, <DialogDisclosure>.borderBlockWidth, <DialogDisclosure>.borderBottomLeftRadius,
      <DialogDisclosure>.borderBottomRightRadius, <DialogDisclosure>.borderEndEndRadius,
      <DialogDisclosure>.borderEndStartRadius, <DialogDisclosure>.borderInlineWidth,
      <DialogDisclosure>.borderStartEndRadius, <DialogDisclosure>.borderStartStartRadius,
      <DialogDisclosure>.borderTopLeftRadius, <DialogDisclosure>.borderTopRightRadius, <DialogDisclosure>.insetBlock,
      <DialogDisclosure>.insetInline, <DialogDismiss>.borderBlockWidth, <DialogDismiss>.borderBottomLeftRadius,
      <DialogDismiss>.borderBottomRightRadius, <DialogDismiss>.borderEndEndRadius, <DialogDismiss>.borderEndStartRadius,
      <DialogDismiss>.borderInlineWidth, <DialogDismiss>.borderStartEndRadius, <DialogDismiss>.borderStartStartRadius,
      <DialogDismiss>.borderTopLeftRadius, <DialogDismiss>.borderTopRightRadius, <DialogDismiss>.insetBlock,
      <DialogDismiss>.insetInline, <DialogHeading>.borderBlockWidth, <DialogHeading>.borderBottomLeftRadius,
      <DialogHeading>.borderBottomRightRadius, <DialogHeading>.borderEndEndRadius, <DialogHeading>.borderEndStartRadius,
      <DialogHeading>.borderInlineWidth, <DialogHeading>.borderStartEndRadius, <DialogHeading>.borderStartStartRadius,
      <DialogHeading>.borderTopLeftRadius, <DialogHeading>.borderTopRightRadius, <DialogHeading>.insetBlock,
      <DialogHeading>.insetInline, <Disclosure>.borderBlockWidth, <Disclosure>.borderBottomLeftRadius,
      <Disclosure>.borderBottomRightRadius, <Disclosure>.borderEndEndRadius, <Disclosure>.borderEndStartRadius,
      <Disclosure>.borderInlineWidth, <Disclosure>.borderStartEndRadius, <Disclosure>.borderStartStartRadius,
      <Disclosure>.borderTopLeftRadius, <Disclosure>.borderTopRightRadius, <Disclosure>.insetBlock,
      <Disclosure>.insetInline, <Divider>.borderBlockWidth, <Divider>.borderBottomLeftRadius,
      <Divider>.borderBottomRightRadius, <Divider>.borderEndEndRadius, <Divider>.borderEndStartRadius,
      <Divider>.borderInlineWidth, <Divider>.borderStartEndRadius, <Divider>.borderStartStartRadius,
      <Divider>.borderTopLeftRadius, <Divider>.borderTopRightRadius, <Divider>.insetBlock, <Divider>.insetInline,
      <Field>.borderBlockWidth, <Field>.borderBottomLeftRadius, <Field>.borderBottomRightRadius,
      <Field>.borderEndEndRadius, <Field>.borderEndStartRadius, <Field>.borderInlineWidth, <Field>.borderStartEndRadius,
      <Field>.borderStartStartRadius, <Field>.borderTopLeftRadius, <Field>.borderTopRightRadius, <Field>.insetBlock,
      <Field>.insetInline, <Flex>.borderBlockWidth, <Flex>.borderBottomLeftRadius, <Flex>.borderBottomRightRadius,
      <Flex>.borderEndEndRadius, <Flex>.borderEndStartRadius, <Flex>.borderInlineWidth, <Flex>.borderStartEndRadius,
      <Flex>.borderStartStartRadius, <Flex>.borderTopLeftRadius, <Flex>.borderTopRightRadius, <Flex>.insetBlock,
      <Flex>.insetInline, <Grid>.borderBlockWidth, <Grid>.borderBottomLeftRadius, <Grid>.borderBottomRightRadius,
      <Grid>.borderEndEndRadius, <Grid>.borderEndStartRadius, <Grid>.borderInlineWidth, <Grid>.borderStartEndRadius,
      <Grid>.borderStartStartRadius, <Grid>.borderTopLeftRadius, <Grid>.borderTopRightRadius, <Grid>.flow,
      <Grid>.insetBlock, <Grid>.insetInline, <Grid>.minColumnWidth, <Grid>.rows, <Heading>.borderBlockWidth,
      <Heading>.borderBottomLeftRadius, <Heading>.borderBottomRightRadius, <Heading>.borderEndEndRadius,
      <Heading>.borderEndStartRadius, <Heading>.borderInlineWidth, <Heading>.borderStartEndRadius,
      <Heading>.borderStartStartRadius, <Heading>.borderTopLeftRadius, <Heading>.borderTopRightRadius,
      <Heading>.insetBlock, <Heading>.insetInline, <Heading>.size, <Inline>.borderBlockWidth,
      <Inline>.borderBottomLeftRadius, <Inline>.borderBottomRightRadius, <Inline>.borderEndEndRadius,
      <Inline>.borderEndStartRadius, <Inline>.borderInlineWidth, <Inline>.borderStartEndRadius,
      <Inline>.borderStartStartRadius, <Inline>.borderTopLeftRadius, <Inline>.borderTopRightRadius, <Inline>.insetBlock,
      <Inline>.insetInline, <Input>.borderBlockWidth, <Input>.borderBottomLeftRadius, <Input>.borderBottomRightRadius,
      <Input>.borderEndEndRadius, <Input>.borderEndStartRadius, <Input>.borderInlineWidth, <Input>.borderStartEndRadius,
      <Input>.borderStartStartRadius, <Input>.borderTopLeftRadius, <Input>.borderTopRightRadius, <Input>.insetBlock,
      <Input>.insetInline, <Link>.borderBlockWidth, <Link>.borderBottomLeftRadius, <Link>.borderBottomRightRadius,
      <Link>.borderEndEndRadius, <Link>.borderEndStartRadius, <Link>.borderInlineWidth, <Link>.borderStartEndRadius,
      <Link>.borderStartStartRadius, <Link>.borderTopLeftRadius, <Link>.borderTopRightRadius, <Link>.insetBlock,
      <Link>.insetInline, <Link>.size, <Menu>.borderBlockWidth, <Menu>.borderBottomLeftRadius,
      <Menu>.borderBottomRightRadius, <Menu>.borderEndEndRadius, <Menu>.borderEndStartRadius, <Menu>.borderInlineWidth,
      <Menu>.borderStartEndRadius, <Menu>.borderStartStartRadius, <Menu>.borderTopLeftRadius,
      <Menu>.borderTopRightRadius, <Menu>.insetBlock, <Menu>.insetInline, <MenuButton>.borderBlockWidth,
      <MenuButton>.borderBottomLeftRadius, <MenuButton>.borderBottomRightRadius, <MenuButton>.borderEndEndRadius,
      <MenuButton>.borderEndStartRadius, <MenuButton>.borderInlineWidth, <MenuButton>.borderStartEndRadius,
      <MenuButton>.borderStartStartRadius, <MenuButton>.borderTopLeftRadius, <MenuButton>.borderTopRightRadius,
      <MenuButton>.insetBlock, <MenuButton>.insetInline, <MenuGroup>.borderBlockWidth,
      <MenuGroup>.borderBottomLeftRadius, <MenuGroup>.borderBottomRightRadius, <MenuGroup>.borderEndEndRadius,
      <MenuGroup>.borderEndStartRadius, <MenuGroup>.borderInlineWidth, <MenuGroup>.borderStartEndRadius,
      <MenuGroup>.borderStartStartRadius, <MenuGroup>.borderTopLeftRadius, <MenuGroup>.borderTopRightRadius,
      <MenuGroup>.insetBlock, <MenuGroup>.insetInline, <MenuGroupLabel>.borderBlockWidth,
      <MenuGroupLabel>.borderBottomLeftRadius, <MenuGroupLabel>.borderBottomRightRadius,
      <MenuGroupLabel>.borderEndEndRadius, <MenuGroupLabel>.borderEndStartRadius, <MenuGroupLabel>.borderInlineWidth,
      <MenuGroupLabel>.borderStartEndRadius, <MenuGroupLabel>.borderStartStartRadius,
      <MenuGroupLabel>.borderTopLeftRadius, <MenuGroupLabel>.borderTopRightRadius, <MenuGroupLabel>.insetBlock,
      <MenuGroupLabel>.insetInline, <MenuItem>.borderBlockWidth, <MenuItem>.borderBottomLeftRadius,
      <MenuItem>.borderBottomRightRadius, <MenuItem>.borderEndEndRadius, <MenuItem>.borderEndStartRadius,
      <MenuItem>.borderInlineWidth, <MenuItem>.borderStartEndRadius, <MenuItem>.borderStartStartRadius,
      <MenuItem>.borderTopLeftRadius, <MenuItem>.borderTopRightRadius, <MenuItem>.insetBlock, <MenuItem>.insetInline,
      <MenuItemCheckbox>.borderBlockWidth, <MenuItemCheckbox>.borderBottomLeftRadius,
      <MenuItemCheckbox>.borderBottomRightRadius, <MenuItemCheckbox>.borderEndEndRadius,
      <MenuItemCheckbox>.borderEndStartRadius, <MenuItemCheckbox>.borderInlineWidth,
      <MenuItemCheckbox>.borderStartEndRadius, <MenuItemCheckbox>.borderStartStartRadius,
      <MenuItemCheckbox>.borderTopLeftRadius, <MenuItemCheckbox>.borderTopRightRadius, <MenuItemCheckbox>.insetBlock,
      <MenuItemCheckbox>.insetInline, <MenuItemRadio>.borderBlockWidth, <MenuItemRadio>.borderBottomLeftRadius,
      <MenuItemRadio>.borderBottomRightRadius, <MenuItemRadio>.borderEndEndRadius, <MenuItemRadio>.borderEndStartRadius,
      <MenuItemRadio>.borderInlineWidth, <MenuItemRadio>.borderStartEndRadius, <MenuItemRadio>.borderStartStartRadius,
      <MenuItemRadio>.borderTopLeftRadius, <MenuItemRadio>.borderTopRightRadius, <MenuItemRadio>.insetBlock,
      <MenuItemRadio>.insetInline, <MenuSeparator>.borderBlockWidth, <MenuSeparator>.borderBottomLeftRadius,
      <MenuSeparator>.borderBottomRightRadius, <MenuSeparator>.borderEndEndRadius, <MenuSeparator>.borderEndStartRadius,
      <MenuSeparator>.borderInlineWidth, <MenuSeparator>.borderStartEndRadius, <MenuSeparator>.borderStartStartRadius,
      <MenuSeparator>.borderTopLeftRadius, <MenuSeparator>.borderTopRightRadius, <MenuSeparator>.insetBlock,
      <MenuSeparator>.insetInline, <Popover>.borderBlockWidth, <Popover>.borderBottomLeftRadius,
      <Popover>.borderBottomRightRadius, <Popover>.borderEndEndRadius, <Popover>.borderEndStartRadius,
      <Popover>.borderInlineWidth, <Popover>.borderStartEndRadius, <Popover>.borderStartStartRadius,
      <Popover>.borderTopLeftRadius, <Popover>.borderTopRightRadius, <Popover>.insetBlock, <Popover>.insetInline,
      <PopoverDisclosure>.borderBlockWidth, <PopoverDisclosure>.borderBottomLeftRadius,
      <PopoverDisclosure>.borderBottomRightRadius, <PopoverDisclosure>.borderEndEndRadius,
      <PopoverDisclosure>.borderEndStartRadius, <PopoverDisclosure>.borderInlineWidth,
      <PopoverDisclosure>.borderStartEndRadius, <PopoverDisclosure>.borderStartStartRadius,
      <PopoverDisclosure>.borderTopLeftRadius, <PopoverDisclosure>.borderTopRightRadius, <PopoverDisclosure>.insetBlock,
      <PopoverDisclosure>.insetInline, <PopoverDismiss>.borderBlockWidth, <PopoverDismiss>.borderBottomLeftRadius,
      <PopoverDismiss>.borderBottomRightRadius, <PopoverDismiss>.borderEndEndRadius,
      <PopoverDismiss>.borderEndStartRadius, <PopoverDismiss>.borderInlineWidth, <PopoverDismiss>.borderStartEndRadius,
      <PopoverDismiss>.borderStartStartRadius, <PopoverDismiss>.borderTopLeftRadius,
      <PopoverDismiss>.borderTopRightRadius, <PopoverDismiss>.insetBlock, <PopoverDismiss>.insetInline,
      <PopoverHeading>.borderBlockWidth, <PopoverHeading>.borderBottomLeftRadius,
      <PopoverHeading>.borderBottomRightRadius, <PopoverHeading>.borderEndEndRadius,
      <PopoverHeading>.borderEndStartRadius, <PopoverHeading>.borderInlineWidth, <PopoverHeading>.borderStartEndRadius,
      <PopoverHeading>.borderStartStartRadius, <PopoverHeading>.borderTopLeftRadius,
      <PopoverHeading>.borderTopRightRadius, <PopoverHeading>.insetBlock, <PopoverHeading>.insetInline,
      <Radio>.borderBlockWidth, <Radio>.borderBottomLeftRadius, <Radio>.borderBottomRightRadius,
      <Radio>.borderEndEndRadius, <Radio>.borderEndStartRadius, <Radio>.borderInlineWidth, <Radio>.borderStartEndRadius,
      <Radio>.borderStartStartRadius, <Radio>.borderTopLeftRadius, <Radio>.borderTopRightRadius, <Radio>.insetBlock,
      <Radio>.insetInline, <Select>.borderBlockWidth, <Select>.borderBottomLeftRadius, <Select>.borderBottomRightRadius,
      <Select>.borderEndEndRadius, <Select>.borderEndStartRadius, <Select>.borderInlineWidth,
      <Select>.borderStartEndRadius, <Select>.borderStartStartRadius, <Select>.borderTopLeftRadius,
      <Select>.borderTopRightRadius, <Select>.insetBlock, <Select>.insetInline, <Slot>.borderBlockWidth,
      <Slot>.borderBottomLeftRadius, <Slot>.borderBottomRightRadius, <Slot>.borderEndEndRadius,
      <Slot>.borderEndStartRadius, <Slot>.borderInlineWidth, <Slot>.borderStartEndRadius, <Slot>.borderStartStartRadius,
      <Slot>.borderTopLeftRadius, <Slot>.borderTopRightRadius, <Slot>.insetBlock, <Slot>.insetInline,
      <Spinner>.borderBlockWidth, <Spinner>.borderBottomLeftRadius, <Spinner>.borderBottomRightRadius,
      <Spinner>.borderEndEndRadius, <Spinner>.borderEndStartRadius, <Spinner>.borderInlineWidth,
      <Spinner>.borderStartEndRadius, <Spinner>.borderStartStartRadius, <Spinner>.borderTopLeftRadius,
      <Spinner>.borderTopRightRadius, <Spinner>.insetBlock, <Spinner>.insetInline, <Stack>.borderBlockWidth,
      <Stack>.borderBottomLeftRadius, <Stack>.borderBottomRightRadius, <Stack>.borderEndEndRadius,
      <Stack>.borderEndStartRadius, <Stack>.borderInlineWidth, <Stack>.borderStartEndRadius,
      <Stack>.borderStartStartRadius, <Stack>.borderTopLeftRadius, <Stack>.borderTopRightRadius, <Stack>.insetBlock,
      <Stack>.insetInline, <Switch>.borderBlockWidth, <Switch>.borderBottomLeftRadius, <Switch>.borderBottomRightRadius,
      <Switch>.borderEndEndRadius, <Switch>.borderEndStartRadius, <Switch>.borderInlineWidth,
      <Switch>.borderStartEndRadius, <Switch>.borderStartStartRadius, <Switch>.borderTopLeftRadius,
      <Switch>.borderTopRightRadius, <Switch>.insetBlock, <Switch>.insetInline, <Tab>.borderBlockWidth,
      <Tab>.borderBottomLeftRadius, <Tab>.borderBottomRightRadius, <Tab>.borderEndEndRadius, <Tab>.borderEndStartRadius,
      <Tab>.borderInlineWidth, <Tab>.borderStartEndRadius, <Tab>.borderStartStartRadius, <Tab>.borderTopLeftRadius,
      <Tab>.borderTopRightRadius, <Tab>.insetBlock, <Tab>.insetInline, <TabList>.borderBlockWidth,
      <TabList>.borderBottomLeftRadius, <TabList>.borderBottomRightRadius, <TabList>.borderEndEndRadius,
      <TabList>.borderEndStartRadius, <TabList>.borderInlineWidth, <TabList>.borderStartEndRadius,
      <TabList>.borderStartStartRadius, <TabList>.borderTopLeftRadius, <TabList>.borderTopRightRadius,
      <TabList>.insetBlock, <TabList>.insetInline, <TabPanel>.borderBlockWidth, <TabPanel>.borderBottomLeftRadius,
      <TabPanel>.borderBottomRightRadius, <TabPanel>.borderEndEndRadius, <TabPanel>.borderEndStartRadius,
      <TabPanel>.borderInlineWidth, <TabPanel>.borderStartEndRadius, <TabPanel>.borderStartStartRadius,
      <TabPanel>.borderTopLeftRadius, <TabPanel>.borderTopRightRadius, <TabPanel>.insetBlock, <TabPanel>.insetInline,
      <Table>.borderBlockWidth, <Table>.borderBottomLeftRadius, <Table>.borderBottomRightRadius,
      <Table>.borderEndEndRadius, <Table>.borderEndStartRadius, <Table>.borderInlineWidth, <Table>.borderStartEndRadius,
      <Table>.borderStartStartRadius, <Table>.borderTopLeftRadius, <Table>.borderTopRightRadius, <Table>.insetBlock,
      <Table>.insetInline, <Text>.borderBlockWidth, <Text>.borderBottomLeftRadius, <Text>.borderBottomRightRadius,
      <Text>.borderEndEndRadius, <Text>.borderEndStartRadius, <Text>.borderInlineWidth, <Text>.borderStartEndRadius,
      <Text>.borderStartStartRadius, <Text>.borderTopLeftRadius, <Text>.borderTopRightRadius, <Text>.insetBlock,
      <Text>.insetInline, <Text>.size, <Textarea>.borderBlockWidth, <Textarea>.borderBottomLeftRadius,
      <Textarea>.borderBottomRightRadius, <Textarea>.borderEndEndRadius, <Textarea>.borderEndStartRadius,
      <Textarea>.borderInlineWidth, <Textarea>.borderStartEndRadius, <Textarea>.borderStartStartRadius,
      <Textarea>.borderTopLeftRadius, <Textarea>.borderTopRightRadius, <Textarea>.insetBlock, <Textarea>.insetInline,
      <Theme>.borderBlockWidth, <Theme>.borderBottomLeftRadius, <Theme>.borderBottomRightRadius,
      <Theme>.borderEndEndRadius, <Theme>.borderEndStartRadius, <Theme>.borderInlineWidth, <Theme>.borderStartEndRadius,
      <Theme>.borderStartStartRadius, <Theme>.borderTopLeftRadius, <Theme>.borderTopRightRadius, <Theme>.insetBlock,
      <Theme>.insetInline, <Toggle>.borderBlockWidth, <Toggle>.borderBottomLeftRadius, <Toggle>.borderBottomRightRadius,
      <Toggle>.borderEndEndRadius, <Toggle>.borderEndStartRadius, <Toggle>.borderInlineWidth,
      <Toggle>.borderStartEndRadius, <Toggle>.borderStartStartRadius, <Toggle>.borderTopLeftRadius,
      <Toggle>.borderTopRightRadius, <Toggle>.insetBlock, <Toggle>.insetInline, <Toolbar>.borderBlockWidth,
      <Toolbar>.borderBottomLeftRadius, <Toolbar>.borderBottomRightRadius, <Toolbar>.borderEndEndRadius,
      <Toolbar>.borderEndStartRadius, <Toolbar>.borderInlineWidth, <Toolbar>.borderStartEndRadius,
      <Toolbar>.borderStartStartRadius, <Toolbar>.borderTopLeftRadius, <Toolbar>.borderTopRightRadius,
      <Toolbar>.insetBlock, <Toolbar>.insetInline, <ToolbarInput>.borderBlockWidth,
      <ToolbarInput>.borderBottomLeftRadius, <ToolbarInput>.borderBottomRightRadius, <ToolbarInput>.borderEndEndRadius,
      <ToolbarInput>.borderEndStartRadius, <ToolbarInput>.borderInlineWidth, <ToolbarInput>.borderStartEndRadius,
      <ToolbarInput>.borderStartStartRadius, <ToolbarInput>.borderTopLeftRadius, <ToolbarInput>.borderTopRightRadius,
      <ToolbarInput>.insetBlock, <ToolbarInput>.insetInline, <ToolbarItem>.borderBlockWidth,
      <ToolbarItem>.borderBottomLeftRadius, <ToolbarItem>.borderBottomRightRadius, <ToolbarItem>.borderEndEndRadius,
      <ToolbarItem>.borderEndStartRadius, <ToolbarItem>.borderInlineWidth, <ToolbarItem>.borderStartEndRadius,
      <ToolbarItem>.borderStartStartRadius, <ToolbarItem>.borderTopLeftRadius, <ToolbarItem>.borderTopRightRadius,
      <ToolbarItem>.insetBlock, <ToolbarItem>.insetInline, <ToolbarRow>.borderBlockWidth,
      <ToolbarRow>.borderBottomLeftRadius, <ToolbarRow>.borderBottomRightRadius, <ToolbarRow>.borderEndEndRadius,
      <ToolbarRow>.borderEndStartRadius, <ToolbarRow>.borderInlineWidth, <ToolbarRow>.borderStartEndRadius,
      <ToolbarRow>.borderStartStartRadius, <ToolbarRow>.borderTopLeftRadius, <ToolbarRow>.borderTopRightRadius,
      <ToolbarRow>.insetBlock, <ToolbarRow>.insetInline, <ToolbarSeparator>.borderBlockWidth,
      <ToolbarSeparator>.borderBottomLeftRadius, <ToolbarSeparator>.borderBottomRightRadius,
      <ToolbarSeparator>.borderEndEndRadius, <ToolbarSeparator>.borderEndStartRadius,
      <ToolbarSeparator>.borderInlineWidth, <ToolbarSeparator>.borderStartEndRadius,
      <ToolbarSeparator>.borderStartStartRadius, <ToolbarSeparator>.borderTopLeftRadius,
      <ToolbarSeparator>.borderTopRightRadius, <ToolbarSeparator>.insetBlock, <ToolbarSeparator>.insetInline,
      <Tooltip>.borderBlockWidth, <Tooltip>.borderBottomLeftRadius, <Tooltip>.borderBottomRightRadius,
      <Tooltip>.borderEndEndRadius, <Tooltip>.borderEndStartRadius, <Tooltip>.borderInlineWidth,
      <Tooltip>.borderStartEndRadius, <Tooltip>.borderStartStartRadius, <Tooltip>.borderTopLeftRadius,
      <Tooltip>.borderTopRightRadius, <Tooltip>.insetBlock, <Tooltip>.insetInline, <TooltipAnchor>.borderBlockWidth,
      <TooltipAnchor>.borderBottomLeftRadius, <TooltipAnchor>.borderBottomRightRadius,
      <TooltipAnchor>.borderEndEndRadius, <TooltipAnchor>.borderEndStartRadius, <TooltipAnchor>.borderInlineWidth,
      <TooltipAnchor>.borderStartEndRadius, <TooltipAnchor>.borderStartStartRadius, <TooltipAnchor>.borderTopLeftRadius,
      <TooltipAnchor>.borderTopRightRadius, <TooltipAnchor>.insetBlock, <TooltipAnchor>.insetInline,
      <VisuallyHidden>.borderBlockWidth, <VisuallyHidden>.borderBottomLeftRadius,
      <VisuallyHidden>.borderBottomRightRadius, <VisuallyHidden>.borderEndEndRadius,
      <VisuallyHidden>.borderEndStartRadius, <VisuallyHidden>.borderInlineWidth, <VisuallyHidden>.borderStartEndRadius,
      <VisuallyHidden>.borderStartStartRadius, <VisuallyHidden>.borderTopLeftRadius,
      <VisuallyHidden>.borderTopRightRadius, <VisuallyHidden>.insetBlock, <VisuallyHidden>.insetInline,
      AllSlotProps.borderBlockWidth, AllSlotProps.borderBottomLeftRadius, AllSlotProps.borderBottomRightRadius,
      AllSlotProps.borderEndEndRadius, AllSlotProps.borderEndStartRadius, AllSlotProps.borderInlineWidth,
      AllSlotProps.borderStartEndRadius, AllSlotProps.borderStartStartRadius, AllSlotProps.borderTopLeftRadius,
      AllSlotProps.borderTopRightRadius, AllSlotProps.insetBlock, AllSlotProps.insetInline,
      AllStyleProps.borderBlockWidth, AllStyleProps.borderBottomLeftRadius, AllStyleProps.borderBottomRightRadius,
      AllStyleProps.borderEndEndRadius, AllStyleProps.borderEndStartRadius, AllStyleProps.borderInlineWidth,
      AllStyleProps.borderStartEndRadius, AllStyleProps.borderStartStartRadius, AllStyleProps.borderTopLeftRadius,
      AllStyleProps.borderTopRightRadius, AllStyleProps.insetBlock, AllStyleProps.insetInline, BleedOptions.block,
      BleedOptions.inline, GridOptions.flow, GridOptions.minColumnWidth, GridOptions.rows, HeadingOptions.size,
      LinkOptions.size, SharedStyleProps.borderBlockWidth, SharedStyleProps.borderBottomLeftRadius,
      SharedStyleProps.borderBottomRightRadius, SharedStyleProps.borderEndEndRadius,
      SharedStyleProps.borderEndStartRadius, SharedStyleProps.borderInlineWidth, SharedStyleProps.borderStartEndRadius,
      SharedStyleProps.borderStartStartRadius, SharedStyleProps.borderTopLeftRadius,
      SharedStyleProps.borderTopRightRadius, SharedStyleProps.insetBlock, SharedStyleProps.insetInline, Space,
      Sprinkles.aspectRatio, Sprinkles.borderBlockWidth, Sprinkles.borderBottomLeftRadius,
      Sprinkles.borderBottomRightRadius, Sprinkles.borderBottomWidth, Sprinkles.borderEndEndRadius,
      Sprinkles.borderEndStartRadius, Sprinkles.borderInlineEndWidth, Sprinkles.borderInlineStartWidth,
      Sprinkles.borderInlineWidth, Sprinkles.borderLeftWidth, Sprinkles.borderRadius, Sprinkles.borderRightWidth,
      Sprinkles.borderStartEndRadius, Sprinkles.borderStartStartRadius, Sprinkles.borderTopLeftRadius,
      Sprinkles.borderTopRightRadius, Sprinkles.borderTopWidth, Sprinkles.borderWidth, Sprinkles.bottom,
      Sprinkles.containerType, Sprinkles.flex, Sprinkles.flexBasis, Sprinkles.flexGrow, Sprinkles.flexShrink,
      Sprinkles.font, Sprinkles.fontFamily, Sprinkles.fontSize, Sprinkles.fontStyle, Sprinkles.fontVariantNumeric,
      Sprinkles.fontWeight, Sprinkles.gridArea, Sprinkles.gridAutoColumns, Sprinkles.gridAutoFlow,
      Sprinkles.gridAutoRows, Sprinkles.gridColumn, Sprinkles.gridRow, Sprinkles.gridTemplateRows, Sprinkles.height,
      Sprinkles.inset, Sprinkles.insetBlock, Sprinkles.insetInline, Sprinkles.insetInlineEnd,
      Sprinkles.insetInlineStart, Sprinkles.left, Sprinkles.letterSpacing, Sprinkles.lineHeight, Sprinkles.margin,
      Sprinkles.marginBlock, Sprinkles.marginBottom, Sprinkles.marginInline, Sprinkles.marginInlineEnd,
      Sprinkles.marginInlineStart, Sprinkles.marginLeft, Sprinkles.marginRight, Sprinkles.marginTop,
      Sprinkles.maxHeight, Sprinkles.maxWidth, Sprinkles.minHeight, Sprinkles.minWidth, Sprinkles.order,
      Sprinkles.overflow, Sprinkles.overflowWrap, Sprinkles.overflowX, Sprinkles.overflowY, Sprinkles.position,
      Sprinkles.right, Sprinkles.textTransform, Sprinkles.textWrap, Sprinkles.top, Sprinkles.whiteSpace,
      Sprinkles.width, Sprinkles.zIndex, StyleProps.aspectRatio, StyleProps.borderBottomWidth,
      StyleProps.borderInlineEndWidth, StyleProps.borderInlineStartWidth, StyleProps.borderLeftWidth,
      StyleProps.borderRadius, StyleProps.borderRightWidth, StyleProps.borderTopWidth, StyleProps.borderWidth,
      StyleProps.bottom, StyleProps.containerType, StyleProps.flex, StyleProps.flexBasis, StyleProps.flexGrow,
      StyleProps.flexShrink, StyleProps.font, StyleProps.fontFamily, StyleProps.fontSize, StyleProps.fontStyle,
      StyleProps.fontVariantNumeric, StyleProps.fontWeight, StyleProps.gridArea, StyleProps.gridAutoColumns,
      StyleProps.gridAutoFlow, StyleProps.gridAutoRows, StyleProps.gridColumn, StyleProps.gridRow,
      StyleProps.gridTemplateRows, StyleProps.height, StyleProps.inset, StyleProps.insetInlineEnd,
      StyleProps.insetInlineStart, StyleProps.left, StyleProps.letterSpacing, StyleProps.lineHeight, StyleProps.margin,
      StyleProps.marginBlock, StyleProps.marginBottom, StyleProps.marginInline, StyleProps.marginInlineEnd,
      StyleProps.marginInlineStart, StyleProps.marginLeft, StyleProps.marginRight, StyleProps.marginTop,
      StyleProps.maxHeight, StyleProps.maxWidth, StyleProps.minHeight, StyleProps.minWidth, StyleProps.order,
      StyleProps.overflow, StyleProps.overflowWrap, StyleProps.overflowX, StyleProps.overflowY, StyleProps.position,
      StyleProps.right, StyleProps.textTransform, StyleProps.textWrap, StyleProps.top, StyleProps.whiteSpace,
      StyleProps.width, StyleProps.zIndex, TextOptions.size
    for: base, desktop, tablet, wide
  - of: <Stack>.spacing, Spacing, StackOptions.spacing
    for: "@large, @medium, @small, base, base in an array, desktop, desktop in an array, tablet, tablet in an array, wide,
      wide in an array"
  - of: <Theme>.tokens.zIndex, ThemeOptions.tokens.zIndex, ThemeProps.tokens.zIndex, ThemeTokens.zIndex, Vars.zIndex
    for: base, overlay, popover, raised, sticky
  - of: <Badge>.accentColor, <Badge>.animation, <Badge>.animationDelay, <Badge>.animationDuration,
      <Badge>.animationFillMode, <Badge>.animationTimingFunction, <Badge>.appearance, <Badge>.backdropFilter,
      <Badge>.containerName, <Badge>.isolation, <Badge>.listStylePosition, <Badge>.maskImage, <Badge>.mixBlendMode,
      <Badge>.objectPosition, <Badge>.outlineOffset, <Badge>.outlineStyle, <Badge>.outlineWidth,
      <Badge>.overscrollBehavior, <Badge>.resize, <Badge>.scrollMargin, <Badge>.scrollMarginTop, <Badge>.tableLayout,
      <Badge>.textDecorationColor, <Badge>.textDecorationStyle, <Badge>.textOverflow, <Badge>.textUnderlineOffset,
      <Badge>.transform, <Badge>.transformOrigin, <Badge>.transition, <Badge>.transitionDuration,
      <Badge>.transitionTimingFunction, <Badge>.wordBreak, <Bleed>.accentColor, <Bleed>.animation,
      <Bleed>.animationDelay, <Bleed>.animationDuration, <Bleed>.animationFillMode, <Bleed>.animationTimingFunction,
      <Bleed>.appearance, <Bleed>.backdropFilter, <Bleed>.containerName, <Bleed>.isolation, <Bleed>.listStylePosition,
      <Bleed>.maskImage, <Bleed>.mixBlendMode, <Bleed>.objectPosition, <Bleed>.outlineOffset, <Bleed>.outlineStyle,
      <Bleed>.outlineWidth, <Bleed>.overscrollBehavior, <Bleed>.resize, <Bleed>.scrollMargin, <Bleed>.scrollMarginTop,
      <Bleed>.tableLayout, <Bleed>.textDecorationColor, <Bleed>.textDecorationStyle, <Bleed>.textOverflow,
      <Bleed>.textUnderlineOffset, <Bleed>.transform, <Bleed>.transformOrigin, <Bleed>.transition,
      <Bleed>.transitionDuration, <Bleed>.transitionTimingFunction, <Bleed>.wordBreak, <Box>.accentColor,
      <Box>.animation, <Box>.animationDelay, <Box>.animationDuration, <Box>.animationFillMode,
      <Box>.animationTimingFunction, <Box>.appearance, <Box>.backdropFilter, <Box>.containerName, <Box>.isolation,
      <Box>.listStylePosition, <Box>.maskImage, <Box>.mixBlendMode, <Box>.objectPosition, <Box>.outlineOffset,
      <Box>.outlineStyle, <Box>.outlineWidth, <Box>.overscrollBehavior, <Box>.resize, <Box>.scrollMargin,
      <Box>.scrollMarginTop, <Box>.tableLayout, <Box>.textDecorationColor, <Box>.textDecorationStyle,
      <Box>.textOverflow, <Box>.textUnderlineOffset, <Box>.transform, <Box>.transformOrigin, <Box>.transition,
      <Box>.transitionDuration, <Box>.transitionTimingFunction, <Box>.wordBreak, <Button>.accentColor,
      <Button>.animation, <Button>.animationDelay, <Button>.animationDuration, <Button>.animationFillMode,
      <Button>.animationTimingFunction, <Button>.appearance, <Button>.backdropFilter, <Button>.containerName,
      <Button>.isolation, <Button>.listStylePosition, <Button>.maskImage, <Button>.mixBlendMode,
      <Button>.objectPosition, <Button>.outlineOffset, <Button>.outlineStyle, <Button>.outlineWidth,
      <Button>.overscrollBehavior, <Button>.resize, <Button>.scrollMargin, <Button>.scrollMarginTop,
      <Button>.tableLayout, <Button>.textDecorationColor, <Button>.textDecorationStyle, <Button>.textOverflow,
      <Button>.textUnderlineOffset, <Button>.transform, <Button>.transformOrigin, <Button>.transition,
      <Button>.transitionDuration, <Button>.transitionTimingFunction, <Button>.wordBreak, <Card>.accentColor,
      <Card>.animation, <Card>.animationDelay, <Card>.animationDuration, <Card>.animationFillMode,
      <Card>.animationTimingFunction, <Card>.appearance, <Card>.backdropFilter, <Card>.containerName, <Card>.isolation,
      <Card>.listStylePosition, <Card>.maskImage, <Card>.mixBlendMode, <Card>.objectPosition, <Card>.outlineOffset,
      <Card>.outlineStyle, <Card>.outlineWidth, <Card>.overscrollBehavior, <Card>.resize, <Card>.scrollMargin,
      <Card>.scrollMarginTop, <Card>.tableLayout, <Card>.textDecorationColor, <Card>.textDecorationStyle,
      <Card>.textOverflow, <Card>.textUnderlineOffset, <Card>.transform, <Card>.transformOrigin, <Card>.transition,
      <Card>.transitionDuration, <Card>.transitionTimingFunction, <Card>.wordBreak, <Checkbox>.accentColor,
      <Checkbox>.animation, <Checkbox>.animationDelay, <Checkbox>.animationDuration, <Checkbox>.animationFillMode,
      <Checkbox>.animationTimingFunction, <Checkbox>.appearance, <Checkbox>.backdropFilter, <Checkbox>.containerName,
      <Checkbox>.isolation, <Checkbox>.listStylePosition, <Checkbox>.maskImage, <Checkbox>.mixBlendMode,
      <Checkbox>.objectPosition, <Checkbox>.outlineOffset, <Checkbox>.outlineStyle, <Checkbox>.outlineWidth,
      <Checkbox>.overscrollBehavior, <Checkbox>.resize, <Checkbox>.scrollMargin, <Checkbox>.scrollMarginTop,
      <Checkbox>.tableLayout, <Checkbox>.textDecorationColor, <Checkbox>.textDecorationStyle, <Checkbox>.textOverflow,
      <Checkbox>.textUnderlineOffset, <Checkbox>.transform, <Checkbox>.transformOrigin, <Checkbox>.transition,
      <Checkbox>.transitionDuration, <Checkbox>.transitionTimingFunction, <Checkbox>.wordBreak, <Column>.accentColor,
      <Column>.animation, <Column>.animationDelay, <Column>.animationDuration, <Column>.animationFillMode,
      <Column>.animationTimingFunction, <Column>.appearance, <Column>.backdropFilter, <Column>.containerName,
      <Column>.isolation, <Column>.listStylePosition, <Column>.maskImage, <Column>.mixBlendMode,
      <Column>.objectPosition, <Column>.outlineOffset, <Column>.outlineStyle, <Column>.outlineWidth,
      <Column>.overscrollBehavior, <Column>.resize, <Column>.scrollMargin, <Column>.scrollMarginTop,
      <Column>.tableLayout, <Column>.textDecorationColor, <Column>.textDecorationStyle, <Column>.textOverflow,
      <Column>.textUnderlineOffset, <Column>.transform, <Column>.transformOrigin, <Column>.transition,
      <Column>.transitionDuration, <Column>.transitionTimingFunction, <Column>.wordBreak, <Columns>.accentColor,
      <Columns>.animation, <Columns>.animationDelay, <Columns>.animationDuration, <Columns>.animationFillMode,
      <Columns>.animationTimingFunction, <Columns>.appearance, <Columns>.backdropFilter, <Columns>.containerName,
      <Columns>.isolation, <Columns>.listStylePosition, <Columns>.maskImage, <Columns>.mixBlendMode,
      <Columns>.objectPosition, <Columns>.outlineOffset, <Columns>.outlineStyle, <Columns>.outlineWidth,
      <Columns>.overscrollBehavior, <Columns>.resize, <Columns>.scrollMargin, <Columns>.scrollMarginTop,
      <Columns>.tableLayout, <Columns>.textDecorationColor, <Columns>.textDecorationStyle, <Columns>.textOverflow,
      <Columns>.textUnderlineOffset, <Columns>.transform, <Columns>.transformOrigin, <Columns>.transition,
      <Columns>.transitionDuration, <Columns>.transitionTimingFunction, <Columns>.wordBreak, <Combobox>.accentColor,
      <Combobox>.animation, <Combobox>.animationDelay, <Combobox>.animationDuration, <Combobox>.animationFillMode,
      <Combobox>.animationTimingFunction, <Combobox>.appearance, <Combobox>.backdropFilter, <Combobox>.containerName,
      <Combobox>.isolation, <Combobox>.listStylePosition, <Combobox>.maskImage, <Combobox>.mixBlendMode,
      <Combobox>.objectPosition, <Combobox>.outlineOffset, <Combobox>.outlineStyle, <Combobox>.outlineWidth,
      <Combobox>.overscrollBehavior, <Combobox>.resize, <Combobox>.scrollMargin, <Combobox>.scrollMarginTop,
      <Combobox>.tableLayout, <Combobox>.textDecorationColor, <Combobox>.textDecorationStyle, <Combobox>.textOverflow,
      <Combobox>.textUnderlineOffset, <Combobox>.transform, <Combobox>.transformOrigin, <Combobox>.transition,
      <Combobox>.transitionDuration, <Combobox>.transitionTimingFunction, <Combobox>.wordBreak,
      <ComboboxEmpty>.accentColor, <ComboboxEmpty>.animation, <ComboboxEmpty>.animationDelay,
      <ComboboxEmpty>.animationDuration, <ComboboxEmpty>.animationFillMode, <ComboboxEmpty>.animationTimingFunction,
      <ComboboxEmpty>.appearance, <ComboboxEmpty>.backdropFilter, <ComboboxEmpty>.containerName,
      <ComboboxEmpty>.isolation, <ComboboxEmpty>.listStylePosition, <ComboboxEmpty>.maskImage,
      <ComboboxEmpty>.mixBlendMode, <ComboboxEmpty>.objectPosition, <ComboboxEmpty>.outlineOffset,
      <ComboboxEmpty>.outlineStyle, <ComboboxEmpty>.outlineWidth, <ComboboxEmpty>.overscrollBehavior,
      <ComboboxEmpty>.resize, <ComboboxEmpty>.scrollMargin, <ComboboxEmpty>.scrollMarginTop,
      <ComboboxEmpty>.tableLayout, <ComboboxEmpty>.textDecorationColor, <ComboboxEmpty>.textDecorationStyle,
      <ComboboxEmpty>.textOverflow, <ComboboxEmpty>.textUnderlineOffset, <ComboboxEmpty>.transform,
      <ComboboxEmpty>.transformOrigin, <ComboboxEmpty>.transition, <ComboboxEmpty>.transitionDuration,
      <ComboboxEmpty>.transitionTimingFunction, <ComboboxEmpty>.wordBreak, <ComboboxGroup>.accentColor,
      <ComboboxGroup>.animation, <ComboboxGroup>.animationDelay, <ComboboxGroup>.animationDuration,
      <ComboboxGroup>.animationFillMode, <ComboboxGroup>.animationTimingFunction, <ComboboxGroup>.appearance,
      <ComboboxGroup>.backdropFilter, <ComboboxGroup>.containerName, <ComboboxGroup>.isolation,
      <ComboboxGroup>.listStylePosition, <ComboboxGroup>.maskImage, <ComboboxGroup>.mixBlendMode,
      <ComboboxGroup>.objectPosition, <ComboboxGroup>.outlineOffset, <ComboboxGroup>.outlineStyle,
      <ComboboxGroup>.outlineWidth, <ComboboxGroup>.overscrollBehavior, <ComboboxGroup>.resize,
      <ComboboxGroup>.scrollMargin, <ComboboxGroup>.scrollMarginTop, <ComboboxGroup>.tableLayout,
      <ComboboxGroup>.textDecorationColor, <ComboboxGroup>.textDecorationStyle, <ComboboxGroup>.textOverflow,
      <ComboboxGroup>.textUnderlineOffset, <ComboboxGroup>.transform, <ComboboxGroup>.transformOrigin,
      <ComboboxGroup>.transition, <ComboboxGroup>.transitionDuration, <ComboboxGroup>.transitionTimingFunction,
      <ComboboxGroup>.wordBreak, <ComboboxItem>.accentColor, <ComboboxItem>.animation, <ComboboxItem>.animationDelay,
      <ComboboxItem>.animationDuration, <ComboboxItem>.animationFillMode, <ComboboxItem>.animationTimingFunction,
      <ComboboxItem>.appearance, <ComboboxItem>.backdropFilter, <ComboboxItem>.containerName, <ComboboxItem>.isolation,
      <ComboboxItem>.listStylePosition, <ComboboxItem>.maskImage, <ComboboxItem>.mixBlendMode,
      <ComboboxItem>.objectPosition, <ComboboxItem>.outlineOffset, <ComboboxItem>.outlineStyle,
      <ComboboxItem>.outlineWidth, <ComboboxItem>.overscrollBehavior, <ComboboxItem>.resize,
      <ComboboxItem>.scrollMargin, <ComboboxItem>.scrollMarginTop, <ComboboxItem>.tableLayout,
      <ComboboxItem>.textDecorationColor, <ComboboxItem>.textDecorationStyle, <ComboboxItem>.textOverflow,
      <ComboboxItem>.textUnderlineOffset, <ComboboxItem>.transform, <ComboboxItem>.transformOrigin,
      <ComboboxItem>.transition, <ComboboxItem>.transitionDuration, <ComboboxItem>.transitionTimingFunction,
      <ComboboxItem>.wordBreak, <ComboboxLabel>.accentColor, <ComboboxLabel>.animation, <ComboboxLabel>.animationDelay,
      <ComboboxLabel>.animationDuration, <ComboboxLabel>.animationFillMode, <ComboboxLabel>.animationTimingFunction,
      <ComboboxLabel>.appearance, <ComboboxLabel>.backdropFilter, <ComboboxLabel>.containerName,
      <ComboboxLabel>.isolation, <ComboboxLabel>.listStylePosition, <ComboboxLabel>.maskImage,
      <ComboboxLabel>.mixBlendMode, <ComboboxLabel>.objectPosition, <ComboboxLabel>.outlineOffset,
      <ComboboxLabel>.outlineStyle, <ComboboxLabel>.outlineWidth, <ComboboxLabel>.overscrollBehavior,
      <ComboboxLabel>.resize, <ComboboxLabel>.scrollMargin, <ComboboxLabel>.scrollMarginTop,
      <ComboboxLabel>.tableLayout, <ComboboxLabel>.textDecorationColor, <ComboboxLabel>.textDecorationStyle,
      <ComboboxLabel>.textOverflow, <ComboboxLabel>.textUnderlineOffset, <ComboboxLabel>.transform,
      <ComboboxLabel>.transformOrigin, <ComboboxLabel>.transition, <ComboboxLabel>.transitionDuration,
      <ComboboxLabel>.transitionTimingFunction, <ComboboxLabel>.wordBreak, <ComboboxList>.accentColor,
      <ComboboxList>.animation, <ComboboxList>.animationDelay, <ComboboxList>.animationDuration,
      <ComboboxList>.animationFillMode, <ComboboxList>.animationTimingFunction, <ComboboxList>.appearance,
      <ComboboxList>.backdropFilter, <ComboboxList>.containerName, <ComboboxList>.isolation,
      <ComboboxList>.listStylePosition, <ComboboxList>.maskImage, <ComboboxList>.mixBlendMode,
      <ComboboxList>.objectPosition, <ComboboxList>.outlineOffset, <ComboboxList>.outlineStyle,
      <ComboboxList>.outlineWidth, <ComboboxList>.overscrollBehavior, <ComboboxList>.resize,
      <ComboboxList>.scrollMargin, <ComboboxList>.scrollMarginTop, <ComboboxList>.tableLayout,
      <ComboboxList>.textDecorationColor, <ComboboxList>.textDecorationStyle, <ComboboxList>.textOverflow,
      <ComboboxList>.textUnderlineOffset, <ComboboxList>.transform, <ComboboxList>.transformOrigin,
      <ComboboxList>.transition, <ComboboxList>.transitionDuration, <ComboboxList>.transitionTimingFunction,
      <ComboboxList>.wordBreak, <ComboboxPopover>.accentColor, <ComboboxPopover>.animation,
      <ComboboxPopover>.animationDelay, <ComboboxPopover>.animationDuration, <ComboboxPopover>.animationFillMode,
      <ComboboxPopover>.animationTimingFunction, <ComboboxPopover>.appearance, <ComboboxPopover>.backdropFilter,
      <ComboboxPopover>.containerName, <ComboboxPopover>.isolation, <ComboboxPopover>.listStylePosition,
      <ComboboxPopover>.maskImage, <ComboboxPopover>.mixBlendMode, <ComboboxPopover>.objectPosition,
      <ComboboxPopover>.outlineOffset, <ComboboxPopover>.outlineStyle, <ComboboxPopover>.outlineWidth,
      <ComboboxPopover>.overscrollBehavior, <ComboboxPopover>.resize, <ComboboxPopover>.scrollMargin,
      <ComboboxPopover>.scrollMarginTop, <ComboboxPopover>.tableLayout, <ComboboxPopover>.textDecorationColor,
      <ComboboxPopover>.textDecorationStyle, <ComboboxPopover>.textOverflow, <ComboboxPopover>.textUnderlineOffset,
      <ComboboxPopover>.transform, <ComboboxPopover>.transformOrigin, <ComboboxPopover>.transition,
      <ComboboxPopover>.transitionDuration, <ComboboxPopover>.transitionTimingFunction, <ComboboxPopover>.wordBreak,
      <ComboboxRow>.accentColor, <ComboboxRow>.animation, <ComboboxRow>.animationDelay, <ComboboxRow>.animationDuration,
      <ComboboxRow>.animationFillMode, <ComboboxRow>.animationTimingFunction, <ComboboxRow>.appearance,
      <ComboboxRow>.backdropFilter, <ComboboxRow>.containerName, <ComboboxRow>.isolation,
      <ComboboxRow>.listStylePosition, <ComboboxRow>.maskImage, <ComboboxRow>.mixBlendMode,
      <ComboboxRow>.objectPosition, <ComboboxRow>.outlineOffset, <ComboboxRow>.outlineStyle, <ComboboxRow>.outlineWidth,
      <ComboboxRow>.overscrollBehavior, <ComboboxRow>.resize, <ComboboxRow>.scrollMargin, <ComboboxRow>.scrollMarginTop,
      <ComboboxRow>.tableLayout, <ComboboxRow>.textDecorationColor, <ComboboxRow>.textDecorationStyle,
      <ComboboxRow>.textOverflow, <ComboboxRow>.textUnderlineOffset, <ComboboxRow>.transform,
      <ComboboxRow>.transformOrigin, <ComboboxRow>.transition, <ComboboxRow>.transitionDuration,
      <ComboboxRow>.transitionTimingFunction, <ComboboxRow>.wordBreak, <Container>.accentColor, <Container>.animation,
      <Container>.animationDelay, <Container>.animationDuration, <Container>.animationFillMode,
      <Container>.animationTimingFunction, <Container>.appearance, <Container>.backdropFilter,
      <Container>.containerName, <Container>.isolation, <Container>.listStylePosition, <Container>.maskImage,
      <Container>.mixBlendMode, <Container>.objectPosition, <Container>.outlineOffset, <Container>.outlineStyle,
      <Container>.outlineWidth, <Container>.overscrollBehavior, <Container>.resize, <Container>.scrollMargin,
      <Container>.scrollMarginTop, <Container>.tableLayout, <Container>.textDecorationColor,
      <Container>.textDecorationStyle, <Container>.textOverflow, <Container>.textUnderlineOffset, <Container>.transform,
      <Container>.transformOrigin, <Container>.transition, <Container>.transitionDuration,
      <Container>.transitionTimingFunction, <Container>.wordBreak, <Dialog>.accentColor, <Dialog>.animation,
      <Dialog>.animationDelay, <Dialog>.animationDuration, <Dialog>.animationFillMode, <Dialog>.animationTimingFunction,
      <Dialog>.appearance, <Dialog>.backdropFilter, <Dialog>.containerName, <Dialog>.isolation,
      <Dialog>.listStylePosition, <Dialog>.maskImage, <Dialog>.mixBlendMode, <Dialog>.objectPosition,
      <Dialog>.outlineOffset, <Dialog>.outlineStyle, <Dialog>.outlineWidth, <Dialog>.overscrollBehavior,
      <Dialog>.resize, <Dialog>.scrollMargin, <Dialog>.scrollMarginTop, <Dialog>.tableLayout,
      <Dialog>.textDecorationColor, <Dialog>.textDecorationStyle, <Dialog>.textOverflow, <Dialog>.textUnderlineOffset,
      <Dialog>.transform, <Dialog>.transformOrigin, <Dialog>.transition, <Dialog>.transitionDuration,
      <Dialog>.transitionTimingFunction, <Dialog>.wordBreak, <DialogDescription>.accentColor,
      <DialogDescription>.animation, <DialogDescription>.animationDelay, <DialogDescription>.animationDuration,
      <DialogDescription>.animationFillMode, <DialogDescription>.animationTimingFunction,
      <DialogDescription>.appearance, <DialogDescription>.backdropFilter, <DialogDescription>.containerName,
      <DialogDescription>.isolation, <DialogDescription>.listStylePosition, <DialogDescription>.maskImage,
      <DialogDescription>.mixBlendMode, <DialogDescription>.objectPosition, <DialogDescription>.outlineOffset,
      <DialogDescription>.outlineStyle, <DialogDescription>.outlineWidth, <DialogDescription>.overscrollBehavior,
      <DialogDescription>.resize, <DialogDescription>.scrollMargin, <DialogDescription>.scrollMarginTop,
      <DialogDescription>.tableLayout, <DialogDescription>.textDecorationColor, <DialogDescription>.textDecorationStyle,
      <DialogDescription>.textOverflow, <DialogDescription>.textUnderlineOffset, <DialogDescription>.transform,
      <DialogDescription>.transformOrigin, <DialogDescription>.transition, <DialogDescription>.transitionDuration,
      <DialogDescription>.transitionTimingFunction, <DialogDescription>.wordBreak, <DialogDisclosure>.accentColor,
      <DialogDisclosure>.animation, <DialogDisclosure>.animationDelay, <DialogDisclosure>.animationDuration,
      <DialogDisclosure>.animationFillMode, <DialogDisclosure>.animationTimingFunction, <DialogDisclosure>.appearance,
      <DialogDisclosure>.backdropFilter, <DialogDisclosure>.containerName, <DialogDisclosure>.isolation,
      <DialogDisclosure>.listStylePosition, <DialogDisclosure>.maskImage, <DialogDisclosure>.mixBlendMode,
      <DialogDisclosure>.objectPosition, <DialogDisclosure>.outlineOffset, <DialogDisclosure>.outlineStyle,
      <DialogDisclosure>.outlineWidth, <DialogDisclosure>.overscrollBehavior, <DialogDisclosure>.resize,
      <DialogDisclosure>.scrollMargin, <DialogDisclosure>.scrollMarginTop, <DialogDisclosure>.tableLayout,
      <DialogDisclosure>.textDecorationColor, <DialogDisclosure>.textDecorationStyle, <DialogDisclosure>.textOverflow,
      <DialogDisclosure>.textUnderlineOffset, <DialogDisclosure>.transform, <DialogDisclosure>.transformOrigin,
      <DialogDisclosure>.transition, <DialogDisclosure>.transitionDuration, <DialogDisclosure>.transitionTimingFunction,
      <DialogDisclosure>.wordBreak, <DialogDismiss>.accentColor, <DialogDismiss>.animation,
      <DialogDismiss>.animationDelay, <DialogDismiss>.animationDuration, <DialogDismiss>.animationFillMode,
      <DialogDismiss>.animationTimingFunction, <DialogDismiss>.appearance, <DialogDismiss>.backdropFilter,
      <DialogDismiss>.containerName, <DialogDismiss>.isolation, <DialogDismiss>.listStylePosition,
      <DialogDismiss>.maskImage, <DialogDismiss>.mixBlendMode, <DialogDismiss>.objectPosition,
      <DialogDismiss>.outlineOffset, <DialogDismiss>.outlineStyle, <DialogDismiss>.outlineWidth,
      <DialogDismiss>.overscrollBehavior, <DialogDismiss>.resize, <DialogDismiss>.scrollMargin,
      <DialogDismiss>.scrollMarginTop, <DialogDismiss>.tableLayout, <DialogDismiss>.textDecorationColor,
      <DialogDismiss>.textDecorationStyle, <DialogDismiss>.textOverflow, <DialogDismiss>.textUnderlineOffset,
      <DialogDismiss>.transform, <DialogDismiss>.transformOrigin, <DialogDismiss>.transition,
      <DialogDismiss>.transitionDuration, <DialogDismiss>.transitionTimingFunction, <DialogDismiss>.wordBreak,
      <DialogHeading>.accentColor, <DialogHeading>.animation, <DialogHeading>.animationDelay,
      <DialogHeading>.animationDuration, <DialogHeading>.animationFillMode, <DialogHeading>.animationTimingFunction,
      <DialogHeading>.appearance, <DialogHeading>.backdropFilter, <DialogHeading>.containerName,
      <DialogHeading>.isolation, <DialogHeading>.listStylePosition, <DialogHeading>.maskImage,
      <DialogHeading>.mixBlendMode, <DialogHeading>.objectPosition, <DialogHeading>.outlineOffset,
      <DialogHeading>.outlineStyle, <DialogHeading>.outlineWidth, <DialogHeading>.overscrollBehavior,
      <DialogHeading>.resize, <DialogHeading>.scrollMargin, <DialogHeading>.scrollMarginTop,
      <DialogHeading>.tableLayout, <DialogHeading>.textDecorationColor, <DialogHeading>.textDecorationStyle,
      <DialogHeading>.textOverflow, <DialogHeading>.textUnderlineOffset, <DialogHeading>.transform,
      <DialogHeading>.transformOrigin, <DialogHeading>.transition, <DialogHeading>.transitionDuration,
      <DialogHeading>.transitionTimingFunction, <DialogHeading>.wordBreak, <Disclosure>.accentColor,
      <Disclosure>.animation, <Disclosure>.animationDelay, <Disclosure>.animationDuration,
      <Disclosure>.animationFillMode, <Disclosure>.animationTimingFunction, <Disclosure>.appearance,
      <Disclosure>.backdropFilter, <Disclosure>.containerName, <Disclosure>.isolation, <Disclosure>.listStylePosition,
      <Disclosure>.maskImage, <Disclosure>.mixBlendMode, <Disclosure>.objectPosition, <Disclosure>.outlineOffset,
      <Disclosure>.outlineStyle, <Disclosure>.outlineWidth, <Disclosure>.overscrollBehavior, <Disclosure>.resize,
      <Disclosure>.scrollMargin, <Disclosure>.scrollMarginTop, <Disclosure>.tableLayout,
      <Disclosure>.textDecorationColor, <Disclosure>.textDecorationStyle, <Disclosure>.textOverflow,
      <Disclosure>.textUnderlineOffset, <Disclosure>.transform, <Disclosure>.transformOrigin, <Disclosure>.transition,
      <Disclosure>.transitionDuration, <Disclosure>.transitionTimingFunction, <Disclosure>.wordBreak,
      <Divider>.accentColor, <Divider>.animation, <Divider>.animationDelay, <Divider>.animationDuration,
      <Divider>.animationFillMode, <Divider>.animationTimingFunction, <Divider>.appearance, <Divider>.backdropFilter,
      <Divider>.containerName, <Divider>.isolation, <Divider>.listStylePosition, <Divider>.maskImage,
      <Divider>.mixBlendMode, <Divider>.objectPosition, <Divider>.outlineOffset, <Divider>.outlineStyle,
      <Divider>.outlineWidth, <Divider>.overscrollBehavior, <Divider>.resize, <Divider>.scrollMargin,
      <Divider>.scrollMarginTop, <Divider>.tableLayout, <Divider>.textDecorationColor, <Divider>.textDecorationStyle,
      <Divider>.textOverflow, <Divider>.textUnderlineOffset, <Divider>.transform, <Divider>.transformOrigin,
      <Divider>.transition, <Divider>.transitionDuration, <Divider>.transitionTimingFunction, <Divider>.wordBreak,
      <Field>.accentColor, <Field>.animation, <Field>.animationDelay, <Field>.animationDuration,
      <Field>.animationFillMode, <Field>.animationTimingFunction, <Field>.appearance, <Field>.backdropFilter,
      <Field>.containerName, <Field>.isolation, <Field>.listStylePosition, <Field>.maskImage, <Field>.mixBlendMode,
      <Field>.objectPosition, <Field>.outlineOffset, <Field>.outlineStyle, <Field>.outlineWidth,
      <Field>.overscrollBehavior, <Field>.resize, <Field>.scrollMargin, <Field>.scrollMarginTop, <Field>.tableLayout,
      <Field>.textDecorationColor, <Field>.textDecorationStyle, <Field>.textOverflow, <Field>.textUnderlineOffset,
      <Field>.transform, <Field>.transformOrigin, <Field>.transition, <Field>.transitionDuration,
      <Field>.transitionTimingFunction, <Field>.wordBreak, <Flex>.accentColor, <Flex>.animation, <Flex>.animationDelay,
      <Flex>.animationDuration, <Flex>.animationFillMode, <Flex>.animationTimingFunction, <Flex>.appearance,
      <Flex>.backdropFilter, <Flex>.containerName, <Flex>.isolation, <Flex>.listStylePosition, <Flex>.maskImage,
      <Flex>.mixBlendMode, <Flex>.objectPosition, <Flex>.outlineOffset, <Flex>.outlineStyle, <Flex>.outlineWidth,
      <Flex>.overscrollBehavior, <Flex>.resize, <Flex>.scrollMargin, <Flex>.scrollMarginTop, <Flex>.tableLayout,
      <Flex>.textDecorationColor, <Flex>.textDecorationStyle, <Flex>.textOverflow, <Flex>.textUnderlineOffset,
      <Flex>.transform, <Flex>.transformOrigin, <Flex>.transition, <Flex>.transitionDuration,
      <Flex>.transitionTimingFunction, <Flex>.wordBreak, <Grid>.accentColor, <Grid>.animation, <Grid>.animationDelay,
      <Grid>.animationDuration, <Grid>.animationFillMode, <Grid>.animationTimingFunction, <Grid>.appearance,
      <Grid>.backdropFilter, <Grid>.containerName, <Grid>.isolation, <Grid>.listStylePosition, <Grid>.maskImage,
      <Grid>.mixBlendMode, <Grid>.objectPosition, <Grid>.outlineOffset, <Grid>.outlineStyle, <Grid>.outlineWidth,
      <Grid>.overscrollBehavior, <Grid>.resize, <Grid>.scrollMargin, <Grid>.scrollMarginTop, <Grid>.tableLayout,
      <Grid>.textDecorationColor, <Grid>.textDecorationStyle, <Grid>.textOverflow, <Grid>.textUnderlineOffset,
      <Grid>.transform, <Grid>.transformOrigin, <Grid>.transition, <Grid>.transitionDuration,
      <Grid>.transitionTimingFunction, <Grid>.wordBreak, <Heading>.accentColor, <Heading>.animation,
      <Heading>.animationDelay, <Heading>.animationDuration, <Heading>.animationFillMode,
      <Heading>.animationTimingFunction, <Heading>.appearance, <Heading>.backdropFilter, <Heading>.containerName,
      <Heading>.isolation, <Heading>.listStylePosition, <Heading>.maskImage, <Heading>.mixBlendMode,
      <Heading>.objectPosition, <Heading>.outlineOffset, <Heading>.outlineStyle, <Heading>.outlineWidth,
      <Heading>.overscrollBehavior, <Heading>.resize, <Heading>.scrollMargin, <Heading>.scrollMarginTop,
      <Heading>.tableLayout, <Heading>.textDecorationColor, <Heading>.textDecorationStyle, <Heading>.textOverflow,
      <Heading>.textUnderlineOffset, <Heading>.transform, <Heading>.transformOrigin, <Heading>.transition,
      <Heading>.transitionDuration, <Heading>.transitionTimingFunction, <Heading>.wordBreak, <Inline>.accentColor,
      <Inline>.animation, <Inline>.animationDelay, <Inline>.animationDuration, <Inline>.animationFillMode,
      <Inline>.animationTimingFunction, <Inline>.appearance, <Inline>.backdropFilter, <Inline>.containerName,
      <Inline>.isolation, <Inline>.listStylePosition, <Inline>.maskImage, <Inline>.mixBlendMode,
      <Inline>.objectPosition, <Inline>.outlineOffset, <Inline>.outlineStyle, <Inline>.outlineWidth,
      <Inline>.overscrollBehavior, <Inline>.resize, <Inline>.scrollMargin, <Inline>.scrollMarginTop,
      <Inline>.tableLayout, <Inline>.textDecorationColor, <Inline>.textDecorationStyle, <Inline>.textOverflow,
      <Inline>.textUnderlineOffset, <Inline>.transform, <Inline>.transformOrigin, <Inline>.transition,
      <Inline>.transitionDuration, <Inline>.transitionTimingFunction, <Inline>.wordBreak, <Input>.accentColor,
      <Input>.animation, <Input>.animationDelay, <Input>.animationDuration, <Input>.animationFillMode,
      <Input>.animationTimingFunction, <Input>.appearance, <Input>.backdropFilter, <Input>.containerName,
      <Input>.isolation, <Input>.listStylePosition, <Input>.maskImage, <Input>.mixBlendMode, <Input>.objectPosition,
      <Input>.outlineOffset, <Input>.outlineStyle, <Input>.outlineWidth, <Input>.overscrollBehavior, <Input>.resize,
      <Input>.scrollMargin, <Input>.scrollMarginTop, <Input>.tableLayout, <Input>.textDecorationColor,
      <Input>.textDecorationStyle, <Input>.textOverflow, <Input>.textUnderlineOffset, <Input>.transform,
      <Input>.transformOrigin, <Input>.transition, <Input>.transitionDuration, <Input>.transitionTimingFunction,
      <Input>.wordBreak, <Link>.accentColor, <Link>.animation, <Link>.animationDelay, <Link>.animationDuration,
      <Link>.animationFillMode, <Link>.animationTimingFunction, <Link>.appearance, <Link>.backdropFilter,
      <Link>.containerName, <Link>.isolation, <Link>.listStylePosition, <Link>.maskImage, <Link>.mixBlendMode,
      <Link>.objectPosition, <Link>.outlineOffset, <Link>.outlineStyle, <Link>.outlineWidth, <Link>.overscrollBehavior,
      <Link>.resize, <Link>.scrollMargin, <Link>.scrollMarginTop, <Link>.tableLayout, <Link>.textDecorationColor,
      <Link>.textDecorationStyle, <Link>.textOverflow, <Link>.textUnderlineOffset, <Link>.transform,
      <Link>.transformOrigin, <Link>.transition, <Link>.transitionDuration, <Link>.transitionTimingFunction,
      <Link>.wordBreak, <Menu>.accentColor, <Menu>.animation, <Menu>.animationDelay, <Menu>.animationDuration,
      <Menu>.animationFillMode, <Menu>.animationTimingFunction, <Menu>.appearance, <Menu>.backdropFilter,
      <Menu>.containerName, <Menu>.isolation, <Menu>.listStylePosition, <Menu>.maskImage, <Menu>.mixBlendMode,
      <Menu>.objectPosition, <Menu>.outlineOffset, <Menu>.outlineStyle, <Menu>.outlineWidth, <Menu>.overscrollBehavior,
      <Menu>.resize, <Menu>.scrollMargin, <Menu>.scrollMarginTop, <Menu>.tableLayout, <Menu>.textDecorationColor,
      <Menu>.textDecorationStyle, <Menu>.textOverflow, <Menu>.textUnderlineOffset, <Menu>.transform,
      <Menu>.transformOrigin, <Menu>.transition, <Menu>.transitionDuration, <Menu>.transitionTimingFunction,
      <Menu>.wordBreak, <MenuButton>.accentColor, <MenuButton>.animation, <MenuButton>.animationDelay,
      <MenuButton>.animationDuration, <MenuButton>.animationFillMode, <MenuButton>.animationTimingFunction,
      <MenuButton>.appearance, <MenuButton>.backdropFilter, <MenuButton>.containerName, <MenuButton>.isolation,
      <MenuButton>.listStylePosition, <MenuButton>.maskImage, <MenuButton>.mixBlendMode, <MenuButton>.objectPosition,
      <MenuButton>.outlineOffset, <MenuButton>.outlineStyle, <MenuButton>.outlineWidth, <MenuButton>.overscrollBehavior,
      <MenuButton>.resize, <MenuButton>.scrollMargin, <MenuButton>.scrollMarginTop, <MenuButton>.tableLayout,
      <MenuButton>.textDecorationColor, <MenuButton>.textDecorationStyle, <MenuButton>.textOverflow,
      <MenuButton>.textUnderlineOffset, <MenuButton>.transform, <MenuButton>.transformOrigin, <MenuButton>.transition,
      <MenuButton>.transitionDuration, <MenuButton>.transitionTimingFunction, <MenuButton>.wordBreak,
      <MenuGroup>.accentColor, <MenuGroup>.animation, <MenuGroup>.animationDelay, <MenuGroup>.animationDuration,
      <MenuGroup>.animationFillMode, <MenuGroup>.animationTimingFunction, <MenuGroup>.appearance,
      <MenuGroup>.backdropFilter, <MenuGroup>.containerName, <MenuGroup>.isolation, <MenuGroup>.listStylePosition,
      <MenuGroup>.maskImage, <MenuGroup>.mixBlendMode, <MenuGroup>.objectPosition, <MenuGroup>.outlineOffset,
      <MenuGroup>.outlineStyle, <MenuGroup>.outlineWidth, <MenuGroup>.overscrollBehavior, <MenuGroup>.resize,
      <MenuGroup>.scrollMargin, <MenuGroup>.scrollMarginTop, <MenuGroup>.tableLayout, <MenuGroup>.textDecorationColor,
      <MenuGroup>.textDecorationStyle, <MenuGroup>.textOverflow, <MenuGroup>.textUnderlineOffset, <MenuGroup>.transform,
      <MenuGroup>.transformOrigin, <MenuGroup>.transition, <MenuGroup>.transitionDuration,
      <MenuGroup>.transitionTimingFunction, <MenuGroup>.wordBreak, <MenuGroupLabel>.accentColor,
      <MenuGroupLabel>.animation, <MenuGroupLabel>.animationDelay, <MenuGroupLabel>.animationDuration,
      <MenuGroupLabel>.animationFillMode, <MenuGroupLabel>.animationTimingFunction, <MenuGroupLabel>.appearance,
      <MenuGroupLabel>.backdropFilter, <MenuGroupLabel>.containerName, <MenuGroupLabel>.isolation,
      <MenuGroupLabel>.listStylePosition, <MenuGroupLabel>.maskImage, <MenuGroupLabel>.mixBlendMode,
      <MenuGroupLabel>.objectPosition, <MenuGroupLabel>.outlineOffset, <MenuGroupLabel>.outlineStyle,
      <MenuGroupLabel>.outlineWidth, <MenuGroupLabel>.overscrollBehavior, <MenuGroupLabel>.resize,
      <MenuGroupLabel>.scrollMargin, <MenuGroupLabel>.scrollMarginTop, <MenuGroupLabel>.tableLayout,
      <MenuGroupLabel>.textDecorationColor, <MenuGroupLabel>.textDecorationStyle, <MenuGroupLabel>.textOverflow,
      <MenuGroupLabel>.textUnderlineOffset, <MenuGroupLabel>.transform, <MenuGroupLabel>.transformOrigin,
      <MenuGroupLabel>.transition, <MenuGroupLabel>.transitionDuration, <MenuGroupLabel>.transitionTimingFunction,
      <MenuGroupLabel>.wordBreak, <MenuItem>.accentColor, <MenuItem>.animation, <MenuItem>.animationDelay,
      <MenuItem>.animationDuration, <MenuItem>.animationFillMode, <MenuItem>.animationTimingFunction,
      <MenuItem>.appearance, <MenuItem>.backdropFilter, <MenuItem>.containerName, <MenuItem>.isolation,
      <MenuItem>.listStylePosition, <MenuItem>.maskImage, <MenuItem>.mixBlendMode, <MenuItem>.objectPosition,
      <MenuItem>.outlineOffset, <MenuItem>.outlineStyle, <MenuItem>.outlineWidth, <MenuItem>.overscrollBehavior,
      <MenuItem>.resize, <MenuItem>.scrollMargin, <MenuItem>.scrollMarginTop, <MenuItem>.tableLayout,
      <MenuItem>.textDecorationColor, <MenuItem>.textDecorationStyle, <MenuItem>.textOverflow,
      <MenuItem>.textUnderlineOffset, <MenuItem>.transform, <MenuItem>.transformOrigin, <MenuItem>.transition,
      <MenuItem>.transitionDuration, <MenuItem>.transitionTimingFunction, <MenuItem>.wordBreak,
      <MenuItemCheckbox>.accentColor, <MenuItemCheckbox>.animation, <MenuItemCheckbox>.animationDelay,
      <MenuItemCheckbox>.animationDuration, <MenuItemCheckbox>.animationFillMode,
      <MenuItemCheckbox>.animationTimingFunction, <MenuItemCheckbox>.appearance, <MenuItemCheckbox>.backdropFilter,
      <MenuItemCheckbox>.containerName, <MenuItemCheckbox>.isolation, <MenuItemCheckbox>.listStylePosition,
      <MenuItemCheckbox>.maskImage, <MenuItemCheckbox>.mixBlendMode, <MenuItemCheckbox>.objectPosition,
      <MenuItemCheckbox>.outlineOffset, <MenuItemCheckbox>.outlineStyle, <MenuItemCheckbox>.outlineWidth,
      <MenuItemCheckbox>.overscrollBehavior, <MenuItemCheckbox>.resize, <MenuItemCheckbox>.scrollMargin,
      <MenuItemCheckbox>.scrollMarginTop, <MenuItemCheckbox>.tableLayout, <MenuItemCheckbox>.textDecorationColor,
      <MenuItemCheckbox>.textDecorationStyle, <MenuItemCheckbox>.textOverflow, <MenuItemCheckbox>.textUnderlineOffset,
      <MenuItemCheckbox>.transform, <MenuItemCheckbox>.transformOrigin, <MenuItemCheckbox>.transition,
      <MenuItemCheckbox>.transitionDuration, <MenuItemCheckbox>.transitionTimingFunction, <MenuItemCheckbox>.wordBreak,
      <MenuItemRadio>.accentColor, <MenuItemRadio>.animation, <MenuItemRadio>.animationDelay,
      <MenuItemRadio>.animationDuration, <MenuItemRadio>.animationFillMode, <MenuItemRadio>.animationTimingFunction,
      <MenuItemRadio>.appearance, <MenuItemRadio>.backdropFilter, <MenuItemRadio>.containerName,
      <MenuItemRadio>.isolation, <MenuItemRadio>.listStylePosition, <MenuItemRadio>.maskImage,
      <MenuItemRadio>.mixBlendMode, <MenuItemRadio>.objectPosition, <MenuItemRadio>.outlineOffset,
      <MenuItemRadio>.outlineStyle, <MenuItemRadio>.outlineWidth, <MenuItemRadio>.overscrollBehavior,
      <MenuItemRadio>.resize, <MenuItemRadio>.scrollMargin, <MenuItemRadio>.scrollMarginTop,
      <MenuItemRadio>.tableLayout, <MenuItemRadio>.textDecorationColor, <MenuItemRadio>.textDecorationStyle,
      <MenuItemRadio>.textOverflow, <MenuItemRadio>.textUnderlineOffset, <MenuItemRadio>.transform,
      <MenuItemRadio>.transformOrigin, <MenuItemRadio>.transition, <MenuItemRadio>.transitionDuration,
      <MenuItemRadio>.transitionTimingFunction, <MenuItemRadio>.wordBreak, <MenuSeparator>.accentColor,
      <MenuSeparator>.animation, <MenuSeparator>.animationDelay, <MenuSeparator>.animationDuration,
      <MenuSeparator>.animationFillMode, <MenuSeparator>.animationTimingFunction, <MenuSeparator>.appearance,
      <MenuSeparator>.backdropFilter, <MenuSeparator>.containerName, <MenuSeparator>.isolation,
      <MenuSeparator>.listStylePosition, <MenuSeparator>.maskImage, <MenuSeparator>.mixBlendMode,
      <MenuSeparator>.objectPosition, <MenuSeparator>.outlineOffset, <MenuSeparator>.outlineStyle,
      <MenuSeparator>.outlineWidth, <MenuSeparator>.overscrollBehavior, <MenuSeparator>.resize,
      <MenuSeparator>.scrollMargin, <MenuSeparator>.scrollMarginTop, <MenuSeparator>.tableLayout,
      <MenuSeparator>.textDecorationColor, <MenuSeparator>.textDecorationStyle, <MenuSeparator>.textOverflow,
      <MenuSeparator>.textUnderlineOffset, <MenuSeparator>.transform, <MenuSeparator>.transformOrigin,
      <MenuSeparator>.transition, <MenuSeparator>.transitionDuration, <MenuSeparator>.transitionTimingFunction,
      <MenuSeparator>.wordBreak, <Popover>.accentColor, <Popover>.animation, <Popover>.animationDelay,
      <Popover>.animationDuration, <Popover>.animationFillMode, <Popover>.animationTimingFunction, <Popover>.appearance,
      <Popover>.backdropFilter, <Popover>.containerName, <Popover>.isolation, <Popover>.listStylePosition,
      <Popover>.maskImage, <Popover>.mixBlendMode, <Popover>.objectPosition, <Popover>.outlineOffset,
      <Popover>.outlineStyle, <Popover>.outlineWidth, <Popover>.overscrollBehavior, <Popover>.resize,
      <Popover>.scrollMargin, <Popover>.scrollMarginTop, <Popover>.tableLayout, <Popover>.textDecorationColor,
      <Popover>.textDecorationStyle, <Popover>.textOverflow, <Popover>.textUnderlineOffset, <Popover>.transform,
      <Popover>.transformOrigin, <Popover>.transition, <Popover>.transitionDuration, <Popover>.transitionTimingFunction,
      <Popover>.wordBreak, <PopoverDisclosure>.accentColor, <PopoverDisclosure>.animation,
      <PopoverDisclosure>.animationDelay, <PopoverDisclosure>.animationDuration, <PopoverDisclosure>.animationFillMode,
      <PopoverDisclosure>.animationTimingFunction, <PopoverDisclosure>.appearance, <PopoverDisclosure>.backdropFilter,
      <PopoverDisclosure>.containerName, <PopoverDisclosure>.isolation, <PopoverDisclosure>.listStylePosition,
      <PopoverDisclosure>.maskImage, <PopoverDisclosure>.mixBlendMode, <PopoverDisclosure>.objectPosition,
      <PopoverDisclosure>.outlineOffset, <PopoverDisclosure>.outlineStyle, <PopoverDisclosure>.outlineWidth,
      <PopoverDisclosure>.overscrollBehavior, <PopoverDisclosure>.resize, <PopoverDisclosure>.scrollMargin,
      <PopoverDisclosure>.scrollMarginTop, <PopoverDisclosure>.tableLayout, <PopoverDisclosure>.textDecorationColor,
      <PopoverDisclosure>.textDecorationStyle, <PopoverDisclosure>.textOverflow,
      <PopoverDisclosure>.textUnderlineOffset, <PopoverDisclosure>.transform, <PopoverDisclosure>.transformOrigin,
      <PopoverDisclosure>.transition, <PopoverDisclosure>.transitionDuration,
      <PopoverDisclosure>.transitionTimingFunction, <PopoverDisclosure>.wordBreak, <PopoverDismiss>.accentColor,
      <PopoverDismiss>.animation, <PopoverDismiss>.animationDelay, <PopoverDismiss>.animationDuration,
      <PopoverDismiss>.animationFillMode, <PopoverDismiss>.animationTimingFunction, <PopoverDismiss>.appearance,
      <PopoverDismiss>.backdropFilter, <PopoverDismiss>.containerName, <PopoverDismiss>.isolation,
      <PopoverDismiss>.listStylePosition, <PopoverDismiss>.maskImage, <PopoverDismiss>.mixBlendMode,
      <PopoverDismiss>.objectPosition, <PopoverDismiss>.outlineOffset, <PopoverDismiss>.outlineStyle,
      <PopoverDismiss>.outlineWidth, <PopoverDismiss>.overscrollBehavior, <PopoverDismiss>.resize,
      <PopoverDismiss>.scrollMargin, <PopoverDismiss>.scrollMarginTop, <PopoverDismiss>.tableLayout,
      <PopoverDismiss>.textDecorationColor, <PopoverDismiss>.textDecorationStyle, <PopoverDismiss>.textOverflow,
      <PopoverDismiss>.textUnderlineOffset, <PopoverDismiss>.transform, <PopoverDismiss>.transformOrigin,
      <PopoverDismiss>.transition, <PopoverDismiss>.transitionDuration, <PopoverDismiss>.transitionTimingFunction,
      <PopoverDismiss>.wordBreak, <PopoverHeading>.accentColor, <PopoverHeading>.animation,
      <PopoverHeading>.animationDelay, <PopoverHeading>.animationDuration, <PopoverHeading>.animationFillMode,
      <PopoverHeading>.animationTimingFunction, <PopoverHeading>.appearance, <PopoverHeading>.backdropFilter,
      <PopoverHeading>.containerName, <PopoverHeading>.isolation, <PopoverHeading>.listStylePosition,
      <PopoverHeading>.maskImage, <PopoverHeading>.mixBlendMode, <PopoverHeading>.objectPosition,
      <PopoverHeading>.outlineOffset, <PopoverHeading>.outlineStyle, <PopoverHeading>.outlineWidth,
      <PopoverHeading>.overscrollBehavior, <PopoverHeading>.resize, <PopoverHeading>.scrollMargin,
      <PopoverHeading>.scrollMarginTop, <PopoverHeading>.tableLayout, <PopoverHeading>.textDecorationColor,
      <PopoverHeading>.textDecorationStyle, <PopoverHeading>.textOverflow, <PopoverHeading>.textUnderlineOffset,
      <PopoverHeading>.transform, <PopoverHeading>.transformOrigin, <PopoverHeading>.transition,
      <PopoverHeading>.transitionDuration, <PopoverHeading>.transitionTimingFunction, <PopoverHeading>.wordBreak,
      <Radio>.accentColor, <Radio>.animation, <Radio>.animationDelay, <Radio>.animationDuration,
      <Radio>.animationFillMode, <Radio>.animationTimingFunction, <Radio>.appearance, <Radio>.backdropFilter,
      <Radio>.containerName, <Radio>.isolation, <Radio>.listStylePosition, <Radio>.maskImage, <Radio>.mixBlendMode,
      <Radio>.objectPosition, <Radio>.outlineOffset, <Radio>.outlineStyle, <Radio>.outlineWidth,
      <Radio>.overscrollBehavior, <Radio>.resize, <Radio>.scrollMargin, <Radio>.scrollMarginTop, <Radio>.tableLayout,
      <Radio>.textDecorationColor, <Radio>.textDecorationStyle, <Radio>.textOverflow, <Radio>.textUnderlineOffset,
      <Radio>.transform, <Radio>.transformOrigin, <Radio>.transition, <Radio>.transitionDuration,
      <Radio>.transitionTimingFunction, <Radio>.wordBreak, <Select>.accentColor, <Select>.animation,
      <Select>.animationDelay, <Select>.animationDuration, <Select>.animationFillMode, <Select>.animationTimingFunction,
      <Select>.appearance, <Select>.backdropFilter, <Select>.containerName, <Select>.isolation,
      <Select>.listStylePosition, <Select>.maskImage, <Select>.mixBlendMode, <Select>.objectPosition,
      <Select>.outlineOffset, <Select>.outlineStyle, <Select>.outlineWidth, <Select>.overscrollBehavior,
      <Select>.resize, <Select>.scrollMargin, <Select>.scrollMarginTop, <Select>.tableLayout,
      <Select>.textDecorationColor, <Select>.textDecorationStyle, <Select>.textOverflow, <Select>.textUnderlineOffset,
      <Select>.transform, <Select>.transformOrigin, <Select>.transition, <Select>.transitionDuration,
      <Select>.transitionTimingFunction, <Select>.wordBreak, <Slot>.accentColor, <Slot>.animation,
      <Slot>.animationDelay, <Slot>.animationDuration, <Slot>.animationFillMode, <Slot>.animationTimingFunction,
      <Slot>.appearance, <Slot>.backdropFilter, <Slot>.containerName, <Slot>.isolation, <Slot>.listStylePosition,
      <Slot>.maskImage, <Slot>.mixBlendMode, <Slot>.objectPosition, <Slot>.outlineOffset, <Slot>.outlineStyle,
      <Slot>.outlineWidth, <Slot>.overscrollBehavior, <Slot>.resize, <Slot>.scrollMargin, <Slot>.scrollMarginTop,
      <Slot>.tableLayout, <Slot>.textDecorationColor, <Slot>.textDecorationStyle, <Slot>.textOverflow,
      <Slot>.textUnderlineOffset, <Slot>.transform, <Slot>.transformOrigin, <Slot>.transition,
      <Slot>.transitionDuration, <Slot>.transitionTimingFunction, <Slot>.wordBreak, <Spinner>.accentColor,
      <Spinner>.animation, <Spinner>.animationDelay, <Spinner>.animationDuration, <Spinner>.animationFillMode,
      <Spinner>.animationTimingFunction, <Spinner>.appearance, <Spinner>.backdropFilter, <Spinner>.containerName,
      <Spinner>.isolation, <Spinner>.listStylePosition, <Spinner>.maskImage, <Spinner>.mixBlendMode,
      <Spinner>.objectPosition, <Spinner>.outlineOffset, <Spinner>.outlineStyle, <Spinner>.outlineWidth,
      <Spinner>.overscrollBehavior, <Spinner>.resize, <Spinner>.scrollMargin, <Spinner>.scrollMarginTop,
      <Spinner>.tableLayout, <Spinner>.textDecorationColor, <Spinner>.textDecorationStyle, <Spinner>.textOverflow,
      <Spinner>.textUnderlineOffset, <Spinner>.transform, <Spinner>.transformOrigin, <Spinner>.transition,
      <Spinner>.transitionDuration, <Spinner>.transitionTimingFunction, <Spinner>.wordBreak, <Stack>.accentColor,
      <Stack>.animation, <Stack>.animationDelay, <Stack>.animationDuration, <Stack>.animationFillMode,
      <Stack>.animationTimingFunction, <Stack>.appearance, <Stack>.backdropFilter, <Stack>.containerName,
      <Stack>.isolation, <Stack>.listStylePosition, <Stack>.maskImage, <Stack>.mixBlendMode, <Stack>.objectPosition,
      <Stack>.outlineOffset, <Stack>.outlineStyle, <Stack>.outlineWidth, <Stack>.overscrollBehavior, <Stack>.resize,
      <Stack>.scrollMargin, <Stack>.scrollMarginTop, <Stack>.tableLayout, <Stack>.textDecorationColor,
      <Stack>.textDecorationStyle, <Stack>.textOverflow, <Stack>.textUnderlineOffset, <Stack>.transform,
      <Stack>.transformOrigin, <Stack>.transition, <Stack>.transitionDuration, <Stack>.transitionTimingFunction,
      <Stack>.wordBreak, <Switch>.accentColor, <Switch>.animation, <Switch>.animationDelay, <Switch>.animationDuration,
      <Switch>.animationFillMode, <Switch>.animationTimingFunction, <Switch>.appearance, <Switch>.backdropFilter,
      <Switch>.containerName, <Switch>.isolation, <Switch>.listStylePosition, <Switch>.maskImage, <Switch>.mixBlendMode,
      <Switch>.objectPosition, <Switch>.outlineOffset, <Switch>.outlineStyle, <Switch>.outlineWidth,
      <Switch>.overscrollBehavior, <Switch>.resize, <Switch>.scrollMargin, <Switch>.scrollMarginTop,
      <Switch>.tableLayout, <Switch>.textDecorationColor, <Switch>.textDecorationStyle, <Switch>.textOverflow,
      <Switch>.textUnderlineOffset, <Switch>.transform, <Switch>.transformOrigin, <Switch>.transition,
      <Switch>.transitionDuration, <Switch>.transitionTimingFunction, <Switch>.wordBreak, <Tab>.accentColor,
      <Tab>.animation, <Tab>.animationDelay, <Tab>.animationDuration, <Tab>.animationFillMode,
      <Tab>.animationTimingFunction, <Tab>.appearance, <Tab>.backdropFilter, <Tab>.containerName, <Tab>.isolation,
      <Tab>.listStylePosition, <Tab>.maskImage, <Tab>.mixBlendMode, <Tab>.objectPosition, <Tab>.outlineOffset,
      <Tab>.outlineStyle, <Tab>.outlineWidth, <Tab>.overscrollBehavior, <Tab>.resize, <Tab>.scrollMargin,
      <Tab>.scrollMarginTop, <Tab>.tableLayout, <Tab>.textDecorationColor, <Tab>.textDecorationStyle,
      <Tab>.textOverflow, <Tab>.textUnderlineOffset, <Tab>.transform, <Tab>.transformOrigin, <Tab>.transition,
      <Tab>.transitionDuration, <Tab>.transitionTimingFunction, <Tab>.wordBreak, <TabList>.accentColor,
      <TabList>.animation, <TabList>.animationDelay, <TabList>.animationDuration, <TabList>.animationFillMode,
      <TabList>.animationTimingFunction, <TabList>.appearance, <TabList>.backdropFilter, <TabList>.containerName,
      <TabList>.isolation, <TabList>.listStylePosition, <TabList>.maskImage, <TabList>.mixBlendMode,
      <TabList>.objectPosition, <TabList>.outlineOffset, <TabList>.outlineStyle, <TabList>.outlineWidth,
      <TabList>.overscrollBehavior, <TabList>.resize, <TabList>.scrollMargin, <TabList>.scrollMarginTop,
      <TabList>.tableLayout, <TabList>.textDecorationColor, <TabList>.textDecorationStyle, <TabList>.textOverflow,
      <TabList>.textUnderlineOffset, <TabList>.transform, <TabList>.transformOrigin, <TabList>.transition,
      <TabList>.transitionDuration, <TabList>.transitionTimingFunction, <TabList>.wordBreak, <TabPanel>.accentColor,
      <TabPanel>.animation, <TabPanel>.animationDelay, <TabPanel>.animationDuration, <TabPanel>.animationFillMode,
      <TabPanel>.animationTimingFunction, <TabPanel>.appearance, <TabPanel>.backdropFilter, <TabPanel>.containerName,
      <TabPanel>.isolation, <TabPanel>.listStylePosition, <TabPanel>.maskImage, <TabPanel>.mixBlendMode,
      <TabPanel>.objectPosition, <TabPanel>.outlineOffset, <TabPanel>.outlineStyle, <TabPanel>.outlineWidth,
      <TabPanel>.overscrollBehavior, <TabPanel>.resize, <TabPanel>.scrollMargin, <TabPanel>.scrollMarginTop,
      <TabPanel>.tableLayout, <TabPanel>.textDecorationColor, <TabPanel>.textDecorationStyle, <TabPanel>.textOverflow,
      <TabPanel>.textUnderlineOffset, <TabPanel>.transform, <TabPanel>.transformOrigin, <TabPanel>.transition,
      <TabPanel>.transitionDuration, <TabPanel>.transitionTimingFunction, <TabPanel>.wordBreak, <Table>.accentColor,
      <Table>.animation, <Table>.animationDelay, <Table>.animationDuration, <Table>.animationFillMode,
      <Table>.animationTimingFunction, <Table>.appearance, <Table>.backdropFilter, <Table>.containerName,
      <Table>.isolation, <Table>.listStylePosition, <Table>.maskImage, <Table>.mixBlendMode, <Table>.objectPosition,
      <Table>.outlineOffset, <Table>.outlineStyle, <Table>.outlineWidth, <Table>.overscrollBehavior, <Table>.resize,
      <Table>.scrollMargin, <Table>.scrollMarginTop, <Table>.tableLayout, <Table>.textDecorationColor,
      <Table>.textDecorationStyle, <Table>.textOverflow, <Table>.textUnderlineOffset, <Table>.transform,
      <Table>.transformOrigin, <Table>.transition, <Table>.transitionDuration, <Table>.transitionTimingFunction,
      <Table>.wordBreak, <Text>.accentColor, <Text>.animation, <Text>.animationDelay, <Text>.animationDuration,
      <Text>.animationFillMode, <Text>.animationTimingFunction, <Text>.appearance, <Text>.backdropFilter,
      <Text>.containerName, <Text>.isolation, <Text>.listStylePosition, <Text>.maskImage, <Text>.mixBlendMode,
      <Text>.objectPosition, <Text>.outlineOffset, <Text>.outlineStyle, <Text>.outlineWidth, <Text>.overscrollBehavior,
      <Text>.resize, <Text>.scrollMargin, <Text>.scrollMarginTop, <Text>.tableLayout, <Text>.textDecorationColor,
      <Text>.textDecorationStyle, <Text>.textOverflow, <Text>.textUnderlineOffset, <Text>.transform,
      <Text>.transformOrigin, <Text>.transition, <Text>.transitionDuration, <Text>.transitionTimingFunction,
      <Text>.wordBreak, <Textarea>.accentColor, <Textarea>.animation, <Textarea>.animationDelay,
      <Textarea>.animationDuration, <Textarea>.animationFillMode, <Textarea>.animationTimingFunction,
      <Textarea>.appearance, <Textarea>.backdropFilter, <Textarea>.containerName, <Textarea>.isolation,
      <Textarea>.listStylePosition, <Textarea>.maskImage, <Textarea>.mixBlendMode, <Textarea>.objectPosition,
      <Textarea>.outlineOffset, <Textarea>.outlineStyle, <Textarea>.outlineWidth, <Textarea>.overscrollBehavior,
      <Textarea>.resize, <Textarea>.scrollMargin, <Textarea>.scrollMarginTop, <Textarea>.tableLayout,
      <Textarea>.textDecorationColor, <Textarea>.textDecorationStyle, <Textarea>.textOverflow,
      <Textarea>.textUnderlineOffset, <Textarea>.transform, <Textarea>.transformOrigin, <Textarea>.transition,
      <Textarea>.transitionDuration, <Textarea>.transitionTimingFunction, <Textarea>.wordBreak, <Theme>.accentColor,
      <Theme>.animation, <Theme>.animationDelay, <Theme>.animationDuration, <Theme>.animationFillMode,
      <Theme>.animationTimingFunction, <Theme>.appearance, <Theme>.backdropFilter, <Theme>.containerName,
      <Theme>.isolation, <Theme>.listStylePosition, <Theme>.maskImage, <Theme>.mixBlendMode, <Theme>.objectPosition,
      <Theme>.outlineOffset, <Theme>.outlineStyle, <Theme>.outlineWidth, <Theme>.overscrollBehavior, <Theme>.resize,
      <Theme>.scrollMargin, <Theme>.scrollMarginTop, <Theme>.tableLayout, <Theme>.textDecorationColor,
      <Theme>.textDecorationStyle, <Theme>.textOverflow, <Theme>.textUnderlineOffset, <Theme>.transform,
      <Theme>.transformOrigin, <Theme>.transition, <Theme>.transitionDuration, <Theme>.transitionTimingFunction,
      <Theme>.wordBreak, <Toggle>.accentColor, <Toggle>.animation, <Toggle>.animationDelay, <Toggle>.animationDuration,
      <Toggle>.animationFillMode, <Toggle>.animationTimingFunction, <Toggle>.appearance, <Toggle>.backdropFilter,
      <Toggle>.containerName, <Toggle>.isolation, <Toggle>.listStylePosition, <Toggle>.maskImage, <Toggle>.mixBlendMode,
      <Toggle>.objectPosition, <Toggle>.outlineOffset, <Toggle>.outlineStyle, <Toggle>.outlineWidth,
      <Toggle>.overscrollBehavior, <Toggle>.resize, <Toggle>.scrollMargin, <Toggle>.scrollMarginTop,
      <Toggle>.tableLayout, <Toggle>.textDecorationColor, <Toggle>.textDecorationStyle, <Toggle>.textOverflow,
      <Toggle>.textUnderlineOffset, <Toggle>.transform, <Toggle>.transformOrigin, <Toggle>.transition,
      <Toggle>.transitionDuration, <Toggle>.transitionTimingFunction, <Toggle>.wordBreak, <Toolbar>.accentColor,
      <Toolbar>.animation, <Toolbar>.animationDelay, <Toolbar>.animationDuration, <Toolbar>.animationFillMode,
      <Toolbar>.animationTimingFunction, <Toolbar>.appearance, <Toolbar>.backdropFilter, <Toolbar>.containerName,
      <Toolbar>.isolation, <Toolbar>.listStylePosition, <Toolbar>.maskImage, <Toolbar>.mixBlendMode,
      <Toolbar>.objectPosition, <Toolbar>.outlineOffset, <Toolbar>.outlineStyle, <Toolbar>.outlineWidth,
      <Toolbar>.overscrollBehavior, <Toolbar>.resize, <Toolbar>.scrollMargin, <Toolbar>.scrollMarginTop,
      <Toolbar>.tableLayout, <Toolbar>.textDecorationColor, <Toolbar>.textDecorationStyle, <Toolbar>.textOverflow,
      <Toolbar>.textUnderlineOffset, <Toolbar>.transform, <Toolbar>.transformOrigin, <Toolbar>.transition,
      <Toolbar>.transitionDuration, <Toolbar>.transitionTimingFunction, <Toolbar>.wordBreak, <ToolbarInput>.accentColor,
      <ToolbarInput>.animation, <ToolbarInput>.animationDelay, <ToolbarInput>.animationDuration,
      <ToolbarInput>.animationFillMode, <ToolbarInput>.animationTimingFunction, <ToolbarInput>.appearance,
      <ToolbarInput>.backdropFilter, <ToolbarInput>.containerName, <ToolbarInput>.isolation,
      <ToolbarInput>.listStylePosition, <ToolbarInput>.maskImage, <ToolbarInput>.mixBlendMode,
      <ToolbarInput>.objectPosition, <ToolbarInput>.outlineOffset, <ToolbarInput>.outlineStyle,
      <ToolbarInput>.outlineWidth, <ToolbarInput>.overscrollBehavior, <ToolbarInput>.resize,
      <ToolbarInput>.scrollMargin, <ToolbarInput>.scrollMarginTop, <ToolbarInput>.tableLayout,
      <ToolbarInput>.textDecorationColor, <ToolbarInput>.textDecorationStyle, <ToolbarInput>.textOverflow,
      <ToolbarInput>.textUnderlineOffset, <ToolbarInput>.transform, <ToolbarInput>.transformOrigin,
      <ToolbarInput>.transition, <ToolbarInput>.transitionDuration, <ToolbarInput>.transitionTimingFunction,
      <ToolbarInput>.wordBreak, <ToolbarItem>.accentColor, <ToolbarItem>.animation, <ToolbarItem>.animationDelay,
      <ToolbarItem>.animationDuration, <ToolbarItem>.animationFillMode, <ToolbarItem>.animationTimingFunction,
      <ToolbarItem>.appearance, <ToolbarItem>.backdropFilter, <ToolbarItem>.containerName, <ToolbarItem>.isolation,
      <ToolbarItem>.listStylePosition, <ToolbarItem>.maskImage, <ToolbarItem>.mixBlendMode,
      <ToolbarItem>.objectPosition, <ToolbarItem>.outlineOffset, <ToolbarItem>.outlineStyle, <ToolbarItem>.outlineWidth,
      <ToolbarItem>.overscrollBehavior, <ToolbarItem>.resize, <ToolbarItem>.scrollMargin, <ToolbarItem>.scrollMarginTop,
      <ToolbarItem>.tableLayout, <ToolbarItem>.textDecorationColor, <ToolbarItem>.textDecorationStyle,
      <ToolbarItem>.textOverflow, <ToolbarItem>.textUnderlineOffset, <ToolbarItem>.transform,
      <ToolbarItem>.transformOrigin, <ToolbarItem>.transition, <ToolbarItem>.transitionDuration,
      <ToolbarItem>.transitionTimingFunction, <ToolbarItem>.wordBreak, <ToolbarRow>.accentColor, <ToolbarRow>.animation,
      <ToolbarRow>.animationDelay, <ToolbarRow>.animationDuration, <ToolbarRow>.animationFillMode,
      <ToolbarRow>.animationTimingFunction, <ToolbarRow>.appearance, <ToolbarRow>.backdropFilter,
      <ToolbarRow>.containerName, <ToolbarRow>.isolation, <ToolbarRow>.listStylePosition, <ToolbarRow>.maskImage,
      <ToolbarRow>.mixBlendMode, <ToolbarRow>.objectPosition, <ToolbarRow>.outlineOffset, <ToolbarRow>.outlineStyle,
      <ToolbarRow>.outlineWidth, <ToolbarRow>.overscrollBehavior, <ToolbarRow>.resize, <ToolbarRow>.scrollMargin,
      <ToolbarRow>.scrollMarginTop, <ToolbarRow>.tableLayout, <ToolbarRow>.textDecorationColor,
      <ToolbarRow>.textDecorationStyle, <ToolbarRow>.textOverflow, <ToolbarRow>.textUnderlineOffset,
      <ToolbarRow>.transform, <ToolbarRow>.transformOrigin, <ToolbarRow>.transition, <ToolbarRow>.transitionDuration,
      <ToolbarRow>.transitionTimingFunction, <ToolbarRow>.wordBreak, <ToolbarSeparator>.accentColor,
      <ToolbarSeparator>.animation, <ToolbarSeparator>.animationDelay, <ToolbarSeparator>.animationDuration,
      <ToolbarSeparator>.animationFillMode, <ToolbarSeparator>.animationTimingFunction, <ToolbarSeparator>.appearance,
      <ToolbarSeparator>.backdropFilter, <ToolbarSeparator>.containerName, <ToolbarSeparator>.isolation,
      <ToolbarSeparator>.listStylePosition, <ToolbarSeparator>.maskImage, <ToolbarSeparator>.mixBlendMode,
      <ToolbarSeparator>.objectPosition, <ToolbarSeparator>.outlineOffset, <ToolbarSeparator>.outlineStyle,
      <ToolbarSeparator>.outlineWidth, <ToolbarSeparator>.overscrollBehavior, <ToolbarSeparator>.resize,
      <ToolbarSeparator>.scrollMargin, <ToolbarSeparator>.scrollMarginTop, <ToolbarSeparator>.tableLayout,
      <ToolbarSeparator>.textDecorationColor, <ToolbarSeparator>.textDecorationStyle, <ToolbarSeparator>.textOverflow,
      <ToolbarSeparator>.textUnderlineOffset, <ToolbarSeparator>.transform, <ToolbarSeparator>.transformOrigin,
      <ToolbarSeparator>.transition, <ToolbarSeparator>.transitionDuration, <ToolbarSeparator>.transitionTimingFunction,
      <ToolbarSeparator>.wordBreak, <Tooltip>.accentColor, <Tooltip>.animation, <Tooltip>.animationDelay,
      <Tooltip>.animationDuration, <Tooltip>.animationFillMode, <Tooltip>.animationTimingFunction, <Tooltip>.appearance,
      <Tooltip>.backdropFilter, <Tooltip>.containerName, <Tooltip>.isolation, <Tooltip>.listStylePosition,
      <Tooltip>.maskImage, <Tooltip>.mixBlendMode, <Tooltip>.objectPosition, <Tooltip>.outlineOffset,
      <Tooltip>.outlineStyle, <Tooltip>.outlineWidth, <Tooltip>.overscrollBehavior, <Tooltip>.resize,
      <Tooltip>.scrollMargin, <Tooltip>.scrollMarginTop, <Tooltip>.tableLayout, <Tooltip>.textDecorationColor,
      <Tooltip>.textDecorationStyle, <Tooltip>.textOverflow, <Tooltip>.textUnderlineOffset, <Tooltip>.transform,
      <Tooltip>.transformOrigin, <Tooltip>.transition, <Tooltip>.transitionDuration, <Tooltip>.transitionTimingFunction,
      <Tooltip>.wordBreak, <TooltipAnchor>.accentColor, <TooltipAnchor>.animation, <TooltipAnchor>.animationDelay,
      <TooltipAnchor>.animationDuration, <TooltipAnchor>.animationFillMode, <TooltipAnchor>.animationTimingFunction,
      <TooltipAnchor>.appearance, <TooltipAnchor>.backdropFilter, <TooltipAnchor>.containerName,
      <TooltipAnchor>.isolation, <TooltipAnchor>.listStylePosition, <TooltipAnchor>.maskImage,
      <TooltipAnchor>.mixBlendMode, <TooltipAnchor>.objectPosition, <TooltipAnchor>.outlineOffset,
      <TooltipAnchor>.outlineStyle, <TooltipAnchor>.outlineWidth, <TooltipAnchor>.overscrollBehavior,
      <TooltipAnchor>.resize, <TooltipAnchor>.scrollMargin, <TooltipAnchor>.scrollMarginTop,
      <TooltipAnchor>.tableLayout, <TooltipAnchor>.textDecorationColor, <TooltipAnchor>.textDecorationStyle,
      <TooltipAnchor>.textOverflow, <TooltipAnchor>.textUnderlineOffset, <TooltipAnchor>.transform,
      <TooltipAnchor>.transformOrigin, <TooltipAnchor>.transition, <TooltipAnchor>.transitionDuration,
      <TooltipAnchor>.transitionTimingFunction, <TooltipAnchor>.wordBreak, <VisuallyHidden>.accentColor,
      <VisuallyHidden>.animation, <VisuallyHidden>.animationDelay, <VisuallyHidden>.animationDuration,
      <VisuallyHidden>.animationFillMode, <VisuallyHidden>.animationTimingFunction, <VisuallyHidden>.appearance,
      <VisuallyHidden>.backdropFilter, <VisuallyHidden>.containerName, <VisuallyHidden>.isolation,
      <VisuallyHidden>.listStylePosition, <VisuallyHidden>.maskImage, <VisuallyHidden>.mixBlendMode,
      <VisuallyHidden>.objectPosition, <VisuallyHidden>.outlineOffset, <VisuallyHidden>.outlineStyle,
      <VisuallyHidden>.outlineWidth, <VisuallyHidden>.overscrollBehavior, <VisuallyHidden>.resize,
      <VisuallyHidden>.scrollMargin, <VisuallyHidden>.scrollMarginTop, <VisuallyHidden>.tableLayout,
      <VisuallyHidden>.textDecorationColor, <VisuallyHidden>.textDecorationStyle, <VisuallyHidden>.textOverflow,
      <VisuallyHidden>.textUnderlineOffset, <VisuallyHidden>.transform, <VisuallyHidden>.transformOrigin,
      <VisuallyHidden>.transition, <VisuallyHidden>.transitionDuration, <VisuallyHidden>.transitionTimingFunction,
      <VisuallyHidden>.wordBreak, AllSlotProps.accentColor, AllSlotProps.animation, AllSlotProps.animationDelay,
      AllSlotProps.animationDuration, AllSlotProps.animationFillMode, AllSlotProps.animationTimingFunction,
      AllSlotProps.appearance, AllSlotProps.backdropFilter, AllSlotProps.containerName, AllSlotProps.isolation,
      AllSlotProps.listStylePosition, AllSlotProps.maskImage, AllSlotProps.mixBlendMode, AllSlotProps.objectPosition,
      AllSlotProps.outlineOffset, AllSlotProps.outlineStyle, AllSlotProps.outlineWidth, AllSlotProps.overscrollBehavior,
      AllSlotProps.resize, AllSlotProps.scrollMargin, AllSlotProps.scrollMarginTop, AllSlotProps.tableLayout,
      AllSlotProps.textDecorationColor, AllSlotProps.textDecorationStyle, AllSlotProps.textOverflow,
      AllSlotProps.textUnderlineOffset, AllSlotProps.transform, AllSlotProps.transformOrigin, AllSlotProps.transition,
      AllSlotProps.transitionDuration, AllSlotProps.transitionTimingFunction, AllSlotProps.wordBreak,
      AllStyleProps.accentColor, AllStyleProps.animation, AllStyleProps.animationDelay, AllStyleProps.animationDuration,
      AllStyleProps.animationFillMode, AllStyleProps.animationTimingFunction, AllStyleProps.appearance,
      AllStyleProps.backdropFilter, AllStyleProps.containerName, AllStyleProps.isolation,
      AllStyleProps.listStylePosition, AllStyleProps.maskImage, AllStyleProps.mixBlendMode,
      AllStyleProps.objectPosition, AllStyleProps.outlineOffset, AllStyleProps.outlineStyle, AllStyleProps.outlineWidth,
      AllStyleProps.overscrollBehavior, AllStyleProps.resize, AllStyleProps.scrollMargin, AllStyleProps.scrollMarginTop,
      AllStyleProps.tableLayout, AllStyleProps.textDecorationColor, AllStyleProps.textDecorationStyle,
      AllStyleProps.textOverflow, AllStyleProps.textUnderlineOffset, AllStyleProps.transform,
      AllStyleProps.transformOrigin, AllStyleProps.transition, AllStyleProps.transitionDuration,
      AllStyleProps.transitionTimingFunction, AllStyleProps.wordBreak, SharedStyleProps.accentColor,
      SharedStyleProps.animation, SharedStyleProps.animationDelay, SharedStyleProps.animationDuration,
      SharedStyleProps.animationFillMode, SharedStyleProps.animationTimingFunction, SharedStyleProps.appearance,
      SharedStyleProps.backdropFilter, SharedStyleProps.containerName, SharedStyleProps.isolation,
      SharedStyleProps.listStylePosition, SharedStyleProps.maskImage, SharedStyleProps.mixBlendMode,
      SharedStyleProps.objectPosition, SharedStyleProps.outlineOffset, SharedStyleProps.outlineStyle,
      SharedStyleProps.outlineWidth, SharedStyleProps.overscrollBehavior, SharedStyleProps.resize,
      SharedStyleProps.scrollMargin, SharedStyleProps.scrollMarginTop, SharedStyleProps.tableLayout,
      SharedStyleProps.textDecorationColor, SharedStyleProps.textDecorationStyle, SharedStyleProps.textOverflow,
      SharedStyleProps.textUnderlineOffset, SharedStyleProps.transform, SharedStyleProps.transformOrigin,
      SharedStyleProps.transition, SharedStyleProps.transitionDuration, SharedStyleProps.transitionTimingFunction,
      SharedStyleProps.wordBreak, Sprinkles.accentColor, Sprinkles.animation, Sprinkles.animationDelay,
      Sprinkles.animationDuration, Sprinkles.animationFillMode, Sprinkles.animationTimingFunction, Sprinkles.appearance,
      Sprinkles.backdropFilter, Sprinkles.containerName, Sprinkles.isolation, Sprinkles.listStylePosition,
      Sprinkles.maskImage, Sprinkles.mixBlendMode, Sprinkles.objectPosition, Sprinkles.outlineOffset,
      Sprinkles.outlineStyle, Sprinkles.outlineWidth, Sprinkles.overscrollBehavior, Sprinkles.resize,
      Sprinkles.scrollMargin, Sprinkles.scrollMarginTop, Sprinkles.tableLayout, Sprinkles.textDecorationColor,
      Sprinkles.textDecorationStyle, Sprinkles.textOverflow, Sprinkles.textUnderlineOffset, Sprinkles.transform,
      Sprinkles.transformOrigin, Sprinkles.transition, Sprinkles.transitionDuration, Sprinkles.transitionTimingFunction,
      Sprinkles.wordBreak
    for: base
  - of: <Badge>.filter, <Badge>.outline, <Badge>.outlineColor, <Badge>.rotate, <Badge>.scale, <Badge>.translate,
      <Bleed>.filter, <Bleed>.outline, <Bleed>.outlineColor, <Bleed>.rotate, <Bleed>.scale, <Bleed>.translate,
      <Box>.filter, <Box>.outline, <Box>.outlineColor, <Box>.rotate, <Box>.scale, <Box>.translate, <Button>.filter,
      <Button>.outline, <Button>.outlineColor, <Button>.rotate, <Button>.scale, <Button>.translate, <Card>.filter,
      <Card>.outline, <Card>.outlineColor, <Card>.rotate, <Card>.scale, <Card>.translate, <Checkbox>.filter,
      <Checkbox>.outline, <Checkbox>.outlineColor, <Checkbox>.rotate, <Checkbox>.scale, <Checkbox>.translate,
      <Column>.filter, <Column>.outline, <Column>.outlineColor, <Column>.rotate, <Column>.scale, <Column>.translate,
      <Columns>.filter, <Columns>.outline, <Columns>.outlineColor, <Columns>.rotate, <Columns>.scale,
      <Columns>.translate, <Combobox>.filter, <Combobox>.outline, <Combobox>.outlineColor, <Combobox>.rotate,
      <Combobox>.scale, <Combobox>.translate, <ComboboxEmpty>.filter, <ComboboxEmpty>.outline,
      <ComboboxEmpty>.outlineColor, <ComboboxEmpty>.rotate, <ComboboxEmpty>.scale, <ComboboxEmpty>.translate,
      <ComboboxGroup>.filter, <ComboboxGroup>.outline, <ComboboxGroup>.outlineColor, <ComboboxGroup>.rotate,
      <ComboboxGroup>.scale, <ComboboxGroup>.translate, <ComboboxItem>.filter, <ComboboxItem>.outline,
      <ComboboxItem>.outlineColor, <ComboboxItem>.rotate, <ComboboxItem>.scale, <ComboboxItem>.translate,
      <ComboboxLabel>.filter, <ComboboxLabel>.outline, <ComboboxLabel>.outlineColor, <ComboboxLabel>.rotate,
      <ComboboxLabel>.scale, <ComboboxLabel>.translate, <ComboboxList>.filter, <ComboboxList>.outline,
      <ComboboxList>.outlineColor, <ComboboxList>.rotate, <ComboboxList>.scale, <ComboboxList>.translate,
      <ComboboxPopover>.filter, <ComboboxPopover>.outline, <ComboboxPopover>.outlineColor, <ComboboxPopover>.rotate,
      <ComboboxPopover>.scale, <ComboboxPopover>.translate, <ComboboxRow>.filter, <ComboboxRow>.outline,
      <ComboboxRow>.outlineColor, <ComboboxRow>.rotate, <ComboboxRow>.scale, <ComboboxRow>.translate,
      <Container>.filter, <Container>.outline, <Container>.outlineColor, <Container>.rotate, <Container>.scale,
      <Container>.translate, <Dialog>.filter, <Dialog>.outline, <Dialog>.outlineColor, <Dialog>.rotate, <Dialog>.scale,
      <Dialog>.translate, <DialogDescription>.filter, <DialogDescription>.outline, <DialogDescription>.outlineColor,
      <DialogDescription>.rotate, <DialogDescription>.scale, <DialogDescription>.translate, <DialogDisclosure>.filter,
      <DialogDisclosure>.outline, <DialogDisclosure>.outlineColor, <DialogDisclosure>.rotate, <DialogDisclosure>.scale,
      <DialogDisclosure>.translate, <DialogDismiss>.filter, <DialogDismiss>.outline, <DialogDismiss>.outlineColor,
      <DialogDismiss>.rotate, <DialogDismiss>.scale, <DialogDismiss>.translate, <DialogHeading>.filter,
      <DialogHeading>.outline, <DialogHeading>.outlineColor, <DialogHeading>.rotate, <DialogHeading>.scale,
      <DialogHeading>.translate, <Disclosure>.filter, <Disclosure>.outline, <Disclosure>.outlineColor,
      <Disclosure>.rotate, <Disclosure>.scale, <Disclosure>.translate, <Divider>.filter, <Divider>.outline,
      <Divider>.outlineColor, <Divider>.rotate, <Divider>.scale, <Divider>.translate, <Field>.filter, <Field>.outline,
      <Field>.outlineColor, <Field>.rotate, <Field>.scale, <Field>.translate, <Flex>.filter, <Flex>.outline,
      <Flex>.outlineColor, <Flex>.rotate, <Flex>.scale, <Flex>.translate, <Grid>.filter, <Grid>.outline,
      <Grid>.outlineColor, <Grid>.rotate, <Grid>.scale, <Grid>.translate, <Heading>.filter, <Heading>.outline,
      <Heading>.outlineColor, <Heading>.rotate, <Heading>.scale, <Heading>.translate, <Inline>.filter, <Inline>.outline,
      <Inline>.outlineColor, <Inline>.rotate, <Inline>.scale, <Inline>.translate, <Input>.filter, <Input>.outline,
      <Input>.outlineColor, <Input>.rotate, <Input>.scale, <Input>.translate, <Link>.filter, <Link>.outline,
      <Link>.outlineColor, <Link>.rotate, <Link>.scale, <Link>.translate, <Menu>.filter, <Menu>.outline,
      <Menu>.outlineColor, <Menu>.rotate, <Menu>.scale, <Menu>.translate, <MenuButton>.filter, <MenuButton>.outline,
      <MenuButton>.outlineColor, <MenuButton>.rotate, <MenuButton>.scale, <MenuButton>.translate, <MenuGroup>.filter,
      <MenuGroup>.outline, <MenuGroup>.outlineColor, <MenuGroup>.rotate, <MenuGroup>.scale, <MenuGroup>.translate,
      <MenuGroupLabel>.filter, <MenuGroupLabel>.outline, <MenuGroupLabel>.outlineColor, <MenuGroupLabel>.rotate,
      <MenuGroupLabel>.scale, <MenuGroupLabel>.translate, <MenuItem>.filter, <MenuItem>.outline,
      <MenuItem>.outlineColor, <MenuItem>.rotate, <MenuItem>.scale, <MenuItem>.translate, <MenuItemCheckbox>.filter,
      <MenuItemCheckbox>.outline, <MenuItemCheckbox>.outlineColor, <MenuItemCheckbox>.rotate, <MenuItemCheckbox>.scale,
      <MenuItemCheckbox>.translate, <MenuItemRadio>.filter, <MenuItemRadio>.outline, <MenuItemRadio>.outlineColor,
      <MenuItemRadio>.rotate, <MenuItemRadio>.scale, <MenuItemRadio>.translate, <MenuSeparator>.filter,
      <MenuSeparator>.outline, <MenuSeparator>.outlineColor, <MenuSeparator>.rotate, <MenuSeparator>.scale,
      <MenuSeparator>.translate, <Popover>.filter, <Popover>.outline, <Popover>.outlineColor, <Popover>.rotate,
      <Popover>.scale, <Popover>.translate, <PopoverDisclosure>.filter, <PopoverDisclosure>.outline,
      <PopoverDisclosure>.outlineColor, <PopoverDisclosure>.rotate, <PopoverDisclosure>.scale,
      <PopoverDisclosure>.translate, <PopoverDismiss>.filter, <PopoverDismiss>.outline, <PopoverDismiss>.outlineColor,
      <PopoverDismiss>.rotate, <PopoverDismiss>.scale, <PopoverDismiss>.translate, <PopoverHeading>.filter,
      <PopoverHeading>.outline, <PopoverHeading>.outlineColor, <PopoverHeading>.rotate, <PopoverHeading>.scale,
      <PopoverHeading>.translate, <Radio>.filter, <Radio>.outline, <Radio>.outlineColor, <Radio>.rotate, <Radio>.scale,
      <Radio>.translate, <Select>.filter, <Select>.outline, <Select>.outlineColor, <Select>.rotate, <Select>.scale,
      <Select>.translate, <Slot>.filter, <Slot>.outline, <Slot>.outlineColor, <Slot>.rotate, <Slot>.scale,
      <Slot>.translate, <Spinner>.filter, <Spinner>.outline, <Spinner>.outlineColor, <Spinner>.rotate, <Spinner>.scale,
      <Spinner>.translate, <Stack>.filter, <Stack>.outline, <Stack>.outlineColor, <Stack>.rotate, <Stack>.scale,
      <Stack>.translate, <Switch>.filter, <Switch>.outline, <Switch>.outlineColor, <Switch>.rotate, <Switch>.scale,
      <Switch>.translate, <Tab>.filter, <Tab>.outline, <Tab>.outlineColor, <Tab>.rotate, <Tab>.scale, <Tab>.translate,
      <TabList>.filter, <TabList>.outline, <TabList>.outlineColor, <TabList>.rotate, <TabList>.scale,
      <TabList>.translate, <TabPanel>.filter, <TabPanel>.outline, <TabPanel>.outlineColor, <TabPanel>.rotate,
      <TabPanel>.scale, <TabPanel>.translate, <Table>.filter, <Table>.outline, <Table>.outlineColor, <Table>.rotate,
      <Table>.scale, <Table>.translate, <Text>.filter, <Text>.outline, <Text>.outlineColor, <Text>.rotate, <Text>.scale,
      <Text>.translate, <Textarea>.filter, <Textarea>.outline, <Textarea>.outlineColor, <Textarea>.rotate,
      <Textarea>.scale, <Textarea>.translate, <Theme>.filter, <Theme>.outline, <Theme>.outlineColor, <Theme>.rotate,
      <Theme>.scale, <Theme>.translate, <Toggle>.filter, <Toggle>.outline, <Toggle>.outlineColor, <Toggle>.rotate,
      <Toggle>.scale, <Toggle>.translate, <Toolbar>.filter, <Toolbar>.outline, <Toolbar>.outlineColor, <Toolbar>.rotate,
      <Toolbar>.scale, <Toolbar>.translate, <ToolbarInput>.filter, <ToolbarInput>.outline, <ToolbarInput>.outlineColor,
      <ToolbarInput>.rotate, <ToolbarInput>.scale, <ToolbarInput>.translate, <ToolbarItem>.filter,
      <ToolbarItem>.outline, <ToolbarItem>.outlineColor, <ToolbarItem>.rotate, <ToolbarItem>.scale,
      <ToolbarItem>.translate, <ToolbarRow>.filter, <ToolbarRow>.outline, <ToolbarRow>.outlineColor,
      <ToolbarRow>.rotate, <ToolbarRow>.scale, <ToolbarRow>.translate, <ToolbarSeparator>.filter,
      <ToolbarSeparator>.outline, <ToolbarSeparator>.outlineColor, <ToolbarSeparator>.rotate, <ToolbarSeparator>.scale,
      <ToolbarSeparator>.translate, <Tooltip>.filter, <Tooltip>.outline, <Tooltip>.outlineColor, <Tooltip>.rotate,
      <Tooltip>.scale, <Tooltip>.translate, <TooltipAnchor>.filter, <TooltipAnchor>.outline,
      <TooltipAnchor>.outlineColor, <TooltipAnchor>.rotate, <TooltipAnchor>.scale, <TooltipAnchor>.translate,
      <VisuallyHidden>.filter, <VisuallyHidden>.outline, <VisuallyHidden>.outlineColor, <VisuallyHidden>.rotate,
      <VisuallyHidden>.scale, <VisuallyHidden>.translate, AllSlotProps.filter, AllSlotProps.outline,
      AllSlotProps.outlineColor, AllSlotProps.rotate, AllSlotProps.scale, AllSlotProps.translate, AllStyleProps.filter,
      AllStyleProps.outline, AllStyleProps.outlineColor, AllStyleProps.rotate, AllStyleProps.scale,
      AllStyleProps.translate, SharedStyleProps.filter, SharedStyleProps.outline, SharedStyleProps.outlineColor,
      SharedStyleProps.rotate, SharedStyleProps.scale, SharedStyleProps.translate, Sprinkles.borderBottomColor,
      Sprinkles.borderColor, Sprinkles.borderLeftColor, Sprinkles.borderRightColor, Sprinkles.borderTopColor,
      Sprinkles.color, Sprinkles.cursor, Sprinkles.filter, Sprinkles.outline, Sprinkles.outlineColor, Sprinkles.rotate,
      Sprinkles.scale, Sprinkles.translate, StyleProps.borderBottomColor, StyleProps.borderColor,
      StyleProps.borderLeftColor, StyleProps.borderRightColor, StyleProps.borderTopColor, StyleProps.color,
      StyleProps.cursor
    for: active, base, disabled, focus, focusWithin, groupHover, groupOpen, hover, invalid, open, selected
  - of: <Columns>.align, <Flex>.align, <Flex>.direction, <Flex>.justify, <Flex>.wrap, <Grid>.align, <Grid>.areas,
      <Grid>.columns, <Grid>.justify, <Inline>.align, <Inline>.justify, <Inline>.spacing, <Stack>.align,
      <Stack>.direction, <Stack>.justify, AlignmentProps.align, AlignmentProps.justify, ColumnsOptions.align,
      FlexOptions.align, FlexOptions.direction, FlexOptions.justify, FlexOptions.wrap, GridOptions.align,
      GridOptions.areas, GridOptions.columns, GridOptions.justify, InlineOptions.align, InlineOptions.justify,
      InlineOptions.spacing, Sprinkles.alignContent, Sprinkles.alignItems, Sprinkles.alignSelf, Sprinkles.columnGap,
      Sprinkles.flexDirection, Sprinkles.flexWrap, Sprinkles.gap, Sprinkles.gridTemplateAreas,
      Sprinkles.gridTemplateColumns, Sprinkles.justifyContent, Sprinkles.justifyItems, Sprinkles.justifySelf,
      Sprinkles.padding, Sprinkles.paddingBlock, Sprinkles.paddingBottom, Sprinkles.paddingInline,
      Sprinkles.paddingInlineEnd, Sprinkles.paddingInlineStart, Sprinkles.paddingLeft, Sprinkles.paddingRight,
      Sprinkles.paddingTop, Sprinkles.rowGap, Sprinkles.textAlign, StackOptions.align, StackOptions.direction,
      StackOptions.justify, StyleProps.alignContent, StyleProps.alignItems, StyleProps.alignSelf, StyleProps.columnGap,
      StyleProps.flexDirection, StyleProps.flexWrap, StyleProps.gap, StyleProps.gridTemplateAreas,
      StyleProps.gridTemplateColumns, StyleProps.justifyContent, StyleProps.justifyItems, StyleProps.justifySelf,
      StyleProps.padding, StyleProps.paddingBlock, StyleProps.paddingBottom, StyleProps.paddingInline,
      StyleProps.paddingInlineEnd, StyleProps.paddingInlineStart, StyleProps.paddingLeft, StyleProps.paddingRight,
      StyleProps.paddingTop, StyleProps.rowGap, StyleProps.textAlign
    for: "@large, @medium, @small, base, desktop, tablet, wide"
  - of: Sprinkles.display, StyleProps.display
    for: "@large, @medium, @small, base, desktop, print, tablet, wide"
  - of: Sprinkles.background, Sprinkles.boxShadow, Sprinkles.opacity, Sprinkles.textDecoration, Sprinkles.visibility,
      StyleProps.background, StyleProps.boxShadow, StyleProps.opacity, StyleProps.textDecoration, StyleProps.visibility
    for: active, base, desktop, disabled, focus, focusWithin, groupHover, groupOpen, hover, invalid, open, selected, tablet,
      wide
  - of: <Columns>.spacing, ColumnsOptions.spacing
    for: base, base in an array, desktop, desktop in an array, tablet, tablet in an array, wide, wide in an array
works with:
  - of: <Badge>, <Bleed>, <Box>, <Button>, <Card>, <Checkbox>, <CheckboxProvider>, <Column>, <Columns>, <Combobox>,
      <ComboboxEmpty>, <ComboboxGroup>, <ComboboxItem>, <ComboboxLabel>, <ComboboxList>, <ComboboxPopover>,
      <ComboboxProvider>, <ComboboxRow>, <Container>, <Dialog>, <DialogDescription>, <DialogDisclosure>,
      <DialogDismiss>, <DialogHeading>, <DialogProvider>, <Disclosure>, <Divider>, <Field>, <Flex>, <Grid>, <Heading>,
      <Inline>, <Input>, <Link>, <Menu>, <MenuButton>, <MenuGroup>, <MenuGroupLabel>, <MenuItem>, <MenuProvider>,
      <MenuSeparator>, <Popover>, <PopoverDisclosure>, <PopoverDismiss>, <PopoverHeading>, <PopoverProvider>, <Radio>,
      <Select>, <Slot>, <Slottable>, <Spinner>, <Stack>, <Switch>, <Tab>, <TabList>, <TabPanel>, <TabProvider>, <Table>,
      <Text>, <Textarea>, <Theme>, <Theme>.tokens, <ThemeScript>, <Toggle>, <Toolbar>, <ToolbarInput>, <ToolbarItem>,
      <ToolbarProvider>, <ToolbarRow>, <ToolbarSeparator>, <Tooltip>, <TooltipAnchor>, <TooltipProvider>,
      <VisuallyHidden>, AlignmentProps, AllSlotProps, AllStyleProps, BadgeOptions, BadgeProps, BleedOptions, BleedProps,
      BoxProps, ButtonOptions, ButtonProps, CardOptions, CardProps, CheckboxOptions, CheckboxProps,
      CheckboxProviderProps, CheckedOptions, ColumnOptions, ColumnProps, ColumnsOptions, ColumnsProps,
      ComboboxGroupOptions, ComboboxItemOptions, ComboboxLabelOptions, ComboboxListOptions, ComboboxOptions,
      ComboboxPopoverOptions, ComboboxProviderProps, ComboboxRowOptions, Config, Config.breakpoints, Config.tokens,
      ConfigTokens, ContainerOptions, ContainerProps, DialogDescriptionOptions, DialogDisclosureOptions,
      DialogDismissOptions, DialogHeadingOptions, DialogOptions, DialogProviderProps, DisclosureOptions,
      DisclosureProps, DividerOptions, DividerProps, ElementProps, ElementProps.style, FieldOptions, FieldProps,
      FieldTexts, FlexOptions, FlexProps, FontValue, GridOptions, GridProps, HeadingOptions, HeadingProps,
      InlineOptions, InlineProps, InputOptions, InputProps, LinkOptions, LinkProps, MenuButtonOptions,
      MenuGroupLabelOptions, MenuGroupOptions, MenuItemOptions, MenuOptions, MenuProviderProps, MenuSeparatorOptions,
      OmissionProps, PopoverDisclosureOptions, PopoverDismissOptions, PopoverHeadingOptions, PopoverOptions,
      PopoverProviderProps, RadioProps, SelectOptions, SelectProps, SharedStyleProps, SheerOptions, SlotProps,
      SlottableProps, SpinnerOptions, SpinnerProps, Sprinkles, StackOptions, StackProps, StyleProps, SwitchProps,
      TabListOptions, TabOptions, TabPanelOptions, TabProviderProps, TableOptions, TableProps, TextOptions, TextProps,
      TextareaOptions, TextareaProps, ThemeOptions, ThemeOptions.tokens, ThemeProps, ThemeProps.tokens, ThemeTokens,
      ThemeTokens.borderWidth, ThemeTokens.color, ThemeTokens.duration, ThemeTokens.easing, ThemeTokens.fontFamily,
      ThemeTokens.fontSize, ThemeTokens.fontWeight, ThemeTokens.letterSpacing, ThemeTokens.lineHeight,
      ThemeTokens.opacity, ThemeTokens.radius, ThemeTokens.shadow, ThemeTokens.size, ThemeTokens.space, ToggleOptions,
      ToolbarItemOptions, ToolbarOptions, ToolbarProviderProps, ToolbarRowOptions, ToolbarSeparatorOptions,
      TooltipAnchorOptions, TooltipOptions, TooltipProviderProps, VisuallyHiddenOptions, VisuallyHiddenProps
    for: no props
has the prop:
  - of: <ThemeScript>
    for: nonce, storageKey
  - of: <Theme>.tokens, Config.tokens, ConfigTokens, ThemeOptions.tokens, ThemeProps.tokens, ThemeTokens, Vars
    for: borderWidth, color, duration, easing, font, fontFamily, fontSize, fontWeight, letterSpacing, lineHeight, opacity,
      radius, shadow, size, space, zIndex
  - of: ThemeTokens.space, Vars.space
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
  - of: ThemeTokens.size, Vars.size
    for: 12, 128, 16, 20, 24, 32, 40, 48, 64, 8, 80, 96, control, icon, large, medium, prose, small, xlarge, xsmall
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
    for: large, medium, mediumPlus, small, xlarge, xsmall, xxlarge, xxxlarge
  - of: ThemeTokens.fontWeight, Vars.fontWeight
    for: bold, medium, regular, semibold
  - of: ThemeTokens.letterSpacing, Vars.letterSpacing
    for: normal, tight, wide
  - of: ThemeTokens.opacity, Vars.opacity
    for: disabled, faint, muted
  - of: ThemeTokens.duration, Vars.duration
    for: fast, medium, slow
  - of: ThemeTokens.easing, Vars.easing
    for: enter, exit, standard
  - of: <Slot>, AllSlotProps
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius, borderEndEndRadius,
      borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius, borderTopLeftRadius,
      borderTopRightRadius, containerName, filter, insetBlock, insetInline, isolation, listStylePosition, maskImage,
      mixBlendMode, objectPosition, outline, outlineColor, outlineOffset, outlineStyle, outlineWidth,
      overscrollBehavior, ref, resize, rotate, scale, scrollMargin, scrollMarginTop, tableLayout, textDecorationColor,
      textDecorationStyle, textOverflow, textUnderlineOffset, transform, transformOrigin, transition,
      transitionDuration, transitionTimingFunction, translate, wordBreak
  - of: SlotProps
    for: ref
  - of: <Slottable>, SlottableProps
    for: child, children
  - of: AlignmentProps
    for: align, justify
  - of: OmissionProps
    for: omitForSingleChild
  - of: FieldOptions, FieldTexts
    for: description, error, label
  - of: Sprinkles
    for: accentColor, alignContent, alignItems, alignSelf, animation, animationDelay, animationDuration, animationFillMode,
      animationTimingFunction, appearance, aspectRatio, backdropFilter, background, borderBlockWidth, borderBottomColor,
      borderBottomLeftRadius, borderBottomRightRadius, borderBottomWidth, borderCollapse, borderColor,
      borderEndEndRadius, borderEndStartRadius, borderInlineEndWidth, borderInlineStartWidth, borderInlineWidth,
      borderLeftColor, borderLeftWidth, borderRadius, borderRightColor, borderRightWidth, borderStartEndRadius,
      borderStartStartRadius, borderStyle, borderTopColor, borderTopLeftRadius, borderTopRightRadius, borderTopWidth,
      borderWidth, bottom, boxShadow, color, columnGap, containerName, containerType, cursor, display, filter, flex,
      flexBasis, flexDirection, flexGrow, flexShrink, flexWrap, font, fontFamily, fontSize, fontStyle,
      fontVariantNumeric, fontWeight, gap, gridArea, gridAutoColumns, gridAutoFlow, gridAutoRows, gridColumn, gridRow,
      gridTemplateAreas, gridTemplateColumns, gridTemplateRows, height, inset, insetBlock, insetInline, insetInlineEnd,
      insetInlineStart, isolation, justifyContent, justifyItems, justifySelf, left, letterSpacing, lineHeight,
      listStylePosition, listStyleType, margin, marginBlock, marginBottom, marginInline, marginInlineEnd,
      marginInlineStart, marginLeft, marginRight, marginTop, maskImage, maxHeight, maxWidth, minHeight, minWidth,
      mixBlendMode, objectFit, objectPosition, opacity, order, outline, outlineColor, outlineOffset, outlineStyle,
      outlineWidth, overflow, overflowWrap, overflowX, overflowY, overscrollBehavior, padding, paddingBlock,
      paddingBottom, paddingInline, paddingInlineEnd, paddingInlineStart, paddingLeft, paddingRight, paddingTop,
      pointerEvents, position, resize, right, rotate, rowGap, scale, scrollMargin, scrollMarginTop, tableLayout,
      textAlign, textDecoration, textDecorationColor, textDecorationStyle, textOverflow, textTransform,
      textUnderlineOffset, textWrap, top, transform, transformOrigin, transition, transitionDuration,
      transitionTimingFunction, translate, userSelect, verticalAlign, visibility, whiteSpace, width, wordBreak, zIndex
  - of: StyleProps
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
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, filter, insetBlock, insetInline, isolation,
      listStylePosition, maskImage, mixBlendMode, objectPosition, outline, outlineColor, outlineOffset, outlineStyle,
      outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop, size,
      tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, tone, transform,
      transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, variant, wordBreak
  - of: BleedOptions
    for: block, inline
  - of: <Bleed>, BleedProps
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      as, asChild, backdropFilter, block, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, filter, inline, insetBlock, insetInline,
      isolation, listStylePosition, maskImage, mixBlendMode, objectPosition, outline, outlineColor, outlineOffset,
      outlineStyle, outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop,
      tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform,
      transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, wordBreak
  - of: <Box>, <ComboboxEmpty>, <Radio>, <Switch>, BoxProps, RadioProps, SwitchProps
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, filter, insetBlock, insetInline, isolation,
      listStylePosition, maskImage, mixBlendMode, objectPosition, outline, outlineColor, outlineOffset, outlineStyle,
      outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop, tableLayout,
      textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform, transformOrigin,
      transition, transitionDuration, transitionTimingFunction, translate, wordBreak
  - of: ButtonOptions
    for: disabled, icon, loading, size, tone, variant
  - of: <Button>, ButtonProps
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, disabled, filter, icon, insetBlock,
      insetInline, isolation, listStylePosition, loading, maskImage, mixBlendMode, objectPosition, outline,
      outlineColor, outlineOffset, outlineStyle, outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale,
      scrollMargin, scrollMarginTop, size, tableLayout, textDecorationColor, textDecorationStyle, textOverflow,
      textUnderlineOffset, tone, transform, transformOrigin, transition, transitionDuration, transitionTimingFunction,
      translate, variant, wordBreak
  - of: CardOptions
    for: variant
  - of: <Card>, CardProps
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, filter, insetBlock, insetInline, isolation,
      listStylePosition, maskImage, mixBlendMode, objectPosition, outline, outlineColor, outlineOffset, outlineStyle,
      outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop, tableLayout,
      textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform, transformOrigin,
      transition, transitionDuration, transitionTimingFunction, translate, variant, wordBreak
  - of: CheckboxOptions
    for: indeterminate
  - of: <Checkbox>, CheckboxProps
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, filter, indeterminate, insetBlock,
      insetInline, isolation, listStylePosition, maskImage, mixBlendMode, objectPosition, outline, outlineColor,
      outlineOffset, outlineStyle, outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin,
      scrollMarginTop, tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset,
      transform, transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, wordBreak
  - of: ColumnOptions
    for: span
  - of: <Column>, ColumnProps
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, filter, insetBlock, insetInline, isolation,
      listStylePosition, maskImage, mixBlendMode, objectPosition, outline, outlineColor, outlineOffset, outlineStyle,
      outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop, span,
      tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform,
      transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, wordBreak
  - of: ColumnsOptions
    for: align, collapseBelow, spacing
  - of: <Columns>, ColumnsProps
    for: accentColor, align, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction,
      appearance, as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, collapseBelow, containerName, filter, insetBlock,
      insetInline, isolation, listStylePosition, maskImage, mixBlendMode, objectPosition, outline, outlineColor,
      outlineOffset, outlineStyle, outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin,
      scrollMarginTop, spacing, tableLayout, textDecorationColor, textDecorationStyle, textOverflow,
      textUnderlineOffset, transform, transformOrigin, transition, transitionDuration, transitionTimingFunction,
      translate, wordBreak
  - of: ContainerOptions, InputOptions, SelectOptions, TextareaOptions
    for: size
  - of: <Container>, <Input>, <Select>, <Textarea>, ContainerProps, InputProps, SelectProps, TextareaProps
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, filter, insetBlock, insetInline, isolation,
      listStylePosition, maskImage, mixBlendMode, objectPosition, outline, outlineColor, outlineOffset, outlineStyle,
      outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop, size,
      tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform,
      transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, wordBreak
  - of: DisclosureOptions
    for: summary
  - of: <Disclosure>, DisclosureProps
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, filter, insetBlock, insetInline, isolation,
      listStylePosition, maskImage, mixBlendMode, objectPosition, outline, outlineColor, outlineOffset, outlineStyle,
      outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop, summary,
      tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform,
      transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, wordBreak
  - of: DividerOptions
    for: orientation
  - of: <Divider>, DividerProps
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, filter, insetBlock, insetInline, isolation,
      listStylePosition, maskImage, mixBlendMode, objectPosition, orientation, outline, outlineColor, outlineOffset,
      outlineStyle, outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop,
      tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform,
      transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, wordBreak
  - of: <Field>, FieldProps
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, description, error, filter, insetBlock,
      insetInline, isolation, label, listStylePosition, maskImage, mixBlendMode, objectPosition, outline, outlineColor,
      outlineOffset, outlineStyle, outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin,
      scrollMarginTop, tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset,
      transform, transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, wordBreak
  - of: FlexOptions
    for: align, direction, justify, wrap
  - of: <Flex>, FlexProps
    for: accentColor, align, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction,
      appearance, as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, direction, filter, insetBlock, insetInline,
      isolation, justify, listStylePosition, maskImage, mixBlendMode, objectPosition, outline, outlineColor,
      outlineOffset, outlineStyle, outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin,
      scrollMarginTop, tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset,
      transform, transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, wordBreak, wrap
  - of: GridOptions
    for: align, areas, columns, flow, justify, minColumnWidth, rows
  - of: <Grid>, GridProps
    for: accentColor, align, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction,
      appearance, areas, as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, columns, containerName, filter, flow, insetBlock,
      insetInline, isolation, justify, listStylePosition, maskImage, minColumnWidth, mixBlendMode, objectPosition,
      outline, outlineColor, outlineOffset, outlineStyle, outlineWidth, overscrollBehavior, ref, render, resize, rotate,
      rows, scale, scrollMargin, scrollMarginTop, tableLayout, textDecorationColor, textDecorationStyle, textOverflow,
      textUnderlineOffset, transform, transformOrigin, transition, transitionDuration, transitionTimingFunction,
      translate, wordBreak
  - of: HeadingOptions
    for: level, size
  - of: <Heading>, HeadingProps
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, filter, insetBlock, insetInline, isolation,
      level, listStylePosition, maskImage, mixBlendMode, objectPosition, outline, outlineColor, outlineOffset,
      outlineStyle, outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop,
      size, tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform,
      transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, wordBreak
  - of: InlineOptions
    for: align, justify, omitForSingleChild, spacing
  - of: <Inline>, InlineProps
    for: accentColor, align, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction,
      appearance, as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, filter, insetBlock, insetInline, isolation,
      justify, listStylePosition, maskImage, mixBlendMode, objectPosition, omitForSingleChild, outline, outlineColor,
      outlineOffset, outlineStyle, outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin,
      scrollMarginTop, spacing, tableLayout, textDecorationColor, textDecorationStyle, textOverflow,
      textUnderlineOffset, transform, transformOrigin, transition, transitionDuration, transitionTimingFunction,
      translate, wordBreak
  - of: SpinnerOptions
    for: label, size
  - of: <Spinner>, SpinnerProps
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, filter, insetBlock, insetInline, isolation,
      label, listStylePosition, maskImage, mixBlendMode, objectPosition, outline, outlineColor, outlineOffset,
      outlineStyle, outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop,
      size, tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform,
      transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, wordBreak
  - of: StackOptions
    for: align, direction, dividers, justify, omitForSingleChild, spacing
  - of: <Stack>, StackProps
    for: accentColor, align, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction,
      appearance, as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, direction, dividers, filter, insetBlock,
      insetInline, isolation, justify, listStylePosition, maskImage, mixBlendMode, objectPosition, omitForSingleChild,
      outline, outlineColor, outlineOffset, outlineStyle, outlineWidth, overscrollBehavior, ref, render, resize, rotate,
      scale, scrollMargin, scrollMarginTop, spacing, tableLayout, textDecorationColor, textDecorationStyle,
      textOverflow, textUnderlineOffset, transform, transformOrigin, transition, transitionDuration,
      transitionTimingFunction, translate, wordBreak
  - of: TableOptions
    for: size, variant
  - of: <Table>, TableProps
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, filter, insetBlock, insetInline, isolation,
      listStylePosition, maskImage, mixBlendMode, objectPosition, outline, outlineColor, outlineOffset, outlineStyle,
      outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop, size,
      tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform,
      transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, variant, wordBreak
  - of: TextOptions
    for: size, truncate
  - of: <Text>, TextProps
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, filter, insetBlock, insetInline, isolation,
      listStylePosition, maskImage, mixBlendMode, objectPosition, outline, outlineColor, outlineOffset, outlineStyle,
      outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop, size,
      tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform,
      transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, truncate, wordBreak
  - of: ThemeOptions
    for: mode, name, tokens
  - of: <Theme>, ThemeProps
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, filter, insetBlock, insetInline, isolation,
      listStylePosition, maskImage, mixBlendMode, mode, name, objectPosition, outline, outlineColor, outlineOffset,
      outlineStyle, outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop,
      tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, tokens, transform,
      transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, wordBreak
  - of: VisuallyHiddenOptions
    for: focusable
  - of: <VisuallyHidden>, VisuallyHiddenProps
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, filter, focusable, insetBlock, insetInline,
      isolation, listStylePosition, maskImage, mixBlendMode, objectPosition, outline, outlineColor, outlineOffset,
      outlineStyle, outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop,
      tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform,
      transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, wordBreak
  - of: AllStyleProps, SharedStyleProps
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius, borderEndEndRadius,
      borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius, borderTopLeftRadius,
      borderTopRightRadius, containerName, filter, insetBlock, insetInline, isolation, listStylePosition, maskImage,
      mixBlendMode, objectPosition, outline, outlineColor, outlineOffset, outlineStyle, outlineWidth,
      overscrollBehavior, resize, rotate, scale, scrollMargin, scrollMarginTop, tableLayout, textDecorationColor,
      textDecorationStyle, textOverflow, textUnderlineOffset, transform, transformOrigin, transition,
      transitionDuration, transitionTimingFunction, translate, wordBreak
  - of: AsChildForm, RenderForm
    for: as, asChild, children, ref, render
  - of: ElementProps
    for: ref, style
  - of: <ToolbarProvider>, ToolbarProviderProps
    for: activeId, children, compositeElementInFocusOrder, defaultActiveId, defaultItems, focusLoop, focusShift, focusWrap,
      id, includesBaseElement, items, orientation, rtl, setActiveId, setItems, store, virtualFocus
  - of: ToolbarStore
    for: down, first, getState, item, last, move, next, previous, registerItem, renderItem, setActiveId, setBaseElement,
      setCompositeElement, setState, up, useState
  - of: <Toolbar>
    for: accentColor, accessibleWhenDisabled, activeId, animation, animationDelay, animationDuration, animationFillMode,
      animationTimingFunction, appearance, as, asChild, autoFocus, backdropFilter, borderBlockWidth,
      borderBottomLeftRadius, borderBottomRightRadius, borderEndEndRadius, borderEndStartRadius, borderInlineWidth,
      borderStartEndRadius, borderStartStartRadius, borderTopLeftRadius, borderTopRightRadius, children, composite,
      containerName, defaultActiveId, disabled, filter, focusLoop, focusOnMove, focusShift, focusWrap, focusable,
      insetBlock, insetInline, isolation, listStylePosition, maskImage, mixBlendMode, moveOnKeyPress, objectPosition,
      onFocusVisible, orientation, outline, outlineColor, outlineOffset, outlineStyle, outlineWidth, overscrollBehavior,
      ref, render, resize, rotate, rtl, scale, scrollMargin, scrollMarginTop, setActiveId, store, tableLayout,
      textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform, transformOrigin,
      transition, transitionDuration, transitionTimingFunction, translate, unstable_scrollIntoView, virtualFocus,
      wordBreak
  - of: ToolbarOptions
    for: accessibleWhenDisabled, activeId, autoFocus, composite, defaultActiveId, disabled, focusLoop, focusOnMove,
      focusShift, focusWrap, focusable, moveOnKeyPress, onFocusVisible, orientation, rtl, setActiveId, store,
      unstable_scrollIntoView, virtualFocus
  - of: <Tab>, <ToolbarInput>, <ToolbarItem>
    for: accentColor, accessibleWhenDisabled, animation, animationDelay, animationDuration, animationFillMode,
      animationTimingFunction, appearance, as, asChild, autoFocus, backdropFilter, borderBlockWidth,
      borderBottomLeftRadius, borderBottomRightRadius, borderEndEndRadius, borderEndStartRadius, borderInlineWidth,
      borderStartEndRadius, borderStartStartRadius, borderTopLeftRadius, borderTopRightRadius, children, clickOnEnter,
      clickOnSpace, containerName, disabled, filter, focusable, getItem, id, insetBlock, insetInline, isolation,
      listStylePosition, maskImage, mixBlendMode, moveOnKeyPress, objectPosition, onFocusVisible, outline, outlineColor,
      outlineOffset, outlineStyle, outlineWidth, overscrollBehavior, preventScrollOnKeyDown, ref, render, resize,
      rotate, rowId, scale, scrollMargin, scrollMarginTop, shouldRegisterItem, store, tabbable, tableLayout,
      textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform, transformOrigin,
      transition, transitionDuration, transitionTimingFunction, translate, typeaheadText, unstable_scrollIntoView,
      wordBreak
  - of: TabOptions, ToolbarItemOptions
    for: accessibleWhenDisabled, autoFocus, clickOnEnter, clickOnSpace, disabled, focusable, getItem, id, moveOnKeyPress,
      onFocusVisible, preventScrollOnKeyDown, rowId, shouldRegisterItem, store, tabbable, typeaheadText,
      unstable_scrollIntoView
  - of: <ComboboxLabel>, <ComboboxRow>, <DialogDescription>, <DialogHeading>, <MenuGroup>, <MenuGroupLabel>,
      <PopoverHeading>, <ToolbarRow>
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, filter, insetBlock, insetInline, isolation,
      listStylePosition, maskImage, mixBlendMode, objectPosition, outline, outlineColor, outlineOffset, outlineStyle,
      outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop, store,
      tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform,
      transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, wordBreak
  - of: ComboboxLabelOptions, ComboboxRowOptions, DialogDescriptionOptions, DialogHeadingOptions, MenuGroupLabelOptions,
      MenuGroupOptions, PopoverHeadingOptions, ToolbarRowOptions
    for: store
  - of: <MenuSeparator>, <ToolbarSeparator>
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, filter, insetBlock, insetInline, isolation,
      listStylePosition, maskImage, mixBlendMode, objectPosition, orientation, outline, outlineColor, outlineOffset,
      outlineStyle, outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop,
      store, tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform,
      transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, wordBreak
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
    for: accentColor, accessibleWhenDisabled, alwaysVisible, animation, animationDelay, animationDuration,
      animationFillMode, animationTimingFunction, appearance, arrowPadding, as, asChild, autoFocus, autoFocusOnHide,
      autoFocusOnShow, backdrop, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, composite, containerName, disablePointerEventsOnApproach,
      disabled, filter, finalFocus, fitViewport, fixed, flip, focusOnMove, focusable, getAnchorRect,
      getPersistentElements, gutter, hideOnEscape, hideOnHoverOutside, hideOnInteractOutside, hideWhenAnchorHidden,
      initialFocus, insetBlock, insetInline, isolation, listStylePosition, maskImage, mixBlendMode, modal,
      moveOnKeyPress, objectPosition, onClose, onFocusVisible, open, outline, outlineColor, outlineOffset, outlineStyle,
      outlineWidth, overflowPadding, overlap, overscrollBehavior, portal, portalElement, portalRef, preserveTabOrder,
      preserveTabOrderAnchor, preventBodyScroll, ref, render, resize, rotate, sameWidth, scale, scrollMargin,
      scrollMarginTop, shift, slide, store, tableLayout, textDecorationColor, textDecorationStyle, textOverflow,
      textUnderlineOffset, transform, transformOrigin, transition, transitionDuration, transitionTimingFunction,
      translate, typeahead, unmountOnHide, unstable_otherElementRef, unstable_scrollIntoView, unstable_treeSnapshotKey,
      unstable_wrapperElement, updatePosition, wordBreak, wrapperProps
  - of: MenuOptions
    for: accessibleWhenDisabled, alwaysVisible, arrowPadding, autoFocus, autoFocusOnHide, autoFocusOnShow, backdrop,
      composite, disablePointerEventsOnApproach, disabled, finalFocus, fitViewport, fixed, flip, focusOnMove, focusable,
      getAnchorRect, getPersistentElements, gutter, hideOnEscape, hideOnHoverOutside, hideOnInteractOutside,
      hideWhenAnchorHidden, initialFocus, modal, moveOnKeyPress, onClose, onFocusVisible, open, overflowPadding,
      overlap, portal, portalElement, portalRef, preserveTabOrder, preserveTabOrderAnchor, preventBodyScroll, sameWidth,
      shift, slide, store, typeahead, unmountOnHide, unstable_otherElementRef, unstable_scrollIntoView,
      unstable_treeSnapshotKey, unstable_wrapperElement, updatePosition, wrapperProps
  - of: <MenuButton>
    for: accentColor, accessibleWhenDisabled, animation, animationDelay, animationDuration, animationFillMode,
      animationTimingFunction, appearance, as, asChild, autoFocus, backdropFilter, borderBlockWidth,
      borderBottomLeftRadius, borderBottomRightRadius, borderEndEndRadius, borderEndStartRadius, borderInlineWidth,
      borderStartEndRadius, borderStartStartRadius, borderTopLeftRadius, borderTopRightRadius, children, clickOnEnter,
      clickOnSpace, containerName, disabled, filter, focusable, insetBlock, insetInline, isolation, listStylePosition,
      maskImage, mixBlendMode, objectPosition, onFocusVisible, outline, outlineColor, outlineOffset, outlineStyle,
      outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop, showOnHover,
      store, tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, toggleOnClick,
      transform, transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, typeahead,
      unstable_showOnHoverWhenDisabled, wordBreak
  - of: MenuButtonOptions
    for: accessibleWhenDisabled, autoFocus, clickOnEnter, clickOnSpace, disabled, focusable, onFocusVisible, showOnHover,
      store, toggleOnClick, typeahead, unstable_showOnHoverWhenDisabled
  - of: <MenuItem>
    for: accentColor, accessibleWhenDisabled, animation, animationDelay, animationDuration, animationFillMode,
      animationTimingFunction, appearance, as, asChild, autoFocus, backdropFilter, blurOnHoverEnd, borderBlockWidth,
      borderBottomLeftRadius, borderBottomRightRadius, borderEndEndRadius, borderEndStartRadius, borderInlineWidth,
      borderStartEndRadius, borderStartStartRadius, borderTopLeftRadius, borderTopRightRadius, children, clickOnEnter,
      clickOnSpace, containerName, disabled, filter, focusOnHover, focusable, getItem, hideOnClick, id, insetBlock,
      insetInline, isolation, listStylePosition, maskImage, mixBlendMode, moveOnKeyPress, objectPosition,
      onFocusVisible, outline, outlineColor, outlineOffset, outlineStyle, outlineWidth, overscrollBehavior,
      preventScrollOnKeyDown, ref, render, resize, rotate, rowId, scale, scrollMargin, scrollMarginTop,
      shouldRegisterItem, store, tabbable, tableLayout, textDecorationColor, textDecorationStyle, textOverflow,
      textUnderlineOffset, transform, transformOrigin, transition, transitionDuration, transitionTimingFunction,
      translate, typeaheadText, unstable_scrollIntoView, wordBreak
  - of: <MenuItemCheckbox>, <MenuItemRadio>
    for: accentColor, accessibleWhenDisabled, animation, animationDelay, animationDuration, animationFillMode,
      animationTimingFunction, appearance, as, asChild, autoFocus, backdropFilter, blurOnHoverEnd, borderBlockWidth,
      borderBottomLeftRadius, borderBottomRightRadius, borderEndEndRadius, borderEndStartRadius, borderInlineWidth,
      borderStartEndRadius, borderStartStartRadius, borderTopLeftRadius, borderTopRightRadius, checked, children,
      clickOnEnter, clickOnSpace, containerName, defaultChecked, disabled, filter, focusOnHover, focusable, getItem,
      hideOnClick, id, insetBlock, insetInline, isolation, listStylePosition, maskImage, mixBlendMode, moveOnKeyPress,
      name, objectPosition, onChange, onFocusVisible, outline, outlineColor, outlineOffset, outlineStyle, outlineWidth,
      overscrollBehavior, preventScrollOnKeyDown, ref, render, resize, rotate, rowId, scale, scrollMargin,
      scrollMarginTop, shouldRegisterItem, store, tabbable, tableLayout, textDecorationColor, textDecorationStyle,
      textOverflow, textUnderlineOffset, transform, transformOrigin, transition, transitionDuration,
      transitionTimingFunction, translate, typeaheadText, unstable_scrollIntoView, value, wordBreak
  - of: MenuItemCheckboxOptions, MenuItemRadioOptions
    for: accessibleWhenDisabled, autoFocus, blurOnHoverEnd, checked, clickOnEnter, clickOnSpace, defaultChecked, disabled,
      focusOnHover, focusable, getItem, hideOnClick, id, moveOnKeyPress, name, onChange, onFocusVisible,
      preventScrollOnKeyDown, rowId, shouldRegisterItem, store, tabbable, typeaheadText, unstable_scrollIntoView, value
  - of: MenuItemOptions
    for: accessibleWhenDisabled, autoFocus, blurOnHoverEnd, clickOnEnter, clickOnSpace, disabled, focusOnHover, focusable,
      getItem, hideOnClick, id, moveOnKeyPress, onFocusVisible, preventScrollOnKeyDown, rowId, shouldRegisterItem,
      store, tabbable, typeaheadText, unstable_scrollIntoView
  - of: ComboboxStore
    for: disclosure, down, first, getState, hide, item, last, move, next, previous, registerItem, render, renderItem,
      resetInputValue, resetValue, setActiveId, setAnchorElement, setArrowElement, setBaseElement, setCompositeElement,
      setContentElement, setDisclosureElement, setInputElement, setInputValue, setLabelElement, setOpen,
      setPopoverElement, setSelectElement, setSelectLabelElement, setSelectedValue, setState, setValue, show,
      stopAnimation, tag, toggle, unstable_onHideRequest, unstable_requestHide, up, useState
  - of: <Combobox>
    for: accentColor, accessibleWhenDisabled, animation, animationDelay, animationDuration, animationFillMode,
      animationTimingFunction, appearance, as, asChild, autoComplete, autoFocus, autoSelect, backdropFilter,
      blurActiveItemOnClick, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius, borderEndEndRadius,
      borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius, borderTopLeftRadius,
      borderTopRightRadius, children, composite, containerName, disabled, filter, focusOnMove, focusable,
      getAutoSelectId, insetBlock, insetInline, isolation, listStylePosition, maskImage, mixBlendMode, moveOnKeyPress,
      objectPosition, onFocusVisible, outline, outlineColor, outlineOffset, outlineStyle, outlineWidth,
      overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop, setValueOnChange,
      setValueOnClick, showMinLength, showOnChange, showOnClick, showOnKeyDown, showOnKeyPress, showOnMouseDown, store,
      tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform,
      transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, unstable_scrollIntoView,
      wordBreak
  - of: ComboboxOptions
    for: accessibleWhenDisabled, autoComplete, autoFocus, autoSelect, blurActiveItemOnClick, composite, disabled,
      focusOnMove, focusable, getAutoSelectId, moveOnKeyPress, onFocusVisible, setValueOnChange, setValueOnClick,
      showMinLength, showOnChange, showOnClick, showOnKeyDown, showOnKeyPress, showOnMouseDown, store,
      unstable_scrollIntoView
  - of: <ComboboxGroup>
    for: accentColor, animation, animationDelay, animationDuration, animationFillMode, animationTimingFunction, appearance,
      as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, filter, insetBlock, insetInline, isolation,
      label, listStylePosition, maskImage, mixBlendMode, objectPosition, outline, outlineColor, outlineOffset,
      outlineStyle, outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop,
      store, tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform,
      transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, wordBreak
  - of: <ComboboxItem>
    for: accentColor, accessibleWhenDisabled, animation, animationDelay, animationDuration, animationFillMode,
      animationTimingFunction, appearance, as, asChild, autoFocus, backdropFilter, blurOnHoverEnd, borderBlockWidth,
      borderBottomLeftRadius, borderBottomRightRadius, borderEndEndRadius, borderEndStartRadius, borderInlineWidth,
      borderStartEndRadius, borderStartStartRadius, borderTopLeftRadius, borderTopRightRadius, children, clickOnEnter,
      clickOnSpace, containerName, disabled, filter, focusOnHover, focusable, getItem, hideOnClick, id, insetBlock,
      insetInline, isolation, listStylePosition, maskImage, mixBlendMode, moveOnKeyPress, objectPosition,
      onFocusVisible, outline, outlineColor, outlineOffset, outlineStyle, outlineWidth, overscrollBehavior,
      preventScrollOnKeyDown, ref, render, resetValueOnSelect, resize, rotate, rowId, scale, scrollMargin,
      scrollMarginTop, selectValueOnClick, setValueOnClick, shouldRegisterItem, store, tabbable, tableLayout,
      textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform, transformOrigin,
      transition, transitionDuration, transitionTimingFunction, translate, typeaheadText, unstable_scrollIntoView,
      value, wordBreak
  - of: ComboboxGroupOptions
    for: label, store
  - of: ComboboxItemOptions
    for: accessibleWhenDisabled, autoFocus, blurOnHoverEnd, clickOnEnter, clickOnSpace, disabled, focusOnHover, focusable,
      getItem, hideOnClick, id, moveOnKeyPress, onFocusVisible, preventScrollOnKeyDown, resetValueOnSelect, rowId,
      selectValueOnClick, setValueOnClick, shouldRegisterItem, store, tabbable, typeaheadText, unstable_scrollIntoView,
      value
  - of: <ComboboxList>
    for: accentColor, alwaysVisible, animation, animationDelay, animationDuration, animationFillMode,
      animationTimingFunction, appearance, as, asChild, backdropFilter, borderBlockWidth, borderBottomLeftRadius,
      borderBottomRightRadius, borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius,
      borderStartStartRadius, borderTopLeftRadius, borderTopRightRadius, children, containerName, filter, insetBlock,
      insetInline, isolation, listStylePosition, maskImage, mixBlendMode, objectPosition, outline, outlineColor,
      outlineOffset, outlineStyle, outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin,
      scrollMarginTop, store, tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset,
      transform, transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, wordBreak
  - of: <ComboboxPopover>
    for: accentColor, accessibleWhenDisabled, alwaysVisible, animation, animationDelay, animationDuration,
      animationFillMode, animationTimingFunction, appearance, arrowPadding, as, asChild, autoFocus, autoFocusOnHide,
      autoFocusOnShow, backdrop, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, disabled, filter, finalFocus, fitViewport,
      fixed, flip, focusable, getAnchorRect, getPersistentElements, gutter, hideOnEscape, hideOnInteractOutside,
      hideWhenAnchorHidden, initialFocus, insetBlock, insetInline, isolation, listStylePosition, maskImage,
      mixBlendMode, modal, objectPosition, onClose, onFocusVisible, open, outline, outlineColor, outlineOffset,
      outlineStyle, outlineWidth, overflowPadding, overlap, overscrollBehavior, portal, portalElement, portalRef,
      preserveTabOrder, preserveTabOrderAnchor, preventBodyScroll, ref, render, resetOnEscape, resize, rotate,
      sameWidth, scale, scrollMargin, scrollMarginTop, shift, slide, store, tableLayout, textDecorationColor,
      textDecorationStyle, textOverflow, textUnderlineOffset, transform, transformOrigin, transition,
      transitionDuration, transitionTimingFunction, translate, typeahead, unmountOnHide, unstable_otherElementRef,
      unstable_treeSnapshotKey, unstable_wrapperElement, updatePosition, wordBreak, wrapperProps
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
    for: activeId, animated, announce, autoSelect, children, columns, compositeElementInFocusOrder, defaultActiveId,
      defaultInputValue, defaultItems, defaultOpen, defaultSelectedValue, defaultValue, disclosure, focusLoop,
      focusShift, focusWrap, id, includesBaseElement, inline, inputValue, items, limit, list, match, minValueLength,
      open, orientation, placement, popover, resetValueOnHide, resetValueOnSelect, rtl, selectOnMove, selectedValue,
      setActiveId, setInputValue, setItems, setMounted, setOpen, setSelectedValue, setValue, store, tag, value, values,
      virtualFocus
  - of: <DialogProvider>, DialogProviderProps
    for: animated, children, defaultOpen, disclosure, open, setMounted, setOpen, store
  - of: DialogStore
    for: disclosure, getState, hide, setContentElement, setDisclosureElement, setOpen, setState, show, stopAnimation,
      toggle, unstable_onHideRequest, unstable_requestHide, useState
  - of: <Dialog>
    for: accentColor, accessibleWhenDisabled, alwaysVisible, animation, animationDelay, animationDuration,
      animationFillMode, animationTimingFunction, appearance, as, asChild, autoFocus, autoFocusOnHide, autoFocusOnShow,
      backdrop, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius, borderEndEndRadius,
      borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius, borderTopLeftRadius,
      borderTopRightRadius, children, containerName, disabled, filter, finalFocus, focusable, getPersistentElements,
      hideOnEscape, hideOnInteractOutside, initialFocus, insetBlock, insetInline, isolation, listStylePosition,
      maskImage, mixBlendMode, modal, objectPosition, onClose, onFocusVisible, open, outline, outlineColor,
      outlineOffset, outlineStyle, outlineWidth, overscrollBehavior, portal, portalElement, portalRef, preserveTabOrder,
      preserveTabOrderAnchor, preventBodyScroll, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop,
      store, tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform,
      transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, unmountOnHide,
      unstable_otherElementRef, unstable_treeSnapshotKey, unstable_wrapperElement, wordBreak
  - of: DialogOptions
    for: accessibleWhenDisabled, alwaysVisible, autoFocus, autoFocusOnHide, autoFocusOnShow, backdrop, disabled, finalFocus,
      focusable, getPersistentElements, hideOnEscape, hideOnInteractOutside, initialFocus, modal, onClose,
      onFocusVisible, open, portal, portalElement, portalRef, preserveTabOrder, preserveTabOrderAnchor,
      preventBodyScroll, store, unmountOnHide, unstable_otherElementRef, unstable_treeSnapshotKey,
      unstable_wrapperElement
  - of: <DialogDisclosure>, <PopoverDisclosure>
    for: accentColor, accessibleWhenDisabled, animation, animationDelay, animationDuration, animationFillMode,
      animationTimingFunction, appearance, as, asChild, autoFocus, backdropFilter, borderBlockWidth,
      borderBottomLeftRadius, borderBottomRightRadius, borderEndEndRadius, borderEndStartRadius, borderInlineWidth,
      borderStartEndRadius, borderStartStartRadius, borderTopLeftRadius, borderTopRightRadius, children, clickOnEnter,
      clickOnSpace, containerName, disabled, filter, focusable, insetBlock, insetInline, isolation, listStylePosition,
      maskImage, mixBlendMode, objectPosition, onFocusVisible, outline, outlineColor, outlineOffset, outlineStyle,
      outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop, store,
      tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, toggleOnClick,
      transform, transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, wordBreak
  - of: <DialogDismiss>, <PopoverDismiss>
    for: accentColor, accessibleWhenDisabled, animation, animationDelay, animationDuration, animationFillMode,
      animationTimingFunction, appearance, as, asChild, autoFocus, backdropFilter, borderBlockWidth,
      borderBottomLeftRadius, borderBottomRightRadius, borderEndEndRadius, borderEndStartRadius, borderInlineWidth,
      borderStartEndRadius, borderStartStartRadius, borderTopLeftRadius, borderTopRightRadius, children, clickOnEnter,
      clickOnSpace, containerName, disabled, filter, focusable, insetBlock, insetInline, isolation, listStylePosition,
      maskImage, mixBlendMode, objectPosition, onFocusVisible, outline, outlineColor, outlineOffset, outlineStyle,
      outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop, store,
      tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform,
      transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, wordBreak
  - of: DialogDisclosureOptions, PopoverDisclosureOptions
    for: accessibleWhenDisabled, autoFocus, clickOnEnter, clickOnSpace, disabled, focusable, onFocusVisible, store,
      toggleOnClick
  - of: DialogDismissOptions, PopoverDismissOptions
    for: accessibleWhenDisabled, autoFocus, clickOnEnter, clickOnSpace, disabled, focusable, onFocusVisible, store
  - of: <PopoverProvider>, PopoverProviderProps
    for: animated, children, defaultOpen, disclosure, open, placement, popover, setMounted, setOpen, store
  - of: PopoverStore
    for: disclosure, getState, hide, render, setAnchorElement, setArrowElement, setContentElement, setDisclosureElement,
      setOpen, setPopoverElement, setState, show, stopAnimation, toggle, unstable_onHideRequest, unstable_requestHide,
      useState
  - of: <Popover>
    for: accentColor, accessibleWhenDisabled, alwaysVisible, animation, animationDelay, animationDuration,
      animationFillMode, animationTimingFunction, appearance, arrowPadding, as, asChild, autoFocus, autoFocusOnHide,
      autoFocusOnShow, backdrop, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, disabled, filter, finalFocus, fitViewport,
      fixed, flip, focusable, getAnchorRect, getPersistentElements, gutter, hideOnEscape, hideOnInteractOutside,
      hideWhenAnchorHidden, initialFocus, insetBlock, insetInline, isolation, listStylePosition, maskImage,
      mixBlendMode, modal, objectPosition, onClose, onFocusVisible, open, outline, outlineColor, outlineOffset,
      outlineStyle, outlineWidth, overflowPadding, overlap, overscrollBehavior, portal, portalElement, portalRef,
      preserveTabOrder, preserveTabOrderAnchor, preventBodyScroll, ref, render, resize, rotate, sameWidth, scale,
      scrollMargin, scrollMarginTop, shift, slide, store, tableLayout, textDecorationColor, textDecorationStyle,
      textOverflow, textUnderlineOffset, transform, transformOrigin, transition, transitionDuration,
      transitionTimingFunction, translate, unmountOnHide, unstable_otherElementRef, unstable_treeSnapshotKey,
      unstable_wrapperElement, updatePosition, wordBreak, wrapperProps
  - of: PopoverOptions
    for: accessibleWhenDisabled, alwaysVisible, arrowPadding, autoFocus, autoFocusOnHide, autoFocusOnShow, backdrop,
      disabled, finalFocus, fitViewport, fixed, flip, focusable, getAnchorRect, getPersistentElements, gutter,
      hideOnEscape, hideOnInteractOutside, hideWhenAnchorHidden, initialFocus, modal, onClose, onFocusVisible, open,
      overflowPadding, overlap, portal, portalElement, portalRef, preserveTabOrder, preserveTabOrderAnchor,
      preventBodyScroll, sameWidth, shift, slide, store, unmountOnHide, unstable_otherElementRef,
      unstable_treeSnapshotKey, unstable_wrapperElement, updatePosition, wrapperProps
  - of: <TooltipProvider>, TooltipProviderProps
    for: animated, children, defaultOpen, disclosure, hideTimeout, open, placement, popover, setMounted, setOpen,
      showTimeout, skipTimeout, store, timeout, type
  - of: TooltipStore
    for: disclosure, getState, hide, render, setAnchorElement, setArrowElement, setAutoFocusOnShow, setContentElement,
      setDisclosureElement, setOpen, setPopoverElement, setState, show, stopAnimation, toggle, unstable_onHideRequest,
      unstable_requestHide, useState
  - of: <Tooltip>
    for: accentColor, accessibleWhenDisabled, alwaysVisible, animation, animationDelay, animationDuration,
      animationFillMode, animationTimingFunction, appearance, arrowPadding, as, asChild, autoFocus, autoFocusOnHide,
      autoFocusOnShow, backdrop, backdropFilter, borderBlockWidth, borderBottomLeftRadius, borderBottomRightRadius,
      borderEndEndRadius, borderEndStartRadius, borderInlineWidth, borderStartEndRadius, borderStartStartRadius,
      borderTopLeftRadius, borderTopRightRadius, children, containerName, disablePointerEventsOnApproach, disabled,
      filter, finalFocus, fitViewport, fixed, flip, focusable, getAnchorRect, getPersistentElements, gutter,
      hideOnEscape, hideOnHoverOutside, hideOnInteractOutside, hideWhenAnchorHidden, initialFocus, insetBlock,
      insetInline, isolation, listStylePosition, maskImage, mixBlendMode, modal, objectPosition, onClose,
      onFocusVisible, open, outline, outlineColor, outlineOffset, outlineStyle, outlineWidth, overflowPadding, overlap,
      overscrollBehavior, portal, portalElement, portalRef, preserveTabOrder, preserveTabOrderAnchor, preventBodyScroll,
      ref, render, resize, rotate, sameWidth, scale, scrollMargin, scrollMarginTop, shift, slide, store, tableLayout,
      textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform, transformOrigin,
      transition, transitionDuration, transitionTimingFunction, translate, unmountOnHide, unstable_otherElementRef,
      unstable_treeSnapshotKey, unstable_wrapperElement, updatePosition, wordBreak, wrapperProps
  - of: <TooltipAnchor>
    for: accentColor, accessibleWhenDisabled, animation, animationDelay, animationDuration, animationFillMode,
      animationTimingFunction, appearance, as, asChild, autoFocus, backdropFilter, borderBlockWidth,
      borderBottomLeftRadius, borderBottomRightRadius, borderEndEndRadius, borderEndStartRadius, borderInlineWidth,
      borderStartEndRadius, borderStartStartRadius, borderTopLeftRadius, borderTopRightRadius, children, containerName,
      disabled, filter, focusable, hideOnClick, hoverOnScroll, insetBlock, insetInline, isolation, listStylePosition,
      maskImage, mixBlendMode, objectPosition, onFocusVisible, outline, outlineColor, outlineOffset, outlineStyle,
      outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop, showOnHover,
      store, tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform,
      transformOrigin, transition, transitionDuration, transitionTimingFunction, translate,
      unstable_showOnHoverWhenDisabled, wordBreak
  - of: TooltipAnchorOptions
    for: accessibleWhenDisabled, autoFocus, disabled, focusable, hideOnClick, hoverOnScroll, onFocusVisible, showOnHover,
      store, unstable_showOnHoverWhenDisabled
  - of: TooltipOptions
    for: accessibleWhenDisabled, alwaysVisible, arrowPadding, autoFocus, autoFocusOnHide, autoFocusOnShow, backdrop,
      disablePointerEventsOnApproach, disabled, finalFocus, fitViewport, fixed, flip, focusable, getAnchorRect,
      getPersistentElements, gutter, hideOnEscape, hideOnHoverOutside, hideOnInteractOutside, hideWhenAnchorHidden,
      initialFocus, modal, onClose, onFocusVisible, open, overflowPadding, overlap, portal, portalElement, portalRef,
      preserveTabOrder, preserveTabOrderAnchor, preventBodyScroll, sameWidth, shift, slide, store, unmountOnHide,
      unstable_otherElementRef, unstable_treeSnapshotKey, unstable_wrapperElement, updatePosition, wrapperProps
  - of: <TabProvider>, TabProviderProps
    for: activeId, children, combobox, composite, compositeElementInFocusOrder, defaultActiveId, defaultItems,
      defaultSelectedId, focusLoop, focusShift, focusWrap, id, includesBaseElement, items, orientation, rtl,
      selectOnMove, selectedId, setActiveId, setItems, setSelectedId, store, virtualFocus
  - of: TabStore
    for: combobox, composite, down, first, getState, item, last, move, next, panel, panels, previous, registerItem,
      renderItem, select, setActiveId, setBaseElement, setCompositeElement, setSelectedId, setState, up, useState
  - of: <TabList>
    for: accentColor, accessibleWhenDisabled, animation, animationDelay, animationDuration, animationFillMode,
      animationTimingFunction, appearance, as, asChild, autoFocus, backdropFilter, borderBlockWidth,
      borderBottomLeftRadius, borderBottomRightRadius, borderEndEndRadius, borderEndStartRadius, borderInlineWidth,
      borderStartEndRadius, borderStartStartRadius, borderTopLeftRadius, borderTopRightRadius, children, composite,
      containerName, disabled, filter, focusOnMove, focusable, insetBlock, insetInline, isolation, listStylePosition,
      maskImage, mixBlendMode, moveOnKeyPress, objectPosition, onFocusVisible, outline, outlineColor, outlineOffset,
      outlineStyle, outlineWidth, overscrollBehavior, ref, render, resize, rotate, scale, scrollMargin, scrollMarginTop,
      store, tableLayout, textDecorationColor, textDecorationStyle, textOverflow, textUnderlineOffset, transform,
      transformOrigin, transition, transitionDuration, transitionTimingFunction, translate, unstable_scrollIntoView,
      wordBreak
  - of: TabListOptions
    for: accessibleWhenDisabled, autoFocus, composite, disabled, focusOnMove, focusable, moveOnKeyPress, onFocusVisible,
      store, unstable_scrollIntoView
  - of: <TabPanel>
    for: accentColor, accessibleWhenDisabled, alwaysVisible, animation, animationDelay, animationDuration,
      animationFillMode, animationTimingFunction, appearance, as, asChild, autoFocus, backdropFilter, borderBlockWidth,
      borderBottomLeftRadius, borderBottomRightRadius, borderEndEndRadius, borderEndStartRadius, borderInlineWidth,
      borderStartEndRadius, borderStartStartRadius, borderTopLeftRadius, borderTopRightRadius, children, containerName,
      disabled, filter, focusable, getItem, id, insetBlock, insetInline, isolation, listStylePosition, maskImage,
      mixBlendMode, objectPosition, onFocusVisible, outline, outlineColor, outlineOffset, outlineStyle, outlineWidth,
      overscrollBehavior, ref, render, resize, rotate, scale, scrollElement, scrollMargin, scrollMarginTop,
      scrollRestoration, shouldRegisterItem, store, tabId, tableLayout, textDecorationColor, textDecorationStyle,
      textOverflow, textUnderlineOffset, transform, transformOrigin, transition, transitionDuration,
      transitionTimingFunction, translate, unmountOnHide, unstable_otherElementRef, wordBreak
  - of: TabPanelOptions
    for: accessibleWhenDisabled, alwaysVisible, autoFocus, disabled, focusable, getItem, id, onFocusVisible, scrollElement,
      scrollRestoration, shouldRegisterItem, store, tabId, unmountOnHide, unstable_otherElementRef
  - of: <CheckboxProvider>, CheckboxProviderProps
    for: children, defaultValue, setValue, store, value
  - of: <Toggle>.store, CheckboxStore, CheckedOptions.store, ToggleOptions.store
    for: getState, setState, setValue, useState
  - of: <Toggle>
    for: accentColor, accessibleWhenDisabled, animation, animationDelay, animationDuration, animationFillMode,
      animationTimingFunction, appearance, as, asChild, autoFocus, backdropFilter, borderBlockWidth,
      borderBottomLeftRadius, borderBottomRightRadius, borderEndEndRadius, borderEndStartRadius, borderInlineWidth,
      borderStartEndRadius, borderStartStartRadius, borderTopLeftRadius, borderTopRightRadius, checked, children,
      clickOnEnter, clickOnSpace, containerName, defaultChecked, disabled, filter, focusable, icon, insetBlock,
      insetInline, isolation, listStylePosition, loading, maskImage, mixBlendMode, objectPosition, onChange,
      onFocusVisible, outline, outlineColor, outlineOffset, outlineStyle, outlineWidth, overscrollBehavior, ref, render,
      resize, rotate, scale, scrollMargin, scrollMarginTop, size, store, tableLayout, textDecorationColor,
      textDecorationStyle, textOverflow, textUnderlineOffset, tone, transform, transformOrigin, transition,
      transitionDuration, transitionTimingFunction, translate, value, variant, wordBreak
  - of: ToggleOptions
    for: accessibleWhenDisabled, autoFocus, checked, clickOnEnter, clickOnSpace, defaultChecked, disabled, focusable, icon,
      loading, onChange, onFocusVisible, size, store, tone, value, variant
  - of: CheckedOptions
    for: checked, defaultChecked, onChange, store, value
  - of: Config
    for: axes, breakpoints, conditions, defaultThemes, groups, hideDefaults, keep, sets, sources, themes, tokens
  - of: Config.breakpoints
    for: desktop, tablet, wide
  - of: FontValue
    for: fontFamily, fontSize, fontWeight, letterSpacing, lineHeight
  - of: SheerOptions
    for: compile, config, content, listUncompiled, out, prune, sources
  - of: Finding
    for: element, message, rule
takes the style prop:
  - of: <Badge>, <Bleed>, <Box>, <Button>, <Card>, <Checkbox>, <Column>, <Columns>, <Combobox>, <ComboboxEmpty>,
      <ComboboxGroup>, <ComboboxItem>, <ComboboxLabel>, <ComboboxList>, <ComboboxPopover>, <ComboboxRow>, <Container>,
      <Dialog>, <DialogDescription>, <DialogDisclosure>, <DialogDismiss>, <DialogHeading>, <Disclosure>, <Divider>,
      <Field>, <Flex>, <Grid>, <Heading>, <Inline>, <Input>, <Link>, <Menu>, <MenuButton>, <MenuGroup>,
      <MenuGroupLabel>, <MenuItem>, <MenuItemCheckbox>, <MenuItemRadio>, <MenuSeparator>, <Popover>,
      <PopoverDisclosure>, <PopoverDismiss>, <PopoverHeading>, <Radio>, <Select>, <Slot>, <Spinner>, <Stack>, <Switch>,
      <Tab>, <TabList>, <TabPanel>, <Table>, <Text>, <Textarea>, <Theme>, <Toggle>, <Toolbar>, <ToolbarInput>,
      <ToolbarItem>, <ToolbarRow>, <ToolbarSeparator>, <Tooltip>, <TooltipAnchor>, <VisuallyHidden>, AllSlotProps,
      AllStyleProps, BadgeProps, BleedProps, BoxProps, ButtonProps, CardProps, CheckboxProps, ColumnProps, ColumnsProps,
      ContainerProps, DisclosureProps, DividerProps, FieldProps, FlexProps, GridProps, HeadingProps, InlineProps,
      InputProps, LinkProps, RadioProps, SelectProps, SlotProps, SpinnerProps, StackProps, SwitchProps, TableProps,
      TextProps, TextareaProps, ThemeProps, VisuallyHiddenProps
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
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
gives var(--sheer-size-*) for:
  - of: vars.size
    for: 12, 128, 16, 20, 24, 32, 40, 48, 64, 8, 80, 96, control, icon, large, medium, prose, small, xlarge, xsmall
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
    for: large, medium, mediumPlus, small, xlarge, xsmall, xxlarge, xxxlarge
gives var(--sheer-fontWeight-*) for:
  - of: vars.fontWeight
    for: bold, medium, regular, semibold
gives var(--sheer-lineHeight-*) for:
  - of: vars.lineHeight
    for: large, medium, mediumPlus, small, xlarge, xsmall, xxlarge, xxxlarge
gives var(--sheer-letterSpacing-*) for:
  - of: vars.letterSpacing
    for: normal, tight, wide
gives var(--sheer-zIndex-*) for:
  - of: vars.zIndex
    for: base, overlay, popover, raised, sticky
gives var(--sheer-opacity-*) for:
  - of: vars.opacity
    for: disabled, faint, muted
gives var(--sheer-duration-*) for:
  - of: vars.duration
    for: fast, medium, slow
gives var(--sheer-easing-*) for:
  - of: vars.easing
    for: enter, exit, standard
writes the class:
  - of: borderBottomColor, borderColor, borderLeftColor, borderRightColor, borderTopColor, color, cursor
    for: sh-*, sh-* for base, sh-a_* for active, sh-c_* for selected, sh-e_* for groupOpen, sh-f_* for focus, sh-g_* for
      groupHover, sh-h_* for hover, sh-i_* for focusWithin, sh-o_* for open, sh-v_* for invalid, sh-x_* for disabled
  - of: aspectRatio, borderBottomWidth, borderInlineEndWidth, borderInlineStartWidth, borderLeftWidth, borderRadius,
      borderRightWidth, borderTopWidth, borderWidth, bottom, containerType, flex, flexBasis, fontFamily, fontSize,
      fontStyle, fontVariantNumeric, fontWeight, gridArea, gridAutoColumns, gridAutoFlow, gridAutoRows, gridColumn,
      gridRow, gridTemplateRows, height, inset, insetInlineEnd, insetInlineStart, left, letterSpacing, lineHeight,
      margin, marginBlock, marginBottom, marginInline, marginInlineEnd, marginInlineStart, marginLeft, marginRight,
      marginTop, maxHeight, maxWidth, minHeight, minWidth, overflow, overflowWrap, overflowX, overflowY, position,
      right, textTransform, textWrap, top, whiteSpace, width, zIndex
    for: sh-*, sh-* for base, sh-d_* for desktop, sh-t_* for tablet, sh-w_* for wide
  - of: background, boxShadow, opacity, textDecoration, visibility
    for: sh-*, sh-* for base, sh-a_* for active, sh-c_* for selected, sh-d_* for desktop, sh-e_* for groupOpen, sh-f_* for
      focus, sh-g_* for groupHover, sh-h_* for hover, sh-i_* for focusWithin, sh-o_* for open, sh-t_* for tablet, sh-v_*
      for invalid, sh-w_* for wide, sh-x_* for disabled
  - of: alignContent, alignItems, alignSelf, columnGap, flexDirection, flexWrap, gap, gridTemplateAreas,
      gridTemplateColumns, justifyContent, justifyItems, justifySelf, padding, paddingBlock, paddingBottom,
      paddingInline, paddingInlineEnd, paddingInlineStart, paddingLeft, paddingRight, paddingTop, rowGap, textAlign
    for: sh-*, sh-* for base, sh-d_* for desktop, sh-l_* for @large, sh-m_* for @medium, sh-s_* for @small, sh-t_* for
      tablet, sh-w_* for wide
  - of: display
    for: sh-*, sh-* for base, sh-d_* for desktop, sh-l_* for @large, sh-m_* for @medium, sh-p_* for print, sh-s_* for
      @small, sh-t_* for tablet, sh-w_* for wide
  - of: borderCollapse, borderStyle, listStyleType, objectFit, pointerEvents, userSelect, verticalAlign
    for: sh-*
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
      --sheer-color-surfaceMuted, --sheer-color-text, --sheer-color-textMuted, --sheer-dark, --sheer-duration-fast,
      --sheer-duration-medium, --sheer-duration-slow, --sheer-easing-enter, --sheer-easing-exit,
      --sheer-easing-standard, --sheer-fontFamily-body, --sheer-fontFamily-heading, --sheer-fontFamily-mono,
      --sheer-fontSize-large, --sheer-fontSize-medium, --sheer-fontSize-mediumPlus, --sheer-fontSize-small,
      --sheer-fontSize-xlarge, --sheer-fontSize-xsmall, --sheer-fontSize-xxlarge, --sheer-fontSize-xxxlarge,
      --sheer-fontWeight-bold, --sheer-fontWeight-medium, --sheer-fontWeight-regular, --sheer-fontWeight-semibold,
      --sheer-in-dark-color-accent, --sheer-in-dark-color-accentSubtle, --sheer-in-dark-color-border,
      --sheer-in-dark-color-borderStrong, --sheer-in-dark-color-canvas, --sheer-in-dark-color-caution,
      --sheer-in-dark-color-cautionSubtle, --sheer-in-dark-color-critical, --sheer-in-dark-color-criticalSubtle,
      --sheer-in-dark-color-focus, --sheer-in-dark-color-onAccent, --sheer-in-dark-color-onCaution,
      --sheer-in-dark-color-onCritical, --sheer-in-dark-color-onPositive, --sheer-in-dark-color-positive,
      --sheer-in-dark-color-positiveSubtle, --sheer-in-dark-color-surface, --sheer-in-dark-color-surfaceMuted,
      --sheer-in-dark-color-text, --sheer-in-dark-color-textMuted, --sheer-in-dark-fontFamily-heading,
      --sheer-in-dark-shadow-large, --sheer-in-dark-shadow-medium, --sheer-in-dark-shadow-small,
      --sheer-in-light-color-accent, --sheer-in-light-color-accentSubtle, --sheer-in-light-color-border,
      --sheer-in-light-color-borderStrong, --sheer-in-light-color-canvas, --sheer-in-light-color-caution,
      --sheer-in-light-color-cautionSubtle, --sheer-in-light-color-critical, --sheer-in-light-color-criticalSubtle,
      --sheer-in-light-color-focus, --sheer-in-light-color-onAccent, --sheer-in-light-color-onCaution,
      --sheer-in-light-color-onCritical, --sheer-in-light-color-onPositive, --sheer-in-light-color-positive,
      --sheer-in-light-color-positiveSubtle, --sheer-in-light-color-surface, --sheer-in-light-color-surfaceMuted,
      --sheer-in-light-color-text, --sheer-in-light-color-textMuted, --sheer-in-light-fontFamily-heading,
      --sheer-in-light-shadow-large, --sheer-in-light-shadow-medium, --sheer-in-light-shadow-small,
      --sheer-letterSpacing-normal, --sheer-letterSpacing-tight, --sheer-letterSpacing-wide, --sheer-light,
      --sheer-lineHeight-large, --sheer-lineHeight-medium, --sheer-lineHeight-mediumPlus, --sheer-lineHeight-small,
      --sheer-lineHeight-xlarge, --sheer-lineHeight-xsmall, --sheer-lineHeight-xxlarge, --sheer-lineHeight-xxxlarge,
      --sheer-opacity-disabled, --sheer-opacity-faint, --sheer-opacity-muted, --sheer-radius-full, --sheer-radius-large,
      --sheer-radius-medium, --sheer-radius-none, --sheer-radius-small, --sheer-shadow-large, --sheer-shadow-medium,
      --sheer-shadow-none, --sheer-shadow-small, --sheer-size-12, --sheer-size-128, --sheer-size-16, --sheer-size-20,
      --sheer-size-24, --sheer-size-32, --sheer-size-40, --sheer-size-48, --sheer-size-64, --sheer-size-8,
      --sheer-size-80, --sheer-size-96, --sheer-size-control, --sheer-size-icon, --sheer-size-large,
      --sheer-size-medium, --sheer-size-prose, --sheer-size-small, --sheer-size-xlarge, --sheer-size-xsmall,
      --sheer-space-large, --sheer-space-medium, --sheer-space-mediumPlus, --sheer-space-none, --sheer-space-small,
      --sheer-space-smallPlus, --sheer-space-xlarge, --sheer-space-xlargePlus, --sheer-space-xsmall,
      --sheer-space-xsmallPlus, --sheer-space-xxlarge, --sheer-space-xxsmall, --sheer-space-xxxlarge,
      --sheer-zIndex-base, --sheer-zIndex-overlay, --sheer-zIndex-popover, --sheer-zIndex-raised, --sheer-zIndex-sticky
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
      --sheer-dark-shadow-medium, --sheer-dark-shadow-small, --sheer-duration-fast, --sheer-duration-medium,
      --sheer-duration-slow, --sheer-easing-enter, --sheer-easing-exit, --sheer-easing-standard,
      --sheer-fontFamily-body, --sheer-fontFamily-heading, --sheer-fontFamily-mono, --sheer-fontSize-large,
      --sheer-fontSize-medium, --sheer-fontSize-mediumPlus, --sheer-fontSize-small, --sheer-fontSize-xlarge,
      --sheer-fontSize-xsmall, --sheer-fontSize-xxlarge, --sheer-fontSize-xxxlarge, --sheer-fontWeight-bold,
      --sheer-fontWeight-medium, --sheer-fontWeight-regular, --sheer-fontWeight-semibold, --sheer-in-dark-color-accent,
      --sheer-in-dark-color-accentSubtle, --sheer-in-dark-color-border, --sheer-in-dark-color-borderStrong,
      --sheer-in-dark-color-canvas, --sheer-in-dark-color-caution, --sheer-in-dark-color-cautionSubtle,
      --sheer-in-dark-color-critical, --sheer-in-dark-color-criticalSubtle, --sheer-in-dark-color-focus,
      --sheer-in-dark-color-onAccent, --sheer-in-dark-color-onCaution, --sheer-in-dark-color-onCritical,
      --sheer-in-dark-color-onPositive, --sheer-in-dark-color-positive, --sheer-in-dark-color-positiveSubtle,
      --sheer-in-dark-color-surface, --sheer-in-dark-color-surfaceMuted, --sheer-in-dark-color-text,
      --sheer-in-dark-color-textMuted, --sheer-in-dark-fontFamily-heading, --sheer-in-dark-shadow-large,
      --sheer-in-dark-shadow-medium, --sheer-in-dark-shadow-small, --sheer-in-light-color-accent,
      --sheer-in-light-color-accentSubtle, --sheer-in-light-color-border, --sheer-in-light-color-borderStrong,
      --sheer-in-light-color-canvas, --sheer-in-light-color-caution, --sheer-in-light-color-cautionSubtle,
      --sheer-in-light-color-critical, --sheer-in-light-color-criticalSubtle, --sheer-in-light-color-focus,
      --sheer-in-light-color-onAccent, --sheer-in-light-color-onCaution, --sheer-in-light-color-onCritical,
      --sheer-in-light-color-onPositive, --sheer-in-light-color-positive, --sheer-in-light-color-positiveSubtle,
      --sheer-in-light-color-surface, --sheer-in-light-color-surfaceMuted, --sheer-in-light-color-text,
      --sheer-in-light-color-textMuted, --sheer-in-light-fontFamily-heading, --sheer-in-light-shadow-large,
      --sheer-in-light-shadow-medium, --sheer-in-light-shadow-small, --sheer-letterSpacing-normal,
      --sheer-letterSpacing-tight, --sheer-letterSpacing-wide, --sheer-light, --sheer-light-color-accent,
      --sheer-light-color-accentSubtle, --sheer-light-color-border, --sheer-light-color-borderStrong,
      --sheer-light-color-canvas, --sheer-light-color-caution, --sheer-light-color-cautionSubtle,
      --sheer-light-color-critical, --sheer-light-color-criticalSubtle, --sheer-light-color-focus,
      --sheer-light-color-onAccent, --sheer-light-color-onCaution, --sheer-light-color-onCritical,
      --sheer-light-color-onPositive, --sheer-light-color-positive, --sheer-light-color-positiveSubtle,
      --sheer-light-color-surface, --sheer-light-color-surfaceMuted, --sheer-light-color-text,
      --sheer-light-color-textMuted, --sheer-light-fontFamily-heading, --sheer-light-shadow-large,
      --sheer-light-shadow-medium, --sheer-light-shadow-small, --sheer-lineHeight-large, --sheer-lineHeight-medium,
      --sheer-lineHeight-mediumPlus, --sheer-lineHeight-small, --sheer-lineHeight-xlarge, --sheer-lineHeight-xsmall,
      --sheer-lineHeight-xxlarge, --sheer-lineHeight-xxxlarge, --sheer-opacity-disabled, --sheer-opacity-faint,
      --sheer-opacity-muted, --sheer-radius-full, --sheer-radius-large, --sheer-radius-medium, --sheer-radius-none,
      --sheer-radius-small, --sheer-shadow-large, --sheer-shadow-medium, --sheer-shadow-none, --sheer-shadow-small,
      --sheer-size-12, --sheer-size-128, --sheer-size-16, --sheer-size-20, --sheer-size-24, --sheer-size-32,
      --sheer-size-40, --sheer-size-48, --sheer-size-64, --sheer-size-8, --sheer-size-80, --sheer-size-96,
      --sheer-size-control, --sheer-size-icon, --sheer-size-large, --sheer-size-medium, --sheer-size-prose,
      --sheer-size-small, --sheer-size-xlarge, --sheer-size-xsmall, --sheer-space-large, --sheer-space-medium,
      --sheer-space-mediumPlus, --sheer-space-none, --sheer-space-small, --sheer-space-smallPlus, --sheer-space-xlarge,
      --sheer-space-xlargePlus, --sheer-space-xsmall, --sheer-space-xsmallPlus, --sheer-space-xxlarge,
      --sheer-space-xxsmall, --sheer-space-xxxlarge, --sheer-zIndex-base, --sheer-zIndex-overlay,
      --sheer-zIndex-popover, --sheer-zIndex-raised, --sheer-zIndex-sticky
has a rule for:
  - of: the stylesheet
    for: sh-Badge, sh-Bleed, sh-Box, sh-Button, sh-Card, sh-Checkbox, sh-Column, sh-Columns, sh-Combobox, sh-ComboboxEmpty,
      sh-ComboboxGroup, sh-ComboboxItem, sh-ComboboxLabel, sh-ComboboxList, sh-ComboboxPopover, sh-ComboboxRow,
      sh-Container, sh-Dialog, sh-DialogDescription, sh-DialogDisclosure, sh-DialogDismiss, sh-DialogHeading,
      sh-Disclosure, sh-Divider, sh-Field, sh-FieldDescription, sh-FieldError, sh-FieldLabel, sh-Flex, sh-Grid,
      sh-Heading, sh-Inline, sh-Input, sh-Link, sh-Menu, sh-MenuButton, sh-MenuGroupLabel, sh-MenuItem,
      sh-MenuSeparator, sh-Popover, sh-PopoverDisclosure, sh-PopoverDismiss, sh-PopoverHeading, sh-Radio, sh-Select,
      sh-Spinner, sh-Stack, sh-Switch, sh-Tab, sh-TabList, sh-TabPanel, sh-Table, sh-Text, sh-Textarea, sh-Theme,
      sh-Toggle, sh-Toolbar, sh-ToolbarInput, sh-ToolbarItem, sh-ToolbarRow, sh-ToolbarSeparator, sh-Tooltip,
      sh-TooltipAnchor, sh-VisuallyHidden, sh-gap10, sh-gap11, sh-gap12, sh-gap13, sh-gap2, sh-gap3, sh-gap4, sh-gap5,
      sh-gap6, sh-gap7, sh-gap8, sh-gap9
  - of: sh-Heading_level-*
    for: 1, 2, 3, 4, 5, 6
  - of: sh-Card_variant-*
    for: outline, raised, subtle
  - of: sh-Badge_variant-*
    for: outline, soft, solid
  - of: sh-Badge_tone-*, sh-Button_tone-*, sh-Link_tone-*
    for: accent, caution, critical, neutral, positive
  - of: sh-Badge_size-*, sh-Button_size-*, sh-Input_size-*, sh-Select_size-*, sh-Spinner_size-*, sh-Table_size-*,
      sh-Textarea_size-*
    for: large, medium, small
  - of: sh-Divider_orientation-*
    for: horizontal, vertical
  - of: sh-Table_variant-*
    for: striped
  - of: sh-Link_variant-*
    for: plain, underline
  - of: sh-Button_variant-*
    for: ghost, outline, soft, solid
  - of: sh-Button_iconOnly-*, sh-Button_loading-*
    for: true
  - of: sh-Container_size-*
    for: large, medium, small, xlarge
  - of: sh-Column_span-*
    for: 11__2f_12, 1__2f_12, 1__2f_2, 1__2f_3, 1__2f_4, 1__2f_5, 1__2f_6, 2__2f_3, 2__2f_5, 3__2f_4, 3__2f_5, 4__2f_5,
      5__2f_12, 5__2f_6, 7__2f_12, content
  - of: sh-dividers-*
    for: _, between
  - of: sh-bleedBlock-*, sh-bleedInline-*, sh-d_bleedBlock-*, sh-d_bleedInline-*, sh-d_gap10-*, sh-d_gap11-*, sh-d_gap12-*,
      sh-d_gap13-*, sh-d_gap2-*, sh-d_gap3-*, sh-d_gap4-*, sh-d_gap5-*, sh-d_gap6-*, sh-d_gap7-*, sh-d_gap8-*,
      sh-d_gap9-*, sh-d_gapBefore-*, sh-d_gutter-*, sh-gap10-*, sh-gap11-*, sh-gap12-*, sh-gap13-*, sh-gap2-*,
      sh-gap3-*, sh-gap4-*, sh-gap5-*, sh-gap6-*, sh-gap7-*, sh-gap8-*, sh-gap9-*, sh-gapBefore-*, sh-gutter-*,
      sh-l_gutter-*, sh-m_gutter-*, sh-s_gutter-*, sh-scrollMargin-*, sh-scrollMarginTop-*, sh-t_bleedBlock-*,
      sh-t_bleedInline-*, sh-t_gap10-*, sh-t_gap11-*, sh-t_gap12-*, sh-t_gap13-*, sh-t_gap2-*, sh-t_gap3-*, sh-t_gap4-*,
      sh-t_gap5-*, sh-t_gap6-*, sh-t_gap7-*, sh-t_gap8-*, sh-t_gap9-*, sh-t_gapBefore-*, sh-t_gutter-*,
      sh-w_bleedBlock-*, sh-w_bleedInline-*, sh-w_gap10-*, sh-w_gap11-*, sh-w_gap12-*, sh-w_gap13-*, sh-w_gap2-*,
      sh-w_gap3-*, sh-w_gap4-*, sh-w_gap5-*, sh-w_gap6-*, sh-w_gap7-*, sh-w_gap8-*, sh-w_gap9-*, sh-w_gapBefore-*,
      sh-w_gutter-*
    for: _, large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
  - of: sh-d_minColumnWidth-*, sh-minColumnWidth-*, sh-t_minColumnWidth-*, sh-w_minColumnWidth-*
    for: 12, 128, 16, 20, 24, 32, 40, 48, 64, 8, 80, 96, _, control, icon, large, medium, prose, small, xlarge, xsmall
  - of: sh-lineClamp-*
    for: 1, 2, 3, 4, 5, 6, _
  - of: sh-containerName-*, sh-maskImage-*, sh-transform-*
    for: _, none
  - of: sh-tableLayout-*
    for: _, auto, fixed
  - of: sh-objectPosition-*, sh-transformOrigin-*
    for: _, bottom, center, left, right, top
  - of: sh-d_insetBlock-*, sh-d_insetInline-*, sh-insetBlock-*, sh-insetInline-*, sh-t_insetBlock-*, sh-t_insetInline-*,
      sh-w_insetBlock-*, sh-w_insetInline-*
    for: -large, -medium, -mediumPlus, -none, -small, -smallPlus, -xlarge, -xlargePlus, -xsmall, -xsmallPlus, -xxlarge,
      -xxsmall, -xxxlarge, 0, _, auto, large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall,
      xsmallPlus, xxlarge, xxsmall, xxxlarge
  - of: sh-overscrollBehavior-*
    for: _, auto, contain, none
  - of: sh-accentColor-*
    for: _, accent, accentSubtle, auto, border, borderStrong, canvas, caution, cautionSubtle, critical, criticalSubtle,
      focus, onAccent, onCaution, onCritical, onPositive, positive, positiveSubtle, surface, surfaceMuted, text,
      textMuted
  - of: sh-borderBlockWidth-*, sh-borderInlineWidth-*, sh-d_borderBlockWidth-*, sh-d_borderInlineWidth-*,
      sh-t_borderBlockWidth-*, sh-t_borderInlineWidth-*, sh-w_borderBlockWidth-*, sh-w_borderInlineWidth-*
    for: _, none, thick, thin
  - of: sh-borderBottomLeftRadius-*, sh-borderBottomRightRadius-*, sh-borderTopLeftRadius-*, sh-borderTopRightRadius-*,
      sh-d_borderBottomLeftRadius-*, sh-d_borderBottomRightRadius-*, sh-d_borderTopLeftRadius-*,
      sh-d_borderTopRightRadius-*, sh-t_borderBottomLeftRadius-*, sh-t_borderBottomRightRadius-*,
      sh-t_borderTopLeftRadius-*, sh-t_borderTopRightRadius-*, sh-w_borderBottomLeftRadius-*,
      sh-w_borderBottomRightRadius-*, sh-w_borderTopLeftRadius-*, sh-w_borderTopRightRadius-*
    for: _, __, full, large, medium, none, small
  - of: sh-borderEndEndRadius-*, sh-borderEndStartRadius-*, sh-borderStartEndRadius-*, sh-borderStartStartRadius-*,
      sh-d_borderEndEndRadius-*, sh-d_borderEndStartRadius-*, sh-d_borderStartEndRadius-*,
      sh-d_borderStartStartRadius-*, sh-t_borderEndEndRadius-*, sh-t_borderEndStartRadius-*,
      sh-t_borderStartEndRadius-*, sh-t_borderStartStartRadius-*, sh-w_borderEndEndRadius-*,
      sh-w_borderEndStartRadius-*, sh-w_borderStartEndRadius-*, sh-w_borderStartStartRadius-*
    for: _, full, large, medium, none, small
  - of: sh-a_outline-*, sh-a_outlineStyle-*, sh-a_outlineWidth-*, sh-c_outline-*, sh-c_outlineStyle-*, sh-c_outlineWidth-*,
      sh-e_outline-*, sh-e_outlineStyle-*, sh-e_outlineWidth-*, sh-f_outline-*, sh-f_outlineStyle-*,
      sh-f_outlineWidth-*, sh-g_outline-*, sh-g_outlineStyle-*, sh-g_outlineWidth-*, sh-h_outline-*,
      sh-h_outlineStyle-*, sh-h_outlineWidth-*, sh-i_outline-*, sh-i_outlineStyle-*, sh-i_outlineWidth-*,
      sh-o_outline-*, sh-o_outlineStyle-*, sh-o_outlineWidth-*, sh-outline-*, sh-v_outline-*, sh-v_outlineStyle-*,
      sh-v_outlineWidth-*, sh-x_outline-*, sh-x_outlineStyle-*, sh-x_outlineWidth-*
    for: _, none, ring
  - of: sh-outlineWidth-*
    for: _, none, ring, thick, thin
  - of: sh-outlineStyle-*
    for: _, dashed, dotted, none, ring, solid
  - of: sh-a_outlineColor-*, sh-c_outlineColor-*, sh-e_outlineColor-*, sh-f_outlineColor-*, sh-g_outlineColor-*,
      sh-h_outlineColor-*, sh-i_outlineColor-*, sh-o_outlineColor-*, sh-outlineColor-*, sh-v_outlineColor-*,
      sh-x_outlineColor-*
    for: _, accent, accentSubtle, border, borderStrong, canvas, caution, cautionSubtle, critical, criticalSubtle,
      currentColor, focus, none, onAccent, onCaution, onCritical, onPositive, positive, positiveSubtle, ring, surface,
      surfaceMuted, text, textMuted, transparent
  - of: sh-outlineOffset-*
    for: -large, -medium, -mediumPlus, -none, -small, -smallPlus, -xlarge, -xlargePlus, -xsmall, -xsmallPlus, -xxlarge,
      -xxsmall, -xxxlarge, _, large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus,
      xxlarge, xxsmall, xxxlarge
  - of: sh-a_filter-*, sh-c_filter-*, sh-e_filter-*, sh-f_filter-*, sh-filter-*, sh-g_filter-*, sh-h_filter-*,
      sh-i_filter-*, sh-o_filter-*, sh-v_filter-*, sh-x_filter-*
    for: _, blur, grayscale, none
  - of: sh-backdropFilter-*
    for: _, blur, none
  - of: sh-mixBlendMode-*
    for: _, difference, multiply, normal, overlay, screen
  - of: sh-isolation-*
    for: _, auto, isolate
  - of: sh-a_translate-*, sh-c_translate-*, sh-e_translate-*, sh-f_translate-*, sh-g_translate-*, sh-h_translate-*,
      sh-i_translate-*, sh-o_translate-*, sh-translate-*, sh-v_translate-*, sh-x_translate-*
    for: _, center, down, none, up
  - of: sh-a_rotate-*, sh-c_rotate-*, sh-e_rotate-*, sh-f_rotate-*, sh-g_rotate-*, sh-h_rotate-*, sh-i_rotate-*,
      sh-o_rotate-*, sh-rotate-*, sh-v_rotate-*, sh-x_rotate-*
    for: -90, 180, 45, 90, _, none
  - of: sh-a_scale-*, sh-c_scale-*, sh-e_scale-*, sh-f_scale-*, sh-g_scale-*, sh-h_scale-*, sh-i_scale-*, sh-o_scale-*,
      sh-scale-*, sh-v_scale-*, sh-x_scale-*
    for: 0_95, 1, 1_05, _, none
  - of: sh-transition-*
    for: _, all, colors, none, opacity, shadow, transform
  - of: sh-transitionDuration-*
    for: _, all, colors, fast, medium, none, opacity, shadow, slow, transform
  - of: sh-transitionTimingFunction-*
    for: _, all, colors, enter, exit, linear, none, opacity, shadow, standard, transform
  - of: sh-animation-*
    for: _, fadeIn, none, pulse, spin
  - of: sh-animationDelay-*, sh-animationDuration-*
    for: _, fadeIn, fast, medium, none, pulse, slow, spin
  - of: sh-animationTimingFunction-*
    for: _, enter, exit, fadeIn, linear, none, pulse, spin, standard
  - of: sh-animationFillMode-*
    for: _, backwards, both, fadeIn, forwards, none, pulse, spin
  - of: sh-textDecorationStyle-*
    for: _, dashed, dotted, double, line-through, none, solid, underline, wavy
  - of: sh-a_textDecorationColor-*, sh-a_textDecorationStyle-*, sh-c_textDecorationColor-*, sh-c_textDecorationStyle-*,
      sh-d_textDecorationColor-*, sh-d_textDecorationStyle-*, sh-e_textDecorationColor-*, sh-e_textDecorationStyle-*,
      sh-f_textDecorationColor-*, sh-f_textDecorationStyle-*, sh-g_textDecorationColor-*, sh-g_textDecorationStyle-*,
      sh-h_textDecorationColor-*, sh-h_textDecorationStyle-*, sh-i_textDecorationColor-*, sh-i_textDecorationStyle-*,
      sh-o_textDecorationColor-*, sh-o_textDecorationStyle-*, sh-t_textDecorationColor-*, sh-t_textDecorationStyle-*,
      sh-v_textDecorationColor-*, sh-v_textDecorationStyle-*, sh-w_textDecorationColor-*, sh-w_textDecorationStyle-*,
      sh-x_textDecorationColor-*, sh-x_textDecorationStyle-*
    for: _, line-through, none, underline
  - of: sh-textDecorationColor-*
    for: _, accent, accentSubtle, border, borderStrong, canvas, caution, cautionSubtle, critical, criticalSubtle,
      currentColor, focus, line-through, none, onAccent, onCaution, onCritical, onPositive, positive, positiveSubtle,
      surface, surfaceMuted, text, textMuted, transparent, underline
  - of: sh-textUnderlineOffset-*
    for: _, auto, large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge,
      xxsmall, xxxlarge
  - of: sh-textOverflow-*
    for: _, clip, ellipsis
  - of: sh-wordBreak-*
    for: _, break-all, break-word, keep-all, normal
  - of: sh-listStylePosition-*
    for: _, inside, outside
  - of: sh-resize-*
    for: _, both, horizontal, none, vertical
  - of: sh-appearance-*
    for: _, auto, none
  - of: sh-borderLeftWidth-*, sh-borderRightWidth-*, sh-d_borderLeftWidth-*, sh-d_borderRightWidth-*, sh-d_left-*,
      sh-d_marginLeft-*, sh-d_marginRight-*, sh-d_paddingLeft-*, sh-d_paddingRight-*, sh-d_right-*, sh-l_paddingLeft-*,
      sh-l_paddingRight-*, sh-left-*, sh-m_paddingLeft-*, sh-m_paddingRight-*, sh-marginLeft-*, sh-marginRight-*,
      sh-paddingLeft-*, sh-paddingRight-*, sh-right-*, sh-s_paddingLeft-*, sh-s_paddingRight-*, sh-t_borderLeftWidth-*,
      sh-t_borderRightWidth-*, sh-t_left-*, sh-t_marginLeft-*, sh-t_marginRight-*, sh-t_paddingLeft-*,
      sh-t_paddingRight-*, sh-t_right-*, sh-w_borderLeftWidth-*, sh-w_borderRightWidth-*, sh-w_left-*,
      sh-w_marginLeft-*, sh-w_marginRight-*, sh-w_paddingLeft-*, sh-w_paddingRight-*, sh-w_right-*
    for: __
reads:
  - of: sh-a_filter-_, sh-a_outline-_, sh-a_outlineColor-_, sh-a_outlineStyle-_, sh-a_outlineWidth-_, sh-a_rotate-_,
      sh-a_scale-_, sh-a_textDecorationColor-_, sh-a_textDecorationStyle-_, sh-a_translate-_, sh-accentColor-_,
      sh-animation-_, sh-animationDelay-_, sh-animationDuration-_, sh-animationFillMode-_, sh-animationTimingFunction-_,
      sh-appearance-_, sh-backdropFilter-_, sh-bleedBlock-_, sh-bleedInline-_, sh-borderBlockWidth-_,
      sh-borderBottomLeftRadius-_, sh-borderBottomRightRadius-_, sh-borderEndEndRadius-_, sh-borderEndStartRadius-_,
      sh-borderInlineWidth-_, sh-borderStartEndRadius-_, sh-borderStartStartRadius-_, sh-borderTopLeftRadius-_,
      sh-borderTopRightRadius-_, sh-c_filter-_, sh-c_outline-_, sh-c_outlineColor-_, sh-c_outlineStyle-_,
      sh-c_outlineWidth-_, sh-c_rotate-_, sh-c_scale-_, sh-c_textDecorationColor-_, sh-c_textDecorationStyle-_,
      sh-c_translate-_, sh-containerName-_, sh-d_bleedBlock-_, sh-d_bleedInline-_, sh-d_borderBlockWidth-_,
      sh-d_borderBottomLeftRadius-_, sh-d_borderBottomRightRadius-_, sh-d_borderEndEndRadius-_,
      sh-d_borderEndStartRadius-_, sh-d_borderInlineWidth-_, sh-d_borderStartEndRadius-_, sh-d_borderStartStartRadius-_,
      sh-d_borderTopLeftRadius-_, sh-d_borderTopRightRadius-_, sh-d_gap10-_, sh-d_gap11-_, sh-d_gap12-_, sh-d_gap13-_,
      sh-d_gap2-_, sh-d_gap3-_, sh-d_gap4-_, sh-d_gap5-_, sh-d_gap6-_, sh-d_gap7-_, sh-d_gap8-_, sh-d_gap9-_,
      sh-d_gapBefore-_, sh-d_gutter-_, sh-d_insetBlock-_, sh-d_insetInline-_, sh-d_minColumnWidth-_,
      sh-d_textDecorationColor-_, sh-d_textDecorationStyle-_, sh-e_filter-_, sh-e_outline-_, sh-e_outlineColor-_,
      sh-e_outlineStyle-_, sh-e_outlineWidth-_, sh-e_rotate-_, sh-e_scale-_, sh-e_textDecorationColor-_,
      sh-e_textDecorationStyle-_, sh-e_translate-_, sh-f_filter-_, sh-f_outline-_, sh-f_outlineColor-_,
      sh-f_outlineStyle-_, sh-f_outlineWidth-_, sh-f_rotate-_, sh-f_scale-_, sh-f_textDecorationColor-_,
      sh-f_textDecorationStyle-_, sh-f_translate-_, sh-filter-_, sh-g_filter-_, sh-g_outline-_, sh-g_outlineColor-_,
      sh-g_outlineStyle-_, sh-g_outlineWidth-_, sh-g_rotate-_, sh-g_scale-_, sh-g_textDecorationColor-_,
      sh-g_textDecorationStyle-_, sh-g_translate-_, sh-gap10-_, sh-gap11-_, sh-gap12-_, sh-gap13-_, sh-gap2-_,
      sh-gap3-_, sh-gap4-_, sh-gap5-_, sh-gap6-_, sh-gap7-_, sh-gap8-_, sh-gap9-_, sh-gapBefore-_, sh-gutter-_,
      sh-h_filter-_, sh-h_outline-_, sh-h_outlineColor-_, sh-h_outlineStyle-_, sh-h_outlineWidth-_, sh-h_rotate-_,
      sh-h_scale-_, sh-h_textDecorationColor-_, sh-h_textDecorationStyle-_, sh-h_translate-_, sh-i_filter-_,
      sh-i_outline-_, sh-i_outlineColor-_, sh-i_outlineStyle-_, sh-i_outlineWidth-_, sh-i_rotate-_, sh-i_scale-_,
      sh-i_textDecorationColor-_, sh-i_textDecorationStyle-_, sh-i_translate-_, sh-insetBlock-_, sh-insetInline-_,
      sh-isolation-_, sh-l_gutter-_, sh-lineClamp-_, sh-listStylePosition-_, sh-m_gutter-_, sh-maskImage-_,
      sh-minColumnWidth-_, sh-mixBlendMode-_, sh-o_filter-_, sh-o_outline-_, sh-o_outlineColor-_, sh-o_outlineStyle-_,
      sh-o_outlineWidth-_, sh-o_rotate-_, sh-o_scale-_, sh-o_textDecorationColor-_, sh-o_textDecorationStyle-_,
      sh-o_translate-_, sh-objectPosition-_, sh-outline-_, sh-outlineColor-_, sh-outlineOffset-_, sh-outlineStyle-_,
      sh-outlineWidth-_, sh-overscrollBehavior-_, sh-resize-_, sh-rotate-_, sh-s_gutter-_, sh-scale-_,
      sh-scrollMargin-_, sh-scrollMarginTop-_, sh-t_bleedBlock-_, sh-t_bleedInline-_, sh-t_borderBlockWidth-_,
      sh-t_borderBottomLeftRadius-_, sh-t_borderBottomRightRadius-_, sh-t_borderEndEndRadius-_,
      sh-t_borderEndStartRadius-_, sh-t_borderInlineWidth-_, sh-t_borderStartEndRadius-_, sh-t_borderStartStartRadius-_,
      sh-t_borderTopLeftRadius-_, sh-t_borderTopRightRadius-_, sh-t_gap10-_, sh-t_gap11-_, sh-t_gap12-_, sh-t_gap13-_,
      sh-t_gap2-_, sh-t_gap3-_, sh-t_gap4-_, sh-t_gap5-_, sh-t_gap6-_, sh-t_gap7-_, sh-t_gap8-_, sh-t_gap9-_,
      sh-t_gapBefore-_, sh-t_gutter-_, sh-t_insetBlock-_, sh-t_insetInline-_, sh-t_minColumnWidth-_,
      sh-t_textDecorationColor-_, sh-t_textDecorationStyle-_, sh-tableLayout-_, sh-textDecorationColor-_,
      sh-textDecorationStyle-_, sh-textOverflow-_, sh-textUnderlineOffset-_, sh-transform-_, sh-transformOrigin-_,
      sh-transition-_, sh-transitionDuration-_, sh-transitionTimingFunction-_, sh-translate-_, sh-v_filter-_,
      sh-v_outline-_, sh-v_outlineColor-_, sh-v_outlineStyle-_, sh-v_outlineWidth-_, sh-v_rotate-_, sh-v_scale-_,
      sh-v_textDecorationColor-_, sh-v_textDecorationStyle-_, sh-v_translate-_, sh-w_bleedBlock-_, sh-w_bleedInline-_,
      sh-w_borderBlockWidth-_, sh-w_borderBottomLeftRadius-_, sh-w_borderBottomRightRadius-_, sh-w_borderEndEndRadius-_,
      sh-w_borderEndStartRadius-_, sh-w_borderInlineWidth-_, sh-w_borderStartEndRadius-_, sh-w_borderStartStartRadius-_,
      sh-w_borderTopLeftRadius-_, sh-w_borderTopRightRadius-_, sh-w_gap10-_, sh-w_gap11-_, sh-w_gap12-_, sh-w_gap13-_,
      sh-w_gap2-_, sh-w_gap3-_, sh-w_gap4-_, sh-w_gap5-_, sh-w_gap6-_, sh-w_gap7-_, sh-w_gap8-_, sh-w_gap9-_,
      sh-w_gapBefore-_, sh-w_gutter-_, sh-w_insetBlock-_, sh-w_insetInline-_, sh-w_minColumnWidth-_,
      sh-w_textDecorationColor-_, sh-w_textDecorationStyle-_, sh-wordBreak-_, sh-x_filter-_, sh-x_outline-_,
      sh-x_outlineColor-_, sh-x_outlineStyle-_, sh-x_outlineWidth-_, sh-x_rotate-_, sh-x_scale-_,
      sh-x_textDecorationColor-_, sh-x_textDecorationStyle-_, sh-x_translate-_
    for: its inline variable
sets {display:*} for:
  - of: sh-d_display-*, sh-display-*, sh-l_display-*, sh-m_display-*, sh-p_display-*, sh-s_display-*, sh-t_display-*,
      sh-w_display-*
    for: block, contents, flex, grid, inline, inline-block, inline-flex, inline-grid, none
sets {display:var(--sh-clamp-*)} for:
  - of: sh-d_display-*, sh-display-*, sh-l_display-*, sh-m_display-*, sh-p_display-*, sh-s_display-*, sh-t_display-*,
      sh-w_display-*
    for: block
sets {display:var(--sh-clamp-*);max-width:100%;vertical-align:top} for:
  - of: sh-d_display-*, sh-display-*, sh-l_display-*, sh-m_display-*, sh-p_display-*, sh-s_display-*, sh-t_display-*,
      sh-w_display-*
    for: inline
sets {display:var(--sh-clamp-inline);max-width:100%;vertical-align:top} for:
  - of: sh-d_display-*, sh-display-*, sh-l_display-*, sh-m_display-*, sh-p_display-*, sh-s_display-*, sh-t_display-*,
      sh-w_display-*
    for: inline-block
sets {box-sizing:content-box;max-height:calc(var(--sh-lines)*1lh)} for:
  - of: sh-d_display-*, sh-display-*, sh-l_display-*, sh-m_display-*, sh-p_display-*, sh-s_display-*, sh-t_display-*,
      sh-w_display-*
    for: flex, grid, inline-flex, inline-grid
sets {display:var(--*)} for:
  - of: sh-d_display-*, sh-display-*, sh-l_display-*, sh-m_display-*, sh-p_display-*, sh-s_display-*, sh-t_display-*,
      sh-w_display-*
    for: _
sets {container-type:*} for:
  - of: sh-containerType-*, sh-d_containerType-*, sh-t_containerType-*, sh-w_containerType-*
    for: inline-size, normal, size
sets {container-type:var(--*)} for:
  - of: sh-containerType-*, sh-d_containerType-*, sh-t_containerType-*, sh-w_containerType-*
    for: _
sets {visibility:*} for:
  - of: sh-a_visibility-*, sh-c_visibility-*, sh-d_visibility-*, sh-e_visibility-*, sh-f_visibility-*, sh-g_visibility-*,
      sh-h_visibility-*, sh-i_visibility-*, sh-o_visibility-*, sh-t_visibility-*, sh-v_visibility-*, sh-visibility-*,
      sh-w_visibility-*, sh-x_visibility-*
    for: hidden, visible
sets {visibility:var(--*)} for:
  - of: sh-a_visibility-*, sh-c_visibility-*, sh-d_visibility-*, sh-e_visibility-*, sh-f_visibility-*, sh-g_visibility-*,
      sh-h_visibility-*, sh-i_visibility-*, sh-o_visibility-*, sh-t_visibility-*, sh-v_visibility-*, sh-visibility-*,
      sh-w_visibility-*, sh-x_visibility-*
    for: _
sets {padding:var(--sheer-space-*)} for:
  - of: sh-d_padding-*, sh-l_padding-*, sh-m_padding-*, sh-padding-*, sh-s_padding-*, sh-t_padding-*, sh-w_padding-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {padding:var(--*)} for:
  - of: sh-d_padding-*, sh-l_padding-*, sh-m_padding-*, sh-padding-*, sh-s_padding-*, sh-t_padding-*, sh-w_padding-*
    for: _
sets {padding-bottom:var(--sheer-space-*);padding-top:var(--sheer-space-*)} for:
  - of: sh-d_paddingBlock-*, sh-l_paddingBlock-*, sh-m_paddingBlock-*, sh-paddingBlock-*, sh-s_paddingBlock-*,
      sh-t_paddingBlock-*, sh-w_paddingBlock-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {padding-bottom:var(--*);padding-top:var(--*)} for:
  - of: sh-d_paddingBlock-*, sh-l_paddingBlock-*, sh-m_paddingBlock-*, sh-paddingBlock-*, sh-s_paddingBlock-*,
      sh-t_paddingBlock-*, sh-w_paddingBlock-*
    for: _
sets {padding-left:var(--sheer-space-*);padding-right:var(--sheer-space-*)} for:
  - of: sh-d_paddingInline-*, sh-l_paddingInline-*, sh-m_paddingInline-*, sh-paddingInline-*, sh-s_paddingInline-*,
      sh-t_paddingInline-*, sh-w_paddingInline-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {padding-left:var(--*);padding-right:var(--*)} for:
  - of: sh-d_paddingInline-*, sh-l_paddingInline-*, sh-m_paddingInline-*, sh-paddingInline-*, sh-s_paddingInline-*,
      sh-t_paddingInline-*, sh-w_paddingInline-*
    for: _
sets {padding-top:var(--sheer-space-*)} for:
  - of: sh-d_paddingTop-*, sh-l_paddingTop-*, sh-m_paddingTop-*, sh-paddingTop-*, sh-s_paddingTop-*, sh-t_paddingTop-*,
      sh-w_paddingTop-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {padding-top:var(--*)} for:
  - of: sh-d_paddingTop-*, sh-l_paddingTop-*, sh-m_paddingTop-*, sh-paddingTop-*, sh-s_paddingTop-*, sh-t_paddingTop-*,
      sh-w_paddingTop-*
    for: _
sets {padding-right:var(--sheer-space-*)} for:
  - of: sh-d_paddingRight-*, sh-l_paddingRight-*, sh-m_paddingRight-*, sh-paddingRight-*, sh-s_paddingRight-*,
      sh-t_paddingRight-*, sh-w_paddingRight-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {padding-right:var(--*)} for:
  - of: sh-d_paddingRight-*, sh-l_paddingRight-*, sh-m_paddingRight-*, sh-paddingRight-*, sh-s_paddingRight-*,
      sh-t_paddingRight-*, sh-w_paddingRight-*
    for: _
sets {padding-bottom:var(--sheer-space-*)} for:
  - of: sh-d_paddingBottom-*, sh-l_paddingBottom-*, sh-m_paddingBottom-*, sh-paddingBottom-*, sh-s_paddingBottom-*,
      sh-t_paddingBottom-*, sh-w_paddingBottom-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {padding-bottom:var(--*)} for:
  - of: sh-d_paddingBottom-*, sh-l_paddingBottom-*, sh-m_paddingBottom-*, sh-paddingBottom-*, sh-s_paddingBottom-*,
      sh-t_paddingBottom-*, sh-w_paddingBottom-*
    for: _
sets {padding-left:var(--sheer-space-*)} for:
  - of: sh-d_paddingLeft-*, sh-l_paddingLeft-*, sh-m_paddingLeft-*, sh-paddingLeft-*, sh-s_paddingLeft-*,
      sh-t_paddingLeft-*, sh-w_paddingLeft-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {padding-left:var(--*)} for:
  - of: sh-d_paddingLeft-*, sh-l_paddingLeft-*, sh-m_paddingLeft-*, sh-paddingLeft-*, sh-s_paddingLeft-*,
      sh-t_paddingLeft-*, sh-w_paddingLeft-*
    for: _
sets {padding-inline-start:var(--sheer-space-*)} for:
  - of: sh-d_paddingInlineStart-*, sh-l_paddingInlineStart-*, sh-m_paddingInlineStart-*, sh-paddingInlineStart-*,
      sh-s_paddingInlineStart-*, sh-t_paddingInlineStart-*, sh-w_paddingInlineStart-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {padding-inline-start:var(--*)} for:
  - of: sh-d_paddingInlineStart-*, sh-l_paddingInlineStart-*, sh-m_paddingInlineStart-*, sh-paddingInlineStart-*,
      sh-s_paddingInlineStart-*, sh-t_paddingInlineStart-*, sh-w_paddingInlineStart-*
    for: _
sets {padding-inline-end:var(--sheer-space-*)} for:
  - of: sh-d_paddingInlineEnd-*, sh-l_paddingInlineEnd-*, sh-m_paddingInlineEnd-*, sh-paddingInlineEnd-*,
      sh-s_paddingInlineEnd-*, sh-t_paddingInlineEnd-*, sh-w_paddingInlineEnd-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {padding-inline-end:var(--*)} for:
  - of: sh-d_paddingInlineEnd-*, sh-l_paddingInlineEnd-*, sh-m_paddingInlineEnd-*, sh-paddingInlineEnd-*,
      sh-s_paddingInlineEnd-*, sh-t_paddingInlineEnd-*, sh-w_paddingInlineEnd-*
    for: _
sets {margin:*} for:
  - of: sh-d_margin-*, sh-margin-*, sh-t_margin-*, sh-w_margin-*
    for: auto
sets {margin:calc(-1*var(--sheer-space-none))} for:
  - of: sh-d_margin-*, sh-margin-*, sh-t_margin-*, sh-w_margin-*
    for: -none
sets {margin:calc(-1*var(--sheer-space-xxsmall))} for:
  - of: sh-d_margin-*, sh-margin-*, sh-t_margin-*, sh-w_margin-*
    for: -xxsmall
sets {margin:calc(-1*var(--sheer-space-xsmall))} for:
  - of: sh-d_margin-*, sh-margin-*, sh-t_margin-*, sh-w_margin-*
    for: -xsmall
sets {margin:calc(-1*var(--sheer-space-xsmallPlus))} for:
  - of: sh-d_margin-*, sh-margin-*, sh-t_margin-*, sh-w_margin-*
    for: -xsmallPlus
sets {margin:calc(-1*var(--sheer-space-small))} for:
  - of: sh-d_margin-*, sh-margin-*, sh-t_margin-*, sh-w_margin-*
    for: -small
sets {margin:calc(-1*var(--sheer-space-smallPlus))} for:
  - of: sh-d_margin-*, sh-margin-*, sh-t_margin-*, sh-w_margin-*
    for: -smallPlus
sets {margin:calc(-1*var(--sheer-space-medium))} for:
  - of: sh-d_margin-*, sh-margin-*, sh-t_margin-*, sh-w_margin-*
    for: -medium
sets {margin:calc(-1*var(--sheer-space-mediumPlus))} for:
  - of: sh-d_margin-*, sh-margin-*, sh-t_margin-*, sh-w_margin-*
    for: -mediumPlus
sets {margin:calc(-1*var(--sheer-space-large))} for:
  - of: sh-d_margin-*, sh-margin-*, sh-t_margin-*, sh-w_margin-*
    for: -large
sets {margin:calc(-1*var(--sheer-space-xlarge))} for:
  - of: sh-d_margin-*, sh-margin-*, sh-t_margin-*, sh-w_margin-*
    for: -xlarge
sets {margin:calc(-1*var(--sheer-space-xlargePlus))} for:
  - of: sh-d_margin-*, sh-margin-*, sh-t_margin-*, sh-w_margin-*
    for: -xlargePlus
sets {margin:calc(-1*var(--sheer-space-xxlarge))} for:
  - of: sh-d_margin-*, sh-margin-*, sh-t_margin-*, sh-w_margin-*
    for: -xxlarge
sets {margin:calc(-1*var(--sheer-space-xxxlarge))} for:
  - of: sh-d_margin-*, sh-margin-*, sh-t_margin-*, sh-w_margin-*
    for: -xxxlarge
sets {margin:var(--sheer-space-*)} for:
  - of: sh-d_margin-*, sh-margin-*, sh-t_margin-*, sh-w_margin-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {margin:var(--*)} for:
  - of: sh-d_margin-*, sh-margin-*, sh-t_margin-*, sh-w_margin-*
    for: _
sets {margin-bottom:*;margin-top:*} for:
  - of: sh-d_marginBlock-*, sh-marginBlock-*, sh-t_marginBlock-*, sh-w_marginBlock-*
    for: auto
sets {margin-bottom:calc(-1*var(--sheer-space-none));margin-top:calc(-1*var(--sheer-space-none))} for:
  - of: sh-d_marginBlock-*, sh-marginBlock-*, sh-t_marginBlock-*, sh-w_marginBlock-*
    for: -none
sets {margin-bottom:calc(-1*var(--sheer-space-xxsmall));margin-top:calc(-1*var(--sheer-space-xxsmall))} for:
  - of: sh-d_marginBlock-*, sh-marginBlock-*, sh-t_marginBlock-*, sh-w_marginBlock-*
    for: -xxsmall
sets {margin-bottom:calc(-1*var(--sheer-space-xsmall));margin-top:calc(-1*var(--sheer-space-xsmall))} for:
  - of: sh-d_marginBlock-*, sh-marginBlock-*, sh-t_marginBlock-*, sh-w_marginBlock-*
    for: -xsmall
sets {margin-bottom:calc(-1*var(--sheer-space-xsmallPlus));margin-top:calc(-1*var(--sheer-space-xsmallPlus))} for:
  - of: sh-d_marginBlock-*, sh-marginBlock-*, sh-t_marginBlock-*, sh-w_marginBlock-*
    for: -xsmallPlus
sets {margin-bottom:calc(-1*var(--sheer-space-small));margin-top:calc(-1*var(--sheer-space-small))} for:
  - of: sh-d_marginBlock-*, sh-marginBlock-*, sh-t_marginBlock-*, sh-w_marginBlock-*
    for: -small
sets {margin-bottom:calc(-1*var(--sheer-space-smallPlus));margin-top:calc(-1*var(--sheer-space-smallPlus))} for:
  - of: sh-d_marginBlock-*, sh-marginBlock-*, sh-t_marginBlock-*, sh-w_marginBlock-*
    for: -smallPlus
sets {margin-bottom:calc(-1*var(--sheer-space-medium));margin-top:calc(-1*var(--sheer-space-medium))} for:
  - of: sh-d_marginBlock-*, sh-marginBlock-*, sh-t_marginBlock-*, sh-w_marginBlock-*
    for: -medium
sets {margin-bottom:calc(-1*var(--sheer-space-mediumPlus));margin-top:calc(-1*var(--sheer-space-mediumPlus))} for:
  - of: sh-d_marginBlock-*, sh-marginBlock-*, sh-t_marginBlock-*, sh-w_marginBlock-*
    for: -mediumPlus
sets {margin-bottom:calc(-1*var(--sheer-space-large));margin-top:calc(-1*var(--sheer-space-large))} for:
  - of: sh-d_marginBlock-*, sh-marginBlock-*, sh-t_marginBlock-*, sh-w_marginBlock-*
    for: -large
sets {margin-bottom:calc(-1*var(--sheer-space-xlarge));margin-top:calc(-1*var(--sheer-space-xlarge))} for:
  - of: sh-d_marginBlock-*, sh-marginBlock-*, sh-t_marginBlock-*, sh-w_marginBlock-*
    for: -xlarge
sets {margin-bottom:calc(-1*var(--sheer-space-xlargePlus));margin-top:calc(-1*var(--sheer-space-xlargePlus))} for:
  - of: sh-d_marginBlock-*, sh-marginBlock-*, sh-t_marginBlock-*, sh-w_marginBlock-*
    for: -xlargePlus
sets {margin-bottom:calc(-1*var(--sheer-space-xxlarge));margin-top:calc(-1*var(--sheer-space-xxlarge))} for:
  - of: sh-d_marginBlock-*, sh-marginBlock-*, sh-t_marginBlock-*, sh-w_marginBlock-*
    for: -xxlarge
sets {margin-bottom:calc(-1*var(--sheer-space-xxxlarge));margin-top:calc(-1*var(--sheer-space-xxxlarge))} for:
  - of: sh-d_marginBlock-*, sh-marginBlock-*, sh-t_marginBlock-*, sh-w_marginBlock-*
    for: -xxxlarge
sets {margin-bottom:var(--sheer-space-*);margin-top:var(--sheer-space-*)} for:
  - of: sh-d_marginBlock-*, sh-marginBlock-*, sh-t_marginBlock-*, sh-w_marginBlock-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {margin-bottom:var(--*);margin-top:var(--*)} for:
  - of: sh-d_marginBlock-*, sh-marginBlock-*, sh-t_marginBlock-*, sh-w_marginBlock-*
    for: _
sets {margin-left:*;margin-right:*} for:
  - of: sh-d_marginInline-*, sh-marginInline-*, sh-t_marginInline-*, sh-w_marginInline-*
    for: auto
sets {margin-left:calc(-1*var(--sheer-space-none));margin-right:calc(-1*var(--sheer-space-none))} for:
  - of: sh-d_marginInline-*, sh-marginInline-*, sh-t_marginInline-*, sh-w_marginInline-*
    for: -none
sets {margin-left:calc(-1*var(--sheer-space-xxsmall));margin-right:calc(-1*var(--sheer-space-xxsmall))} for:
  - of: sh-d_marginInline-*, sh-marginInline-*, sh-t_marginInline-*, sh-w_marginInline-*
    for: -xxsmall
sets {margin-left:calc(-1*var(--sheer-space-xsmall));margin-right:calc(-1*var(--sheer-space-xsmall))} for:
  - of: sh-d_marginInline-*, sh-marginInline-*, sh-t_marginInline-*, sh-w_marginInline-*
    for: -xsmall
sets {margin-left:calc(-1*var(--sheer-space-xsmallPlus));margin-right:calc(-1*var(--sheer-space-xsmallPlus))} for:
  - of: sh-d_marginInline-*, sh-marginInline-*, sh-t_marginInline-*, sh-w_marginInline-*
    for: -xsmallPlus
sets {margin-left:calc(-1*var(--sheer-space-small));margin-right:calc(-1*var(--sheer-space-small))} for:
  - of: sh-d_marginInline-*, sh-marginInline-*, sh-t_marginInline-*, sh-w_marginInline-*
    for: -small
sets {margin-left:calc(-1*var(--sheer-space-smallPlus));margin-right:calc(-1*var(--sheer-space-smallPlus))} for:
  - of: sh-d_marginInline-*, sh-marginInline-*, sh-t_marginInline-*, sh-w_marginInline-*
    for: -smallPlus
sets {margin-left:calc(-1*var(--sheer-space-medium));margin-right:calc(-1*var(--sheer-space-medium))} for:
  - of: sh-d_marginInline-*, sh-marginInline-*, sh-t_marginInline-*, sh-w_marginInline-*
    for: -medium
sets {margin-left:calc(-1*var(--sheer-space-mediumPlus));margin-right:calc(-1*var(--sheer-space-mediumPlus))} for:
  - of: sh-d_marginInline-*, sh-marginInline-*, sh-t_marginInline-*, sh-w_marginInline-*
    for: -mediumPlus
sets {margin-left:calc(-1*var(--sheer-space-large));margin-right:calc(-1*var(--sheer-space-large))} for:
  - of: sh-d_marginInline-*, sh-marginInline-*, sh-t_marginInline-*, sh-w_marginInline-*
    for: -large
sets {margin-left:calc(-1*var(--sheer-space-xlarge));margin-right:calc(-1*var(--sheer-space-xlarge))} for:
  - of: sh-d_marginInline-*, sh-marginInline-*, sh-t_marginInline-*, sh-w_marginInline-*
    for: -xlarge
sets {margin-left:calc(-1*var(--sheer-space-xlargePlus));margin-right:calc(-1*var(--sheer-space-xlargePlus))} for:
  - of: sh-d_marginInline-*, sh-marginInline-*, sh-t_marginInline-*, sh-w_marginInline-*
    for: -xlargePlus
sets {margin-left:calc(-1*var(--sheer-space-xxlarge));margin-right:calc(-1*var(--sheer-space-xxlarge))} for:
  - of: sh-d_marginInline-*, sh-marginInline-*, sh-t_marginInline-*, sh-w_marginInline-*
    for: -xxlarge
sets {margin-left:calc(-1*var(--sheer-space-xxxlarge));margin-right:calc(-1*var(--sheer-space-xxxlarge))} for:
  - of: sh-d_marginInline-*, sh-marginInline-*, sh-t_marginInline-*, sh-w_marginInline-*
    for: -xxxlarge
sets {margin-left:var(--sheer-space-*);margin-right:var(--sheer-space-*)} for:
  - of: sh-d_marginInline-*, sh-marginInline-*, sh-t_marginInline-*, sh-w_marginInline-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {margin-left:var(--*);margin-right:var(--*)} for:
  - of: sh-d_marginInline-*, sh-marginInline-*, sh-t_marginInline-*, sh-w_marginInline-*
    for: _
sets {margin-top:*} for:
  - of: sh-d_marginTop-*, sh-marginTop-*, sh-t_marginTop-*, sh-w_marginTop-*
    for: auto
sets {margin-top:calc(-1*var(--sheer-space-none))} for:
  - of: sh-d_marginTop-*, sh-marginTop-*, sh-t_marginTop-*, sh-w_marginTop-*
    for: -none
sets {margin-top:calc(-1*var(--sheer-space-xxsmall))} for:
  - of: sh-d_marginTop-*, sh-marginTop-*, sh-t_marginTop-*, sh-w_marginTop-*
    for: -xxsmall
sets {margin-top:calc(-1*var(--sheer-space-xsmall))} for:
  - of: sh-d_marginTop-*, sh-marginTop-*, sh-t_marginTop-*, sh-w_marginTop-*
    for: -xsmall
sets {margin-top:calc(-1*var(--sheer-space-xsmallPlus))} for:
  - of: sh-d_marginTop-*, sh-marginTop-*, sh-t_marginTop-*, sh-w_marginTop-*
    for: -xsmallPlus
sets {margin-top:calc(-1*var(--sheer-space-small))} for:
  - of: sh-d_marginTop-*, sh-marginTop-*, sh-t_marginTop-*, sh-w_marginTop-*
    for: -small
sets {margin-top:calc(-1*var(--sheer-space-smallPlus))} for:
  - of: sh-d_marginTop-*, sh-marginTop-*, sh-t_marginTop-*, sh-w_marginTop-*
    for: -smallPlus
sets {margin-top:calc(-1*var(--sheer-space-medium))} for:
  - of: sh-d_marginTop-*, sh-marginTop-*, sh-t_marginTop-*, sh-w_marginTop-*
    for: -medium
sets {margin-top:calc(-1*var(--sheer-space-mediumPlus))} for:
  - of: sh-d_marginTop-*, sh-marginTop-*, sh-t_marginTop-*, sh-w_marginTop-*
    for: -mediumPlus
sets {margin-top:calc(-1*var(--sheer-space-large))} for:
  - of: sh-d_marginTop-*, sh-marginTop-*, sh-t_marginTop-*, sh-w_marginTop-*
    for: -large
sets {margin-top:calc(-1*var(--sheer-space-xlarge))} for:
  - of: sh-d_marginTop-*, sh-marginTop-*, sh-t_marginTop-*, sh-w_marginTop-*
    for: -xlarge
sets {margin-top:calc(-1*var(--sheer-space-xlargePlus))} for:
  - of: sh-d_marginTop-*, sh-marginTop-*, sh-t_marginTop-*, sh-w_marginTop-*
    for: -xlargePlus
sets {margin-top:calc(-1*var(--sheer-space-xxlarge))} for:
  - of: sh-d_marginTop-*, sh-marginTop-*, sh-t_marginTop-*, sh-w_marginTop-*
    for: -xxlarge
sets {margin-top:calc(-1*var(--sheer-space-xxxlarge))} for:
  - of: sh-d_marginTop-*, sh-marginTop-*, sh-t_marginTop-*, sh-w_marginTop-*
    for: -xxxlarge
sets {margin-top:var(--sheer-space-*)} for:
  - of: sh-d_marginTop-*, sh-marginTop-*, sh-t_marginTop-*, sh-w_marginTop-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {margin-top:var(--*)} for:
  - of: sh-d_marginTop-*, sh-marginTop-*, sh-t_marginTop-*, sh-w_marginTop-*
    for: _
sets {margin-right:*} for:
  - of: sh-d_marginRight-*, sh-marginRight-*, sh-t_marginRight-*, sh-w_marginRight-*
    for: auto
sets {margin-right:calc(-1*var(--sheer-space-none))} for:
  - of: sh-d_marginRight-*, sh-marginRight-*, sh-t_marginRight-*, sh-w_marginRight-*
    for: -none
sets {margin-right:calc(-1*var(--sheer-space-xxsmall))} for:
  - of: sh-d_marginRight-*, sh-marginRight-*, sh-t_marginRight-*, sh-w_marginRight-*
    for: -xxsmall
sets {margin-right:calc(-1*var(--sheer-space-xsmall))} for:
  - of: sh-d_marginRight-*, sh-marginRight-*, sh-t_marginRight-*, sh-w_marginRight-*
    for: -xsmall
sets {margin-right:calc(-1*var(--sheer-space-xsmallPlus))} for:
  - of: sh-d_marginRight-*, sh-marginRight-*, sh-t_marginRight-*, sh-w_marginRight-*
    for: -xsmallPlus
sets {margin-right:calc(-1*var(--sheer-space-small))} for:
  - of: sh-d_marginRight-*, sh-marginRight-*, sh-t_marginRight-*, sh-w_marginRight-*
    for: -small
sets {margin-right:calc(-1*var(--sheer-space-smallPlus))} for:
  - of: sh-d_marginRight-*, sh-marginRight-*, sh-t_marginRight-*, sh-w_marginRight-*
    for: -smallPlus
sets {margin-right:calc(-1*var(--sheer-space-medium))} for:
  - of: sh-d_marginRight-*, sh-marginRight-*, sh-t_marginRight-*, sh-w_marginRight-*
    for: -medium
sets {margin-right:calc(-1*var(--sheer-space-mediumPlus))} for:
  - of: sh-d_marginRight-*, sh-marginRight-*, sh-t_marginRight-*, sh-w_marginRight-*
    for: -mediumPlus
sets {margin-right:calc(-1*var(--sheer-space-large))} for:
  - of: sh-d_marginRight-*, sh-marginRight-*, sh-t_marginRight-*, sh-w_marginRight-*
    for: -large
sets {margin-right:calc(-1*var(--sheer-space-xlarge))} for:
  - of: sh-d_marginRight-*, sh-marginRight-*, sh-t_marginRight-*, sh-w_marginRight-*
    for: -xlarge
sets {margin-right:calc(-1*var(--sheer-space-xlargePlus))} for:
  - of: sh-d_marginRight-*, sh-marginRight-*, sh-t_marginRight-*, sh-w_marginRight-*
    for: -xlargePlus
sets {margin-right:calc(-1*var(--sheer-space-xxlarge))} for:
  - of: sh-d_marginRight-*, sh-marginRight-*, sh-t_marginRight-*, sh-w_marginRight-*
    for: -xxlarge
sets {margin-right:calc(-1*var(--sheer-space-xxxlarge))} for:
  - of: sh-d_marginRight-*, sh-marginRight-*, sh-t_marginRight-*, sh-w_marginRight-*
    for: -xxxlarge
sets {margin-right:var(--sheer-space-*)} for:
  - of: sh-d_marginRight-*, sh-marginRight-*, sh-t_marginRight-*, sh-w_marginRight-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {margin-right:var(--*)} for:
  - of: sh-d_marginRight-*, sh-marginRight-*, sh-t_marginRight-*, sh-w_marginRight-*
    for: _
sets {margin-bottom:*} for:
  - of: sh-d_marginBottom-*, sh-marginBottom-*, sh-t_marginBottom-*, sh-w_marginBottom-*
    for: auto
sets {margin-bottom:calc(-1*var(--sheer-space-none))} for:
  - of: sh-d_marginBottom-*, sh-marginBottom-*, sh-t_marginBottom-*, sh-w_marginBottom-*
    for: -none
sets {margin-bottom:calc(-1*var(--sheer-space-xxsmall))} for:
  - of: sh-d_marginBottom-*, sh-marginBottom-*, sh-t_marginBottom-*, sh-w_marginBottom-*
    for: -xxsmall
sets {margin-bottom:calc(-1*var(--sheer-space-xsmall))} for:
  - of: sh-d_marginBottom-*, sh-marginBottom-*, sh-t_marginBottom-*, sh-w_marginBottom-*
    for: -xsmall
sets {margin-bottom:calc(-1*var(--sheer-space-xsmallPlus))} for:
  - of: sh-d_marginBottom-*, sh-marginBottom-*, sh-t_marginBottom-*, sh-w_marginBottom-*
    for: -xsmallPlus
sets {margin-bottom:calc(-1*var(--sheer-space-small))} for:
  - of: sh-d_marginBottom-*, sh-marginBottom-*, sh-t_marginBottom-*, sh-w_marginBottom-*
    for: -small
sets {margin-bottom:calc(-1*var(--sheer-space-smallPlus))} for:
  - of: sh-d_marginBottom-*, sh-marginBottom-*, sh-t_marginBottom-*, sh-w_marginBottom-*
    for: -smallPlus
sets {margin-bottom:calc(-1*var(--sheer-space-medium))} for:
  - of: sh-d_marginBottom-*, sh-marginBottom-*, sh-t_marginBottom-*, sh-w_marginBottom-*
    for: -medium
sets {margin-bottom:calc(-1*var(--sheer-space-mediumPlus))} for:
  - of: sh-d_marginBottom-*, sh-marginBottom-*, sh-t_marginBottom-*, sh-w_marginBottom-*
    for: -mediumPlus
sets {margin-bottom:calc(-1*var(--sheer-space-large))} for:
  - of: sh-d_marginBottom-*, sh-marginBottom-*, sh-t_marginBottom-*, sh-w_marginBottom-*
    for: -large
sets {margin-bottom:calc(-1*var(--sheer-space-xlarge))} for:
  - of: sh-d_marginBottom-*, sh-marginBottom-*, sh-t_marginBottom-*, sh-w_marginBottom-*
    for: -xlarge
sets {margin-bottom:calc(-1*var(--sheer-space-xlargePlus))} for:
  - of: sh-d_marginBottom-*, sh-marginBottom-*, sh-t_marginBottom-*, sh-w_marginBottom-*
    for: -xlargePlus
sets {margin-bottom:calc(-1*var(--sheer-space-xxlarge))} for:
  - of: sh-d_marginBottom-*, sh-marginBottom-*, sh-t_marginBottom-*, sh-w_marginBottom-*
    for: -xxlarge
sets {margin-bottom:calc(-1*var(--sheer-space-xxxlarge))} for:
  - of: sh-d_marginBottom-*, sh-marginBottom-*, sh-t_marginBottom-*, sh-w_marginBottom-*
    for: -xxxlarge
sets {margin-bottom:var(--sheer-space-*)} for:
  - of: sh-d_marginBottom-*, sh-marginBottom-*, sh-t_marginBottom-*, sh-w_marginBottom-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {margin-bottom:var(--*)} for:
  - of: sh-d_marginBottom-*, sh-marginBottom-*, sh-t_marginBottom-*, sh-w_marginBottom-*
    for: _
sets {margin-left:*} for:
  - of: sh-d_marginLeft-*, sh-marginLeft-*, sh-t_marginLeft-*, sh-w_marginLeft-*
    for: auto
sets {margin-left:calc(-1*var(--sheer-space-none))} for:
  - of: sh-d_marginLeft-*, sh-marginLeft-*, sh-t_marginLeft-*, sh-w_marginLeft-*
    for: -none
sets {margin-left:calc(-1*var(--sheer-space-xxsmall))} for:
  - of: sh-d_marginLeft-*, sh-marginLeft-*, sh-t_marginLeft-*, sh-w_marginLeft-*
    for: -xxsmall
sets {margin-left:calc(-1*var(--sheer-space-xsmall))} for:
  - of: sh-d_marginLeft-*, sh-marginLeft-*, sh-t_marginLeft-*, sh-w_marginLeft-*
    for: -xsmall
sets {margin-left:calc(-1*var(--sheer-space-xsmallPlus))} for:
  - of: sh-d_marginLeft-*, sh-marginLeft-*, sh-t_marginLeft-*, sh-w_marginLeft-*
    for: -xsmallPlus
sets {margin-left:calc(-1*var(--sheer-space-small))} for:
  - of: sh-d_marginLeft-*, sh-marginLeft-*, sh-t_marginLeft-*, sh-w_marginLeft-*
    for: -small
sets {margin-left:calc(-1*var(--sheer-space-smallPlus))} for:
  - of: sh-d_marginLeft-*, sh-marginLeft-*, sh-t_marginLeft-*, sh-w_marginLeft-*
    for: -smallPlus
sets {margin-left:calc(-1*var(--sheer-space-medium))} for:
  - of: sh-d_marginLeft-*, sh-marginLeft-*, sh-t_marginLeft-*, sh-w_marginLeft-*
    for: -medium
sets {margin-left:calc(-1*var(--sheer-space-mediumPlus))} for:
  - of: sh-d_marginLeft-*, sh-marginLeft-*, sh-t_marginLeft-*, sh-w_marginLeft-*
    for: -mediumPlus
sets {margin-left:calc(-1*var(--sheer-space-large))} for:
  - of: sh-d_marginLeft-*, sh-marginLeft-*, sh-t_marginLeft-*, sh-w_marginLeft-*
    for: -large
sets {margin-left:calc(-1*var(--sheer-space-xlarge))} for:
  - of: sh-d_marginLeft-*, sh-marginLeft-*, sh-t_marginLeft-*, sh-w_marginLeft-*
    for: -xlarge
sets {margin-left:calc(-1*var(--sheer-space-xlargePlus))} for:
  - of: sh-d_marginLeft-*, sh-marginLeft-*, sh-t_marginLeft-*, sh-w_marginLeft-*
    for: -xlargePlus
sets {margin-left:calc(-1*var(--sheer-space-xxlarge))} for:
  - of: sh-d_marginLeft-*, sh-marginLeft-*, sh-t_marginLeft-*, sh-w_marginLeft-*
    for: -xxlarge
sets {margin-left:calc(-1*var(--sheer-space-xxxlarge))} for:
  - of: sh-d_marginLeft-*, sh-marginLeft-*, sh-t_marginLeft-*, sh-w_marginLeft-*
    for: -xxxlarge
sets {margin-left:var(--sheer-space-*)} for:
  - of: sh-d_marginLeft-*, sh-marginLeft-*, sh-t_marginLeft-*, sh-w_marginLeft-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {margin-left:var(--*)} for:
  - of: sh-d_marginLeft-*, sh-marginLeft-*, sh-t_marginLeft-*, sh-w_marginLeft-*
    for: _
sets {margin-inline-start:*} for:
  - of: sh-d_marginInlineStart-*, sh-marginInlineStart-*, sh-t_marginInlineStart-*, sh-w_marginInlineStart-*
    for: auto
sets {margin-inline-start:calc(-1*var(--sheer-space-none))} for:
  - of: sh-d_marginInlineStart-*, sh-marginInlineStart-*, sh-t_marginInlineStart-*, sh-w_marginInlineStart-*
    for: -none
sets {margin-inline-start:calc(-1*var(--sheer-space-xxsmall))} for:
  - of: sh-d_marginInlineStart-*, sh-marginInlineStart-*, sh-t_marginInlineStart-*, sh-w_marginInlineStart-*
    for: -xxsmall
sets {margin-inline-start:calc(-1*var(--sheer-space-xsmall))} for:
  - of: sh-d_marginInlineStart-*, sh-marginInlineStart-*, sh-t_marginInlineStart-*, sh-w_marginInlineStart-*
    for: -xsmall
sets {margin-inline-start:calc(-1*var(--sheer-space-xsmallPlus))} for:
  - of: sh-d_marginInlineStart-*, sh-marginInlineStart-*, sh-t_marginInlineStart-*, sh-w_marginInlineStart-*
    for: -xsmallPlus
sets {margin-inline-start:calc(-1*var(--sheer-space-small))} for:
  - of: sh-d_marginInlineStart-*, sh-marginInlineStart-*, sh-t_marginInlineStart-*, sh-w_marginInlineStart-*
    for: -small
sets {margin-inline-start:calc(-1*var(--sheer-space-smallPlus))} for:
  - of: sh-d_marginInlineStart-*, sh-marginInlineStart-*, sh-t_marginInlineStart-*, sh-w_marginInlineStart-*
    for: -smallPlus
sets {margin-inline-start:calc(-1*var(--sheer-space-medium))} for:
  - of: sh-d_marginInlineStart-*, sh-marginInlineStart-*, sh-t_marginInlineStart-*, sh-w_marginInlineStart-*
    for: -medium
sets {margin-inline-start:calc(-1*var(--sheer-space-mediumPlus))} for:
  - of: sh-d_marginInlineStart-*, sh-marginInlineStart-*, sh-t_marginInlineStart-*, sh-w_marginInlineStart-*
    for: -mediumPlus
sets {margin-inline-start:calc(-1*var(--sheer-space-large))} for:
  - of: sh-d_marginInlineStart-*, sh-marginInlineStart-*, sh-t_marginInlineStart-*, sh-w_marginInlineStart-*
    for: -large
sets {margin-inline-start:calc(-1*var(--sheer-space-xlarge))} for:
  - of: sh-d_marginInlineStart-*, sh-marginInlineStart-*, sh-t_marginInlineStart-*, sh-w_marginInlineStart-*
    for: -xlarge
sets {margin-inline-start:calc(-1*var(--sheer-space-xlargePlus))} for:
  - of: sh-d_marginInlineStart-*, sh-marginInlineStart-*, sh-t_marginInlineStart-*, sh-w_marginInlineStart-*
    for: -xlargePlus
sets {margin-inline-start:calc(-1*var(--sheer-space-xxlarge))} for:
  - of: sh-d_marginInlineStart-*, sh-marginInlineStart-*, sh-t_marginInlineStart-*, sh-w_marginInlineStart-*
    for: -xxlarge
sets {margin-inline-start:calc(-1*var(--sheer-space-xxxlarge))} for:
  - of: sh-d_marginInlineStart-*, sh-marginInlineStart-*, sh-t_marginInlineStart-*, sh-w_marginInlineStart-*
    for: -xxxlarge
sets {margin-inline-start:var(--sheer-space-*)} for:
  - of: sh-d_marginInlineStart-*, sh-marginInlineStart-*, sh-t_marginInlineStart-*, sh-w_marginInlineStart-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {margin-inline-start:var(--*)} for:
  - of: sh-d_marginInlineStart-*, sh-marginInlineStart-*, sh-t_marginInlineStart-*, sh-w_marginInlineStart-*
    for: _
sets {margin-inline-end:*} for:
  - of: sh-d_marginInlineEnd-*, sh-marginInlineEnd-*, sh-t_marginInlineEnd-*, sh-w_marginInlineEnd-*
    for: auto
sets {margin-inline-end:calc(-1*var(--sheer-space-none))} for:
  - of: sh-d_marginInlineEnd-*, sh-marginInlineEnd-*, sh-t_marginInlineEnd-*, sh-w_marginInlineEnd-*
    for: -none
sets {margin-inline-end:calc(-1*var(--sheer-space-xxsmall))} for:
  - of: sh-d_marginInlineEnd-*, sh-marginInlineEnd-*, sh-t_marginInlineEnd-*, sh-w_marginInlineEnd-*
    for: -xxsmall
sets {margin-inline-end:calc(-1*var(--sheer-space-xsmall))} for:
  - of: sh-d_marginInlineEnd-*, sh-marginInlineEnd-*, sh-t_marginInlineEnd-*, sh-w_marginInlineEnd-*
    for: -xsmall
sets {margin-inline-end:calc(-1*var(--sheer-space-xsmallPlus))} for:
  - of: sh-d_marginInlineEnd-*, sh-marginInlineEnd-*, sh-t_marginInlineEnd-*, sh-w_marginInlineEnd-*
    for: -xsmallPlus
sets {margin-inline-end:calc(-1*var(--sheer-space-small))} for:
  - of: sh-d_marginInlineEnd-*, sh-marginInlineEnd-*, sh-t_marginInlineEnd-*, sh-w_marginInlineEnd-*
    for: -small
sets {margin-inline-end:calc(-1*var(--sheer-space-smallPlus))} for:
  - of: sh-d_marginInlineEnd-*, sh-marginInlineEnd-*, sh-t_marginInlineEnd-*, sh-w_marginInlineEnd-*
    for: -smallPlus
sets {margin-inline-end:calc(-1*var(--sheer-space-medium))} for:
  - of: sh-d_marginInlineEnd-*, sh-marginInlineEnd-*, sh-t_marginInlineEnd-*, sh-w_marginInlineEnd-*
    for: -medium
sets {margin-inline-end:calc(-1*var(--sheer-space-mediumPlus))} for:
  - of: sh-d_marginInlineEnd-*, sh-marginInlineEnd-*, sh-t_marginInlineEnd-*, sh-w_marginInlineEnd-*
    for: -mediumPlus
sets {margin-inline-end:calc(-1*var(--sheer-space-large))} for:
  - of: sh-d_marginInlineEnd-*, sh-marginInlineEnd-*, sh-t_marginInlineEnd-*, sh-w_marginInlineEnd-*
    for: -large
sets {margin-inline-end:calc(-1*var(--sheer-space-xlarge))} for:
  - of: sh-d_marginInlineEnd-*, sh-marginInlineEnd-*, sh-t_marginInlineEnd-*, sh-w_marginInlineEnd-*
    for: -xlarge
sets {margin-inline-end:calc(-1*var(--sheer-space-xlargePlus))} for:
  - of: sh-d_marginInlineEnd-*, sh-marginInlineEnd-*, sh-t_marginInlineEnd-*, sh-w_marginInlineEnd-*
    for: -xlargePlus
sets {margin-inline-end:calc(-1*var(--sheer-space-xxlarge))} for:
  - of: sh-d_marginInlineEnd-*, sh-marginInlineEnd-*, sh-t_marginInlineEnd-*, sh-w_marginInlineEnd-*
    for: -xxlarge
sets {margin-inline-end:calc(-1*var(--sheer-space-xxxlarge))} for:
  - of: sh-d_marginInlineEnd-*, sh-marginInlineEnd-*, sh-t_marginInlineEnd-*, sh-w_marginInlineEnd-*
    for: -xxxlarge
sets {margin-inline-end:var(--sheer-space-*)} for:
  - of: sh-d_marginInlineEnd-*, sh-marginInlineEnd-*, sh-t_marginInlineEnd-*, sh-w_marginInlineEnd-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {margin-inline-end:var(--*)} for:
  - of: sh-d_marginInlineEnd-*, sh-marginInlineEnd-*, sh-t_marginInlineEnd-*, sh-w_marginInlineEnd-*
    for: _
sets {gap:var(--sheer-space-*)} for:
  - of: sh-d_gap-*, sh-gap-*, sh-l_gap-*, sh-m_gap-*, sh-s_gap-*, sh-t_gap-*, sh-w_gap-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {gap:var(--*)} for:
  - of: sh-d_gap-*, sh-gap-*, sh-l_gap-*, sh-m_gap-*, sh-s_gap-*, sh-t_gap-*, sh-w_gap-*
    for: _
sets {row-gap:var(--sheer-space-*)} for:
  - of: sh-d_rowGap-*, sh-l_rowGap-*, sh-m_rowGap-*, sh-rowGap-*, sh-s_rowGap-*, sh-t_rowGap-*, sh-w_rowGap-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {row-gap:var(--*)} for:
  - of: sh-d_rowGap-*, sh-l_rowGap-*, sh-m_rowGap-*, sh-rowGap-*, sh-s_rowGap-*, sh-t_rowGap-*, sh-w_rowGap-*
    for: _
sets {column-gap:var(--sheer-space-*)} for:
  - of: sh-columnGap-*, sh-d_columnGap-*, sh-l_columnGap-*, sh-m_columnGap-*, sh-s_columnGap-*, sh-t_columnGap-*,
      sh-w_columnGap-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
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
sets {flex-basis:100%} for:
  - of: sh-d_flexBasis-*, sh-flexBasis-*, sh-t_flexBasis-*, sh-w_flexBasis-*
    for: full
sets {flex-basis:50%} for:
  - of: sh-d_flexBasis-*, sh-flexBasis-*, sh-t_flexBasis-*, sh-w_flexBasis-*
    for: 1__2f_2
sets {flex-basis:calc(100%/3)} for:
  - of: sh-d_flexBasis-*, sh-flexBasis-*, sh-t_flexBasis-*, sh-w_flexBasis-*
    for: 1__2f_3
sets {flex-basis:calc(200%/3)} for:
  - of: sh-d_flexBasis-*, sh-flexBasis-*, sh-t_flexBasis-*, sh-w_flexBasis-*
    for: 2__2f_3
sets {flex-basis:25%} for:
  - of: sh-d_flexBasis-*, sh-flexBasis-*, sh-t_flexBasis-*, sh-w_flexBasis-*
    for: 1__2f_4
sets {flex-basis:75%} for:
  - of: sh-d_flexBasis-*, sh-flexBasis-*, sh-t_flexBasis-*, sh-w_flexBasis-*
    for: 3__2f_4
sets {flex-basis:var(--sheer-size-*)} for:
  - of: sh-d_flexBasis-*, sh-flexBasis-*, sh-t_flexBasis-*, sh-w_flexBasis-*
    for: 12, 128, 16, 20, 24, 32, 40, 48, 64, 8, 80, 96, control, icon, large, medium, prose, small, xlarge, xsmall
sets {flex-basis:0%} for:
  - of: sh-d_flexBasis-*, sh-flexBasis-*, sh-t_flexBasis-*, sh-w_flexBasis-*
    for: 1
sets {flex-basis:auto} for:
  - of: sh-d_flexBasis-*, sh-flexBasis-*, sh-t_flexBasis-*, sh-w_flexBasis-*
    for: none
sets {flex-basis:var(--*)} for:
  - of: sh-d_flexBasis-*, sh-flexBasis-*, sh-t_flexBasis-*, sh-w_flexBasis-*
    for: _
sets {order:*} for:
  - of: sh-d_order-*, sh-order-*, sh-t_order-*, sh-w_order-*
    for: -1, 0, 1, 2, 3
sets {order:var(--*)} for:
  - of: sh-d_order-*, sh-order-*, sh-t_order-*, sh-w_order-*
    for: _
sets {grid-template-columns:*} for:
  - of: sh-d_gridTemplateColumns-*, sh-gridTemplateColumns-*, sh-l_gridTemplateColumns-*, sh-m_gridTemplateColumns-*,
      sh-s_gridTemplateColumns-*, sh-t_gridTemplateColumns-*, sh-w_gridTemplateColumns-*
    for: none, subgrid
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
sets {grid-template-columns:var(--*)} for:
  - of: sh-d_gridTemplateColumns-*, sh-gridTemplateColumns-*, sh-l_gridTemplateColumns-*, sh-m_gridTemplateColumns-*,
      sh-s_gridTemplateColumns-*, sh-t_gridTemplateColumns-*, sh-w_gridTemplateColumns-*
    for: _
sets {grid-template-rows:*} for:
  - of: sh-d_gridTemplateRows-*, sh-gridTemplateRows-*, sh-t_gridTemplateRows-*, sh-w_gridTemplateRows-*
    for: none, subgrid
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
sets {grid-column:*} for:
  - of: sh-d_gridColumn-*, sh-gridColumn-*, sh-t_gridColumn-*, sh-w_gridColumn-*
    for: auto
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
sets {grid-column:1/-1} for:
  - of: sh-d_gridColumn-*, sh-gridColumn-*, sh-t_gridColumn-*, sh-w_gridColumn-*
    for: full
sets {grid-column:var(--*)} for:
  - of: sh-d_gridColumn-*, sh-gridColumn-*, sh-t_gridColumn-*, sh-w_gridColumn-*
    for: _
sets {grid-row:*} for:
  - of: sh-d_gridRow-*, sh-gridRow-*, sh-t_gridRow-*, sh-w_gridRow-*
    for: auto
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
sets {width:50%} for:
  - of: sh-d_width-*, sh-t_width-*, sh-w_width-*, sh-width-*
    for: 1__2f_2
sets {width:calc(100%/3)} for:
  - of: sh-d_width-*, sh-t_width-*, sh-w_width-*, sh-width-*
    for: 1__2f_3
sets {width:calc(200%/3)} for:
  - of: sh-d_width-*, sh-t_width-*, sh-w_width-*, sh-width-*
    for: 2__2f_3
sets {width:25%} for:
  - of: sh-d_width-*, sh-t_width-*, sh-w_width-*, sh-width-*
    for: 1__2f_4
sets {width:75%} for:
  - of: sh-d_width-*, sh-t_width-*, sh-w_width-*, sh-width-*
    for: 3__2f_4
sets {width:100vw} for:
  - of: sh-d_width-*, sh-t_width-*, sh-w_width-*, sh-width-*
    for: screen
sets {width:var(--sheer-size-*)} for:
  - of: sh-d_width-*, sh-t_width-*, sh-w_width-*, sh-width-*
    for: 12, 128, 16, 20, 24, 32, 40, 48, 64, 8, 80, 96, control, icon, large, medium, prose, small, xlarge, xsmall
sets {width:var(--*)} for:
  - of: sh-d_width-*, sh-t_width-*, sh-w_width-*, sh-width-*
    for: _
sets {min-width:*} for:
  - of: sh-d_minWidth-*, sh-minWidth-*, sh-t_minWidth-*, sh-w_minWidth-*
    for: 0, auto, max-content, min-content
sets {min-width:100%} for:
  - of: sh-d_minWidth-*, sh-minWidth-*, sh-t_minWidth-*, sh-w_minWidth-*
    for: full
sets {min-width:50%} for:
  - of: sh-d_minWidth-*, sh-minWidth-*, sh-t_minWidth-*, sh-w_minWidth-*
    for: 1__2f_2
sets {min-width:calc(100%/3)} for:
  - of: sh-d_minWidth-*, sh-minWidth-*, sh-t_minWidth-*, sh-w_minWidth-*
    for: 1__2f_3
sets {min-width:calc(200%/3)} for:
  - of: sh-d_minWidth-*, sh-minWidth-*, sh-t_minWidth-*, sh-w_minWidth-*
    for: 2__2f_3
sets {min-width:25%} for:
  - of: sh-d_minWidth-*, sh-minWidth-*, sh-t_minWidth-*, sh-w_minWidth-*
    for: 1__2f_4
sets {min-width:75%} for:
  - of: sh-d_minWidth-*, sh-minWidth-*, sh-t_minWidth-*, sh-w_minWidth-*
    for: 3__2f_4
sets {min-width:100vw} for:
  - of: sh-d_minWidth-*, sh-minWidth-*, sh-t_minWidth-*, sh-w_minWidth-*
    for: screen
sets {min-width:var(--sheer-size-*)} for:
  - of: sh-d_minWidth-*, sh-minWidth-*, sh-t_minWidth-*, sh-w_minWidth-*
    for: 12, 128, 16, 20, 24, 32, 40, 48, 64, 8, 80, 96, control, icon, large, medium, prose, small, xlarge, xsmall
sets {min-width:var(--*)} for:
  - of: sh-d_minWidth-*, sh-minWidth-*, sh-t_minWidth-*, sh-w_minWidth-*
    for: _
sets {max-width:*} for:
  - of: sh-d_maxWidth-*, sh-maxWidth-*, sh-t_maxWidth-*, sh-w_maxWidth-*
    for: fit-content, none
sets {max-width:100%} for:
  - of: sh-d_maxWidth-*, sh-maxWidth-*, sh-t_maxWidth-*, sh-w_maxWidth-*
    for: full
sets {max-width:50%} for:
  - of: sh-d_maxWidth-*, sh-maxWidth-*, sh-t_maxWidth-*, sh-w_maxWidth-*
    for: 1__2f_2
sets {max-width:calc(100%/3)} for:
  - of: sh-d_maxWidth-*, sh-maxWidth-*, sh-t_maxWidth-*, sh-w_maxWidth-*
    for: 1__2f_3
sets {max-width:calc(200%/3)} for:
  - of: sh-d_maxWidth-*, sh-maxWidth-*, sh-t_maxWidth-*, sh-w_maxWidth-*
    for: 2__2f_3
sets {max-width:25%} for:
  - of: sh-d_maxWidth-*, sh-maxWidth-*, sh-t_maxWidth-*, sh-w_maxWidth-*
    for: 1__2f_4
sets {max-width:75%} for:
  - of: sh-d_maxWidth-*, sh-maxWidth-*, sh-t_maxWidth-*, sh-w_maxWidth-*
    for: 3__2f_4
sets {max-width:100vw} for:
  - of: sh-d_maxWidth-*, sh-maxWidth-*, sh-t_maxWidth-*, sh-w_maxWidth-*
    for: screen
sets {max-width:var(--sheer-size-*)} for:
  - of: sh-d_maxWidth-*, sh-maxWidth-*, sh-t_maxWidth-*, sh-w_maxWidth-*
    for: 12, 128, 16, 20, 24, 32, 40, 48, 64, 8, 80, 96, control, icon, large, medium, prose, small, xlarge, xsmall
sets {max-width:var(--*)} for:
  - of: sh-d_maxWidth-*, sh-maxWidth-*, sh-t_maxWidth-*, sh-w_maxWidth-*
    for: _
sets {height:*} for:
  - of: sh-d_height-*, sh-height-*, sh-t_height-*, sh-w_height-*
    for: auto, fit-content
sets {height:100%} for:
  - of: sh-d_height-*, sh-height-*, sh-t_height-*, sh-w_height-*
    for: full
sets {height:50%} for:
  - of: sh-d_height-*, sh-height-*, sh-t_height-*, sh-w_height-*
    for: 1__2f_2
sets {height:calc(100%/3)} for:
  - of: sh-d_height-*, sh-height-*, sh-t_height-*, sh-w_height-*
    for: 1__2f_3
sets {height:calc(200%/3)} for:
  - of: sh-d_height-*, sh-height-*, sh-t_height-*, sh-w_height-*
    for: 2__2f_3
sets {height:25%} for:
  - of: sh-d_height-*, sh-height-*, sh-t_height-*, sh-w_height-*
    for: 1__2f_4
sets {height:75%} for:
  - of: sh-d_height-*, sh-height-*, sh-t_height-*, sh-w_height-*
    for: 3__2f_4
sets {height:100dvh} for:
  - of: sh-d_height-*, sh-height-*, sh-t_height-*, sh-w_height-*
    for: screen
sets {height:var(--sheer-size-*)} for:
  - of: sh-d_height-*, sh-height-*, sh-t_height-*, sh-w_height-*
    for: 12, 128, 16, 20, 24, 32, 40, 48, 64, 8, 80, 96, control, icon, large, medium, prose, small, xlarge, xsmall
sets {height:var(--*)} for:
  - of: sh-d_height-*, sh-height-*, sh-t_height-*, sh-w_height-*
    for: _
sets {min-height:*} for:
  - of: sh-d_minHeight-*, sh-minHeight-*, sh-t_minHeight-*, sh-w_minHeight-*
    for: 0, auto
sets {min-height:100%} for:
  - of: sh-d_minHeight-*, sh-minHeight-*, sh-t_minHeight-*, sh-w_minHeight-*
    for: full
sets {min-height:50%} for:
  - of: sh-d_minHeight-*, sh-minHeight-*, sh-t_minHeight-*, sh-w_minHeight-*
    for: 1__2f_2
sets {min-height:calc(100%/3)} for:
  - of: sh-d_minHeight-*, sh-minHeight-*, sh-t_minHeight-*, sh-w_minHeight-*
    for: 1__2f_3
sets {min-height:calc(200%/3)} for:
  - of: sh-d_minHeight-*, sh-minHeight-*, sh-t_minHeight-*, sh-w_minHeight-*
    for: 2__2f_3
sets {min-height:25%} for:
  - of: sh-d_minHeight-*, sh-minHeight-*, sh-t_minHeight-*, sh-w_minHeight-*
    for: 1__2f_4
sets {min-height:75%} for:
  - of: sh-d_minHeight-*, sh-minHeight-*, sh-t_minHeight-*, sh-w_minHeight-*
    for: 3__2f_4
sets {min-height:100dvh} for:
  - of: sh-d_minHeight-*, sh-minHeight-*, sh-t_minHeight-*, sh-w_minHeight-*
    for: screen
sets {min-height:var(--sheer-size-*)} for:
  - of: sh-d_minHeight-*, sh-minHeight-*, sh-t_minHeight-*, sh-w_minHeight-*
    for: 12, 128, 16, 20, 24, 32, 40, 48, 64, 8, 80, 96, control, icon, large, medium, prose, small, xlarge, xsmall
sets {min-height:var(--*)} for:
  - of: sh-d_minHeight-*, sh-minHeight-*, sh-t_minHeight-*, sh-w_minHeight-*
    for: _
sets {max-height:*} for:
  - of: sh-d_maxHeight-*, sh-maxHeight-*, sh-t_maxHeight-*, sh-w_maxHeight-*
    for: none
sets {max-height:100%} for:
  - of: sh-d_maxHeight-*, sh-maxHeight-*, sh-t_maxHeight-*, sh-w_maxHeight-*
    for: full
sets {max-height:50%} for:
  - of: sh-d_maxHeight-*, sh-maxHeight-*, sh-t_maxHeight-*, sh-w_maxHeight-*
    for: 1__2f_2
sets {max-height:calc(100%/3)} for:
  - of: sh-d_maxHeight-*, sh-maxHeight-*, sh-t_maxHeight-*, sh-w_maxHeight-*
    for: 1__2f_3
sets {max-height:calc(200%/3)} for:
  - of: sh-d_maxHeight-*, sh-maxHeight-*, sh-t_maxHeight-*, sh-w_maxHeight-*
    for: 2__2f_3
sets {max-height:25%} for:
  - of: sh-d_maxHeight-*, sh-maxHeight-*, sh-t_maxHeight-*, sh-w_maxHeight-*
    for: 1__2f_4
sets {max-height:75%} for:
  - of: sh-d_maxHeight-*, sh-maxHeight-*, sh-t_maxHeight-*, sh-w_maxHeight-*
    for: 3__2f_4
sets {max-height:100dvh} for:
  - of: sh-d_maxHeight-*, sh-maxHeight-*, sh-t_maxHeight-*, sh-w_maxHeight-*
    for: screen
sets {max-height:var(--sheer-size-*)} for:
  - of: sh-d_maxHeight-*, sh-maxHeight-*, sh-t_maxHeight-*, sh-w_maxHeight-*
    for: 12, 128, 16, 20, 24, 32, 40, 48, 64, 8, 80, 96, control, icon, large, medium, prose, small, xlarge, xsmall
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
sets {inset:calc(-1*var(--sheer-space-none))} for:
  - of: sh-d_inset-*, sh-inset-*, sh-t_inset-*, sh-w_inset-*
    for: -none
sets {inset:calc(-1*var(--sheer-space-xxsmall))} for:
  - of: sh-d_inset-*, sh-inset-*, sh-t_inset-*, sh-w_inset-*
    for: -xxsmall
sets {inset:calc(-1*var(--sheer-space-xsmall))} for:
  - of: sh-d_inset-*, sh-inset-*, sh-t_inset-*, sh-w_inset-*
    for: -xsmall
sets {inset:calc(-1*var(--sheer-space-xsmallPlus))} for:
  - of: sh-d_inset-*, sh-inset-*, sh-t_inset-*, sh-w_inset-*
    for: -xsmallPlus
sets {inset:calc(-1*var(--sheer-space-small))} for:
  - of: sh-d_inset-*, sh-inset-*, sh-t_inset-*, sh-w_inset-*
    for: -small
sets {inset:calc(-1*var(--sheer-space-smallPlus))} for:
  - of: sh-d_inset-*, sh-inset-*, sh-t_inset-*, sh-w_inset-*
    for: -smallPlus
sets {inset:calc(-1*var(--sheer-space-medium))} for:
  - of: sh-d_inset-*, sh-inset-*, sh-t_inset-*, sh-w_inset-*
    for: -medium
sets {inset:calc(-1*var(--sheer-space-mediumPlus))} for:
  - of: sh-d_inset-*, sh-inset-*, sh-t_inset-*, sh-w_inset-*
    for: -mediumPlus
sets {inset:calc(-1*var(--sheer-space-large))} for:
  - of: sh-d_inset-*, sh-inset-*, sh-t_inset-*, sh-w_inset-*
    for: -large
sets {inset:calc(-1*var(--sheer-space-xlarge))} for:
  - of: sh-d_inset-*, sh-inset-*, sh-t_inset-*, sh-w_inset-*
    for: -xlarge
sets {inset:calc(-1*var(--sheer-space-xlargePlus))} for:
  - of: sh-d_inset-*, sh-inset-*, sh-t_inset-*, sh-w_inset-*
    for: -xlargePlus
sets {inset:calc(-1*var(--sheer-space-xxlarge))} for:
  - of: sh-d_inset-*, sh-inset-*, sh-t_inset-*, sh-w_inset-*
    for: -xxlarge
sets {inset:calc(-1*var(--sheer-space-xxxlarge))} for:
  - of: sh-d_inset-*, sh-inset-*, sh-t_inset-*, sh-w_inset-*
    for: -xxxlarge
sets {inset:var(--sheer-space-*)} for:
  - of: sh-d_inset-*, sh-inset-*, sh-t_inset-*, sh-w_inset-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {inset:var(--*)} for:
  - of: sh-d_inset-*, sh-inset-*, sh-t_inset-*, sh-w_inset-*
    for: _
sets {top:*} for:
  - of: sh-d_top-*, sh-t_top-*, sh-top-*, sh-w_top-*
    for: 0, auto
sets {top:calc(-1*var(--sheer-space-none))} for:
  - of: sh-d_top-*, sh-t_top-*, sh-top-*, sh-w_top-*
    for: -none
sets {top:calc(-1*var(--sheer-space-xxsmall))} for:
  - of: sh-d_top-*, sh-t_top-*, sh-top-*, sh-w_top-*
    for: -xxsmall
sets {top:calc(-1*var(--sheer-space-xsmall))} for:
  - of: sh-d_top-*, sh-t_top-*, sh-top-*, sh-w_top-*
    for: -xsmall
sets {top:calc(-1*var(--sheer-space-xsmallPlus))} for:
  - of: sh-d_top-*, sh-t_top-*, sh-top-*, sh-w_top-*
    for: -xsmallPlus
sets {top:calc(-1*var(--sheer-space-small))} for:
  - of: sh-d_top-*, sh-t_top-*, sh-top-*, sh-w_top-*
    for: -small
sets {top:calc(-1*var(--sheer-space-smallPlus))} for:
  - of: sh-d_top-*, sh-t_top-*, sh-top-*, sh-w_top-*
    for: -smallPlus
sets {top:calc(-1*var(--sheer-space-medium))} for:
  - of: sh-d_top-*, sh-t_top-*, sh-top-*, sh-w_top-*
    for: -medium
sets {top:calc(-1*var(--sheer-space-mediumPlus))} for:
  - of: sh-d_top-*, sh-t_top-*, sh-top-*, sh-w_top-*
    for: -mediumPlus
sets {top:calc(-1*var(--sheer-space-large))} for:
  - of: sh-d_top-*, sh-t_top-*, sh-top-*, sh-w_top-*
    for: -large
sets {top:calc(-1*var(--sheer-space-xlarge))} for:
  - of: sh-d_top-*, sh-t_top-*, sh-top-*, sh-w_top-*
    for: -xlarge
sets {top:calc(-1*var(--sheer-space-xlargePlus))} for:
  - of: sh-d_top-*, sh-t_top-*, sh-top-*, sh-w_top-*
    for: -xlargePlus
sets {top:calc(-1*var(--sheer-space-xxlarge))} for:
  - of: sh-d_top-*, sh-t_top-*, sh-top-*, sh-w_top-*
    for: -xxlarge
sets {top:calc(-1*var(--sheer-space-xxxlarge))} for:
  - of: sh-d_top-*, sh-t_top-*, sh-top-*, sh-w_top-*
    for: -xxxlarge
sets {top:var(--sheer-space-*)} for:
  - of: sh-d_top-*, sh-t_top-*, sh-top-*, sh-w_top-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {top:var(--*)} for:
  - of: sh-d_top-*, sh-t_top-*, sh-top-*, sh-w_top-*
    for: _
sets {right:*} for:
  - of: sh-d_right-*, sh-right-*, sh-t_right-*, sh-w_right-*
    for: 0, auto
sets {right:calc(-1*var(--sheer-space-none))} for:
  - of: sh-d_right-*, sh-right-*, sh-t_right-*, sh-w_right-*
    for: -none
sets {right:calc(-1*var(--sheer-space-xxsmall))} for:
  - of: sh-d_right-*, sh-right-*, sh-t_right-*, sh-w_right-*
    for: -xxsmall
sets {right:calc(-1*var(--sheer-space-xsmall))} for:
  - of: sh-d_right-*, sh-right-*, sh-t_right-*, sh-w_right-*
    for: -xsmall
sets {right:calc(-1*var(--sheer-space-xsmallPlus))} for:
  - of: sh-d_right-*, sh-right-*, sh-t_right-*, sh-w_right-*
    for: -xsmallPlus
sets {right:calc(-1*var(--sheer-space-small))} for:
  - of: sh-d_right-*, sh-right-*, sh-t_right-*, sh-w_right-*
    for: -small
sets {right:calc(-1*var(--sheer-space-smallPlus))} for:
  - of: sh-d_right-*, sh-right-*, sh-t_right-*, sh-w_right-*
    for: -smallPlus
sets {right:calc(-1*var(--sheer-space-medium))} for:
  - of: sh-d_right-*, sh-right-*, sh-t_right-*, sh-w_right-*
    for: -medium
sets {right:calc(-1*var(--sheer-space-mediumPlus))} for:
  - of: sh-d_right-*, sh-right-*, sh-t_right-*, sh-w_right-*
    for: -mediumPlus
sets {right:calc(-1*var(--sheer-space-large))} for:
  - of: sh-d_right-*, sh-right-*, sh-t_right-*, sh-w_right-*
    for: -large
sets {right:calc(-1*var(--sheer-space-xlarge))} for:
  - of: sh-d_right-*, sh-right-*, sh-t_right-*, sh-w_right-*
    for: -xlarge
sets {right:calc(-1*var(--sheer-space-xlargePlus))} for:
  - of: sh-d_right-*, sh-right-*, sh-t_right-*, sh-w_right-*
    for: -xlargePlus
sets {right:calc(-1*var(--sheer-space-xxlarge))} for:
  - of: sh-d_right-*, sh-right-*, sh-t_right-*, sh-w_right-*
    for: -xxlarge
sets {right:calc(-1*var(--sheer-space-xxxlarge))} for:
  - of: sh-d_right-*, sh-right-*, sh-t_right-*, sh-w_right-*
    for: -xxxlarge
sets {right:var(--sheer-space-*)} for:
  - of: sh-d_right-*, sh-right-*, sh-t_right-*, sh-w_right-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {right:var(--*)} for:
  - of: sh-d_right-*, sh-right-*, sh-t_right-*, sh-w_right-*
    for: _
sets {bottom:*} for:
  - of: sh-bottom-*, sh-d_bottom-*, sh-t_bottom-*, sh-w_bottom-*
    for: 0, auto
sets {bottom:calc(-1*var(--sheer-space-none))} for:
  - of: sh-bottom-*, sh-d_bottom-*, sh-t_bottom-*, sh-w_bottom-*
    for: -none
sets {bottom:calc(-1*var(--sheer-space-xxsmall))} for:
  - of: sh-bottom-*, sh-d_bottom-*, sh-t_bottom-*, sh-w_bottom-*
    for: -xxsmall
sets {bottom:calc(-1*var(--sheer-space-xsmall))} for:
  - of: sh-bottom-*, sh-d_bottom-*, sh-t_bottom-*, sh-w_bottom-*
    for: -xsmall
sets {bottom:calc(-1*var(--sheer-space-xsmallPlus))} for:
  - of: sh-bottom-*, sh-d_bottom-*, sh-t_bottom-*, sh-w_bottom-*
    for: -xsmallPlus
sets {bottom:calc(-1*var(--sheer-space-small))} for:
  - of: sh-bottom-*, sh-d_bottom-*, sh-t_bottom-*, sh-w_bottom-*
    for: -small
sets {bottom:calc(-1*var(--sheer-space-smallPlus))} for:
  - of: sh-bottom-*, sh-d_bottom-*, sh-t_bottom-*, sh-w_bottom-*
    for: -smallPlus
sets {bottom:calc(-1*var(--sheer-space-medium))} for:
  - of: sh-bottom-*, sh-d_bottom-*, sh-t_bottom-*, sh-w_bottom-*
    for: -medium
sets {bottom:calc(-1*var(--sheer-space-mediumPlus))} for:
  - of: sh-bottom-*, sh-d_bottom-*, sh-t_bottom-*, sh-w_bottom-*
    for: -mediumPlus
sets {bottom:calc(-1*var(--sheer-space-large))} for:
  - of: sh-bottom-*, sh-d_bottom-*, sh-t_bottom-*, sh-w_bottom-*
    for: -large
sets {bottom:calc(-1*var(--sheer-space-xlarge))} for:
  - of: sh-bottom-*, sh-d_bottom-*, sh-t_bottom-*, sh-w_bottom-*
    for: -xlarge
sets {bottom:calc(-1*var(--sheer-space-xlargePlus))} for:
  - of: sh-bottom-*, sh-d_bottom-*, sh-t_bottom-*, sh-w_bottom-*
    for: -xlargePlus
sets {bottom:calc(-1*var(--sheer-space-xxlarge))} for:
  - of: sh-bottom-*, sh-d_bottom-*, sh-t_bottom-*, sh-w_bottom-*
    for: -xxlarge
sets {bottom:calc(-1*var(--sheer-space-xxxlarge))} for:
  - of: sh-bottom-*, sh-d_bottom-*, sh-t_bottom-*, sh-w_bottom-*
    for: -xxxlarge
sets {bottom:var(--sheer-space-*)} for:
  - of: sh-bottom-*, sh-d_bottom-*, sh-t_bottom-*, sh-w_bottom-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {bottom:var(--*)} for:
  - of: sh-bottom-*, sh-d_bottom-*, sh-t_bottom-*, sh-w_bottom-*
    for: _
sets {left:*} for:
  - of: sh-d_left-*, sh-left-*, sh-t_left-*, sh-w_left-*
    for: 0, auto
sets {left:calc(-1*var(--sheer-space-none))} for:
  - of: sh-d_left-*, sh-left-*, sh-t_left-*, sh-w_left-*
    for: -none
sets {left:calc(-1*var(--sheer-space-xxsmall))} for:
  - of: sh-d_left-*, sh-left-*, sh-t_left-*, sh-w_left-*
    for: -xxsmall
sets {left:calc(-1*var(--sheer-space-xsmall))} for:
  - of: sh-d_left-*, sh-left-*, sh-t_left-*, sh-w_left-*
    for: -xsmall
sets {left:calc(-1*var(--sheer-space-xsmallPlus))} for:
  - of: sh-d_left-*, sh-left-*, sh-t_left-*, sh-w_left-*
    for: -xsmallPlus
sets {left:calc(-1*var(--sheer-space-small))} for:
  - of: sh-d_left-*, sh-left-*, sh-t_left-*, sh-w_left-*
    for: -small
sets {left:calc(-1*var(--sheer-space-smallPlus))} for:
  - of: sh-d_left-*, sh-left-*, sh-t_left-*, sh-w_left-*
    for: -smallPlus
sets {left:calc(-1*var(--sheer-space-medium))} for:
  - of: sh-d_left-*, sh-left-*, sh-t_left-*, sh-w_left-*
    for: -medium
sets {left:calc(-1*var(--sheer-space-mediumPlus))} for:
  - of: sh-d_left-*, sh-left-*, sh-t_left-*, sh-w_left-*
    for: -mediumPlus
sets {left:calc(-1*var(--sheer-space-large))} for:
  - of: sh-d_left-*, sh-left-*, sh-t_left-*, sh-w_left-*
    for: -large
sets {left:calc(-1*var(--sheer-space-xlarge))} for:
  - of: sh-d_left-*, sh-left-*, sh-t_left-*, sh-w_left-*
    for: -xlarge
sets {left:calc(-1*var(--sheer-space-xlargePlus))} for:
  - of: sh-d_left-*, sh-left-*, sh-t_left-*, sh-w_left-*
    for: -xlargePlus
sets {left:calc(-1*var(--sheer-space-xxlarge))} for:
  - of: sh-d_left-*, sh-left-*, sh-t_left-*, sh-w_left-*
    for: -xxlarge
sets {left:calc(-1*var(--sheer-space-xxxlarge))} for:
  - of: sh-d_left-*, sh-left-*, sh-t_left-*, sh-w_left-*
    for: -xxxlarge
sets {left:var(--sheer-space-*)} for:
  - of: sh-d_left-*, sh-left-*, sh-t_left-*, sh-w_left-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {left:var(--*)} for:
  - of: sh-d_left-*, sh-left-*, sh-t_left-*, sh-w_left-*
    for: _
sets {inset-inline-start:*} for:
  - of: sh-d_insetInlineStart-*, sh-insetInlineStart-*, sh-t_insetInlineStart-*, sh-w_insetInlineStart-*
    for: 0, auto
sets {inset-inline-start:calc(-1*var(--sheer-space-none))} for:
  - of: sh-d_insetInlineStart-*, sh-insetInlineStart-*, sh-t_insetInlineStart-*, sh-w_insetInlineStart-*
    for: -none
sets {inset-inline-start:calc(-1*var(--sheer-space-xxsmall))} for:
  - of: sh-d_insetInlineStart-*, sh-insetInlineStart-*, sh-t_insetInlineStart-*, sh-w_insetInlineStart-*
    for: -xxsmall
sets {inset-inline-start:calc(-1*var(--sheer-space-xsmall))} for:
  - of: sh-d_insetInlineStart-*, sh-insetInlineStart-*, sh-t_insetInlineStart-*, sh-w_insetInlineStart-*
    for: -xsmall
sets {inset-inline-start:calc(-1*var(--sheer-space-xsmallPlus))} for:
  - of: sh-d_insetInlineStart-*, sh-insetInlineStart-*, sh-t_insetInlineStart-*, sh-w_insetInlineStart-*
    for: -xsmallPlus
sets {inset-inline-start:calc(-1*var(--sheer-space-small))} for:
  - of: sh-d_insetInlineStart-*, sh-insetInlineStart-*, sh-t_insetInlineStart-*, sh-w_insetInlineStart-*
    for: -small
sets {inset-inline-start:calc(-1*var(--sheer-space-smallPlus))} for:
  - of: sh-d_insetInlineStart-*, sh-insetInlineStart-*, sh-t_insetInlineStart-*, sh-w_insetInlineStart-*
    for: -smallPlus
sets {inset-inline-start:calc(-1*var(--sheer-space-medium))} for:
  - of: sh-d_insetInlineStart-*, sh-insetInlineStart-*, sh-t_insetInlineStart-*, sh-w_insetInlineStart-*
    for: -medium
sets {inset-inline-start:calc(-1*var(--sheer-space-mediumPlus))} for:
  - of: sh-d_insetInlineStart-*, sh-insetInlineStart-*, sh-t_insetInlineStart-*, sh-w_insetInlineStart-*
    for: -mediumPlus
sets {inset-inline-start:calc(-1*var(--sheer-space-large))} for:
  - of: sh-d_insetInlineStart-*, sh-insetInlineStart-*, sh-t_insetInlineStart-*, sh-w_insetInlineStart-*
    for: -large
sets {inset-inline-start:calc(-1*var(--sheer-space-xlarge))} for:
  - of: sh-d_insetInlineStart-*, sh-insetInlineStart-*, sh-t_insetInlineStart-*, sh-w_insetInlineStart-*
    for: -xlarge
sets {inset-inline-start:calc(-1*var(--sheer-space-xlargePlus))} for:
  - of: sh-d_insetInlineStart-*, sh-insetInlineStart-*, sh-t_insetInlineStart-*, sh-w_insetInlineStart-*
    for: -xlargePlus
sets {inset-inline-start:calc(-1*var(--sheer-space-xxlarge))} for:
  - of: sh-d_insetInlineStart-*, sh-insetInlineStart-*, sh-t_insetInlineStart-*, sh-w_insetInlineStart-*
    for: -xxlarge
sets {inset-inline-start:calc(-1*var(--sheer-space-xxxlarge))} for:
  - of: sh-d_insetInlineStart-*, sh-insetInlineStart-*, sh-t_insetInlineStart-*, sh-w_insetInlineStart-*
    for: -xxxlarge
sets {inset-inline-start:var(--sheer-space-*)} for:
  - of: sh-d_insetInlineStart-*, sh-insetInlineStart-*, sh-t_insetInlineStart-*, sh-w_insetInlineStart-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
sets {inset-inline-start:var(--*)} for:
  - of: sh-d_insetInlineStart-*, sh-insetInlineStart-*, sh-t_insetInlineStart-*, sh-w_insetInlineStart-*
    for: _
sets {inset-inline-end:*} for:
  - of: sh-d_insetInlineEnd-*, sh-insetInlineEnd-*, sh-t_insetInlineEnd-*, sh-w_insetInlineEnd-*
    for: 0, auto
sets {inset-inline-end:calc(-1*var(--sheer-space-none))} for:
  - of: sh-d_insetInlineEnd-*, sh-insetInlineEnd-*, sh-t_insetInlineEnd-*, sh-w_insetInlineEnd-*
    for: -none
sets {inset-inline-end:calc(-1*var(--sheer-space-xxsmall))} for:
  - of: sh-d_insetInlineEnd-*, sh-insetInlineEnd-*, sh-t_insetInlineEnd-*, sh-w_insetInlineEnd-*
    for: -xxsmall
sets {inset-inline-end:calc(-1*var(--sheer-space-xsmall))} for:
  - of: sh-d_insetInlineEnd-*, sh-insetInlineEnd-*, sh-t_insetInlineEnd-*, sh-w_insetInlineEnd-*
    for: -xsmall
sets {inset-inline-end:calc(-1*var(--sheer-space-xsmallPlus))} for:
  - of: sh-d_insetInlineEnd-*, sh-insetInlineEnd-*, sh-t_insetInlineEnd-*, sh-w_insetInlineEnd-*
    for: -xsmallPlus
sets {inset-inline-end:calc(-1*var(--sheer-space-small))} for:
  - of: sh-d_insetInlineEnd-*, sh-insetInlineEnd-*, sh-t_insetInlineEnd-*, sh-w_insetInlineEnd-*
    for: -small
sets {inset-inline-end:calc(-1*var(--sheer-space-smallPlus))} for:
  - of: sh-d_insetInlineEnd-*, sh-insetInlineEnd-*, sh-t_insetInlineEnd-*, sh-w_insetInlineEnd-*
    for: -smallPlus
sets {inset-inline-end:calc(-1*var(--sheer-space-medium))} for:
  - of: sh-d_insetInlineEnd-*, sh-insetInlineEnd-*, sh-t_insetInlineEnd-*, sh-w_insetInlineEnd-*
    for: -medium
sets {inset-inline-end:calc(-1*var(--sheer-space-mediumPlus))} for:
  - of: sh-d_insetInlineEnd-*, sh-insetInlineEnd-*, sh-t_insetInlineEnd-*, sh-w_insetInlineEnd-*
    for: -mediumPlus
sets {inset-inline-end:calc(-1*var(--sheer-space-large))} for:
  - of: sh-d_insetInlineEnd-*, sh-insetInlineEnd-*, sh-t_insetInlineEnd-*, sh-w_insetInlineEnd-*
    for: -large
sets {inset-inline-end:calc(-1*var(--sheer-space-xlarge))} for:
  - of: sh-d_insetInlineEnd-*, sh-insetInlineEnd-*, sh-t_insetInlineEnd-*, sh-w_insetInlineEnd-*
    for: -xlarge
sets {inset-inline-end:calc(-1*var(--sheer-space-xlargePlus))} for:
  - of: sh-d_insetInlineEnd-*, sh-insetInlineEnd-*, sh-t_insetInlineEnd-*, sh-w_insetInlineEnd-*
    for: -xlargePlus
sets {inset-inline-end:calc(-1*var(--sheer-space-xxlarge))} for:
  - of: sh-d_insetInlineEnd-*, sh-insetInlineEnd-*, sh-t_insetInlineEnd-*, sh-w_insetInlineEnd-*
    for: -xxlarge
sets {inset-inline-end:calc(-1*var(--sheer-space-xxxlarge))} for:
  - of: sh-d_insetInlineEnd-*, sh-insetInlineEnd-*, sh-t_insetInlineEnd-*, sh-w_insetInlineEnd-*
    for: -xxxlarge
sets {inset-inline-end:var(--sheer-space-*)} for:
  - of: sh-d_insetInlineEnd-*, sh-insetInlineEnd-*, sh-t_insetInlineEnd-*, sh-w_insetInlineEnd-*
    for: large, medium, mediumPlus, none, small, smallPlus, xlarge, xlargePlus, xsmall, xsmallPlus, xxlarge, xxsmall,
      xxxlarge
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
  - of: sh-a_color-*, sh-c_color-*, sh-color-*, sh-e_color-*, sh-f_color-*, sh-g_color-*, sh-h_color-*, sh-i_color-*,
      sh-o_color-*, sh-v_color-*, sh-x_color-*
    for: currentColor, transparent
sets {color:var(--sheer-color-*)} for:
  - of: sh-a_color-*, sh-c_color-*, sh-color-*, sh-e_color-*, sh-f_color-*, sh-g_color-*, sh-h_color-*, sh-i_color-*,
      sh-o_color-*, sh-v_color-*, sh-x_color-*
    for: accent, accentSubtle, border, borderStrong, canvas, caution, cautionSubtle, critical, criticalSubtle, focus,
      onAccent, onCaution, onCritical, onPositive, positive, positiveSubtle, surface, surfaceMuted, text, textMuted
sets {color:var(--*)} for:
  - of: sh-a_color-*, sh-c_color-*, sh-color-*, sh-e_color-*, sh-f_color-*, sh-g_color-*, sh-h_color-*, sh-i_color-*,
      sh-o_color-*, sh-v_color-*, sh-x_color-*
    for: _
sets {background:*} for:
  - of: sh-a_background-*, sh-background-*, sh-c_background-*, sh-d_background-*, sh-e_background-*, sh-f_background-*,
      sh-g_background-*, sh-h_background-*, sh-i_background-*, sh-o_background-*, sh-t_background-*, sh-v_background-*,
      sh-w_background-*, sh-x_background-*
    for: currentColor, transparent
sets {background:var(--sheer-color-*)} for:
  - of: sh-a_background-*, sh-background-*, sh-c_background-*, sh-d_background-*, sh-e_background-*, sh-f_background-*,
      sh-g_background-*, sh-h_background-*, sh-i_background-*, sh-o_background-*, sh-t_background-*, sh-v_background-*,
      sh-w_background-*, sh-x_background-*
    for: accent, accentSubtle, border, borderStrong, canvas, caution, cautionSubtle, critical, criticalSubtle, focus,
      onAccent, onCaution, onCritical, onPositive, positive, positiveSubtle, surface, surfaceMuted, text, textMuted
sets {background:var(--*)} for:
  - of: sh-a_background-*, sh-background-*, sh-c_background-*, sh-d_background-*, sh-e_background-*, sh-f_background-*,
      sh-g_background-*, sh-h_background-*, sh-i_background-*, sh-o_background-*, sh-t_background-*, sh-v_background-*,
      sh-w_background-*, sh-x_background-*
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
  - of: sh-a_borderColor-*, sh-borderColor-*, sh-c_borderColor-*, sh-e_borderColor-*, sh-f_borderColor-*,
      sh-g_borderColor-*, sh-h_borderColor-*, sh-i_borderColor-*, sh-o_borderColor-*, sh-v_borderColor-*,
      sh-x_borderColor-*
    for: currentColor, transparent
sets {border-color:var(--sheer-color-*)} for:
  - of: sh-a_borderColor-*, sh-borderColor-*, sh-c_borderColor-*, sh-e_borderColor-*, sh-f_borderColor-*,
      sh-g_borderColor-*, sh-h_borderColor-*, sh-i_borderColor-*, sh-o_borderColor-*, sh-v_borderColor-*,
      sh-x_borderColor-*
    for: accent, accentSubtle, border, borderStrong, canvas, caution, cautionSubtle, critical, criticalSubtle, focus,
      onAccent, onCaution, onCritical, onPositive, positive, positiveSubtle, surface, surfaceMuted, text, textMuted
sets {border-color:var(--*)} for:
  - of: sh-a_borderColor-*, sh-borderColor-*, sh-c_borderColor-*, sh-e_borderColor-*, sh-f_borderColor-*,
      sh-g_borderColor-*, sh-h_borderColor-*, sh-i_borderColor-*, sh-o_borderColor-*, sh-v_borderColor-*,
      sh-x_borderColor-*
    for: _
sets {border-top-color:*} for:
  - of: sh-a_borderTopColor-*, sh-borderTopColor-*, sh-c_borderTopColor-*, sh-e_borderTopColor-*, sh-f_borderTopColor-*,
      sh-g_borderTopColor-*, sh-h_borderTopColor-*, sh-i_borderTopColor-*, sh-o_borderTopColor-*, sh-v_borderTopColor-*,
      sh-x_borderTopColor-*
    for: currentColor, transparent
sets {border-top-color:var(--sheer-color-*)} for:
  - of: sh-a_borderTopColor-*, sh-borderTopColor-*, sh-c_borderTopColor-*, sh-e_borderTopColor-*, sh-f_borderTopColor-*,
      sh-g_borderTopColor-*, sh-h_borderTopColor-*, sh-i_borderTopColor-*, sh-o_borderTopColor-*, sh-v_borderTopColor-*,
      sh-x_borderTopColor-*
    for: accent, accentSubtle, border, borderStrong, canvas, caution, cautionSubtle, critical, criticalSubtle, focus,
      onAccent, onCaution, onCritical, onPositive, positive, positiveSubtle, surface, surfaceMuted, text, textMuted
sets {border-top-color:var(--*)} for:
  - of: sh-a_borderTopColor-*, sh-borderTopColor-*, sh-c_borderTopColor-*, sh-e_borderTopColor-*, sh-f_borderTopColor-*,
      sh-g_borderTopColor-*, sh-h_borderTopColor-*, sh-i_borderTopColor-*, sh-o_borderTopColor-*, sh-v_borderTopColor-*,
      sh-x_borderTopColor-*
    for: _
sets {border-right-color:*} for:
  - of: sh-a_borderRightColor-*, sh-borderRightColor-*, sh-c_borderRightColor-*, sh-e_borderRightColor-*,
      sh-f_borderRightColor-*, sh-g_borderRightColor-*, sh-h_borderRightColor-*, sh-i_borderRightColor-*,
      sh-o_borderRightColor-*, sh-v_borderRightColor-*, sh-x_borderRightColor-*
    for: currentColor, transparent
sets {border-right-color:var(--sheer-color-*)} for:
  - of: sh-a_borderRightColor-*, sh-borderRightColor-*, sh-c_borderRightColor-*, sh-e_borderRightColor-*,
      sh-f_borderRightColor-*, sh-g_borderRightColor-*, sh-h_borderRightColor-*, sh-i_borderRightColor-*,
      sh-o_borderRightColor-*, sh-v_borderRightColor-*, sh-x_borderRightColor-*
    for: accent, accentSubtle, border, borderStrong, canvas, caution, cautionSubtle, critical, criticalSubtle, focus,
      onAccent, onCaution, onCritical, onPositive, positive, positiveSubtle, surface, surfaceMuted, text, textMuted
sets {border-right-color:var(--*)} for:
  - of: sh-a_borderRightColor-*, sh-borderRightColor-*, sh-c_borderRightColor-*, sh-e_borderRightColor-*,
      sh-f_borderRightColor-*, sh-g_borderRightColor-*, sh-h_borderRightColor-*, sh-i_borderRightColor-*,
      sh-o_borderRightColor-*, sh-v_borderRightColor-*, sh-x_borderRightColor-*
    for: _
sets {border-bottom-color:*} for:
  - of: sh-a_borderBottomColor-*, sh-borderBottomColor-*, sh-c_borderBottomColor-*, sh-e_borderBottomColor-*,
      sh-f_borderBottomColor-*, sh-g_borderBottomColor-*, sh-h_borderBottomColor-*, sh-i_borderBottomColor-*,
      sh-o_borderBottomColor-*, sh-v_borderBottomColor-*, sh-x_borderBottomColor-*
    for: currentColor, transparent
sets {border-bottom-color:var(--sheer-color-*)} for:
  - of: sh-a_borderBottomColor-*, sh-borderBottomColor-*, sh-c_borderBottomColor-*, sh-e_borderBottomColor-*,
      sh-f_borderBottomColor-*, sh-g_borderBottomColor-*, sh-h_borderBottomColor-*, sh-i_borderBottomColor-*,
      sh-o_borderBottomColor-*, sh-v_borderBottomColor-*, sh-x_borderBottomColor-*
    for: accent, accentSubtle, border, borderStrong, canvas, caution, cautionSubtle, critical, criticalSubtle, focus,
      onAccent, onCaution, onCritical, onPositive, positive, positiveSubtle, surface, surfaceMuted, text, textMuted
sets {border-bottom-color:var(--*)} for:
  - of: sh-a_borderBottomColor-*, sh-borderBottomColor-*, sh-c_borderBottomColor-*, sh-e_borderBottomColor-*,
      sh-f_borderBottomColor-*, sh-g_borderBottomColor-*, sh-h_borderBottomColor-*, sh-i_borderBottomColor-*,
      sh-o_borderBottomColor-*, sh-v_borderBottomColor-*, sh-x_borderBottomColor-*
    for: _
sets {border-left-color:*} for:
  - of: sh-a_borderLeftColor-*, sh-borderLeftColor-*, sh-c_borderLeftColor-*, sh-e_borderLeftColor-*,
      sh-f_borderLeftColor-*, sh-g_borderLeftColor-*, sh-h_borderLeftColor-*, sh-i_borderLeftColor-*,
      sh-o_borderLeftColor-*, sh-v_borderLeftColor-*, sh-x_borderLeftColor-*
    for: currentColor, transparent
sets {border-left-color:var(--sheer-color-*)} for:
  - of: sh-a_borderLeftColor-*, sh-borderLeftColor-*, sh-c_borderLeftColor-*, sh-e_borderLeftColor-*,
      sh-f_borderLeftColor-*, sh-g_borderLeftColor-*, sh-h_borderLeftColor-*, sh-i_borderLeftColor-*,
      sh-o_borderLeftColor-*, sh-v_borderLeftColor-*, sh-x_borderLeftColor-*
    for: accent, accentSubtle, border, borderStrong, canvas, caution, cautionSubtle, critical, criticalSubtle, focus,
      onAccent, onCaution, onCritical, onPositive, positive, positiveSubtle, surface, surfaceMuted, text, textMuted
sets {border-left-color:var(--*)} for:
  - of: sh-a_borderLeftColor-*, sh-borderLeftColor-*, sh-c_borderLeftColor-*, sh-e_borderLeftColor-*,
      sh-f_borderLeftColor-*, sh-g_borderLeftColor-*, sh-h_borderLeftColor-*, sh-i_borderLeftColor-*,
      sh-o_borderLeftColor-*, sh-v_borderLeftColor-*, sh-x_borderLeftColor-*
    for: _
sets {border-radius:var(--sheer-radius-*)} for:
  - of: sh-borderRadius-*, sh-d_borderRadius-*, sh-t_borderRadius-*, sh-w_borderRadius-*
    for: full, large, medium, none, small
sets {border-radius:var(--*)} for:
  - of: sh-borderRadius-*, sh-d_borderRadius-*, sh-t_borderRadius-*, sh-w_borderRadius-*
    for: _
sets {box-shadow:var(--sheer-shadow-*)} for:
  - of: sh-a_boxShadow-*, sh-boxShadow-*, sh-c_boxShadow-*, sh-d_boxShadow-*, sh-e_boxShadow-*, sh-f_boxShadow-*,
      sh-g_boxShadow-*, sh-h_boxShadow-*, sh-i_boxShadow-*, sh-o_boxShadow-*, sh-t_boxShadow-*, sh-v_boxShadow-*,
      sh-w_boxShadow-*, sh-x_boxShadow-*
    for: large, medium, none, small
sets {box-shadow:var(--*)} for:
  - of: sh-a_boxShadow-*, sh-boxShadow-*, sh-c_boxShadow-*, sh-d_boxShadow-*, sh-e_boxShadow-*, sh-f_boxShadow-*,
      sh-g_boxShadow-*, sh-h_boxShadow-*, sh-i_boxShadow-*, sh-o_boxShadow-*, sh-t_boxShadow-*, sh-v_boxShadow-*,
      sh-w_boxShadow-*, sh-x_boxShadow-*
    for: _
sets {opacity:*} for:
  - of: sh-a_opacity-*, sh-c_opacity-*, sh-d_opacity-*, sh-e_opacity-*, sh-f_opacity-*, sh-g_opacity-*, sh-h_opacity-*,
      sh-i_opacity-*, sh-o_opacity-*, sh-opacity-*, sh-t_opacity-*, sh-v_opacity-*, sh-w_opacity-*, sh-x_opacity-*
    for: 0, 1
sets {opacity:var(--sheer-opacity-*)} for:
  - of: sh-a_opacity-*, sh-c_opacity-*, sh-d_opacity-*, sh-e_opacity-*, sh-f_opacity-*, sh-g_opacity-*, sh-h_opacity-*,
      sh-i_opacity-*, sh-o_opacity-*, sh-opacity-*, sh-t_opacity-*, sh-v_opacity-*, sh-w_opacity-*, sh-x_opacity-*
    for: disabled, faint, muted
sets {opacity:var(--*)} for:
  - of: sh-a_opacity-*, sh-c_opacity-*, sh-d_opacity-*, sh-e_opacity-*, sh-f_opacity-*, sh-g_opacity-*, sh-h_opacity-*,
      sh-i_opacity-*, sh-o_opacity-*, sh-opacity-*, sh-t_opacity-*, sh-v_opacity-*, sh-w_opacity-*, sh-x_opacity-*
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
    for: large, medium, mediumPlus, small, xlarge, xsmall, xxlarge, xxxlarge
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
    for: large, medium, mediumPlus, small, xlarge, xsmall, xxlarge, xxxlarge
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
  - of: sh-a_textDecoration-*, sh-c_textDecoration-*, sh-d_textDecoration-*, sh-e_textDecoration-*, sh-f_textDecoration-*,
      sh-g_textDecoration-*, sh-h_textDecoration-*, sh-i_textDecoration-*, sh-o_textDecoration-*, sh-t_textDecoration-*,
      sh-textDecoration-*, sh-v_textDecoration-*, sh-w_textDecoration-*, sh-x_textDecoration-*
    for: line-through, none, underline
sets {text-decoration:var(--*)} for:
  - of: sh-a_textDecoration-*, sh-c_textDecoration-*, sh-d_textDecoration-*, sh-e_textDecoration-*, sh-f_textDecoration-*,
      sh-g_textDecoration-*, sh-h_textDecoration-*, sh-i_textDecoration-*, sh-o_textDecoration-*, sh-t_textDecoration-*,
      sh-textDecoration-*, sh-v_textDecoration-*, sh-w_textDecoration-*, sh-x_textDecoration-*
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
  - of: sh-a_cursor-*, sh-c_cursor-*, sh-cursor-*, sh-e_cursor-*, sh-f_cursor-*, sh-g_cursor-*, sh-h_cursor-*,
      sh-i_cursor-*, sh-o_cursor-*, sh-v_cursor-*, sh-x_cursor-*
    for: auto, default, grab, move, not-allowed, pointer, text, wait
sets {cursor:var(--*)} for:
  - of: sh-a_cursor-*, sh-c_cursor-*, sh-cursor-*, sh-e_cursor-*, sh-f_cursor-*, sh-g_cursor-*, sh-h_cursor-*,
      sh-i_cursor-*, sh-o_cursor-*, sh-v_cursor-*, sh-x_cursor-*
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
  - of: sh-t_alignContent-*, sh-t_alignItems-*, sh-t_alignSelf-*, sh-t_aspectRatio-*, sh-t_background-*,
      sh-t_borderBottomWidth-*, sh-t_borderInlineEndWidth-*, sh-t_borderInlineStartWidth-*, sh-t_borderLeftWidth-*,
      sh-t_borderRadius-*, sh-t_borderRightWidth-*, sh-t_borderTopWidth-*, sh-t_borderWidth-*, sh-t_bottom-*,
      sh-t_boxShadow-*, sh-t_columnGap-*, sh-t_containerType-*, sh-t_display-*, sh-t_flex-*, sh-t_flexBasis-*,
      sh-t_flexDirection-*, sh-t_flexGrow-*, sh-t_flexShrink-*, sh-t_flexWrap-*, sh-t_font-*, sh-t_fontFamily-*,
      sh-t_fontSize-*, sh-t_fontStyle-*, sh-t_fontVariantNumeric-*, sh-t_fontWeight-*, sh-t_gap-*, sh-t_gridArea-*,
      sh-t_gridAutoColumns-*, sh-t_gridAutoFlow-*, sh-t_gridAutoRows-*, sh-t_gridColumn-*, sh-t_gridRow-*,
      sh-t_gridTemplateAreas-*, sh-t_gridTemplateColumns-*, sh-t_gridTemplateRows-*, sh-t_height-*, sh-t_inset-*,
      sh-t_insetInlineEnd-*, sh-t_insetInlineStart-*, sh-t_justifyContent-*, sh-t_justifyItems-*, sh-t_justifySelf-*,
      sh-t_left-*, sh-t_letterSpacing-*, sh-t_lineHeight-*, sh-t_margin-*, sh-t_marginBlock-*, sh-t_marginBottom-*,
      sh-t_marginInline-*, sh-t_marginInlineEnd-*, sh-t_marginInlineStart-*, sh-t_marginLeft-*, sh-t_marginRight-*,
      sh-t_marginTop-*, sh-t_maxHeight-*, sh-t_maxWidth-*, sh-t_minHeight-*, sh-t_minWidth-*, sh-t_opacity-*,
      sh-t_order-*, sh-t_overflow-*, sh-t_overflowWrap-*, sh-t_overflowX-*, sh-t_overflowY-*, sh-t_padding-*,
      sh-t_paddingBlock-*, sh-t_paddingBottom-*, sh-t_paddingInline-*, sh-t_paddingInlineEnd-*,
      sh-t_paddingInlineStart-*, sh-t_paddingLeft-*, sh-t_paddingRight-*, sh-t_paddingTop-*, sh-t_position-*,
      sh-t_right-*, sh-t_rowGap-*, sh-t_textAlign-*, sh-t_textDecoration-*, sh-t_textTransform-*, sh-t_textWrap-*,
      sh-t_top-*, sh-t_visibility-*, sh-t_whiteSpace-*, sh-t_width-*, sh-t_zIndex-*
    for: "@media (min-width:48em)"
  - of: sh-d_alignContent-*, sh-d_alignItems-*, sh-d_alignSelf-*, sh-d_aspectRatio-*, sh-d_background-*,
      sh-d_borderBottomWidth-*, sh-d_borderInlineEndWidth-*, sh-d_borderInlineStartWidth-*, sh-d_borderLeftWidth-*,
      sh-d_borderRadius-*, sh-d_borderRightWidth-*, sh-d_borderTopWidth-*, sh-d_borderWidth-*, sh-d_bottom-*,
      sh-d_boxShadow-*, sh-d_columnGap-*, sh-d_containerType-*, sh-d_display-*, sh-d_flex-*, sh-d_flexBasis-*,
      sh-d_flexDirection-*, sh-d_flexGrow-*, sh-d_flexShrink-*, sh-d_flexWrap-*, sh-d_font-*, sh-d_fontFamily-*,
      sh-d_fontSize-*, sh-d_fontStyle-*, sh-d_fontVariantNumeric-*, sh-d_fontWeight-*, sh-d_gap-*, sh-d_gridArea-*,
      sh-d_gridAutoColumns-*, sh-d_gridAutoFlow-*, sh-d_gridAutoRows-*, sh-d_gridColumn-*, sh-d_gridRow-*,
      sh-d_gridTemplateAreas-*, sh-d_gridTemplateColumns-*, sh-d_gridTemplateRows-*, sh-d_height-*, sh-d_inset-*,
      sh-d_insetInlineEnd-*, sh-d_insetInlineStart-*, sh-d_justifyContent-*, sh-d_justifyItems-*, sh-d_justifySelf-*,
      sh-d_left-*, sh-d_letterSpacing-*, sh-d_lineHeight-*, sh-d_margin-*, sh-d_marginBlock-*, sh-d_marginBottom-*,
      sh-d_marginInline-*, sh-d_marginInlineEnd-*, sh-d_marginInlineStart-*, sh-d_marginLeft-*, sh-d_marginRight-*,
      sh-d_marginTop-*, sh-d_maxHeight-*, sh-d_maxWidth-*, sh-d_minHeight-*, sh-d_minWidth-*, sh-d_opacity-*,
      sh-d_order-*, sh-d_overflow-*, sh-d_overflowWrap-*, sh-d_overflowX-*, sh-d_overflowY-*, sh-d_padding-*,
      sh-d_paddingBlock-*, sh-d_paddingBottom-*, sh-d_paddingInline-*, sh-d_paddingInlineEnd-*,
      sh-d_paddingInlineStart-*, sh-d_paddingLeft-*, sh-d_paddingRight-*, sh-d_paddingTop-*, sh-d_position-*,
      sh-d_right-*, sh-d_rowGap-*, sh-d_textAlign-*, sh-d_textDecoration-*, sh-d_textTransform-*, sh-d_textWrap-*,
      sh-d_top-*, sh-d_visibility-*, sh-d_whiteSpace-*, sh-d_width-*, sh-d_zIndex-*
    for: "@media (min-width:64em)"
  - of: sh-w_alignContent-*, sh-w_alignItems-*, sh-w_alignSelf-*, sh-w_aspectRatio-*, sh-w_background-*,
      sh-w_borderBottomWidth-*, sh-w_borderInlineEndWidth-*, sh-w_borderInlineStartWidth-*, sh-w_borderLeftWidth-*,
      sh-w_borderRadius-*, sh-w_borderRightWidth-*, sh-w_borderTopWidth-*, sh-w_borderWidth-*, sh-w_bottom-*,
      sh-w_boxShadow-*, sh-w_columnGap-*, sh-w_containerType-*, sh-w_display-*, sh-w_flex-*, sh-w_flexBasis-*,
      sh-w_flexDirection-*, sh-w_flexGrow-*, sh-w_flexShrink-*, sh-w_flexWrap-*, sh-w_font-*, sh-w_fontFamily-*,
      sh-w_fontSize-*, sh-w_fontStyle-*, sh-w_fontVariantNumeric-*, sh-w_fontWeight-*, sh-w_gap-*, sh-w_gridArea-*,
      sh-w_gridAutoColumns-*, sh-w_gridAutoFlow-*, sh-w_gridAutoRows-*, sh-w_gridColumn-*, sh-w_gridRow-*,
      sh-w_gridTemplateAreas-*, sh-w_gridTemplateColumns-*, sh-w_gridTemplateRows-*, sh-w_height-*, sh-w_inset-*,
      sh-w_insetInlineEnd-*, sh-w_insetInlineStart-*, sh-w_justifyContent-*, sh-w_justifyItems-*, sh-w_justifySelf-*,
      sh-w_left-*, sh-w_letterSpacing-*, sh-w_lineHeight-*, sh-w_margin-*, sh-w_marginBlock-*, sh-w_marginBottom-*,
      sh-w_marginInline-*, sh-w_marginInlineEnd-*, sh-w_marginInlineStart-*, sh-w_marginLeft-*, sh-w_marginRight-*,
      sh-w_marginTop-*, sh-w_maxHeight-*, sh-w_maxWidth-*, sh-w_minHeight-*, sh-w_minWidth-*, sh-w_opacity-*,
      sh-w_order-*, sh-w_overflow-*, sh-w_overflowWrap-*, sh-w_overflowX-*, sh-w_overflowY-*, sh-w_padding-*,
      sh-w_paddingBlock-*, sh-w_paddingBottom-*, sh-w_paddingInline-*, sh-w_paddingInlineEnd-*,
      sh-w_paddingInlineStart-*, sh-w_paddingLeft-*, sh-w_paddingRight-*, sh-w_paddingTop-*, sh-w_position-*,
      sh-w_right-*, sh-w_rowGap-*, sh-w_textAlign-*, sh-w_textDecoration-*, sh-w_textTransform-*, sh-w_textWrap-*,
      sh-w_top-*, sh-w_visibility-*, sh-w_whiteSpace-*, sh-w_width-*, sh-w_zIndex-*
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
  - of: sh-p_display-*
    for: "@media print"
  - of: sh-g_background-*, sh-g_borderBottomColor-*, sh-g_borderColor-*, sh-g_borderLeftColor-*, sh-g_borderRightColor-*,
      sh-g_borderTopColor-*, sh-g_boxShadow-*, sh-g_color-*, sh-g_cursor-*, sh-g_opacity-*, sh-g_textDecoration-*,
      sh-g_visibility-*
    for: "@media (hover) [data-group]:hover *, [data-group]:focus-visible *, [data-group]:has(:focus-visible) *"
  - of: sh-e_background-*, sh-e_borderBottomColor-*, sh-e_borderColor-*, sh-e_borderLeftColor-*, sh-e_borderRightColor-*,
      sh-e_borderTopColor-*, sh-e_boxShadow-*, sh-e_color-*, sh-e_cursor-*, sh-e_opacity-*, sh-e_textDecoration-*,
      sh-e_visibility-*
    for: '[data-group]:popover-open *, [data-group][aria-expanded="true"] *, [data-group][open] *'
  - of: sh-i_background-*, sh-i_borderBottomColor-*, sh-i_borderColor-*, sh-i_borderLeftColor-*, sh-i_borderRightColor-*,
      sh-i_borderTopColor-*, sh-i_boxShadow-*, sh-i_color-*, sh-i_cursor-*, sh-i_opacity-*, sh-i_textDecoration-*,
      sh-i_visibility-*
    for: :focus-within
  - of: sh-h_background-*, sh-h_borderBottomColor-*, sh-h_borderColor-*, sh-h_borderLeftColor-*, sh-h_borderRightColor-*,
      sh-h_borderTopColor-*, sh-h_boxShadow-*, sh-h_color-*, sh-h_cursor-*, sh-h_opacity-*, sh-h_textDecoration-*,
      sh-h_visibility-*
    for: :hover
  - of: sh-f_background-*, sh-f_borderBottomColor-*, sh-f_borderColor-*, sh-f_borderLeftColor-*, sh-f_borderRightColor-*,
      sh-f_borderTopColor-*, sh-f_boxShadow-*, sh-f_color-*, sh-f_cursor-*, sh-f_opacity-*, sh-f_textDecoration-*,
      sh-f_visibility-*
    for: :focus-visible
  - of: sh-a_background-*, sh-a_borderBottomColor-*, sh-a_borderColor-*, sh-a_borderLeftColor-*, sh-a_borderRightColor-*,
      sh-a_borderTopColor-*, sh-a_boxShadow-*, sh-a_color-*, sh-a_cursor-*, sh-a_opacity-*, sh-a_textDecoration-*,
      sh-a_visibility-*
    for: :active
  - of: sh-o_background-*, sh-o_borderBottomColor-*, sh-o_borderColor-*, sh-o_borderLeftColor-*, sh-o_borderRightColor-*,
      sh-o_borderTopColor-*, sh-o_boxShadow-*, sh-o_color-*, sh-o_cursor-*, sh-o_opacity-*, sh-o_textDecoration-*,
      sh-o_visibility-*
    for: :popover-open, [aria-expanded="true"], [open]
  - of: sh-c_background-*, sh-c_borderBottomColor-*, sh-c_borderColor-*, sh-c_borderLeftColor-*, sh-c_borderRightColor-*,
      sh-c_borderTopColor-*, sh-c_boxShadow-*, sh-c_color-*, sh-c_cursor-*, sh-c_opacity-*, sh-c_textDecoration-*,
      sh-c_visibility-*
    for: :checked, [aria-checked], [aria-current], [aria-pressed], [aria-selected]
  - of: sh-v_background-*, sh-v_borderBottomColor-*, sh-v_borderColor-*, sh-v_borderLeftColor-*, sh-v_borderRightColor-*,
      sh-v_borderTopColor-*, sh-v_boxShadow-*, sh-v_color-*, sh-v_cursor-*, sh-v_opacity-*, sh-v_textDecoration-*,
      sh-v_visibility-*
    for: :user-invalid, [aria-invalid="true"]
  - of: sh-x_background-*, sh-x_borderBottomColor-*, sh-x_borderColor-*, sh-x_borderLeftColor-*, sh-x_borderRightColor-*,
      sh-x_borderTopColor-*, sh-x_boxShadow-*, sh-x_color-*, sh-x_cursor-*, sh-x_opacity-*, sh-x_textDecoration-*,
      sh-x_visibility-*
    for: :disabled, [aria-disabled="true"]
