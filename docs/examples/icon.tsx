import { createSignal } from "solid-js";
import { Icon, Label, Row, Softkey, TitleWindow, useTheme } from "solid-responder";

const HEART = "M12 21C5 15 2 12 2 8a5 5 0 0 1 10-1 5 5 0 0 1 10 1c0 4-3 7-10 13z";
const PLAY = "M7 4v16l13-8z";

export default function Song() {
  const theme = useTheme();
  const [liked, setLiked] = createSignal(true);
  return (
    <TitleWindow title="Now playing" align="center" justify="center">
      <Icon
        icon={HEART}
        size={96}
        label={liked() ? "Liked" : "Not liked"}
        color={liked() ? theme().colors.danger : theme().colors.divider}
      />
      <Row align="center" gap={4}>
        <Icon icon={PLAY} />
        <Label>Morning Tide</Label>
      </Row>
      <Softkey slot="center" onPress={() => setLiked(!liked())}>
        {liked() ? "Unlike" : "Like"}
      </Softkey>
    </TitleWindow>
  );
}
