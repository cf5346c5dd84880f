import type { JSX } from "solid-js";
import { Label, Responder, useTheme } from "../../src/index.js";

export function TitleBar(props: { title: string | undefined }): JSX.Element {
  const theme = useTheme();
  return (
    <Responder
      part
      minHeight={theme().sizes.titleBar}
      justify="center"
      padding={{ horizontal: theme().sizes.space }}
      background={theme().colors.titleBar}
    >
      <Label
        lines={1}
        bold
        textAlign="center"
        fontSize={theme().sizes.titleFont}
        color={theme().colors.onTitleBar}
      >
        {props.title}
      </Label>
    </Responder>
  );
}
