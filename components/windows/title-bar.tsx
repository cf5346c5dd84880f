import type { JSX } from "solid-js";
import { Label, useTheme } from "../../src/index.js";

export function TitleBar(props: { title: string | undefined }): JSX.Element {
  const theme = useTheme();
  return (
    <Label
      part
      themeName="TitleBar"
      lines={1}
      bold
      textAlign="center"
      justify="center"
      minHeight={theme().sizes.titleBar}
      padding={{ horizontal: theme().sizes.space }}
      fontSize={theme().sizes.titleFont}
      background="titleBar"
      color="onTitleBar"
    >
      {props.title}
    </Label>
  );
}
