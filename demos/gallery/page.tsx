import { Softkey } from "solid-responder";
import { useText } from "./text.js";

export interface PageProps {
  onClose: () => void;
}

export function BackKey(props: { onPress: () => void }) {
  const t = useText();
  return (
    <Softkey slot="back" onPress={props.onPress}>
      {t("Back", "戻る", "वापस", "رجوع")}
    </Softkey>
  );
}
